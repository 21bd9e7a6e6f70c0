#include "scene/board.h"

#include "scene/panes.h"

const BoardView BOARD_VIEWS[] = {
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
     {PANE_TRANSITIONS},
     {PANE_SCANNER}},
};

const int BOARD_VIEW_COUNT = COUNT_OF(BOARD_VIEWS);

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
    };
    return MAKERS[pane](scene);
}

static bool has_dependencies(const Grammar *grammar) {
    for (SymbolId symbol = grammar->terminal_count; symbol < grammar->symbols.count; symbol++)
        if (grammar_symbol(grammar, symbol)->attributes.count > 0)
            return true;
    return false;
}

bool board_pane_applies(const Scene *scene, PaneId pane) {
    switch (pane) {
    case PANE_OUTPUT: return pane_output_height(scene) > 0;
    case PANE_DEPENDENCIES: return has_dependencies(scene->grammar);
    case PANE_ITEMS: return scene->table->automaton != NULL;
    case PANE_SETS: return scene->table->method == METHOD_LL1 || scene->table->method == METHOD_SLR;
    default: return pane != PANE_NONE;
    }
}

const BoardView *board_main_view(const Scene *scene) {
    const BoardView *view = BOARD_VIEWS;
    while (!board_view_applies(view, scene))
        view++;
    return view;
}

bool board_view_applies(const BoardView *view, const Scene *scene) {
    return board_pane_applies(scene, view->right[0]);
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
    state->focus = focus_seated ? state->focus : state->view->right[0];
    for (int i = 0; i < seats.count; i++)
        draw_pane(canvas, seats.at[i], scene, state);
    return seats;
}
