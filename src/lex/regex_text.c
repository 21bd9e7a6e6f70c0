#include "lex/regex_text.h"

enum { LONGEST = 400 };

typedef struct {
    Text text;
    const Lexicon *lexicon;
    const char *joint;
} Writer;

static int tightness(const Pattern *pattern) {
    bool several = pattern->parts.count > 1;
    return several && pattern->kind == PATTERN_CHOICE ? 0 : several ? 1 : 2;
}

static void write_set(Writer *it, const Charset *set) {
    bool single = set->count == 1 && set->at[0].first == set->at[0].last;
    bool sign = single && set->at[0].first < 0x80 && strchr("|*+?()[]/\\.", set->at[0].first);
    text_format(&it->text,
                sign     ? "\\%s"
                : single ? "%s"
                         : "[%s]",
                charset_show(it->text.arena, set, &it->lexicon->letters));
}

static void write_pattern(Writer *it, const Pattern *pattern, int least) {
    static const char *const ENDINGS[] = {
        [PATTERN_EMPTY] = "ε", [PATTERN_SET] = "",   [PATTERN_SEQUENCE] = "", [PATTERN_CHOICE] = "",
        [PATTERN_STAR] = "*",  [PATTERN_PLUS] = "+", [PATTERN_OPTION] = "?"};
    bool bracketed = tightness(pattern) < least;
    text_add(&it->text, bracketed ? "(" : "");
    if (pattern->kind == PATTERN_SET)
        write_set(it, &pattern->set);
    for (int i = 0; i < pattern->parts.count && it->text.length < LONGEST; i++) {
        text_add(&it->text, i == 0 ? "" : pattern->kind == PATTERN_CHOICE ? "|" : it->joint);
        write_pattern(it, pattern->parts.at[i],
                      pattern->parts.count > 1         ? 1
                      : pattern->kind > PATTERN_CHOICE ? 2
                                                       : least);
    }
    text_format(&it->text, "%s%s", ENDINGS[pattern->kind], bracketed ? ")" : "");
}

const char *regex_text(Arena *arena, const Lexicon *lexicon, const Pattern *pattern, const char *joint) {
    Writer it = {text_new(arena), lexicon, joint};
    write_pattern(&it, pattern, 0);
    return string_shortened(arena, text_string(&it.text), LONGEST / 4);
}
