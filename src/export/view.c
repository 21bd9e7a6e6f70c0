#include "export/view.h"

#include "export/json.h"
#include "scene/panes.h"

static Part make_tree(const Scene *scene) {
    return figure_tree(scene, false);
}

static Part make_dependencies(const Scene *scene) {
    return figure_tree(scene, true);
}

static Part make_dfa(const Scene *scene) {
    return figure_dfa(scene, false);
}

static Part make_minimal(const Scene *scene) {
    return figure_dfa(scene, true);
}

static void write_trace_json(Text *out, const Scene *scene) {
    json_write_run(out, scene->run, true);
}

static void write_sets_json(Text *out, const Scene *scene) {
    json_write_sets(out, scene->lesson);
}

static void write_table_json(Text *out, const Scene *scene) {
    json_write_table(out, scene->table);
}

static int tree_nodes(const Scene *scene) {
    return scene->run->tree->nodes.count;
}

static int automaton_states(const Scene *scene) {
    return scene->table->automaton->states.count;
}

static int dfa_states(const Scene *scene) {
    return scene->lesson->lexicon->dfa->state_count;
}

static int minimal_states(const Scene *scene) {
    return scene->lesson->lexicon->minimal->state_count;
}

static PartVec only(const Scene *scene, Part part) {
    PartVec parts = {0};
    VEC_PUSH(scene->ink.arena, &parts, part);
    return parts;
}

static PartVec tree_parts(const Scene *scene) {
    return only(scene, make_tree(scene));
}

static PartVec derivation_parts(const Scene *scene) {
    return only(scene, pane_derivation(scene));
}

static PartVec trace_parts(const Scene *scene) {
    return only(scene, pane_moves(scene));
}

static PartVec sets_parts(const Scene *scene) {
    return only(scene, pane_sets(scene));
}

static PartVec table_parts(const Scene *scene) {
    return only(scene, pane_table(scene));
}

static PartVec items_parts(const Scene *scene) {
    return only(scene, pane_all_items(scene));
}

const View VIEWS[] = {
    {"tree", "the annotated parse tree", NEEDS_RUN, .parts = tree_parts, .figure = make_tree, .size = tree_nodes,
     .limit = LIMIT_FIGURE_NODES},
    {"dependencies", "the tree with the dependency graph and the order of evaluation", NEEDS_RUN,
     .figure = make_dependencies, .size = tree_nodes, .limit = LIMIT_FIGURE_NODES},
    {"derivation", "the sentential forms", NEEDS_RUN, .parts = derivation_parts},
    {"trace", "the table of moves", NEEDS_RUN, .parts = trace_parts, .write_json = write_trace_json},
    {"sets", "FIRST and FOLLOW", NEEDS_GRAMMAR, .parts = sets_parts, .write_json = write_sets_json},
    {"table", "the parse table", NEEDS_TABLE, .parts = table_parts, .write_json = write_table_json},
    {"items", "the LR states as sets of items", NEEDS_AUTOMATON, .parts = items_parts},
    {"automaton", "the LR automaton", NEEDS_AUTOMATON, .figure = figure_automaton, .size = automaton_states,
     .limit = LIMIT_FIGURE_STATES},
    {"dfa", "the scanner's DFA, from the subset construction", NEEDS_GRAMMAR, .figure = make_dfa, .size = dfa_states,
     .limit = LIMIT_FIGURE_STATES},
    {"minimal", "the scanner's minimal DFA", NEEDS_GRAMMAR, .figure = make_minimal, .size = minimal_states,
     .limit = LIMIT_FIGURE_STATES},
};

const int VIEW_COUNT = COUNT_OF(VIEWS);

const View *view_named(const char *name) {
    for (int i = 0; i < VIEW_COUNT; i++)
        if (string_is(VIEWS[i].name, name))
            return &VIEWS[i];
    return NULL;
}
