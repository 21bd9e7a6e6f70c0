#include "grammar/cover.h"

enum { LONGEST = 60 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Contexts contexts;
    bool *used;     // by production
    bool *expanded; // by symbol: whether the productions of its shortest string are marked as used
} Cover;

// False if there is none to offer.
static bool shortest_with(const Cover *it, ProductionId id, IntVec *sentence) {
    const Production *production = grammar_production(it->grammar, id);
    IntVec middle = {0};
    for (int i = 0; i < production->body.count; i++)
        if (!derive_append_shortest(it->arena, it->grammar, &it->contexts.shortest, production->body.at[i], LONGEST,
                                    &middle))
            return false;
    return derive_surround(it->arena, it->grammar, &it->contexts, production->head, &middle, LONGEST, sentence) &&
           sentence->count <= LONGEST && ints_find(sentence, it->grammar->error_terminal) == NONE;
}

// Marks the production, and lists the symbols of its body but for one `except`.
static void use(const Cover *it, ProductionId id, SymbolId except, IntVec *pending) {
    const IntVec *body = &grammar_production(it->grammar, id)->body;
    it->used[id] = true;
    for (int i = 0, skipped = ints_find(body, except); i < body->count; i++)
        if (i != skipped && !grammar_is_terminal(it->grammar, body->at[i]))
            VEC_PUSH(it->arena, pending, body->at[i]);
}

// Marks all that the shortest sentence with this production uses.
static void use_sentence(const Cover *it, ProductionId id) {
    IntVec pending = {0};
    use(it, id, NONE, &pending);
    for (SymbolId symbol = grammar_production(it->grammar, id)->head; symbol != it->grammar->added_start;
         symbol = grammar_production(it->grammar, it->contexts.production[symbol])->head)
        use(it, it->contexts.production[symbol], symbol, &pending);
    while (pending.count > 0) {
        SymbolId symbol = VEC_POP(&pending);
        if (!it->expanded[symbol])
            use(it, it->contexts.shortest.production[symbol], NONE, &pending);
        it->expanded[symbol] = true;
    }
}

// The longest are taken first, since they use other productions on the way.
SentenceVec cover_productions(Arena *arena, const Grammar *grammar) {
    Cover it = {arena, grammar, derive_contexts(arena, grammar), NEW_ARRAY(arena, bool, grammar->production_count),
                NEW_ARRAY(arena, bool, grammar->symbols.count)};
    IntVec *sentences = NEW_ARRAY(arena, IntVec, grammar->production_count), taken = {0};
    for (ProductionId id = 1; id < grammar->production_count; id++)
        if (!shortest_with(&it, id, &sentences[id]))
            sentences[id].count = NONE;
    for (int length = LONGEST; length >= 0; length--) {
        for (ProductionId id = grammar->production_count - 1; id > 0; id--) {
            if (sentences[id].count == length && !it.used[id]) {
                use_sentence(&it, id);
                VEC_PUSH(arena, &taken, id);
            }
        }
    }
    SentenceVec cover = {0};
    for (int i = taken.count - 1; i >= 0; i--)
        VEC_PUSH(arena, &cover, sentences[taken.at[i]]);
    return cover;
}
