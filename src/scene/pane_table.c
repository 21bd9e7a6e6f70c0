// The parse table, and the sets that it is built from.
#include "grammar/set_steps.h"
#include "grammar/show.h"
#include "scene/construction.h"
#include "scene/panes.h"
#include "scene/words.h"

static bool is_active(const Scene *scene, int32_t row, SymbolId column) {
    return scene->spot.row == row && scene->spot.column == column;
}

// A reduction also consults GOTO, from the state that it uncovers.
static bool is_goto_used(const Scene *scene, int32_t row, SymbolId column) {
    if (scene->spot.kind != MOVE_REDUCE || !scene->table->automaton)
        return false;
    const Cell *top = timeline_cell(scene->run->timeline, scene_move(scene)->stack);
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
    Style style = STYLE(standing > 1 || (active && standing == 0) ? ROLE_ERROR
                        : synch                                   ? ROLE_DIM
                                                                  : ROLE_PLAIN,
                        active                             ? MARK_LIT
                        : is_goto_used(scene, row, column) ? MARK_CAUSE
                                                           : MARK_NONE,
                        {TARGET_CELL, row, column}, active);
    Line line = {0};
    line_add(ink, &line, style, synch ? "synch" : text.length == 0 && active ? " " : text_string(&text));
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
    const Cell *top = timeline_cell(scene->run->timeline, scene_move(scene)->stack);
    return scene->table->automaton ? top->number : scene->table->relations ? NONE : run_cell_symbol(scene->run, top);
}

Part pane_table(const Scene *scene) {
    const ParseTable *parse = scene->table;
    Ink ink = scene->ink;
    Part part = part_table(string_format(ink.arena, "%s table", method_title(parse->method)));
    Table *table = &part.table;
    *table = (Table){.row_count = table_end_row(parse) - table_first_row(parse),
                     .fill = fill_table_row,
                     .context = scene,
                     .focus_first = clamp_int(row_in_sight(scene) - table_first_row(parse), 0,
                                              table_end_row(parse) - table_first_row(parse) - 1),
                     .focus_count = 1,
                     .gap = scene->cursor != NONE && table_end_column(parse) > 10 ? 1 : 2,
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

// `kind` is TARGET_FIRST or TARGET_FOLLOW for those sets, whose members can be picked, or may be still to come.
static void add_member(const Scene *scene, Ink ink, Line *line, Target member, bool lit) {
    Style style = STYLE(member.detail == NONE ? ROLE_PLAIN : ROLE_TERMINAL, lit ? MARK_LIT : MARK_NONE, member);
    const char *label = member.detail == NONE ? "ε" : grammar_label(scene->grammar, member.detail);
    if (scene_builds(scene, &BUILD_SETS)) {
        MoveId made =
            scene_when(scene, member.kind == TARGET_FIRST ? SETS_FIRST : SETS_FOLLOW, member.id, member.detail);
        if (!scene_knows(scene, made))
            return;
        style = scene_style(scene, style.role, made);
    }
    line_add(ink, line, STYLE(ROLE_DIM), line->count > 1 ? ", " : " ");
    line_add(ink, line, style, string_among(label, ", { }") ? show_quoted(ink.arena, label) : label);
}

static Line set_line(const Scene *scene, Ink ink, TargetKind kind, SymbolId symbol, Bitset set, SymbolId lit) {
    Line line = line_of(ink, ROLE_DIM, "{");
    BITSET_EACH (terminal, set)
        add_member(scene, ink, &line, (Target){kind, symbol, terminal}, terminal == lit);
    if (kind == TARGET_FIRST && scene->lesson->analysis->sets->nullable[symbol])
        add_member(scene, ink, &line, (Target){kind, symbol, NONE}, false);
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
    cells[1] = set_line(scene, ink, TARGET_FIRST, symbol, sets->first[symbol], in_first);
    cells[2] = set_line(scene, ink, TARGET_FOLLOW, symbol, sets->follow[symbol], in_follow);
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
    if (scene_builds(scene, &BUILD_SETS) && scene->spot.production != NONE)
        part.table.focus_first = scene_fact(scene).a - grammar->terminal_count;
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "FIRST", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "FOLLOW", FIT_WRAP);
    return part;
}

Part pane_outer_terminals(const Scene *scene) {
    Part part = part_table("LEADING and TRAILING");
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "LEADING", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "TRAILING", FIT_WRAP);
    EACH_NONTERMINAL (symbol, scene->grammar) {
        Line *row = table_add_row(scene->ink, &part.table);
        add_symbol(scene->ink, scene->grammar, &row[0], symbol, MARK_NONE);
        row[1] = set_line(scene, scene->ink, TARGET_NONE, symbol, scene->table->relations->leading[symbol], NONE);
        row[2] = set_line(scene, scene->ink, TARGET_NONE, symbol, scene->table->relations->trailing[symbol], NONE);
    }
    return part;
}

static const char *vertex_name(const Scene *scene, int32_t vertex) {
    int count = scene->grammar->terminal_count;
    return string_format(scene->ink.arena, "%c(%s)", vertex < count ? 'f' : 'g',
                         grammar_label(scene->grammar, vertex % count));
}

static Part forbidding_cycle(const Scene *scene, const IntVec *cycle) {
    int count = scene->grammar->terminal_count;
    Text text = text_new(scene->ink.arena);
    text_add(&text, "There are none, since they would need ");
    for (int i = 0; i < cycle->count; i++) {
        int32_t from = cycle->at[i], to = cycle->at[(i + 1) % cycle->count];
        bool equal = i > 0 && bitset_has(scene->table->relations->holds[RELATION_EQUAL][min_int(from, to)],
                                         max_int(from, to) - count);
        text_format(&text, "%s %s ", vertex_name(scene, from), equal ? "=" : ">");
    }
    Part part = part_text(scene->ink, "Precedence functions");
    table_add_line(scene->ink, &part.table,
                   line_of(scene->ink, ROLE_PLAIN,
                           string_format(scene->ink.arena, "%s%s.", text.at, vertex_name(scene, cycle->at[0]))));
    return part;
}

Part pane_functions(const Scene *scene) {
    PrecedenceFunctions functions = table_functions(scene->ink.arena, scene->table);
    if (!functions.value)
        return forbidding_cycle(scene, &functions.cycle);
    int count = scene->grammar->terminal_count;
    Part part = part_table("Precedence functions");
    part.table.has_row_headings = true;
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    for (SymbolId terminal = 0; terminal < count; terminal++)
        table_add_column(scene->ink, &part.table, grammar_label(scene->grammar, terminal), FIT_FIXED)->group =
            terminal == 0 ? "" : NULL;
    for (int g = 0; g < 2; g++) {
        Line *row = table_add_row(scene->ink, &part.table);
        row[0] = line_of(scene->ink, ROLE_HEADING, g ? "g" : "f");
        for (SymbolId terminal = 0; terminal < count; terminal++)
            line_format(
                scene->ink, &row[terminal + 1],
                STYLE(ROLE_PLAIN, scene->spot.row != NONE && terminal == (g ? scene->spot.column : scene->spot.row)
                                      ? MARK_CAUSE
                                      : MARK_NONE),
                "%d", functions.value[g * count + terminal]);
    }
    return part;
}
