// Symbols, productions and attributes as styled text, the same in every pane.
#ifndef SCENE_LABELS_H
#define SCENE_LABELS_H

#include "scene/scene.h"

Role symbol_role(const Grammar *grammar, SymbolId symbol);

// NULL stands for a rule's local or effect.
Role attribute_role(const Attribute *attribute);

// Adds the symbol, after a blank if the line is not empty.
void add_symbol(Ink ink, const Grammar *grammar, Line *line, SymbolId symbol, Mark mark);

// "E → E + T"; with a dot unless `dot` is NONE.
Line item_line(Ink ink, const Grammar *grammar, ProductionId production, int dot);

// A slot is ready once its rule is in the tree, and all that the rule reads has a value.
typedef enum { SLOT_DONE, SLOT_READY, SLOT_WAITING } SlotState;

SlotState slot_state(const Scene *scene, SlotId slot, MoveId now);
Style slot_style(const Scene *scene, SlotId slot, MoveId now);

// Its value by then in at most `columns`, or "?". NULL for a dummy attribute.
const char *slot_value(const Scene *scene, Ink ink, SlotId slot, MoveId now, int columns);

// "val=15 len=2": the attributes of the node that are of that kind, or known if `kind` is NONE.
Line attributes_line(const Scene *scene, Ink ink, NodeId node, int kind, MoveId now);

// A token's text, or its terminal's label where it has none to show.
const char *token_label(Ink ink, const Run *run, const Token *token);

// Where the input that the run has not made into tokens begins, past any blanks.
Offset unscanned_start(const Run *run);

// The first so many bytes of that; NULL if the run reached the end marker.
const char *unscanned_text(Ink ink, const Run *run, int most);

#endif
