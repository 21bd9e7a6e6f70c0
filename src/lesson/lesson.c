#include "lesson/lesson.h"

#include "grammar/derive.h"
#include "grammar/show.h"
#include "read/read.h"

static void read_preferred_method(Lesson *lesson, const Grammar *grammar) {
    const char *name = grammar->declared.method;
    lesson->preferred = name ? method_named(name) : METHOD_AUTO;
    if (lesson->preferred != METHOD_COUNT)
        return;
    StringVec names = {0};
    for (Method method = 0; method < METHOD_COUNT; method++)
        VEC_PUSH(lesson->arena, &names, method_name(method));
    Text choices = text_new(lesson->arena);
    text_add_list(&choices, &names, "or", names.count);
    report(&lesson->diagnostics, SEVERITY_ERROR, grammar_location(grammar, grammar->declared.method_offset),
           "%s is not a method; write %s", name, choices.at);
}

Lesson *lesson_open(const Arena *model, GrammarText text, const Limits *limits) {
    Arena *arena = arena_like(model);
    Lesson *lesson = NEW(arena, Lesson);
    *lesson = (Lesson){.arena = arena, .limits = *limits, .diagnostics = {.arena = arena}};
    const Source *source = source_new(arena, text.name, text.bytes, text.length);
    const Grammar *grammar = text.is_pattern ? read_pattern_grammar(arena, source, &lesson->diagnostics)
                                             : read_grammar(arena, source, &lesson->limits, &lesson->diagnostics);
    if (!grammar)
        return lesson;
    read_preferred_method(lesson, grammar);
    lesson->lexicon = lexicon_build(arena, grammar, &lesson->limits, &lesson->diagnostics);
    diagnostics_sort(&lesson->diagnostics);
    if (lesson->diagnostics.error_count > 0)
        return lesson;
    lesson->grammar = grammar;
    lesson->classes = classes_of(arena, grammar, &lesson->limits);
    lesson->analysis = analysis_new(arena, grammar, &lesson->limits);
    return lesson;
}

void lesson_free(Lesson *lesson) {
    if (lesson)
        arena_free(lesson->arena);
}

const char *lesson_title(const Lesson *lesson) {
    const char *title = lesson->grammar->declared.title, *name = lesson->grammar->source->name;
    return title && *title ? title : strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
}

const char *lesson_sample_input(const Lesson *lesson) {
    if (lesson->grammar->declared.inputs.count > 0)
        return lesson->grammar->declared.inputs.at[0];
    IntVec sentence = {0};
    return derive_sample(lesson->arena, lesson->grammar, &sentence)
               ? lexicon_spell(lesson->arena, lesson->lexicon, &sentence)
               : "";
}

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
