// Exporting from the screen. The work is done in a child process, so it can be cancelled and cannot disturb the screen.
#include "export/files.h"
#include "export/write.h"
#include "tui/app.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const View *view_at_hand(const App *app) {
    static const char *const BY_PANE[PANE_COUNT] = {
        [PANE_TREE] = "tree", [PANE_DEPENDENCIES] = "dependencies", [PANE_SETS] = "sets"};
    const char *name =
        app->board.focus_shown && BY_PANE[app->board.focus] ? BY_PANE[app->board.focus] : app->board.view->export_name;
    return view_named(string_is(name, "dependencies") && !board_pane_applies(app_scene(app), PANE_DEPENDENCIES) ? "tree"
                                                                                                                : name);
}

// At the last move, or for what does not depend on the run, the figure has nothing lit.
static bool shows_step(const App *app, const View *view) {
    return app->cursor < timeline_last(app->run->timeline) && (app->cursor > 0 || view->needs == NEEDS_RUN);
}

// Writes the figure to the descriptor; or, with the exit status 1, the reason why there is none.
static int render(const App *app, const View *view, Format format, int descriptor) {
    Ink ink = {app->frame.arena, false};
    Diagnostics diagnostics = {.arena = ink.arena};
    Text out = text_new(ink.arena);
    bool stepped = shows_step(app, view) || app->run->status == RUN_FAILED;
    const Scene *scene = scene_of_run(ink, app->run, stepped ? app->cursor : NONE, &(SceneOptions){0}, app->memory);
    if (view_write(&out, view, scene, format, app->theme, &diagnostics))
        return write_fully(descriptor, text_string(&out), out.length) ? 0 : 2;
    const char *reason = diagnostics.list.at[0].message;
    return write_fully(descriptor, reason, strlen(reason)) ? 1 : 2;
}

// Gives the child's exit status, or NONE if it was cancelled or died.
static int await_child(App *app, pid_t child, int descriptor, Text *out) {
    int status = 0;
    bool cancelled = false;
    while (!cancelled && poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, 20) <= 0)
        cancelled = !app_keep_working(app, "Exporting", 20);
    if (cancelled || !read_fully(descriptor, out, SIZE_MAX - 1))
        kill(-child, SIGKILL);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return !cancelled && WIFEXITED(status) ? WEXITSTATUS(status) : NONE;
}

static int render_in_child(App *app, const View *view, Format format, Text *out) {
    int ends[2];
    if (pipe(ends) != 0)
        return NONE;
    pid_t child = fork();
    if (child >= 0)
        setpgid(child, 0);
    if (child == 0) {
        terminal_disown();
        close(ends[0]);
        _exit(render(app, view, format, ends[1]));
    }
    close(ends[1]);
    int status = child < 0 ? NONE : await_child(app, child, ends[0], out);
    close(ends[0]);
    return status;
}

static void export_to(App *app, Arena *arena, const char *path) {
    Diagnostics diagnostics = {.arena = arena};
    Text out = text_new(arena);
    app_draw(app);
    int status = render_in_child(app, view_at_hand(app), format_of_path(path), &out);
    if (status != 0 || !file_write(path, &out, &diagnostics)) {
        app_say(app, "Nothing was written: %s.",
                status == 0   ? diagnostics.list.at[0].message
                : status == 1 ? text_string(&out)
                              : "the export was stopped");
        return;
    }
    char *full = realpath(path, NULL);
    app_say(app, "Wrote %s", full ? full : path);
    free(full);
}

static void accept_overwrite(App *app, const Dialog *menu) {
    if (dialog_value(menu))
        export_to(app, menu->ink.arena, menu->context);
}

static void accept_path(App *app, const Dialog *prompt) {
    const View *view = view_at_hand(app);
    const char *path = app_expand_home(prompt->ink.arena, dialog_text(prompt));
    if (!(view_formats(view) & FORMAT_BIT(format_of_path(path)))) {
        app_ask_export(app);
        dialog_set_text(app->dialog, dialog_text(prompt));
        app->dialog->replace = false;
        app->dialog->note = string_format(app->dialog->ink.arena, "The name must end with %s.",
                                          formats_list(app->dialog->ink.arena, view_formats(view), true));
    } else if (file_exists(path)) {
        Dialog *menu = app_new_dialog(
            app, DIALOG_MENU, string_format(prompt->ink.arena, "%s exists. Replace it?", path), accept_overwrite);
        menu->context = string_format(menu->ink.arena, "%s", path);
        dialog_add_item(menu, "No", "keep the file as it is", false, false);
        dialog_add_item(menu, "Yes", "replace it", true, false);
    } else {
        export_to(app, prompt->ink.arena, path);
    }
}

static const char *file_stem(Arena *arena, const char *path) {
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    return name[0] == '<' || name[0] == '-' ? "parsewalk" : arena_string(arena, name, strcspn(name, "."));
}

void app_ask_export(App *app) {
    const View *view = view_at_hand(app);
    Dialog *prompt =
        app_new_dialog(app, DIALOG_PROMPT, string_format(app->frame.arena, "Export %s", view->summary), accept_path);
    Arena *arena = prompt->ink.arena;
    const char *step = shows_step(app, view) ? string_format(arena, "-%d", app->cursor) : "";
    dialog_set_text(
        prompt,
        string_format(arena, "%s-%s%s%s", file_stem(arena, app->run->grammar->source->name), view->name, step,
                      format_extension(view_formats(view) & FORMAT_BIT(FORMAT_PNG) ? FORMAT_PNG : FORMAT_TEXT)));
    prompt->replace = true;
    prompt->note = string_format(
        arena, "%sThe ending picks the format: %s.",
        *step ? string_format(arena, "As at move %d; press End first for the finished one. ", app->cursor) : "",
        formats_list(arena, view_formats(view), true));
}
