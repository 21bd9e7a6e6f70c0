// Productions and rules in the words that messages and the screen use.
#ifndef GRAMMAR_SHOW_H
#define GRAMMAR_SHOW_H

#include "grammar/grammar.h"

// "E₁".
const char *show_occurrence(Arena *arena, const Grammar *grammar, const Production *production, int occurrence);

// "E₁.val", or the name of a local or a global.
const char *show_place(Arena *arena, const Grammar *grammar, const Production *production, Place place);

// As a parser sees it: "E + T", "E → E + T".
const char *show_body(Arena *arena, const Grammar *grammar, ProductionId production);
const char *show_production(Arena *arena, const Grammar *grammar, ProductionId production);

// As the rules see it, with subscripts and action symbols: "E → E₁ + T @add".
const char *show_occurrences(Arena *arena, const Grammar *grammar, const Production *production);

// "E → E · + T".
const char *show_item(Arena *arena, const Grammar *grammar, ProductionId production, int dot);

// A symbol inside a sentence, where punctuation needs quotes: "id", "'+'".
const char *show_in_prose(Arena *arena, const Grammar *grammar, SymbolId symbol);

// The labels of a set of terminals with `separator` between them.
const char *show_terminals(Arena *arena, const Grammar *grammar, Bitset terminals, const char *separator);

// Writes rules, and lets its user choose what stands for each place: its name, its value, its seat on a stack.
typedef struct RuleWriter RuleWriter;
struct RuleWriter {
    Arena *arena;
    const Grammar *grammar;
    const Production *production;
    const char *(*place)(const RuleWriter *writer, Place place, bool assigned); // NULL for the names
    const void *context;
};

const char *rule_write(const RuleWriter *writer, const Expr *expr);

// With the places' names: "E.val = E₁.val + T.val".
const char *show_rule(Arena *arena, const Grammar *grammar, const Production *production, const Expr *expr);

// In quotes, as a rule or a production would have it written.
const char *show_quoted(Arena *arena, const char *string);

#endif
