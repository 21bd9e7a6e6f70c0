#include "read/bind.h"

#include "grammar/schedule.h"
#include "grammar/show.h"

const char *binder_production(const Binder *it) {
    return show_occurrences(it->arena, it->grammar, it->production);
}

const char *binder_place(const Binder *it, Place place) {
    return show_place(it->arena, it->grammar, it->production, place);
}

const Word *binder_word(const Binder *it, int occurrence) {
    return it->words.at[occurrence];
}

static Expr *new_expr(const Binder *it, Expr expr) {
    return arena_copy(it->arena, &expr, sizeof expr);
}

Expr *binder_place_expr(const Binder *it, Place place, Offset offset) {
    return new_expr(it, (Expr){.kind = EXPR_PLACE, .offset = offset, .place = place});
}

static void add_statement(Binder *it, Expr *code, int block, int written) {
    VEC_PUSH(it->arena, &it->production->statements, (Statement){.code = code, .block = block, .written = written});
}

void binder_add_copy(Binder *it, Place target, Expr *value) {
    Expr *code = new_expr(it, (Expr){.kind = EXPR_ASSIGN, .offset = value->offset});
    VEC_PUSH(it->arena, &code->operands, binder_place_expr(it, target, value->offset));
    VEC_PUSH(it->arena, &code->operands, value);
    add_statement(it, code, it->block_count++, production_width(it->production));
}

Place binder_attribute(Binder *it, int occurrence, const char *name, AttributeKind kind, Offset offset) {
    Symbol *symbol = &it->grammar->symbols.at[it->production->occurrences.at[occurrence].symbol];
    Place place = {PLACE_ATTRIBUTE, occurrence, symbol_find_attribute(symbol, name)};
    if (place.index == NONE && symbol->attributes.count >= it->draft->most_names) {
        draft_refuse_names(it->draft, offset);
        place.index = 0;
    } else if (place.index == NONE) {
        place.index = symbol->attributes.count;
        VEC_PUSH(it->arena, &symbol->attributes, (Attribute){name, kind});
    } else if (symbol->attributes.at[place.index].kind != kind) {
        draft_report(it->draft, SEVERITY_ERROR, offset,
                     "%s.%s is %s in %s, but %s elsewhere; an attribute cannot be both, so use two names",
                     symbol->label, name, kind == ATTRIBUTE_INHERITED ? "inherited" : "synthesized",
                     binder_production(it), kind == ATTRIBUTE_INHERITED ? "synthesized" : "inherited");
    }
    return place;
}

static bool lexical_kind(const char *name, AttributeKind *kind) {
    *kind = string_among(name, "val value lexval") ? ATTRIBUTE_VALUE
            : string_is(name, "line")              ? ATTRIBUTE_LINE
                                                   : ATTRIBUTE_TEXT;
    return *kind != ATTRIBUTE_TEXT || string_among(name, "text lexeme name entry");
}

static void gather_statements(Binder *it) {
    int position = 0;
    VEC_PUSH(it->arena, &it->words, &it->written->head);
    for (int i = 0; i < it->written->body.count; i++) {
        const Word *word = &it->written->body.at[i];
        for (int k = 0; k < word->rules.count; k++)
            add_statement(it, word->rules.at[k], it->block_count, position);
        it->block_count += word->kind == WORD_RULES;
        position += word->kind != WORD_RULES;
        if (word->kind != WORD_RULES)
            VEC_PUSH(it->arena, &it->words, word);
    }
}

static void add_initials(Binder *it) {
    for (int i = 0; i < it->draft->initials.count; i++) {
        const Initial *initial = &it->draft->initials.at[i];
        Place place = binder_attribute(it, 1, initial->attribute.name, ATTRIBUTE_INHERITED, initial->attribute.offset);
        binder_add_copy(it, place, initial->value);
    }
}

Place binder_find(const Binder *it, const char *name) {
    int32_t global = index_find_name(&it->draft->global_names, name);
    if (global != NONE)
        return (Place){PLACE_GLOBAL, 0, global};
    for (int i = 0; i < it->aliases.count; i++)
        if (string_is(it->aliases.at[i].name, name))
            return it->aliases.at[i].place;
    for (int i = 0; i < it->production->locals.count; i++)
        if (string_is(it->production->locals.at[i].name, name))
            return (Place){PLACE_LOCAL, 0, i};
    return (Place){.index = NONE};
}

static void bind_attribute_target(Binder *it, Expr *target) {
    int occurrence = target->place.occurrence;
    AttributeKind kind;
    if (occurrence_symbol(it->grammar, it->production, occurrence)->kind == SYMBOL_TERMINAL &&
        lexical_kind(target->text, &kind)) {
        draft_report(it->draft, SEVERITY_ERROR, target->offset,
                     "%s.%s comes from the scanner, and cannot be assigned; use another attribute name", target->owner,
                     target->text);
        return;
    }
    kind = occurrence == 0 ? ATTRIBUTE_SYNTHESIZED : ATTRIBUTE_INHERITED;
    target->place = binder_attribute(it, occurrence, target->text, kind, target->offset);
    target->kind = EXPR_PLACE;
}

static void bind_variable_target(Binder *it, Expr *target) {
    target->kind = EXPR_PLACE;
    target->place = binder_find(it, target->text);
    if (target->place.index == NONE) {
        target->place = (Place){PLACE_LOCAL, 0, it->production->locals.count};
        VEC_PUSH(it->arena, &it->production->locals, (Local){.name = target->text, .kind = LOCAL_VARIABLE});
    } else if (target->place.kind == PLACE_ATTRIBUTE &&
               (target->place.occurrence == 0) ==
                   (place_attribute(it->grammar, it->production, target->place)->kind == ATTRIBUTE_INHERITED)) {
        draft_report(it->draft, SEVERITY_ERROR, target->offset,
                     "%s already has its value from %s; assign to another name", target->text,
                     binder_place(it, target->place));
    }
}

static void bind_targets(Expr *part, void *context) {
    for (int i = 0; part->kind == EXPR_ASSIGN && i < part->operands.count - 1; i++) {
        Expr *target = part->operands.at[i];
        if (target->kind == EXPR_NAME && !target->owner)
            bind_variable_target(context, target);
        else if (target->kind == EXPR_NAME && target->place.occurrence != NONE)
            bind_attribute_target(context, target);
    }
}

static void report_unknown_attribute(const Binder *it, const Expr *part, const Symbol *symbol) {
    StringVec names = {0};
    for (int i = 0; i < symbol->attributes.count; i++)
        VEC_PUSH(it->arena, &names, symbol->attributes.at[i].name);
    const char *nearest = string_nearest(part->text, &names);
    const char *cure = symbol->kind == SYMBOL_TERMINAL
                           ? "a token has text, lexeme, name, entry, val, value, lexval and line"
                       : nearest ? string_format(it->arena, "did you mean %s.%s?", symbol->label, nearest)
                       : symbol == grammar_symbol(it->grammar, it->grammar->start) && part->place.occurrence == 0
                           ? string_format(it->arena, "if it is inherited, add the line %%init %s = ...", part->text)
                           : string_format(it->arena, "add a rule { %s.%s = ... }", symbol->label, part->text);
    draft_report(it->draft, SEVERITY_ERROR, part->offset, "%s.%s is read in %s, but no rule gives it a value; %s",
                 symbol->label, part->text, binder_production(it), cure);
}

static void bind_read(Expr *part, void *context) {
    Binder *it = context;
    if (part->kind != EXPR_NAME)
        return;
    if (!part->owner) {
        part->place = binder_find(it, part->text);
        part->kind = part->place.index == NONE ? EXPR_CONSTANT : EXPR_PLACE;
        return;
    }
    const Symbol *symbol = occurrence_symbol(it->grammar, it->production, part->place.occurrence);
    AttributeKind kind;
    if (symbol->kind == SYMBOL_TERMINAL && lexical_kind(part->text, &kind))
        binder_attribute(it, part->place.occurrence, part->text, kind, part->offset);
    part->kind = EXPR_PLACE;
    part->place.index = symbol_find_attribute(symbol, part->text);
    if (part->place.index == NONE)
        report_unknown_attribute(it, part, symbol);
}

static void visit_statements(Binder *it, void (*visit)(Expr *part, void *context)) {
    for (int i = 0; i < it->production->statements.count; i++)
        expr_visit(it->production->statements.at[i].code, visit, it);
}

// A value given by a directive stands outside every production.
static void bind_constant(Expr *part, void *context) {
    if (part->kind == EXPR_NAME && part->owner)
        draft_report(context, SEVERITY_ERROR, part->offset,
                     "a starting value cannot use an attribute; write a constant");
    if (part->kind == EXPR_NAME)
        part->kind = EXPR_CONSTANT;
    if (part->kind == EXPR_CALL && part->builtin >= BUILTIN_PRINT && part->builtin != BUILTIN_EMIT &&
        part->builtin != BUILTIN_LABEL)
        draft_report(context, SEVERITY_ERROR, part->offset, "a global cannot start with a call of %s; write a constant",
                     part->text);
}

static void forbid_attributes(Expr *part, void *context) {
    if (part->kind == EXPR_NAME && part->owner)
        bind_constant(part, context);
}

static void warn_of_procedures(Binder *it, const Expr *code, Index *warned) {
    if (code->kind == EXPR_CALL && code->builtin == BUILTIN_NONE && !index_has_name(warned, code->text)) {
        index_add_name(it->arena, warned, code->text);
        draft_report(it->draft, SEVERITY_WARNING, code->offset,
                     "%s is not a built-in, so each call of it is only written to the output", code->text);
    }
    for (int i = code->kind == EXPR_IF;
         (code->kind == EXPR_IF || code->kind == EXPR_SEQUENCE) && i < code->operands.count; i++)
        warn_of_procedures(it, code->operands.at[i], warned);
}

// Does the stages in turn for all the productions, since each needs what the one before found in any of them.
void bind_rules(Draft *draft, Grammar *grammar) {
    int count = grammar->productions.count;
    Binder *binders = NEW_ARRAY(draft->arena, Binder, count);
    ArrowOrder *orders = NEW_ARRAY(draft->arena, ArrowOrder, grammar->symbols.count);
    bool noted = false;
    for (int i = 0; i < grammar->declared.globals.count; i++)
        expr_visit(grammar->declared.globals.at[i].initial, bind_constant, draft);
    for (int i = 0; i < draft->initials.count; i++)
        expr_visit(draft->initials.at[i].value, forbid_attributes, draft);
    for (int p = 0; p < count; p++) {
        binders[p] = (Binder){.draft = draft,
                              .arena = draft->arena,
                              .grammar = grammar,
                              .written = &draft->productions.at[p],
                              .production = &grammar->productions.at[p]};
        gather_statements(&binders[p]);
        if (draft_is_hopeless(draft))
            return;
        bind_owners(&binders[p], &noted);
        name_arrow_attributes(&binders[p], orders, true);
    }
    for (int p = 0; p < count && !draft_is_hopeless(draft); p++)
        name_arrow_attributes(&binders[p], orders, false);
    for (int p = 0; p < count && !draft_is_hopeless(draft); p++) {
        bind_arrows(&binders[p], orders);
        visit_statements(&binders[p], bind_targets);
    }
    add_initials(&binders[0]);
    // A rule that could not be read would make every attribute that it defines look undefined.
    if (draft->diagnostics->error_count > 0)
        return;
    for (int p = 0; p < count && !draft_is_hopeless(draft); p++)
        visit_statements(&binders[p], bind_read);
    if (draft->diagnostics->error_count > 0)
        return;
    Index warned = {0};
    for (int p = 0; p < count; p++) {
        if (draft_is_hopeless(draft))
            return;
        find_definitions(&binders[p]);
        schedule_statements(draft->arena, binders[p].production);
        for (int i = 0; i < binders[p].production->statements.count; i++)
            warn_of_procedures(&binders[p], binders[p].production->statements.at[i].code, &warned);
    }
    check_completeness(draft, grammar);
}
