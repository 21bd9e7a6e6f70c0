#include "parse/automaton.h"

#include "base/index.h"
#include "base/progress.h"

typedef struct {
    Arena *arena, *scratch;
    Automaton *automaton;
    Closer closer;
    ItemSet closure;  // of the state being worked on
    int32_t *seat;    // for each item of that closure, its place in the list
    IntVec *moved;    // for each symbol, the closure's items with the dot moved over it
    IntVec symbols;   // those that have any, in the order met
    Bitset has_moved; // the same, as a set
    StateId *target;  // by symbol
    IntVec sorted, complete;
    Text key;
    Index kernels;       // a kernel's number here is its state's
    StateId *lone_state; // for LR(0), the state whose kernel is just that item: a short cut for long keyword lists
} Builder;

static Bitset lookaheads_before_move(const Builder *it, ItemId moved) {
    return it->closure.lookaheads[it->seat[moved - 1]];
}

// Two kernels are the same if they hold the same items, in whatever order.
static StateId number_kernel(Builder *it, const IntVec *kernel) {
    it->sorted.count = 0;
    for (int i = 0; i < kernel->count; i++)
        VEC_PUSH(it->scratch, &it->sorted, kernel->at[i]);
    ints_sort(it->sorted.at, it->sorted.count);
    text_truncate(&it->key, 0);
    text_add_bytes(&it->key, (const char *)it->sorted.at, sizeof(ItemId) * kernel->count);
    for (int i = 0; it->closure.lookaheads && i < kernel->count; i++) {
        Bitset lookaheads = lookaheads_before_move(it, it->sorted.at[i]);
        text_add_bytes(&it->key, (const char *)lookaheads.words, bitset_bytes(lookaheads));
    }
    return index_add(it->scratch, &it->kernels, it->key.at, it->key.length);
}

static void add_state(const Builder *it, StateId parent, SymbolId symbol) {
    const IntVec *kernel = &it->moved[symbol];
    LrState state = {.parent = parent, .symbol = symbol};
    state.kernel.items = (IntVec){arena_copy(it->arena, kernel->at, sizeof(ItemId) * kernel->count), kernel->count, 0};
    if (it->closure.lookaheads) {
        state.kernel.lookaheads = bitset_array(it->arena, kernel->count, it->automaton->grammar->terminal_count);
        for (int i = 0; i < kernel->count; i++)
            bitset_union(state.kernel.lookaheads[i], lookaheads_before_move(it, kernel->at[i]));
    }
    VEC_PUSH(it->arena, &it->automaton->states, state);
}

// GOTO(from, symbol)
static StateId find_target(Builder *it, StateId from, SymbolId symbol) {
    const IntVec *kernel = &it->moved[symbol];
    bool lone = kernel->count == 1 && !it->closure.lookaheads;
    if (lone && it->lone_state[kernel->at[0]] != NONE)
        return it->lone_state[kernel->at[0]];
    StateId target = number_kernel(it, kernel);
    if (target == it->automaton->states.count)
        add_state(it, from, symbol);
    if (lone)
        it->lone_state[kernel->at[0]] = target;
    return target;
}

static void sort_closure(Builder *it) {
    it->symbols.count = it->complete.count = 0;
    bitset_clear(it->has_moved);
    for (int i = 0; i < it->closure.items.count; i++) {
        ItemId item = it->closure.items.at[i];
        SymbolId next = it->automaton->items->all.at[item].next;
        it->seat[item] = i;
        if (next == NONE) {
            VEC_PUSH(it->scratch, &it->complete, item);
            continue;
        }
        if (bitset_add(it->has_moved, next)) {
            VEC_PUSH(it->scratch, &it->symbols, next);
            it->moved[next].count = 0;
        }
        VEC_PUSH(it->scratch, &it->moved[next], item + 1);
    }
}

static void work_on(Builder *it, StateId id) {
    Automaton *automaton = it->automaton;
    it->closure = closer_close(&it->closer, &automaton->states.at[id].kernel);
    sort_closure(it);
    for (int i = 0; i < it->symbols.count; i++)
        it->target[it->symbols.at[i]] = find_target(it, id, it->symbols.at[i]);
    LrState *state = &automaton->states.at[id];
    state->first_transition = automaton->transitions.count;
    state->transition_count = it->symbols.count;
    BITSET_EACH (symbol, it->has_moved)
        VEC_PUSH(it->arena, &automaton->transitions, (Transition){symbol, it->target[symbol]});
    state->first_reduction = automaton->reductions.count;
    state->reduction_count = it->complete.count;
    ints_sort(it->complete.at, it->complete.count);
    for (int i = 0; i < it->complete.count; i++) {
        VEC_PUSH(it->arena, &automaton->reductions, automaton->items->all.at[it->complete.at[i]].production);
        if (it->closure.lookaheads)
            VEC_PUSH(it->arena, &automaton->lookaheads,
                     bitset_clone(it->arena, it->closure.lookaheads[it->seat[it->complete.at[i]]]));
    }
}

// [S' → · S, $]
static void add_first_state(Builder *it, bool with_lookaheads) {
    const Grammar *grammar = it->automaton->grammar;
    LrState state = {.parent = NONE, .symbol = NONE};
    VEC_PUSH(it->arena, &state.kernel.items, it->automaton->items->initial[0]);
    if (with_lookaheads) {
        state.kernel.lookaheads = bitset_array(it->arena, 1, grammar->terminal_count);
        bitset_add(state.kernel.lookaheads[0], grammar_end(grammar));
    }
    VEC_PUSH(it->arena, &it->automaton->states, state);
    index_add_name(it->scratch, &it->kernels, ""); // no transition leads back to it
}

const Automaton *automaton_build(Arena *arena, const Items *items, bool with_lookaheads, int most_states) {
    Arena *scratch = arena_like(arena);
    int symbols = items->grammar->symbols.count;
    Automaton *automaton = NEW(arena, Automaton);
    *automaton = (Automaton){.grammar = items->grammar, .items = items};
    Builder it = {.arena = arena,
                  .scratch = scratch,
                  .automaton = automaton,
                  .closer = closer_new(scratch, items),
                  .seat = NEW_ARRAY(scratch, int32_t, items->all.count),
                  .moved = NEW_ARRAY(scratch, IntVec, symbols),
                  .has_moved = bitset_new(scratch, symbols),
                  .target = NEW_ARRAY(scratch, StateId, symbols),
                  .key = text_new(scratch),
                  .lone_state = ints_filled(scratch, items->all.count, NONE)};
    add_first_state(&it, with_lookaheads);
    for (StateId state = 0; state < automaton->states.count && automaton->states.count <= most_states; state++) {
        progress_count(arena, with_lookaheads ? "Building the LR(1) automaton" : "Building the LR(0) automaton", state,
                       "states");
        work_on(&it, state);
    }
    arena_free(scratch);
    return automaton->states.count <= most_states ? automaton : NULL;
}

int automaton_find_transition(const Automaton *automaton, StateId from, SymbolId symbol) {
    const LrState *state = &automaton->states.at[from];
    const Transition *at = automaton->transitions.at;
    int low = state->first_transition, end = low + state->transition_count;
    for (int high = end; low < high;) {
        int middle = low + (high - low) / 2;
        if (at[middle].symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end && at[low].symbol == symbol ? low : NONE;
}

int automaton_find_reduction(const Automaton *automaton, StateId state, ProductionId production) {
    const LrState *it = &automaton->states.at[state];
    for (int i = it->first_reduction; i < it->first_reduction + it->reduction_count; i++)
        if (automaton->reductions.at[i] == production)
            return i;
    return NONE;
}
