// A DFA's table in four arrays. A state keeps only the transitions in which it differs from its default state, and the
// rows are slid into each other's gaps: entry base[s] + class of `next` is s's own if `check` there says so.
#ifndef LEX_PACKED_H
#define LEX_PACKED_H

#include "lex/dfa.h"

typedef struct {
    IntVec base, fallback; // for each state; `fallback` is the textbook's default, or NONE
    IntVec next, check;    // `check` is NONE in a gap
} PackedDfa;

PackedDfa dfa_pack(Arena *arena, const Dfa *dfa);

#endif
