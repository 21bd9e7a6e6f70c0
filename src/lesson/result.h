// What a run comes to, whether it was made move by move or in one pass.
#ifndef LESSON_RESULT_H
#define LESSON_RESULT_H

#include "lesson/run.h"

typedef struct {
    const char *name;
    Value value;
} RootAttribute;

typedef struct {
    bool accepted;
    TokenVec tokens;    // the last may be the end marker
    IntVec productions; // in the order applied, without 0 and those of markers
    const Effects *effects;
    VEC(RootAttribute) attributes; // those of the start symbol that have values
} RunResult;

// For a run that has not begun, and of which only the result is wanted: ends it by the one-pass translator, if that
// can. It then has no moves and no tree, and without `keeps_lists` its result has no tokens or productions. If not,
// the run is left as it was.
void run_try_one_pass(Run *run, bool keeps_lists);

// The run must have ended.
RunResult run_result(Arena *arena, const Run *run);

#endif
