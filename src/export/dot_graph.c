// Automata, laid out by Graphviz from left to right.
#include "export/figure.h"

// Past this many states, dot is told to hurry.
enum { MOST_DETAILS = 24, CAREFUL_UP_TO = 60 };

static const char *outline_of(const Theme *theme, Style style, const char *usual) {
    return style.mark == MARK_LIT ? theme->lit : style.role == ROLE_ERROR ? theme->error : usual;
}

static void write_details(Text *dot, const Theme *theme, const GraphNode *node, int first, int end, const char *fill) {
    if (first >= end)
        return;
    text_format(dot, "<tr><td align=\"left\" balign=\"left\" bgcolor=\"%s\">", fill);
    for (int i = first; i < end && i < first + MOST_DETAILS; i++)
        text_format(dot, "%s<br/>", dot_line(dot->arena, theme, node->details.at[i]));
    if (end > first + MOST_DETAILS)
        text_format(dot, "and %d more<br/>", end - first - MOST_DETAILS);
    text_add(dot, "</td></tr>");
}

// A set of items: its name, its kernel, and its closure on a shaded ground.
static void write_box(Text *dot, const Theme *theme, const GraphNode *node) {
    bool marked = node->style.mark == MARK_LIT || node->style.role == ROLE_ERROR;
    text_format(
        dot,
        "shape=plain, label=<<table border=\"%d\" color=\"%s\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"5\">",
        marked ? 3 : 1, outline_of(theme, node->style, theme->tree_edge));
    text_format(dot, "<tr><td align=\"left\" bgcolor=\"%s\">%s</td></tr>", theme->synthesized,
                dot_line(dot->arena, theme, node->label));
    write_details(dot, theme, node, 0, node->leading, theme->paper);
    write_details(dot, theme, node, node->leading, node->details.count, theme->closure);
    text_add(dot, "</table>>");
}

static void write_circle(Text *dot, const Theme *theme, const GraphNode *node) {
    text_format(
        dot, "shape=%s, style=filled, fillcolor=\"%s\", color=\"%s\", penwidth=%.1f, width=0.5, margin=0.03, label=<%s",
        node->accepting ? "doublecircle" : "circle", node->accepting ? theme->synthesized : theme->paper,
        outline_of(theme, node->style, theme->tree_edge), node->style.mark == MARK_LIT ? 2.5 : 1.1,
        dot_line(dot->arena, theme, node->label));
    if (node->note.count > 0)
        text_format(dot, "<br/><font point-size=\"11\">%s</font>", dot_line(dot->arena, theme, node->note));
    text_add(dot, ">");
}

static void write_edge(Text *dot, const Theme *theme, const GraphEdge *edge) {
    text_format(dot, "  n%d -> n%d [color=\"%s\", penwidth=%.1f", edge->from, edge->to,
                outline_of(theme, edge->style, theme->arrow), edge->style.mark == MARK_LIT ? 2.5 : 1.1);

    if (edge->label.count > 0)
        text_format(dot, ", label=<&#160;%s&#160;>", dot_line(dot->arena, theme, edge->label));
    text_add(dot, !edge->shown ? ", style=invis];\n" : edge->dashed ? ", style=dashed];\n" : "];\n");
}

void dot_write_graph(Text *dot, const Graph *graph, const Theme *theme) {
    text_add(dot, "  graph [rankdir=LR, nodesep=0.25, ranksep=0.35];\n  node [fontsize=13];\n  edge [fontsize=13, "
                  "arrowsize=0.8];\n");
    if (graph->nodes.count > CAREFUL_UP_TO)
        text_add(dot, "  graph [nslimit=1, nslimit1=1, mclimit=0.1, splines=line];\n");
    if (graph->start != NONE)
        text_format(dot, "  start [shape=plain, label=<start&#160;>];\n  start -> n%d [color=\"%s\", weight=10];\n",
                    graph->start, theme->arrow);
    for (int i = 0; i < graph->nodes.count; i++) {
        const GraphNode *node = &graph->nodes.at[i];
        text_format(dot, "  n%d [", i);
        (node->details.count > 0 ? write_box : write_circle)(dot, theme, node);
        text_add(dot, node->shown ? "];\n" : ", style=invis];\n");
    }
    for (int i = 0; i < graph->edges.count; i++)
        write_edge(dot, theme, &graph->edges.at[i]);
}
