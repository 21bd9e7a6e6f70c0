#include "lex/dfa.h"

#include "base/index.h"
#include "base/progress.h"

// A state with a long row or a large set counts for several, so that the limit on states also bounds memory.
enum { ENTRIES_PER_STATE = 256 };

typedef struct {
    Arena *arena;
    const Nfa *nfa;
    Dfa *dfa;
    Index subsets;
    bool *member;
    int64_t entries;
} Subsets;

// The state for ε-closure(states).
static StateId state_for(Subsets *it, IntVec *states) {
    nfa_close(it->arena, it->nfa, states, it->member);
    StateId state = index_add(it->arena, &it->subsets, states->at, sizeof(StateId) * states->count);
    if (state == it->dfa->state_count) {
        it->dfa->state_count++;
        it->entries += states->count + it->dfa->alphabet->classes.count;
        VEC_PUSH(it->arena, &it->dfa->accepts, nfa_first_accepted(it->nfa, states));
        VEC_PUSH(it->arena, &it->dfa->members, (IntVec){(int32_t *)it->subsets.keys.at[state].bytes, states->count, 0});
    }
    return state;
}

// Fills `moved[a]` with move(T, a) for every class a at once.
static void move_on_every_class(const Subsets *it, IntVec members, IntVec *moved) {
    for (int i = 0; i < members.count; i++) {
        const IntVec *classes = &it->dfa->alphabet->of_state[members.at[i]];
        for (int k = 0; k < classes->count; k++)
            VEC_PUSH(it->arena, &moved[classes->at[k]], it->nfa->states.at[members.at[i]].next.at[0]);
    }
}

const Dfa *dfa_from_nfa(Arena *arena, const Nfa *nfa, int most_states) {
    Dfa *dfa = NEW(arena, Dfa);
    dfa->alphabet = alphabet_of(arena, nfa);
    Subsets it = {.arena = arena, .nfa = nfa, .dfa = dfa, .member = NEW_ARRAY(arena, bool, nfa->states.count)};
    IntVec start = {0}, *moved = NEW_ARRAY(arena, IntVec, dfa->alphabet->classes.count);
    VEC_PUSH(arena, &start, 0);
    state_for(&it, &start);
    for (StateId state = 0; state < dfa->state_count; state++) {
        if (dfa->state_count > most_states ||
            it.entries / ENTRIES_PER_STATE > min_int(most_states, INT32_MAX / 4 / ENTRIES_PER_STATE))
            return NULL;
        progress_count(arena, "Building the DFA", state, "states");
        move_on_every_class(&it, dfa->members.at[state], moved);
        for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class) {
            StateId next = moved[class].count > 0 ? state_for(&it, &moved[class]) : NONE;
            VEC_PUSH(arena, &dfa->next, next);
            moved[class].count = 0;
        }
    }
    return dfa;
}

StateId dfa_run(const Dfa *dfa, const char *at, const char *end) {
    StateId state = 0;
    while (at < end && state != NONE) {
        Rune rune;
        at += rune_decode(at, &rune);
        state = dfa_step(dfa, state, rune);
    }
    return state;
}
