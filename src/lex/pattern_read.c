// Reads Lex's patterns. Blanks outside quotes and classes are ignored, so that a textbook's spacing does no harm.
#include "lex/pattern.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct {
    const PatternReader *reader;
    Arena *arena;
    const char *start, *at, *end;
    int nesting;
    bool caseless, failed, doubted;
} Cursor;

static void fail(Cursor *it, const char *at, const char *message) {
    const Source *source = it->reader->source;
    if (!it->failed)
        report(it->reader->diagnostics, SEVERITY_ERROR, (Location){source, (Offset)(at - source->text)}, "%s", message);
    it->failed = true;
    it->at = it->end;
}

static void check_size(Cursor *it, int depth, int size) {
    const Limits *limits = it->reader->limits;
    if (depth > limits->of[LIMIT_NESTING])
        fail(it, it->at, limit_refusal(it->arena, limits, LIMIT_NESTING, "the nesting of this pattern"));
    else if (size > limits->of[LIMIT_STATES])
        fail(it, it->start, limit_refusal(it->arena, limits, LIMIT_STATES, "the NFA of this pattern"));
}

static Rune peek(const Cursor *it) {
    return it->at < it->end ? rune_at(it->at) : 0;
}

static Rune take(Cursor *it) {
    Rune rune = 0;
    if (it->at < it->end)
        it->at += rune_decode(it->at, &rune);
    return rune;
}

// The next character that matters. A comment after a blank ends the pattern.
static Rune peek_past_blanks(Cursor *it) {
    const char *before = it->at;
    while (rune_is_blank(peek(it)))
        take(it);
    if (it->at > before && it->at < it->end && (string_starts(it->at, "//") || string_starts(it->at, "/*")))
        it->at = it->end;
    return peek(it);
}

static bool accept(Cursor *it, Rune rune) {
    return peek_past_blanks(it) == rune && take(it);
}

static Rune digits_in_base(Cursor *it, int base, int most) {
    const char *start = it->at;
    char digits[9] = "";
    for (int i = 0; i < most && it->at < it->end &&
                    (base == 8 ? *it->at >= '0' && *it->at <= '7' : isxdigit((unsigned char)*it->at));
         i++)
        digits[i] = *it->at++;
    long value = strtol(digits, NULL, base);
    if (!digits[0] || value > RUNE_MAX)
        fail(it, start, "this escape needs the number of a character, as in \\x41 or \\u00E9");
    return it->failed || value == 0 ? 1 : (Rune)value;
}

// One character, or an escape.
static Rune character(Cursor *it) {
    static const char LETTERS[] = "ntrfvab", MEANINGS[] = "\n\t\r\f\v\a\b";
    Rune rune = take(it);
    if (rune != '\\')
        return rune;
    if (it->at == it->end)
        fail(it, it->at - 1, "a pattern cannot end with \\; write \\\\ for a backslash");
    if (peek(it) >= '0' && peek(it) <= '7')
        return digits_in_base(it, 8, 3);
    rune = take(it);
    if (rune == 'x' || rune == 'u' || rune == 'U')
        return digits_in_base(it, 16, rune == 'x' ? 2 : rune == 'u' ? 4 : 8);
    const char *letter = rune > 0 && rune < 0x80 ? strchr(LETTERS, rune) : NULL;
    return letter ? MEANINGS[letter - LETTERS] : rune;
}

// [:alpha:] and its like, and the \d, \w and \s that people bring from other languages.
static bool take_named_class(Cursor *it, bool in_brackets, Charset *set) {
    static const struct {
        const char *name, *ranges;
    } CLASSES[] = {{"\\d", "09"},
                   {"\\w", "09AZaz__"},
                   {"\\s", "\t\r  "},
                   {"[:alpha:]", "AZaz"},
                   {"[:digit:]", "09"},
                   {"[:alnum:]", "09AZaz"},
                   {"[:upper:]", "AZ"},
                   {"[:lower:]", "az"},
                   {"[:space:]", "\t\r  "},
                   {"[:blank:]", "\t\t  "},
                   {"[:xdigit:]", "09AFaf"},
                   {"[:print:]", " ~"},
                   {"[:graph:]", "!~"},
                   {"[:cntrl:]", "\x01\x1F\x7F\x7F"},
                   {"[:punct:]", "!/:@[`{~"}};
    for (int i = 0; i < COUNT_OF(CLASSES); i++) {
        bool fits = it->at + strlen(CLASSES[i].name) <= it->end &&
                    (CLASSES[i].name[0] == '\\' ? !it->reader->as_lex : in_brackets);
        if (fits && string_take(&it->at, CLASSES[i].name)) {
            for (const char *range = CLASSES[i].ranges; *range; range += 2)
                charset_add(it->arena, set, range[0], range[1]);
            return true;
        }
    }
    return false;
}

static void add_range(const Cursor *it, Charset *set, Rune first, Rune last) {
    enum { TO_LOWER = 'a' - 'A' };
    // Lex sees bytes, so to it the upper half is every character past ASCII.
    charset_add(it->arena, set, first, it->reader->as_lex && last == 0xFF && first <= 0x80 ? RUNE_MAX : last);
    if (it->caseless && first <= 'Z' && last >= 'A')
        charset_add(it->arena, set, max_int(first, 'A') + TO_LOWER, min_int(last, 'Z') + TO_LOWER);
    if (it->caseless && first <= 'z' && last >= 'a')
        charset_add(it->arena, set, max_int(first, 'a') - TO_LOWER, min_int(last, 'z') - TO_LOWER);
}

// class = "[" [ "^" ] { character [ "-" character ] } "]"
static Charset bracketed_class(Cursor *it) {
    const char *open = it->at++;
    bool negated = peek(it) == '^' && take(it);
    Charset set = {0};
    while (it->at < it->end && (peek(it) != ']' || set.count == 0)) {
        if (take_named_class(it, true, &set))
            continue;
        const char *from = it->at;
        Rune first = character(it), last = first;
        if (peek(it) == '-' && it->at + 1 < it->end && it->at[1] != ']' && take(it))
            last = character(it);
        if (last < first)
            fail(it, from, "this range runs backwards; put the smaller character first, or write \\- for a dash");
        else
            add_range(it, &set, first, last);
    }
    if (take(it) != ']')
        fail(it, open, "this [ is never closed; end the class with ], or write \\[ for a bracket");
    return negated ? charset_complement(it->arena, &set) : set;
}

static const Pattern *quoted(Cursor *it) {
    const char *open = it->at++;
    Pattern *sequence = pattern_new(it->arena, PATTERN_EMPTY);
    while (it->at < it->end && peek(it) != '"') {
        Charset set = {0};
        Rune rune = character(it);
        add_range(it, &set, rune, rune);
        sequence->kind = PATTERN_SEQUENCE;
        check_size(it, 0, pattern_add(it->arena, sequence, pattern_of_set(it->arena, set))->size);
    }
    if (take(it) != '"')
        fail(it, open, "this quote is never closed; write \\\" for a quote itself");
    return sequence;
}

// "{" name "}"
static const Pattern *named(Cursor *it) {
    const char *open = it->at, *close = memchr(open, '}', it->end - open);
    const char *name = close ? arena_string(it->arena, open + 1, close - open - 1) : "";
    int32_t found = close ? index_find_name(&it->reader->names, name) : NONE;
    if (found != NONE) {
        it->at = close + 1;
        return it->reader->named.at[found];
    }
    enum { MOST_COMPARED = 200 };
    StringVec known = {0};
    for (int i = 0; i < min_int(it->reader->named.count, MOST_COMPARED); i++)
        VEC_PUSH(it->arena, &known, index_name(&it->reader->names, i));
    const char *nearest = string_nearest(name, &known);
    fail(it, open,
         !*name    ? "this { names nothing; write \\{ for a brace"
         : nearest ? string_format(it->arena, "no pattern is named %s; did you mean {%s}?", name, nearest)
         : it->reader->as_lex
             ? string_format(it->arena, "no pattern is named %s; define it above the %%%%", name)
             : string_format(it->arena, "no pattern is named %s; put the line %%let %s = ... above this one", name,
                             name));
    return pattern_new(it->arena, PATTERN_EMPTY);
}

static const Pattern *choice(Cursor *it);

static const Pattern *group(Cursor *it) {
    const char *open = it->at++;
    check_size(it, ++it->nesting, 0);
    bool caseless = it->caseless;
    it->caseless |= it->end - it->at >= 3 && string_take(&it->at, "?i:");
    const Pattern *inner = choice(it);
    it->caseless = caseless;
    it->nesting--;
    if (!accept(it, ')'))
        fail(it, open, "this ( is never closed; add a ), or write \\( for a bracket");
    return inner;
}

// atom = character | "." | "ε" | class | quoted | "{" name "}" | "(" choice ")"
static const Pattern *atom(Cursor *it) {
    Rune next = peek(it);
    Charset set = {0};
    if (next == '(' || next == '"' || next == '{')
        return next == '(' ? group(it) : next == '"' ? quoted(it) : named(it);
    if (!it->reader->as_lex && (string_take(&it->at, "ε") || string_take(&it->at, "ϵ")))
        return pattern_new(it->arena, PATTERN_EMPTY);
    if (next == '*' || next == '+' || next == '?')
        fail(
            it, it->at,
            string_format(it->arena, "%c has nothing before it to repeat; write \\%c for the sign itself", next, next));
    if (next == '[') {
        set = bracketed_class(it);
    } else if (next == '.' && take(it)) {
        charset_add(it->arena, &set, '\n', '\n');
        set = charset_complement(it->arena, &set);
    } else if (!take_named_class(it, false, &set)) {
        next = character(it);
        add_range(it, &set, next, next);
    }
    return pattern_of_set(it->arena, set);
}

static int count(Cursor *it) {
    int value = 0;
    while (rune_is_digit(peek(it)))
        value = min_int(value * 10 + take(it) - '0', INT32_MAX / 20);
    return value;
}

// "{" count [ "," [ count ] ] "}"
static const Pattern *counted(Cursor *it, const Pattern *part) {
    const char *open = it->at++;
    int least = count(it), most = least;
    if (accept(it, ','))
        most = rune_is_digit(peek_past_blanks(it)) ? count(it) : NONE;
    if (!accept(it, '}') || (most != NONE && most < least))
        fail(it, open, "a count is written {3}, {3,} or {3,5}");
    Pattern *sequence = pattern_new(it->arena, most == 0 ? PATTERN_EMPTY : PATTERN_SEQUENCE);
    const Pattern *optional = pattern_around(it->arena, most == NONE ? PATTERN_STAR : PATTERN_OPTION, part);
    for (int i = 0; i < (most == NONE ? least + 1 : most) && !it->failed; i++)
        check_size(it, 0, pattern_add(it->arena, sequence, i < least ? part : optional)->size);
    return sequence;
}

// Some books write a+b for a|b. That is likely between two operands of a pattern with none of Lex's other signs: in
// brackets, between blanks, or where the pattern stands by itself.
static void doubt_plus(Cursor *it) {
    const Source *source = it->reader->source;
    const char *plus = rune_before(it->start, it->at), *next = it->at + strspn(it->at, " ");
    bool between = next < it->end && !strchr("|)/*+?", *next),
         likely = it->nesting > 0 || plus[-1] == ' ' || it->start == source->text;
    if (it->doubted || it->reader->as_lex || !between || !likely ||
        it->start + strcspn(it->start, "|[{\\\".") < it->end)
        return;
    it->doubted = true;
    report(it->reader->diagnostics, SEVERITY_NOTE, (Location){source, (Offset)(plus - source->text)},
           "this + is read as \"one or more\"; for a union, write |");
}

static const Pattern *one_or_more(Cursor *it, const Pattern *pattern) {
    doubt_plus(it);
    return pattern_around(it->arena, PATTERN_PLUS, pattern);
}

// repetition = atom { "*" | "+" | "?" | count }
static const Pattern *repetition(Cursor *it) {
    const Pattern *pattern = atom(it);
    for (;;) {
        check_size(it, pattern->depth / 3, pattern->size); // one pair of brackets makes up to three levels
        if (accept(it, '*') || accept(it, 0x2217))
            pattern = pattern_around(it->arena, PATTERN_STAR, pattern);
        else if (accept(it, '+'))
            pattern = one_or_more(it, pattern);
        else if (accept(it, '?'))
            pattern = pattern_around(it->arena, PATTERN_OPTION, pattern);
        else if (peek(it) == '{' && rune_is_digit(it->at[1]))
            pattern = counted(it, pattern);
        else
            return pattern;
    }
}

static const Pattern *simplest(const Pattern *pattern) {
    return pattern->parts.count == 1 ? pattern->parts.at[0] : pattern;
}

// sequence = { repetition }
static const Pattern *sequence(Cursor *it) {
    Pattern *pattern = pattern_new(it->arena, PATTERN_EMPTY);
    for (Rune next = peek_past_blanks(it); next && next != '|' && next != ')' && next != '/';
         next = peek_past_blanks(it)) {
        pattern->kind = PATTERN_SEQUENCE;
        check_size(it, 0, pattern_add(it->arena, pattern, repetition(it))->size);
    }
    return simplest(pattern);
}

// choice = sequence { "|" sequence }
static const Pattern *choice(Cursor *it) {
    Pattern *pattern = pattern_new(it->arena, PATTERN_CHOICE);
    do
        pattern_add(it->arena, pattern, sequence(it));
    while (accept(it, '|'));
    if (peek(it) == '/' && it->nesting > 0)
        fail(it, it->at, "/ marks trailing context, which cannot stand in brackets; write \\/ for a slash");
    return simplest(pattern);
}

void pattern_name(PatternReader *reader, const char *name, const Pattern *pattern) {
    int32_t number = index_add_name(reader->arena, &reader->names, name);
    if (number == reader->named.count)
        VEC_PUSH(reader->arena, &reader->named, pattern);
    reader->named.at[number] = pattern;
}

// pattern = choice [ "/" choice ]
TokenPattern pattern_read(const PatternReader *reader, Offset start, Offset end) {
    const char *text = reader->source->text;
    Cursor it = {
        .reader = reader, .arena = reader->arena, .start = text + start, .at = text + start, .end = text + end};
    it.caseless = reader->caseless;
    bool ends_line = reader->as_lex && end - start > 1 && text[end - 1] == '$' && text[end - 2] != '\\';
    it.end -= ends_line;
    TokenPattern pattern = {choice(&it), ends_line ? pattern_of_text(it.arena, "\n") : NULL};
    const char *slash = it.at;
    if (accept(&it, '/')) {
        pattern.trailing = choice(&it);
        bool hollow =
            slash == it.start || slash[-1] == '|' || slash[1] == '|' || pattern.trailing->kind == PATTERN_EMPTY;
        if (hollow || peek(&it) == '/')
            fail(&it, slash, "/ marks trailing context, and needs a pattern on each side; write \\/ for a slash");
    }
    if (it.at < it.end)
        fail(&it, it.at, "this ) closes nothing; write \\) for a bracket");
    return it.failed ? (TokenPattern){0} : pattern;
}
