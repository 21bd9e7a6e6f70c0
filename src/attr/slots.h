// A slot is one attribute, or one local of a production, at one node of the tree. The slots are the nodes of the
// dependency graph; its edges are not stored, but read off the rules when they are asked for.
#ifndef ATTR_SLOTS_H
#define ATTR_SLOTS_H

#include "attr/value.h"
#include "lex/scanner.h"
#include "parse/tree.h"

typedef int32_t SlotId;

typedef struct {
    Value value;
    MoveId made; // or NEVER
    NodeId node;
} Slot;

typedef struct {
    const Tree *tree;
    VEC(Slot) all;
    IntVec first;  // for each node, its first slot: its symbol's attributes come first, then its production's locals
    int32_t *room; // for each symbol, how many slots a node needs at most
} Slots;

Slots *slots_new(const Tree *tree);

// Makes slots for the nodes that are new.
void slots_catch_up(Slots *slots);

// Gives the slots of a terminal, from `first` on, the values that come from its token.
void slots_take_token(Arena *arena, Slot *first, const Scanner *scanner, const Token *token, MoveId move);

SlotId slots_find_local(const Slots *slots, NodeId node, int index);

// The slot that a rule of the node's production means by `place`, which is no global.
static inline SlotId slots_find(const Slots *slots, NodeId node, Place place) {
    if (place.kind == PLACE_LOCAL)
        return slots_find_local(slots, node, place.index);
    return slots->first.at[tree_occurrence(slots->tree, node, place.occurrence)] + place.index;
}

static inline const Slot *slots_at(const Slots *slots, SlotId slot) {
    return &slots->all.at[slot];
}

// Each gives NULL if the slot is not one.
const Attribute *slot_attribute(const Slots *slots, SlotId slot);
const Local *slot_local(const Slots *slots, SlotId slot);

// The statement that defines the slot. Its node is NONE for a token's attribute, or where the tree does not tell.
Step slot_origin(const Slots *slots, SlotId slot);

const Statement *step_statement(const Tree *tree, Step step);

// The slots that its statement reads.
IntVec slot_operands(Arena *arena, const Slots *slots, SlotId slot);

// Whether it belongs in the dependency graph: a rule defines or reads it, or may yet.
bool slot_matters(const Slots *slots, SlotId slot);

// The move from which it is shown, and the node beside which.
MoveId slot_appears(const Slots *slots, SlotId slot);
NodeId slot_host(const Slots *slots, SlotId slot);

// The slots that matter and are shown beside the node.
IntVec slots_beside(Arena *arena, const Slots *slots, NodeId node);

// "val" and "E.val".
const char *slot_short_name(const Slots *slots, SlotId slot);
const char *slot_name(Arena *arena, const Slots *slots, SlotId slot);

#endif
