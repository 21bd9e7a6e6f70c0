#include "parse/lalr_steps.h"

static Kernels list_kernels(Arena *arena, const Automaton *lr0) {
    Kernels kernels = {0};
    for (StateId state = 0; state < lr0->states.count; state++) {
        const IntVec *items = &lr0->states.at[state].kernel.items;
        VEC_PUSH(arena, &kernels.first, kernels.items.count);
        for (int i = 0; i < items->count; i++) {
            VEC_PUSH(arena, &kernels.states, state);
            VEC_PUSH(arena, &kernels.items, items->at[i]);
        }
    }
    kernels.lookaheads = bitset_array(arena, kernels.items.count, lr0->grammar->terminal_count);
    return kernels;
}

static int32_t kernel_number(const Kernels *kernels, const Automaton *lr0, StateId state, ItemId item) {
    return kernels->first.at[state] + ints_find(&lr0->states.at[state].kernel.items, item);
}

// The same symbols that lead to an LR(1) state lead to its core.
Kernels lalr_by_merging(Arena *arena, const Automaton *lr0, const Automaton *lr1, Ledger *ledger) {
    Kernels kernels = list_kernels(arena, lr0);
    StateId *core = NEW_ARRAY(arena, StateId, lr1->states.count), *first = ints_filled(arena, lr0->states.count, NONE);
    for (StateId id = 0; id < lr1->states.count; id++) {
        const LrState *state = &lr1->states.at[id];
        core[id] = id == 0 ? 0 : automaton_goto(lr0, core[state->parent], state->symbol);
        first[core[id]] = first[core[id]] == NONE ? id : first[core[id]];
        for (int i = 0; i < state->kernel.items.count; i++)
            bitset_union(kernels.lookaheads[kernel_number(&kernels, lr0, core[id], state->kernel.items.at[i])],
                         state->kernel.lookaheads[i]);
        ledger_add(ledger, (Fact){.step = LALR_MERGE, .a = id, .b = core[id], .c = first[core[id]]});
    }
    return kernels;
}

static void give(Ledger *ledger, const Kernels *kernels, int32_t to, Bitset lookaheads, int32_t from, int limit) {
    BITSET_EACH (terminal, lookaheads)
        if (terminal < limit && bitset_add(kernels->lookaheads[to], terminal))
            ledger_add(ledger, (Fact){LALR_LOOKAHEAD, to, terminal, from, kernels->passes});
}

// A set of terminals always has room for one more member, which serves as #.
static IntVec find_links(Closer *closer, const Automaton *lr0, const Kernels *kernels, int32_t from, Ledger *ledger) {
    int dummy = lr0->grammar->terminal_count;
    Bitset just_dummy = bitset_new(closer->arena, dummy);
    bitset_add(just_dummy, dummy);
    ItemSet closure = closer_close(closer, &(ItemSet){{&kernels->items.at[from], 1, 1}, &just_dummy});
    IntVec links = {0};
    for (int i = 0; i < closure.items.count; i++) {
        SymbolId next = lr0->items->all.at[closure.items.at[i]].next;
        if (next == NONE)
            continue;
        int32_t to =
            kernel_number(kernels, lr0, automaton_goto(lr0, kernels->states.at[from], next), closure.items.at[i] + 1);
        give(ledger, kernels, to, closure.lookaheads[i], from, dummy);
        if (bitset_has(closure.lookaheads[i], dummy)) {
            VEC_PUSH(closer->arena, &links, to);
            ledger_add(ledger, (Fact){.step = LALR_LINK, .a = from, .b = to});
        }
    }
    return links;
}

Kernels lalr_by_propagation(Arena *arena, const Automaton *lr0, Ledger *ledger) {
    Kernels kernels = list_kernels(arena, lr0);
    int count = kernels.items.count, terminals = lr0->grammar->terminal_count;
    Closer closer = closer_new(arena, lr0->items);
    IntVec *links = NEW_ARRAY(arena, IntVec, count);
    Bitset *before = bitset_array(arena, count, terminals);
    bitset_add(kernels.lookaheads[0], grammar_end(lr0->grammar));
    ledger_add(ledger, (Fact){LALR_LOOKAHEAD, 0, grammar_end(lr0->grammar), NONE, 0});
    for (int32_t from = 0; from < count && !ledger_is_full(ledger); from++)
        links[from] = find_links(&closer, lr0, &kernels, from, ledger);
    for (MoveId last = NONE; last != timeline_last(ledger->timeline);) {
        last = timeline_last(ledger->timeline);
        kernels.passes++;
        for (int32_t from = 0; from < count; from++)
            bitset_union(before[from], kernels.lookaheads[from]);
        for (int32_t from = 0; from < count; from++)
            for (int i = 0; i < links[from].count; i++)
                give(ledger, &kernels, links[from].at[i], before[from], from, terminals);
    }
    ledger_add(ledger, (Fact){.step = LALR_STABLE, .a = kernels.passes});
    return kernels;
}
