// Which of a view's panes are shown.
#include "scene/board.h"

IntVec board_panes(const Scene *scene, const BoardView *view) {
    const PaneId *const lists[] = {view->right, view->left, view->strip};
    IntVec panes = {0};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (int k = 0; k < PANES_IN_A_COLUMN; k++)
            if (board_pane_applies(scene, lists[i][k]))
                VEC_PUSH(scene->ink.arena, &panes, lists[i][k]);
    return panes;
}

// A table names productions by their numbers, so it needs the grammar; and a construction needs all its panes.
static bool is_lesser(const BoardView *view, PaneId pane) {
    if (pane == PANE_GRAMMAR)
        return view->right[0] != PANE_TABLE;
    return pane == view->right[1] && pane < PANE_WORK && view->right[0] != PANE_DEPENDENCIES;
}

bool board_hides(const BoardState *state, PaneId pane) {
    return (state->sparing && is_lesser(state->view, pane)) != ((state->toggled & pane_bit(pane)) != 0);
}

static void keep_shown(const Scene *scene, const BoardState *state, const PaneId *from, PaneId *to) {
    for (int i = 0; i < PANES_IN_A_COLUMN; i++)
        if (board_pane_applies(scene, from[i]) && !board_hides(state, from[i]))
            *to++ = from[i];
}

BoardView board_shown_view(const Scene *scene, const BoardState *state) {
    const BoardView *view = state->view;
    BoardView shown = {.name = view->name};
    if (!state->sparing && !state->toggled)
        return *view;
    keep_shown(scene, state, view->right, shown.right);
    keep_shown(scene, state, view->left, shown.right[0] ? shown.left : shown.right);
    keep_shown(scene, state, view->strip, shown.right[0] ? shown.strip : shown.right);
    return shown.right[0] ? shown : *view;
}
