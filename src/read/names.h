// The shapes of names, and the numbers that tell a symbol's occurrences apart.
#ifndef READ_NAMES_H
#define READ_NAMES_H

#include "base/text.h"

// Past spaces and tabs.
static inline const char *past_spaces(const char *at) {
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

// Each gives the end of what starts at `at`, or NULL where there is none.
const char *word_end(const char *at); // letters, digits and underscores
const char *name_end(const char *at); // a word with its primes and subscripts

// The first byte of every arrow beyond ASCII.
#define ARROW_LEAD "\xE2"

// Moves `*at` past a ↓ or a ↑ if one stands there.
static inline bool take_binding_arrow(const char **at) {
    return **at == *ARROW_LEAD && (string_take(at, "↓") || string_take(at, "↑"));
}

// Whether it may trail a name: a prime, a digit, a subscript or an underscore.
bool rune_is_mark(Rune rune);

// E1, E_1, E₁ and E1' are the bases E, E, E and E' with the suffix 1. Other names have the suffix NONE.
typedef struct {
    const char *base;
    int suffix;
} Numbered;

Numbered name_split(Arena *arena, const char *name);

// Whether the name has a suffix. If so, `key` is set to what E1, E_1 and E₁ have in common with no other name.
bool name_key(Text *key, const char *name);

#endif
