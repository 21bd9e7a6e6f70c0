// The predictive parser. The stack holds what is still to be found, with the leftmost symbol on top. When rules run
// during the parse, their action records and synthesize records lie between the symbols.
//
// Recursive descent makes the same choices. Its call stack is kept here too: a procedure's frame lies under what its
// body has still to do, and it returns when that is gone.
#include "parse/parser.h"

typedef struct {
    IntVec trial;
    IntVec script; // for a replay: the productions to apply, in order
    bool replaying;
    bool starting_over; // the stack ran out before the input did
} Predictive;

static void push_body(Parser *parser, NodeId node) {
    bool with_rules = parser->listener.reached != NULL, with_records = with_rules && parser->setup.method == METHOD_LL1;
    tree_steps(parser->tree, node, &parser->steps);
    while (parser->steps.count > 0) {
        Step step = VEC_POP(&parser->steps);
        if (with_records && step.statement == NONE &&
            symbol_has_attributes(tree_symbol(parser->tree, step.node), ATTRIBUTE_SYNTHESIZED))
            timeline_push(parser->timeline, CELL_SYNTHESIZE, step.node, NONE);
        if (with_rules || step.statement == NONE)
            timeline_push(parser->timeline, step.statement == NONE ? CELL_SYMBOL : CELL_RULE, step.node,
                          step.statement);
    }
}

static bool would_take(Parser *parser, SymbolId terminal) {
    IntVec *trial = &((Predictive *)parser->machine)->trial;
    trial->count = 0;
    for (const Cell *cell = timeline_cell(parser->timeline, parser->settled);
         trial->count > 0 || cell->kind != CELL_BOTTOM;) {
        if (trial->count == 0) {
            if (cell->kind == CELL_SYMBOL)
                VEC_PUSH(parser->arena, trial, tree_node(parser->tree, cell->node)->symbol);
            cell = timeline_cell(parser->timeline, cell->below);
            continue;
        }
        SymbolId top = VEC_POP(trial);
        if (grammar_is_terminal(parser->grammar, top))
            return top == terminal;
        table_cell(parser->arena, parser->setup.table, top, terminal, &parser->entries);
        Entry entry = entries_chosen(&parser->entries);
        if (entry.kind == ENTRY_ERROR)
            return false;
        const IntVec *body = &grammar_production(parser->grammar, entry.number)->body;
        for (int i = body->count - 1; i >= 0; i--)
            VEC_PUSH(parser->arena, trial, body->at[i]);
    }
    return terminal == grammar_end(parser->grammar);
}

static void give_up_on(Parser *parser, NodeId node, int32_t row) {
    timeline_pop(parser->timeline);
    parser_add_move(parser, MOVE_POP, node, row, 0);
}

static bool is_last_symbol(const Parser *parser) {
    const Cell *cell = timeline_cell(parser->timeline, timeline_top(parser->timeline)->below);
    while (cell->kind > CELL_SYMBOL)
        cell = timeline_cell(parser->timeline, cell->below);
    return cell->kind == CELL_BOTTOM;
}

// Panic mode. A token in FOLLOW(A) is a synch entry: A is given up, unless nothing would be left to parse the rest
// with.
static void recover_in(Parser *parser, NodeId node, SymbolId nonterminal, SymbolId lookahead) {
    bool synch = table_is_synch(parser->setup.table, nonterminal, lookahead) && !is_last_symbol(parser);
    if (synch || lookahead == grammar_end(parser->grammar))
        give_up_on(parser, node, nonterminal);
    else
        parser_discard_token(parser);
}

static void expand(Parser *parser, NodeId node, SymbolId nonterminal, SymbolId lookahead) {
    const Predictive *machine = parser->machine;
    Entry entry = machine->replaying
                      ? (Entry){.kind = ENTRY_EXPAND, .number = machine->script.at[parser->applied.count]}
                      : parser_choose(parser, nonterminal, lookahead);
    if (entry.kind == ENTRY_ERROR) {
        if (parser_fail(parser, node, nonterminal, 0, would_take))
            recover_in(parser, node, nonterminal, lookahead);
        return;
    }
    timeline_pop(parser->timeline);
    if (parser->setup.method == METHOD_DESCENT)
        timeline_push(parser->timeline, CELL_FRAME, node, NONE);
    tree_apply(parser->tree, node, entry.number, NULL, timeline_next(parser->timeline));
    push_body(parser, node);
    parser_add_move(parser, MOVE_EXPAND, node, machine->replaying ? NONE : nonterminal, 0);
}

// With the stack empty, the rest of the input is parsed as another sentence, from the next token that can begin one.
static void start_over(Parser *parser, SymbolId lookahead) {
    if (!bitset_has(parser->setup.analysis->sets->first[parser->grammar->start], lookahead) ||
        ((Predictive *)parser->machine)->starting_over) {
        ((Predictive *)parser->machine)->starting_over = false;
        parser_discard_token(parser);
        return;
    }
    ((Predictive *)parser->machine)->starting_over = true;
    NodeId root = tree_add(parser->tree, parser->grammar->start, timeline_next(parser->timeline));
    timeline_push(parser->timeline, CELL_SYMBOL, root, NONE);
    parser_add_move(parser, MOVE_ASSUME, root, NONE, 0);
}

static void match(Parser *parser, NodeId leaf, SymbolId terminal, SymbolId lookahead) {
    if (terminal == lookahead && leaf == NONE) {
        parser_accept(parser, tree_root(parser->tree), NONE);
    } else if (terminal == lookahead) {
        ((Predictive *)parser->machine)->starting_over = false;
        timeline_pop(parser->timeline);
        parser_take_token(parser, MOVE_MATCH, leaf, NONE, 0);
    } else if (parser_fail(parser, leaf, NONE, 0, would_take)) {
        if (leaf == NONE)
            start_over(parser, lookahead);
        else
            give_up_on(parser, leaf, NONE);
    }
}

static void pop_record(Parser *parser) {
    Cell top = timeline_pop(parser->timeline);
    if (top.kind == CELL_RULE && parser->listener.reached)
        parser->listener.reached(parser->listener.context, (Step){top.node, top.number});
    if (top.kind == CELL_FRAME)
        parser_add_move(parser, MOVE_RETURN, top.node, NONE, 0);
}

static void step(Parser *parser) {
    Cell top = *timeline_top(parser->timeline);
    if (top.kind > CELL_SYMBOL) {
        pop_record(parser);
        return;
    }
    SymbolId lookahead = parser_lookahead(parser);
    if (lookahead == NONE)
        return;
    SymbolId symbol =
        top.kind == CELL_BOTTOM ? grammar_end(parser->grammar) : tree_node(parser->tree, top.node)->symbol;
    (grammar_is_terminal(parser->grammar, symbol) ? match : expand)(parser, top.node, symbol, lookahead);
}

static void push_start_symbol(Parser *parser, MoveId move) {
    parser->machine = NEW(parser->arena, Predictive);
    parser->step = step;
    NodeId top = tree_add(parser->tree, parser->grammar->added_start, move);
    tree_apply(parser->tree, top, 0, NULL, move);
    push_body(parser, top);
}

void predictive_start(Parser *parser) {
    push_start_symbol(parser, 0);
}

void predictive_replay(Parser *parser, IntVec derivation) {
    push_start_symbol(parser, timeline_next(parser->timeline));
    *(Predictive *)parser->machine = (Predictive){.script = derivation, .replaying = true};
    parser->timeline->consumed = 0;
    parser_add_move(parser, MOVE_FOUND, tree_root(parser->tree), NONE, 0);
}
