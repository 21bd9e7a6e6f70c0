// Running L-attributed rules under an LR parser.
//
// Whatever must run inside a body moves into a new nonterminal, a marker, that derives ε and so is reduced at just that
// place. Its attributes keep the results on the stack. The inherited attributes of a nonterminal are always found in
// the cell just under its body; where they already lie there, as for the L₁ of L → L₁ , id, no marker is needed.
#ifndef ATTR_MARKERS_H
#define ATTR_MARKERS_H

#include "grammar/grammar.h"

// For rules that never wait. Terminals and productions keep their numbers, and the markers' productions follow.
const Grammar *markers_insert(Arena *arena, const Grammar *grammar);

#endif
