// A draft is a grammar whose names are not yet resolved: productions as lists of words. A notation's reader fills one,
// and the later stages refine it and turn it into a Grammar.
#ifndef READ_DRAFT_H
#define READ_DRAFT_H

#include "base/index.h"
#include "base/limits.h"
#include "grammar/grammar.h"

typedef enum {
    WORD_PLAIN,  // a nonterminal if it is a head, else a terminal; until it is cut it may be several symbols
    WORD_ANGLED, // <like this>: one symbol
    WORD_QUOTED, // one terminal
    WORD_ACTION,
    WORD_RULES, // a pair of braces
} WordKind;

typedef struct {
    WordKind kind;
    const char *name;
    const char *alias; // of a declared terminal, or NULL
    int suffix;        // the 1 of E1, once it is known to be one; else NONE
    Offset offset;
    bool after_blank;
    bool starts_line; // one that continues a body
    bool braced;      // an action symbol written {x}
    ExprVec down, up; // what ↓ and ↑ bind
    ExprVec rules;    // of WORD_RULES
} Word;

typedef VEC(Word) WordVec;

typedef struct {
    Word head;
    WordVec body;
    Word precedence; // after %prec; its name is NULL if there is none
    const char *foreign_action;
    bool yyerrok, has_rules;
    Offset offset;
    bool ends_group; // it is the last alternative after its arrow
} DraftProduction;

typedef VEC(DraftProduction) DraftProductions;

// %init NAME = value
typedef struct {
    Word attribute;
    Expr *value;
} Initial;

typedef enum { SPACING_UNKNOWN, SPACING_COMPACT, SPACING_SPACED } Spacing;

typedef enum { CHOICE_OPEN, CHOICE_NO, CHOICE_YES } Choice;

typedef struct {
    Arena *arena;
    const Source *source;
    Diagnostics *diagnostics;
    Declarations declared;
    DraftProductions productions;
    VEC(Initial) initials;
    WordVec terminals; // those that directives declare
    Index terminal_names;
    Index head_keys; // see draft_head
    StringVec head_names;
    int head_count;   // there are more keys than this if some head is numbered
    int longest_name; // of the heads and the known terminals, in bytes
    int most_names;   // in the rules of one production, or among the attributes of one symbol
    bool too_many_names;
    Word start; // its name is NULL until it is settled
    const char *added_start;
    const char *epsilon; // from %epsilon, or NULL
    const char *bar;     // from %bar, or NULL
    Spacing spacing;
    Choice ebnf, angle_signs;
    Index listed_heads, listed_terminals; // what a header says, which is evidence and no more
    Word listed_start;
    Index global_names; // numbered as the globals are
    Index ranked_names; // those with a precedence,
    IntVec ranks;       // and the level of each
} Draft;

Word word_new(WordKind kind, const char *name, Offset offset);

static inline bool word_is_symbol(const Word *word) {
    return word->kind <= WORD_QUOTED;
}

static inline bool word_is(const Word *word, const char *plain) {
    return word->kind == WORD_PLAIN && string_is(word->name, plain);
}

// E1, E_1, E₁ and E1' are the bases E, E, E and E' with the suffix 1. Other names have the suffix NONE.
typedef struct {
    const char *base;
    int suffix;
} Numbered;

Numbered name_split(Arena *arena, const char *name);

void draft_report(Draft *draft, Severity severity, Offset offset, const char *format, ...) PRINTF_LIKE(4, 5);
// Whether so much is wrong that looking for more errors would only take time.
static inline bool draft_is_hopeless(const Draft *draft) {
    return draft->too_many_names || draft->diagnostics->error_count > 100;
}

void draft_add_head(Draft *draft, const char *name);
void draft_add_production(Draft *draft, DraftProduction production);
void draft_declare_terminal(Draft *draft, Word word);
void draft_add_pattern(Draft *draft, PatternUse use, const char *name, Offset start, Offset end);

// Starts a level of precedence, and adds a name to the latest one.
void draft_add_level(Draft *draft, const char *directive);
void draft_rank(Draft *draft, Word word);

// Whether a directive declares the terminal, or a header lists it.
bool draft_knows_terminal(const Draft *draft, const char *name);

// Makes the set of heads anew, after productions were renamed or removed.
void draft_recount_heads(Draft *draft);

// The head of that name, however either writes its number; or NULL.
const char *draft_head(const Draft *draft, const char *name);

// Whether the name is a head, or a head with a suffix.
bool draft_names_nonterminal(const Draft *draft, const char *name);

bool draft_is_nonterminal(const Draft *draft, const Word *word);

// Calls `visit` on every part of every rule of the production.
void draft_visit_rules(const DraftProduction *production, void (*visit)(Expr *part, void *context), void *context);

// Reports the first production whose rules are too many to bind in good time, and says whether there is none.
bool draft_rules_fit(Draft *draft, const Limits *limits);
void draft_refuse_names(Draft *draft, Offset offset);

// Whether a rule of the production names an attribute of `base` with that suffix.
bool draft_rules_mention(const Draft *draft, const DraftProduction *production, Numbered name);

// NOLINTBEGIN(bugprone-macro-parentheses): `it` is declared
#define EACH_DRAFT_PRODUCTION(it, draft)                                                                               \
    for (DraftProduction *it = (draft)->productions.at;                                                                \
         (it) && (it) < (draft)->productions.at + (draft)->productions.count; (it)++)
// NOLINTEND(bugprone-macro-parentheses)

#endif
