// A run joins a lesson, an input and a method: the scanner, a parser and the evaluator, all on one timeline.
// Its moves are made on demand. Its arena holds everything that depends on the input.
#ifndef LESSON_RUN_H
#define LESSON_RUN_H

#include "attr/evaluator.h"
#include "lesson/choice.h"

typedef enum { EVAL_AUTO, EVAL_PARSE, EVAL_TREE, EVAL_COUNT } EvalMode;

const char *eval_name(EvalMode mode);
const char *eval_summary(EvalMode mode);

typedef struct {
    Method method;
    EvalMode eval;
    const char *input_name;
    const char *input; // copied
    size_t input_length;
} RunRequest;

typedef enum {
    RUN_GOING,
    RUN_SUCCEEDED,
    RUN_FAILED,  // the input was rejected, or a rule failed
    RUN_REFUSED, // it could not start, would loop, or met a limit
} RunStatus;

// What is wrong with the input, or what went wrong in a rule.
typedef struct {
    MoveId made;
    Offset offset; // in the input
    const char *message;
    const Bitset *expected; // for a syntax error; else NULL
} RunError;

typedef struct {
    Arena *arena;
    Lesson *lesson;
    const Grammar *grammar;
    Diagnostics diagnostics;
    RunStatus status;
    Method method;
    EvalMode eval;
    const char *method_reason; // why `auto` chose it, or NULL
    const Source *input;
    const ParseTable *table;
    Timeline *timeline; // NULL if the run could not start; so then are the rest
    Scanner *scanner;
    Tree *tree;
    Parser *parser;
    Evaluator *evaluator;
    VEC(RunError) errors; // complete once the run has ended
} Run;

Run *run_start(Lesson *lesson, RunRequest request);
void run_free(Run *run);

// Makes moves until there is a move `last`, or the run ends.
void run_advance(Run *run, MoveId last);

static inline void run_finish(Run *run) {
    run_advance(run, NEVER);
}

static inline bool run_accepted(const Run *run) {
    return run->parser->status == PARSER_ACCEPTED;
}

// The node of the start symbol, or NONE.
NodeId run_root(const Run *run);

// The slots of its attributes that have values.
IntVec run_root_attributes(Arena *arena, const Run *run);

// The token that the parser looks at after that move, or NULL if it has not been scanned by then.
const Token *run_lookahead(const Run *run, MoveId cursor);

#endif
