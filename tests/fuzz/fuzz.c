#include "fuzz.h"

#include "grammar/show.h"

#include "lesson/result.h"
#include <stdlib.h>

Arena *fuzz_arena(void) {
    return arena_new(abort);
}

GrammarText fuzz_text(Arena *arena, const char *before, const uint8_t *data, size_t size, const char *after) {
    Text text = text_new(arena);
    text_add(&text, before);
    text_add_bytes(&text, (const char *)data, size);
    text_add(&text, after);
    return (GrammarText){.name = "fuzz", .bytes = text_string(&text), .length = text.length};
}

static void insist_visible(const char *text) {
    for (Rune rune; *text;) {
        int size = rune_decode(text, &rune);
        if ((rune != '\n' && rune_is_control(rune)) || (rune == RUNE_INVALID && size == 1))
            abort();
        text += size;
    }
}

static void word_diagnostics(Arena *arena, const Diagnostics *diagnostics) {
    Text text = text_new(arena);
    diagnostics_write(&text, diagnostics);
    insist_visible(text_string(&text));
}

Lesson *fuzz_load(Arena *arena, GrammarText text) {
    Limits limits = limits_default();
    limits.of[LIMIT_STATES] = 300;
    limits.of[LIMIT_MOVES] = limits.of[LIMIT_SEARCH_STEPS] = 3000;
    limits.of[LIMIT_VALUE_BYTES] = 10000;
    Lesson *lesson = lesson_open(arena, text, &limits);
    if (!lesson->grammar && lesson->diagnostics.error_count == 0)
        abort();
    word_diagnostics(arena, &lesson->diagnostics);
    for (ProductionId p = 0; lesson->grammar && p < lesson->grammar->productions.count; p++) {
        const Production *production = grammar_production(lesson->grammar, p);
        insist_visible(show_occurrences(arena, lesson->grammar, production));
        for (int i = 0; i < production->statements.count; i++)
            insist_visible(show_rule(arena, lesson->grammar, production, production->statements.at[i].code));
    }
    return lesson;
}

static const char *result_in_words(Arena *arena, const Run *run) {
    RunResult result = run_result(arena, run);
    Text text = text_new(arena);
    for (int i = 0; i < result.effects->output.count; i++)
        rope_write(&text, result.effects->output.at[i].text);
    for (int i = 0; i < result.attributes.count; i++)
        text_format(&text, " %s=%s", result.attributes.at[i].name, value_string(arena, result.attributes.at[i].value));
    for (int i = 0; i < result.productions.count; i++)
        text_format(&text, " %d", result.productions.at[i]);
    return text_string(&text);
}

// Where the one-pass translator gives a result, it must be that of the stepped run.
static void compare_with_one_pass(Lesson *lesson, RunRequest request, const Run *stepped) {
    Run *run = run_start(lesson, request);
    if (run->timeline)
        run_try_one_pass(run, true);
    if (run->status != RUN_GOING && run->status != stepped->status)
        abort();
    if (run->one_pass && !string_is(result_in_words(run->arena, run), result_in_words(run->arena, stepped)))
        abort();
    run_free(run);
}

void fuzz_run(Lesson *lesson, Method method, EvalMode eval) {
    if (!lesson->grammar)
        return;
    const char *sample = lesson_sample_input(lesson);
    RunRequest request = {
        .method = method, .eval = eval, .input_name = "input", .input = sample, .input_length = strlen(sample)};
    Run *run = run_start(lesson, request);
    run_finish(run);
    word_diagnostics(run->arena, &run->diagnostics);
    compare_with_one_pass(lesson, request, run);
    run_free(run);
}

int fuzz_load_and_run(Arena *arena, GrammarText text) {
    Lesson *lesson = fuzz_load(arena, text);
    fuzz_run(lesson, lesson->preferred, EVAL_AUTO);
    lesson_free(lesson);
    arena_free(arena);
    return 0;
}
