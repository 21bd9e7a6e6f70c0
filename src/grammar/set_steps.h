// FIRST and FOLLOW as they are done by hand: pass after pass over the productions, one addition at a time, until a pass
// adds nothing. sets.h has the fast way.
#ifndef GRAMMAR_SET_STEPS_H
#define GRAMMAR_SET_STEPS_H

#include "grammar/sets.h"
#include "timeline/ledger.h"

enum {
    SETS_FIRST,  // b joins FIRST(a), because of symbol d of production c; b is SETS_EPSILON if the whole body vanishes
    SETS_FOLLOW, // b joins FOLLOW(a), which is symbol d of production c
    SETS_STABLE, // pass b of FIRST (a = SETS_FIRST) or of FOLLOW added nothing
};

enum { SETS_EPSILON = -1 };

Sets sets_step_by_step(Arena *arena, const Grammar *grammar, Ledger *ledger);

#endif
