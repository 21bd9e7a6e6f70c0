// The parsing methods.
#ifndef PARSE_METHOD_H
#define PARSE_METHOD_H

#include <stdbool.h>

typedef enum {
    METHOD_AUTO,
    METHOD_LL1,
    METHOD_LR0,
    METHOD_SLR,
    METHOD_LALR,
    METHOD_LR1,
    METHOD_PRECEDENCE,
    METHOD_DESCENT,
    METHOD_BACKTRACK,
    METHOD_EARLEY,
    METHOD_COUNT
} Method;

const char *method_name(Method method);  // as typed: "slr"
const char *method_title(Method method); // as printed: "SLR(1)"
const char *method_summary(Method method);

// METHOD_COUNT if there is none of that name.
Method method_named(const char *name);

static inline bool method_is_lr(Method method) {
    return method >= METHOD_LR0 && method <= METHOD_LR1;
}

// Whether it shifts and reduces.
static inline bool method_is_bottom_up(Method method) {
    return method_is_lr(method) || method == METHOD_PRECEDENCE;
}

// Whether it searches for the tree, and so has no table and cannot run rules as it goes.
static inline bool method_searches(Method method) {
    return method == METHOD_BACKTRACK || method == METHOD_EARLEY;
}

#endif
