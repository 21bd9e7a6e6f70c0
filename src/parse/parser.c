#include "parse/parser.h"

Parser *parser_new(const ParseTable *table, Scanner *scanner, Tree *tree, ParseListener listener) {
    Parser *parser = NEW(tree->arena, Parser);
    *parser = (Parser){.table = table,
                       .scanner = scanner,
                       .timeline = scanner->timeline,
                       .tree = tree,
                       .listener = listener,
                       .failure = NONE};
    (method_is_lr(table->method) ? shift_reduce_start : predictive_start)(parser);
    parser->settled = parser->timeline->stack;
    timeline_set_start(parser->timeline);
    return parser;
}

SymbolId parser_lookahead(Parser *parser) {
    if (parser->timeline->consumed == parser->scanner->tokens.count && !scanner_advance(parser->scanner)) {
        parser->status = PARSER_REJECTED;
        return NONE;
    }
    return parser->scanner->tokens.at[parser->timeline->consumed].terminal;
}

MoveId parser_add_move(Parser *parser, MoveKind kind, NodeId node, int32_t row) {
    MoveId move = timeline_add(parser->timeline, (Move){.kind = kind, .parse = {node, row}});
    if (kind == MOVE_EXPAND || kind == MOVE_REDUCE)
        VEC_PUSH(parser->tree->arena, &parser->applied, move);
    return move;
}

void parser_take_token(Parser *parser, MoveKind kind, NodeId leaf, int32_t row) {
    int32_t token = parser->timeline->consumed++;
    tree_set_token(parser->tree, leaf, token, parser_add_move(parser, kind, leaf, row));
    parser->settled = parser->timeline->stack;
    parser->listener.matched(parser->listener.context, leaf);
}

// The table's row would not do for `expected`: SLR and LALR rows hold terminals that cannot come here, and by the time
// that a parser finds the error it may have made moves that ruled out some that can.
void parser_reject(Parser *parser, NodeId node, int32_t row, bool (*would_take)(Parser *parser, SymbolId terminal)) {
    int terminals = parser->table->grammar->terminal_count;
    parser->expected = bitset_new(parser->tree->arena, terminals);
    for (SymbolId terminal = 0; terminal < terminals; terminal++)
        if (would_take(parser, terminal))
            bitset_add(parser->expected, terminal);
    parser->failure = parser_add_move(parser, MOVE_ERROR, node, row);
    parser->status = PARSER_REJECTED;
}
