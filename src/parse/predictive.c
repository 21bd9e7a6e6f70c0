// The table-driven predictive parser. The stack holds what is still to be found, with the leftmost symbol on top.
// When rules run during the parse, their action records and synthesize records lie between the symbols.
#include "parse/parser.h"

typedef struct {
    EntryVec entries;
    StepVec steps;
    IntVec trial;
} Predictive;

static Entry predict(const Parser *parser, SymbolId nonterminal, SymbolId terminal) {
    Predictive *machine = parser->machine;
    table_cell(parser->tree->arena, parser->table, nonterminal, terminal, &machine->entries);
    return entries_chosen(&machine->entries);
}

static void push_body(const Parser *parser, NodeId node) {
    StepVec *steps = &((Predictive *)parser->machine)->steps;
    bool with_rules = parser->listener.reached != NULL;
    tree_steps(parser->tree, node, steps);
    while (steps->count > 0) {
        Step step = VEC_POP(steps);
        if (with_rules && step.statement == NONE &&
            symbol_has_attributes(tree_symbol(parser->tree, step.node), ATTRIBUTE_SYNTHESIZED))
            timeline_push(parser->timeline, CELL_SYNTHESIZE, step.node, NONE);
        if (with_rules || step.statement == NONE)
            timeline_push(parser->timeline, step.statement == NONE ? CELL_SYMBOL : CELL_RULE, step.node,
                          step.statement);
    }
}

static bool would_take(Parser *parser, SymbolId terminal) {
    const Grammar *grammar = parser->table->grammar;
    IntVec *trial = &((Predictive *)parser->machine)->trial;
    trial->count = 0;
    for (const Cell *cell = timeline_cell(parser->timeline, parser->settled);
         trial->count > 0 || cell->kind != CELL_BOTTOM;) {
        if (trial->count == 0) {
            if (cell->kind == CELL_SYMBOL)
                VEC_PUSH(parser->tree->arena, trial, tree_node(parser->tree, cell->node)->symbol);
            cell = timeline_cell(parser->timeline, cell->below);
            continue;
        }
        SymbolId top = VEC_POP(trial);
        if (grammar_is_terminal(grammar, top))
            return top == terminal;
        Entry entry = predict(parser, top, terminal);
        if (entry.kind == ENTRY_ERROR)
            return false;
        const IntVec *body = &grammar_production(grammar, entry.number)->body;
        for (int i = body->count - 1; i >= 0; i--)
            VEC_PUSH(parser->tree->arena, trial, body->at[i]);
    }
    return terminal == grammar_end(grammar);
}

static void expand(Parser *parser, NodeId node, SymbolId nonterminal, SymbolId lookahead) {
    Entry entry = predict(parser, nonterminal, lookahead);
    if (entry.kind == ENTRY_ERROR) {
        parser_reject(parser, node, nonterminal, would_take);
        return;
    }
    timeline_pop(parser->timeline);
    tree_apply(parser->tree, node, entry.number, NULL, timeline_next(parser->timeline));
    push_body(parser, node);
    parser_add_move(parser, MOVE_EXPAND, node, nonterminal);
}

static void match(Parser *parser, NodeId leaf, SymbolId terminal, SymbolId lookahead) {
    if (terminal != lookahead) {
        parser_reject(parser, leaf, NONE, would_take);
    } else if (leaf == NONE) {
        parser_add_move(parser, MOVE_ACCEPT, tree_occurrence(parser->tree, parser->tree->top, 1), NONE);
        parser->status = PARSER_ACCEPTED;
    } else {
        timeline_pop(parser->timeline);
        parser_take_token(parser, MOVE_MATCH, leaf, NONE);
    }
}

static void step(Parser *parser) {
    Cell top = *timeline_top(parser->timeline);
    if (top.kind == CELL_RULE || top.kind == CELL_SYNTHESIZE) {
        timeline_pop(parser->timeline);
        if (top.kind == CELL_RULE)
            parser->listener.reached(parser->listener.context, (Step){top.node, top.number});
        return;
    }
    SymbolId lookahead = parser_lookahead(parser);
    if (lookahead == NONE)
        return;
    const Grammar *grammar = parser->table->grammar;
    SymbolId symbol = top.kind == CELL_BOTTOM ? grammar_end(grammar) : tree_node(parser->tree, top.node)->symbol;
    (grammar_is_terminal(grammar, symbol) ? match : expand)(parser, top.node, symbol, lookahead);
}

void predictive_start(Parser *parser) {
    parser->machine = NEW(parser->tree->arena, Predictive);
    parser->step = step;
    NodeId top = tree_add(parser->tree, parser->table->grammar->added_start, 0);
    tree_apply(parser->tree, top, 0, NULL, 0);
    push_body(parser, top);
}
