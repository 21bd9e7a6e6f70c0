#include "lex/lexicon.h"

#include "grammar/show.h"

static void add_rule(Arena *arena, Lexicon *lexicon, MatchKind kind, SymbolId terminal, const char *written,
                     TokenPattern pattern) {
    VEC_PUSH(arena, &lexicon->rules,
             (TokenRule){.kind = kind, .terminal = terminal, .written = written, .pattern = pattern});
}

// Whether the terminal is left to its own name: it has no pattern, and is not Yacc's `error`.
static bool goes_by_name(const Lexicon *lexicon, SymbolId terminal) {
    return !lexicon->has_pattern[terminal] && terminal != lexicon->grammar->error_terminal;
}

static void add_spelling(Arena *arena, Lexicon *lexicon, SymbolId terminal, const char *spelling) {
    if (spelling && *spelling)
        add_rule(arena, lexicon, MATCH_SPELLING, terminal, spelling,
                 (TokenPattern){pattern_of_text(arena, spelling), NULL});
}

static void add_spellings(Arena *arena, Lexicon *lexicon) {
    const Grammar *grammar = lexicon->grammar;
    for (int aliases = 0; aliases < 2; aliases++) {
        for (SymbolId terminal = 0; terminal < grammar_end(grammar); terminal++) {
            const Symbol *symbol = grammar_symbol(grammar, terminal);
            if (goes_by_name(lexicon, terminal))
                add_spelling(arena, lexicon, terminal, aliases ? symbol->alias : symbol->name);
        }
    }
}

// Whether the character is the only one that a match can start with.
static bool starts_alone(const Dfa *dfa, Rune rune) {
    for (ClassId class = 0; class < dfa->alphabet->classes.count; ++class) {
        const Charset *set = &dfa->alphabet->classes.at[class];
        bool is_just_it = set->count == 1 && set->at[0].first == rune && set->at[0].last == rune;
        if (dfa_next(dfa, 0, class) != NONE && !is_just_it)
            return false;
    }
    return true;
}

static const Dfa *dfa_of_pattern(Arena *arena, const Pattern *pattern, int most_states) {
    Nfa nfa = {0};
    return nfa_build(arena, &pattern, 1, most_states, &nfa) ? dfa_from_nfa(arena, &nfa, most_states) : NULL;
}

// Lex's `return yytext[0]` is a rule for each terminal of one character that the pattern matches.
static void add_characters(Lexicon *lexicon, const PatternReader *reader, TokenPattern pattern, const char *written) {
    const Dfa *dfa =
        pattern.head ? dfa_of_pattern(reader->arena, pattern.head, reader->limits->of[LIMIT_STATES]) : NULL;
    for (SymbolId terminal = 0; dfa && terminal < grammar_end(lexicon->grammar); terminal++) {
        const Symbol *symbol = grammar_symbol(lexicon->grammar, terminal);
        const char *sign = symbol->alias && symbol->name[0] == '\'' ? symbol->alias : symbol->name;
        StateId state = sign[0] && !sign[1] ? dfa_step(dfa, 0, *sign) : NONE;
        bool whole = state != NONE && starts_alone(dfa, *sign);
        if (!whole && (state == NONE || dfa->accepts.at[state] == NONE))
            continue;
        lexicon->has_pattern[terminal] = true;
        add_rule(reader->arena, lexicon, MATCH_PATTERN, terminal, written,
                 (TokenPattern){whole ? pattern.head : pattern_of_text(reader->arena, sign), pattern.trailing});
    }
}

static void add_pattern(Lexicon *lexicon, PatternReader *reader, const PatternDefinition *definition) {
    const Declarations *declared = &lexicon->grammar->declared;
    reader->source = definition->source;
    reader->as_lex = definition->source == declared->lex;
    reader->caseless = reader->as_lex && declared->caseless;
    TokenPattern pattern = pattern_read(reader, definition->start, definition->end);
    const char *written =
        arena_string(reader->arena, reader->source->text + definition->start, definition->end - definition->start);
    if (definition->use == PATTERN_FOR_NAME && pattern.trailing)
        report(reader->diagnostics, SEVERITY_ERROR, (Location){reader->source, definition->start},
               "a named pattern cannot have trailing context; write \\/ for a slash");
    if (definition->use == PATTERN_FOR_TOKEN && !definition->name)
        add_characters(lexicon, reader, pattern, written);
    else if (definition->use != PATTERN_FOR_NAME)
        add_rule(reader->arena, lexicon, MATCH_PATTERN, definition->terminal, written, pattern);
    if (definition->terminal != NONE)
        lexicon->has_pattern[definition->terminal] = true;
    if (definition->name && !pattern.trailing && (definition->use == PATTERN_FOR_NAME || !reader->as_lex))
        pattern_name(reader, definition->name, pattern.head ? pattern.head : pattern_new(reader->arena, PATTERN_EMPTY));
}

// In the order of the file, since an earlier pattern wins a tie.
static void add_patterns(Lexicon *lexicon, PatternReader *reader) {
    const Declarations *declared = &lexicon->grammar->declared;
    enum { ENOUGH_ERRORS = 100 };
    for (int i = 0, k = 0; i < declared->patterns.count || k < declared->character_patterns.count;) {
        if (reader->diagnostics->error_count > ENOUGH_ERRORS)
            return;
        const PatternDefinition *plain = i < declared->patterns.count ? &declared->patterns.at[i] : NULL;
        bool character =
            k < declared->character_patterns.count &&
            (!plain || (plain->source == declared->lex && plain->start > declared->character_patterns.at[k].start));
        add_pattern(lexicon, reader, character ? &declared->character_patterns.at[k++] : &declared->patterns.at[i++]);
    }
}

// Spellings win ties, but are added only once the patterns have shown which terminals need them.
static void add_written_rules(Lexicon *lexicon, PatternReader *reader) {
    add_patterns(lexicon, reader);
    const TokenRule *patterns = lexicon->rules.at;
    int count = lexicon->rules.count;
    memset(&lexicon->rules, 0, sizeof lexicon->rules);
    add_spellings(reader->arena, lexicon);
    for (int i = 0; i < count; i++)
        VEC_PUSH(reader->arena, &lexicon->rules, patterns[i]);
}

static void note_unreturned(Arena *arena, const Lexicon *lexicon, Diagnostics *diagnostics) {
    const Grammar *grammar = lexicon->grammar;
    bool *used = NEW_ARRAY(arena, bool, grammar->symbols.count);
    for (ProductionId p = 0; p < grammar->production_count; p++)
        for (int i = 0; i < grammar_production(grammar, p)->body.count; i++)
            used[grammar_production(grammar, p)->body.at[i]] = true;
    StringVec names = {0};
    for (SymbolId terminal = 0; terminal < grammar_end(grammar); terminal++)
        if (used[terminal] && goes_by_name(lexicon, terminal))
            VEC_PUSH(arena, &names, show_in_prose(arena, grammar, terminal));
    Text list = text_new(arena);
    text_add_list(&list, &names, "or", 6);
    if (names.count > 0)
        report(diagnostics, SEVERITY_NOTE, (Location){grammar->declared.lex, NONE},
               "no rule returns %s; such a terminal matches its own spelling", text_string(&list));
}

static const char *const USUAL_PATTERNS[] = {
    [USUAL_DIGIT] = "[0-9]",
    [USUAL_NUMBER] = "[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?",
    [USUAL_IDENTIFIER] = "{letter}({letter}|[0-9])*",
};

static TokenPattern usual_pattern(Lexicon *lexicon, const PatternReader *model, UsualToken usual) {
    PatternReader reader = {.arena = model->arena, .limits = model->limits, .diagnostics = model->diagnostics};
    if (usual == USUAL_IDENTIFIER && lexicon->letters.count == 0)
        lexicon->letters = charset_letters(reader.arena);
    reader.source = source_new(reader.arena, "", USUAL_PATTERNS[usual], strlen(USUAL_PATTERNS[usual]));
    pattern_name(&reader, "letter", pattern_of_set(reader.arena, lexicon->letters));
    return pattern_read(&reader, 0, reader.source->length);
}

static UsualToken usual_meaning(const Symbol *symbol) {
    return usual_token(symbol->name) == USUAL_NONE && symbol->alias ? usual_token(symbol->alias)
                                                                    : usual_token(symbol->name);
}

static void add_usual_names(Lexicon *lexicon, const PatternReader *reader) {
    for (UsualToken usual = USUAL_DIGIT; usual <= USUAL_IDENTIFIER; usual++)
        for (SymbolId terminal = 0; terminal < grammar_end(lexicon->grammar); terminal++)
            if (goes_by_name(lexicon, terminal) && usual_meaning(grammar_symbol(lexicon->grammar, terminal)) == usual)
                add_rule(reader->arena, lexicon, MATCH_USUAL, terminal, USUAL_PATTERNS[usual],
                         usual_pattern(lexicon, reader, usual));
}

static bool build_automata(Arena *arena, Lexicon *lexicon, int most_states) {
    const Pattern **patterns = NEW_ARRAY(arena, const Pattern *, lexicon->rules.count);
    int32_t *outcome = NEW_ARRAY(arena, int32_t, lexicon->rules.count);
    for (int i = 0; i < lexicon->rules.count; i++) {
        TokenRule *rule = &lexicon->rules.at[i];
        patterns[i] = rule->pattern.head;
        outcome[i] = rule->terminal;
        if (!rule->pattern.trailing)
            continue;
        patterns[i] = pattern_add(arena, pattern_around(arena, PATTERN_SEQUENCE, patterns[i]), rule->pattern.trailing);
        outcome[i] = lexicon->grammar->terminal_count + i;
        rule->head = dfa_of_pattern(arena, rule->pattern.head, most_states);
        rule->trailing = dfa_of_pattern(arena, rule->pattern.trailing, most_states);
        if (!rule->head || !rule->trailing)
            return false;
    }
    if (nfa_build(arena, patterns, lexicon->rules.count, most_states, &lexicon->nfa))
        lexicon->dfa = dfa_from_nfa(arena, &lexicon->nfa, most_states);
    if (lexicon->dfa)
        lexicon->minimal = dfa_minimal(arena, lexicon->dfa, outcome);
    return lexicon->dfa != NULL;
}

// A pattern that always loses to earlier ones is never matched, which its writer cannot have meant.
static void warn_of_hidden_patterns(Arena *arena, const Lexicon *lexicon, Diagnostics *diagnostics) {
    const Grammar *grammar = lexicon->grammar;
    bool *matched = NEW_ARRAY(arena, bool, grammar->terminal_count);
    for (StateId state = 0; state < lexicon->minimal->state_count; state++) {
        const TokenRule *rule = lexicon_accepted(lexicon, lexicon->minimal, state);
        if (rule && rule->terminal != NONE)
            matched[rule->terminal] = true;
    }
    for (int i = 0; i < grammar->declared.patterns.count; i++) {
        const PatternDefinition *definition = &grammar->declared.patterns.at[i];
        if (definition->use == PATTERN_FOR_TOKEN && !matched[definition->terminal])
            report(diagnostics, SEVERITY_WARNING, (Location){definition->source, definition->start},
                   "%s can never be matched, since a spelling or an earlier pattern wins every tie; move its line up",
                   definition->name);
    }
}

const Lexicon *lexicon_build(Arena *arena, const Grammar *grammar, const Limits *limits, Diagnostics *diagnostics) {
    Lexicon *lexicon = NEW(arena, Lexicon);
    lexicon->grammar = grammar;
    lexicon->has_pattern = NEW_ARRAY(arena, bool, grammar->terminal_count);
    PatternReader reader = {.arena = arena, .source = grammar->source, .limits = limits, .diagnostics = diagnostics};
    int errors = diagnostics->error_count;
    add_written_rules(lexicon, &reader);
    add_usual_names(lexicon, &reader);
    if (diagnostics->error_count > errors)
        return NULL;
    if (!build_automata(arena, lexicon, limits->of[LIMIT_STATES])) {
        report(diagnostics, SEVERITY_ERROR, grammar_location(grammar, NONE), "%s",
               limit_refusal(arena, limits, LIMIT_STATES, "the scanner's automaton"));
        return NULL;
    }
    lexicon->samples = lexicon_find_samples(arena, lexicon);
    warn_of_hidden_patterns(arena, lexicon, diagnostics);
    if (grammar->declared.lex)
        note_unreturned(arena, lexicon, diagnostics);
    return lexicon;
}

const TokenRule *lexicon_accepted(const Lexicon *lexicon, const Dfa *dfa, StateId state) {
    return state == NONE || dfa->accepts.at[state] == NONE ? NULL : &lexicon->rules.at[dfa->accepts.at[state]];
}

const TokenRule *lexicon_runner_up(const Lexicon *lexicon, const char *at, const char *end) {
    StateId state = dfa_run(lexicon->dfa, at, end);
    const TokenRule *winner = lexicon_accepted(lexicon, lexicon->dfa, state);
    for (int i = 0; winner && i < lexicon->dfa->members.at[state].count; i++) {
        int32_t rule = lexicon->nfa.states.at[lexicon->dfa->members.at[state].at[i]].accepts;
        if (rule != NONE && lexicon->rules.at[rule].terminal != winner->terminal)
            return &lexicon->rules.at[rule];
    }
    return NULL;
}
