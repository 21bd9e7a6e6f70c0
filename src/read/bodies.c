// Reads what follows each arrow into alternatives, and each alternative into words.
#include "read/stages.h"

typedef struct {
    Reader *reader;
    Draft *draft;
    DraftProduction current;
    bool open;          // whether `current` may still be continued
    bool ends_with_bar; // the last line did
    bool noted_braces;
    int indent; // of the line with the arrow
} Bodies;

static void begin_alternative(Bodies *it, Word head, Offset offset) {
    it->current = (DraftProduction){.head = head, .offset = offset};
    it->open = true;
}

static void end_alternative(Bodies *it, bool ends_group) {
    it->current.ends_group = ends_group;
    if (it->current.body.count > 0 && it->current.offset != it->current.head.offset)
        it->current.offset = it->current.body.at[0].offset;
    if (it->open)
        draft_add_production(it->draft, it->current);
    it->open = false;
}

static bool is_blank_at(const char *at, const char *end) {
    return at >= end || skip_blanks(at, end) > at;
}

// `||` with blanks around it is an operator, and not two bars.
static bool is_double_bar(const char *at, const char *end) {
    return string_starts(at, "||") && is_blank_at(at - 1, end) && is_blank_at(at + 2, end);
}

// {x}: one word in braces, with no nonterminal in it.
static const char *braced_action_end(const Bodies *it, const char *at) {
    const char *end = *at == '{' ? at + 1 + strcspn(at + 1, "{}|<'\" \t\n") : at;
    if (*end != '}' || end <= at + 1)
        return NULL;
    for (const char *part = at + 1; part < end;) {
        const char *name = name_end(part);
        if (name && draft_names_nonterminal(it->draft, sheet_name(it->reader, part, name)))
            return NULL;
        part = name ? name : part + 1;
    }
    return end + 1;
}

// "@" word | "@" signs
static const char *marked_action_end(const char *at, const char *end) {
    if (*at != '@' || is_blank_at(at + 1, end) || strchr("|@", at[1]))
        return NULL;
    const char *name = name_end(at + 1);
    if (name)
        return name;
    for (name = at + 1; !is_blank_at(name, end) && !word_end(name) && !string_starts(name, "↓");) {
        name += rune_decode(name, &(Rune){0});
        if (strchr("|@<(){}", *name))
            break;
    }
    return name > at + 1 ? name : NULL;
}

// <name>, or < name > where that is a head.
static const char *nonterminal_end(const Bodies *it, const char *at) {
    if (*at != '<' || at[1] != ' ')
        return angled_end(at);
    const char *end = at + 1 + strcspn(at + 1, "<>|\n");
    for (int i = 0; *end == '>' && i < it->reader->lines.count; i++) {
        const Word *head = &it->reader->lines.at[i].head;
        if (head->kind == WORD_ANGLED && string_is(head->name, angled_text(it->reader, at, end + 1)))
            return end + 1;
    }
    return NULL;
}

static bool starts_binding(const char *at) {
    return (string_take(&at, "↓") || string_take(&at, "↑")) && (word_end(at) || strchr("-'\"", *at));
}

static const char *plain_end(const Bodies *it, const char *at, const char *end) {
    if (is_double_bar(at, end))
        return at + 2;
    const char *stop = at + 1;
    while (!is_blank_at(stop, end) && *stop != '|' && !quoted_end(it->reader, stop) && !nonterminal_end(it, stop) &&
           !starts_binding(stop) && !marked_action_end(stop, end) && !braced_action_end(it, stop) &&
           !(*stop == '{' && braces_hold_rules(it->reader, stop)))
        stop++;
    return stop;
}

static const char *read_rules(const Bodies *it, const char *at, const char *end, Word *word) {
    const char *close = braces_end(it->reader, at);
    *word = word_new(WORD_RULES, "", reader_offset(it->reader, at));
    if (close && close <= end) {
        word->rules = parse_statements(it->reader, at + 1, close - 1);
        return close;
    }
    draft_report(it->draft, SEVERITY_ERROR, word->offset, "this { is never closed; end its rules with }");
    return end;
}

static void note_braced_action(Bodies *it, const Word *word) {
    if (!it->noted_braces)
        draft_report(it->draft, SEVERITY_NOTE, word->offset,
                     "{%s} is read as an action symbol; if the braces are terminals, put blanks inside them",
                     word->name);
    it->noted_braces = true;
}

static const char *read_word(Bodies *it, const char *at, const char *end, Word *word) {
    Reader *reader = it->reader;
    Offset offset = reader_offset(reader, at);
    if (*at == '{' && braces_hold_rules(reader, at))
        return read_rules(it, at, end, word);
    const char *quoted = quoted_end(reader, at), *angled = nonterminal_end(it, at);
    const char *braced = braced_action_end(it, at), *marked = marked_action_end(at, end), *stop;
    if (quoted)
        *word = word_new(WORD_QUOTED, quoted_text(reader, at, stop = quoted), offset);
    else if (angled)
        *word = word_new(WORD_ANGLED, angled_text(reader, at, stop = angled), offset);
    else if (braced)
        *word = word_new(WORD_ACTION, sheet_name(reader, at + 1, (stop = braced) - 1), offset);
    else if (marked)
        *word = word_new(WORD_ACTION, sheet_name(reader, at + 1, stop = marked), offset);
    else
        *word = word_new(WORD_PLAIN, sheet_name(reader, at, stop = plain_end(it, at, end)), offset);
    if (braced)
        note_braced_action(it, word);
    const char *marks = stop;
    while (angled && (rune_at(stop) == '\'' ? !quoted_end(reader, stop) : rune_is_subscript(rune_at(stop))))
        stop += rune_decode(stop, &(Rune){0});
    word->name =
        stop > marks ? string_format(it->draft->arena, "%s%.*s", word->name, (int)(stop - marks), marks) : word->name;
    return read_bindings(reader, stop, word);
}

static const char *read_precedence(Bodies *it, const char *at, const char *end) {
    const char *name = skip_blanks(at, end);
    if (name < end && *name != '|')
        return read_word(it, name, end, &it->current.precedence);
    draft_report(it->draft, SEVERITY_ERROR, reader_offset(it->reader, at),
                 "%%prec needs a name after it, as in %%prec UMINUS");
    return name;
}

// body = alternative { "|" alternative }
static void read_body(Bodies *it, const char *at, const char *end) {
    bool after_blank = true, after_bar = it->ends_with_bar;
    for (at = skip_blanks(at, end); at < end; after_blank = is_blank_at(at, end), at = skip_blanks(at, end)) {
        it->ends_with_bar = *at == '|' && !is_double_bar(at, end);
        if (it->ends_with_bar && !after_bar) {
            end_alternative(it, false);
            begin_alternative(it, it->current.head, reader_offset(it->reader, at));
        }
        after_bar = false;
        if (it->ends_with_bar) {
            at++;
            continue;
        }
        Word word;
        at = read_word(it, at, end, &word);
        word.after_blank = after_blank;
        if (word_is(&word, "%prec"))
            at = read_precedence(it, at, end);
        else
            VEC_PUSH(it->draft->arena, &it->current.body, word);
    }
}

static bool continues_body(const Bodies *it, const SheetLine *line) {
    bool punctuation = line->end == line->start + 1 && strchr(";.", *line->start);
    bool rules = *line->start == '{' && braces_hold_rules(it->reader, line->start);
    return it->open && (line->indent > it->indent || *line->start == '|' || it->ends_with_bar || punctuation || rules);
}

// A line with an arrow was surely meant as a production, so it is not passed over.
static void skip_line(const Bodies *it, const SheetLine *line) {
    const char *text = sheet_name(it->reader, line->start, line->end);
    Offset offset = reader_offset(it->reader, line->start);
    if (starts_production(text))
        draft_report(it->draft, SEVERITY_ERROR, offset, "the other productions use the arrow %s; use it here too",
                     it->reader->arrow);
    else if (strstr(text, "->") || strstr(text, "→") || strstr(text, "::="))
        draft_report(it->draft, SEVERITY_ERROR, offset,
                     "one nonterminal must stand left of the arrow; write a name with blanks as <a name>");
    else if (it->reader->arrow)
        draft_report(it->draft, SEVERITY_NOTE, offset,
                     "this line is not a production, and is skipped; to continue a body, indent it");
}

void read_bodies(Reader *reader) {
    Bodies it = {.reader = reader, .draft = reader->draft};
    for (int i = 0; i < reader->lines.count; i++) {
        const SheetLine *line = &reader->lines.at[i];
        if (line->kind == LINE_TEXT && continues_body(&it, line) && !starts_production(line->start)) {
            read_body(&it, line->start, line->end);
            continue;
        }
        end_alternative(&it, true);
        it.ends_with_bar = false;
        if (line->kind == LINE_TEXT)
            skip_line(&it, line);
        if (line->kind == LINE_PRODUCTION) {
            it.indent = line->indent;
            begin_alternative(&it, line->head, line->head.offset);
            read_body(&it, line->body, line->end);
        }
    }
    end_alternative(&it, true);
}

static bool ends_with(const DraftProduction *production, char sign) {
    const Word *last = production->body.count > 0 ? &VEC_LAST(&production->body) : NULL;
    return last && last->kind == WORD_PLAIN && last->name[strlen(last->name) - 1] == sign;
}

static void drop_terminator(Draft *draft, char sign) {
    int groups = 0;
    EACH_DRAFT_PRODUCTION (production, draft) {
        // An alternative that ends with it in the middle of a group shows it to be a terminal.
        if (production->ends_group != ends_with(production, sign))
            return;
        groups += production->ends_group;
    }
    if (index_has_name(&draft->terminal_names, (char[]){sign, '\0'}))
        return;
    if (groups <= 2)
        draft_report(draft, SEVERITY_NOTE, VEC_LAST(&VEC_LAST(&draft->productions).body).offset,
                     "the %c that ends every rule is read as punctuation; if it is a terminal, write '%c'", sign, sign);
    EACH_DRAFT_PRODUCTION (production, draft) {
        if (!production->ends_group)
            continue;
        Word *last = &VEC_LAST(&production->body);
        last->name = arena_string(draft->arena, last->name, strlen(last->name) - 1);
        production->body.count -= last->name[0] == '\0';
    }
}

void drop_terminators(Draft *draft) {
    drop_terminator(draft, ends_with(&VEC_LAST(&draft->productions), ';') ? ';' : '.');
}
