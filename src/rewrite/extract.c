// Moves items into the production of a new symbol. It inherits what they read, and synthesizes what others need.
#include "rewrite/rewriter.h"

static bool belongs_within(const Alternative *alternative, Place place, int from, int to) {
    int index = place.kind == PLACE_ATTRIBUTE ? alternative_find(alternative, place.occurrence) : NONE;
    return index >= from && index < to;
}

void extract_cut(Rewriter *it, Alternative *alternative, int index) {
    Uses before = items_uses(it->arena, alternative->items.at, index);
    Renaming renaming = {0};
    for (EACH_OF(const Place, target, &before.targets))
        if (belongs_within(alternative, *target, index, alternative->items.count))
            renaming_add(it->arena, &renaming, *target,
                         alternative_add_variable(it->arena, alternative, place_stem(it, alternative, *target)));
    BodyItemVec items = {0};
    for (EACH_OF(const BodyItem, item, &alternative->items)) {
        for (int i = 0; i < renaming.from.count; i++)
            if (renaming.from.at[i].occurrence == item->id)
                items_add_copy(it, &items, renaming.from.at[i], renaming.to.at[i]->place);
        VEC_PUSH(it->arena, &items, *item);
        if (item->symbol == NONE)
            items_rename(it->arena, &VEC_LAST(&items), 1, &renaming);
    }
    alternative->items = items;
}

static const char *attribute_name(const Rewriter *it, const Extraction *extraction, const Alternative *alternative,
                                  Place place, AttributeKind kind) {
    enum { LETTERS = 'q' - 'a' };
    if (extraction->lettered)
        return kind == ATTRIBUTE_SYNTHESIZED ? "r"
                                             : string_format(it->arena, "%c", 'a' + extraction->places.count % LETTERS);
    const char *stem = place_stem(it, alternative, place);
    // What comes in leaves the plain name to what goes out.
    int namesake = symbol_find_attribute(outline_symbol(it->outline, alternative->head), stem);
    bool contested = kind == ATTRIBUTE_INHERITED && namesake != NONE &&
                     alternative_attribute(it->outline, alternative, place_at(0, namesake))->kind != kind;
    return contested ? string_format(it->arena, "%s_in", stem) : stem;
}

static Place attribute_for(Rewriter *it, Extraction *extraction, const Alternative *alternative, Place place,
                           AttributeKind kind) {
    if (places_find(&extraction->places, place) == NONE) {
        rewriter_add_attribute(it, extraction->symbol, attribute_name(it, extraction, alternative, place, kind), kind);
        VEC_PUSH(it->arena, &extraction->places, place);
    }
    return place_at(0, places_find(&extraction->places, place));
}

Alternative extract_inner(Rewriter *it, Extraction *extraction, const Alternative *alternative, int from, int to) {
    const BodyItem *items = alternative->items.at;
    Uses uses = items_uses(it->arena, items + from, to - from), before = items_uses(it->arena, items, from);
    Uses after = items_uses(it->arena, items + to, alternative->items.count - to);
    Renaming renaming = {0};
    for (EACH_OF(const Place, read, &uses.reads))
        if (places_find(&uses.targets, *read) == NONE && !belongs_within(alternative, *read, from, to))
            renaming_add(it->arena, &renaming, *read,
                         attribute_for(it, extraction, alternative, *read, ATTRIBUTE_INHERITED));
    for (int side = 0; side < 2; side++) {
        for (EACH_OF(const Place, place, side == 0 ? &uses.targets : &after.reads)) {
            bool within = belongs_within(alternative, *place, from, to);
            bool wanted = side == 1 ? within
                          : place->kind == PLACE_LOCAL
                              ? places_find(&after.reads, *place) != NONE || places_find(&before.reads, *place) != NONE
                              : !within;
            Place result = wanted ? attribute_for(it, extraction, alternative, *place, ATTRIBUTE_SYNTHESIZED) : *place;
            if (wanted && !within)
                renaming_add(it->arena, &renaming, *place, result);
        }
    }
    Alternative inner = alternative_clone(it->arena, alternative);
    inner.head = extraction->symbol;
    inner.precedence_name = NULL;
    inner.items.count = 0;
    items_add(it, &inner.items, items + from, to - from);
    items_rename(it->arena, inner.items.at, inner.items.count, &renaming);
    for (int i = 0; i < extraction->places.count; i++)
        if (belongs_within(alternative, extraction->places.at[i], from, to))
            items_add_copy(it, &inner.items, place_at(0, i), extraction->places.at[i]);
    splice_tidy(it, &inner);
    return inner;
}

Alternative extract_outer(Rewriter *it, const Extraction *extraction, const Alternative *alternative, int from,
                          int to) {
    const Attribute *attributes = outline_symbol(it->outline, extraction->symbol)->attributes.at;
    Alternative outer = alternative_clone(it->arena, alternative);
    int id = unused_id(alternative);
    Renaming renaming = {0};
    outer.items.count = from;
    for (int i = 0; i < extraction->places.count; i++)
        if (attributes[i].kind == ATTRIBUTE_INHERITED)
            items_add_copy(it, &outer.items, place_at(id, i), extraction->places.at[i]);
    VEC_PUSH(it->arena, &outer.items, (BodyItem){extraction->symbol, id, NULL, 0});
    for (int i = 0; i < extraction->places.count; i++) {
        Place place = extraction->places.at[i];
        if (attributes[i].kind == ATTRIBUTE_INHERITED)
            continue;
        if (place.kind == PLACE_LOCAL || belongs_within(alternative, place, from, to))
            renaming_add(it->arena, &renaming, place, place_at(id, i));
        else
            items_add_copy(it, &outer.items, place, place_at(id, i));
    }
    items_add(it, &outer.items, alternative->items.at + to, alternative->items.count - to);
    items_rename(it->arena, outer.items.at, outer.items.count, &renaming);
    splice_tidy(it, &outer);
    return outer;
}
