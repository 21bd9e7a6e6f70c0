#include "export/figure.h"

#include "export/graphviz.h"

// A tree is placed here, and Graphviz only paints it: under `dot`, attributes drift away from their symbols.
bool figure_write(Text *out, Ink ink, const Part *part, const Theme *theme, Format format, Diagnostics *diagnostics) {
    const char *engine = part->kind == PART_TREE ? "nop2" : "dot";
    Text dot = text_new(ink.arena);
    dot_begin(&dot, theme, engine, format);
    if (part->kind == PART_GRAPH)
        dot_write_graph(&dot, &part->graph, theme);
    else if (!dot_write_tree(&dot, ink, &part->tree, theme, diagnostics))
        return false;
    text_add(&dot, "}\n");
    if (format != FORMAT_DOT)
        return graphviz_render(dot.at, engine, format_name(format), out, diagnostics);
    text_add(out, dot.at);
    return true;
}
