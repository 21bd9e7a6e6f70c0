// Lists a grammar's sentences by rising length, and tells which of them have more than one tree.
#ifndef GRAMMAR_SENTENCES_H
#define GRAMMAR_SENTENCES_H

#include "base/index.h"
#include "grammar/derive.h"

// The strings of one length that one symbol derives. Each key is an array of terminals.
typedef struct {
    Index strings;
    IntVec trees; // for each, 1, or 2 for several
} Language;

typedef VEC(Language) LanguageVec;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Contexts contexts;
    LanguageVec *of_symbol; // by length
    int length;             // of the sentences that come next
    int64_t steps_left;
    int64_t strings_made;
} Sentences;

Sentences *sentences_new(Arena *arena, const Grammar *grammar, int most_steps);

// All the sentences of the next length, from 0 on. NULL once the steps have run out.
const Language *sentences_next(Sentences *sentences);

static inline IntVec language_string(const Language *language, int index) {
    const IndexKey *key = &language->strings.keys.at[index];
    return (IntVec){(int32_t *)key->bytes, (int)(key->size / sizeof(SymbolId)), 0};
}

// The length of the longest sentence, or NONE if there are some longer than `most`.
int sentences_longest(Arena *arena, const Grammar *grammar, int most);

// By the code points of the terminals' names.
int sentence_compare(const Grammar *grammar, const IntVec *a, const Grammar *other_grammar, const IntVec *b);

#endif
