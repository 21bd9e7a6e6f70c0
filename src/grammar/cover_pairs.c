#include "grammar/cover.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Contexts contexts;
    int longest, steps_left;
    SentenceVec sentences;
} Cover;

// Appends the shortest string of the body, in which the symbol at `position` is expanded by `inner`.
static bool append_body(Cover *it, ProductionId outer, int position, ProductionId inner, IntVec *string) {
    const IntVec *body = &grammar_production(it->grammar, outer)->body;
    for (int i = 0; i < body->count; i++, it->steps_left--)
        if (i == position ? !append_body(it, inner, NONE, NONE, string)
                          : !derive_append_shortest(it->arena, it->grammar, &it->contexts.shortest, body->at[i],
                                                    it->longest - string->count, string))
            return false;
    return true;
}

static void cover(Cover *it, ProductionId outer, int position, ProductionId inner) {
    IntVec middle = {0}, sentence = {0};
    if (--it->steps_left > 0 && append_body(it, outer, position, inner, &middle) &&
        derive_surround(it->arena, it->grammar, &it->contexts, grammar_production(it->grammar, outer)->head, &middle,
                        it->longest - middle.count, &sentence) &&
        ints_find(&sentence, it->grammar->error_terminal) == NONE)
        VEC_PUSH(it->arena, &it->sentences, sentence);
    it->steps_left -= sentence.count;
}

SentenceVec cover_pairs(Arena *arena, const Grammar *grammar, int longest, int most_steps) {
    Cover it = {arena, grammar, derive_contexts(arena, grammar), longest, most_steps, {0}};
    for (ProductionId p = 1; p < grammar->production_count; p++)
        cover(&it, p, NONE, NONE);
    for (ProductionId p = 1; p < grammar->production_count; p++) {
        const IntVec *body = &grammar_production(grammar, p)->body;
        for (int i = 0; i < body->count; i++) {
            const IntVec *inner = &grammar_symbol(grammar, body->at[i])->productions;
            for (int k = 0; k < inner->count && it.steps_left > 0; k++)
                cover(&it, p, i, inner->at[k]);
        }
    }
    return it.sentences;
}
