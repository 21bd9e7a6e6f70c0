// Finite automata as graphs and tables, for the panes that show them finished or half built.
#ifndef SCENE_AUTOMATA_H
#define SCENE_AUTOMATA_H

#include "scene/construction.h"

// The subset construction's states are called A, B, ..., Z, AA, AB, as in the textbook.
const char *state_letters(Arena *arena, StateId state);

// "{0, 1, 4}", or by their letters.
const char *states_text(Arena *arena, const IntVec *states, bool as_letters);

// What a state accepts, beside it; nothing where there is only one pattern.
Line accepted_line(const Scene *scene, Ink ink, int32_t rule);

// A DFA whose edges may still be to come.
typedef struct {
    const Dfa *dfa;
    const char *title;
    bool as_letters;
    const char *members; // the heading for what its states are made of, or NULL
    bool members_as_letters;
    int32_t edge_step; // of the facts (from, to) that add its edges; NONE if they are all there
    StateId from, to;  // what to light apart from that; each may be NONE
} DfaPicture;

Part dfa_graph(const Scene *scene, DfaPicture picture);
Part dfa_table(const Scene *scene, DfaPicture picture);

// Enters a fact (step, from, to, a class) for each edge, in the order in which the states are worked on.
void dfa_enter_edges(Arena *arena, const Dfa *dfa, int32_t step, Ledger *ledger);

// "B is new", or "that is B again", for such a fact.
const char *dfa_edge_outcome(Arena *arena, const Construction *construction, const Dfa *dfa, Fact fact);
const char *dfa_edge_label(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, StateId from, StateId to);

Part pane_nfa(const Scene *scene);

Part figure_nfa(const Scene *scene);
Part figure_direct(const Scene *scene);
Part figure_minimal(const Scene *scene);
Part figure_subsets(const Scene *scene);
Part figure_diagrams(const Scene *scene);

#endif
