#include "lex/pattern.h"

Pattern *pattern_new(Arena *arena, PatternKind kind) {
    Pattern *pattern = NEW(arena, Pattern);
    pattern->kind = kind;
    pattern->size = 1;
    return pattern;
}

Pattern *pattern_add(Arena *arena, Pattern *whole, const Pattern *part) {
    VEC_PUSH(arena, &whole->parts, part);
    whole->depth = max_int(whole->depth, part->depth + 1);
    whole->size = min_int(whole->size + part->size, INT32_MAX / 2);
    return whole;
}

Pattern *pattern_around(Arena *arena, PatternKind kind, const Pattern *part) {
    return pattern_add(arena, pattern_new(arena, kind), part);
}

Pattern *pattern_of_set(Arena *arena, Charset set) {
    Pattern *pattern = pattern_new(arena, PATTERN_SET);
    pattern->set = set;
    return pattern;
}

Pattern *pattern_of_text(Arena *arena, const char *text) {
    Pattern *sequence = pattern_new(arena, *text ? PATTERN_SEQUENCE : PATTERN_EMPTY);
    while (*text) {
        Rune rune;
        Charset one = {0};
        text += rune_decode(text, &rune);
        charset_add(arena, &one, rune, rune);
        pattern_add(arena, sequence, pattern_of_set(arena, one));
    }
    return sequence;
}
