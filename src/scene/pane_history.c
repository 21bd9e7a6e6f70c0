// The run so far, as a derivation and as the textbook's table of moves.
#include "grammar/show.h"
#include "scene/memory.h"
#include "scene/panes.h"
#include "scene/why.h"
#include "scene/words.h"

// Longer stacks and inputs end in an ellipsis, so that a row costs the same in any run.
enum { MOST_SYMBOLS = 40 };

// The cells of a stack that hold symbols, from the top down. `cut` tells whether there are more.
static IntVec symbol_cells(Ink ink, const Timeline *timeline, CellId top, bool *cut) {
    IntVec cells = {0};
    for (int seen = 0; top != NONE && cells.count < MOST_SYMBOLS && seen < 8 * MOST_SYMBOLS;
         seen++, top = timeline_cell(timeline, top)->below)
        if (timeline_cell(timeline, top)->kind <= CELL_SYMBOL || timeline_cell(timeline, top)->kind == CELL_GOAL)
            VEC_PUSH(ink.arena, &cells, top);
    *cut = top != NONE;
    return cells;
}

static void add_ellipsis(Ink ink, Line *line, bool wanted) {
    if (wanted) {
        line_space(ink, line);
        line_add(ink, line, STYLE(ROLE_DIM), "…");
    }
}

// The `marked` symbols under the top `above` get the mark. The bottom is shown as $ if `with_bottom`.
static void add_stack(const Scene *scene, Ink ink, Line *line, CellId top, bool with_bottom, int above, int marked,
                      Mark mark) {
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
                       depth >= above && depth < above + marked ? mark : MARK_NONE);
        if (depth == 0 && line->count > 0)
            VEC_LAST(line).style.focus = true;
    }
    add_ellipsis(ink, line, cut && !top_last);
}

static void add_tokens(const Scene *scene, Ink ink, Line *line, int first, int end) {
    for (int i = first; i < end; i++)
        add_symbol(ink, scene->grammar, line, scene->run->scanner->tokens.at[i].terminal, MARK_NONE);
}

static void add_matched(const Scene *scene, Ink ink, Line *line, int consumed) {
    add_ellipsis(ink, line, consumed > MOST_SYMBOLS);
    add_tokens(scene, ink, line, max_int(consumed - MOST_SYMBOLS, 0), consumed);
}

static void add_remaining(const Scene *scene, Ink ink, Line *line, int consumed, bool with_end) {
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

// Row k is the sentential form after k productions, with what the next one replaces underlined.
static void fill_form(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const Run *run = scene->run;
    const Applied *applied = run->parser->applied.at;
    bool lr = method_is_bottom_up(run->method), has_next = row + 1 < table->row_count,
         latest = row + 2 == table->row_count;
    MoveId next = has_next ? applied[row].made : NONE;
    const Move *before = timeline_move(run->timeline, has_next || row >= table->row_count ? applied[row].made - 1
                                                      : row > 0                           ? applied[row - 1].made
                                                      : run->method == METHOD_EARLEY && run->tree->top != NONE
                                                          ? tree_node(run->tree, run->tree->top)->born
                                                          : 0);
    ProductionId production = has_next ? move_production(run, next) : NONE;
    int marked = !has_next ? 0 : lr ? grammar_production(scene->grammar, production)->body.count : 1;
    Mark mark = latest && next == scene->cursor ? MARK_LIT : MARK_CAUSE;
    line_add(ink, &cells[0], STYLE(ROLE_DIM), row == 0 ? "" : lr ? "⇐" : "⇒");
    if (!lr)
        add_matched(scene, ink, &cells[1], before->consumed);
    add_stack(scene, ink, &cells[1], before->stack, false,
              has_next && lr ? timeline_move(run->timeline, next)->parse.detail : 0, marked, mark);
    if (lr && has_next && marked == 0) {
        line_space(ink, &cells[1]);
        line_add(ink, &cells[1], STYLE(ROLE_PLAIN, mark), "ε");
    }
    if (lr)
        add_remaining(scene, ink, &cells[1], before->consumed, false);
    if (cells[1].count == 0)
        line_add(ink, &cells[1], STYLE(ROLE_PLAIN), "ε");
    cells[2] = has_next ? item_line(ink, scene->grammar, production, NONE) : (Line){0};
    line_target(cells[2], (Target){TARGET_MOVE, next, 0});
}

Part pane_derivation(const Scene *scene) {
    bool lr = method_is_bottom_up(scene->run->method);
    int count = VEC_COUNT_UP_TO(&scene->run->parser->applied, Applied, made, scene_now(scene));
    Part part = part_table(lr ? "Derivation: rightmost, in reverse" : "Derivation: leftmost");
    part.table = (Table){.row_count = count + 1,
                         .later_rows = max_int(scene->run->parser->applied.count - count - 1, 0),
                         .fill = fill_form,
                         .context = scene,
                         .focus_first = max_int(count - 1, 0),
                         .focus_count = 2,
                         .gap = 1};
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_column(scene->ink, &part.table, lr ? "Sentential form and handle" : "Sentential form", FIT_FIXED);
    table_add_column(scene->ink, &part.table, lr ? "Reduce by" : "Expand by", FIT_FIXED)->group = "";
    return part;
}

static const IntVec *trace_rows(const Scene *scene) {
    const Timeline *timeline = scene->run->timeline;
    IntVec *rows = &scene->memory->trace_rows;
    for (MoveId id = rows->count > 0 ? timeline->move_count : 1; id < timeline->move_count; id++) {
        MoveKind kind = timeline_move(timeline, id)->kind;
        if (move_phase(kind) != PHASE_LEX || kind == MOVE_NO_TOKEN || kind == MOVE_DROP || scene->options.scanner_moves)
            VEC_PUSH(scene->memory->arena, rows, id);
    }
    return rows;
}

static bool shows_values(const Scene *scene) {
    return method_is_bottom_up(scene->run->method) && !run_walks_tree(scene->run) &&
           scene->run->evaluator->slots->all.count > 0 && scene->cursor == NONE;
}

// The textbook's val stack: each symbol's first value, or _ for none.
static const char *stacked_value(const Scene *scene, Ink ink, NodeId node, MoveId now) {
    enum { VALUE_COLUMNS = 12 };
    const Slots *slots = scene->run->evaluator->slots;
    for (int i = 0; node != NONE && i < tree_symbol(slots->tree, node)->attributes.count; i++)
        if (slots_at(slots, slots->first.at[node] + i)->made <= now)
            return value_brief(ink.arena, slots_at(slots, slots->first.at[node] + i)->value, VALUE_COLUMNS);
    return "_";
}

static void add_states_or_values(const Scene *scene, Ink ink, Line *line, MoveId now, bool values) {
    bool cut;
    IntVec cells = symbol_cells(ink, scene->run->timeline, timeline_move(scene->run->timeline, now)->stack, &cut);
    add_ellipsis(ink, line, cut);
    while (cells.count > 0) {
        const Cell *cell = timeline_cell(scene->run->timeline, VEC_POP(&cells));
        if (values && cell->node == NONE)
            continue;
        line_space(ink, line);
        line_add(ink, line, STYLE(values ? ROLE_SYNTHESIZED : ROLE_STATE),
                 values ? stacked_value(scene, ink, cell->node, now) : string_format(ink.arena, "%d", cell->number));
    }
}

// A parser's row shows the stack and the input before the move. Other rows show only what was done.
static void fill_move(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    MoveId id = scene->memory->trace_rows.at[row];
    const Move *before = timeline_move(scene->run->timeline, id - 1);
    MoveKind kind = timeline_move(scene->run->timeline, id)->kind;
    Line *action = &cells[table->columns.count - 1];
    bool parses = move_phase(kind) == PHASE_PARSE;
    line_format(ink, &cells[0], STYLE(ROLE_DIM), "%d", id);
    line_add(ink, action, STYLE(ROLE_PLAIN), parses ? "" : "  ");
    line_add(ink, action,
             STYLE(move_is_failure(kind) ? ROLE_ERROR
                   : parses              ? ROLE_PLAIN
                                         : ROLE_SYNTHESIZED,
                   id == scene->cursor ? MARK_LIT : MARK_NONE, {TARGET_MOVE, id, 0}),
             what_move(ink.arena, scene->run, id));
    if (!parses)
        return;
    Line *cell = &cells[1];
    if (method_is_lr(scene->run->method))
        add_states_or_values(scene, ink, cell++, id - 1, false);
    else if (scene->run->method != METHOD_PRECEDENCE)
        add_matched(scene, ink, cell++, before->consumed);
    add_stack(scene, ink, cell++, before->stack, true, 0, 0, MARK_NONE);
    if (shows_values(scene))
        add_states_or_values(scene, ink, cell, id - 1, true);
    add_remaining(scene, ink, action - 1, before->consumed, true);
}

Part pane_moves(const Scene *scene) {
    const IntVec *rows = trace_rows(scene);
    bool lr = method_is_lr(scene->run->method);
    int count = count_up_to(rows->at, rows->count, sizeof(MoveId), 0, scene_now(scene));
    Part part = part_table("Moves");
    Table *table = &part.table;
    *table = (Table){.row_count = count,
                     .later_rows = rows->count - count,
                     .fill = fill_move,
                     .context = scene,
                     .focus_first = max_int(count - 1, 0),
                     .focus_count = 1,
                     .gap = 2};
    table_add_column(scene->ink, table, "Move", FIT_FIXED)->to_right = true;
    bool upwards = method_is_bottom_up(scene->run->method);
    if (lr || !upwards)
        table_add_column(scene->ink, table,
                         lr                                  ? "Stack"
                         : scene->run->parser->setup.recover ? "Read"
                                                             : "Matched",
                         FIT_CUT_START);
    table_add_column(scene->ink, table, lr ? "Symbols" : "Stack", upwards ? FIT_CUT_START : FIT_CUT_END)->to_right =
        !upwards;
    if (shows_values(scene))
        table_add_column(scene->ink, table, "Values", FIT_CUT_START);
    table_add_column(scene->ink, table, "Input", FIT_CUT_END)->to_right = true;
    table_add_column(scene->ink, table, "Action", scene->cursor == NONE ? FIT_CUT_END : FIT_WRAP);
    return part;
}
