#include "grammar/sets.h"

#include "base/relation.h"

// Each production counts its body symbols that are not yet known to qualify. When none is left, its head qualifies.
bool *sets_deriving(Arena *arena, const Grammar *grammar, bool or_terminals) {
    bool *derives = NEW_ARRAY(arena, bool, grammar->symbols.count);
    int32_t *missing = NEW_ARRAY(arena, int32_t, grammar->production_count);
    IntVec *uses = NEW_ARRAY(arena, IntVec, grammar->symbols.count);
    IntVec found = {0};
    for (SymbolId terminal = 0; or_terminals && terminal < grammar->terminal_count; terminal++)
        VEC_PUSH(arena, &found, terminal);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        missing[p] = production->body.count;
        for (int i = 0; i < production->body.count; i++)
            VEC_PUSH(arena, &uses[production->body.at[i]], p);
        if (missing[p] == 0)
            VEC_PUSH(arena, &found, production->head);
    }
    while (found.count > 0) {
        SymbolId symbol = VEC_POP(&found);
        for (int i = 0; !derives[symbol] && i < uses[symbol].count; i++)
            if (--missing[uses[symbol].at[i]] == 0)
                VEC_PUSH(arena, &found, grammar_production(grammar, uses[symbol].at[i])->head);
        derives[symbol] = true;
    }
    return derives;
}

bool sets_first_of(const Sets *sets, const IntVec *symbols, int from, Bitset into) {
    for (int i = from; i < symbols->count; i++) {
        bitset_union(into, sets->first[symbols->at[i]]);
        if (!sets->nullable[symbols->at[i]])
            return false;
    }
    return true;
}

// FIRST(a) = {a}. For A → α X β with α nullable, FIRST(A) includes FIRST(X).
static void compute_first(Arena *scratch, const Grammar *grammar, const Sets *sets) {
    Relation includes = relation_new(scratch, grammar->symbols.count);
    for (SymbolId terminal = 0; terminal < grammar->terminal_count; terminal++)
        bitset_add(sets->first[terminal], terminal);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        for (int i = 0; i < production->body.count && (i == 0 || sets->nullable[production->body.at[i - 1]]); i++)
            relation_add(&includes, production->head, production->body.at[i]);
    }
    relation_propagate(&includes, sets->first);
}

// $ follows the start symbol. For A → α B β, FOLLOW(B) includes FIRST(β), and FOLLOW(A) too if β is nullable.
static void compute_follow(Arena *scratch, const Grammar *grammar, const Sets *sets) {
    Relation includes = relation_new(scratch, grammar->symbols.count);
    bitset_add(sets->follow[grammar->added_start], grammar_end(grammar));
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        for (int i = 0; i < production->body.count; i++) {
            SymbolId symbol = production->body.at[i];
            if (!grammar_is_terminal(grammar, symbol) &&
                sets_first_of(sets, &production->body, i + 1, sets->follow[symbol]))
                relation_add(&includes, symbol, production->head);
        }
    }
    relation_propagate(&includes, sets->follow);
}

const Sets *sets_compute(Arena *arena, const Grammar *grammar) {
    Arena *scratch = arena_like(arena);
    Sets *sets = NEW(arena, Sets);
    sets->nullable = arena_copy(arena, sets_deriving(scratch, grammar, false), sizeof(bool) * grammar->symbols.count);
    sets->first = bitset_array(arena, grammar->symbols.count, grammar->terminal_count);
    sets->follow = bitset_array(arena, grammar->symbols.count, grammar->terminal_count);
    compute_first(scratch, grammar, sets);
    compute_follow(scratch, grammar, sets);
    arena_free(scratch);
    return sets;
}
