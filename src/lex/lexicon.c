#include "lex/lexicon.h"

static void add_rule(Arena *arena, Lexicon *lexicon, MatchKind kind, SymbolId terminal, const char *written,
                     TokenPattern pattern) {
    VEC_PUSH(arena, &lexicon->rules,
             (TokenRule){.kind = kind, .terminal = terminal, .written = written, .pattern = pattern});
}

static void add_spellings(Arena *arena, Lexicon *lexicon) {
    const Grammar *grammar = lexicon->grammar;
    for (int i = 0; i < grammar->declared.patterns.count; i++)
        if (grammar->declared.patterns.at[i].use == PATTERN_FOR_TOKEN)
            lexicon->has_pattern[grammar->declared.patterns.at[i].terminal] = true;
    for (SymbolId terminal = 0; terminal < grammar_end(grammar); terminal++) {
        const char *name = grammar_symbol(grammar, terminal)->name;
        if (!lexicon->has_pattern[terminal])
            add_rule(arena, lexicon, MATCH_SPELLING, terminal, name,
                     (TokenPattern){pattern_of_text(arena, name), NULL});
    }
}

static void add_patterns(Lexicon *lexicon, PatternReader *reader) {
    const Grammar *grammar = lexicon->grammar;
    for (int i = 0; i < grammar->declared.patterns.count; i++) {
        const PatternDefinition *definition = &grammar->declared.patterns.at[i];
        TokenPattern pattern = pattern_read(reader, definition->start, definition->end);
        const char *written =
            arena_string(reader->arena, grammar->source->text + definition->start, definition->end - definition->start);
        if (definition->use == PATTERN_FOR_NAME && pattern.trailing)
            report(reader->diagnostics, SEVERITY_ERROR, grammar_location(grammar, definition->start),
                   "a %%let pattern cannot have trailing context; write \\/ for a slash");
        if (definition->use != PATTERN_FOR_NAME)
            add_rule(reader->arena, lexicon, MATCH_PATTERN, definition->terminal, written, pattern);
        if (definition->name && !pattern.trailing)
            VEC_PUSH(reader->arena, &reader->names,
                     (NamedPattern){definition->name,
                                    pattern.head ? pattern.head : pattern_new(reader->arena, PATTERN_EMPTY)});
    }
}

static const char *const USUAL_PATTERNS[] = {
    [USUAL_DIGIT] = "[0-9]",
    [USUAL_NUMBER] = "[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?",
    [USUAL_IDENTIFIER] = "{letter}({letter}|[0-9])*",
};

static TokenPattern usual_pattern(Lexicon *lexicon, PatternReader reader, UsualToken usual) {
    if (usual == USUAL_IDENTIFIER && lexicon->letters.count == 0)
        lexicon->letters = charset_letters(reader.arena);
    reader.source = source_new(reader.arena, "", USUAL_PATTERNS[usual], strlen(USUAL_PATTERNS[usual]));
    reader.names.at = &(NamedPattern){"letter", pattern_of_set(reader.arena, lexicon->letters)};
    reader.names.count = 1;
    return pattern_read(&reader, 0, reader.source->length);
}

static void add_usual_names(Lexicon *lexicon, const PatternReader *reader) {
    for (UsualToken usual = USUAL_DIGIT; usual <= USUAL_IDENTIFIER; usual++)
        for (SymbolId terminal = 0; terminal < grammar_end(lexicon->grammar); terminal++)
            if (!lexicon->has_pattern[terminal] &&
                usual_token(grammar_symbol(lexicon->grammar, terminal)->name) == usual)
                add_rule(reader->arena, lexicon, MATCH_USUAL, terminal, USUAL_PATTERNS[usual],
                         usual_pattern(lexicon, *reader, usual));
}

static const Dfa *dfa_of_pattern(Arena *arena, const Pattern *pattern, int most_states) {
    Nfa nfa = {0};
    return nfa_build(arena, &pattern, 1, most_states, &nfa) ? dfa_from_nfa(arena, &nfa, most_states) : NULL;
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
            report(diagnostics, SEVERITY_WARNING, grammar_location(grammar, definition->start),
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
    add_spellings(arena, lexicon);
    add_patterns(lexicon, &reader);
    add_usual_names(lexicon, &reader);
    if (diagnostics->error_count > errors)
        return NULL;
    if (!build_automata(arena, lexicon, limits->of[LIMIT_STATES])) {
        report(diagnostics, SEVERITY_ERROR, grammar_location(grammar, NONE), "%s",
               limit_refusal(arena, limits, LIMIT_STATES, "the scanner's automaton"));
        return NULL;
    }
    warn_of_hidden_patterns(arena, lexicon, diagnostics);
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

static Rune typical_rune(const Charset *set) {
    for (const char *liked = "1234567890abcxyzABC"; *liked; liked++)
        if (charset_has(set, *liked))
            return *liked;
    for (int i = 0; i < set->count; i++)
        if (set->at[i].last > ' ')
            return max_int(set->at[i].first, '!');
    return set->at[0].first;
}

// The shortest text that leads to each state. Breadth first is the order in which the states are numbered.
static const char **shortest_texts(Arena *arena, const Dfa *dfa) {
    enum { LONGEST = 1000 };
    const char **texts = NEW_ARRAY(arena, const char *, dfa->state_count);
    texts[0] = "";
    for (StateId state = 0; state < dfa->state_count && texts[state] && strlen(texts[state]) < LONGEST; state++) {
        DfaEdgeVec edges = dfa_edges(arena, dfa, state);
        for (int i = 0; i < edges.count; i++) {
            char last[RUNE_BYTES + 1];
            rune_encode(typical_rune(&edges.at[i].on), last);
            if (!texts[edges.at[i].to])
                texts[edges.at[i].to] = string_format(arena, "%s%s", texts[state], last);
        }
    }
    return texts;
}

const char *lexicon_spell(Arena *arena, const Lexicon *lexicon, const IntVec *terminals) {
    const Grammar *grammar = lexicon->grammar;
    const char **texts = shortest_texts(arena, lexicon->minimal);
    const char **samples = NEW_ARRAY(arena, const char *, grammar->terminal_count);
    for (StateId state = lexicon->minimal->state_count - 1; state >= 0; state--) {
        const TokenRule *rule = lexicon_accepted(lexicon, lexicon->minimal, state);
        if (rule && rule->terminal != NONE && texts[state] && (state > 0 || !samples[rule->terminal]))
            samples[rule->terminal] = texts[state];
    }
    bool blank_is_token = dfa_step(lexicon->minimal, 0, ' ') != NONE && !lexicon->grammar->declared.patterns.count;
    Text text = text_new(arena);
    for (int i = 0; i < terminals->count; i++) {
        const char *name = grammar_symbol(grammar, terminals->at[i])->name;
        bool as_named = !lexicon->has_pattern[terminals->at[i]] && usual_token(name) == USUAL_IDENTIFIER;
        text_separate(&text, blank_is_token ? "" : " ");
        text_add(&text, samples[terminals->at[i]] && !as_named ? samples[terminals->at[i]] : name);
    }
    return text_string(&text);
}
