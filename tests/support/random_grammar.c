#include "support/random_grammar.h"

#include <ctype.h>

static const char HEADS[] = "SABC";

int random_below(Random *random, int bound) {
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return (int)((random->state >> 33) % (uint64_t)bound);
}

static bool is_reduced(const LetterGrammar *grammar) {
    bool productive[128] = {false}, reached[128] = {['S'] = true}, fine = true;
    for (int pass = 0; pass <= COUNT_OF(HEADS); pass++) {
        fine = true;
        for (int i = 0; i < grammar->count; i++) {
            const LetterProduction *production = &grammar->at[i];
            bool derives = true;
            for (const char *at = production->body; *at; at++) {
                derives &= islower(*at) || productive[(int)*at];
                reached[(int)*at] |= reached[(int)production->head];
            }
            productive[(int)production->head] |= derives;
            fine &= derives && reached[(int)production->head];
            for (int k = 0; k < i; k++)
                fine &= grammar->at[k].head != production->head || !string_is(grammar->at[k].body, production->body);
        }
    }
    return fine;
}

static LetterGrammar any_grammar(Random *random, bool predictive) {
    LetterGrammar grammar = {0};
    int heads = 1 + random_below(random, 4);
    for (int head = 0; head < heads; head++) {
        for (int alternative = random_below(random, 3); alternative >= 0; alternative--) {
            LetterProduction production = {.head = HEADS[head]};
            for (int i = random_below(random, 5) - 1; i >= 0; i--)
                production.body[i] = (char)(random_below(random, 2) ? HEADS[random_below(random, heads)]
                                                                    : 'a' + random_below(random, 3));
            if (predictive && production.body[0] && random_below(random, 5) > 0)
                production.body[0] = (char)('a' + alternative);
            VEC_PUSH(test_arena(), &grammar, production);
        }
    }
    return grammar;
}

LetterGrammar random_grammar(Random *random, bool reduced) {
    LetterGrammar grammar = any_grammar(random, false);
    while (reduced && !is_reduced(&grammar))
        grammar = any_grammar(random, false);
    return grammar;
}

LetterGrammar random_predictive_grammar(Random *random) {
    LetterGrammar grammar = any_grammar(random, true);
    while (grammar.count < 3 || !is_reduced(&grammar))
        grammar = any_grammar(random, true);
    return grammar;
}

// A term over some of what is known left of `position`.
static const char *random_term(const LetterProduction *production, int position, RandomRules rules, Random *random) {
    Text term = text_new(test_arena());
    text_format(&term, "f%d(%s", random_below(random, 9), random_below(random, 6) == 0 ? "newtemp()" : "0");
    if (rules == RULES_L && random_below(random, 3) > 0)
        text_format(&term, ", %c.i", production->head);
    for (int i = 0; i < position; i++)
        if (random_below(random, 3) > 0)
            text_format(&term, ", %c%d.%s", production->body[i], i + 1, islower(production->body[i]) ? "text" : "s");
    text_add(&term, ")");
    return term.at;
}

static void write_production(Text *text, const LetterProduction *production, RandomRules rules, Random *random) {
    int length = (int)strlen(production->body);
    const char *ending = "", *body = "";
    for (int i = 0; i < length; i++) {
        char symbol = production->body[i];
        if (rules == RULES_L && i > 0 && random_below(random, 6) == 0)
            body = FORMAT("%s { print(%s) }", body, random_term(production, i, rules, random));
        if (rules == RULES_L && i > 0 && random_below(random, 8) == 0)
            body = FORMAT("%s @x%c", body, 'k' + random_below(random, 9));
        if (rules == RULES_L && isupper(symbol))
            ending = FORMAT("%s%c%d.i = %s; ", ending, symbol, i + 1,
                            random_below(random, 2) ? FORMAT("%c.i", production->head)
                                                    : random_term(production, i, rules, random));
        body = rules == RULES_NONE ? FORMAT("%s %c", body, symbol) : FORMAT("%s %c%d", body, symbol, i + 1);
    }
    text_format(text, "%c ->%s", production->head, length > 0 ? body : " ε");
    // A terminal's number is a suffix only where a rule reads it.
    for (int i = 0; rules != RULES_NONE && i < length; i++)
        if (islower(production->body[i]))
            ending = FORMAT("%sv%d = %c%d.text; ", ending, i, production->body[i], i + 1);
    if (rules != RULES_NONE)
        text_format(text, " { %s%c.s = %s; print(%c.s) }", ending, production->head,
                    random_term(production, length, rules, random), production->head);
    text_add(text, "\n");
}

const char *grammar_text(const LetterGrammar *grammar, RandomRules rules, Random *random) {
    Text text = text_new(test_arena());
    text_format(&text, "%%start S\n%%spaced\n%s", rules == RULES_L ? "%init i = top\n" : "");
    for (int i = 0; i < grammar->count; i++)
        write_production(&text, &grammar->at[i], rules, random);
    return text.at;
}

// Nonterminals are numbers from FIRST_NONTERMINAL on; anything less is a letter.
enum { FIRST_NONTERMINAL = 128 };

typedef struct {
    int head;
    IntVec body;
} Rule;

typedef VEC(Rule) Rules;

static Index concatenations(Arena *arena, const Index *left, const Index *right, int most) {
    Index joined = {0};
    char both[32];
    for (int i = 0; i < left->keys.count; i++) {
        for (int k = 0; k < right->keys.count; k++) {
            size_t first = left->keys.at[i].size, second = right->keys.at[k].size;
            if (first + second > (size_t)most)
                continue;
            memcpy(both, left->keys.at[i].bytes, first);
            memcpy(both + first, right->keys.at[k].bytes, second);
            index_add(arena, &joined, both, first + second);
        }
    }
    return joined;
}

// The least solution of the equations that the rules are, cut off at a length.
static Index solve(const Rules *rules, int symbol_count, int start, int most) {
    Arena *scratch = arena_like(test_arena());
    Index *languages = NEW_ARRAY(scratch, Index, symbol_count), sentences = {0};
    for (int letter = 1; letter < FIRST_NONTERMINAL; letter++)
        index_add(scratch, &languages[letter], &(char){(char)letter}, 1);
    for (bool grew = true; grew;) {
        grew = false;
        for (int i = 0; i < rules->count; i++) {
            Index strings = {0}, *language = &languages[rules->at[i].head];
            index_add_name(scratch, &strings, "");
            for (int k = 0; k < rules->at[i].body.count; k++)
                strings = concatenations(scratch, &strings, &languages[rules->at[i].body.at[k]], most);
            for (int k = 0, before = language->keys.count; k < strings.keys.count; k++)
                grew |= index_add_name(scratch, language, index_name(&strings, k)) >= before;
        }
    }
    for (int i = 0; i < languages[start].keys.count; i++)
        index_add_name(test_arena(), &sentences, index_name(&languages[start], i));
    arena_free(scratch);
    return sentences;
}

static int number_of(char letter) {
    return isupper(letter) ? FIRST_NONTERMINAL + (int)(strchr(HEADS, letter) - HEADS) : letter;
}

Index sentences_up_to(const LetterGrammar *grammar, int most) {
    Rules rules = {0};
    for (int i = 0; i < grammar->count; i++) {
        Rule rule = {.head = number_of(grammar->at[i].head)};
        for (const char *at = grammar->at[i].body; *at; at++)
            VEC_PUSH(test_arena(), &rule.body, number_of(*at));
        VEC_PUSH(test_arena(), &rules, rule);
    }
    return solve(&rules, FIRST_NONTERMINAL + COUNT_OF(HEADS), number_of('S'), most);
}

Index lesson_sentences(const Lesson *lesson, int most) {
    const Grammar *grammar = lesson->grammar;
    Rules rules = {0};
    for (ProductionId id = 1; id < grammar->production_count; id++) {
        const Production *production = grammar_production(grammar, id);
        Rule rule = {.head = FIRST_NONTERMINAL + production->head};
        for (int i = 0; i < production->body.count; i++) {
            SymbolId symbol = production->body.at[i];
            VEC_PUSH(test_arena(), &rule.body,
                     grammar_is_terminal(grammar, symbol) ? grammar_symbol(grammar, symbol)->name[0]
                                                          : FIRST_NONTERMINAL + symbol);
        }
        VEC_PUSH(test_arena(), &rules, rule);
    }
    return solve(&rules, FIRST_NONTERMINAL + grammar->symbols.count, FIRST_NONTERMINAL + grammar->start, most);
}

StringVec all_strings(int most) {
    StringVec strings = {0};
    VEC_PUSH(test_arena(), &strings, "");
    for (int i = 0; (int)strlen(strings.at[i]) < most; i++)
        for (int letter = 'a'; letter <= 'c'; letter++)
            VEC_PUSH(test_arena(), &strings, FORMAT("%s%c", strings.at[i], letter));
    return strings;
}

const char *random_pattern(Random *random, int depth) {
    if (depth == 0)
        return (const char *[]){"a", "b", "c", "[ab]", "[^a]"}[random_below(random, 5)];
    const char *left = random_pattern(random, depth - 1), *right = random_pattern(random, random_below(random, depth));
    switch (random_below(random, 4)) {
    case 0: return FORMAT("(%s|%s)", left, right);
    case 1: return FORMAT("(%s)%s", left, (const char *[]){"*", "+", "?", "{1,2}"}[random_below(random, 4)]);
    default: return FORMAT("%s%s", left, right);
    }
}

enum { LONGEST = 8 };

typedef int TreeCounts[128][LONGEST + 1][LONGEST + 1];

static int count_ways(TreeCounts trees, const char *body, int from, int to) {
    int ways = !*body && from == to;
    for (int middle = from; *body && middle <= to; middle++)
        if (trees[(int)*body][from][middle])
            ways += trees[(int)*body][from][middle] * count_ways(trees, body + 1, middle, to);
    return min_int(ways, 2);
}

int count_trees(const LetterGrammar *grammar, const char *string) {
    TreeCounts trees = {{{0}}};
    int length = (int)strlen(string);
    for (int i = 0; i < length; i++)
        trees[(int)string[i]][i][i + 1] = 1;
    for (bool grown = true; grown;) {
        grown = false;
        for (const char *head = "SABC"; *head; head++) {
            for (int span = 0; span < (length + 1) * (length + 1); span++) {
                int from = span / (length + 1), to = span % (length + 1), count = 0;
                for (int p = 0; from <= to && p < grammar->count; p++)
                    count += grammar->at[p].head == *head ? count_ways(trees, grammar->at[p].body, from, to) : 0;
                grown |= min_int(count, 2) != trees[(int)*head][from][to];
                trees[(int)*head][from][to] = min_int(count, 2);
            }
        }
    }
    return trees['S'][0][length];
}
