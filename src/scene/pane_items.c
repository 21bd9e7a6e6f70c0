// The states of an LR automaton as sets of items.
#include "base/progress.h"
#include "grammar/show.h"
#include "scene/labels.h"
#include "scene/panes.h"

// Whether the item is why the table holds the move that was made in its state.
static bool explains_move(const Scene *scene, const Item *item) {
    if (scene->spot.kind == MOVE_SHIFT || (scene->construction && scene->spot.production == NONE))
        return item->next == scene->spot.column && item->next != NONE;
    return item->next == NONE && item->production == (scene->spot.kind == MOVE_ACCEPT ? 0 : scene->spot.production);
}

// Closure gives all the items of one nonterminal the same set of lookaheads, which is written out once for them all.
LineVec item_lines(const Scene *scene, const ItemSet *set) {
    Ink ink = scene->ink;
    LineVec lines = {0};
    Line lookaheads = {0};
    for (int i = 0; i < set->items.count; i++) {
        const Item *item = &scene->table->automaton->items->all.at[set->items.at[i]];
        if (set->lookaheads && (i == 0 || set->lookaheads[i].words != set->lookaheads[i - 1].words)) {
            lookaheads = line_of(ink, ROLE_DIM, ",  ");
            line_add(ink, &lookaheads, STYLE(ROLE_STATE),
                     show_terminals(ink.arena, scene->grammar, set->lookaheads[i], "/"));
        }
        VEC_PUSH(ink.arena, &lines, item_line(ink, scene->grammar, item->production, item->dot));
        line_append(ink, &VEC_LAST(&lines), lookaheads);
    }
    return lines;
}

static const char *item_leads_to(const Scene *scene, StateId state, const Item *item) {
    if (item->next == NONE)
        return item->production == 0 ? "accept" : string_format(scene->ink.arena, "reduce %d", item->production);
    return string_format(scene->ink.arena, "%s %d", grammar_is_terminal(scene->grammar, item->next) ? "shift" : "goto",
                         automaton_goto(scene->table->automaton, state, item->next));
}

static void add_state(const Scene *scene, Table *table, Closer *closer, StateId state, const char *remark,
                      bool chose_move) {
    const Automaton *automaton = scene->table->automaton;
    ItemSet set = analysis_items(scene->lesson->analysis, scene->table, state, closer);
    LineVec lines = item_lines(scene, &set);
    if (table->row_count > 0)
        table_add_row(scene->ink, table);
    Line *heading = table_add_row(scene->ink, table);
    line_format(scene->ink, heading, STYLE(ROLE_HEADING), "State %d", state);
    line_add(scene->ink, heading, STYLE(ROLE_DIM), remark);
    for (int i = 0; i < set.items.count; i++) {
        const Item *item = &automaton->items->all.at[set.items.at[i]];
        Line line = lines.at[i], *row = table_add_row(scene->ink, table);
        if (chose_move && explains_move(scene, item)) {
            line_mark(line, MARK_LIT);
            table->focus_first = table->row_count - 1;
            table->focus_count = 1;
        }
        line_add(scene->ink, &row[0], STYLE(ROLE_DIM),
                 i < automaton->states.at[state].kernel.items.count ? "  " : "+ ");
        line_append(scene->ink, &row[0], line);
        line_add(scene->ink, &row[1], STYLE(ROLE_DIM), item_leads_to(scene, state, item));
    }
}

static Part items_table(const Scene *scene, const char *title) {
    Part part = part_text(scene->ink, title);
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    return part;
}

Part pane_items(const Scene *scene) {
    Part part = items_table(scene, "Items (+ added by closure)");
    Closer closer = closer_new(scene->ink.arena, scene->table->automaton->items);
    StateId current = scene_top(scene)->number;
    bool moved_on = scene->spot.kind == MOVE_SHIFT || scene->spot.kind == MOVE_REDUCE;
    if (moved_on)
        add_state(scene, &part.table, &closer, scene->spot.row, ", which chose this move", true);
    add_state(scene, &part.table, &closer, current, ", on top of the stack", scene->spot.kind == MOVE_ACCEPT);
    return part;
}

Part pane_state_items(const Scene *scene, StateId state) {
    Part part = items_table(scene, "Items (+ added by closure)");
    Closer closer = closer_new(scene->ink.arena, scene->table->automaton->items);
    add_state(scene, &part.table, &closer, state, "", true);
    return part;
}

Part pane_all_items(const Scene *scene) {
    Part part = items_table(
        scene, string_format(scene->ink.arena, "%s items (+ added by closure)", method_title(scene->table->method)));
    Closer closer = closer_new(scene->ink.arena, scene->table->automaton->items);
    for (StateId state = 0; state < scene->table->automaton->states.count; state++) {
        progress_count(scene->ink.arena, "Listing the items", state, "states");
        add_state(scene, &part.table, &closer, state, "", false);
    }
    return part;
}
