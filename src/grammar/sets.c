#include "grammar/sets.h"

#include "base/relation.h"

// The productions in whose bodies each nonterminal stands, once for each time: a linked list for each.
typedef struct {
    ProductionId production;
    int32_t next;
} Use;

typedef struct {
    int32_t *latest; // by symbol
    VEC(Use) all;
} Uses;

// Lists the production under each nonterminal of its body, and gives their number.
static int add_uses(Arena *arena, const Grammar *grammar, ProductionId id, Uses *uses) {
    const IntVec *body = &grammar_production(grammar, id)->body;
    int before = uses->all.count;
    for (int i = 0; i < body->count; i++) {
        if (!grammar_is_terminal(grammar, body->at[i])) {
            VEC_PUSH(arena, &uses->all, (Use){id, uses->latest[body->at[i]]});
            uses->latest[body->at[i]] = uses->all.count - 1;
        }
    }
    return uses->all.count - before;
}

// Each production counts its body symbols that are not yet known to qualify. When none is left, its head qualifies.
bool *sets_deriving(Arena *arena, const Grammar *grammar, bool or_terminals) {
    bool *derives = NEW_ARRAY(arena, bool, grammar->symbols.count);
    Arena *scratch = arena_like(arena);
    int32_t *missing = NEW_ARRAY(scratch, int32_t, grammar->production_count);
    Uses uses = {.latest = ints_filled(scratch, grammar->symbols.count, NONE)};
    IntVec found = {0};
    memset(derives, or_terminals, grammar->terminal_count);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        int nonterminals = add_uses(scratch, grammar, p, &uses);
        missing[p] = or_terminals ? nonterminals : grammar_production(grammar, p)->body.count;
        if (missing[p] == 0)
            VEC_PUSH(scratch, &found, grammar_production(grammar, p)->head);
    }
    while (found.count > 0) {
        SymbolId symbol = VEC_POP(&found);
        for (int32_t use = uses.latest[symbol]; !derives[symbol] && use != NONE; use = uses.all.at[use].next)
            if (--missing[uses.all.at[use].production] == 0)
                VEC_PUSH(scratch, &found, grammar_production(grammar, uses.all.at[use].production)->head);
        derives[symbol] = true;
    }
    arena_free(scratch);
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

bool sets_put_before(const Sets *sets, SymbolId symbol, Bitset first) {
    if (!sets->nullable[symbol])
        bitset_clear(first);
    bitset_union(first, sets->first[symbol]);
    return sets->nullable[symbol];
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
// Each body is read from the right, so that FIRST(β) grows by one symbol at a time.
static void compute_follow(Arena *scratch, const Grammar *grammar, const Sets *sets) {
    Relation includes = relation_new(scratch, grammar->symbols.count);
    Bitset first_of_rest = bitset_new(scratch, grammar->terminal_count);
    bitset_add(sets->follow[grammar->added_start], grammar_end(grammar));
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        bool rest_is_nullable = true;
        bitset_clear(first_of_rest);
        for (int i = production->body.count - 1; i >= 0; i--) {
            SymbolId symbol = production->body.at[i];
            if (!grammar_is_terminal(grammar, symbol)) {
                bitset_union(sets->follow[symbol], first_of_rest);
                if (rest_is_nullable)
                    relation_add(&includes, symbol, production->head);
            }
            rest_is_nullable &= sets_put_before(sets, symbol, first_of_rest);
        }
    }
    relation_propagate(&includes, sets->follow);
}

const Sets *sets_compute(Arena *arena, const Grammar *grammar) {
    Arena *scratch = arena_like(arena);
    Sets *sets = NEW(arena, Sets);
    sets->nullable = sets_deriving(arena, grammar, false);
    sets->first = bitset_array(arena, grammar->symbols.count, grammar->terminal_count);
    sets->follow = bitset_array(arena, grammar->symbols.count, grammar->terminal_count);
    compute_first(scratch, grammar, sets);
    compute_follow(scratch, grammar, sets);
    arena_free(scratch);
    return sets;
}
