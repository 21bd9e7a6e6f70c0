// Pieces of DOT text. Users' text appears only inside HTML-like labels, escaped, and never as the name of a node.
#ifndef EXPORT_DOT_H
#define EXPORT_DOT_H

#include "export/format.h"
#include "export/theme.h"
#include "scene/line.h"

// The first lines of a graph that is to be rendered in that format.
void dot_begin(Text *dot, const Theme *theme, const char *engine, Format format);

const char *dot_escaped(Arena *arena, const char *text);

// The text in the type that a textbook gives its role: nonterminals in italics, terminals in bold.
const char *dot_styled(Arena *arena, const Theme *theme, Role role, const char *text);
const char *dot_line(Arena *arena, const Theme *theme, Line line);

#endif
