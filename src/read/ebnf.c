// Expands EBNF's groups, options and repetitions into helper nonterminals. Lists recurse to the right, which suits
// every parsing method.
#include "read/stages.h"

typedef VEC(WordVec) Choices;

typedef struct {
    Draft *draft;
    const Limits *limits;
    const DraftProduction *current, *last; // the alternatives after one arrow, as the bars cut them
    int next;                              // the word of `current`
    DraftProductions helpers;
    Index stems;
    IntVec stem_uses;
    int nesting;
    bool failed;
} Expander;

static const Word *peek(const Expander *it) {
    return !it->failed && it->next < it->current->body.count ? &it->current->body.at[it->next] : NULL;
}

static bool is_sign(const Word *word, const char *signs) {
    return word && word->kind == WORD_PLAIN && word->name[0] && !word->name[1] && strchr(signs, word->name[0]);
}

static void fail(Expander *it, Offset offset, const char *message) {
    if (!it->failed)
        draft_report(it->draft, SEVERITY_ERROR, offset, "%s", message);
    it->failed = true;
}

static Word new_helper(Expander *it, const char *kind, Offset offset) {
    Draft *draft = it->draft;
    const char *stem = string_format(draft->arena, "%s_%s", it->current->head.name, kind), *name;
    int32_t number = index_add_name(draft->arena, &it->stems, stem);
    if (number == it->stem_uses.count)
        VEC_PUSH(draft->arena, &it->stem_uses, 0);
    do {
        int use = ++it->stem_uses.at[number];
        name = use == 1 ? stem : string_format(draft->arena, "%s%d", stem, use);
    } while (draft_head(draft, name) || index_has_name(&draft->terminal_names, name));
    draft_add_head(draft, name);
    return word_new(WORD_ANGLED, name, offset);
}

static void add_helper_production(Expander *it, Word head, WordVec body) {
    VEC_PUSH(it->draft->arena, &it->helpers,
             (DraftProduction){.head = head, .body = body, .has_rules = it->current->has_rules, .offset = head.offset});
}

// `sign` is ( for a plain group, ? for an option and * for a list.
static Word add_helper(Expander *it, const Choices *choices, char sign, Offset offset) {
    Word head = new_helper(it, sign == '(' ? "group" : sign == '?' ? "opt" : "list", offset);
    for (int i = 0; i < choices->count; i++) {
        WordVec body = choices->at[i];
        if (sign == '*')
            VEC_PUSH(it->draft->arena, &body, head);
        add_helper_production(it, head, body);
    }
    if (sign != '(')
        add_helper_production(it, head, (WordVec){0});
    return head;
}

static Choices only(const Expander *it, Word word) {
    Choices choices = {0};
    VEC_PUSH(it->draft->arena, &choices, (WordVec){0});
    VEC_PUSH(it->draft->arena, &choices.at[0], word);
    return choices;
}

// One symbol that derives the choices.
static Word as_symbol(Expander *it, const Choices *choices, Offset offset) {
    bool single = choices->count == 1 && choices->at[0].count == 1;
    return single ? choices->at[0].at[0] : add_helper(it, choices, '(', offset);
}

static WordVec sequence(Expander *it);

// group = ( "(" | "[" | "{" ) sequence { "|" sequence } ( ")" | "]" | "}" )
static Choices group(Expander *it, const Word *open) {
    Arena *arena = it->draft->arena;
    const char *closer = *open->name == '(' ? ")" : *open->name == '[' ? "]" : "}";
    if (++it->nesting > it->limits->of[LIMIT_NESTING])
        fail(it, open->offset, limit_refusal(arena, it->limits, LIMIT_NESTING, "the nesting of these brackets"));
    Choices choices = {0};
    for (;; it->current++, it->next = 0) {
        WordVec body = sequence(it);
        VEC_PUSH(arena, &choices, body);
        if (peek(it) || it->failed || it->current == it->last)
            break;
    }
    if (!is_sign(peek(it), closer))
        fail(it, open->offset,
             string_format(arena, "this %s is never closed; add a %s, or quote it if it is a terminal", open->name,
                           closer));
    it->next++;
    it->nesting--;
    return *open->name == '(' ? choices : only(it, add_helper(it, &choices, *closer == ']' ? '?' : '*', open->offset));
}

// item = ( word | group ) { "*" | "+" | "?" }
static void item(Expander *it, WordVec *body) {
    const Word *first = peek(it);
    it->next++;
    if (!is_sign(first, "([{") && (!is_sign(peek(it), "*+?") || !word_is_symbol(first))) {
        VEC_PUSH(it->draft->arena, body, *first);
        return;
    }
    Choices choices = is_sign(first, "([{") ? group(it, first) : only(it, *first);
    for (; is_sign(peek(it), "*+?"); it->next++) {
        char sign = *peek(it)->name;
        if (sign != '+') {
            choices = only(it, add_helper(it, &choices, sign, first->offset));
            continue;
        }
        Word once = as_symbol(it, &choices, first->offset);
        choices = only(it, once);
        Word more = add_helper(it, &choices, '*', first->offset);
        choices = only(it, once);
        VEC_PUSH(it->draft->arena, &choices.at[0], more);
    }
    if (choices.count > 1)
        choices = only(it, add_helper(it, &choices, '(', first->offset));
    for (int i = 0; i < choices.at[0].count; i++)
        VEC_PUSH(it->draft->arena, body, choices.at[0].at[i]);
}

// sequence = { item }; a * + or ? with nothing before it is a terminal
static WordVec sequence(Expander *it) {
    WordVec body = {0};
    while (peek(it) && !is_sign(peek(it), ")]}"))
        item(it, &body);
    return body;
}

void expand_ebnf(Draft *draft, const Limits *limits) {
    Expander it = {.draft = draft, .limits = limits, .current = draft->productions.at};
    DraftProductions all = {0};
    for (; it.current <= &VEC_LAST(&draft->productions); it.current++) {
        it.last = it.last && it.last >= it.current ? it.last : it.current;
        while (!it.last->ends_group)
            it.last++;
        it.next = 0;
        it.failed = false;
        DraftProduction expanded = *it.current;
        expanded.body = sequence(&it);
        expanded.has_rules |= it.current->has_rules;
        expanded.precedence = it.current->precedence;
        if (peek(&it))
            fail(&it, peek(&it)->offset, "this bracket closes nothing; quote it if it is a terminal");
        it.current = it.failed ? it.last : it.current;
        VEC_PUSH(draft->arena, &all, expanded);
    }
    for (int i = 0; i < it.helpers.count; i++)
        VEC_PUSH(draft->arena, &all, it.helpers.at[i]);
    draft->productions = all;
}
