#include "scene/configuration.h"

#include "scene/labels.h"

enum { MOST_SYMBOLS = 40 };

IntVec symbol_cells(Ink ink, const Timeline *timeline, CellId top, bool *cut) {
    IntVec cells = {0};
    for (int seen = 0; top != NONE && cells.count < MOST_SYMBOLS && seen < 8 * MOST_SYMBOLS;
         seen++, top = timeline_cell(timeline, top)->below)
        if (timeline_cell(timeline, top)->kind <= CELL_SYMBOL || timeline_cell(timeline, top)->kind == CELL_GOAL)
            VEC_PUSH(ink.arena, &cells, top);
    *cut = top != NONE;
    return cells;
}

void add_ellipsis(Ink ink, Line *line, bool wanted) {
    if (wanted) {
        line_space(ink, line);
        line_add(ink, line, STYLE(ROLE_DIM), "…");
    }
}

void add_stack(const Scene *scene, Ink ink, Line *line, CellId top, bool with_bottom, Handle handle) {
    bool cut, top_last = method_is_bottom_up(scene->run->method);
    IntVec cells = symbol_cells(ink, scene->run->timeline, top, &cut);
    add_ellipsis(ink, line, cut && top_last);
    for (int i = 0; i < cells.count; i++) {
        int depth = top_last ? cells.count - 1 - i : i;
        const Cell *cell = timeline_cell(scene->run->timeline, cells.at[depth]);
        if (with_bottom && scene->run->method == METHOD_PRECEDENCE && cell->number >= ENTRY_YIELDS)
            line_add(ink, line, STYLE(ROLE_STATE), cell->number == ENTRY_YIELDS ? " <·" : " ≐");
        if (cell->kind != CELL_BOTTOM || with_bottom)
            add_symbol(ink, scene->grammar, line, run_cell_symbol(scene->run, cell),
                       depth >= handle.above && depth < handle.above + handle.length ? handle.mark : MARK_NONE);
        if (depth == 0 && line->count > 0)
            VEC_LAST(line).style.focus = true;
    }
    add_ellipsis(ink, line, cut && !top_last);
}

static void add_tokens(const Scene *scene, Ink ink, Line *line, int first, int end) {
    for (int i = first; i < end; i++)
        add_symbol(ink, scene->grammar, line, scene->run->scanner->tokens.at[i].terminal, MARK_NONE);
}

void add_matched(const Scene *scene, Ink ink, Line *line, int consumed) {
    add_ellipsis(ink, line, consumed > MOST_SYMBOLS);
    add_tokens(scene, ink, line, max_int(consumed - MOST_SYMBOLS, 0), consumed);
}

void add_remaining(const Scene *scene, Ink ink, Line *line, int consumed, bool with_end) {
    const char *unscanned = unscanned_text(ink, scene->run, MOST_SYMBOLS);
    int count = scene->run->scanner->tokens.count - (!unscanned && !with_end),
        end = min_int(count, consumed + MOST_SYMBOLS);
    add_tokens(scene, ink, line, consumed, end);
    add_ellipsis(ink, line, end < count);
    if (unscanned && end == count) {
        line_space(ink, line);
        line_format(ink, line, STYLE(ROLE_DIM), with_end ? "%s $" : "%s", unscanned);
    }
}
