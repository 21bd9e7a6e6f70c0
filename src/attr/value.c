#include "attr/value.h"

#include "base/plain.h"
#include "grammar/rule.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_NUMBER = 400, MOST_DIGITS = 17 };

// Full-width digits are digits too. Any other character past ASCII becomes one that no number has.
static size_t copy_plainly(char *text, const char *bytes, size_t length) {
    size_t size = 0;
    for (const char *at = bytes; at < bytes + length;) {
        Rune rune;
        at += rune_decode(at, &rune);
        rune = rune_plain(rune);
        text[size++] = (char)(rune > 0 && rune < 0x80 ? rune : '?');
    }
    text[size] = '\0';
    return size;
}

// The usual number: a few plain digits, which cannot overflow.
static bool read_short_integer(const char *bytes, size_t length, int64_t *integer) {
    size_t i = 0;
    for (*integer = 0; i < length && i < MOST_DIGITS && rune_is_digit(bytes[i]); i++)
        *integer = *integer * 10 + (bytes[i] - '0');
    return i == length && length > 0;
}

Value value_of_lexeme(Arena *arena, const char *bytes, size_t length) {
    int64_t small;
    if (read_short_integer(bytes, length, &small))
        return value_integer(small);
    char text[LONGEST_NUMBER + 1], *end;
    if (length > 0 && length <= LONGEST_NUMBER) {
        size_t size = copy_plainly(text, bytes, length);
        errno = 0;
        long long integer = strtoll(text, &end, 10);
        bool whole = *end == '\0';
        if (whole && errno == 0 && !rune_is_blank(text[0]))
            return value_integer(integer);
        double real = !whole && strspn(text, "0123456789+-.eE") == size ? strtod(text, &end) : NAN;
        if (isfinite(real) && *end == '\0')
            return value_real(real);
    }
    return value_text(rope_of_bytes(arena, bytes, length));
}

static const char *real_string(Arena *arena, double real) {
    char text[64];
    int digits = 0;
    do
        snprintf(text, sizeof text, "%.*e", digits++, real);
    while (digits < MOST_DIGITS && strtod(text, NULL) != real);
    int exponent = (int)strtol(strchr(text, 'e') + 1, NULL, 10);
    if (real == 0 || (exponent >= -7 && exponent < MOST_DIGITS))
        return string_format(arena, "%.*f", max_int(digits - 1 - exponent, 0), real == 0 ? 0 : real);
    return arena_string(arena, text, strlen(text));
}

static const Rope *integer_rope(Arena *arena, int64_t integer) {
    char text[24];
    int length = snprintf(text, sizeof text, "%" PRId64, integer);
    return rope_of_bytes(arena, arena_string(arena, text, length), length);
}

const Rope *value_rope(Arena *arena, Value value) {
    switch (value.kind) {
    case VALUE_NIL: return rope_of(arena, value.unknown ? UNKNOWN_VALUE : "nil");
    case VALUE_BOOLEAN: return rope_of(arena, value.boolean ? "true" : "false");
    case VALUE_INTEGER: return integer_rope(arena, value.integer);
    case VALUE_REAL: return rope_of(arena, real_string(arena, value.real));
    default: return value.rope;
    }
}

const char *value_string(Arena *arena, Value value) {
    return rope_string(arena, value_rope(arena, value));
}

const char *value_brief(Arena *arena, Value value, int columns) {
    Text text = text_new(arena);
    for (const char *at = rope_start(arena, value_rope(arena, value), columns); *at; at++) {
        if (*at == '\n' && value.kind == VALUE_CODE)
            text_add(&text, text.length > 0 && at[-1] == ':' ? " " : "; ");
        else
            text_add_bytes(&text, at, 1);
    }
    return text.length > 0 ? string_shortened(arena, text.at, columns) : "''";
}
