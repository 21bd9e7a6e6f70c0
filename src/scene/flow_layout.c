#include "scene/flow_layout.h"

typedef enum { UNSEEN, OPEN, CLOSED } Visit;

typedef struct {
    IntVec incoming, outgoing; // edges
    Visit visit;
    int depth; // the longest path that ends here
    int layer;
    bool placed;
} Vertex;

typedef struct {
    Arena *arena;
    const Graph *graph;
    Vertex *vertices;
    bool *backward; // the edges that close cycles
    IntVec order;   // each node after its sources
    int layer_count;
    int32_t *skyline; // the first free row over each channel (2l) and layer (2l + 1)
    FlowLayout layout;
} Flow;

static const GraphEdge *edge_at(const Flow *it, int32_t edge) {
    return &it->graph->edges.at[edge];
}

static void visit(Flow *it, int32_t node) {
    Vertex *vertex = &it->vertices[node];
    vertex->visit = OPEN;
    for (int i = 0; i < vertex->incoming.count; i++) {
        int32_t edge = vertex->incoming.at[i], source = edge_at(it, edge)->from;
        if (it->vertices[source].visit == UNSEEN)
            visit(it, source);
        it->backward[edge] = it->vertices[source].visit == OPEN;
        vertex->depth = it->backward[edge] ? vertex->depth : max_int(vertex->depth, it->vertices[source].depth + 1);
    }
    vertex->visit = CLOSED;
    VEC_PUSH(it->arena, &it->order, node);
}

// The layer just before its earliest consumer, or NONE if it has none.
static int latest_layer(const Flow *it, const Vertex *vertex) {
    int layer = NONE;
    for (int i = 0; i < vertex->outgoing.count; i++) {
        int before = it->vertices[edge_at(it, vertex->outgoing.at[i])->to].layer - 1;
        if (!it->backward[vertex->outgoing.at[i]])
            layer = layer == NONE ? before : min_int(layer, before);
    }
    return layer;
}

static void assign_layers(Flow *it) {
    for (int32_t node = 0; node < it->graph->nodes.count; node++)
        if (it->vertices[node].visit == UNSEEN)
            visit(it, node);
    for (int i = it->order.count - 1; i >= 0; i--) {
        Vertex *vertex = &it->vertices[it->order.at[i]];
        vertex->layer = max_int(latest_layer(it, vertex), vertex->depth);
        it->layer_count = max_int(it->layer_count, vertex->layer + 1);
    }
}

static int take_row(Flow *it, int from, int to, int least) {
    for (int at = from; at <= to; at++)
        least = max_int(least, it->skyline[at]);
    for (int at = from; at <= to; at++)
        it->skyline[at] = least + 1;
    it->layout.rows = max_int(it->layout.rows, least + 1);
    return least;
}

// The forward edge into the node from its deepest source, among those that are placed or those that are not.
static int32_t deepest_edge(const Flow *it, int32_t node, bool placed) {
    int32_t best = NONE;
    for (int i = 0; i < it->vertices[node].incoming.count; i++) {
        int32_t edge = it->vertices[node].incoming.at[i];
        const Vertex *source = &it->vertices[edge_at(it, edge)->from];
        if (!it->backward[edge] && source->placed == placed &&
            (best == NONE || source->depth > it->vertices[edge_at(it, best)->from].depth))
            best = edge;
    }
    return best;
}

// Puts the chain that ends with `last` on a row that is free as far as `reach`, and then the chains that feed it.
static int place_chain(Flow *it, int32_t last, int reach, int least_row) {
    IntVec chain = {0}, links = {0};
    VEC_PUSH(it->arena, &chain, last);
    for (int32_t edge = deepest_edge(it, last, false); edge != NONE; edge = deepest_edge(it, VEC_LAST(&chain), false)) {
        VEC_PUSH(it->arena, &links, edge);
        VEC_PUSH(it->arena, &chain, edge_at(it, edge)->from);
    }
    int32_t feed = deepest_edge(it, VEC_LAST(&chain), true);
    const Vertex *first = &it->vertices[VEC_LAST(&chain)];
    int from = feed != NONE ? 2 * it->vertices[edge_at(it, feed)->from].layer + 2
                            : 2 * first->layer + (first->incoming.count == 0);
    int row = take_row(it, from, reach, least_row);
    if (feed != NONE)
        VEC_PUSH(it->arena, &links, feed);
    for (int i = 0; i < links.count; i++)
        it->layout.lanes[links.at[i]] = row;
    for (int i = 0; i < chain.count; i++) {
        it->vertices[chain.at[i]].placed = true;
        it->layout.nodes[chain.at[i]].row = row;
    }
    for (int i = chain.count - 1; i >= 0; i--)
        for (int32_t edge = deepest_edge(it, chain.at[i], false); edge != NONE;
             edge = deepest_edge(it, chain.at[i], false))
            it->layout.lanes[edge] =
                place_chain(it, edge_at(it, edge)->from, 2 * it->vertices[chain.at[i]].layer, row + 1);
    return row;
}

static void assign_rows(Flow *it) {
    it->skyline = NEW_ARRAY(it->arena, int32_t, 2 * it->layer_count + 1);
    for (int layer = it->layer_count - 1; layer >= 0; layer--) {
        for (int32_t node = 0; node < it->graph->nodes.count; node++) {
            const Vertex *vertex = &it->vertices[node];
            if (vertex->layer == layer && latest_layer(it, vertex) == NONE)
                place_chain(it, node, 2 * layer + 1 + (vertex->outgoing.count > 0), 0);
        }
    }
    for (int32_t edge = 0; edge < it->graph->edges.count; edge++) {
        int out = 2 * it->vertices[edge_at(it, edge)->from].layer + 2,
            in = 2 * it->vertices[edge_at(it, edge)->to].layer;
        if (it->layout.lanes[edge] == NONE)
            it->layout.lanes[edge] = take_row(it, min_int(out, in), max_int(out, in), 0);
    }
}

// Gives a track to each node of the layer whose edges on that side leave its row. Tracks that do not overlap share a
// column. Gives the column after the last.
static int assign_tracks(const Flow *it, int layer, bool outgoing, int x) {
    IntVec bottoms = {0};
    for (int row = 0; row < it->layout.rows; row++) {
        for (int32_t node = 0; node < it->graph->nodes.count; node++) {
            FlowNode *placed = &it->layout.nodes[node];
            if (it->vertices[node].layer != layer || placed->row != row)
                continue;
            const IntVec *edges = outgoing ? &it->vertices[node].outgoing : &it->vertices[node].incoming;
            int top = row, bottom = row, track = 0;
            for (int i = 0; i < edges->count; i++) {
                top = min_int(top, it->layout.lanes[edges->at[i]]);
                bottom = max_int(bottom, it->layout.lanes[edges->at[i]]);
            }
            while (top < bottom && track < bottoms.count && bottoms.at[track] >= top)
                track++;
            if (top < bottom && track == bottoms.count)
                VEC_PUSH(it->arena, &bottoms, bottom);
            if (top < bottom)
                bottoms.at[track] = bottom;
            *(outgoing ? &placed->out_track : &placed->in_track) = x + track;
        }
    }
    return x + bottoms.count;
}

static void assign_columns(Flow *it) {
    int x = 0;
    for (int layer = 0; layer < it->layer_count; layer++) {
        int tracks_end = assign_tracks(it, layer, false, x), width = 0;
        x = tracks_end == 0 ? 0 : tracks_end + 2; // an arrowhead and a blank
        for (int32_t node = 0; node < it->graph->nodes.count; node++) {
            if (it->vertices[node].layer == layer) {
                it->layout.nodes[node].x = x;
                width = max_int(width, it->graph->nodes.at[node].width);
            }
        }
        it->layout.width = x + width;
        x = assign_tracks(it, layer, true, it->layout.width + 2); // a blank and a stroke
        it->layout.width = x > it->layout.width + 2 ? x : it->layout.width;
    }
}

FlowLayout flow_layout(Arena *arena, const Graph *graph) {
    Flow it = {.arena = arena,
               .graph = graph,
               .vertices = NEW_ARRAY(arena, Vertex, graph->nodes.count),
               .backward = NEW_ARRAY(arena, bool, graph->edges.count)};
    it.layout = (FlowLayout){.nodes = NEW_ARRAY(arena, FlowNode, graph->nodes.count),
                             .lanes = ints_filled(arena, graph->edges.count, NONE)};
    for (int32_t edge = 0; edge < graph->edges.count; edge++) {
        VEC_PUSH(arena, &it.vertices[graph->edges.at[edge].from].outgoing, edge);
        VEC_PUSH(arena, &it.vertices[graph->edges.at[edge].to].incoming, edge);
    }
    assign_layers(&it);
    assign_rows(&it);
    assign_columns(&it);
    return it.layout;
}
