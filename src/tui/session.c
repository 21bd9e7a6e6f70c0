// Changing the grammar, the input or the method.
#include "tui/app.h"

// Enough to finish any run that is meant for a class, and few enough to be made in an instant.
enum { FIRST_MOVES = 10000 };

// Whatever was worked out for the last run or construction goes with it.
static void forget_scenes(App *app) {
    scene_memory_free(app->memory);
    arena_free(app->construction ? app->construction->arena : NULL);
    app->construction = NULL;
    app->memory = scene_memory_new(app->arena);
    app->reason_width = 0;
    app->marks = (IntVec){0};
    quiz_drop_questions(app->quiz);
    app->options.picked = (Target){0};
}

static void show_main_view(App *app) {
    app->board = (BoardState){.view = board_main_view(app_scene(app))};
}

void app_adopt(App *app, Lesson *lesson, Run *run) {
    bool was_main = !app->board.view || (app->run && app->board.view == board_main_view(app_scene(app)));
    Method second = app->pair ? app->pair->run->method : METHOD_AUTO;
    app_leave_pair(app);
    forget_scenes(app);
    run_free(app->run);
    if (lesson != app->lesson) {
        lesson_free(app->lesson);
        app->options.breakpoints.count = 0;
    }
    app->lesson = lesson;
    app->run = run;
    app->cursor = 0;
    app->options.synch = app->recover;
    run_advance(run, FIRST_MOVES);
    app_go_to(app, 0);
    if (was_main || !board_view_applies(app->board.view, app_scene(app)))
        show_main_view(app);
    if (was_main && lesson->grammar->declared.one_pattern)
        app->board.view = board_view_named("Scanner");
    if (second != METHOD_AUTO)
        app_pair_with(app, second);
}

void app_construct(App *app, const char *name) {
    Arena *arena = name ? arena_like(app->arena) : NULL;
    Diagnostics diagnostics = {.arena = app->frame.arena};
    if (name && construction_kind(name)->needs == NEEDS_RUN)
        run_finish(app->run);
    const Construction *construction =
        name ? construction_make(arena, name, app->run->lesson, app->run->method, app->run, &diagnostics) : NULL;
    if (name && !construction) {
        app_show_diagnostics(app, "That cannot be done", &diagnostics);
        arena_free(arena);
        return;
    }
    if (diagnostics.list.count > 0 && construction->kind == &BUILD_REWRITING)
        app_show_diagnostics(app, "About this rewriting", &diagnostics);
    app_leave_pair(app);
    app->run_cursor = app->construction ? app->run_cursor : app->cursor;
    app->run_marks = app->construction ? app->run_marks : app->marks;
    forget_scenes(app);
    app->construction = construction;
    app->cursor = construction ? 0 : app->run_cursor;
    app->marks = construction ? app->marks : app->run_marks;
    show_main_view(app);
}

// Gives NULL, having shown why, if the run is refused.
static Run *try_run(App *app, Lesson *lesson, RunRequest request) {
    Run *run = run_start(lesson, request);
    if (run->timeline)
        return run;
    app_show_diagnostics(app, "That cannot be run", &run->diagnostics);
    run_free(run);
    return NULL;
}

static bool rerun(App *app, Method method, EvalMode eval, const char *input, DetourVec detours) {
    Run *run =
        try_run(app, app->lesson, (RunRequest){method, eval, "input", input, strlen(input), app->recover, detours});
    if (!run)
        return false;
    app->method = method;
    app->eval = eval;
    app_adopt(app, app->lesson, run);
    return true;
}

void app_rerun(App *app, Method method, EvalMode eval, const char *input) {
    const char *construction =
        app->construction ? string_format(app->frame.arena, "%s", app->construction->name) : NULL;
    if (rerun(app, method, eval, input, (DetourVec){0}) && construction)
        app_construct(app, construction);
}

// The run is made again, the same up to this move, with the next entry of the cell.
void app_take_other_way(App *app) {
    MoveId move = app->cursor;
    if (app->construction || !move_met_conflict(app->run, move)) {
        app_say(app, "This move had no conflict, so there is no other way. Press c to run on to one.");
        return;
    }
    const Scene *scene = app_scene(app);
    EntryVec entries = {0};
    DetourVec detours = {0};
    table_cell(app->frame.arena, app->run->table, scene->spot.row, scene->spot.column, &entries);
    int standing = 0, usual = 0;
    for (int i = 0; i < entries.count; standing += entry_stands(entries.at[i++]))
        usual = entries.at[i].verdict == VERDICT_CHOSEN ? standing : usual;
    int taken = usual;
    for (int i = 0; i < app->run->parser->setup.detours.count; i++) {
        Detour detour = app->run->parser->setup.detours.at[i];
        taken = detour.move == move ? detour.choice : taken;
        if (detour.move < move)
            VEC_PUSH(app->frame.arena, &detours, detour);
    }
    if ((taken + 1) % max_int(standing, 1) != usual)
        VEC_PUSH(app->frame.arena, &detours, (Detour){move, (taken + 1) % max_int(standing, 1)});
    if (rerun(app, app->method, app->eval, app->run->input->text, detours))
        app_go_to(app, move);
}

void app_open_grammar(App *app, GrammarText text) {
    Lesson *lesson = lesson_open(app->arena, text, &app->limits);
    if (!lesson->grammar) {
        app_show_diagnostics(app, "The grammar has errors", &lesson->diagnostics);
        lesson_free(lesson);
        return;
    }
    const char *input = lesson_sample_input(lesson);
    RunRequest request = {lesson->preferred, EVAL_AUTO, "input", input, strlen(input), app->recover, {0}};
    Run *run = try_run(app, lesson, request);
    if (!run) {
        lesson_free(lesson);
        return;
    }
    app->method = request.method;
    app->eval = request.eval;
    app->inputs.count = 0;
    app_leave_pair(app);
    app_adopt(app, lesson, run);
    app->watch = (Watch){0};
    app_watch_grammar(app);
}

// The same input, unless it was the sample and that very line has been rewritten.
static const char *input_to_keep(const App *app, const Lesson *lesson) {
    const StringVec *before = &app->lesson->grammar->declared.inputs, *after = &lesson->grammar->declared.inputs;
    const char *input = app->run->input->text;
    return before->count > 0 && after->count > 0 && string_is(input, before->at[0]) ? after->at[0] : input;
}

bool app_replace_grammar(App *app, GrammarText text) {
    Lesson *lesson = lesson_open(app->arena, text, &app->limits);
    const char *input = lesson->grammar ? input_to_keep(app, lesson) : NULL;
    Run *run = input ? try_run(app, lesson,
                               (RunRequest){app->method, app->eval, "input", input, strlen(input), app->recover, {0}})
                     : NULL;
    if (!input)
        app_show_diagnostics(app, "The grammar has errors; the last good run is kept", &lesson->diagnostics);
    if (!run) {
        lesson_free(lesson);
        return false;
    }
    const char *construction =
        app->construction ? string_format(app->frame.arena, "%s", app->construction->name) : NULL;
    MoveId cursor = app->cursor;
    app_adopt(app, lesson, run);
    if (construction)
        app_construct(app, construction);
    app_go_to(app, cursor);
    return true;
}
