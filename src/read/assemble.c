// Numbers the symbols of a draft, and builds its productions without their rules.
#include "grammar/show.h"
#include "read/stages.h"

typedef struct {
    Draft *draft;
    Grammar *grammar;
    Index keys; // a symbol's kind and name; its number there is its SymbolId
    Text key;
} Assembly;

static SymbolKind kind_of(const Draft *draft, const Word *word) {
    return word->kind == WORD_ACTION           ? SYMBOL_ACTION
           : draft_is_nonterminal(draft, word) ? SYMBOL_NONTERMINAL
                                               : SYMBOL_TERMINAL;
}

static const char *label_for(const Draft *draft, SymbolKind kind, const char *name) {
    const char *visible = string_visible(draft->arena, name);
    if (kind == SYMBOL_ACTION)
        return string_format(draft->arena, "@%s", visible);
    if (kind == SYMBOL_NONTERMINAL)
        return strchr(name, ' ') ? string_format(draft->arena, "<%s>", visible) : visible;
    bool mistakable = string_among(name, "$ ε | · →") || strchr(name, ' ') || !string_is(visible, name) ||
                      draft_head(draft, name) || (name[0] == '@' && name[1]) || string_width(name) == 0;
    return mistakable ? show_quoted(draft->arena, name) : name;
}

static SymbolId add_symbol(Assembly *it, const char *key, Symbol symbol) {
    SymbolId id = index_add_name(it->draft->arena, &it->keys, key);
    if (id == it->grammar->symbols.count) {
        symbol.label = symbol.label ? symbol.label : label_for(it->draft, symbol.kind, symbol.name);
        VEC_PUSH(it->draft->arena, &it->grammar->symbols, symbol);
    }
    return id;
}

// Valid until the next call.
static const char *key_for(Assembly *it, SymbolKind kind, const char *name) {
    text_truncate(&it->key, 0);
    text_add_rune(&it->key, '0' + (Rune)kind);
    text_add(&it->key, name);
    return text_string(&it->key);
}

static SymbolId symbol_for(Assembly *it, SymbolKind kind, const Word *word) {
    return add_symbol(it, key_for(it, kind, word->name),
                      (Symbol){.name = word->name, .kind = kind, .offset = word->offset});
}

static void add_body_symbols(Assembly *it, SymbolKind kind) {
    EACH_DRAFT_PRODUCTION (production, it->draft)
        for (int i = 0; i < production->body.count; i++)
            if (production->body.at[i].kind != WORD_RULES && kind_of(it->draft, &production->body.at[i]) == kind)
                symbol_for(it, kind, &production->body.at[i]);
}

static void add_head_symbols(Assembly *it, SymbolKind kind) {
    EACH_DRAFT_PRODUCTION (production, it->draft)
        if (kind_of(it->draft, &production->head) == kind)
            symbol_for(it, kind, &production->head);
}

static void add_terminals(Assembly *it) {
    Draft *draft = it->draft;
    add_body_symbols(it, SYMBOL_TERMINAL);
    for (int i = 0; i < draft->terminals.count; i++) {
        const Word *word = &draft->terminals.at[i];
        if (draft_is_nonterminal(draft, word))
            draft_report(draft, SEVERITY_ERROR, word->offset,
                         "%s is declared as a token, but it has productions; rename one of the two", word->name);
        SymbolId terminal = symbol_for(it, SYMBOL_TERMINAL, word);
        it->grammar->symbols.at[terminal].alias = word->alias;
        if (draft->declared.yacc && string_is(word->name, "error"))
            it->grammar->error_terminal = terminal;
    }
    add_symbol(it, "end", (Symbol){.name = "$", .label = "$", .kind = SYMBOL_TERMINAL, .offset = NONE});
    it->grammar->terminal_count = it->grammar->symbols.count;
}

static void add_start_production(Assembly *it) {
    Draft *draft = it->draft;
    const char *name = draft->added_start ? draft->added_start : draft->start.name;
    while (draft_head(draft, name) || index_has_name(&it->keys, key_for(it, SYMBOL_TERMINAL, name)))
        name = string_format(draft->arena, "%s'", name);
    DraftProduction added = {.head = word_new(WORD_PLAIN, name, draft->start.offset), .offset = draft->start.offset};
    VEC_PUSH(draft->arena, &added.body, word_new(WORD_PLAIN, draft->start.name, draft->start.offset));
    draft_add_production(draft, added);
    it->grammar->added_start = symbol_for(it, SYMBOL_NONTERMINAL, &added.head);
    it->grammar->start = symbol_for(it, SYMBOL_NONTERMINAL, &draft->start);
}

// Production 0 first, and those of action symbols last.
static void order_productions(Assembly *it) {
    Draft *draft = it->draft;
    DraftProduction *at = draft->productions.at, added = VEC_POP(&draft->productions);
    DraftProductions actions = {0};
    int kept = 0;
    EACH_DRAFT_PRODUCTION (production, draft) {
        if (production->head.kind == WORD_ACTION)
            VEC_PUSH(draft->arena, &actions, *production);
        else
            at[kept++] = *production;
    }
    memmove(at + 1, at, sizeof *at * kept);
    at[0] = added;
    draft->productions.count = it->grammar->production_count = kept + 1;
    for (int i = 0; i < actions.count; i++)
        VEC_PUSH(draft->arena, &draft->productions, actions.at[i]);
}

static Precedence precedence_of(const Draft *draft, const char *name) {
    int32_t number = index_find_name(&draft->ranked_names, name);
    int level = number == NONE ? 0 : draft->ranks.at[number];
    return (Precedence){level, level > 0 ? draft->declared.levels.at[level - 1].associativity : ASSOC_NONE};
}

// As in Yacc, a production has the precedence of its last terminal unless %prec gives it another.
static void set_precedence(const Assembly *it, const DraftProduction *written, Production *production) {
    for (int i = 0; i < production->body.count; i++)
        if (grammar_is_terminal(it->grammar, production->body.at[i]))
            production->precedence = grammar_symbol(it->grammar, production->body.at[i])->precedence;
    production->precedence_name = written->precedence.name;
    if (!production->precedence_name)
        return;
    production->precedence = precedence_of(it->draft, production->precedence_name);
    if (production->precedence.level == 0 && !index_has_name(&it->draft->terminal_names, production->precedence_name))
        draft_report(it->draft, it->draft->declared.yacc ? SEVERITY_WARNING : SEVERITY_ERROR,
                     written->precedence.offset, "%s has no precedence; declare it on a line such as %%right %s",
                     production->precedence_name, production->precedence_name);
}

static SymbolId add_occurrence(Assembly *it, Production *production, const Word *word) {
    SymbolId symbol = symbol_for(it, kind_of(it->draft, word), word);
    VEC_PUSH(it->draft->arena, &production->occurrences, (Occurrence){symbol, word->suffix, word->offset});
    return symbol;
}

static void add_production(Assembly *it, const DraftProduction *written) {
    Arena *arena = it->draft->arena;
    Production production = {
        .foreign_action = written->foreign_action, .yyerrok = written->yyerrok, .offset = written->offset};
    production.head = add_occurrence(it, &production, &written->head);
    for (int i = 0; i < written->body.count; i++) {
        const Word *word = &written->body.at[i];
        SymbolId symbol = word->kind == WORD_RULES ? NONE : add_occurrence(it, &production, word);
        if (word_is_symbol(word))
            VEC_PUSH(arena, &production.body, symbol);
    }
    set_precedence(it, written, &production);
    Symbol *head = &it->grammar->symbols.at[production.head];
    if (head->kind == SYMBOL_ACTION && (production_width(&production) > 0 || head->productions.count > 0))
        draft_report(it->draft, SEVERITY_ERROR, written->offset,
                     "an action symbol has one production, which holds only rules: %s -> { ... }", head->label);
    VEC_PUSH(arena, &head->productions, it->grammar->productions.count);
    VEC_PUSH(arena, &it->grammar->productions, production);
}

Grammar *assemble_grammar(Draft *draft) {
    Grammar *grammar = NEW(draft->arena, Grammar);
    Assembly it = {.draft = draft, .grammar = grammar, .key = text_new(draft->arena)};
    grammar->source = draft->source;
    grammar->declared = draft->declared;
    grammar->error_terminal = NONE;
    add_terminals(&it);
    add_head_symbols(&it, SYMBOL_NONTERMINAL);
    add_start_production(&it);
    add_body_symbols(&it, SYMBOL_ACTION);
    add_head_symbols(&it, SYMBOL_ACTION);
    for (SymbolId terminal = 0; terminal < grammar_end(grammar); terminal++)
        grammar->symbols.at[terminal].precedence = precedence_of(draft, grammar->symbols.at[terminal].name);
    for (int i = 0; i < grammar->declared.patterns.count; i++) {
        PatternDefinition *pattern = &grammar->declared.patterns.at[i];
        if (pattern->use == PATTERN_FOR_TOKEN)
            pattern->terminal = index_find_name(&it.keys, key_for(&it, SYMBOL_TERMINAL, pattern->name));
    }
    order_productions(&it);
    EACH_DRAFT_PRODUCTION (production, draft)
        add_production(&it, production);
    return grammar;
}
