#include "base/relation.h"

Relation relation_new(Arena *arena, int count) {
    return (Relation){arena, NEW_ARRAY(arena, IntVec, count), count};
}

void relation_add(Relation *relation, int32_t x, int32_t y) {
    VEC_PUSH(relation->arena, &relation->related[x], y);
}

// Tarjan's algorithm, with the search path kept in a vector.
typedef struct {
    const Relation *relation;
    Components found;
    int32_t *depth; // the place in `open` where each number was put, from 1; 0 while it is unvisited
    int32_t *low;
    int32_t *followed; // how many of each number's pairs have been followed
    IntVec path, open;
    int component_count, ordered;
} Search;

static void enter(Search *search, int32_t x) {
    VEC_PUSH(search->relation->arena, &search->path, x);
    VEC_PUSH(search->relation->arena, &search->open, x);
    search->depth[x] = search->low[x] = search->open.count;
}

static void leave(Search *search, int32_t x) {
    search->path.count--;
    if (search->low[x] != search->depth[x])
        return;
    while (search->open.count >= search->depth[x]) {
        int32_t member = VEC_POP(&search->open);
        search->found.component[member] = search->component_count;
        search->found.order[search->ordered++] = member;
    }
    search->component_count++;
}

static void advance(Search *search) {
    int32_t x = VEC_LAST(&search->path);
    const IntVec *related = &search->relation->related[x];
    if (search->followed[x] == related->count) {
        leave(search, x);
        return;
    }
    int32_t y = related->at[search->followed[x]];
    if (search->depth[y] == 0) {
        enter(search, y);
        return;
    }
    if (search->found.component[y] == NONE)
        search->low[x] = min_int(search->low[x], search->low[y]);
    search->followed[x]++;
}

Components relation_components(const Relation *relation) {
    Arena *arena = relation->arena;
    int count = relation->count;
    Search search = {.relation = relation,
                     .found = {ints_filled(arena, count, NONE), NEW_ARRAY(arena, int32_t, count)},
                     .depth = NEW_ARRAY(arena, int32_t, count),
                     .low = NEW_ARRAY(arena, int32_t, count),
                     .followed = NEW_ARRAY(arena, int32_t, count)};
    for (int32_t x = 0; x < count; x++) {
        if (search.depth[x] == 0)
            enter(&search, x);
        while (search.path.count > 0)
            advance(&search);
    }
    return search.found;
}

bool relation_on_cycle(const Relation *relation, const Components *components, int32_t x) {
    for (int i = 0; i < relation->related[x].count; i++)
        if (components->component[relation->related[x].at[i]] == components->component[x])
            return true;
    return false;
}

void relation_propagate(const Relation *relation, const Bitset *sets) {
    Components found = relation_components(relation);
    for (int first = 0, end = 0; first < relation->count; first = end) {
        int32_t leader = found.order[first];
        for (; end < relation->count && found.component[found.order[end]] == found.component[leader]; end++) {
            const IntVec *related = &relation->related[found.order[end]];
            for (int i = 0; i < related->count; i++)
                bitset_union(sets[leader], sets[related->at[i]]);
        }
        for (int i = first + 1; i < end; i++)
            bitset_union(sets[found.order[i]], sets[leader]);
    }
}
