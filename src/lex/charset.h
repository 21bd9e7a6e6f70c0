// Sets of characters, as sorted ranges that neither overlap nor touch.
#ifndef LEX_CHARSET_H
#define LEX_CHARSET_H

#include "base/text.h"

typedef struct {
    Rune first, last;
} Range;

typedef VEC(Range) Charset;

void charset_add(Arena *arena, Charset *set, Rune first, Rune last);
void charset_add_all(Arena *arena, Charset *set, const Charset *more);
Charset charset_complement(Arena *arena, const Charset *set);
Charset charset_minus(Arena *arena, const Charset *set, const Charset *taken);
bool charset_has(const Charset *set, Rune rune);

// The letters of every script, and the underscore.
Charset charset_letters(Arena *arena);

// As short as it can be written: "a", "0-9", "letter except i", "any except \n".
const char *charset_show(Arena *arena, const Charset *set, const Charset *letters);

// One character, with blanks made visible.
const char *charset_show_rune(Arena *arena, Rune rune);

#endif
