#include "parse/method.h"

#include <strings.h>

static const struct {
    const char *name, *title, *summary;
} METHODS[METHOD_COUNT] = {
    [METHOD_AUTO] = {"auto", "Automatic", "LL(1), SLR, LALR or LR(1) if one has no conflict; else Earley"},
    [METHOD_LL1] = {"ll1", "LL(1)", "top down, predicting from one token"},
    [METHOD_LR0] = {"lr0", "LR(0)", "bottom up, reducing whatever comes next"},
    [METHOD_SLR] = {"slr", "SLR(1)", "bottom up, reducing on FOLLOW sets"},
    [METHOD_LALR] = {"lalr", "LALR(1)", "bottom up, with lookaheads for each LR(0) state"},
    [METHOD_LR1] = {"lr1", "LR(1)", "bottom up, with the canonical LR(1) states"},
    [METHOD_PRECEDENCE] = {"precedence", "Operator precedence", "bottom up, by relations between terminals"},
    [METHOD_DESCENT] = {"descent", "Recursive descent", "top down, with a procedure for each nonterminal"},
    [METHOD_BACKTRACK] = {"backtrack", "Backtracking", "top down, by trial and error"},
    [METHOD_EARLEY] = {"earley", "Earley", "with a chart, for any grammar at all"},
};

const char *method_name(Method method) {
    return METHODS[method].name;
}

const char *method_title(Method method) {
    return METHODS[method].title;
}

const char *method_summary(Method method) {
    return METHODS[method].summary;
}

Method method_named(const char *name) {
    Method method = 0;
    while (method < METHOD_COUNT && strcasecmp(name, METHODS[method].name) != 0 &&
           strcasecmp(name, METHODS[method].title) != 0)
        method++;
    return method;
}
