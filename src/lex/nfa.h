// Nondeterministic finite automata, by Thompson's construction.
#ifndef LEX_NFA_H
#define LEX_NFA_H

#include "lex/pattern.h"

typedef int32_t StateId;

// A state has one edge on a set of characters, or edges on ε.
typedef struct {
    const Charset *set; // NULL for ε
    IntVec next;
    int32_t accepts; // the number of the pattern that ends here, or NONE
} NfaState;

// State 0 is the start.
typedef struct {
    VEC(NfaState) states;
} Nfa;

// One automaton for all the patterns; with several, a new start state leads to each on ε. False past `most_states`.
bool nfa_build(Arena *arena, const Pattern *const *patterns, int count, int most_states, Nfa *nfa);

// Adds all that the states reach on ε. `member` marks the states of the list, and is cleared again.
void nfa_close(Arena *arena, const Nfa *nfa, IntVec *states, bool *member);

#endif
