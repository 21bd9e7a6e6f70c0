// For sentences of length n, a symbol is needed only up to n less the length of its shortest context.
#include "grammar/sentences.h"
#include "base/progress.h"

Sentences *sentences_new(Arena *arena, const Grammar *grammar, int most_steps) {
    Sentences *it = NEW(arena, Sentences);
    *it = (Sentences){
        arena,      grammar, derive_contexts(arena, grammar), NEW_ARRAY(arena, LanguageVec, grammar->symbols.count), 0,
        most_steps, 0};
    for (SymbolId terminal = 0; terminal < grammar->terminal_count; terminal++) {
        Language itself = {0};
        index_add(arena, &itself.strings, &terminal, sizeof terminal);
        VEC_PUSH(arena, &itself.trees, terminal != grammar->error_terminal);
        VEC_PUSH(arena, &it->of_symbol[terminal], (Language){0});
        VEC_PUSH(arena, &it->of_symbol[terminal], terminal == grammar->error_terminal ? (Language){0} : itself);
    }
    return it;
}

// One production's strings while they are put together, a body symbol at a time.
typedef struct {
    Sentences *sentences;
    const IntVec *body;
    int32_t *least; // the shortest length of the body from each position on
    SymbolId *string;
    int length;
    Language *into;
} Weave;

static void add_string(const Weave *it, int trees) {
    int32_t number = index_add(it->sentences->arena, &it->into->strings, it->string, sizeof(SymbolId) * it->length);
    progress_count(it->sentences->arena, "Listing sentences", it->sentences->strings_made++, "strings");
    if (number == it->into->trees.count)
        VEC_PUSH(it->sentences->arena, &it->into->trees, 0);
    it->into->trees.at[number] = min_int(it->into->trees.at[number] + trees, 2);
}

static void weave(const Weave *it, int position, int filled, int trees) {
    if (position == it->body->count) {
        if (filled == it->length)
            add_string(it, trees);
        return;
    }
    const LanguageVec *languages = &it->sentences->of_symbol[it->body->at[position]];
    int most = it->length - filled - it->least[position + 1];
    for (int length = position + 1 == it->body->count ? most : 0; length <= most && length < languages->count;
         length++) {
        const Language *language = &languages->at[length];
        for (int i = 0; i < language->trees.count && --it->sentences->steps_left >= 0; i++) {
            memcpy(it->string + filled, language->strings.keys.at[i].bytes, sizeof(SymbolId) * length);
            weave(it, position + 1, filled + length, min_int(trees * language->trees.at[i], 2));
        }
    }
}

static int weight_of(const Language *language) {
    int weight = 0;
    for (int i = 0; i < language->trees.count; i++)
        weight += language->trees.at[i];
    return weight;
}

// Works out the symbol's longest language anew, and says whether it has grown.
static bool refresh(Sentences *it, SymbolId symbol) {
    enum { LONGEST_BODY = 1000 };
    Language *old = &VEC_LAST(&it->of_symbol[symbol]), fresh = {0};
    const IntVec *productions = &grammar_symbol(it->grammar, symbol)->productions;
    int32_t least[LONGEST_BODY + 1];
    Weave woven = {.sentences = it, .least = least, .length = it->of_symbol[symbol].count - 1, .into = &fresh};
    woven.string = NEW_ARRAY(it->arena, SymbolId, woven.length);
    for (int i = 0; i < productions->count; i++, it->steps_left--) {
        woven.body = &grammar_production(it->grammar, productions->at[i])->body;
        if (woven.body->count > LONGEST_BODY) {
            it->steps_left = -1;
            break;
        }
        least[woven.body->count] = 0;
        for (int k = woven.body->count - 1; k >= 0; k--)
            least[k] = least[k + 1] + min_int(it->contexts.shortest.length[woven.body->at[k]], woven.length + 1);
        if (least[0] <= woven.length)
            weave(&woven, 0, 0, 1);
    }
    bool grew = weight_of(&fresh) > weight_of(old);
    *old = fresh;
    return grew;
}

const Language *sentences_next(Sentences *it) {
    const Grammar *grammar = it->grammar;
    EACH_NONTERMINAL (symbol, grammar)
        if (it->contexts.length[symbol] <= it->length || symbol == grammar->start)
            VEC_PUSH(it->arena, &it->of_symbol[symbol], (Language){0});
    for (bool grew = true; grew && it->steps_left >= 0;) {
        grew = false;
        for (SymbolId symbol = grammar->added_start - 1; symbol >= grammar->terminal_count; symbol--)
            grew |= it->of_symbol[symbol].count > 0 && refresh(it, symbol);
    }
    it->length++;
    return it->steps_left >= 0 ? &VEC_LAST(&it->of_symbol[grammar->start]) : NULL;
}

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

SentenceVec sentences_covering(Arena *arena, const Grammar *grammar, int longest, int most_steps) {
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

int sentences_longest(Arena *arena, const Grammar *grammar, int most) {
    Contexts contexts = derive_contexts(arena, grammar);
    int32_t *longest = ints_filled(arena, grammar->symbols.count, NONE);
    for (SymbolId terminal = 0; terminal < grammar->terminal_count; terminal++)
        longest[terminal] = 1;
    for (bool grew = true; grew;) {
        grew = false;
        for (ProductionId p = grammar->production_count - 1; p > 0; p--) {
            const Production *production = grammar_production(grammar, p);
            int length = contexts.length[production->head] == UNPRODUCTIVE ? NONE : 0;
            for (int i = 0; i < production->body.count && length != NONE; i++)
                length = longest[production->body.at[i]] == NONE
                             ? NONE
                             : min_int(length + longest[production->body.at[i]], most + 1);
            if (length > most)
                return NONE;
            grew |= length > longest[production->head];
            longest[production->head] = max_int(length, longest[production->head]);
        }
    }
    return max_int(longest[grammar->start], 0);
}

int sentence_compare(const Grammar *grammar, const IntVec *a, const Grammar *other_grammar, const IntVec *b) {
    for (int i = 0; i < a->count && i < b->count; i++) {
        int order = strcmp(grammar_symbol(grammar, a->at[i])->name, grammar_symbol(other_grammar, b->at[i])->name);
        if (order != 0)
            return order;
    }
    return a->count - b->count;
}
