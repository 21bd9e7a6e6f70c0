#include "lex/nfa.h"

typedef struct {
    Arena *arena;
    Nfa *nfa;
    IntVec *loose; // the edges of the pieces that are not yet complete
} Builder;

static StateId new_state(const Builder *it) {
    VEC_PUSH(it->arena, &it->nfa->states, (NfaState){.accepts = NONE});
    return it->nfa->states.count - 1;
}

static StateId add_edge(const Builder *it, StateId from, StateId to) {
    VEC_PUSH(it->arena, &it->nfa->states.at[from].next, to);
    VEC_PUSH(it->arena, it->loose, it->nfa->edges.count);
    VEC_PUSH(it->arena, &it->nfa->edges, (NfaEdge){from, to, NONE});
    return to;
}

static StateId build(const Builder *it, const Pattern *pattern, StateId start);

// r|s|t is (r|s)|t, so the forks come first, outermost to innermost.
static StateId build_choice(const Builder *it, const Pattern *pattern, StateId start) {
    IntVec forks = {0};
    for (int i = 1; i < pattern->parts.count; i++) {
        VEC_PUSH(it->arena, &forks, start);
        start = add_edge(it, start, new_state(it));
    }
    StateId left = build(it, pattern->parts.at[0], start);
    for (int i = 1; i < pattern->parts.count; i++) {
        StateId right = build(it, pattern->parts.at[i], add_edge(it, VEC_POP(&forks), new_state(it)));
        left = add_edge(it, right, add_edge(it, left, new_state(it)));
    }
    return left;
}

static StateId build_repetition(const Builder *it, const Pattern *pattern, StateId start) {
    StateId first = add_edge(it, start, new_state(it));
    StateId last = build(it, pattern->parts.at[0], first);
    if (pattern->kind != PATTERN_OPTION)
        add_edge(it, last, first);
    StateId end = add_edge(it, last, new_state(it));
    return pattern->kind != PATTERN_PLUS ? add_edge(it, start, end) : end;
}

static StateId build_by_kind(const Builder *it, const Pattern *pattern, StateId start) {
    switch (pattern->kind) {
    case PATTERN_EMPTY: return add_edge(it, start, new_state(it));
    case PATTERN_SET: it->nfa->states.at[start].set = &pattern->set; return add_edge(it, start, new_state(it));
    case PATTERN_CHOICE: return build_choice(it, pattern, start);
    case PATTERN_SEQUENCE:
        for (int i = 0; i < pattern->parts.count; i++)
            start = build(it, pattern->parts.at[i], start);
        return start;
    default: return build_repetition(it, pattern, start);
    }
}

static void complete_piece(const Builder *it, NfaPiece piece, int loose_before) {
    while (it->loose->count > loose_before)
        it->nfa->edges.at[VEC_POP(it->loose)].piece = it->nfa->pieces.count;
    VEC_PUSH(it->arena, &it->nfa->pieces, piece);
}

// Builds the pattern's automaton from `start`, which has no edges yet, and gives its accepting state.
static StateId build(const Builder *it, const Pattern *pattern, StateId start) {
    int loose = it->loose->count;
    StateId end = build_by_kind(it, pattern, start);
    if (it->loose->count > loose || pattern->parts.count > 1)
        complete_piece(it, (NfaPiece){pattern, start, end}, loose);
    return end;
}

bool nfa_build(Arena *arena, const Pattern *const *patterns, int count, int most_states, Nfa *nfa) {
    Builder it = {arena, nfa, &(IntVec){0}};
    StateId start = new_state(&it);
    for (int i = 0; i < count && nfa->states.count <= most_states; i++) {
        StateId end = build(&it, patterns[i], count == 1 ? start : add_edge(&it, start, new_state(&it)));
        nfa->states.at[end].accepts = i;
    }
    if (count != 1)
        complete_piece(&it, (NfaPiece){NULL, start, NONE}, 0);
    return nfa->states.count <= most_states;
}

void nfa_close(Arena *arena, const Nfa *nfa, IntVec *states, bool *member) {
    for (int i = 0; i < states->count; i++)
        member[states->at[i]] = true;
    for (int i = 0; i < states->count; i++) {
        const NfaState *state = &nfa->states.at[states->at[i]];
        for (int k = 0; !state->set && k < state->next.count; k++) {
            if (!member[state->next.at[k]])
                VEC_PUSH(arena, states, state->next.at[k]);
            member[state->next.at[k]] = true;
        }
    }
    for (int i = 0; i < states->count; i++)
        member[states->at[i]] = false;
    ints_sort(states->at, states->count);
}

IntVec nfa_move(Arena *arena, const Nfa *nfa, const IntVec *states, Rune rune) {
    IntVec moved = {0};
    for (int i = 0; i < states->count; i++)
        if (nfa->states.at[states->at[i]].set && charset_has(nfa->states.at[states->at[i]].set, rune))
            VEC_PUSH(arena, &moved, nfa->states.at[states->at[i]].next.at[0]);
    return moved;
}

int32_t nfa_first_accepted(const Nfa *nfa, const IntVec *states) {
    for (int i = 0; i < states->count; i++)
        if (nfa->states.at[states->at[i]].accepts != NONE)
            return nfa->states.at[states->at[i]].accepts;
    return NONE;
}
