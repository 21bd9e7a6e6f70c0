#include "parse/items.h"

// From right to left, so that FIRST of the rest of the body grows by one symbol at a time.
static void look_past_nonterminals(Arena *arena, const Grammar *grammar, const Sets *sets, Item *items, int length,
                                   Bitset rest) {
    bool rest_nullable = true;
    bitset_clear(rest);
    for (int dot = length - 1; dot >= 0; dot--) {
        SymbolId next = items[dot].next;
        if (!grammar_is_terminal(grammar, next)) {
            items[dot].first_after = bitset_clone(arena, rest);
            items[dot].rest_nullable = rest_nullable;
        }
        rest_nullable &= sets_put_before(sets, next, rest);
    }
}

const Items *items_of(Arena *arena, const Grammar *grammar, const Sets *sets) {
    Items *items = NEW(arena, Items);
    items->grammar = grammar;
    items->initial = NEW_ARRAY(arena, ItemId, grammar->production_count);
    Bitset scratch = bitset_new(arena, grammar->terminal_count);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const IntVec *body = &grammar_production(grammar, p)->body;
        items->initial[p] = items->all.count;
        for (int dot = 0; dot <= body->count; dot++)
            VEC_PUSH(arena, &items->all,
                     (Item){.production = p, .dot = dot, .next = dot < body->count ? body->at[dot] : NONE});
        look_past_nonterminals(arena, grammar, sets, &items->all.at[items->initial[p]], body->count, scratch);
    }
    return items;
}

Closer closer_new(Arena *arena, const Items *items) {
    int symbols = items->grammar->symbols.count;
    return (Closer){.arena = arena,
                    .items = items,
                    .is_expanded = NEW_ARRAY(arena, bool, symbols),
                    .of_expanded = bitset_array(arena, symbols, items->grammar->terminal_count)};
}

// The dot stands before B, so add B → · γ for each production of B.
static void expand(Closer *closer, SymbolId nonterminal, bool with_lookaheads) {
    const IntVec *productions = &grammar_symbol(closer->items->grammar, nonterminal)->productions;
    closer->is_expanded[nonterminal] = true;
    VEC_PUSH(closer->arena, &closer->expanded, nonterminal);
    bitset_clear(closer->of_expanded[nonterminal]);
    for (int i = 0; i < productions->count; i++) {
        VEC_PUSH(closer->arena, &closer->list, closer->items->initial[productions->at[i]]);
        if (with_lookaheads)
            VEC_PUSH(closer->arena, &closer->lookaheads, closer->of_expanded[nonterminal]);
    }
}

// [A → α · B β, a] gives B's items the lookaheads FIRST(β a).
static bool spread_lookaheads(const Closer *closer, bool first_pass) {
    bool changed = false;
    for (int i = 0; i < closer->list.count; i++) {
        const Item *item = &closer->items->all.at[closer->list.at[i]];
        if (item->next < closer->items->grammar->terminal_count)
            continue;
        if (first_pass)
            changed |= bitset_union(closer->of_expanded[item->next], item->first_after);
        if (item->rest_nullable)
            changed |= bitset_union(closer->of_expanded[item->next], closer->lookaheads.at[i]);
    }
    return changed;
}

ItemSet closer_close(Closer *closer, const ItemSet *kernel) {
    bool with_lookaheads = kernel->lookaheads != NULL;
    while (closer->expanded.count > 0)
        closer->is_expanded[VEC_POP(&closer->expanded)] = false;
    closer->list.count = closer->lookaheads.count = 0;
    for (int i = 0; i < kernel->items.count; i++) {
        VEC_PUSH(closer->arena, &closer->list, kernel->items.at[i]);
        if (with_lookaheads)
            VEC_PUSH(closer->arena, &closer->lookaheads, kernel->lookaheads[i]);
    }
    for (int i = 0; i < closer->list.count; i++) {
        const Item *item = &closer->items->all.at[closer->list.at[i]];
        // An LR(1) item needs a lookahead, and has none where the rest of the body derives nothing.
        if (item->next >= closer->items->grammar->terminal_count && !closer->is_expanded[item->next] &&
            (!with_lookaheads || item->rest_nullable || !bitset_is_empty(item->first_after)))
            expand(closer, item->next, with_lookaheads);
    }
    for (bool first_pass = true; with_lookaheads && spread_lookaheads(closer, first_pass);)
        first_pass = false;
    return (ItemSet){closer->list, with_lookaheads ? closer->lookaheads.at : NULL};
}
