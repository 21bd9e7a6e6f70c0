// Runs one statement.
#ifndef ATTR_INTERPRET_H
#define ATTR_INTERPRET_H

#include "attr/effects.h"
#include "attr/slots.h"
#include "base/limits.h"

typedef struct {
    Slots *slots;
    Effects *effects;
    const Limits *limits;
    Step step;         // the statement; all that it reads must be known
    MoveId move;       // the stamp for what it makes
    const char *fault; // why it failed, or NULL
    bool past_limit;   // whether the fault is a limit, rather than a mistake
} Interpreter;

void interpret_statement(Interpreter *it);

// An expression that names no place, such as a global's first value.
Value interpret_constant(Interpreter *it, const Expr *expr);

#endif
