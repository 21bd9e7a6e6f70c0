// Semantic rules as C.
#include "export/generate_parts.h"
#include "rewrite/order.h"

static Arena *arena_of(const Coder *it) {
    return it->generator->arena;
}

void coder_line(const Coder *it, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_repeat(it->out, "    ", it->depth);
    text_vformat(it->out, format, arguments);
    text_add(it->out, "\n");
    va_end(arguments);
}

void coder_bind(Coder *it, Place place, const char *code) {
    VEC_PUSH(arena_of(it), &it->places, place);
    VEC_PUSH(arena_of(it), &it->names, code);
}

const char *coder_place(const Coder *it, Place place) {
    int found = places_find(&it->places, place);
    return place.kind == PLACE_GLOBAL ? it->generator->globals[place.index]
           : found == NONE            ? NULL
                                      : it->names.at[found];
}

const char *coder_name(Coder *it, int occurrence, const char *attribute) {
    Arena *arena = arena_of(it);
    SymbolId symbol = alternative_symbol(&it->alternative, occurrence);
    int count = it->alternative.head == symbol, number = 0;
    for (EACH_OF(const BodyItem, item, &it->alternative.items)) {
        count += item->symbol == symbol;
        number = item->id == occurrence ? count - (it->alternative.head == symbol) : number;
    }
    const char *owner = c_word(arena, grammar_symbol(it->generator->grammar, symbol)->name);
    if (count > 1 && number > 0)
        owner = string_format(arena, "%s%d", owner, number);
    return c_unique(it->generator, &it->scope, string_format(arena, "%s_%s", owner, c_word(arena, attribute)));
}

static const char *new_variable(Coder *it, Place place) {
    Arena *arena = arena_of(it);
    const char *name =
        place.kind == PLACE_LOCAL
            ? c_unique(it->generator, &it->scope,
                       string_format(arena, "local_%s", c_word(arena, it->alternative.variables.at[place.index].name)))
            : coder_name(it, place.occurrence,
                         alternative_attribute(&it->generator->outline, &it->alternative, place)->name);
    coder_bind(it, place, name);
    return name;
}

static const char *value_of(Coder *it, const Expr *expr);

// C may work out arguments in any order. Where that would show, all but the last are first put in temporaries, by the
// assignments that go to `before`.
static StringVec operands_of(Coder *it, const Expr *expr, Text *before) {
    StringVec codes = {0};
    int effects = 0;
    for (int i = 0; i < expr->operands.count; i++)
        effects += expr_has_effect(expr->operands.at[i]);
    for (int i = 0; i < expr->operands.count; i++) {
        const char *code = value_of(it, expr->operands.at[i]);
        if (i == 0 && expr->in_reals)
            code = string_format(arena_of(it), "to_real(%s)", code);
        if (expr_has_effect(expr->operands.at[i]) && --effects > 0) {
            const char *temporary = c_unique(it->generator, &it->scope, "operand");
            VEC_PUSH(arena_of(it), &it->temporaries, temporary);
            text_format(before, "%s = %s, ", temporary, code);
            code = temporary;
        }
        VEC_PUSH(arena_of(it), &codes, code);
    }
    return codes;
}

static const char *after(const Text *before, const char *code) {
    return before->length > 0 ? string_format(before->arena, "(%s%s)", before->at, code) : code;
}

static bool gives_truth(const Expr *expr) {
    return expr->kind == EXPR_OPERATION && operator_binding(expr->operation) <= BIND_COMPARE;
}

static const char *truth_of(Coder *it, const Expr *expr, bool bracketed) {
    static const char *const SIGNS[] = {[OP_OR] = "||",  [OP_AND] = "&&",     [OP_EQUAL] = "==",  [OP_UNEQUAL] = "!=",
                                        [OP_LESS] = "<", [OP_AT_MOST] = "<=", [OP_GREATER] = ">", [OP_AT_LEAST] = ">="};
    Arena *arena = arena_of(it);
    if (!gives_truth(expr))
        return string_format(arena, "holds(%s)", value_of(it, expr));
    if (expr->operation == OP_NOT)
        return string_format(arena, "!%s", truth_of(it, expr->operands.at[0], true));
    Text before = text_new(arena);
    const char *code;
    if (expr->operation <= OP_AND) {
        const char *left = truth_of(it, expr->operands.at[0], true);
        code = string_format(arena, "%s %s %s", left, SIGNS[expr->operation], truth_of(it, expr->operands.at[1], true));
    } else {
        StringVec sides = operands_of(it, expr, &before);
        code = string_format(arena, "%s(%s, %s) %s 0", expr->operation <= OP_UNEQUAL ? "order" : "compare", sides.at[0],
                             sides.at[1], SIGNS[expr->operation]);
    }
    return bracketed && before.length == 0 ? string_format(arena, "(%s)", code) : after(&before, code);
}

static const char *listed(Arena *arena, const StringVec *codes) {
    Text text = text_new(arena);
    for (int i = 0; i < codes->count; i++)
        text_format(&text, "%s%s", i > 0 ? ", " : "", codes->at[i]);
    return text_string(&text);
}

static const char *counted(Arena *arena, const StringVec *codes) {
    return string_format(arena, "%d%s%s", codes->count, codes->count > 0 ? ", " : "", listed(arena, codes));
}

static const char *as_words(Arena *arena, const StringVec *codes) {
    return codes->count == 1 ? codes->at[0] : string_format(arena, "words(%s)", counted(arena, codes));
}

static const char *call_code(Arena *arena, const Expr *call, const StringVec *codes) {
    static const char *const FUNCTIONS[] = {[BUILTIN_MAX] = "maximum",        [BUILTIN_MIN] = "minimum",
                                            [BUILTIN_ABS] = "absolute",       [BUILTIN_LEN] = "length_of",
                                            [BUILTIN_PRINT] = "print",        [BUILTIN_EMIT] = "code",
                                            [BUILTIN_LABEL] = "label",        [BUILTIN_NEWTEMP] = "new_temporary",
                                            [BUILTIN_NEWLABEL] = "new_label", [BUILTIN_NEW_CELL] = "new_cell",
                                            [BUILTIN_ADDRESS] = "address",    [BUILTIN_ADDTYPE] = "add_type",
                                            [BUILTIN_LOOKUP] = "lookup",      [BUILTIN_NODE] = "node",
                                            [BUILTIN_LEAF] = "leaf",          [BUILTIN_ERROR] = "complain"};
    Builtin builtin = call->kind == EXPR_ACTION ? BUILTIN_PRINT : call->builtin;
    const char *code = codes->count > 0 ? codes->at[0] : NULL;
    if (builtin == BUILTIN_NONE)
        return string_format(arena, "term(%s, %s)", c_string(arena, call->text), counted(arena, codes));
    if (builtin == BUILTIN_C && codes->count == 1)
        return string_format(arena, "real_function(%s, %s)", call->text + strlen("c_"), code);
    if (builtin == BUILTIN_C)
        return string_format(arena, "%s(%s)", call->text, listed(arena, codes));
    if (builtin == BUILTIN_MAX || builtin == BUILTIN_MIN) {
        for (int i = 1; i < codes->count; i++)
            code = string_format(arena, "%s(%s, %s)", FUNCTIONS[builtin], code, codes->at[i]);
        return code;
    }
    if ((builtin == BUILTIN_NODE || builtin == BUILTIN_LEAF) && codes->count == 1)
        return string_format(arena, "as_text(%s)", code);
    bool joins =
        builtin == BUILTIN_PRINT || builtin == BUILTIN_EMIT || builtin == BUILTIN_NODE || builtin == BUILTIN_ERROR;
    return string_format(arena, "%s(%s)", FUNCTIONS[builtin], joins ? as_words(arena, codes) : listed(arena, codes));
}

static const char *applied(Coder *it, const Expr *expr) {
    static const char *const FUNCTIONS[OP_COUNT] = {
        [OP_CONCAT] = "concat",     [OP_ADD] = "add",       [OP_SUBTRACT] = "subtract",
        [OP_MULTIPLY] = "multiply", [OP_DIVIDE] = "divide", [OP_DIV] = "quotient",
        [OP_MOD] = "modulo",        [OP_NEGATE] = "negate", [OP_POWER] = "power"};
    Arena *arena = arena_of(it);
    Text before = text_new(arena);
    StringVec codes = operands_of(it, expr, &before);
    return after(&before, expr->kind == EXPR_OPERATION
                              ? string_format(arena, "%s(%s)", FUNCTIONS[expr->operation], listed(arena, &codes))
                              : call_code(arena, expr, &codes));
}

static const char *value_of(Coder *it, const Expr *expr) {
    Arena *arena = arena_of(it);
    if (gives_truth(expr))
        return string_format(arena, "boolean(%s)", truth_of(it, expr, false));
    switch (expr->kind) {
    case EXPR_INTEGER: return string_format(arena, "integer(%lld)", (long long)expr->integer);
    case EXPR_REAL: return string_format(arena, "real(%s)", expr->real == 0 ? "0" : expr->text);
    case EXPR_BOOLEAN: return expr->boolean ? "boolean(1)" : "boolean(0)";
    case EXPR_PLACE: return coder_place(it, expr->place);
    case EXPR_OPERATION:
    case EXPR_ACTION:
    case EXPR_CALL: return applied(it, expr);
    case EXPR_IF: {
        const char *condition = truth_of(it, expr->operands.at[0], true), *yes = value_of(it, expr->operands.at[1]);
        return string_format(arena, "(%s ? %s : %s)", condition, yes, value_of(it, expr->operands.at[2]));
    }
    default:
        return expr->kind == EXPR_CONSTANT && string_is(expr->text, "nil")
                   ? "nil()"
                   : string_format(arena, "string(%s)", c_string(arena, expr->text));
    }
}

static void declare_temporaries(Coder *it) {
    if (it->temporaries.count > 0)
        coder_line(it, "Value %s;", listed(arena_of(it), &it->temporaries));
    it->temporaries.count = 0;
}

static void note_if_unused(const Coder *it, Place place) {
    if (places_find(&it->reads, place) == NONE)
        coder_line(it, "(void)%s;", coder_place(it, place));
}

static void write_assignment(Coder *it, const Expr *code) {
    const char *value = value_of(it, VEC_LAST(&code->operands));
    declare_temporaries(it);
    for (int i = 0; i < code->operands.count - 1; i++) {
        Place target = code->operands.at[i]->place;
        if (coder_place(it, target) && string_is(coder_place(it, target), value)) {
            coder_line(it, "(void)%s;", value);
        } else if (coder_place(it, target)) {
            coder_line(it, "%s = %s;", coder_place(it, target), value);
        } else {
            coder_line(it, "Value %s = %s;", new_variable(it, target), value);
            note_if_unused(it, target);
        }
        value = coder_place(it, target);
    }
}

static void write_if(Coder *it, const Expr *code) {
    Uses uses = items_uses(arena_of(it), &(BodyItem){.code = (Expr *)code}, 1);
    for (EACH_OF(const Place, target, &uses.targets)) {
        if (!coder_place(it, *target)) {
            coder_line(it, "Value %s;", new_variable(it, *target));
            if (places_find(&it->reads, *target) == NONE)
                coder_line(it, "(void)&%s;", coder_place(it, *target));
        }
    }
    const char *condition = truth_of(it, code->operands.at[0], false);
    declare_temporaries(it);
    coder_line(it, "if (%s) {", condition);
    for (int i = 1; i < code->operands.count; i++) {
        it->depth++;
        coder_statement(it, code->operands.at[i]);
        it->depth--;
        coder_line(it, i + 1 < code->operands.count ? "} else {" : "}");
    }
}

void coder_statement(Coder *it, const Expr *code) {
    if (code->kind == EXPR_ASSIGN) {
        write_assignment(it, code);
    } else if (code->kind == EXPR_IF) {
        write_if(it, code);
    } else if (code->kind == EXPR_SEQUENCE) {
        for (int i = 0; i < code->operands.count; i++)
            coder_statement(it, code->operands.at[i]);
    } else {
        bool call = code->kind == EXPR_CALL;
        bool writes =
            call && (code->builtin == BUILTIN_EMIT || code->builtin == BUILTIN_LABEL || code->builtin == BUILTIN_NONE);
        bool idle = call && (code->builtin == BUILTIN_MAX || code->builtin == BUILTIN_MIN);
        const char *value = value_of(it, code);
        declare_temporaries(it);
        coder_line(it, "%s%s%s;", writes ? "output(" : idle ? "(void)" : "", value, writes ? ")" : "");
    }
}
