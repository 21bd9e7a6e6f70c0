#include "lesson/choice.h"

// Why the method will not do, or NULL.
static const char *objection(Lesson *lesson, Arena *arena, Method method) {
    if (method == METHOD_LL1 && analysis_left_recursion(lesson->analysis) != NONE)
        return "the grammar is left recursive";
    const ParseTable *table = analysis_table(lesson->analysis, method);
    if (!table)
        return string_format(arena, "%s has too many states", method_title(method));
    if (table->conflicts.count == 0)
        return NULL;
    return string_format(arena, "%s has %s", method_title(method),
                         string_count(arena, table->conflicts.count, "conflict"));
}

// Merging LR(1) states never makes a shift/reduce conflict, so where LALR has one, LR(1) need not be built to know.
static bool may_be_lr1(Lesson *lesson) {
    const ParseTable *lalr = analysis_table(lesson->analysis, METHOD_LALR);
    return lalr && lalr->shift_reduce == 0;
}

static Method first_without_conflict(Lesson *lesson, Arena *arena, const char **reason) {
    static const Method ORDER[] = {METHOD_LL1, METHOD_SLR, METHOD_LALR, METHOD_LR1};
    StringVec objections = {0};
    for (int i = 0; i < COUNT_OF(ORDER) && (ORDER[i] != METHOD_LR1 || may_be_lr1(lesson)); i++) {
        const char *against = objection(lesson, arena, ORDER[i]);
        if (against) {
            VEC_PUSH(arena, &objections, against);
            continue;
        }
        Text text = text_new(arena);
        text_format(&text, "%s is the first method without a conflict%s", method_title(ORDER[i]), i > 0 ? ": " : "");
        text_add_list(&text, &objections, "and", objections.count);
        *reason = text.at;
        return ORDER[i];
    }
    *reason = "every method has conflicts, so LALR(1) is used, as Yacc would use it";
    return METHOD_LALR;
}

Method lesson_first_lr_method(Lesson *lesson) {
    for (Method method = METHOD_SLR; method <= METHOD_LR1; method++)
        if ((method != METHOD_LR1 || may_be_lr1(lesson)) && !objection(lesson, lesson->arena, method))
            return method;
    return METHOD_LALR;
}

TableChoice lesson_choose_table(Lesson *lesson, Method method, Diagnostics *diagnostics) {
    TableChoice choice = {0};
    if (method == METHOD_AUTO)
        method = first_without_conflict(lesson, diagnostics->arena, &choice.reason);
    choice.table = analysis_table(lesson->analysis, method);
    if (!choice.table)
        report(diagnostics, SEVERITY_ERROR, grammar_location(lesson->grammar, NONE), "%s",
               limit_refusal(diagnostics->arena, &lesson->limits, LIMIT_STATES,
                             string_format(diagnostics->arena, "the %s automaton", method_title(method))));
    return choice;
}
