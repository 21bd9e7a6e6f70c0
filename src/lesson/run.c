#include "lesson/run.h"

#include "grammar/show.h"
#include "lesson/errors.h"

static const struct {
    const char *name, *summary;
} MODES[EVAL_COUNT] = {
    [EVAL_AUTO] = {"auto", "during the parse if the rules allow it, else after it"},
    [EVAL_PARSE] = {"parse", "during the parse, on the parser's stack"},
    [EVAL_TREE] = {"tree", "after the parse, along the dependency graph"},
};

const char *eval_name(EvalMode mode) {
    return MODES[mode].name;
}

const char *eval_summary(EvalMode mode) {
    return MODES[mode].summary;
}

static bool refuse_left_recursion(Run *run) {
    ProductionId recursive = method_is_lr(run->method) ? NONE : analysis_left_recursion(run->lesson->analysis);
    if (recursive != NONE)
        report(&run->diagnostics, SEVERITY_ERROR,
               grammar_location(run->grammar, grammar_production(run->grammar, recursive)->offset),
               "%s is left recursive, so %s would expand it for ever; mend it with the left-recursion transformation, "
               "or use -m slr",
               show_production(run->arena, run->grammar, recursive), method_title(run->method));
    return recursive != NONE;
}

static void warn_of_conflicts(Run *run) {
    if (run->table->conflicts.count > 0)
        report(&run->diagnostics, SEVERITY_WARNING, grammar_location(run->grammar, NONE),
               "the %s table has %s; %s (check -m %s lists them)", method_title(run->method),
               string_count(run->arena, run->table->conflicts.count, "conflict"),
               method_is_lr(run->method) ? "a shift is preferred, and then the earlier production"
                                         : "the first production that is not empty is taken",
               method_name(run->method));
}

// The rule that keeps the parser from running the rules itself, or NULL.
static const Fault *obstacle_to_parse_time(const Run *run) {
    const Classes *classes = run->lesson->classes;
    if (classes->waits.reason || classes->cycles.reason)
        return classes->waits.reason ? &classes->waits : &classes->cycles;
    if (!method_is_lr(run->method))
        return NULL;
    return classes->inherits.reason ? &classes->inherits : classes->early.reason ? &classes->early : NULL;
}

static bool choose_evaluation(Run *run, EvalMode asked) {
    const Fault *obstacle = obstacle_to_parse_time(run);
    run->eval = asked != EVAL_AUTO ? asked : obstacle ? EVAL_TREE : EVAL_PARSE;
    if (run->eval == EVAL_TREE || !obstacle)
        return true;
    report(&run->diagnostics, SEVERITY_ERROR, grammar_location(run->grammar, obstacle->offset),
           "the rules cannot run during the %s parse: %s; use --eval tree", method_title(run->method),
           obstacle->reason);
    return false;
}

static bool prepare(Run *run, RunRequest request) {
    TableChoice choice = lesson_choose_table(run->lesson, request.method, &run->diagnostics);
    if (!choice.table || !report_unless_utf8(&run->diagnostics, run->input))
        return false;
    run->table = choice.table;
    run->method = request.method == METHOD_AUTO ? choice.table->method : request.method;
    run->method_reason = choice.reason;
    if (refuse_left_recursion(run) || !choose_evaluation(run, request.eval))
        return false;
    warn_of_conflicts(run);
    return true;
}

Run *run_start(Lesson *lesson, RunRequest request) {
    Arena *arena = arena_like(lesson->arena);
    Run *run = NEW(arena, Run);
    *run = (Run){.arena = arena, .lesson = lesson, .grammar = lesson->grammar, .diagnostics = {.arena = arena}};
    run->input = source_new(arena, request.input_name, request.input, request.input_length);
    if (!prepare(run, request)) {
        run->status = RUN_REFUSED;
        return run;
    }
    run->timeline = timeline_new(arena, lesson->limits.of[LIMIT_MOVES]);
    run->scanner = scanner_new(lesson->lexicon, run->input, run->timeline);
    run->tree = tree_new(arena, run->grammar);
    run->evaluator = evaluator_new(run->tree, run->scanner, &lesson->limits);
    run->parser =
        parser_new(run->table, run->scanner, run->tree, evaluator_listener(run->evaluator, run->eval == EVAL_PARSE));
    slots_catch_up(run->evaluator->slots);
    return run;
}

void run_free(Run *run) {
    if (run)
        arena_free(run->arena);
}

static bool step(Run *run) {
    if (timeline_is_full(run->timeline))
        return false;
    if (run->parser->status == PARSER_RUNNING) {
        run->parser->step(run->parser);
        if (run_accepted(run))
            evaluator_take_over(run->evaluator, run->eval == EVAL_TREE);
        return true;
    }
    if (!run_accepted(run) || run->evaluator->status != EVALUATOR_RUNNING)
        return false;
    evaluator_step(run->evaluator);
    return true;
}

void run_advance(Run *run, MoveId last) {
    while (run->status == RUN_GOING && timeline_last(run->timeline) < last)
        if (!step(run))
            run->status = run_conclude(run);
    if (run->timeline)
        slots_catch_up(run->evaluator->slots);
}

NodeId run_root(const Run *run) {
    return run->tree->top == NONE ? NONE : tree_occurrence(run->tree, run->tree->top, 1);
}

IntVec run_root_attributes(Arena *arena, const Run *run) {
    const Slots *slots = run->evaluator->slots;
    NodeId root = run_root(run);
    IntVec known = {0};
    for (int i = 0; root != NONE && i < tree_symbol(run->tree, root)->attributes.count; i++)
        if (slots_at(slots, slots->first.at[root] + i)->made != NEVER)
            VEC_PUSH(arena, &known, slots->first.at[root] + i);
    return known;
}

const Token *run_lookahead(const Run *run, MoveId cursor) {
    int32_t next = timeline_move(run->timeline, cursor)->consumed;
    const Token *token = next < run->scanner->tokens.count ? &run->scanner->tokens.at[next] : NULL;
    return token && token->made <= cursor ? token : NULL;
}
