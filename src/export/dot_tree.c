// An annotated tree as DOT in which every label and every curve already has its place.
#include "base/index.h"
#include "export/figure.h"
#include "export/graphviz.h"
#include "scene/tree_geometry.h"

#include <math.h>
#include <stdlib.h>

enum { SYMBOL_POINTS = 17, BOX_POINTS = 11, BOX_PADDING = 12, BOX_LEADING = 7, ARROWHEAD = 8, POINTS_PER_INCH = 72 };
enum { VALUE_COLUMNS = 34, VALUE_LINES = 10 };

typedef struct {
    Text *dot;
    Ink ink;
    const Theme *theme;
    TreeGeometry geometry;
} Painter;

// A long value is wrapped, and code keeps its lines.
static StringVec value_lines(const Painter *it, const char *value) {
    StringVec lines = {0};
    while (*value && lines.count <= VALUE_LINES) {
        size_t length = strcspn(value, "\n");
        LineVec wrapped = line_wrap(it->ink, line_of(it->ink, ROLE_PLAIN, arena_string(it->ink.arena, value, length)),
                                    VALUE_COLUMNS, 2);
        for (int i = 0; i < wrapped.count; i++)
            VEC_PUSH(it->ink.arena, &lines, line_string(it->ink.arena, wrapped.at[i]));
        value += length + (value[length] == '\n');
    }
    if (lines.count > VALUE_LINES) {
        lines.count = VALUE_LINES;
        VEC_LAST(&lines) = "…";
    }
    return lines;
}

static const char *box_label(const Painter *it, const Piece *piece, bool at_last) {
    Arena *arena = it->ink.arena;
    const char *value = at_last ? piece->box->last_value : piece->box->value;
    Text label = text_new(arena);
    if (piece->number > 0 && (at_last || piece->box->known))
        text_format(&label, "<font color=\"%s\"><b>%d</b></font>&#160;", it->theme->number, piece->number);
    text_add(&label, dot_styled(arena, it->theme, ROLE_SYNTHESIZED, piece->box->name));
    StringVec lines = value ? value_lines(it, value) : (StringVec){0};
    text_add(&label, lines.count > 1 ? "&#160;=<br align=\"left\"/>" : value ? "&#160;=&#160;" : "");
    for (int i = 0; i < lines.count; i++)
        text_format(&label, "%s%s", dot_escaped(arena, lines.at[i]),
                    lines.count > 1 ? "&#160;<br align=\"left\"/>" : "");
    return label.at;
}

static const char *label_of(const Painter *it, const Piece *piece, bool at_last) {
    Arena *arena = it->ink.arena;
    const TreeItem *item = piece->item;
    if (piece->box)
        return box_label(it, piece, at_last);
    if (piece->kind == PIECE_LEXEME)
        return dot_styled(arena, it->theme, ROLE_STATE,
                          string_format(arena, "(%s)", string_shortened(arena, item->lexeme, VALUE_COLUMNS)));
    return dot_styled(arena, it->theme, item->kind, *item->symbol ? item->symbol : " ");
}

static int points_of(const Piece *piece) {
    return piece->kind == PIECE_BOX                             ? BOX_POINTS
           : piece->kind == PIECE_LEXEME || piece->item->dashed ? SYMBOL_POINTS - 4
                                                                : SYMBOL_POINTS;
}

static int32_t label_number(const Painter *it, Index *labels, const Piece *piece, bool at_last) {
    return index_add_name(
        it->ink.arena, labels,
        string_format(it->ink.arena, "fontsize=%d, label=<%s>", points_of(piece), label_of(it, piece, at_last)));
}

// Graphviz measures each distinct label in a first pass, and its "plain" format tells the sizes.
static Spot *measure_labels(const Painter *it, const Index *labels, Diagnostics *diagnostics) {
    Text dot = text_new(it->ink.arena), plain = text_new(it->ink.arena);
    dot_begin(&dot, it->theme, "nop2", FORMAT_DOT);
    text_add(&dot, "node [shape=plain, pos=\"0,0\"];\n");
    for (int32_t i = 0; i < labels->keys.count; i++)
        text_format(&dot, "n%d [%s];\n", i, index_name(labels, i));
    text_add(&dot, "}\n");
    if (!graphviz_render(dot.at, "nop2", "plain", &plain, diagnostics))
        return NULL;
    Spot *sizes = NEW_ARRAY(it->ink.arena, Spot, labels->keys.count);
    for (char *line = strchr(plain.at, '\n'); line; line = strchr(line, '\n')) {
        long number = string_starts(++line, "node n") ? strtol(line + strlen("node n"), &line, 10) : NONE;
        double fields[4] = {0}; // x, y, width, height
        for (int i = 0; number != NONE && i < COUNT_OF(fields); i++)
            fields[i] = strtod(line, &line) * POINTS_PER_INCH;
        if (number >= 0 && number < labels->keys.count)
            sizes[number] = (Spot){fields[2], fields[3]};
    }
    return sizes;
}

// A piece is as large as it will be at last, so that it keeps its place in the picture of any move.
static bool measure_pieces(Painter *it, Diagnostics *diagnostics) {
    Index labels = {0};
    IntVec numbers = {0};
    for (int i = 0; i < it->geometry.pieces.count; i++)
        VEC_PUSH(it->ink.arena, &numbers, label_number(it, &labels, &it->geometry.pieces.at[i], true));
    const Spot *sizes = measure_labels(it, &labels, diagnostics);
    for (int i = 0; sizes && i < it->geometry.pieces.count; i++) {
        Piece *piece = &it->geometry.pieces.at[i];
        piece->width = sizes[numbers.at[i]].x + (piece->box ? BOX_PADDING : 2);
        piece->height = piece->box ? sizes[numbers.at[i]].y + BOX_LEADING : SYMBOL_POINTS + 3;
    }
    return sizes != NULL;
}

static void write_spot(const Painter *it, Spot spot) {
    text_format(it->dot, "%.1f,%.1f", spot.x, it->geometry.height - spot.y);
}

static void write_node(const Painter *it, char prefix, int number, const Piece *piece, double drop,
                       const char *attributes) {
    text_format(it->dot, "  %c%d [pos=\"", prefix, number);
    write_spot(it, (Spot){piece->centre.x, piece->centre.y + drop});
    text_format(it->dot, "\", width=%.3f, height=%.3f, %s%s];\n", piece->width / POINTS_PER_INCH,
                piece->height / POINTS_PER_INCH, attributes, piece->shown ? "" : ", style=invis");
}

static const char *frame_of(const Painter *it, const Piece *piece) {
    const Theme *theme = it->theme;
    Style style = piece->box ? piece->box->style : piece->item->style;
    bool lit = style.mark == MARK_LIT, known = !piece->box || piece->box->known;
    const char *fill = !piece->box || !known   ? theme->paper
                       : piece->box->inherited ? theme->inherited
                                               : theme->synthesized;
    return string_format(
        it->ink.arena,
        "shape=box, label=\"\", style=\"rounded,filled%s\", fillcolor=\"%s\", color=\"%s\", penwidth=%.1f",
        known ? "" : ",dashed", fill,
        style.role == ROLE_ERROR ? theme->error
        : lit                    ? theme->lit
                                 : theme->outline,
        lit ? 2.0 : 0.8);
}

// Graphviz sets text a little above the middle of a node, so a box and its text are two nodes.
static void write_piece(const Painter *it, int number) {
    const Piece *piece = &it->geometry.pieces.at[number];
    if (piece->box || (piece->kind == PIECE_SYMBOL && piece->item->style.mark == MARK_LIT))
        write_node(it, 'b', number, piece, 0, frame_of(it, piece));
    write_node(it, 'n', number, piece, piece->box ? 1.2 : 1.5,
               string_format(it->ink.arena, "fontsize=%d, label=<%s>", points_of(piece), label_of(it, piece, false)));
}

static void write_curve(const Painter *it, const Connector *connector, const char *attributes, bool with_head) {
    Spot *points = connector->curve.at, tip = VEC_LAST(&connector->curve);
    int count = connector->curve.count;
    text_format(it->dot, "  n%d -> n%d [%s, pos=\"", connector->from, connector->to, attributes);
    if (with_head) {
        // The curve stops where the arrowhead begins.
        while (count > 4 && hypot(tip.x - points[count - 4].x, tip.y - points[count - 4].y) < ARROWHEAD)
            count -= 3;
        double length = hypot(tip.x - points[count - 2].x, tip.y - points[count - 2].y);
        Spot back = {(points[count - 2].x - tip.x) / length * ARROWHEAD,
                     (points[count - 2].y - tip.y) / length * ARROWHEAD};
        tip = (Spot){tip.x + back.x / ARROWHEAD, tip.y + back.y / ARROWHEAD}; // the pen's own width reaches the box
        points[count - 1] = (Spot){tip.x + back.x, tip.y + back.y};
        points[count - 2] = length < ARROWHEAD ? points[count - 1] : points[count - 2];
        text_add(it->dot, "e,");
        write_spot(it, tip);
    }
    for (int i = 0; i < count; i++) {
        text_add(it->dot, i > 0 || with_head ? " " : "");
        write_spot(it, points[i]);
    }
    text_add(it->dot, "\"];\n");
}

static void write_edge(const Painter *it, const Connector *edge) {
    const Piece *parent = &it->geometry.pieces.at[edge->from], *child = &it->geometry.pieces.at[edge->to];
    const char *style = child->item->dashed ? "dashed" : it->geometry.tree->with_arrows ? "dotted" : "solid";
    const char *colour = child->item->edge == MARK_LIT ? it->theme->lit
                         : child->item->dashed         ? it->theme->action
                                                       : it->theme->tree_edge;
    if (parent->shown && child->shown)
        write_curve(it, edge,
                    string_format(it->ink.arena, "dir=none, style=%s, color=\"%s\", penwidth=%.1f", style, colour,
                                  child->item->edge == MARK_LIT ? 2.0 : 1.1),
                    false);
}

static void write_arrow(const Painter *it, const Connector *arrow) {
    const Piece *from = &it->geometry.pieces.at[arrow->from], *to = &it->geometry.pieces.at[arrow->to];
    bool lit = to->box->style.mark == MARK_LIT && from->box->style.mark != MARK_NONE;
    const char *colour = !lit                                ? it->theme->arrow
                         : to->box->style.role == ROLE_ERROR ? it->theme->error
                                                             : it->theme->lit;
    if (from->shown && to->shown)
        write_curve(it, arrow,
                    string_format(it->ink.arena, "style=%s, color=\"%s\", penwidth=%.1f, arrowsize=0.8",
                                  from->box->known || lit ? "solid" : "dashed", colour, lit ? 1.8 : 1.3),
                    true);
}

bool dot_write_tree(Text *dot, Ink ink, const TreePart *tree, const Theme *theme, Diagnostics *diagnostics) {
    Painter it = {dot, ink, theme, tree_geometry_begin(ink, tree)};
    if (it.geometry.pieces.count == 0)
        return true;
    if (!measure_pieces(&it, diagnostics))
        return false;
    tree_geometry_place(ink.arena, &it.geometry);
    text_add(dot, "  graph [outputorder=nodesfirst];\n  node [shape=none, fixedsize=shape, margin=0];\n");
    for (int i = 0; i < it.geometry.pieces.count; i++)
        write_piece(&it, i);
    for (int i = 0; i < it.geometry.edges.count; i++)
        write_edge(&it, &it.geometry.edges.at[i]);
    for (int i = 0; i < it.geometry.arrows.count; i++)
        write_arrow(&it, &it.geometry.arrows.at[i]);
    return true;
}
