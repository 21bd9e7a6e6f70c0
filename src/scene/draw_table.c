#include "scene/draw.h"

// A table of up to so many cells is measured whole and may wrap. Of a larger one only the rows at hand are looked at.
enum { MOST_MEASURED = 1500, NARROWEST = 6 };

typedef struct {
    Ink ink;
    const Table *table;
    int32_t *widths;
    int32_t *tops; // the first line of each row, and then the number of lines; NULL if each row is one line
} Plan;

static const char *divider(const Table *table, int column) {
    return column == 0 ? "" : table->columns.at[column].group ? " │ " : table->gap == 1 ? " " : "  ";
}

static int total_width(const Table *table, const int32_t *widths) {
    int width = 0;
    for (int i = 0; i < table->columns.count; i++)
        width += string_width(divider(table, i)) + widths[i];
    return width;
}

static void add_padded(Ink ink, Line *line, Line cell, int width, bool to_right, bool last) {
    const char *padding = string_format(ink.arena, "%*s", max_int(width - line_width(cell), 0), "");
    line_add(ink, line, STYLE(ROLE_PLAIN), to_right ? padding : "");
    line_append(ink, line, cell);
    line_add(ink, line, STYLE(ROLE_PLAIN), to_right || last ? "" : padding);
}

Line table_format_row(Ink ink, const Table *table, const int32_t *widths, const Line *cells) {
    Line line = {0};
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        Line cell = cells ? cells[i] : column->heading;
        line_add(ink, &line, STYLE(ROLE_FRAME), divider(table, i));
        add_padded(ink, &line, line_shortened(ink, cell, widths[i], column->fit == FIT_CUT_START), widths[i],
                   column->to_right, i == table->columns.count - 1);
    }
    return line;
}

static Line format_groups(Ink ink, const Table *table, const int32_t *widths) {
    Line line = {0};
    for (int i = 0, end; i < table->columns.count; i = end) {
        int span = widths[i];
        for (end = i + 1; end < table->columns.count && !table->columns.at[end].group; end++)
            span += table->gap + widths[end];
        const char *group = table->columns.at[i].group;
        line_add(ink, &line, STYLE(ROLE_FRAME), divider(table, i));
        add_padded(ink, &line, line_of(ink, ROLE_HEADING, group ? group : ""), span, false,
                   end == table->columns.count);
    }
    return line;
}

LineVec table_format_head(Ink ink, const Table *table, const int32_t *widths) {
    LineVec lines = {0};
    if (table_has_groups(table))
        VEC_PUSH(ink.arena, &lines, format_groups(ink, table, widths));
    if (!table_has_headings(table))
        return lines;
    VEC_PUSH(ink.arena, &lines, table_format_row(ink, table, widths, NULL));
    Text rule = text_new(ink.arena);
    for (int i = 0; i < table->columns.count; i++) {
        text_add(&rule, i > 0 && table->columns.at[i].group ? "─┼─" : "");
        text_repeat(&rule, "─", widths[i] + (i > 0 && !table->columns.at[i].group ? table->gap : 0));
    }
    VEC_PUSH(ink.arena, &lines, line_of(ink, ROLE_FRAME, text_string(&rule)));
    return lines;
}

// Takes room from the widest of the columns that can give it.
static void shrink(const Plan *plan, int room, bool may_wrap) {
    const Table *table = plan->table;
    for (int excess = total_width(table, plan->widths) - room; excess > 0;) {
        int widest = NONE;
        for (int i = 0; i < table->columns.count; i++)
            if (table->columns.at[i].fit != FIT_FIXED && (may_wrap || table->columns.at[i].fit != FIT_WRAP) &&
                plan->widths[i] > NARROWEST && (widest == NONE || plan->widths[i] > plan->widths[widest]))
                widest = i;
        if (widest == NONE)
            return;
        int taken = clamp_int(min_int(excess, plan->widths[widest]) / 8, 1, plan->widths[widest] - NARROWEST);
        plan->widths[widest] -= taken;
        excess -= taken;
    }
}

static int hang_of(Line cell) {
    return (cell.count > 0 ? (int)strspn(cell.at[0].text, " ") : 0) + 2;
}

// The lines of one row.
static LineVec format_lines(const Plan *plan, int row) {
    const Table *table = plan->table;
    const Line *cells = table_row(table, plan->ink, row);
    LineVec *wrapped = NEW_ARRAY(plan->ink.arena, LineVec, table->columns.count), lines = {0};
    int height = 1;
    for (int i = 0; i < table->columns.count; i++) {
        if (plan->tops && table->columns.at[i].fit == FIT_WRAP && line_width(cells[i]) > plan->widths[i])
            wrapped[i] = line_wrap(plan->ink, cells[i], plan->widths[i], hang_of(cells[i]));
        else
            wrapped[i] = (LineVec){(Line *)&cells[i], 1, 0};
        height = max_int(height, wrapped[i].count);
    }
    Line *pieces = NEW_ARRAY(plan->ink.arena, Line, table->columns.count);
    for (int k = 0; k < height; k++) {
        for (int i = 0; i < table->columns.count; i++)
            pieces[i] = k < wrapped[i].count ? wrapped[i].at[k] : (Line){0};
        VEC_PUSH(plan->ink.arena, &lines, table_format_row(plan->ink, table, plan->widths, pieces));
    }
    return lines;
}

static Plan plan_table(Ink ink, const Table *table, int width, int near_row, int height) {
    int rows = table->row_count + table->later_rows;
    bool whole = (int64_t)rows * table->columns.count <= MOST_MEASURED;
    Plan plan = {ink, table,
                 table_measure(table, ink, whole ? 0 : clamp_int(near_row - height, 0, rows - 2 * height),
                               whole ? rows : min_int(max_int(near_row, height) + height, rows)),
                 NULL};
    int natural = total_width(table, plan.widths);
    shrink(&plan, width, whole);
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
    return (Point){total_width(table, plan.widths),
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
                     ? plan.widths[0] + string_width(divider(table, 1))
                     : 0;
    Viewport body = {.width = view->width - frozen, .height = view->height - head.count, .pan = view->pan};
    Point size = {total_width(table, plan.widths) - frozen, top_of(&plan, table->row_count)};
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
