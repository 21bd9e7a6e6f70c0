#include "tui/app.h"

#include <stdio.h>
#include <time.h>

// A blocking read can miss a resize, so the loop wakes this often. It draws nothing unless something has happened.
enum { IDLE_MILLISECONDS = 100, USUAL_SPEED = 3 };

void app_say(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(app->message, sizeof app->message, format, arguments);
    va_end(arguments);
}

void app_open_dialog(App *app, Dialog *dialog) {
    dialog_free(app->dialog);
    app->dialog = dialog;
    app->playing = false;
}

Dialog *app_new_dialog(App *app, DialogKind kind, const char *title, void (*on_accept)(App *, const Dialog *)) {
    app_open_dialog(app, dialog_new(app->arena, app->ascii, kind, title));
    app->dialog->on_accept = on_accept;
    return app->dialog;
}

void app_show_diagnostics(App *app, const char *title, const Diagnostics *diagnostics) {
    Dialog *page = app_new_dialog(app, DIALOG_PAGE, title, NULL);
    Text text = text_new(page->ink.arena);
    diagnostics_write(&text, diagnostics);
    dialog_add_text(page, text_string(&text));
}

int64_t app_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool app_keep_working(App *app, const char *progress, int wait_milliseconds) {
    if (app->canvas) {
        Rect bar = {0, app->canvas->window.height - 1, app->canvas->window.width, 1};
        canvas_clear(app->canvas, bar);
        canvas_write(app->canvas, 1, bar.y,
                     line_of(app->frame, ROLE_KEY, string_format(app->frame.arena, "%s (Esc cancels)", progress)));
        terminal_show(app->canvas, NULL);
    }
    Key key = terminal_read(wait_milliseconds).key;
    app->quit |= key == INPUT_CLOSED;
    return key != INPUT_ESCAPE && key != 'q' && !app->quit;
}

const Scene *app_scene_in(const App *app, Ink ink) {
    if (app->construction)
        return scene_of_construction(ink, app->construction, app->cursor, &app->options, app->memory);
    MoveId cursor = app->pair ? app->pair->pairing.steps.at[app->cursor].cursor[0] : app->cursor;
    return scene_of_run(ink, app->run, cursor, &app->options, app->memory);
}

const Scene *app_scene(const App *app) {
    return app_scene_in(app, app->frame);
}

static void handle_dialog(App *app, Event event) {
    Dialog *dialog = app->dialog;
    DialogOutcome outcome = dialog_handle(dialog, event);
    if (outcome == DIALOG_OPEN)
        return;
    app->dialog = NULL;
    if (outcome == DIALOG_ACCEPTED)
        dialog->on_accept(app, dialog);
    // With no grammar there is nothing behind a dialog: leaving the chooser quits, and leaving any other returns to it.
    app->quit |= !app->run && outcome == DIALOG_CANCELLED && dialog->kind == DIALOG_MENU;
    dialog_free(dialog);
    if (!app->run && !app->dialog)
        app_ask_grammar(app);
}

// Waits for something that changes the screen.
static void await_change(App *app) {
    for (;;) {
        int64_t until_move = app->playing ? app->next_move_at - app_clock() : IDLE_MILLISECONDS;
        Event event = terminal_read(until_move < 0                   ? 0
                                    : until_move < IDLE_MILLISECONDS ? (int)until_move
                                                                     : IDLE_MILLISECONDS);
        if (event.key == INPUT_NONE && app_reload_if_saved(app))
            return;
        if (event.key == INPUT_NONE && (!app->playing || app_clock() < app->next_move_at))
            continue;
        app->quit = event.key == INPUT_CLOSED;
        if (event.key == INPUT_NONE) {
            app_tick(app);
        } else if (event.key != INPUT_RESIZE && !app->quit) {
            app->message[0] = '\0';
            (app->dialog ? handle_dialog : app_handle)(app, event);
        }
        return;
    }
}

static void begin(App *app, const TuiRequest *request) {
    app_adopt(app, request->lesson, request->run);
    app_watch_grammar(app);
    if (request->of)
        app_construct(app, request->of);
    if (request->classroom.second != METHOD_AUTO)
        app_pair_with(app, request->classroom.second);
    app->marks = request->classroom.marks;
    app_go_to(app, request->step);
}

const char *tui_run(Arena *arena, const TuiRequest *request) {
    App app = {.arena = arena,
               .limits = request->limits,
               .theme = request->theme,
               .method = request->method,
               .eval = request->eval,
               .recover = request->recover,
               .board.view = request->view ? board_view_named(request->view) : NULL,
               .speed = USUAL_SPEED,
               .presenting = request->classroom.present,
               .watch.encoding = request->encoding,
               .lesson = request->lesson};
    const char *problem = terminal_open(request->read_standard_input);
    app.ascii = request->ascii || !terminal_has_unicode();
    app.frame = (Ink){arena_like(arena), app.ascii};
    if (problem) {
        app.run = request->run;
    } else if (request->run) {
        begin(&app, request);
    } else {
        app_ask_grammar(&app);
    }
    for (bool quiz_is_due = request->classroom.quiz; !problem && !app.quit;) {
        if (quiz_is_due && app.run) {
            app_toggle_quiz(&app);
            quiz_is_due = false;
        }
        app_draw(&app);
        await_change(&app);
    }
    terminal_close();
    for (int i = 0; i < app.commands.count; i++)
        puts(app.commands.at[i]);
    dialog_free(app.dialog);
    quiz_free(app.quiz);
    pair_free(app.pair);
    scene_memory_free(app.memory);
    arena_free(app.construction ? app.construction->arena : NULL);
    run_free(app.run);
    lesson_free(app.lesson);
    arena_free(app.frame.arena);
    return problem;
}

void tui_abandon(void) {
    terminal_close();
}
