// Nullable, FIRST and FOLLOW, computed on the grammar as written.
#ifndef GRAMMAR_SETS_H
#define GRAMMAR_SETS_H

#include "grammar/grammar.h"

// Each array is indexed by symbol.
typedef struct {
    bool *nullable; // derives the empty string
    Bitset *first;  // the terminals that begin what it derives; ε is told by `nullable` alone
    Bitset *follow; // the terminals that can come right after it
} Sets;

const Sets *sets_compute(Arena *arena, const Grammar *grammar);

// Adds FIRST of the symbols from `from` on to `into`, and says whether they are all nullable.
bool sets_first_of(const Sets *sets, const IntVec *symbols, int from, Bitset into);

// Turns `first` from FIRST(β) into FIRST(X β), and says whether X is nullable.
bool sets_put_before(const Sets *sets, SymbolId symbol, Bitset first);

// For each symbol, whether it derives a string of terminals (`or_terminals`) or just the empty string.
bool *sets_deriving(Arena *arena, const Grammar *grammar, bool or_terminals);

#endif
