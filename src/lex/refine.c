#include "lex/refine.h"

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    Ledger *ledger;
    StateGroups groups;
    int32_t *group_of;
} Refiner;

// What the scanner does on stopping in the state. Each pattern with trailing context is a case of its own.
static int32_t outcome_of(const Lexicon *lexicon, const Dfa *dfa, StateId state) {
    const TokenRule *rule = lexicon_accepted(lexicon, dfa, state);
    return !rule            ? INT32_MIN
           : rule->trailing ? lexicon->grammar->terminal_count + dfa->accepts.at[state]
                            : rule->terminal;
}

// Makes a group of the states with each key, unless they all have the same one and `always` is off. Gives how many.
static int split_by(Refiner *it, IntVec states, const int32_t *keys, bool always) {
    bool differ = always;
    for (int i = 1; i < states.count; i++)
        differ |= keys[i] != keys[0];
    Index distinct = {0};
    int first = it->groups.count;
    for (int i = 0; differ && i < states.count; i++) {
        int32_t group = first + index_add(it->arena, &distinct, &keys[i], sizeof *keys);
        if (group == it->groups.count)
            VEC_PUSH(it->arena, &it->groups, (StateGroup){.made = timeline_next(it->ledger->timeline), .split = NEVER});
        VEC_PUSH(it->arena, &it->groups.at[group].states, states.at[i]);
        it->group_of[states.at[i]] = group;
    }
    return it->groups.count - first;
}

static bool try_to_split(Refiner *it, int32_t group, int32_t *keys) {
    IntVec states = it->groups.at[group].states;
    for (ClassId class = 0; states.count > 1 && class < it->dfa->alphabet->classes.count; ++class) {
        for (int i = 0; i < states.count; i++) {
            StateId next = dfa_next(it->dfa, states.at[i], class);
            keys[i] = next == NONE ? NONE : it->group_of[next];
        }
        int count = split_by(it, states, keys, false);
        if (count > 0) {
            it->groups.at[group].split = timeline_next(it->ledger->timeline);
            ledger_add(it->ledger, (Fact){REFINE_SPLIT, group, class, it->groups.count - count, count});
            return true;
        }
    }
    return false;
}

StateGroups refine_step_by_step(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, Ledger *ledger) {
    Refiner it = {arena, dfa, ledger, {0}, NEW_ARRAY(arena, int32_t, dfa->state_count)};
    int32_t *keys = NEW_ARRAY(arena, int32_t, dfa->state_count), left = 0;
    IntVec all = {0};
    for (StateId state = 0; state < dfa->state_count; state++) {
        VEC_PUSH(arena, &all, state);
        keys[state] = outcome_of(lexicon, dfa, state);
    }
    ledger_add(ledger, (Fact){.step = REFINE_START, .d = split_by(&it, all, keys, true)});
    for (bool split = true; split && !ledger_is_full(ledger);) {
        split = false;
        left = 0;
        for (int32_t group = 0; group < it.groups.count; group++) {
            split |= it.groups.at[group].split == NEVER && try_to_split(&it, group, keys);
            left += it.groups.at[group].split == NEVER;
        }
    }
    ledger_add(ledger, (Fact){.step = REFINE_STABLE, .b = left});
    return it.groups;
}

const char *refine_witness(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, StateId a, StateId b) {
    Index pairs = {0};
    StringVec strings = {0};
    index_add(arena, &pairs, (StateId[]){a, b}, 2 * sizeof a);
    VEC_PUSH(arena, &strings, "");
    for (int next = 0; next < pairs.keys.count; next++) {
        const StateId *pair = pairs.keys.at[next].bytes;
        if (outcome_of(lexicon, dfa, pair[0]) != outcome_of(lexicon, dfa, pair[1]))
            return strings.at[next];
        for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class) {
            StateId after[] = {pair[0] == NONE ? NONE : dfa_next(dfa, pair[0], class),
                               pair[1] == NONE ? NONE : dfa_next(dfa, pair[1], class)};
            char last[RUNE_BYTES + 1];
            rune_encode(dfa->alphabet->classes.at[class].at[0].first, last);
            if (after[0] != after[1] && index_add(arena, &pairs, after, sizeof after) == strings.count)
                VEC_PUSH(arena, &strings, string_format(arena, "%s%s", strings.at[next], last));
        }
    }
    return NULL;
}
