// What every parsing machine shares. Each takes tokens from the scanner, grows the tree, and adds moves to the
// timeline.
#ifndef PARSE_PARSER_H
#define PARSE_PARSER_H

#include "lex/scanner.h"
#include "parse/table.h"
#include "parse/tree.h"

typedef enum { PARSER_RUNNING, PARSER_ACCEPTED, PARSER_REJECTED, PARSER_LOOPING } ParserStatus;

// How the evaluation of attributes keeps step with a parse.
typedef struct {
    void *context;
    void (*matched)(void *context, NodeId leaf);
    void (*reached)(void *context, Step step); // a statement; NULL if none are to run during the parse
} ParseListener;

typedef struct Parser Parser;
struct Parser {
    const ParseTable *table;
    Scanner *scanner;
    Timeline *timeline;
    Tree *tree;
    ParseListener listener;
    void (*step)(Parser *parser); // makes one parser move, with the scanner's before it and the rules' after it
    void *machine;                // what only that function needs
    ParserStatus status;
    IntVec applied;  // the moves that expanded or reduced
    CellId settled;  // the stack just after the last token was taken
    MoveId failure;  // the MOVE_ERROR or MOVE_LOOP, or NONE
    Bitset expected; // after a MOVE_ERROR: the terminals that the parser would have taken in that place
};

Parser *parser_new(const ParseTable *table, Scanner *scanner, Tree *tree, ParseListener listener);

// The rest is for the machines.
void predictive_start(Parser *parser);
void shift_reduce_start(Parser *parser);

// Scans it if need be. If that fails, the input is rejected and this gives NONE.
SymbolId parser_lookahead(Parser *parser);

MoveId parser_add_move(Parser *parser, MoveKind kind, NodeId node, int32_t row);

// Gives the lookahead token to the leaf, as a move of that kind.
void parser_take_token(Parser *parser, MoveKind kind, NodeId leaf, int32_t row);

// `would_take` tells whether the machine, from the settled stack, would get as far as taking a terminal.
void parser_reject(Parser *parser, NodeId node, int32_t row, bool (*would_take)(Parser *parser, SymbolId terminal));

#endif
