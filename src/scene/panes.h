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

Part pane_dfa(const Scene *scene);
Part pane_state_items(const Scene *scene, StateId state);
Part pane_outer_terminals(const Scene *scene); // LEADING and TRAILING
Part pane_functions(const Scene *scene);       // of precedence
Part pane_control(const Scene *scene);
Part pane_control_steps(const Scene *scene);
Part pane_conflicts(const Scene *scene);
Part pane_ambiguity(const Scene *scene);
Part production_graph(const Scene *scene, ProductionId production);
Part conflicts_list(const Scene *scene, const ParseTable *table, int most);
const char *ambiguity_verdict(const Scene *scene);

// The bare trees of leftmost derivations, side by side. Unless `consumed` is NONE, what lies past so many tokens is
// dim.
Part derivation_trees(const Scene *scene, const char *title, const IntVec *derivations, int count, int consumed);

Line item_with_lookaheads(const Scene *scene, const ItemSet *set, int index);

// For the LR automaton while its states are being found.
void items_hide_what_is_to_come(const Scene *scene, Graph *graph);

// These need a run.
Part pane_rules(const Scene *scene);
Part pane_procedures(const Scene *scene);
Part pane_calls(const Scene *scene);
Part pane_attempt(const Scene *scene);
Part pane_chart(const Scene *scene);
Part pane_syntax_tree(const Scene *scene);
Part pane_syntax_excerpt(const Scene *scene);
Part pane_value_numbers(const Scene *scene);
Part pane_activity(const Scene *scene);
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

// The tokens and action symbols of the tree, or of its excerpt, from left to right.
IntVec tree_leaves(const Scene *scene);
Part figure_automaton(const Scene *scene);
Part figure_syntax(const Scene *scene);
Part figure_rules(const Scene *scene);
Part figure_dfa(const Scene *scene, bool minimal);

// The most rows that the pane has at any move made so far.
int pane_stack_height(const Scene *scene);
int pane_output_height(const Scene *scene);

#endif
