// The operators of the rule language.
#ifndef ATTR_OPERATE_H
#define ATTR_OPERATE_H

#include "attr/value.h"
#include "grammar/rule.h"

// A value, or why there is none.
typedef struct {
    Value value;
    const char *fault;
} Outcome;

// `right` is ignored by the operators that take one operand. `and` and `or` are the caller's, since they are lazy.
Outcome operate(Arena *arena, Operator operation, Value left, Value right);

// Whether a condition holds, as a boolean. A number holds unless it is 0, and nil does not.
Outcome operate_truth(Arena *arena, Value value);

#endif
