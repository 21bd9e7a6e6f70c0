// Moves, cells and values in words.
#ifndef SCENE_WHY_H
#define SCENE_WHY_H

#include "scene/scene.h"

// What the move did, and why.
const char *why_move(Arena *arena, const Run *run, MoveId move);

// What it did, as the Action column of a textbook's table has it.
const char *what_move(Arena *arena, const Run *run, MoveId move);

// The line under the panes: why the picked thing is so, or else why the move was made; at the end, the result too.
Line scene_reason(const Scene *scene);

// The move that made the thing, or NONE.
MoveId target_origin(const Scene *scene, Target target);

// The parts of the above, by phase.
const char *why_scan(Arena *arena, const Run *run, MoveId move);
const char *why_parse(Arena *arena, const Run *run, MoveId move);
const char *why_other_move(Arena *arena, const Run *run, MoveId move);
const char *why_rule(Arena *arena, const Run *run, MoveId move);
const char *what_rule(Arena *arena, const Run *run, MoveId move);
const char *why_cell(Arena *arena, const ParseTable *table, int32_t row, SymbolId column);
const char *why_slot(Arena *arena, const Run *run, SlotId slot, MoveId now);

// Why the entry belongs in that cell, as a clause.
const char *why_entry(Arena *arena, const ParseTable *table, int32_t row, SymbolId column, Entry entry);

// The terminal or the %prec name that gives a production its precedence.
const char *precedence_owner(Arena *arena, const Grammar *grammar, ProductionId production);

// "inh = 3, len = 2".
const char *known_attributes(Arena *arena, const Run *run, NodeId node, AttributeKind kind, MoveId now);

// "M[E, id]", "ACTION[0, id]", "GOTO[0, E]".
const char *cell_name(Arena *arena, const ParseTable *table, int32_t row, SymbolId column);

#endif
