// Seeded random grammars, and their languages found by brute force, which shares nothing with the parsers.
#ifndef TESTS_RANDOM_GRAMMAR_H
#define TESTS_RANDOM_GRAMMAR_H

#include "support/support.h"

typedef struct {
    uint64_t state;
} Random;

// From 0 to `bound` - 1.
int random_below(Random *random, int bound);

// Nonterminals are the letters S, A, B, C, and terminals a, b, c.
typedef struct {
    char head;
    char body[6];
} LetterProduction;

typedef VEC(LetterProduction) LetterGrammar;

// With `reduced`, every symbol is reachable and productive, and no production stands twice.
LetterGrammar random_grammar(Random *random, bool reduced);

// One in which the alternatives of a nonterminal mostly begin with different terminals, so that it is often LL(1).
LetterGrammar random_predictive_grammar(Random *random);

typedef enum { RULES_NONE, RULES_S, RULES_L } RandomRules;

// In the program's notation. The rules build terms and print, so that any change of value or order shows.
const char *grammar_text(const LetterGrammar *grammar, RandomRules rules, Random *random);

// The sentences of up to `most` letters, as the keys of an index.
Index sentences_up_to(const LetterGrammar *grammar, int most);

// The same for a loaded grammar whose terminals are single letters.
Index lesson_sentences(const Lesson *lesson, int most);

// How many trees the string has: 0, 1, or 2 for several.
int count_trees(const LetterGrammar *grammar, const char *string);

// A pattern over a, b, c that POSIX and Lex read alike.
const char *random_pattern(Random *random, int depth);

// Every string over a, b, c of up to `most` letters.
StringVec all_strings(int most);

#endif
