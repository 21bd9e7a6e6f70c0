// What the symbols of an outline derive and do.
#include "grammar/derive.h"
#include "rewrite/rewriter.h"

typedef bool Test(const Rewriter *it, const Alternative *alternative, const bool *found, const bool *given);

static bool *symbols_with(const Rewriter *it, bool terminals) {
    bool *found = NEW_ARRAY(it->arena, bool, it->outline->symbols.count);
    for (SymbolId id = 0; id < it->outline->grammar->terminal_count; id++)
        found[id] = terminals;
    return found;
}

// Adds the head of every production that passes, until no more do. Grammars are mostly written from the top down or
// from the bottom up, so the sweeps alternate.
static bool *closure(const Rewriter *it, bool terminals, Test *passes, const bool *given) {
    const AlternativeVec *all = &it->outline->alternatives;
    bool *found = symbols_with(it, terminals);
    for (bool grew = true, upwards = true; grew; upwards = !upwards) {
        grew = false;
        for (int i = 0; i < all->count; i++) {
            const Alternative *alternative = &all->at[upwards ? all->count - 1 - i : i];
            if (!found[alternative->head] && passes(it, alternative, found, given))
                grew = found[alternative->head] = true;
        }
    }
    return found;
}

bool is_all_nullable(const Rewriter *it, const Alternative *alternative, int from, const bool *nullable) {
    for (int i = from; i < alternative->items.count; i++)
        if (item_is_parsed(it->outline, &alternative->items.at[i]) && !nullable[alternative->items.at[i].symbol])
            return false;
    return true;
}

static bool has_only(const Rewriter *it, const Alternative *alternative, const bool *found, const bool *given) {
    (void)given;
    return is_all_nullable(it, alternative, 0, found);
}

bool *facts_nullable(const Rewriter *it) {
    return closure(it, false, has_only, NULL);
}

bool *facts_productive(const Rewriter *it) {
    return closure(it, true, has_only, NULL);
}

static bool is_solid(const Rewriter *it, const Alternative *alternative, const bool *solid, const bool *productive) {
    bool found = false;
    for (EACH_OF(const BodyItem, item, &alternative->items))
        found |= item_is_parsed(it->outline, item) && solid[item->symbol];
    return found && has_only(it, alternative, productive, NULL);
}

bool *facts_solid(const Rewriter *it) {
    return closure(it, true, is_solid, facts_productive(it));
}

static bool is_loud(const Rewriter *it, const Alternative *alternative, const bool *loud, const bool *nullable) {
    bool found = false;
    for (EACH_OF(const BodyItem, item, &alternative->items))
        found |= !item_is_parsed(it->outline, item) || loud[item->symbol];
    return found && has_only(it, alternative, nullable, NULL);
}

bool *facts_loud(const Rewriter *it, const bool *nullable) {
    return closure(it, false, is_loud, nullable);
}

bool item_has_effect(const BodyItem *item, const bool *effectful) {
    return item->code ? item->code->kind == EXPR_CALL || expr_has_effect(item->code) : effectful[item->symbol];
}

static bool is_effectful(const Rewriter *it, const Alternative *alternative, const bool *effectful, const bool *given) {
    (void)it, (void)given;
    for (EACH_OF(const BodyItem, item, &alternative->items))
        if (item_has_effect(item, effectful))
            return true;
    return false;
}

bool *facts_effectful(const Rewriter *it) {
    return closure(it, false, is_effectful, NULL);
}

void facts_reach_from(const Rewriter *it, bool *reached) {
    Arena *scratch = arena_like(it->arena);
    Relation uses = relation_new(scratch, it->outline->symbols.count);
    for (EACH_OF(const Alternative, alternative, &it->outline->alternatives))
        for (EACH_OF(const BodyItem, item, &alternative->items))
            if (item->symbol != NONE)
                relation_add(&uses, alternative->head, item->symbol);
    derive_spread(&uses, reached);
    arena_free(scratch);
}

bool *facts_reachable(const Rewriter *it) {
    bool *reached = symbols_with(it, false);
    reached[it->outline->start] = true;
    facts_reach_from(it, reached);
    return reached;
}

bool always_defined(const Rewriter *it, SymbolId symbol, int attribute) {
    for (EACH_OF(const Alternative, alternative, &it->outline->alternatives)) {
        if (alternative->head != symbol)
            continue;
        Uses uses = items_uses(it->arena, alternative->items.at, alternative->items.count);
        if (places_find(&uses.targets, place_at(0, attribute)) == NONE)
            return false;
    }
    return true;
}
