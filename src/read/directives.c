// Lines that start with %.
#include "read/stages.h"

typedef struct {
    Reader *reader;
    Draft *draft;
    const char *name;
    Offset offset;
    const char *at, *end; // what follows the name
} Directive;

static void complain(const Directive *it, const char *form) {
    draft_report(it->draft, SEVERITY_ERROR, reader_offset(it->reader, it->at), "%%%s is written as %%%s %s", it->name,
                 it->name, form);
}

static const char *rest_as_typed(const Directive *it) {
    return sheet_original(it->reader, it->at, it->end);
}

// Takes one symbol's name, which ends at a blank or at one of `stops`.
static bool take_word(Directive *it, const char *stops, Word *word) {
    const char *start = it->at, *quoted = quoted_end(it->reader, start), *angled = angled_end(start), *end = start;
    Offset offset = reader_offset(it->reader, start);
    while (end < it->end && skip_blanks(end, it->end) == end && (end == start || !strchr(stops, *end)))
        end++;
    if (end == start)
        return false;
    if (quoted)
        *word = word_new(WORD_QUOTED, quoted_text(it->reader, start, end = quoted), offset);
    else if (angled)
        *word = word_new(WORD_ANGLED, angled_text(it->reader, start, end = angled), offset);
    else
        *word = word_new(WORD_PLAIN, sheet_name(it->reader, start, end), offset);
    it->at = skip_blanks(end, it->end);
    return word->name[0] != '\0';
}

// NAME "=", with something after it
static bool take_definition(Directive *it, Word *word) {
    Directive trial = *it;
    if (!take_word(&trial, ":=", word) || !(string_take(&trial.at, ":=") || string_take(&trial.at, "=")))
        return false;
    trial.at = skip_blanks(trial.at, trial.end);
    if (trial.at == trial.end)
        return false;
    *it = trial;
    return true;
}

static void add_pattern(const Directive *it, PatternUse use, const char *name) {
    const char *end = it->end + (it->end[-1] == '\\' && *it->end == ' ');
    PatternDefinition pattern = {use, name, NONE, reader_offset(it->reader, it->at), reader_offset(it->reader, end)};
    VEC_PUSH(it->draft->arena, &it->draft->declared.patterns, pattern);
}

static void read_token(Directive *it) {
    Word word;
    if (take_definition(it, &word)) {
        draft_declare_terminal(it->draft, word);
        add_pattern(it, PATTERN_FOR_TOKEN, word.name);
        return;
    }
    Directive trial = *it;
    if (!take_word(&trial, "", &word) || (trial.at + 1 == trial.end && *trial.at == '=')) {
        complain(it, "NAME = PATTERN, or with just a list of names");
        return;
    }
    while (take_word(it, "", &word))
        draft_declare_terminal(it->draft, word);
}

static void read_let(Directive *it) {
    Word word;
    if (take_definition(it, &word))
        add_pattern(it, PATTERN_FOR_NAME, word.name);
    else
        complain(it, "NAME = PATTERN");
}

static void read_skip(Directive *it) {
    if (it->at < it->end)
        add_pattern(it, PATTERN_TO_SKIP, NULL);
    else
        complain(it, "PATTERN");
}

static void read_title(Directive *it) {
    it->draft->declared.title = rest_as_typed(it);
}

static void read_about(Directive *it) {
    const char **about = &it->draft->declared.about;
    *about = *about ? string_format(it->draft->arena, "%s %s", *about, rest_as_typed(it)) : rest_as_typed(it);
}

static void read_input(Directive *it) {
    const char *input = rest_as_typed(it);
    VEC_PUSH(it->draft->arena, &it->draft->declared.inputs, input);
}

static bool take_only_word(Directive *it, const char *form, Word *word) {
    bool taken = take_word(it, "", word) && it->at == it->end;
    if (!taken)
        complain(it, form);
    return taken;
}

static void read_method(Directive *it) {
    Word word;
    if (take_only_word(it, "slr, with the name of one method", &word)) {
        it->draft->declared.method = word.name;
        it->draft->declared.method_offset = word.offset;
    }
}

static void read_start(Directive *it) {
    Word word;
    if (take_only_word(it, "S, with one nonterminal", &word))
        it->draft->start = word;
}

static void read_epsilon(Directive *it) {
    Word word;
    if (take_only_word(it, "e, with the word for the empty string or with none", &word))
        it->draft->epsilon = word.name;
}

static void read_level(Directive *it) {
    PrecedenceLevel level = {.associativity = string_is(it->name, "left")       ? ASSOC_LEFT
                                              : string_is(it->name, "right")    ? ASSOC_RIGHT
                                              : string_is(it->name, "nonassoc") ? ASSOC_NONASSOC
                                                                                : ASSOC_NONE};
    Declarations *declared = &it->draft->declared;
    for (Word word; take_word(it, "", &word);) {
        for (int i = 0; i < declared->levels.count; i++)
            if (strings_find(&declared->levels.at[i].names, word.name) != NONE)
                draft_report(it->draft, SEVERITY_ERROR, word.offset, "%s has a precedence already; keep one",
                             word.name);
        VEC_PUSH(it->draft->arena, &level.names, word.name);
    }
    if (level.names.count == 0)
        complain(it, "+ -, with the operators of one level");
    VEC_PUSH(it->draft->arena, &declared->levels, level);
}

static Expr *take_named_value(Directive *it, Word *word) {
    if (take_definition(it, word))
        return parse_expression(it->reader, it->at, it->end);
    complain(it, "NAME = value");
    return NULL;
}

static void read_global(Directive *it) {
    Word word;
    Expr *value = take_named_value(it, &word);
    if (!value)
        return;
    for (int i = 0; i < it->draft->declared.globals.count; i++)
        if (string_is(it->draft->declared.globals.at[i].name, word.name))
            draft_report(it->draft, SEVERITY_ERROR, word.offset, "the global %s is declared twice; keep one",
                         word.name);
    VEC_PUSH(it->draft->arena, &it->draft->declared.globals, (Global){word.name, value});
}

static void read_init(Directive *it) {
    Word word;
    Expr *value = take_named_value(it, &word);
    if (!value)
        return;
    const char *dot = strrchr(word.name, '.');
    word.name = dot ? dot + 1 : word.name;
    VEC_PUSH(it->draft->arena, &it->draft->initials, (Initial){word, value});
}

static void read_dag(Directive *it) {
    it->draft->declared.dag = true;
}

static void read_spacing(Directive *it) {
    it->draft->spacing = string_is(it->name, "compact") ? SPACING_COMPACT : SPACING_SPACED;
}

static const struct {
    const char *name;
    void (*read)(Directive *it);
} DIRECTIVES[] = {
    {"title", read_title},     {"about", read_about},    {"input", read_input},    {"method", read_method},
    {"start", read_start},     {"token", read_token},    {"let", read_let},        {"skip", read_skip},
    {"left", read_level},      {"right", read_level},    {"nonassoc", read_level}, {"precedence", read_level},
    {"global", read_global},   {"init", read_init},      {"dag", read_dag},        {"epsilon", read_epsilon},
    {"compact", read_spacing}, {"spaced", read_spacing},
};

static void read_directive(Directive *it) {
    StringVec names = {0};
    for (int i = 0; i < COUNT_OF(DIRECTIVES); i++) {
        if (string_is(it->name, DIRECTIVES[i].name)) {
            DIRECTIVES[i].read(it);
            return;
        }
        VEC_PUSH(it->draft->arena, &names, DIRECTIVES[i].name);
    }
    const char *nearest = string_nearest(it->name, &names);
    Text cure = text_new(it->draft->arena);
    text_add(&cure, nearest ? "did you mean %" : "the directives are ");
    if (nearest)
        text_format(&cure, "%s?", nearest);
    else
        text_add_list(&cure, &names, "and", names.count);
    draft_report(it->draft, SEVERITY_ERROR, it->offset, "%%%s is not a directive; %s", it->name, cure.at);
}

void read_directives(Reader *reader) {
    for (int i = 0; i < reader->lines.count; i++) {
        const SheetLine *line = &reader->lines.at[i];
        if (line->kind != LINE_DIRECTIVE)
            continue;
        const char *name = line->start + 1, *end = word_end(name) ? word_end(name) : name + 1;
        read_directive(&(Directive){reader, reader->draft, sheet_name(reader, name, end),
                                    reader_offset(reader, line->start), skip_blanks(end, line->end), line->end});
    }
}
