// The parse table, and the sets that it is built from.
#include "grammar/show.h"
#include "scene/panes.h"
#include "scene/words.h"

static bool is_active(const Scene *scene, int32_t row, SymbolId column) {
    return scene->spot.row == row && scene->spot.column == column;
}

// A reduction also consults GOTO, from the state that it uncovers.
static bool is_goto_used(const Scene *scene, int32_t row, SymbolId column) {
    if (scene->spot.kind != MOVE_REDUCE)
        return false;
    const Cell *top = timeline_cell(scene->run->timeline, scene_move(scene)->stack);
    return timeline_cell(scene->run->timeline, top->below)->number == row &&
           tree_node(scene->run->tree, top->node)->symbol == column;
}

static Line cell_line(const Scene *scene, Ink ink, int32_t row, SymbolId column) {
    EntryVec entries = {0};
    table_cell(ink.arena, scene->table, row, column, &entries);
    Text text = text_new(ink.arena);
    int standing = 0;
    for (int i = 0; i < entries.count; i++) {
        if (!entry_stands(entries.at[i]))
            continue;
        // On the screen the Grammar pane stands beside the table, so numbers will do.
        bool written_out = entries.at[i].kind == ENTRY_EXPAND && scene->cursor == NONE;
        text_separate(&text, written_out ? " / " : "/");
        text_add(&text, written_out ? show_production(ink.arena, scene->grammar, entries.at[i].number)
                                    : entry_show(ink.arena, entries.at[i]));
        standing++;
    }
    bool active = is_active(scene, row, column);
    Style style = STYLE(standing > 1 || (active && standing == 0) ? ROLE_ERROR : ROLE_PLAIN,
                        active                             ? MARK_LIT
                        : is_goto_used(scene, row, column) ? MARK_CAUSE
                                                           : MARK_NONE,
                        {TARGET_CELL, row, column}, active);
    Line line = {0};
    line_add(ink, &line, style, standing == 0 && active ? " " : text_string(&text));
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
    if (scene->spot.row != NONE || scene->cursor == NONE)
        return scene->spot.row;
    const Cell *top = timeline_cell(scene->run->timeline, scene_move(scene)->stack);
    return scene->table->automaton ? top->number
           : top->node == NONE     ? NONE
                                   : tree_node(scene->run->tree, top->node)->symbol;
}

Part pane_table(const Scene *scene) {
    const ParseTable *parse = scene->table;
    Ink ink = scene->ink;
    Part part = part_table(string_format(ink.arena, "%s table", method_title(parse->method)));
    Table *table = &part.table;
    *table = (Table){.row_count = table_end_row(parse) - table_first_row(parse),
                     .fill = fill_table_row,
                     .context = scene,
                     .focus_first = max_int(row_in_sight(scene) - table_first_row(parse), 0),
                     .focus_count = 1,
                     .gap = 2,
                     .has_row_headings = true};
    table_add_column(ink, table, parse->automaton ? "State" : "", FIT_FIXED)->to_right = parse->automaton != NULL;
    for (SymbolId symbol = 0; symbol < table_end_column(parse); symbol++) {
        Column *column = table_add_column(ink, table, "", FIT_FIXED);
        add_symbol(ink, scene->grammar, &column->heading, symbol,
                   scene->spot.row != NONE && scene->spot.column == symbol ? MARK_CAUSE : MARK_NONE);
        column->group = symbol == 0                                ? (parse->automaton ? "ACTION" : "")
                        : symbol == scene->grammar->terminal_count ? "GOTO"
                                                                   : NULL;
    }
    return part;
}

static Line set_line(const Scene *scene, Ink ink, Bitset set, bool with_epsilon, SymbolId lit) {
    Line line = line_of(ink, ROLE_DIM, "{");
    BITSET_EACH (terminal, set) {
        const char *label = grammar_label(scene->grammar, terminal);
        line_add(ink, &line, STYLE(ROLE_DIM), line.count > 1 ? ", " : " ");
        line_add(ink, &line, STYLE(ROLE_TERMINAL, terminal == lit ? MARK_LIT : MARK_NONE),
                 string_among(label, ", { }") ? show_quoted(ink.arena, label) : label);
    }
    if (with_epsilon) {
        line_add(ink, &line, STYLE(ROLE_DIM), line.count > 1 ? ", " : " ");
        line_add(ink, &line, STYLE(ROLE_PLAIN), "ε");
    }
    line_add(ink, &line, STYLE(ROLE_DIM), " }");
    return line;
}

static void fill_sets_row(const Table *table, Ink ink, int index, Line *cells) {
    const Scene *scene = table->context;
    const Sets *sets = scene->lesson->analysis->sets;
    SymbolId symbol = scene->grammar->terminal_count + index, in_first = NONE, in_follow = NONE;
    const Production *applied = scene->spot.row != NONE && scene->spot.production != NONE
                                    ? grammar_production(scene->grammar, scene->spot.production)
                                    : NULL;
    if (applied && applied->head == symbol && scene->table->method == METHOD_SLR)
        in_follow = scene->spot.column;
    if (applied && applied->head == symbol && scene->table->method == METHOD_LL1) {
        Bitset first = bitset_new(ink.arena, scene->grammar->terminal_count);
        sets_first_of(sets, &applied->body, 0, first);
        *(bitset_has(first, scene->spot.column) ? &in_first : &in_follow) = scene->spot.column;
    }
    add_symbol(ink, scene->grammar, &cells[0], symbol, MARK_NONE);
    cells[1] = set_line(scene, ink, sets->first[symbol], sets->nullable[symbol], in_first);
    cells[2] = set_line(scene, ink, sets->follow[symbol], false, in_follow);
}

Part pane_sets(const Scene *scene) {
    const Grammar *grammar = scene->grammar;
    Part part = part_table("FIRST and FOLLOW");
    part.table = (Table){.row_count = grammar->added_start - grammar->terminal_count,
                         .fill = fill_sets_row,
                         .context = scene,
                         .gap = 2,
                         .focus_count = 1};
    if (scene->spot.production > 0 && scene->spot.production < grammar->production_count)
        part.table.focus_first = grammar_production(grammar, scene->spot.production)->head - grammar->terminal_count;
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "FIRST", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "FOLLOW", FIT_WRAP);
    return part;
}
