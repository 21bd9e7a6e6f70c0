#include "scene/draw.h"
#include "scene/table_format.h"

// A table of up to so many cells is measured whole and may wrap. Of a larger one only the rows at hand are looked at.
enum { MOST_MEASURED = 1500 };

typedef struct {
    Ink ink;
    const Table *table;
    int32_t *widths;
    int32_t *tops; // the first line of each row, and then the number of lines; NULL if each row is one line
} Plan;

// The lines of one row.
static LineVec format_lines(const Plan *plan, int row) {
    return table_format_lines(plan->ink, plan->table, plan->widths, table_row(plan->table, plan->ink, row),
                              plan->tops != NULL);
}

static Plan plan_table(Ink ink, const Table *table, int width, int near_row, int height) {
    int rows = table->row_count + table->later_rows;
    bool whole = !table->is_long && (int64_t)rows * table->columns.count <= MOST_MEASURED;
    Plan plan = {ink, table,
                 table_measure(table, ink, whole ? 0 : clamp_int(near_row - height, 0, rows - 2 * height),
                               whole ? rows : min_int(max_int(near_row, height) + height, rows)),
                 NULL};
    int natural = table_width(table, plan.widths);
    table_shrink(table, plan.widths, width, whole);
    if (!whole || natural <= width)
        return plan;
    plan.tops = NEW_ARRAY(ink.arena, int32_t, table->row_count + 1);
    for (int row = 0; row < table->row_count; row++)
        plan.tops[row + 1] = plan.tops[row] + format_lines(&plan, row).count;
    return plan;
}

static int top_of(const Plan *plan, int row) {
    row = clamp_int(row, 0, plan->table->row_count);
    return plan->tops ? plan->tops[row] : row;
}

Point table_size(Ink ink, const Table *table, int width) {
    Plan plan = plan_table(ink, table, width, 0, 50);
    return (Point){table_width(table, plan.widths),
                   table_format_head(ink, table, plan.widths).count + top_of(&plan, table->row_count)};
}

static Rect focus_of(const Plan *plan) {
    const Table *table = plan->table;
    Rect focus = {0, top_of(plan, table->focus_first), 0, 0};
    focus.height = top_of(plan, table->focus_first + table->focus_count) - focus.y;
    Line line = focus.height > 0 ? format_lines(plan, table->focus_first).at[0] : (Line){0};
    for (int i = 0, x = 0; i < line.count && focus.width == 0; x += string_width(line.at[i++].text))
        if (line.at[i].style.focus)
            focus = (Rect){x, focus.y, string_width(line.at[i].text), focus.height};
    return focus;
}

static void write_panned(const Canvas *canvas, int y, Line line, int frozen, int origin) {
    canvas_write(canvas, 0, y, line_slice(canvas->ink, line, 0, frozen));
    Line rest = line_slice(canvas->ink, line, frozen, frozen + origin + canvas->window.width + 2);
    const Canvas *strip = canvas_new(canvas->ink, (Rect){origin, 0, canvas->window.width - frozen, 1});
    canvas_write(strip, 0, 0, rest);
    canvas_paste(canvas, frozen, y, strip);
}

const Canvas *draw_table(Ink ink, const Table *table, Viewport *view) {
    const Canvas *canvas = canvas_new(ink, (Rect){0, 0, view->width, view->height});
    Plan plan = plan_table(ink, table, view->width, clamp_int(table->focus_first + view->pan.y, 0, table->row_count),
                           view->height);
    LineVec head = table_format_head(ink, table, plan.widths);
    if (head.count + 1 > view->height)
        head.count = 0;
    int frozen = table->has_row_headings && plan.widths[0] < view->width / 2
                     ? plan.widths[0] + table_divider_width(table, 1)
                     : 0;
    Viewport body = {.width = view->width - frozen, .height = view->height - head.count, .pan = view->pan};
    Point size = {table_width(table, plan.widths) - frozen, top_of(&plan, table->row_count)};
    Rect focus = focus_of(&plan);
    focus.x = max_int(focus.x - frozen, 0);
    Rect window = viewport_window(&body, size, focus, false);
    window.y -= table->stands_on_floor ? max_int(body.height - size.y, 0) : 0;
    for (int i = 0; i < head.count; i++)
        write_panned(canvas, i, head.at[i], frozen, window.x);
    int first = plan.tops ? count_up_to(plan.tops, table->row_count, sizeof(int32_t), 0, window.y) - 1 : window.y;
    for (int row = max_int(first, 0); row < table->row_count && top_of(&plan, row) < window.y + window.height; row++) {
        LineVec lines = format_lines(&plan, row);
        for (int i = max_int(window.y - top_of(&plan, row), 0); i < lines.count; i++)
            write_panned(canvas, head.count + top_of(&plan, row) + i - window.y, lines.at[i], frozen, window.x);
    }
    body.width = view->width;
    body.height = view->height;
    *view = body;
    return canvas;
}
