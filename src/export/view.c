#include "export/view.h"

#include "export/figure.h"
#include "export/json.h"
#include "export/plain_text.h"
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

#define TEXT FORMAT_BIT(FORMAT_TEXT)

const View VIEWS[] = {
    {"tree", "the annotated parse tree", NEEDS_RUN, TEXT | FIGURE_FORMATS, make_tree, NULL, tree_nodes,
     LIMIT_FIGURE_NODES},
    {"dependencies", "the tree with the dependency graph and the order of evaluation", NEEDS_RUN, FIGURE_FORMATS,
     make_dependencies, NULL, tree_nodes, LIMIT_FIGURE_NODES},
    {"derivation", "the sentential forms", NEEDS_RUN, TEXT, pane_derivation, NULL, NULL, 0},
    {"trace", "the table of moves", NEEDS_RUN, DATA_FORMATS, pane_moves, write_trace_json, NULL, 0},
    {"sets", "FIRST and FOLLOW", NEEDS_GRAMMAR, DATA_FORMATS, pane_sets, write_sets_json, NULL, 0},
    {"table", "the parse table", NEEDS_TABLE, DATA_FORMATS, pane_table, write_table_json, NULL, 0},
    {"items", "the LR states as sets of items", NEEDS_AUTOMATON, TEXT, pane_all_items, NULL, NULL, 0},
    {"automaton", "the LR automaton", NEEDS_AUTOMATON, FIGURE_FORMATS, figure_automaton, NULL, automaton_states,
     LIMIT_FIGURE_STATES},
    {"dfa", "the scanner's DFA, from the subset construction", NEEDS_GRAMMAR, FIGURE_FORMATS, make_dfa, NULL,
     dfa_states, LIMIT_FIGURE_STATES},
    {"minimal", "the scanner's minimal DFA", NEEDS_GRAMMAR, FIGURE_FORMATS, make_minimal, NULL, minimal_states,
     LIMIT_FIGURE_STATES},
};

const int VIEW_COUNT = COUNT_OF(VIEWS);

const View *view_named(const char *name) {
    for (int i = 0; i < VIEW_COUNT; i++)
        if (string_is(VIEWS[i].name, name))
            return &VIEWS[i];
    return NULL;
}

bool formats_allow(FormatSet formats, Format format, const char *subject, Diagnostics *diagnostics) {
    if (!(formats & FORMAT_BIT(format)))
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s cannot be written as %s; use %s", subject, format_name(format),
               formats_list(diagnostics->arena, formats, false));
    return (formats & FORMAT_BIT(format)) != 0;
}

bool view_write(Text *out, const View *view, const Scene *scene, Format format, const Theme *theme,
                Diagnostics *diagnostics) {
    const Limits *limits = &scene->lesson->limits;
    if (!formats_allow(view->formats, format, string_format(diagnostics->arena, "the view %s", view->name),
                       diagnostics))
        return false;
    if (format == FORMAT_JSON) {
        view->write_json(out, scene);
        return true;
    }
    if (view->size && view->size(scene) > limits->of[view->limit]) {
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s",
               limit_refusal(diagnostics->arena, limits, view->limit, "the figure"));
        return false;
    }
    Part part = view->make(scene);
    if (format != FORMAT_TEXT)
        return figure_write(out, scene->ink, &part, theme, format, diagnostics);
    text_write_part(out, scene->ink, &part);
    return true;
}
