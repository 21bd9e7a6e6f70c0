// Unicode is too large for a table, so an automaton's input symbols are classes: the largest sets of characters that
// none of its edges tells apart. They are numbered in the order of their first characters.
#ifndef LEX_ALPHABET_H
#define LEX_ALPHABET_H

#include "lex/nfa.h"

typedef int32_t ClassId;

// From `first` up to the next stretch, all characters are of one class.
typedef struct {
    Rune first;
    ClassId class;
} Stretch;

typedef struct {
    VEC(Charset) classes;
    VEC(Stretch) stretches;
    ClassId ascii[128];
    IntVec *of_state; // for each NFA state, the classes on its edge
} Alphabet;

const Alphabet *alphabet_of(Arena *arena, const Nfa *nfa);

// NONE for a character on no edge.
static inline ClassId alphabet_class(const Alphabet *alphabet, Rune rune) {
    if (rune < COUNT_OF(alphabet->ascii))
        return alphabet->ascii[rune];
    return alphabet->stretches.at[VEC_COUNT_UP_TO(&alphabet->stretches, Stretch, first, rune) - 1].class;
}

#endif
