// The order of evaluation within one production.
//
// The tree is walked depth first, left to right, and a statement is reached where it is written. But one that defines
// an inherited attribute is reached just before its symbol at the latest, and takes along the statements that it needs.
#ifndef GRAMMAR_SCHEDULE_H
#define GRAMMAR_SCHEDULE_H

#include "grammar/grammar.h"

// Given the statements in the order written, sets each one's position and sorts them by it.
void schedule_statements(Arena *scratch, Production *production);

// A statement that the walk reaches before `place` is known.
typedef struct {
    int statement; // or NONE
    Place place;
} Wait;

// The first statement that has to wait for anything but another statement of its own braces, supposing that the head's
// inherited attributes are known on entry and each child's synthesized ones on leaving it.
Wait schedule_find_wait(const Grammar *grammar, const Production *production);

#endif
