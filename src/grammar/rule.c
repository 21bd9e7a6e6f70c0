#include "grammar/rule.h"

#include "base/text.h"

#include <strings.h>

enum { ANY = INT32_MAX };

static const struct {
    const char *name;
    Signature signature;
} BUILTINS[] = {
    {"max", {BUILTIN_MAX, 1, ANY, false}},        {"min", {BUILTIN_MIN, 1, ANY, false}},
    {"abs", {BUILTIN_ABS, 1, 1, false}},          {"len", {BUILTIN_LEN, 1, 1, false}},
    {"print", {BUILTIN_PRINT, 0, ANY, false}},    {"emit", {BUILTIN_EMIT, 0, ANY, false}},
    {"gen", {BUILTIN_EMIT, 0, ANY, false}},       {"label", {BUILTIN_LABEL, 1, 1, false}},
    {"newtemp", {BUILTIN_NEWTEMP, 0, 0, true}},   {"new Temp", {BUILTIN_NEWTEMP, 0, 0, false}},
    {"newlabel", {BUILTIN_NEWLABEL, 0, 0, true}}, {"new Label", {BUILTIN_NEWLABEL, 0, 0, false}},
    {"new", {BUILTIN_NEWLABEL, 0, 0, false}},     {"address", {BUILTIN_ADDRESS, 1, 1, false}},
    {"addtype", {BUILTIN_ADDTYPE, 2, 2, false}},  {"lookup", {BUILTIN_LOOKUP, 1, 1, false}},
    {"mknode", {BUILTIN_NODE, 1, ANY, false}},    {"new Node", {BUILTIN_NODE, 1, ANY, false}},
    {"mkleaf", {BUILTIN_LEAF, 1, 2, false}},      {"new Leaf", {BUILTIN_LEAF, 1, 2, false}},
    {"error", {BUILTIN_ERROR, 0, ANY, false}},
};

static const struct {
    const char *sign;
    Binding binding;
} OPERATORS[OP_COUNT] = {
    [OP_OR] = {"or", BIND_OR},           [OP_AND] = {"and", BIND_AND},        [OP_NOT] = {"not", BIND_NOT},
    [OP_EQUAL] = {"==", BIND_COMPARE},   [OP_UNEQUAL] = {"!=", BIND_COMPARE}, [OP_LESS] = {"<", BIND_COMPARE},
    [OP_AT_MOST] = {"<=", BIND_COMPARE}, [OP_GREATER] = {">", BIND_COMPARE},  [OP_AT_LEAST] = {">=", BIND_COMPARE},
    [OP_CONCAT] = {"||", BIND_CONCAT},   [OP_ADD] = {"+", BIND_SUM},          [OP_SUBTRACT] = {"-", BIND_SUM},
    [OP_MULTIPLY] = {"*", BIND_PRODUCT}, [OP_DIVIDE] = {"/", BIND_PRODUCT},   [OP_DIV] = {"div", BIND_PRODUCT},
    [OP_MOD] = {"mod", BIND_PRODUCT},    [OP_NEGATE] = {"-", BIND_NEGATE},    [OP_POWER] = {"^", BIND_POWER},
};

Signature builtin_named(const char *name) {
    if (strnlen(name, 3) < 3)
        return (Signature){BUILTIN_NONE, 0, ANY, false};
    if (string_is(name, "NEW"))
        return (Signature){BUILTIN_NEW_CELL, 0, 0, true};
    if (string_among(name, "c_format c_and c_or c_xor c_shl c_shr"))
        return (Signature){BUILTIN_C, 2, 2, false};
    if (string_among(name, "c_sqrt c_sin c_cos c_tan c_exp c_log c_log10 c_floor c_ceil"))
        return (Signature){BUILTIN_C, 1, 1, false};
    for (int i = 0; i < COUNT_OF(BUILTINS); i++)
        if (strcasecmp(name, BUILTINS[i].name) == 0)
            return BUILTINS[i].signature;
    return (Signature){BUILTIN_NONE, 0, ANY, false};
}

bool builtin_has_effect(Builtin builtin) {
    return builtin >= BUILTIN_PRINT && builtin != BUILTIN_EMIT && builtin != BUILTIN_LABEL && builtin != BUILTIN_C;
}

bool builtin_is_fresh(Builtin builtin) {
    return builtin == BUILTIN_NEWTEMP || builtin == BUILTIN_NEWLABEL || builtin == BUILTIN_NEW_CELL;
}

bool format_is_conversion(const char *format) {
    static const char DIGITS[] = "0123456789";
    if (*format != '%')
        return false;
    const char *width = format + 1 + strspn(format + 1, "-+ #0"), *dot = width + strspn(width, DIGITS);
    const char *letter = *dot == '.' ? dot + 1 + strspn(dot + 1, DIGITS) : dot;
    return dot - width <= 3 && letter - dot <= 4 && *letter && strchr("diuxXocsfFeEgG", *letter) && !letter[1];
}

const char *operator_sign(Operator operation) {
    return OPERATORS[operation].sign;
}

Binding operator_binding(Operator operation) {
    return OPERATORS[operation].binding;
}

Expr *expr_new(Arena *arena, ExprKind kind, const char *text, Offset offset) {
    Expr *expr = NEW(arena, Expr);
    expr->kind = kind;
    expr->text = text;
    expr->offset = offset;
    return expr;
}

Expr *expr_place(Arena *arena, Place place, Offset offset) {
    Expr *expr = expr_new(arena, EXPR_PLACE, NULL, offset);
    expr->place = place;
    return expr;
}

Expr *expr_assignment(Arena *arena, Expr *target, Expr *value) {
    Expr *expr = expr_new(arena, EXPR_ASSIGN, NULL, target->offset);
    expr_add_operand(arena, expr, target);
    expr_add_operand(arena, expr, value);
    return expr;
}

void expr_add_operand(Arena *arena, Expr *expr, Expr *operand) {
    if (expr->operands.capacity == 0) // most have no more than two
        expr->operands = (ExprVec){NEW_ARRAY(arena, Expr *, 2), 0, 2};
    VEC_PUSH(arena, &expr->operands, operand);
    expr->depth = (int16_t)clamp_int(operand->depth + 1, expr->depth, INT16_MAX);
}

void expr_visit(Expr *expr, void (*visit)(Expr *part, void *context), void *context) {
    visit(expr, context);
    for (int i = 0; i < expr->operands.count; i++)
        expr_visit(expr->operands.at[i], visit, context);
}

bool place_is(Place a, Place b) {
    return a.kind == b.kind && a.occurrence == b.occurrence && a.index == b.index;
}

int places_find(const PlaceVec *places, Place place) {
    for (int i = 0; i < places->count; i++)
        if (place_is(places->at[i], place))
            return i;
    return NONE;
}

void places_add(Arena *arena, PlaceVec *places, Place place) {
    if (places_find(places, place) == NONE)
        VEC_PUSH(arena, places, place);
}
