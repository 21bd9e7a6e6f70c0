#include "attr/interpret.h"

#include "attr/c_library.h"

static const Value NIL = {.kind = VALUE_NIL};

static Arena *arena_of(const Interpreter *it) {
    return it->effects->arena;
}

static Value settle(Interpreter *it, Outcome outcome) {
    if (it->fault || outcome.fault) {
        it->fault = it->fault ? it->fault : outcome.fault;
        return NIL;
    }
    if (outcome.value.kind < VALUE_TEXT || outcome.value.rope->length <= it->limits->of[LIMIT_VALUE_BYTES])
        return outcome.value;
    it->fault = limit_refusal(arena_of(it), it->limits, LIMIT_VALUE_BYTES, "its value");
    it->past_limit = true;
    return NIL;
}

static void store(const Interpreter *it, Place place, Value value) {
    if (it->fault)
        return;
    if (place.kind == PLACE_GLOBAL) {
        VEC_PUSH(arena_of(it), &it->effects->globals[place.index], (Stamped){it->move, value});
        return;
    }
    Slot *slot = it->slot_at(it, place);
    slot->value = value;
    slot->made = it->move;
}

static Value evaluate(Interpreter *it, const Expr *expr);

// True, false, or nil where it is unknown or the rule has failed.
static Value truth_of(Interpreter *it, const Expr *condition) {
    return settle(it, operate_truth(arena_of(it), evaluate(it, condition)));
}

static bool holds(Interpreter *it, const Expr *condition) {
    Value truth = truth_of(it, condition);
    return truth.kind == VALUE_BOOLEAN && truth.boolean;
}

static Value evaluate_choice(Interpreter *it, const Expr *expr) {
    Value truth = truth_of(it, expr->operands.at[0]);
    return truth.kind == VALUE_BOOLEAN ? evaluate(it, expr->operands.at[truth.boolean ? 1 : 2]) : truth;
}

static Value evaluate_operation(Interpreter *it, const Expr *expr) {
    Expr *const *operands = expr->operands.at;
    if (expr->operation == OP_AND || expr->operation == OP_OR) {
        Value first = truth_of(it, operands[0]);
        bool open = first.kind == VALUE_BOOLEAN && first.boolean == (expr->operation == OP_AND);
        return open ? truth_of(it, operands[1]) : first;
    }
    Value left = evaluate(it, operands[0]);
    Value right = expr->operands.count > 1 ? evaluate(it, operands[1]) : NIL;
    left = expr->in_reals && value_is_number(left) ? value_real(value_as_real(left)) : left;
    return settle(it, operate(arena_of(it), expr->operation, left, right));
}

static const Rope *evaluate_joined(Interpreter *it, const ExprVec *arguments, const Rope *separator) {
    Arena *arena = arena_of(it);
    const Rope *joined = &ROPE_EMPTY;
    for (int i = 0; i < arguments->count; i++) {
        const Rope *next = value_rope(arena, evaluate(it, arguments->at[i]));
        joined = i == 0 ? next : rope_join(arena, rope_join(arena, joined, separator), next);
    }
    return joined;
}

static const char *evaluate_string(Interpreter *it, const Expr *expr) {
    return value_string(arena_of(it), evaluate(it, expr));
}

static void write_output(Interpreter *it, Value value) {
    value = settle(it, (Outcome){value, NULL});
    if (!it->fault)
        VEC_PUSH(arena_of(it), &it->effects->output, (OutputItem){it->move, value.kind == VALUE_CODE, value.rope});
}

// The names of one pair of braces are drawn in the order written, even where a later statement runs first.
static Value draw_fresh_name(const Interpreter *it, const Expr *call) {
    const Local *locals = it->production->locals.at, *own = &locals[call->place.index];
    for (Place place = {PLACE_LOCAL, 0, 0}; place.index <= call->place.index; place.index++) {
        const Local *local = &locals[place.index];
        bool due =
            local->kind == LOCAL_FRESH && local->block == own->block && local->source == own->source && local->certain;
        if ((due || local == own) && it->slot_at(it, place)->made == NEVER)
            store(it, place, effects_fresh(it->effects, own->source));
    }
    return it->slot_at(it, call->place)->value;
}

static Value call_extreme(Interpreter *it, const Expr *call) {
    Value best = evaluate(it, call->operands.at[0]);
    for (int i = 1; i < call->operands.count; i++) {
        Value next = evaluate(it, call->operands.at[i]);
        Value better =
            settle(it, operate(arena_of(it), call->builtin == BUILTIN_MAX ? OP_GREATER : OP_LESS, next, best));
        best = better.kind != VALUE_BOOLEAN ? better : better.boolean ? next : best;
    }
    return best;
}

static Value call_abs(Interpreter *it, const Expr *call) {
    Value value = evaluate(it, call->operands.at[0]);
    if (value_is_unknown(value))
        return value;
    if (!value_is_number(value))
        return settle(it, (Outcome){.fault = string_format(arena_of(it), "abs needs a number, but %s is not one",
                                                           value_brief(arena_of(it), value, 30))});
    return value_as_real(value) < 0 ? settle(it, operate(arena_of(it), OP_NEGATE, value, NIL)) : value;
}

static Value add_node(const Interpreter *it, SyntaxNode node) {
    node.made = it->move;
    return it->fault ? NIL : effects_node(it->effects, node, it->grammar->declared.dag);
}

// An argument that is no node becomes a leaf.
static Value call_mknode(Interpreter *it, const Expr *call) {
    SyntaxNode node = {.label = evaluate_string(it, call->operands.at[0])};
    for (int i = 1; i < call->operands.count; i++) {
        Value child = evaluate(it, call->operands.at[i]);
        child =
            child.kind == VALUE_NODE ? child : add_node(it, (SyntaxNode){.label = value_string(arena_of(it), child)});
        VEC_PUSH(arena_of(it), &node.children, child.node);
    }
    return add_node(it, node);
}

static Value call_mkleaf(Interpreter *it, const Expr *call) {
    const char *kind = call->operands.count > 1 ? evaluate_string(it, call->operands.at[0]) : NULL;
    return add_node(it, (SyntaxNode){.label = evaluate_string(it, VEC_LAST(&call->operands)), .kind = kind});
}

static Value call_addtype(Interpreter *it, const Expr *call) {
    const char *name = evaluate_string(it, call->operands.at[0]);
    Value type = evaluate(it, call->operands.at[1]);
    if (!it->fault)
        effects_set_type(it->effects, name, type, it->move);
    return type;
}

// Its value is the type `error`, so that a rule may assign it.
static Value call_error(Interpreter *it, const Expr *call) {
    const char *message = rope_string(arena_of(it), evaluate_joined(it, &call->operands, &ROPE_BLANK));
    if (!it->fault)
        VEC_PUSH(arena_of(it), &it->effects->complaints,
                 (Complaint){it->move, it->step, *message ? message : "semantic error"});
    return value_text(rope_of(arena_of(it), "error"));
}

static Value call_print(Interpreter *it, const Expr *call) {
    Value item = value_text(evaluate_joined(it, &call->operands, &ROPE_BLANK));
    write_output(it, item);
    return item;
}

static Value build_term(Interpreter *it, const Expr *call) {
    Arena *arena = arena_of(it);
    const Rope *opening = rope_join(arena, rope_of(arena, call->text), &ROPE_OPENING);
    return value_text(
        rope_join(arena, rope_join(arena, opening, evaluate_joined(it, &call->operands, &ROPE_COMMA)), &ROPE_CLOSING));
}

static Value line_of_code(Interpreter *it, const Expr *call) {
    const Rope *line = evaluate_joined(it, &call->operands, &ROPE_BLANK);
    return (Value){.kind = VALUE_CODE,
                   .rope = rope_join(arena_of(it), line, call->builtin == BUILTIN_LABEL ? &ROPE_COLON : &ROPE_EMPTY)};
}

static Value call_c_library(Interpreter *it, const Expr *call) {
    Value first = evaluate(it, call->operands.at[0]);
    Value second = call->operands.count > 1 ? evaluate(it, call->operands.at[1]) : NIL;
    return settle(it, c_library_call(arena_of(it), call->text, first, second));
}

static Value evaluate_call(Interpreter *it, const Expr *call) {
    switch (call->builtin) {
    case BUILTIN_MAX:
    case BUILTIN_MIN: return call_extreme(it, call);
    case BUILTIN_ABS: return call_abs(it, call);
    case BUILTIN_LEN: return value_integer(evaluate_joined(it, &call->operands, &ROPE_EMPTY)->characters);
    case BUILTIN_PRINT: return call_print(it, call);
    case BUILTIN_EMIT:
    case BUILTIN_LABEL: return line_of_code(it, call);
    case BUILTIN_NEWTEMP:
    case BUILTIN_NEWLABEL:
    case BUILTIN_NEW_CELL: return draw_fresh_name(it, call);
    case BUILTIN_ADDRESS: return effects_address(it->effects, evaluate_string(it, call->operands.at[0]), it->move);
    case BUILTIN_ADDTYPE: return call_addtype(it, call);
    case BUILTIN_LOOKUP: return effects_lookup(it->effects, evaluate_string(it, call->operands.at[0]));
    case BUILTIN_NODE: return call_mknode(it, call);
    case BUILTIN_LEAF: return call_mkleaf(it, call);
    case BUILTIN_ERROR: return call_error(it, call);
    case BUILTIN_C: return call_c_library(it, call);
    default: return build_term(it, call);
    }
}

static Value evaluate(Interpreter *it, const Expr *expr) {
    if (it->fault)
        return NIL;
    switch (expr->kind) {
    case EXPR_INTEGER: return value_integer(expr->integer);
    case EXPR_REAL: return value_real(expr->real);
    case EXPR_BOOLEAN: return value_boolean(expr->boolean);
    case EXPR_PLACE:
        return expr->place.kind == PLACE_GLOBAL ? VEC_LAST(&it->effects->globals[expr->place.index]).value
                                                : it->slot_at(it, expr->place)->value;
    case EXPR_OPERATION: return evaluate_operation(it, expr);
    case EXPR_CALL: return settle(it, (Outcome){evaluate_call(it, expr), NULL});
    case EXPR_IF: return evaluate_choice(it, expr);
    default:
        if (expr->kind == EXPR_CONSTANT && string_among(expr->text, "nil " UNKNOWN_VALUE))
            return string_is(expr->text, "nil") ? NIL : value_unknown();
        return value_text(rope_of(arena_of(it), expr->text));
    }
}

static void execute(Interpreter *it, const Expr *code) {
    const ExprVec *operands = &code->operands;
    if (code->kind == EXPR_ASSIGN) {
        Value value = evaluate(it, VEC_LAST(operands));
        for (int i = 0; i < operands->count - 1; i++)
            store(it, operands->at[i]->place, value);
    } else if (code->kind == EXPR_IF) {
        int branch = holds(it, operands->at[0]) ? 1 : 2;
        if (branch < operands->count)
            execute(it, operands->at[branch]);
    } else if (code->kind == EXPR_SEQUENCE) {
        for (int i = 0; i < operands->count; i++)
            execute(it, operands->at[i]);
    } else if (code->kind == EXPR_ACTION) {
        call_print(it, code);
    } else if (code->builtin == BUILTIN_EMIT || code->builtin == BUILTIN_LABEL || code->builtin == BUILTIN_NONE) {
        write_output(it, evaluate(it, code));
    } else {
        evaluate(it, code);
    }
}

// A statement that has assigned nothing still marks its target as done: that is the textbook's dummy attribute.
static void settle_dummy(const Interpreter *it, Place target) {
    if (it->slot_at(it, target)->made == NEVER)
        store(it, target, NIL);
}

void interpret_statement(Interpreter *it) {
    const Statement *statement = &it->production->statements.at[it->step.statement];
    execute(it, statement->code);
    if (statement->code->kind != EXPR_ASSIGN || statement->targets.at[0].kind == PLACE_LOCAL)
        settle_dummy(it, statement->targets.at[0]);
}

void interpret_global(Interpreter *it, int global) {
    Value initial = evaluate(it, it->grammar->declared.globals.at[global].initial);
    VEC_PUSH(arena_of(it), &it->effects->globals[global], (Stamped){0, initial});
}
