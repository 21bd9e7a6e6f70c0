// The states of an LR automaton as sets of items.
#include "grammar/show.h"
#include "scene/construction.h"
#include "scene/panes.h"
#include "scene/words.h"

// Whether the item is why the table holds the move that was made in its state.
static bool explains_move(const Scene *scene, const Item *item) {
    if (scene->spot.kind == MOVE_SHIFT || (scene->construction && scene->spot.production == NONE))
        return item->next == scene->spot.column && item->next != NONE;
    return item->next == NONE && item->production == (scene->spot.kind == MOVE_ACCEPT ? 0 : scene->spot.production);
}

Line item_with_lookaheads(const Scene *scene, const ItemSet *set, int index) {
    const Item *item = &scene->table->automaton->items->all.at[set->items.at[index]];
    Line line = item_line(scene->ink, scene->grammar, item->production, item->dot);
    if (set->lookaheads) {
        line_add(scene->ink, &line, STYLE(ROLE_DIM), ",  ");
        line_add(scene->ink, &line, STYLE(ROLE_STATE),
                 show_terminals(scene->ink.arena, scene->grammar, set->lookaheads[index], "/"));
    }
    return line;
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
    if (table->row_count > 0)
        table_add_row(scene->ink, table);
    Line *heading = table_add_row(scene->ink, table);
    line_format(scene->ink, heading, STYLE(ROLE_HEADING), "State %d", state);
    line_add(scene->ink, heading, STYLE(ROLE_DIM), remark);
    for (int i = 0; i < set.items.count; i++) {
        const Item *item = &automaton->items->all.at[set.items.at[i]];
        Line line = item_with_lookaheads(scene, &set, i), *row = table_add_row(scene->ink, table);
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
    StateId current = timeline_cell(scene->run->timeline, scene_move(scene)->stack)->number;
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
    for (StateId state = 0; state < scene->table->automaton->states.count; state++)
        add_state(scene, &part.table, &closer, state, "", false);
    return part;
}

static void add_transitions(const Scene *scene, Graph *graph, StateId from, StateId current) {
    const Automaton *automaton = scene->table->automaton;
    const LrState *state = &automaton->states.at[from];
    const Cell *top = current == NONE ? NULL : timeline_cell(scene->run->timeline, scene_move(scene)->stack);
    bool just_left = top && top->below != NONE && timeline_cell(scene->run->timeline, top->below)->number == from;
    for (int i = 0; i < state->transition_count; i++) {
        Transition transition = automaton->transitions.at[state->first_transition + i];
        GraphEdge edge = {.from = from,
                          .to = transition.to,

                          .shown = true,
                          .style.mark = just_left && transition.to == current ? MARK_LIT : MARK_NONE};
        add_symbol(scene->ink, scene->grammar, &edge.label, transition.symbol, MARK_NONE);
        VEC_PUSH(scene->ink.arena, &graph->edges, edge);
    }
}

Part figure_automaton(const Scene *scene) {
    const ParseTable *table = scene->table;
    Closer closer = closer_new(scene->ink.arena, table->automaton->items);
    StateId current = scene->cursor == NONE || !scene->run
                          ? NONE
                          : timeline_cell(scene->run->timeline, scene_move(scene)->stack)->number;
    Part part = {.kind = PART_GRAPH, .title = "Automaton", .graph = {.start = 0, .focus = current}};
    for (StateId state = 0; state < table->automaton->states.count; state++) {
        ItemSet set = analysis_items(scene->lesson->analysis, table, state, &closer);
        GraphNode node = {.leading = table->automaton->states.at[state].kernel.items.count,
                          .shown = true,
                          .accepting = automaton_find_reduction(table->automaton, state, 0) != NONE,
                          .style.mark = state == current ? MARK_LIT : MARK_NONE};
        line_format(scene->ink, &node.label, STYLE(ROLE_NONTERMINAL), "I%s", string_subscript(scene->ink.arena, state));
        line_add(scene->ink, &node.label, STYLE(ROLE_DIM), node.accepting ? "   accept on $" : "");
        int last = VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, state),
            first = VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, state - 1);
        for (int i = first; i < last; i++) {
            node.style.role = ROLE_ERROR;
            line_format(scene->ink, &node.label, STYLE(ROLE_ERROR), "%s %s", i == first ? "   conflict on" : "",
                        grammar_label(scene->grammar, table->conflicts.at[i].terminal));
        }
        for (int i = 0; i < set.items.count; i++)
            VEC_PUSH(scene->ink.arena, &node.details, item_with_lookaheads(scene, &set, i));
        VEC_PUSH(scene->ink.arena, &part.graph.nodes, node);
        add_transitions(scene, &part.graph, state, current);
    }
    if (scene_builds(scene, &BUILD_ITEMS))
        items_hide_what_is_to_come(scene, &part.graph);
    return part;
}
