// The parse table.
#include "scene/construction.h"
#include "scene/labels.h"
#include "scene/panes.h"

static bool is_active(const Scene *scene, int32_t row, SymbolId column) {
    return scene->spot.row == row && scene->spot.column == column;
}

// A reduction also consults GOTO, from the state that it uncovers.
static bool is_goto_used(const Scene *scene, int32_t row, SymbolId column) {
    if (scene->spot.kind != MOVE_REDUCE || !scene->table->automaton)
        return false;
    const Cell *top = scene_top(scene);
    return timeline_cell(scene->run->timeline, top->below)->number == row &&
           tree_node(scene->run->tree, top->node)->symbol == column;
}

static bool shows_synch(const Scene *scene, int32_t row, SymbolId column) {
    return scene->options.synch && scene->table->method == METHOD_LL1 && table_is_synch(scene->table, row, column);
}

static Line written_out(const Scene *scene, Ink ink, const EntryVec *entries) {
    Line line = {0};
    for (int i = 0; i < entries->count; i++) {
        line_add(ink, &line, STYLE(ROLE_ERROR), i > 0 ? " / " : "");
        line_append(ink, &line, item_line(ink, scene->grammar, entries->at[i].number, NONE));
    }
    for (int i = 0; entries->count > 1 && i < line.count; i++)
        line.at[i].style.role = ROLE_ERROR;
    return line;
}

static Line cell_line(const Scene *scene, Ink ink, int32_t row, SymbolId column) {
    EntryVec entries = {0};
    table_cell(ink.arena, scene->table, row, column, &entries);
    // On the screen the Grammar pane stands beside the table, so numbers will do.
    if (entries.count > 0 && entries.at[0].kind == ENTRY_EXPAND && scene->cursor == NONE)
        return written_out(scene, ink, &entries);
    Text text = text_new(ink.arena);
    bool active = is_active(scene, row, column), filling = scene_builds(scene, &BUILD_TABLE);
    int standing = 0;
    for (int i = 0; i < entries.count; i++) {
        if ((!entry_stands(entries.at[i]) && !(filling && active)) ||
            (filling && !scene_knows(scene, scene_when(scene, i, row, column))))
            continue;
        text_separate(&text, "/");
        text_add(&text, entry_show(ink.arena, entries.at[i]));
        standing += entry_stands(entries.at[i]);
    }
    bool synch = entries.count == 0 && shows_synch(scene, row, column);
    Style style = STYLE(synch ? ROLE_DIM : ROLE_PLAIN, mark_if(active, is_goto_used(scene, row, column)),
                        {TARGET_CELL, row, column}, active);
    if (standing > 1 || (active && standing == 0))
        style.role = ROLE_ERROR;
    if (text.length == 0 && (synch || active))
        text_add(&text, synch ? "synch" : " ");
    Line line = {0};
    line_add(ink, &line, style, text_string(&text));
    return line;
}

static void fill_table_row(const Table *table, Ink ink, int index, Line *cells) {
    const Scene *scene = table->context;
    int32_t row = table_first_row(scene->table) + index;
    Mark mark = scene->spot.row == row ? MARK_CAUSE : MARK_NONE;
    if (scene->table->automaton)
        line_format(ink, &cells[0], STYLE(ROLE_STATE, mark), "%d", row);
    else
        add_symbol(ink, scene->grammar, &cells[0], row, mark);
    for (SymbolId column = 0; column < table_end_column(scene->table); column++)
        cells[column + 1] = cell_line(scene, ink, row, column);
}

// The row in use, or else the one that will be next.
static int32_t row_in_sight(const Scene *scene) {
    if (scene->spot.row != NONE || scene->cursor == NONE || !scene->run)
        return scene->spot.row;
    const Cell *top = scene_top(scene);
    if (scene->table->automaton)
        return top->number;
    return scene->table->relations ? NONE : run_cell_symbol(scene->run, top);
}

Part pane_table(const Scene *scene) {
    const ParseTable *parse = scene->table;
    Ink ink = scene->ink;
    int rows = table_end_row(parse) - table_first_row(parse);
    Part part = part_listing(string_format(ink.arena, "%s table", method_title(parse->method)), rows, fill_table_row,
                             scene, min_int(row_in_sight(scene) - table_first_row(parse), rows - 1));
    Table *table = &part.table;
    table->gap = scene->cursor != NONE && table_end_column(parse) > 10 ? 1 : 2;
    table->has_row_headings = true;
    table_add_column(ink, table, parse->automaton ? "State" : "", FIT_FIXED)->to_right = parse->automaton != NULL;
    for (SymbolId symbol = 0; symbol < table_end_column(parse); symbol++) {
        Column *column = table_add_column(ink, table, "", FIT_FIXED);
        add_symbol(ink, scene->grammar, &column->heading, symbol,
                   scene->spot.row != NONE && scene->spot.column == symbol ? MARK_CAUSE : MARK_NONE);
        if (symbol == 0)
            column->group = parse->automaton ? "ACTION" : "";
        if (symbol == scene->grammar->terminal_count)
            column->group = "GOTO";
    }
    return part;
}
