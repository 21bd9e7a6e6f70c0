// Changing the grammar, the input or the method.
#include "tui/app.h"

// Enough to finish any run that is meant for a class, and few enough to be made in an instant.
enum { FIRST_MOVES = 10000 };

void app_adopt(App *app, Lesson *lesson, Run *run) {
    scene_memory_free(app->memory);
    run_free(app->run);
    if (lesson != app->lesson) {
        lesson_free(app->lesson);
        app->options.breakpoints.count = 0;
    }
    app->lesson = lesson;
    app->run = run;
    app->memory = scene_memory_new(app->arena);
    app->cursor = 0;
    run_advance(run, FIRST_MOVES);
    app_go_to(app, 0);
    if (!board_view_applies(app->board.view, app_scene(app)))
        app->board = (BoardState){.view = &BOARD_VIEWS[0]};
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

void app_rerun(App *app, Method method, EvalMode eval, const char *input) {
    Run *run = try_run(app, app->lesson, (RunRequest){method, eval, "input", input, strlen(input)});
    if (!run)
        return;
    app->method = method;
    app->eval = eval;
    app_adopt(app, app->lesson, run);
}

void app_open_grammar(App *app, GrammarText text) {
    Lesson *lesson = lesson_open(app->arena, text, &app->limits);
    if (!lesson->grammar) {
        app_show_diagnostics(app, "The grammar has errors", &lesson->diagnostics);
        lesson_free(lesson);
        return;
    }
    const char *input = lesson_sample_input(lesson);
    RunRequest request = {lesson->preferred, EVAL_AUTO, "input", input, strlen(input)};
    Run *run = try_run(app, lesson, request);
    if (!run) {
        lesson_free(lesson);
        return;
    }
    app->method = request.method;
    app->eval = request.eval;
    app_adopt(app, lesson, run);
}
