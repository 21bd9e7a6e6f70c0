#include "parse/parser.h"

// One mistake often upsets the next token or two. Yacc waits for three.
enum { QUIET_TOKENS = 2, YACC_QUIET_TOKENS = 3 };

Parser *parser_new(ParserSetup setup, Scanner *scanner, Tree *tree, ParseListener listener) {
    Parser *parser = NEW(tree->arena, Parser);
    *parser = (Parser){.setup = setup,
                       .arena = tree->arena,
                       .grammar = tree->grammar,
                       .scanner = scanner,
                       .timeline = scanner->timeline,
                       .tree = tree,
                       .listener = listener};
    switch (setup.method) {
    case METHOD_LL1:
    case METHOD_DESCENT: predictive_start(parser); break;
    case METHOD_PRECEDENCE: precedence_start(parser); break;
    case METHOD_BACKTRACK: backtrack_start(parser); break;
    case METHOD_EARLEY: earley_start(parser); break;
    default: shift_reduce_start(parser);
    }
    parser->settled = parser->timeline->stack;
    timeline_set_start(parser->timeline);
    return parser;
}

// Yacc's error productions are part of the grammar, so its rules go on. Any other recovery leaves holes in the tree.
static bool recovers_by_grammar(const Parser *parser) {
    return parser->grammar->error_terminal != NONE && method_is_lr(parser->setup.method);
}

static void note_error(Parser *parser) {
    parser->quiet = recovers_by_grammar(parser) ? YACC_QUIET_TOKENS : QUIET_TOKENS;
    parser->listener.reached = recovers_by_grammar(parser) ? parser->listener.reached : NULL;
}

SymbolId parser_lookahead(Parser *parser) {
    Scanner *scanner = parser->scanner;
    int failures = scanner->failures.count;
    if (parser->timeline->consumed == scanner->tokens.count && !scanner_advance(scanner)) {
        parser->status = PARSER_REJECTED;
        return NONE;
    }
    if (scanner->failures.count > failures)
        note_error(parser);
    return scanner->tokens.at[parser->timeline->consumed].terminal;
}

Entry parser_choose(Parser *parser, int32_t row, SymbolId column) {
    table_cell(parser->arena, parser->setup.table, row, column, &parser->entries);
    for (int i = 0; i < parser->setup.detours.count; i++) {
        Detour detour = parser->setup.detours.at[i];
        for (int k = 0; detour.move == timeline_next(parser->timeline) && k < parser->entries.count; k++)
            if (entry_stands(parser->entries.at[k]) && detour.choice-- == 0)
                return parser->entries.at[k];
    }
    return entries_chosen(&parser->entries);
}

MoveId parser_add_move(Parser *parser, MoveKind kind, NodeId node, int32_t row, int32_t detail) {
    MoveId move = timeline_add(parser->timeline, (Move){.kind = kind, .parse = {node, row, detail}});
    if (kind == MOVE_EXPAND || kind == MOVE_REDUCE)
        VEC_PUSH(parser->arena, &parser->applied, (Applied){move, node});
    return move;
}

void parser_take_token(Parser *parser, MoveKind kind, NodeId leaf, int32_t row, int32_t detail) {
    int32_t token = parser->timeline->consumed++;
    tree_set_token(parser->tree, leaf, token, parser_add_move(parser, kind, leaf, row, detail));
    parser->settled = parser->timeline->stack;
    parser->quiet -= parser->quiet > 0;
    parser->listener.matched(parser->listener.context, leaf);
}

void parser_discard_token(Parser *parser) {
    parser->timeline->consumed++;
    parser_add_move(parser, MOVE_DISCARD, NONE, NONE, 0);
}

void parser_push(const Parser *parser, NodeId node, int32_t state) {
    tree_set_under(parser->tree, node, timeline_top(parser->timeline)->node);
    timeline_push(parser->timeline, CELL_SYMBOL, node, state);
}

NodeId parser_pop_handle(Parser *parser, ProductionId id) {
    enum { USUAL_LENGTH = 32 };
    const Production *production = grammar_production(parser->grammar, id);
    NodeId few[USUAL_LENGTH], *handle = production->body.count <= USUAL_LENGTH
                                            ? few
                                            : NEW_ARRAY(parser->arena, NodeId, production->body.count);
    for (int i = production->body.count - 1; i >= 0; i--)
        handle[i] = timeline_pop(parser->timeline).node;
    NodeId node = tree_add(parser->tree, production->head, timeline_next(parser->timeline));
    tree_apply(parser->tree, node, id, handle, timeline_next(parser->timeline));
    return node;
}

void parser_run_rules(Parser *parser, NodeId node) {
    if (!parser->listener.reached)
        return;
    tree_steps(parser->tree, node, &parser->steps);
    for (int i = 0; i < parser->steps.count; i++)
        if (parser->steps.at[i].statement != NONE)
            parser->listener.reached(parser->listener.context, parser->steps.at[i]);
}

void parser_accept(Parser *parser, NodeId root, int32_t row) {
    if (parser->tree->top == NONE) {
        CellId stack = parser->timeline->stack;
        parser_pop_handle(parser, 0);
        parser->timeline->stack = stack;
    }
    parser_add_move(parser, MOVE_ACCEPT, root, row, 0);
    parser->status = parser->errors.count + parser->scanner->failures.count > 0 ? PARSER_REJECTED : PARSER_ACCEPTED;
}

// The table's row would not do for what was expected: SLR and LALR rows hold terminals that cannot come here, and by
// the time that a parser finds the error it may have made moves that ruled out some that can.
static Bitset expected_terminals(Parser *parser, WouldTake *would_take) {
    Bitset expected = bitset_new(parser->arena, parser->grammar->terminal_count);
    for (SymbolId terminal = 0; terminal < parser->grammar->terminal_count; terminal++)
        if (terminal != parser->grammar->error_terminal && would_take(parser, terminal))
            bitset_add(expected, terminal);
    return expected;
}

bool parser_fail(Parser *parser, NodeId node, int32_t row, int32_t detail, WouldTake *would_take) {
    bool recovers = (parser->setup.recover && !method_searches(parser->setup.method)) || recovers_by_grammar(parser);
    if (parser->quiet == 0 || !recovers) {
        Bitset expected = would_take ? expected_terminals(parser, would_take) : (Bitset){0};
        MoveId move = parser_add_move(parser, MOVE_ERROR, node, row, detail);
        VEC_PUSH(parser->arena, &parser->errors, (SyntaxError){move, expected});
    }
    note_error(parser);
    parser->status = recovers ? PARSER_RUNNING : PARSER_REJECTED;
    return recovers;
}
