// Trees and graphs as pictures.
#ifndef EXPORT_FIGURE_H
#define EXPORT_FIGURE_H

#include "base/diagnostics.h"
#include "export/dot.h"
#include "scene/part.h"

// Appends the part, a tree or a graph, in one of the FIGURE_FORMATS. Reports its own failure.
bool figure_write(Text *out, Ink ink, const Part *part, const Theme *theme, Format format, Diagnostics *diagnostics);

// Each writes the statements of its DOT graph.
bool dot_write_tree(Text *dot, Ink ink, const TreePart *tree, const Theme *theme, Diagnostics *diagnostics);
void dot_write_graph(Text *dot, const Graph *graph, const Theme *theme);

#endif
