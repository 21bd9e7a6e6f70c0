#include "attr/classes.h"

#include "grammar/schedule.h"
#include "grammar/show.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ProductionId id;
    const Production *production;
} Subject;

static const char *where(const Subject *it) {
    return it->id == 0 ? "%init" : show_occurrences(it->arena, it->grammar, it->production);
}

static const char *name_of(const Subject *it, Place place) {
    return show_place(it->arena, it->grammar, it->production, place);
}

static void blame(const Subject *it, Fault *fault, const Statement *statement, const char *because) {
    const char *rule = show_rule(it->arena, it->grammar, it->production, statement->code);
    *fault =
        (Fault){string_format(it->arena, "in %s, %s %s", where(it), string_shortened(it->arena, rule, 70), because),
                statement->code->offset};
}

static void find_inheritance(const Subject *it, const Statement *statement, Fault *fault) {
    for (int i = 0; i < statement->targets.count && !fault->reason; i++) {
        Place target = statement->targets.at[i];
        if (target.occurrence > 0 &&
            occurrence_symbol(it->grammar, it->production, target.occurrence)->kind == SYMBOL_NONTERMINAL)
            blame(it, fault, statement, string_format(it->arena, "makes %s inherited", name_of(it, target)));
    }
}

static void find_borrowing(const Subject *it, const Statement *statement, Fault *fault) {
    for (int i = 0; statement->targets.count > 0 && statement->targets.at[0].occurrence > 0 &&
                    i < statement->reads.count && !fault->reason;
         i++) {
        Place source = statement->reads.at[i];
        if (source.kind == PLACE_ATTRIBUTE && source.occurrence == 0 &&
            place_attribute(it->grammar, it->production, source)->kind == ATTRIBUTE_SYNTHESIZED)
            blame(it, fault, statement, "reads a synthesized attribute of the head");
    }
}

static void find_wait(const Subject *it, Fault *fault) {
    Wait wait = schedule_find_wait(it->grammar, it->production);
    if (wait.statement == NONE)
        return;
    const Statement *statement = &it->production->statements.at[wait.statement];
    const char *when =
        statement->position < production_width(it->production)
            ? string_format(it->arena, "before %s",
                            show_occurrence(it->arena, it->grammar, it->production, statement->position + 1))
            : "where it stands";
    for (int i = wait.statement; i < it->production->statements.count && statement->position < statement->written;
         i++) {
        const Statement *user = &it->production->statements.at[i];
        if (user->position == statement->position && user->targets.count > 0 &&
            user->targets.at[0].occurrence == user->position + 1) {
            when = i == wait.statement
                       ? when
                       : string_format(it->arena, "%s, since %s depends on it", when, name_of(it, user->targets.at[0]));
            break;
        }
    }
    blame(it, fault, statement,
          string_format(it->arena, "must run %s, but %s is not known until later", when, name_of(it, wait.place)));
}

static void find_early(const Subject *it, Fault *fault) {
    const Production *production = it->production;
    for (int i = 0; i < production->statements.count && !fault->reason; i++)
        if (production_symbols_before(it->grammar, production, production->statements.at[i].position) <
            production->body.count)
            blame(it, fault, &production->statements.at[i], "must run before the end of the body");
    for (int i = 1; i <= production_width(production) && !fault->reason; i++)
        if (occurrence_symbol(it->grammar, production, i)->kind == SYMBOL_ACTION &&
            production_symbols_before(it->grammar, production, i) < production->body.count)
            *fault = (Fault){string_format(it->arena, "in %s, %s must run before the end of the body", where(it),
                                           occurrence_symbol(it->grammar, production, i)->label),
                             production->occurrences.at[i].offset};
}

bool statement_is_simple(const Statement *statement) {
    const Expr *code = statement->code;
    if (code->kind != EXPR_ASSIGN)
        return code->kind == EXPR_ACTION;
    for (int i = 0; i < code->operands.count; i++)
        if (code->operands.at[i]->kind == EXPR_PLACE && code->operands.at[i]->place.kind == PLACE_GLOBAL)
            return false;
    const Expr *value = VEC_LAST(&code->operands);
    if (value->kind == EXPR_OPERATION && value->operation == OP_NEGATE)
        return value->operands.at[0]->kind <= EXPR_REAL;
    return value->kind <= EXPR_PLACE;
}

static void examine(const Subject *it, Classes *classes) {
    for (int i = 0; i < it->production->statements.count; i++) {
        const Statement *statement = &it->production->statements.at[i];
        find_inheritance(it, statement, &classes->inherits);
        find_borrowing(it, statement, &classes->borrows);
        if (!classes->computes.reason && it->id > 0 && it->id < it->grammar->production_count &&
            !statement_is_simple(statement))
            blame(it, &classes->computes, statement, "is neither a copy nor a constant");
    }
    if (!classes->waits.reason)
        find_wait(it, &classes->waits);
    find_early(it, &classes->early);
}

const char *cycle_in_words(Arena *arena, const StringVec *names, int count) {
    Text text = text_new(arena);
    text_format(&text, "%s needs ", names->at[0]);
    for (int i = 1; i < names->count; i++)
        text_format(&text, "%s, which needs ", names->at[i]);
    if (count > names->count)
        text_format(&text, "%d more in turn, and so ", count - names->count);
    text_add(&text, count == 1 ? "itself" : names->at[0]);
    return text.at;
}

static Fault blame_cycle(Arena *arena, const Grammar *grammar, const Circularity *circularity) {
    Subject it = {arena, grammar, circularity->production, grammar_production(grammar, circularity->production)};
    StringVec names = {0};
    Offset offset = it.production->offset;
    for (int i = 0; i < circularity->cycle.count; i++) {
        int definer = production_definer(it.production, circularity->cycle.at[i]);
        offset = definer == NONE ? offset : it.production->statements.at[definer].code->offset;
        VEC_PUSH(arena, &names, name_of(&it, circularity->cycle.at[i]));
    }
    return (Fault){names.count > 0
                       ? string_format(arena, "in %s, %s", where(&it), cycle_in_words(arena, &names, names.count))
                       : NULL,
                   offset};
}

const Classes *classes_of(Arena *arena, const Grammar *grammar, const Limits *limits) {
    Classes *classes = NEW(arena, Classes);
    if (!grammar_translates(grammar))
        return classes;
    for (ProductionId p = 0; p < grammar->productions.count; p++)
        examine(&(Subject){arena, grammar, p, grammar_production(grammar, p)}, classes);
    classes->circularity = circularity_test(arena, grammar, !classes->waits.reason, limits->of[LIMIT_SEARCH_STEPS]);
    CircularityVerdict verdict = classes->circularity.verdict;
    if (verdict == CIRCULARITY_FOUND)
        classes->cycles = blame_cycle(arena, grammar, &classes->circularity);
    classes->class = verdict == CIRCULARITY_FOUND  ? CLASS_CIRCULAR
                     : !classes->inherits.reason   ? CLASS_S
                     : !classes->waits.reason      ? CLASS_L
                     : verdict == CIRCULARITY_NONE ? CLASS_NONCIRCULAR
                                                   : CLASS_UNDECIDED;
    return classes;
}

const char *class_name(AttributeClass class) {
    static const char *const NAMES[] = {"none", "circular", "S", "L", "noncircular", "undecided"};
    return NAMES[class];
}

const char *class_title(AttributeClass class) {
    static const char *const TITLES[] = {"no rules",     "circular",    "S-attributed",
                                         "L-attributed", "noncircular", "neither S nor L"};
    return TITLES[class];
}
