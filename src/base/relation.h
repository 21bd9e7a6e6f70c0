// Relations on the numbers 0 to count - 1, and the least sets that are closed under them.
#ifndef BASE_RELATION_H
#define BASE_RELATION_H

#include "base/bitset.h"

typedef struct {
    Arena *arena;
    IntVec *related; // for each x, every y with x R y
    int count;
} Relation;

Relation relation_new(Arena *arena, int count);
void relation_add(Relation *relation, int32_t x, int32_t y);

// The strongly connected components. They are numbered so that x R y implies component[x] >= component[y].
typedef struct {
    int32_t *component; // of each number
    int32_t *order;     // all the numbers, by rising component
} Components;

Components relation_components(const Relation *relation);

// Whether x R+ x.
bool relation_on_cycle(const Relation *relation, const Components *components, int32_t x);

// Grows `sets` until x R y implies that sets[x] includes sets[y], following each pair once. This is the "digraph"
// algorithm of DeRemer and Pennello; FIRST, FOLLOW and the LALR lookaheads are all instances of it.
void relation_propagate(const Relation *relation, const Bitset *sets);

#endif
