#include "grammar/derive.h"

#include "grammar/sets.h"

enum { LONGEST_SAMPLE = 10000 };

bool *derive_reachable(Arena *arena, const Grammar *grammar, SymbolId from) {
    bool *reached = NEW_ARRAY(arena, bool, grammar->symbols.count);
    IntVec pending = {0};
    reached[from] = true;
    VEC_PUSH(arena, &pending, from);
    while (pending.count > 0) {
        const IntVec *productions = &grammar_symbol(grammar, VEC_POP(&pending))->productions;
        for (int i = 0; i < productions->count; i++) {
            const Production *production = grammar_production(grammar, productions->at[i]);
            for (int k = 1; k <= production_width(production); k++) {
                SymbolId symbol = production->occurrences.at[k].symbol;
                if (!reached[symbol])
                    VEC_PUSH(arena, &pending, symbol);
                reached[symbol] = true;
            }
        }
    }
    return reached;
}

void derive_spread(const Relation *leads, bool *marked) {
    IntVec pending = {0};
    for (SymbolId symbol = 0; symbol < leads->count; symbol++)
        if (marked[symbol])
            VEC_PUSH(leads->arena, &pending, symbol);
    while (pending.count > 0) {
        const IntVec *next = &leads->related[VEC_POP(&pending)];
        for (int i = 0; i < next->count; i++) {
            if (!marked[next->at[i]])
                VEC_PUSH(leads->arena, &pending, next->at[i]);
            marked[next->at[i]] = true;
        }
    }
}

// The positions in a body from `from` up to `to`.
typedef struct {
    int from, to;
} Stretch;

// The body symbols that can be all that is left of the body, or (unless `alone`) that can come to stand first in it.
static Stretch exposed_symbols(const IntVec *body, const bool *nullable, bool alone) {
    int solid = 0;
    while (solid < body->count && nullable[body->at[solid]])
        solid++;
    if (solid == body->count || !alone)
        return (Stretch){0, min_int(solid + 1, body->count)};
    for (int i = solid + 1; i < body->count; i++)
        if (!nullable[body->at[i]])
            return (Stretch){0, 0};
    return (Stretch){solid, solid + 1};
}

static ProductionId *find_recursion(Arena *arena, const Grammar *grammar, bool alone) {
    Arena *scratch = arena_like(arena);
    const bool *nullable = sets_deriving(scratch, grammar, false);
    Stretch *exposed = NEW_ARRAY(scratch, Stretch, grammar->production_count);
    Relation exposes = relation_new(scratch, grammar->symbols.count);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        exposed[p] = exposed_symbols(&production->body, nullable, alone);
        for (int i = exposed[p].from; i < exposed[p].to; i++)
            if (!grammar_is_terminal(grammar, production->body.at[i]))
                relation_add(&exposes, production->head, production->body.at[i]);
    }
    const int32_t *component = relation_components(&exposes).component;
    ProductionId *recursive = ints_filled(arena, grammar->symbols.count, NONE);
    for (ProductionId p = grammar->production_count - 1; p >= 0; p--) {
        const Production *production = grammar_production(grammar, p);
        for (int i = exposed[p].from; i < exposed[p].to; i++)
            if (component[production->body.at[i]] == component[production->head])
                recursive[production->head] = p;
    }
    arena_free(scratch);
    return recursive;
}

ProductionId *derive_left_recursive(Arena *arena, const Grammar *grammar) {
    return find_recursion(arena, grammar, false);
}

ProductionId *derive_cyclic(Arena *arena, const Grammar *grammar) {
    return find_recursion(arena, grammar, true);
}

static int32_t shortest_length(const Shortest *shortest, const IntVec *body) {
    int64_t length = 0;
    for (int i = 0; i < body->count; i++) {
        if (shortest->length[body->at[i]] == UNPRODUCTIVE)
            return UNPRODUCTIVE;
        length += shortest->length[body->at[i]];
    }
    return length < UNPRODUCTIVE ? (int32_t)length : UNPRODUCTIVE - 1;
}

// `shunned` is a terminal that may not be used, or NONE.
static Shortest shortest_without(Arena *arena, const Grammar *grammar, SymbolId shunned) {
    Shortest shortest = {ints_filled(arena, grammar->symbols.count, UNPRODUCTIVE),
                         ints_filled(arena, grammar->symbols.count, NONE)};
    for (SymbolId terminal = 0; terminal < grammar->terminal_count; terminal++)
        shortest.length[terminal] = terminal == shunned ? UNPRODUCTIVE : 1;
    // Grammars are mostly written from the top down or from the bottom up, so the sweeps alternate.
    for (bool changed = true, upwards = false; changed; upwards = !upwards) {
        changed = false;
        for (int i = 0; i < grammar->production_count; i++) {
            ProductionId p = upwards ? grammar->production_count - 1 - i : i;
            const Production *production = grammar_production(grammar, p);
            int32_t length = shortest_length(&shortest, &production->body);
            if (length < shortest.length[production->head]) {
                shortest.length[production->head] = length;
                shortest.production[production->head] = p;
                changed = true;
            }
        }
    }
    return shortest;
}

Shortest derive_shortest(Arena *arena, const Grammar *grammar) {
    return shortest_without(arena, grammar, NONE);
}

bool derive_append_shortest(Arena *arena, const Grammar *grammar, const Shortest *shortest, SymbolId symbol, int most,
                            IntVec *sentence) {
    if (shortest->length[symbol] > most)
        return false;
    IntVec pending = {0};
    for (SymbolId next = symbol; next != NONE; next = pending.count > 0 ? VEC_POP(&pending) : NONE) {
        if (grammar_is_terminal(grammar, next)) {
            VEC_PUSH(arena, sentence, next);
        } else if (shortest->length[next] > 0) {
            const IntVec *body = &grammar_production(grammar, shortest->production[next])->body;
            for (int i = body->count - 1; i >= 0; i--)
                VEC_PUSH(arena, &pending, body->at[i]);
        }
    }
    return true;
}

static bool improve_contexts(const Grammar *grammar, const Contexts *contexts, ProductionId id) {
    const Production *production = grammar_production(grammar, id);
    int32_t whole = shortest_length(&contexts->shortest, &production->body);
    if (whole == UNPRODUCTIVE || contexts->length[production->head] == UNPRODUCTIVE)
        return false;
    bool changed = false;
    for (int i = 1; i <= production_width(production); i++) {
        SymbolId symbol = production->occurrences.at[i].symbol;
        bool action = grammar_symbol(grammar, symbol)->kind == SYMBOL_ACTION;
        int64_t length =
            (int64_t)contexts->length[production->head] + whole - (action ? 0 : contexts->shortest.length[symbol]);
        length = length < UNPRODUCTIVE ? length : UNPRODUCTIVE - 1;
        if (length < contexts->length[symbol]) {
            contexts->length[symbol] = (int32_t)length;
            contexts->production[symbol] = id;
            contexts->occurrence[symbol] = i;
            changed = true;
        }
    }
    return changed;
}

Contexts derive_contexts(Arena *arena, const Grammar *grammar) {
    int count = grammar->symbols.count;
    Contexts contexts = {derive_shortest(arena, grammar), ints_filled(arena, count, UNPRODUCTIVE),
                         ints_filled(arena, count, NONE), ints_filled(arena, count, NONE)};
    contexts.length[grammar->added_start] = 0;
    for (bool changed = true; changed;) {
        changed = false;
        for (ProductionId p = 0; p < grammar->production_count; p++)
            changed |= improve_contexts(grammar, &contexts, p);
    }
    return contexts;
}

static void append_occurrences(Arena *arena, const Grammar *grammar, const Contexts *contexts, SymbolId inner,
                               bool before, IntVec *sentence) {
    const Production *production = grammar_production(grammar, contexts->production[inner]);
    int end = before ? contexts->occurrence[inner] : production->occurrences.count;
    for (int i = before ? 1 : contexts->occurrence[inner] + 1; i < end; i++)
        if (occurrence_symbol(grammar, production, i)->kind != SYMBOL_ACTION)
            derive_append_shortest(arena, grammar, &contexts->shortest, production->occurrences.at[i].symbol,
                                   UNPRODUCTIVE - 1, sentence);
}

bool derive_surround(Arena *arena, const Grammar *grammar, const Contexts *contexts, SymbolId symbol,
                     const IntVec *middle, int most, IntVec *sentence) {
    if (contexts->length[symbol] > most)
        return false;
    IntVec path = {0};
    for (; symbol != grammar->added_start; symbol = grammar_production(grammar, contexts->production[symbol])->head)
        VEC_PUSH(arena, &path, symbol);
    for (int i = path.count - 1; i >= 0; i--)
        append_occurrences(arena, grammar, contexts, path.at[i], true, sentence);
    for (int i = 0; i < middle->count; i++)
        VEC_PUSH(arena, sentence, middle->at[i]);
    for (int i = 0; i < path.count; i++)
        append_occurrences(arena, grammar, contexts, path.at[i], false, sentence);
    return true;
}

// When the start symbol is nullable, so is everything that its empty derivations pass through. The shortest production
// with a solid body that they can reach gives a sentence by itself, since all around it may vanish.
static ProductionId shortest_solid_production(Arena *arena, const Grammar *grammar, const Shortest *shortest) {
    ProductionId best = 0;
    int32_t least = UNPRODUCTIVE;
    bool *seen = NEW_ARRAY(arena, bool, grammar->symbols.count);
    IntVec pending = {0};
    VEC_PUSH(arena, &pending, 0);
    for (int next = 0; next < pending.count; next++) {
        const IntVec *body = &grammar_production(grammar, pending.at[next])->body;
        int32_t length = shortest_length(shortest, body);
        if (length > 0 && length < least) {
            least = length;
            best = pending.at[next];
        }
        for (int i = 0; length == 0 && i < body->count; i++) {
            const IntVec *productions = &grammar_symbol(grammar, body->at[i])->productions;
            for (int k = 0; !seen[body->at[i]] && k < productions->count; k++)
                VEC_PUSH(arena, &pending, productions->at[k]);
            seen[body->at[i]] = true;
        }
    }
    return best;
}

bool derive_sample(Arena *arena, const Grammar *grammar, IntVec *sentence) {
    Shortest shortest = shortest_without(arena, grammar, grammar->error_terminal); // no input spells that
    const IntVec *body = &grammar_production(grammar, shortest_solid_production(arena, grammar, &shortest))->body;
    for (int i = 0; i < body->count; i++)
        if (!derive_append_shortest(arena, grammar, &shortest, body->at[i], LONGEST_SAMPLE, sentence))
            return false;
    return true;
}
