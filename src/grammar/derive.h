// Questions about what a grammar's symbols derive. Arrays are indexed by symbol.
#ifndef GRAMMAR_DERIVE_H
#define GRAMMAR_DERIVE_H

#include "base/relation.h"
#include "grammar/grammar.h"

// A sentence is a vector of terminals.
typedef VEC(IntVec) SentenceVec;

// Whether it stands in some sentential form derived from `from`.
bool *derive_reachable(Arena *arena, const Grammar *grammar, SymbolId from);

// Marks every symbol to which the relation leads from a marked one, in any number of steps.
void derive_spread(const Relation *leads, bool *marked);

// For each A with A ⇒+ A α, a production that begins such a derivation; NONE for the others.
ProductionId *derive_left_recursive(Arena *arena, const Grammar *grammar);

// Likewise for A ⇒+ A.
ProductionId *derive_cyclic(Arena *arena, const Grammar *grammar);

// The shortest string of terminals that each symbol derives.
typedef struct {
    int32_t *length;          // UNPRODUCTIVE if there is none
    ProductionId *production; // the first step towards it
} Shortest;

enum { UNPRODUCTIVE = INT32_MAX };

Shortest derive_shortest(Arena *arena, const Grammar *grammar);

// Appends the symbol's shortest string to `sentence`, unless it has none or that is longer than `most`.
bool derive_append_shortest(Arena *arena, const Grammar *grammar, const Shortest *shortest, SymbolId symbol, int most,
                            IntVec *sentence);

// The shortest surroundings of each symbol in a sentence.
typedef struct {
    Shortest shortest;
    int32_t *length;          // of what stands around it; UNPRODUCTIVE if it is in no sentence
    ProductionId *production; // in whose body it then stands,
    int32_t *occurrence;      // and where
} Contexts;

Contexts derive_contexts(Arena *arena, const Grammar *grammar);

// The shortest sentence in which `symbol` derives `middle`. False if what surrounds it is longer than `most`.
bool derive_surround(Arena *arena, const Grammar *grammar, const Contexts *contexts, SymbolId symbol,
                     const IntVec *middle, int most, IntVec *sentence);

// A short sentence, not empty if that can be helped. False if the grammar has none of a sensible length.
bool derive_sample(Arena *arena, const Grammar *grammar, IntVec *sentence);

#endif
