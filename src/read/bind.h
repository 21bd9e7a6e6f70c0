// Binding gives every name in a rule its meaning. It is shared by bind.c and the files that do its parts.
#ifndef READ_BIND_H
#define READ_BIND_H

#include "read/stages.h"

// A name that ↑ or ↓ makes stand for an attribute.
typedef struct {
    const char *name;
    Place place;
} Alias;

// One production while its rules are bound.
typedef struct {
    Draft *draft;
    Arena *arena;
    Grammar *grammar;
    const DraftProduction *written;
    Production *production;
    VEC(Alias) aliases;
    int block_count;
    VEC(const Word *) words; // for each occurrence
} Binder;

// Shows the binder's production, or a place in it.
const char *binder_production(const Binder *it);
const char *binder_place(const Binder *it, Place place);

Expr *binder_place_expr(const Binder *it, Place place, Offset offset);

// Adds `target = value` as if it stood in braces of its own at the end of the production.
void binder_add_copy(Binder *it, Place target, Expr *value);

// The attribute of an occurrence, added to its symbol if it is new. Reports a clash of kinds.
Place binder_attribute(Binder *it, int occurrence, const char *name, AttributeKind kind, Offset offset);

// What a bare name means: a global, a bound attribute or a variable. The index is NONE if it is none of them.
Place binder_find(const Binder *it, const char *name);

// The word that is the occurrence.
const Word *binder_word(const Binder *it, int occurrence);

// owners.c: sets `place.occurrence` in every X.a of the production, or reports it and sets NONE.
void bind_owners(Binder *it, bool *noted_unnumbered);

// arrows.c
typedef struct {
    IntVec down, up; // the attributes that ↓ and ↑ bind, by position
    bool known;
} ArrowOrder;

void name_arrow_attributes(Binder *it, ArrowOrder *orders, bool heads);
void bind_arrows(Binder *it, const ArrowOrder *orders);

// define.c: what each statement defines and needs, and whether everything needed is defined.
void find_definitions(Binder *it);
void check_completeness(Draft *draft, const Grammar *grammar);

#endif
