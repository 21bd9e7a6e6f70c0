// Puts one whole screen together: the title, the board, the reason, the key bar, and any dialog over them.

#include "scene/why.h"
#include "tui/app.h"

static int count_remarks(const App *app) {
    return app->lesson->diagnostics.list.count + app->run->diagnostics.list.count - app->run->diagnostics.error_count;
}

static void draw_title(const App *app, const Scene *scene, int width) {
    Ink ink = app->frame;
    Line left = scene_title(scene), right = {0};
    if (app->run->table->conflicts.count > 0)
        line_format(ink, &right, STYLE(ROLE_ERROR), "%s  ",
                    string_count(ink.arena, app->run->table->conflicts.count, "conflict"));
    line_add(ink, &right, STYLE(ROLE_KEY), app->playing ? "playing  " : "");
    line_format(ink, &right, STYLE(ROLE_HEADING), "move %d/%d%s", app->cursor, timeline_last(app->run->timeline),
                app->run->status == RUN_GOING ? "+" : "");
    right = line_shortened(ink, right, max_int(width - 1, 1), true);
    if (width - line_width(right) > 8)
        canvas_write(app->canvas, 1, 0, line_shortened(ink, left, width - line_width(right) - 4, false));
    canvas_write(app->canvas, max_int(width - 1 - line_width(right), 0), 0, right);
}

// A reason too long for its rows takes more from the board's bottom edge, rather than lose its end.
static void draw_reason(const App *app, const Scene *scene, Rect area) {
    enum { MOST_EXTRA_ROWS = 2 };
    Ink ink = app->frame;
    Line reason = app->message[0] ? line_of(ink, ROLE_KEY, app->message) : scene_reason(scene);
    if (app->cursor == 0 && !app->message[0] && app->options.picked.kind == TARGET_NONE &&
        app->lesson->diagnostics.list.count > 0)
        line_format(ink, &reason, STYLE(ROLE_KEY), " Press w for %s.",
                    string_count(ink.arena, count_remarks(app), "note"));
    int width = max_int(area.width - 2, 1), rows = area.height + (area.y > 8 ? MOST_EXTRA_ROWS : 0);
    LineVec lines = line_wrap(ink, line_shortened(ink, reason, width * (rows + 1), false), width, 0);
    if (lines.count > rows) {
        line_add(ink, &lines.at[rows - 1], STYLE(ROLE_DIM), " …");
        lines.at[rows - 1] = line_shortened(ink, lines.at[rows - 1], width, false);
        lines.count = rows;
    }
    int top = area.y - max_int(lines.count - area.height, 0);
    canvas_clear(app->canvas, (Rect){0, top, area.width, lines.count});
    for (int i = 0; i < lines.count; i++)
        canvas_write(app->canvas, 1, top + i, lines.at[i]);
}

static void draw_run(App *app, Point size) {
    const Scene *scene = app_scene(app);
    int reason_rows = size.y >= 34 || (size.x < 70 && size.y >= 20) ? 3 : size.y >= 12 ? 2 : size.y >= 3 ? 1 : 0;
    Rect board = {0, 1, size.x, size.y - 2 - reason_rows};
    draw_title(app, scene, size.x);
    app->seats = board_draw(app->canvas, board, scene, &app->board);
    app_light_pick(app);
    if (reason_rows > 0)
        draw_reason(app, scene, (Rect){0, board.y + board.height, size.x, reason_rows});
}

static void draw_welcome(const App *app) {
    Line line = line_of(app->frame, ROLE_HEADING, "parsewalk");
    line_add(app->frame, &line, STYLE(ROLE_PLAIN), " · watch a compiler's front end work, one move at a time");
    canvas_write(app->canvas, 1, 0, line);
}

// What lies behind a dialog fades, so that only one thing asks for attention.
static void fade(const Canvas *canvas) {
    for (int y = 1; y < canvas->window.height; y++)
        for (int x = 0; x < canvas->window.width; x++)
            canvas_at(canvas, x, y)->style = STYLE(ROLE_DIM);
}

void app_draw(App *app) {
    Point size = terminal_size(), caret;
    arena_free(app->frame.arena);
    app->frame.arena = arena_like(app->arena);
    app->canvas = canvas_new(app->frame, (Rect){0, 0, size.x, size.y});
    app->seats = (SeatVec){0};
    if (app->run)
        draw_run(app, size);
    else
        draw_welcome(app);
    if (app->dialog)
        fade(app->canvas);
    bool has_caret = app->dialog && dialog_draw(app->canvas, (Rect){0, 1, size.x, size.y - 2}, app->dialog, &caret);
    if (size.y > 1)
        canvas_write(app->canvas, 1, size.y - 1, app_key_bar(app, size.x - 1));
    terminal_show(app->canvas, has_caret ? &caret : NULL);
}
