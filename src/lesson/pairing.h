// Two runs on one input, kept in step: neither takes a token until the other is ready to take it too, or has stopped.
#ifndef LESSON_PAIRING_H
#define LESSON_PAIRING_H

#include "lesson/run.h"

enum { SIDES = 2 };

// The cursor of each run. A side that waits has the one that it had in the step before.
typedef struct {
    MoveId cursor[SIDES];
} PairedStep;

typedef struct {
    const Run *runs[SIDES];
    VEC(PairedStep) steps; // step 0 is the start; each other is one parser move of either side or of both
    int difference;        // the first step at which they do not do the same, or NONE
} Pairing;

// Both runs must have ended.
Pairing pairing_of(Arena *arena, const Run *left, const Run *right);

// Whether that side makes a move in the step, rather than wait.
static inline bool pairing_moves(const Pairing *pairing, int step, int side) {
    return step > 0 && pairing->steps.at[step].cursor[side] != pairing->steps.at[step - 1].cursor[side];
}

// The side's parser move after that cursor, or NONE.
MoveId pairing_next_move(const Run *run, MoveId cursor);

#endif
