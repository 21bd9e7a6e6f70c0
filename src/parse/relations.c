#include "parse/relations.h"

#include "base/relation.h"

ProductionId relations_obstacle(const Grammar *grammar) {
    for (ProductionId p = 1; p < grammar->production_count; p++) {
        const IntVec *body = &grammar_production(grammar, p)->body;
        bool adjacent = false;
        for (int i = 1; i < body->count; i++)
            adjacent |= !grammar_is_terminal(grammar, body->at[i - 1]) && !grammar_is_terminal(grammar, body->at[i]);
        if (body->count == 0 || adjacent)
            return p;
    }
    return NONE;
}

// A → a ... and A → B a ... put a in LEADING(A), and A → B ... all of LEADING(B). TRAILING is the mirror image.
static Bitset *outer_terminals(Arena *arena, const Grammar *grammar, bool from_left) {
    Bitset *sets = bitset_array(arena, grammar->symbols.count, grammar->terminal_count);
    Relation includes = relation_new(arena, grammar->symbols.count);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        for (int i = 0; i < production->body.count; i++) {
            SymbolId symbol = production->body.at[from_left ? i : production->body.count - 1 - i];
            if (grammar_is_terminal(grammar, symbol)) {
                bitset_add(sets[production->head], symbol);
                break;
            }
            relation_add(&includes, production->head, symbol);
        }
    }
    relation_propagate(&includes, sets);
    return sets;
}

// The terminal that follows position i in the body, past at most one nonterminal; or NONE.
static SymbolId next_terminal(const Grammar *grammar, const IntVec *body, int i) {
    i += 1 + (i + 1 < body->count && !grammar_is_terminal(grammar, body->at[i + 1]));
    return i < body->count ? body->at[i] : NONE;
}

static void relate_body(const Relations *relations, const Grammar *grammar, const IntVec *body) {
    for (int i = 0; i + 1 < body->count; i++) {
        SymbolId left = body->at[i], right = body->at[i + 1];
        BITSET_EACH (last, relations->trailing[left])
            bitset_add(relations->holds[RELATION_TAKES][last], right);
        if (!grammar_is_terminal(grammar, left))
            continue;
        bitset_union(relations->holds[RELATION_YIELDS][left], relations->leading[right]);
        if (next_terminal(grammar, body, i) != NONE)
            bitset_add(relations->holds[RELATION_EQUAL][left], next_terminal(grammar, body, i));
    }
}

const Relations *relations_of(Arena *arena, const Grammar *grammar) {
    Relations *relations = NEW(arena, Relations);
    relations->leading = outer_terminals(arena, grammar, true);
    relations->trailing = outer_terminals(arena, grammar, false);
    for (int kind = 0; kind < RELATION_COUNT; kind++)
        relations->holds[kind] = bitset_array(arena, grammar->terminal_count, grammar->terminal_count);
    for (ProductionId p = 1; p < grammar->production_count; p++)
        relate_body(relations, grammar, &grammar_production(grammar, p)->body);
    relate_body(relations, grammar, &(IntVec){(SymbolId[]){grammar_end(grammar), grammar->start}, 2, 2});
    relate_body(relations, grammar, &(IntVec){(SymbolId[]){grammar->start, grammar_end(grammar)}, 2, 2});
    return relations;
}

static bool relates_at(const Relations *relations, const Grammar *grammar, const IntVec *body, int i, SymbolId a,
                       RelationKind kind, SymbolId b) {
    if (kind == RELATION_TAKES)
        return bitset_has(relations->trailing[body->at[i]], a) && body->at[i + 1] == b;
    if (kind == RELATION_EQUAL)
        return body->at[i] == a && next_terminal(grammar, body, i) == b;
    return body->at[i] == a && bitset_has(relations->leading[body->at[i + 1]], b);
}

RelationCause relations_cause(const Relations *relations, const Grammar *grammar, SymbolId a, RelationKind kind,
                              SymbolId b) {
    for (ProductionId p = 1; p < grammar->production_count; p++) {
        const IntVec *body = &grammar_production(grammar, p)->body;
        for (int i = 0; i + 1 < body->count; i++) {
            if (relates_at(relations, grammar, body, i, a, kind, b))
                return (RelationCause){p, i};
        }
    }
    return (RelationCause){0, 0};
}

// An edge runs from the greater to the lesser, and both ways between equals.
static Relation graph_of(Arena *arena, int count, Bitset *const holds[RELATION_COUNT], bool strict_only) {
    Relation graph = relation_new(arena, 2 * count);
    for (int kind = 0; kind < RELATION_COUNT; kind++) {
        for (SymbolId a = 0; a < count && !(strict_only && kind == RELATION_EQUAL); a++) {
            BITSET_EACH (b, holds[kind][a]) {
                if (kind != RELATION_YIELDS)
                    relation_add(&graph, a, count + b);
                if (kind != RELATION_TAKES)
                    relation_add(&graph, count + b, a);
            }
        }
    }
    return graph;
}

// `greater` must exceed `lesser`, from which a path leads back to it.
static IntVec cycle_through(const Relation *graph, int32_t greater, int32_t lesser) {
    int32_t *from = ints_filled(graph->arena, graph->count, NONE);
    IntVec queue = {0}, cycle = {0};
    VEC_PUSH(graph->arena, &queue, lesser);
    from[lesser] = greater;
    for (int next = 0; from[greater] == NONE; next++) {
        const IntVec *related = &graph->related[queue.at[next]];
        for (int i = 0; i < related->count; i++) {
            if (from[related->at[i]] == NONE) {
                from[related->at[i]] = queue.at[next];
                VEC_PUSH(graph->arena, &queue, related->at[i]);
            }
        }
    }
    for (int32_t vertex = from[greater]; vertex != greater; vertex = from[vertex])
        VEC_PUSH(graph->arena, &cycle, vertex);
    VEC_PUSH(graph->arena, &cycle, greater);
    ints_reverse(&cycle);
    return cycle;
}

PrecedenceFunctions relations_functions(Arena *arena, int terminal_count, Bitset *const holds[RELATION_COUNT]) {
    Relation graph = graph_of(arena, terminal_count, holds, false),
             strict = graph_of(arena, terminal_count, holds, true);
    Components groups = relation_components(&graph);
    int32_t *longest = NEW_ARRAY(arena, int32_t, graph.count), *value = NEW_ARRAY(arena, int32_t, graph.count);
    for (int i = 0; i < graph.count; i++) {
        int32_t vertex = groups.order[i], group = groups.component[vertex];
        for (int k = 0; k < strict.related[vertex].count; k++) {
            int32_t lesser = strict.related[vertex].at[k];
            if (groups.component[lesser] == group)
                return (PrecedenceFunctions){NULL, cycle_through(&graph, vertex, lesser)};
            longest[group] = max_int(longest[group], longest[groups.component[lesser]] + 1);
        }
    }
    for (int32_t vertex = 0; vertex < graph.count; vertex++)
        value[vertex] = longest[groups.component[vertex]];
    return (PrecedenceFunctions){value, {0}};
}
