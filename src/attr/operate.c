#include "attr/operate.h"

#include <math.h>

enum { SHOWN_COLUMNS = 30 };

static const Outcome OVERFLOWED = {.fault = "the result does not fit in a 64-bit integer"};
static const Outcome DIVIDED_BY_ZERO = {.fault = "division by zero"};

static Outcome done(Value value) {
    return (Outcome){value, NULL};
}

static Outcome not_a_number(Arena *arena, Operator operation, Value value) {
    const char *text = rope_preview(arena, value_rope(arena, value)), *shown = value_brief(arena, value, SHOWN_COLUMNS);
    bool digits = *text && !text[strspn(text, "0123456789")];
    if (digits && !value_is_number(value_of_lexeme(arena, text, strlen(text))))
        return (Outcome){.fault = string_format(arena, "%s does not fit in a 64-bit integer", shown)};
    const char *cure = digits                ? "; a token's number is its val"
                       : operation == OP_ADD ? "; strings are joined with ||"
                                             : "";
    return (Outcome){.fault = string_format(arena, "%s needs numbers, but %s is %s%s", operator_sign(operation), shown,
                                            digits ? "a string" : "not one", cure)};
}

static Outcome checked_real(double real, bool integer_if_whole) {
    if (!isfinite(real))
        return (Outcome){.fault = isnan(real) ? "the result is not a real number" : "the result is too large"};
    bool whole = integer_if_whole && real == floor(real) && fabs(real) < 0x1p53;
    return done(whole ? value_integer((int64_t)real) : value_real(real));
}

static Outcome on_reals(Operator operation, double a, double b) {
    if ((b == 0 && operation >= OP_DIVIDE && operation <= OP_MOD) || (operation == OP_POWER && a == 0 && b < 0))
        return DIVIDED_BY_ZERO;
    switch (operation) {
    case OP_ADD: return checked_real(a + b, false);
    case OP_SUBTRACT: return checked_real(a - b, false);
    case OP_MULTIPLY: return checked_real(a * b, false);
    case OP_DIVIDE: return checked_real(a / b, true);
    case OP_DIV: return checked_real(trunc(a / b), true);
    case OP_MOD: return checked_real(fmod(a, b), true);
    case OP_NEGATE: return checked_real(-a, false);
    default: return checked_real(pow(a, b), true);
    }
}

static Outcome integer_power(int64_t base, int64_t exponent) {
    int64_t result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1 && __builtin_mul_overflow(result, base, &result))
            return OVERFLOWED;
        if (exponent > 1 && __builtin_mul_overflow(base, base, &base))
            return OVERFLOWED;
    }
    return done(value_integer(result));
}

static Outcome integer_division(Operator operation, int64_t a, int64_t b) {
    if (b == 0)
        return DIVIDED_BY_ZERO;
    if (a == INT64_MIN && b == -1)
        return operation == OP_MOD ? done(value_integer(0)) : OVERFLOWED;
    if (operation == OP_DIVIDE && a % b != 0)
        return checked_real((double)a / (double)b, false);
    return done(value_integer(operation == OP_MOD ? a % b : a / b));
}

static Outcome on_integers(Operator operation, int64_t a, int64_t b) {
    int64_t result = 0;
    bool overflowed;
    switch (operation) {
    case OP_ADD: overflowed = __builtin_add_overflow(a, b, &result); break;
    case OP_SUBTRACT: overflowed = __builtin_sub_overflow(a, b, &result); break;
    case OP_MULTIPLY: overflowed = __builtin_mul_overflow(a, b, &result); break;
    case OP_NEGATE: overflowed = __builtin_sub_overflow((int64_t)0, a, &result); break;
    case OP_POWER: return b < 0 ? on_reals(operation, (double)a, (double)b) : integer_power(a, b);
    default: return integer_division(operation, a, b);
    }
    return overflowed ? OVERFLOWED : done(value_integer(result));
}

// Numbers compare by size, and all else by its printed form.
static int order(const Arena *arena, Value a, Value b) {
    if (a.kind == VALUE_INTEGER && b.kind == VALUE_INTEGER)
        return (a.integer > b.integer) - (a.integer < b.integer);
    if (value_is_number(a) && value_is_number(b))
        return (value_as_real(a) > value_as_real(b)) - (value_as_real(a) < value_as_real(b));
    Arena *scratch = arena_like(arena);
    const Rope *left = value_rope(scratch, a), *right = value_rope(scratch, b);
    int result = strncmp(rope_preview(scratch, left), rope_preview(scratch, right), ROPE_PREVIEW);
    if (result == 0 && left != right && (left->length >= ROPE_PREVIEW || right->length >= ROPE_PREVIEW))
        result = strcmp(rope_string(scratch, left), rope_string(scratch, right));
    arena_free(scratch);
    return result;
}

static Outcome compare(Arena *arena, Operator operation, Value a, Value b) {
    if (operation != OP_EQUAL && operation != OP_UNEQUAL && value_is_number(a) != value_is_number(b))
        return not_a_number(arena, operation, value_is_number(a) ? b : a);
    bool lengths_differ = a.kind >= VALUE_TEXT && b.kind >= VALUE_TEXT && a.rope->length != b.rope->length;
    int sign = lengths_differ && (operation == OP_EQUAL || operation == OP_UNEQUAL) ? 1 : order(arena, a, b);
    switch (operation) {
    case OP_EQUAL: return done(value_boolean(sign == 0));
    case OP_UNEQUAL: return done(value_boolean(sign != 0));
    case OP_LESS: return done(value_boolean(sign < 0));
    case OP_AT_MOST: return done(value_boolean(sign <= 0));
    case OP_GREATER: return done(value_boolean(sign > 0));
    default: return done(value_boolean(sign >= 0));
    }
}

static Value concatenate(Arena *arena, Value a, Value b) {
    const Rope *left = value_rope(arena, a), *right = value_rope(arena, b);
    bool code = a.kind == VALUE_CODE || b.kind == VALUE_CODE;
    if (code && left->length > 0 && right->length > 0)
        left = rope_join(arena, left, &ROPE_LINE_END);
    return (Value){.kind = code ? VALUE_CODE : VALUE_TEXT, .rope = rope_join(arena, left, right)};
}

Outcome operate_truth(Arena *arena, Value value) {
    if (value.kind == VALUE_BOOLEAN || value_is_unknown(value))
        return done(value);
    if (value.kind == VALUE_NIL || value_is_number(value))
        return done(value_boolean(value.kind != VALUE_NIL && value_as_real(value) != 0));
    return (Outcome){.fault = string_format(
                         arena, "a condition must be true or false, but this one is %s; compare it with something",
                         value_brief(arena, value, SHOWN_COLUMNS))};
}

Outcome operate(Arena *arena, Operator operation, Value left, Value right) {
    if (left.kind == VALUE_INTEGER && right.kind == VALUE_INTEGER && operation >= OP_ADD)
        return on_integers(operation, left.integer, right.integer);
    if (operation != OP_CONCAT && (value_is_unknown(left) || value_is_unknown(right)))
        return done(value_unknown());
    if (operation == OP_NOT) {
        Outcome truth = operate_truth(arena, left);
        return truth.fault ? truth : done(value_boolean(!truth.value.boolean));
    }
    if (operation == OP_CONCAT)
        return done(concatenate(arena, left, right));
    if (operator_binding(operation) == BIND_COMPARE)
        return compare(arena, operation, left, right);
    if (operation == OP_NEGATE && left.kind == VALUE_INTEGER)
        return on_integers(operation, left.integer, 0);
    right = operation == OP_NEGATE ? left : right;
    if (!value_is_number(left) || !value_is_number(right))
        return not_a_number(arena, operation, value_is_number(left) ? right : left);
    return on_reals(operation, value_as_real(left), value_as_real(right));
}
