// A DFA straight from the patterns, without an NFA. Each pattern gets an end mark #, and the leaves of the syntax tree
// are numbered as positions. A state is a set of positions: those that could match the next character.
#ifndef LEX_DIRECT_H
#define LEX_DIRECT_H

#include "lex/lexicon.h"

typedef struct {
    PatternKind kind;    // a sequence or a choice has exactly two parts here
    int32_t left, right; // each may be NONE
    int32_t position;    // of a leaf other than ε, from 1; else NONE
    bool nullable;
    IntVec firstpos, lastpos;
} SyntaxPart;

typedef struct {
    const Charset *set; // NULL for an end mark,
    int32_t accepts;    // which belongs to this rule
    IntVec followpos;
} PatternPosition;

typedef struct {
    VEC(SyntaxPart) nodes;          // each after its parts, so the root is last
    VEC(PatternPosition) positions; // number 0 is not used
    const Dfa *dfa;                 // its members are positions
} Direct;

// NULL past `most_states`.
const Direct *direct_build(Arena *arena, const Lexicon *lexicon, int most_states);

#endif
