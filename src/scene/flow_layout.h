// Lays a small directed graph out from left to right in character cells, with edges that run straight and turn square.
//
// Nodes stand in layers, with a channel before each. A chain of nodes shares a row. An edge that leaves its row does so
// on its source's upright track, runs along a row of its own, and joins its target's upright track. Rows are never
// shared by unrelated edges, so whatever looks connected is.
#ifndef SCENE_FLOW_LAYOUT_H
#define SCENE_FLOW_LAYOUT_H

#include "scene/part.h"

typedef struct {
    int x, row;
    int out_track, in_track; // the columns of its two tracks
} FlowNode;

typedef struct {
    FlowNode *nodes;
    int32_t *lanes; // the row along which each edge runs
    int width, rows;
} FlowLayout;

FlowLayout flow_layout(Arena *arena, const Graph *graph);

#endif
