#include "scene/board.h"

#include "scene/construction.h"
#include "scene/panes.h"

#include <strings.h>

const BoardView BOARD_VIEWS[] = {
    {"Construction", "", "trace", {PANE_WORK_BESIDE, PANE_WORK_BESIDE_UNDER}, {PANE_WORK, PANE_WORK_UNDER}, {0}},
    {"Chart",
     "Earley's sets of items, beside the tree",
     "tree",
     {PANE_CHART},
     {PANE_TREE, PANE_DEPENDENCIES},
     {PANE_INPUT, PANE_OUTPUT}},
    {"Overview",
     "the stack, the tree and the dependencies together",
     "dependencies",
     {PANE_GRAMMAR, PANE_STACK},
     {PANE_TREE, PANE_DEPENDENCIES},
     {PANE_INPUT, PANE_OUTPUT}},
    {"Tree", "the annotated parse tree, with all the room", "tree", {0}, {PANE_TREE}, {PANE_INPUT, PANE_OUTPUT}},
    {"Dependencies",
     "which attribute needs which, under the tree",
     "dependencies",
     {0},
     {PANE_DEPENDENCIES, PANE_TREE},
     {PANE_INPUT, PANE_OUTPUT}},
    {"Rules",
     "the dependency graph of the production at work",
     "rules",
     {PANE_GRAMMAR},
     {PANE_RULES, PANE_TREE},
     {PANE_INPUT}},
    {"AST",
     "the syntax tree or DAG that the rules build",
     "ast",
     {PANE_GRAMMAR, PANE_NODES},
     {PANE_SYNTAX, PANE_TREE},
     {PANE_INPUT}},
    {"Activity",
     "input and action symbols in their sequence",
     "activity",
     {PANE_GRAMMAR, PANE_STACK},
     {PANE_ACTIVITY, PANE_TREE},
     {PANE_INPUT, PANE_OUTPUT}},
    {"Table",
     "the parse table, with the cell in use lit",
     "table",
     {PANE_GRAMMAR, PANE_STACK},
     {PANE_TABLE, PANE_SETS},
     {PANE_INPUT}},
    {"Items", "the LR items of the current state", "automaton", {PANE_GRAMMAR, PANE_STACK}, {PANE_ITEMS}, {PANE_INPUT}},
    {"Derivation",
     "the sentential forms so far, with their handles",
     "derivation",
     {PANE_GRAMMAR, PANE_STACK},
     {PANE_DERIVATION},
     {PANE_INPUT}},
    {"Moves", "the textbook's table of stack, input and action", "trace", {0}, {PANE_MOVES}, {PANE_INPUT, PANE_OUTPUT}},
    {"Scanner",
     "the scanner's automaton, character by character",
     "minimal",
     {PANE_TOKENS},
     {PANE_TRANSITIONS, PANE_DFA},
     {PANE_SCANNER}},
    {"Conflicts",
     "each conflict with its cure, and any ambiguity",
     "conflicts",
     {0},
     {PANE_CONFLICTS, PANE_AMBIGUITY},
     {0}},
};

const int BOARD_VIEW_COUNT = COUNT_OF(BOARD_VIEWS);

const BoardView *board_view_named(const char *name) {
    for (int i = 1; i < BOARD_VIEW_COUNT; i++)
        if (strcasecmp(name, BOARD_VIEWS[i].name) == 0)
            return &BOARD_VIEWS[i];
    return NULL;
}

// A table that is being filled has from the start the widths that it will end with, so that its columns hold still.
static Part work_part(const Scene *scene, int index) {
    enum { MOST_CELLS = 600 };
    Part (*make)(const Scene *) = scene->construction->kind->panes[index];
    Part part = make(scene);
    if (part.kind != PART_TABLE || part.table.columns.count < 2 || scene_now(scene) == scene_last_move(scene))
        return part;
    Part last = make(scene_at(scene, scene->ink, scene_last_move(scene)));
    if (!string_is(last.title, part.title) || last.table.row_count * last.table.columns.count > MOST_CELLS)
        return part;
    const int32_t *widths = table_measure(&last.table, scene->ink, 0, last.table.row_count);
    for (int i = 0; i < part.table.columns.count; i++)
        part.table.columns.at[i].least_width = widths[i];
    return part;
}

Part board_part(const Scene *scene, PaneId pane) {
    static Part (*const MAKERS[PANE_COUNT])(const Scene *) = {
        [PANE_GRAMMAR] = pane_grammar,
        [PANE_STACK] = pane_stack,
        [PANE_INPUT] = pane_input,
        [PANE_OUTPUT] = pane_output,
        [PANE_TREE] = pane_tree,
        [PANE_DEPENDENCIES] = pane_dependencies,
        [PANE_TABLE] = pane_table,
        [PANE_SETS] = pane_sets,
        [PANE_ITEMS] = pane_items,
        [PANE_DERIVATION] = pane_derivation,
        [PANE_MOVES] = pane_moves,
        [PANE_SCANNER] = pane_scanner,
        [PANE_TRANSITIONS] = pane_transitions,
        [PANE_TOKENS] = pane_tokens,
        [PANE_DFA] = pane_dfa,
        [PANE_RULES] = pane_rules,
        [PANE_CHART] = pane_chart,
        [PANE_SYNTAX] = pane_syntax_excerpt,
        [PANE_NODES] = pane_value_numbers,
        [PANE_ACTIVITY] = pane_activity,
        [PANE_CONFLICTS] = pane_conflicts,
        [PANE_AMBIGUITY] = pane_ambiguity,
    };
    if (pane >= PANE_WORK)
        return work_part(scene, (int)pane - PANE_WORK);
    if (scene->run->method == METHOD_DESCENT && (pane == PANE_GRAMMAR || pane == PANE_STACK))
        return pane == PANE_GRAMMAR ? pane_procedures(scene) : pane_calls(scene);
    return pane == PANE_SETS && scene->table->relations ? pane_functions(scene) : MAKERS[pane](scene);
}

static bool has_dependencies(const Grammar *grammar) {
    for (SymbolId symbol = grammar->terminal_count; symbol < grammar->symbols.count; symbol++)
        if (grammar_symbol(grammar, symbol)->attributes.count > 0)
            return true;
    return false;
}

static bool has_conflicts(const Scene *scene) {
    const ParseTable *table = scene->table ? scene->table : analysis_table(scene->lesson->analysis, METHOD_LALR);
    return table && table->conflicts.count + table->settled > 0;
}

bool board_pane_applies(const Scene *scene, PaneId pane) {
    if (scene->construction || pane >= PANE_WORK)
        return scene->construction && pane >= PANE_WORK && scene->construction->kind->panes[pane - PANE_WORK];
    switch (pane) {
    case PANE_OUTPUT: return pane_output_height(scene) > 0;
    case PANE_RULES:
    case PANE_DEPENDENCIES: return has_dependencies(scene->grammar);
    case PANE_TABLE: return scene->table != NULL;
    case PANE_ITEMS: return method_is_lr(scene->run->method);
    case PANE_SETS: return scene->table && (!scene->table->automaton || scene->table->method == METHOD_SLR);
    case PANE_CHART: return scene->run->method == METHOD_EARLEY;
    case PANE_SYNTAX:
    case PANE_NODES: return scene->run->evaluator->effects.nodes.count > 0;
    case PANE_ACTIVITY: return scene->grammar->symbols.count > scene->grammar->added_start + 1;
    case PANE_CONFLICTS: return has_conflicts(scene);
    default: return pane != PANE_NONE;
    }
}

const BoardView *board_main_view(const Scene *scene) {
    const BoardView *view = BOARD_VIEWS;
    if (board_pane_applies(scene, PANE_SYNTAX))
        return board_view_named("AST");
    while (!board_view_applies(view, scene))
        view++;
    return view;
}

bool board_view_applies(const BoardView *view, const Scene *scene) {
    return board_pane_applies(scene, view->left[0] == PANE_CHART ? PANE_CHART : view->right[0]);
}

static void draw_title(const Canvas *canvas, Rect frame, const Part *part, const Viewport *view, bool focused) {
    Ink ink = canvas->ink;
    Line title = line_of(ink, ROLE_PLAIN, " "), more = {0};
    line_add(ink, &title, STYLE(focused ? ROLE_KEY : ROLE_HEADING),
             focused ? string_format(ink.arena, "[%s]", part->title) : part->title);
    line_add(ink, &title, STYLE(ROLE_PLAIN), " ");
    if (view->more_left || view->more_right || view->more_above || view->more_below)
        line_format(ink, &more, STYLE(ROLE_DIM), " %s%s%s%s ", view->more_left ? "◂" : "", view->more_above ? "▴" : "",
                    view->more_below ? "▾" : "", view->more_right ? "▸" : "");
    int end = canvas_write(canvas, frame.x + 2, frame.y, line_shortened(ink, title, frame.width - 4, false));
    if (end < frame.x + frame.width - 2 - line_width(more))
        canvas_write(canvas, frame.x + frame.width - 2 - line_width(more), frame.y, more);
}

static void draw_pane(const Canvas *canvas, Seat seat, const Scene *scene, BoardState *state) {
    Part part = board_part(scene, seat.pane);
    int margin = seat.pane == PANE_GRAMMAR || seat.pane == PANE_STACK || seat.pane == PANE_INPUT
                     ? 0
                     : 1; // these have a column for pointers
    Viewport view = {.width = max_int(seat.frame.width - 3 - margin, 1),
                     .height = max_int(seat.frame.height - 2, 1),
                     .pan = state->pan[seat.pane]};
    canvas_paste(canvas, seat.frame.x + 1 + margin, seat.frame.y + 1, part_draw(scene->ink, &part, &view));
    state->pan[seat.pane] = view.pan;
    draw_title(canvas, seat.frame, &part, &view, state->focus_shown && state->focus == seat.pane);
}

SeatVec board_draw(const Canvas *canvas, Rect area, const Scene *scene, BoardState *state) {
    SeatVec seats = board_arrange(scene, state, area);
    bool focus_seated = false;
    for (int i = 0; i < seats.count; i++) {
        focus_seated |= seats.at[i].pane == state->focus;
        canvas_frame(canvas, seats.at[i].frame, STYLE(ROLE_FRAME));
    }
    state->focus = focus_seated ? state->focus : board_shown_view(scene, state).right[0];
    for (int i = 0; i < seats.count; i++)
        draw_pane(canvas, seats.at[i], scene, state);
    return seats;
}
