#include "support/support.h"

#include "grammar/show.h"
#include "lesson/examples.h"
#include "scene/scene.h"

#include <stdlib.h>

// Being reachable from here, none of it counts as a leak.
static Arena *arena;
static VEC(Lesson *) lessons;
static VEC(Run *) runs;

Arena *test_arena(void) {
    arena = arena ? arena : arena_new(abort);
    return arena;
}

Lesson *try_load(const char *grammar) {
    Limits limits = limits_default();
    Lesson *lesson =
        lesson_open(test_arena(), (GrammarText){.name = "g", .bytes = grammar, .length = strlen(grammar)}, &limits);
    VEC_PUSH(test_arena(), &lessons, lesson);
    return lesson;
}

Lesson *load(const char *grammar) {
    Lesson *lesson = try_load(grammar);
    if (!lesson->grammar)
        cr_assert_fail("%s\n%s", grammar, said(&lesson->diagnostics));
    return lesson;
}

Lesson *load_example(const char *name) {
    cr_assert_not_null(example_named(name), "%s", name);
    return load(example_named(name)->text);
}

static Run *finished(Lesson *lesson, RunRequest request) {
    request.input_name = "input";
    request.input_length = strlen(request.input);
    Run *run = run_start(lesson, request);
    VEC_PUSH(test_arena(), &runs, run);
    run_finish(run);
    return run;
}

Run *run_with(Lesson *lesson, Method method, EvalMode eval, const char *input) {
    return finished(lesson, (RunRequest){.method = method, .eval = eval, .input = input});
}

Run *run_recovering(Lesson *lesson, Method method, const char *input) {
    return finished(lesson, (RunRequest){.method = method, .input = input, .recover = true});
}

Run *run_auto(const char *grammar, const char *input) {
    return run_with(load(grammar), METHOD_AUTO, EVAL_AUTO, input);
}

void forget_lessons(void) {
    while (runs.count > 0)
        run_free(VEC_POP(&runs));
    while (lessons.count > 0)
        lesson_free(VEC_POP(&lessons));
}

const char *productions_of(const Lesson *lesson) {
    Text text = text_new(test_arena());
    for (ProductionId id = 1; id < lesson->grammar->production_count; id++) {
        text_separate(&text, "; ");
        text_add(&text, show_production(test_arena(), lesson->grammar, id));
    }
    return text_string(&text);
}

const char *said(const Diagnostics *diagnostics) {
    Text text = text_new(test_arena());
    diagnostics_write(&text, diagnostics);
    return text_string(&text);
}

const char *output_of(const Run *run) {
    Text text = text_new(run->arena);
    for (int i = 0; i < run->evaluator->effects.output.count; i++) {
        text_add(&text, i > 0 ? "|" : "");
        rope_write(&text, run->evaluator->effects.output.at[i].text);
    }
    return text_string(&text);
}

const char *attributes_of(const Run *run) {
    const Slots *slots = run->evaluator->slots;
    IntVec known = run_root_attributes(run->arena, run);
    Text text = text_new(run->arena);
    for (int i = 0; i < known.count; i++)
        text_format(&text, "%s%s=%s", i > 0 ? " " : "", slot_short_name(slots, known.at[i]),
                    value_string(run->arena, slots_at(slots, known.at[i])->value));
    return text_string(&text);
}

static void write_subtree(Text *text, const Tree *tree, NodeId node) {
    const Production *production =
        tree_symbol(tree, node)->kind == SYMBOL_NONTERMINAL ? tree_production(tree, node) : NULL;
    text_format(text, "%s%s", tree_symbol(tree, node)->label, production ? "(" : "");
    for (int i = 1; production && i <= production_width(production); i++) {
        text_add(text, i > 1 ? " " : "");
        write_subtree(text, tree, tree_occurrence(tree, node, i));
    }
    text_add(text, production ? ")" : "");
}

const char *tree_of(const Run *run) {
    Text text = text_new(run->arena);
    write_subtree(&text, run->tree, run_root(run));
    return text.at;
}

const char *applied_of(const Run *run) {
    Text text = text_new(run->arena);
    for (int i = 0; i < run->parser->applied.count; i++)
        text_format(&text, "%s%d", i > 0 ? " " : "", move_production(run, run->parser->applied.at[i].made));
    return text_string(&text);
}

SymbolId symbol_named(const Grammar *grammar, const char *name) {
    SymbolId symbol = 0;
    while (symbol < grammar->symbols.count && !string_is(grammar_label(grammar, symbol), name))
        symbol++;
    cr_assert_lt(symbol, grammar->symbols.count, "%s", name);
    return symbol;
}

const char *repeated(const char *piece, int times) {
    Text text = text_new(test_arena());
    text_repeat(&text, piece, times);
    return text_string(&text);
}

// Criterion reports every passing assertion to its runner, which is slow, so only failures are asserted.
void check_text(const char *got, const char *want, const char *about, bool whole) {
    if (whole ? !string_is(got, want) : !strstr(got, want))
        cr_expect_fail("%s\n%s: %s\ngot: %s", about, whole ? "want" : "want within it", want, got);
}
