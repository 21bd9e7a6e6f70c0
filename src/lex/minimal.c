// Hopcroft's minimisation. States start in groups by what they accept. A group S splits every group of which only a
// part leads into S on some class; the smaller part is then used to split others in its turn.
#include "base/index.h"
#include "base/progress.h"
#include "lex/dfa.h"

// A group is a stretch of `states`, with its marked members at the front.
typedef struct {
    int first, end, marked;
} Group;

typedef struct {
    Arena *arena;
    StateId *states;
    int32_t *seat; // of each state in `states`
    int32_t *group_of;
    VEC(Group) groups;
    IntVec touched; // the groups with marked members
} Partition;

static void mark(Partition *it, StateId state) {
    Group *group = &it->groups.at[it->group_of[state]];
    if (group->marked == 0)
        VEC_PUSH(it->arena, &it->touched, it->group_of[state]);
    int front = group->first + group->marked++;
    StateId other = it->states[front];
    it->states[it->seat[state]] = other;
    it->seat[other] = it->seat[state];
    it->states[front] = state;
    it->seat[state] = front;
}

static void split_marked(Partition *it) {
    while (it->touched.count > 0) {
        Group *group = &it->groups.at[VEC_POP(&it->touched)];
        int border = group->first + group->marked;
        Group front = {group->first, border, 0}, back = {border, group->end, 0};
        bool front_smaller = border - front.first <= back.end - border;
        Group smaller = front_smaller ? front : back;
        *group = front_smaller ? back : front;
        for (int i = smaller.first; i < smaller.end; i++)
            it->group_of[it->states[i]] = it->groups.count;
        if (smaller.first < smaller.end)
            VEC_PUSH(it->arena, &it->groups, smaller);
    }
}

static void split_by_lists(Partition *it, IntVec *lists, int count) {
    for (int i = 0; i < count; i++) {
        while (lists[i].count > 0)
            mark(it, VEC_POP(&lists[i]));
        split_marked(it);
    }
}

static Partition first_partition(Arena *arena, const Dfa *dfa, const int32_t *outcome) {
    int count = dfa->state_count;
    Partition it = {arena,
                    NEW_ARRAY(arena, StateId, count),
                    NEW_ARRAY(arena, int32_t, count),
                    NEW_ARRAY(arena, int32_t, count),
                    {0},
                    {0}};
    VEC_PUSH(arena, &it.groups, (Group){0, count, 0});
    Index outcomes = {0};
    IntVec *accepting = NEW_ARRAY(arena, IntVec, count);
    for (StateId state = 0; state < count; state++) {
        it.states[state] = it.seat[state] = state;
        if (dfa->accepts.at[state] == NONE)
            continue;
        IntVec *alike = &accepting[index_add(arena, &outcomes, &outcome[dfa->accepts.at[state]], sizeof *outcome)];
        VEC_PUSH(arena, alike, state);
    }
    split_by_lists(&it, accepting, outcomes.keys.count);
    return it;
}

// For each state, the places in the transition table that lead to it.
static IntVec *incoming_transitions(Arena *arena, const Dfa *dfa) {
    IntVec *incoming = NEW_ARRAY(arena, IntVec, dfa->state_count);
    for (int i = 0; i < dfa->next.count; i++)
        if (dfa->next.at[i] != NONE)
            VEC_PUSH(arena, &incoming[dfa->next.at[i]], i);
    return incoming;
}

static void refine(Partition *it, const Dfa *dfa) {
    int classes = dfa->alphabet->classes.count;
    const IntVec *incoming = incoming_transitions(it->arena, dfa);
    IntVec *sources = NEW_ARRAY(it->arena, IntVec, classes);
    for (int splitter = 0; splitter < it->groups.count && classes > 0; splitter++) {
        progress_count(it->arena, "Minimising the DFA", splitter, "groups");
        for (int i = it->groups.at[splitter].first; i < it->groups.at[splitter].end; i++) {
            const IntVec *places = &incoming[it->states[i]];
            for (int k = 0; k < places->count; k++)
                VEC_PUSH(it->arena, &sources[places->at[k] % classes], places->at[k] / classes);
        }
        split_by_lists(it, sources, classes);
    }
}

// A group's first member stands for it. Taking those in order numbers the groups breadth first too.
static const Dfa *merge_groups(Arena *arena, const Dfa *dfa, const Partition *partition) {
    Dfa *minimal = NEW(arena, Dfa);
    minimal->alphabet = dfa->alphabet;
    int32_t *number = ints_filled(partition->arena, partition->groups.count, NONE);
    for (StateId state = 0; state < dfa->state_count; state++) {
        int32_t *merged = &number[partition->group_of[state]];
        if (*merged == NONE) {
            *merged = minimal->state_count++;
            VEC_PUSH(arena, &minimal->members, (IntVec){0});
            VEC_PUSH(arena, &minimal->accepts, dfa->accepts.at[state]);
        }
        VEC_PUSH(arena, &minimal->members.at[*merged], state);
    }
    for (StateId state = 0; state < minimal->state_count; state++) {
        for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class) {
            StateId next = dfa_next(dfa, minimal->members.at[state].at[0], class);
            VEC_PUSH(arena, &minimal->next, next == NONE ? NONE : number[partition->group_of[next]]);
        }
    }
    return minimal;
}

const Dfa *dfa_minimal(Arena *arena, const Dfa *dfa, const int32_t *outcome) {
    Partition partition = first_partition(arena_like(arena), dfa, outcome);
    refine(&partition, dfa);
    const Dfa *minimal = merge_groups(arena, dfa, &partition);
    arena_free(partition.arena);
    return minimal;
}
