#include "lex/packed.h"

// How many earlier states are tried as the default.
enum { MOST_CANDIDATES = 64 };

static bool differs(const Dfa *dfa, StateId state, StateId model, ClassId class) {
    return dfa_next(dfa, state, class) != (model == NONE ? NONE : dfa_next(dfa, model, class));
}

static StateId most_alike(const Dfa *dfa, StateId state) {
    StateId best = NONE;
    for (int model = NONE, least = INT32_MAX; model < min_int(state, MOST_CANDIDATES); model++) {
        int count = 0;
        for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class)
            count += differs(dfa, state, model, class);
        best = count < least ? model : best;
        least = min_int(least, count);
    }
    return best;
}

static bool fits(const PackedDfa *packed, const IntVec *classes, int base) {
    for (int i = 0; i < classes->count; i++)
        if (base + classes->at[i] < packed->check.count && packed->check.at[base + classes->at[i]] != NONE)
            return false;
    return true;
}

PackedDfa dfa_pack(Arena *arena, const Dfa *dfa) {
    enum { FURTHEST_BACK = 2000 };
    PackedDfa packed = {0};
    IntVec own = {0};
    for (StateId state = 0; state < dfa->state_count; state++) {
        VEC_PUSH(arena, &packed.fallback, most_alike(dfa, state));
        own.count = 0;
        for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class)
            if (differs(dfa, state, packed.fallback.at[state], class))
                VEC_PUSH(arena, &own, class);
        int base = max_int(packed.check.count - FURTHEST_BACK, 0);
        while (!fits(&packed, &own, base))
            base++;
        VEC_PUSH(arena, &packed.base, base);
        while (own.count > 0 && packed.check.count <= base + VEC_LAST(&own)) {
            VEC_PUSH(arena, &packed.next, NONE);
            VEC_PUSH(arena, &packed.check, NONE);
        }
        for (int i = 0; i < own.count; i++) {
            packed.next.at[base + own.at[i]] = dfa_next(dfa, state, own.at[i]);
            packed.check.at[base + own.at[i]] = state;
        }
    }
    return packed;
}
