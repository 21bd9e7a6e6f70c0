// Decides which occurrence each X.a in a production's rules belongs to.
#include "grammar/show.h"
#include "read/bind.h"

typedef struct {
    Expr *expr;
    Numbered owner;
    bool assigned;
} Reference;

// The occurrences that share a name. Action symbols count only where nothing else has it.
typedef struct {
    IntVec symbols, actions;
    bool mentioned;
} Namesakes;

typedef struct {
    Binder *binder;
    Arena *scratch;
    VEC(Reference) references;
    ExprVec targets;
    Index names;
    VEC(Namesakes) namesakes;
} Owners;

static void group_occurrences(Owners *owners) {
    const Binder *it = owners->binder;
    for (int i = 0; i < it->production->occurrences.count; i++) {
        const Symbol *symbol = occurrence_symbol(it->grammar, it->production, i);
        int32_t number = index_add_name(owners->scratch, &owners->names, symbol->name);
        if (number == owners->namesakes.count)
            VEC_PUSH(owners->scratch, &owners->namesakes, (Namesakes){0});
        Namesakes *group = &owners->namesakes.at[number];
        IntVec *list = symbol->kind == SYMBOL_ACTION ? &group->actions : &group->symbols;
        VEC_PUSH(owners->scratch, list, i);
        group->mentioned |= binder_word(it, i)->up.count + binder_word(it, i)->down.count > 0;
    }
}

static IntVec occurrences_named(const Owners *owners, const char *name) {
    int32_t number = index_find_name(&owners->names, name);
    const Namesakes *group = number == NONE ? &(Namesakes){0} : &owners->namesakes.at[number];
    return group->symbols.count > 0 ? group->symbols : group->actions;
}

static void collect(Expr *part, void *context) {
    Owners *owners = context;
    Binder *it = owners->binder;
    for (int i = 0; part->kind == EXPR_ASSIGN && i < part->operands.count - 1; i++)
        VEC_PUSH(owners->scratch, &owners->targets, part->operands.at[i]);
    if (part->kind != EXPR_NAME || !part->owner)
        return;
    const char *head = draft_head(it->draft, part->owner), *whole = head ? head : part->owner;
    Reference reference = {part, {whole, NONE}, false};
    if (occurrences_named(owners, whole).count == 0)
        reference.owner = name_split(it->arena, part->owner);
    for (int i = 0; i < owners->targets.count; i++)
        reference.assigned |= owners->targets.at[i] == part;
    VEC_PUSH(owners->scratch, &owners->references, reference);
}

static int suffix_of(const Binder *it, int occurrence) {
    return it->production->occurrences.at[occurrence].suffix;
}

static int by_written_suffix(const Binder *it, const IntVec *candidates, int suffix) {
    int found = NONE, matches = 0;
    for (int i = 0; i < candidates->count; i++) {
        if (suffix_of(it, candidates->at[i]) == suffix) {
            found = candidates->at[i];
            matches++;
        }
    }
    if (candidates->at[0] == 0 && (suffix == NONE || (suffix == 0 && matches == 0)))
        return matches > 1 ? NONE : matches == 1 ? found : 0;
    if (matches == 0 && suffix == NONE && candidates->count == 1)
        return candidates->at[0];
    return matches == 1 ? found : NONE;
}

// How the rules number a symbol that the production leaves unnumbered.
typedef struct {
    int highest; // NONE if they use no numbers
    bool bare;   // whether they also use the bare name, or 0
} Numbering;

static Numbering numbering_of(const Owners *owners, const char *base) {
    Numbering numbering = {NONE, false};
    for (int i = 0; i < owners->references.count; i++) {
        Numbered owner = owners->references.at[i].owner;
        if (string_is(owner.base, base)) {
            numbering.highest = max_int(numbering.highest, owner.suffix);
            numbering.bare |= owner.suffix <= 0;
        }
    }
    return numbering;
}

// Which of the candidates a number means, counting from 0.
static int by_rule_suffix(const IntVec *candidates, Numbering numbering, int suffix) {
    bool has_head = candidates->at[0] == 0;
    bool head_is_one = has_head && !numbering.bare && numbering.highest == candidates->count;
    if (suffix <= 0)
        return has_head || candidates->count == 1 ? 0 : NONE;
    int rank = has_head && !head_is_one ? suffix : suffix - 1;
    return rank < candidates->count ? rank : NONE;
}

static int choose_occurrence(const Owners *owners, const Reference *reference, const IntVec *candidates, bool *noted) {
    const Binder *it = owners->binder;
    for (int i = 0; i < candidates->count; i++)
        if (suffix_of(it, candidates->at[i]) != NONE)
            return by_written_suffix(it, candidates, reference->owner.suffix);
    Numbering numbering = numbering_of(owners, reference->owner.base);
    if (numbering.highest != NONE || candidates->count == 1) {
        int rank = by_rule_suffix(candidates, numbering, reference->owner.suffix);
        return rank == NONE ? NONE : candidates->at[rank];
    }
    if (candidates->count != 2 || candidates->at[0] != 0)
        return NONE;
    if (!*noted)
        draft_report(it->draft, SEVERITY_NOTE, reference->expr->offset,
                     "%s stands twice in %s: the one assigned is read as the head, and the other as the body's; "
                     "write %s1 to say which",
                     reference->owner.base, binder_production(it), reference->owner.base);
    *noted = true;
    return candidates->at[!reference->assigned];
}

static void report_stranger(const Binder *it, const Reference *reference) {
    StringVec names = {0};
    for (int i = 0; i < it->production->occurrences.count; i++) {
        const char *name = show_occurrence(it->arena, it->grammar, it->production, i);
        if (rune_is_word(rune_at(name)) && strings_find(&names, name) == NONE)
            VEC_PUSH(it->arena, &names, name);
    }
    Text choices = text_new(it->arena);
    text_add_list(&choices, &names, "or", 8);
    draft_report(it->draft, SEVERITY_ERROR, reference->expr->offset, "there is no %s in %s; its rules can use %s",
                 reference->expr->owner, binder_production(it), text_string(&choices));
}

// Gives the body's occurrences of a repeated symbol the numbers by which they will be shown.
static void number_for_display(const Binder *it, const IntVec *candidates) {
    for (int i = 0; i < candidates->count; i++)
        if (suffix_of(it, candidates->at[i]) != NONE)
            return;
    for (int i = 0, number = 1; candidates->count > 1 && i < candidates->count; i++)
        if (candidates->at[i] > 0)
            it->production->occurrences.at[candidates->at[i]].suffix = number++;
}

static void number_mentioned(const Owners *owners) {
    const Binder *it = owners->binder;
    for (int i = 0; i < owners->references.count; i++) {
        int occurrence = owners->references.at[i].expr->place.occurrence;
        const char *name = occurrence == NONE ? NULL : occurrence_symbol(it->grammar, it->production, occurrence)->name;
        if (name)
            owners->namesakes.at[index_find_name(&owners->names, name)].mentioned = true;
    }
    for (int i = 0; i < owners->namesakes.count; i++) {
        IntVec same = occurrences_named(owners, index_name(&owners->names, i));
        if (owners->namesakes.at[i].mentioned)
            number_for_display(it, &same);
    }
}

void bind_owners(Binder *it, bool *noted_unnumbered) {
    bool arrows = false;
    for (int i = 0; i < it->words.count; i++)
        arrows |= it->words.at[i]->up.count + it->words.at[i]->down.count > 0;
    if (!arrows && it->production->statements.count == 0)
        return;
    Owners owners = {.binder = it, .scratch = arena_like(it->arena)};
    group_occurrences(&owners);
    draft_visit_rules(it->written, collect, &owners);
    // In a Yacc file, $1 has said which already.
    for (int i = 0; i < owners.references.count && !it->draft->declared.yacc; i++) {
        const Reference *reference = &owners.references.at[i];
        IntVec candidates = occurrences_named(&owners, reference->owner.base);
        int *occurrence = &reference->expr->place.occurrence;
        *occurrence =
            candidates.count > 0 ? choose_occurrence(&owners, reference, &candidates, noted_unnumbered) : NONE;
        if (*occurrence == NONE && candidates.count > 1 && reference->owner.suffix == NONE)
            draft_report(it->draft, SEVERITY_ERROR, reference->expr->offset,
                         "%s stands more than once in %s; number them, as %s1 and %s2", reference->owner.base,
                         binder_production(it), reference->owner.base, reference->owner.base);
        else if (*occurrence == NONE)
            report_stranger(it, reference);
    }
    number_mentioned(&owners);
    arena_free(owners.scratch);
}
