#include "read/draft.h"

#include <math.h>

enum { MOST_SUFFIX_DIGITS = 4 };

Word word_new(WordKind kind, const char *name, Offset offset) {
    return (Word){.kind = kind, .name = name, .suffix = NONE, .offset = offset};
}

static int digit_value(Rune rune) {
    return rune_is_digit(rune) ? rune - '0' : rune_is_subscript(rune) ? rune - RUNE_SUBSCRIPT_ZERO : NONE;
}

Numbered name_split(Arena *arena, const char *name) {
    const char *primes = name + strlen(name);
    while (primes > name && primes[-1] == '\'')
        primes--;
    const char *digits = primes;
    int suffix = 0, count = 0;
    for (int weight = 1; digits > name && digit_value(rune_at(rune_before(name, digits))) != NONE; weight *= 10) {
        if (++count > MOST_SUFFIX_DIGITS)
            return (Numbered){name, NONE};
        digits = rune_before(name, digits);
        suffix += weight * digit_value(rune_at(digits));
    }
    const char *base_end = digits > name && digits[-1] == '_' ? digits - 1 : digits;
    if (count == 0 || base_end == name)
        return (Numbered){name, NONE};
    size_t length = base_end - name, marks = strlen(primes);
    char *base = arena_string(arena, name, length + marks);
    memset(base + length, '\'', marks);
    return (Numbered){base, suffix};
}

void draft_report(Draft *draft, Severity severity, Offset offset, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_v(draft->diagnostics, severity, (Location){draft->source, offset}, format, arguments);
    va_end(arguments);
}

static const char *key_of(Arena *arena, const char *name) {
    Numbered split = name_split(arena, name);
    return split.suffix == NONE ? name : string_format(arena, "%s\n%d", split.base, split.suffix);
}

static void add_head_key(Draft *draft, const char *key, const char *name) {
    if (index_add_name(draft->arena, &draft->head_keys, key) == draft->head_names.count)
        VEC_PUSH(draft->arena, &draft->head_names, name);
}

void draft_add_head(Draft *draft, const char *name) {
    if (index_has_name(&draft->head_keys, name))
        return;
    draft->longest_name = max_int(draft->longest_name, (int)strlen(name));
    draft->head_count++;
    add_head_key(draft, name, name);
    add_head_key(draft, key_of(draft->arena, name), name);
}

void draft_add_production(Draft *draft, DraftProduction production) {
    for (int i = 0; i < production.body.count; i++)
        production.has_rules |= production.body.at[i].kind == WORD_RULES;
    if (production.head.kind != WORD_ACTION)
        draft_add_head(draft, production.head.name);
    VEC_PUSH(draft->arena, &draft->productions, production);
}

void draft_declare_terminal(Draft *draft, Word word) {
    draft->longest_name = max_int(draft->longest_name, (int)strlen(word.name));
    if (index_add_name(draft->arena, &draft->terminal_names, word.name) == draft->terminals.count)
        VEC_PUSH(draft->arena, &draft->terminals, word);
}

void draft_add_pattern(Draft *draft, PatternUse use, const char *name, Offset start, Offset end) {
    VEC_PUSH(draft->arena, &draft->declared.patterns, (PatternDefinition){use, name, NONE, start, end, draft->source});
}

void draft_add_level(Draft *draft, const char *directive) {
    PrecedenceLevel level = {.associativity = string_is(directive, "left")         ? ASSOC_LEFT
                                              : string_is(directive, "right")      ? ASSOC_RIGHT
                                              : string_is(directive, "precedence") ? ASSOC_NONE
                                                                                   : ASSOC_NONASSOC};
    VEC_PUSH(draft->arena, &draft->declared.levels, level);
}

void draft_rank(Draft *draft, Word word) {
    int32_t number = index_add_name(draft->arena, &draft->ranked_names, word.name);
    if (number == draft->ranks.count) {
        VEC_PUSH(draft->arena, &draft->ranks, draft->declared.levels.count);
        VEC_PUSH(draft->arena, &VEC_LAST(&draft->declared.levels).names, word.name);
    } else if (draft->ranks.at[number] != draft->declared.levels.count) {
        draft_report(draft, SEVERITY_ERROR, word.offset, "%s has a precedence already; keep one", word.name);
    }
}

bool draft_knows_terminal(const Draft *draft, const char *name) {
    return index_has_name(&draft->terminal_names, name) || index_has_name(&draft->listed_terminals, name);
}

void draft_recount_heads(Draft *draft) {
    draft->head_keys = (Index){0};
    draft->head_names.count = draft->head_count = 0;
    EACH_DRAFT_PRODUCTION (production, draft)
        if (production->head.kind != WORD_ACTION)
            draft_add_head(draft, production->head.name);
}

const char *draft_head(const Draft *draft, const char *name) {
    int32_t found = index_find_name(&draft->head_keys, name);
    if (found == NONE && draft->head_keys.keys.count > draft->head_count)
        found = index_find_name(&draft->head_keys, key_of(draft->arena, name));
    return found == NONE ? NULL : draft->head_names.at[found];
}

bool draft_names_nonterminal(const Draft *draft, const char *name) {
    if (draft_head(draft, name))
        return true;
    return !index_has_name(&draft->terminal_names, name) && draft_head(draft, name_split(draft->arena, name).base);
}

bool draft_is_nonterminal(const Draft *draft, const Word *word) {
    return word->kind <= WORD_ANGLED && draft_head(draft, word->name);
}

void draft_visit_rules(const DraftProduction *production, void (*visit)(Expr *part, void *context), void *context) {
    for (int i = 0; i < production->body.count; i++)
        for (int k = 0; k < production->body.at[i].rules.count; k++)
            expr_visit(production->body.at[i].rules.at[k], visit, context);
}

typedef struct {
    Arena *arena;
    Numbered sought;
    bool found;
} Mention;

static void note_mention(Expr *part, void *context) {
    Mention *mention = context;
    if (part->kind != EXPR_NAME || !part->owner)
        return;
    Numbered owner = name_split(mention->arena, part->owner);
    mention->found |= owner.suffix == mention->sought.suffix && string_is(owner.base, mention->sought.base);
}

bool draft_rules_mention(const Draft *draft, const DraftProduction *production, Numbered name) {
    Mention mention = {draft->arena, name, false};
    if (!production->has_rules)
        return false;
    draft_visit_rules(production, note_mention, &mention);
    return mention.found;
}

static void count_name(Expr *part, void *context) {
    *(int *)context += part->kind == EXPR_NAME || part->kind == EXPR_CALL;
}

void draft_refuse_names(Draft *draft, Offset offset) {
    if (!draft->too_many_names)
        draft_report(
            draft, SEVERITY_ERROR, offset,
            "the rules here relate more than %d names, which is past the limit; raise it with --limit steps=N, "
            "where N is the square of their number",
            draft->most_names);
    draft->too_many_names = true;
}

// Binding compares each name in a production's rules with the others, and with each symbol.
bool draft_rules_fit(Draft *draft, const Limits *limits) {
    if (draft->too_many_names)
        return false;
    draft->most_names = (int)sqrt(max_int(limits->of[LIMIT_SEARCH_STEPS], limits_default().of[LIMIT_SEARCH_STEPS]));
    EACH_DRAFT_PRODUCTION (production, draft) {
        int size = production->head.down.count + production->head.up.count;
        draft_visit_rules(production, count_name, &size);
        for (int i = 0; i < production->body.count; i++) {
            const Word *word = &production->body.at[i];
            size += word->down.count + word->up.count + word->rules.count + (word->kind == WORD_ACTION);
        }
        if (size > 0 && size + production->body.count > draft->most_names) {
            draft_refuse_names(draft, production->offset);
            return false;
        }
    }
    if (draft->initials.count > draft->most_names)
        draft_refuse_names(draft, VEC_LAST(&draft->initials).attribute.offset);
    return draft->initials.count <= draft->most_names;
}
