// Each line votes for the arrow that follows its first name. The lines that voted for the winner are the productions.
#include "read/stages.h"

// Longest first, and so the more telling first. Those that share a name are one arrow.
static const struct {
    const char *spelling, *name;
} ARROWS[] = {
    {"--->", "->"}, {"-->", "->"}, {"->", "->"}, {"→", "->"}, {"::=", "::="}, {"=>", "=>"},
    {"⇒", "=>"},    {":=", ":="},  {"::", "::"}, {":", ":"},  {"=", "="},     {"-", "-"},
};

typedef struct {
    const char *name, *name_end; // the head, with any @ or angle brackets
    const char *body;
    const char *arrow; // NULL if the line has no name with an arrow after it
} Opening;

static const char *past_blanks(const char *at) {
    return at + strspn(at, " \t");
}

// "1." | "(1)" | "1)" | "1" before a blank
static const char *past_line_number(const char *line) {
    const char *digits = line + (*line == '(' || *line == '['), *end = digits + strspn(digits, "0123456789");
    bool numbered = end > digits && *end && strchr(digits > line ? ")]" : ".): \t", *end);
    const char *rest = numbered ? past_blanks(end + 1) : line;
    return *rest == '<' || *rest == '@' || word_end(rest) ? rest : line;
}

static const char *past_bindings(const char *at) {
    while (string_take(&at, "↓") || string_take(&at, "↑") || (*at == ',' && word_end(at + 1) && string_take(&at, ",")))
        at = word_end(at) ? word_end(at) : at;
    return at;
}

static Opening opening_at(const char *name, const char *end) {
    Opening opening = {name, end, NULL, NULL};
    const char *at = past_blanks(*end == ',' ? end : past_bindings(end));
    for (int i = 0; i < COUNT_OF(ARROWS) && !opening.arrow; i++) {
        if (string_starts(at, ARROWS[i].spelling)) {
            opening.arrow = ARROWS[i].name;
            opening.body = at + strlen(ARROWS[i].spelling);
        }
    }
    return opening;
}

static const char *padded_angled_end(const char *at) {
    const char *end = at + 1 + strcspn(at + 1, "<>|\n");
    return *end == '>' && word_end(past_blanks(at + 1)) ? end + 1 : NULL;
}

// head = "<" words ">" | "@" word | name { "-" name }
static Opening read_opening(const char *line) {
    const char *name = past_line_number(past_blanks(line));
    if (*name == '<' && padded_angled_end(name))
        return opening_at(name, padded_angled_end(name));
    if (*name == '@' && !word_end(name + 1) && name[1] && !rune_is_blank(name[1]))
        return opening_at(name, name + 1 + rune_decode(name + 1, &(Rune){0}));
    const char *first = name_end(name + (*name == '@')), *last = first;
    if (!first)
        return (Opening){0};
    while (*last == '-' && word_end(last + 1))
        last = name_end(last + 1);
    Opening hyphenated = opening_at(name, last);
    return hyphenated.arrow && !string_is(hyphenated.arrow, "-") ? hyphenated : opening_at(name, first);
}

bool starts_production(const char *line) {
    const char *arrow = read_opening(line).arrow;
    return arrow && (string_is(arrow, "->") || string_is(arrow, "::="));
}

static const char *elect_arrow(const Reader *reader) {
    int votes[COUNT_OF(ARROWS)] = {0}, winner = 0;
    for (int i = 0; i < reader->lines.count; i++) {
        const char *arrow =
            reader->lines.at[i].kind == LINE_TEXT ? read_opening(reader->lines.at[i].start).arrow : NULL;
        for (int k = 0; arrow && k < COUNT_OF(ARROWS); k++)
            votes[k] += string_is(arrow, ARROWS[k].name);
    }
    for (int k = 1; k < COUNT_OF(ARROWS); k++)
        winner = votes[k] > votes[winner] ? k : winner;
    return votes[winner] > 0 ? ARROWS[winner].name : NULL;
}

static Word read_head(Reader *reader, const Opening *opening) {
    const char *name = opening->name, *end = opening->name_end;
    Offset offset = reader_offset(reader, name);
    Word head = *name == '<'   ? word_new(WORD_ANGLED, angled_text(reader, name, end), offset)
                : *name == '@' ? word_new(WORD_ACTION, sheet_name(reader, name + 1, end), offset)
                               : word_new(WORD_PLAIN, sheet_name(reader, name, end), offset);
    read_bindings(reader, end, &head);
    return head;
}

void find_heads(Reader *reader) {
    reader->arrow = elect_arrow(reader);
    for (int i = 0; reader->arrow && i < reader->lines.count; i++) {
        SheetLine *line = &reader->lines.at[i];
        Opening opening = line->kind == LINE_TEXT ? read_opening(line->start) : (Opening){0};
        if (!opening.arrow || !string_is(opening.arrow, reader->arrow))
            continue;
        line->kind = LINE_PRODUCTION;
        line->head = read_head(reader, &opening);
        line->body = opening.body;
        if (line->head.kind != WORD_ACTION)
            draft_add_head(reader->draft, line->head.name);
    }
}
