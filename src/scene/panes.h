// Each pane makes one part out of a scene.
#ifndef SCENE_PANES_H
#define SCENE_PANES_H

#include "scene/scene.h"

// These need only a grammar, or a table too.
Part pane_grammar(const Scene *scene);
Part pane_sets(const Scene *scene);
Part pane_table(const Scene *scene);
Part pane_all_items(const Scene *scene);
Part pane_transitions(const Scene *scene); // of the scanner's minimal DFA

// These need a run.
Part pane_stack(const Scene *scene);
Part pane_input(const Scene *scene);
Part pane_output(const Scene *scene);
Part pane_tree(const Scene *scene);
Part pane_dependencies(const Scene *scene);
Part pane_items(const Scene *scene);
Part pane_derivation(const Scene *scene);
Part pane_moves(const Scene *scene);
Part pane_scanner(const Scene *scene);
Part pane_tokens(const Scene *scene);

// For figures: the whole tree, with or without the arrows of the dependency graph; and whole automata.
Part figure_tree(const Scene *scene, bool with_arrows);
Part figure_automaton(const Scene *scene);
Part figure_dfa(const Scene *scene, bool minimal);

// The most rows that the pane has at any move made so far.
int pane_stack_height(const Scene *scene);
int pane_output_height(const Scene *scene);

#endif
