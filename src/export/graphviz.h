// The one door to Graphviz. It works in a child process, since it may print, exit or crash, and cannot be interrupted.
#ifndef EXPORT_GRAPHVIZ_H
#define EXPORT_GRAPHVIZ_H

#include "base/diagnostics.h"

// Lays the DOT text out with that engine, and appends the picture to `out`. Reports its own failure.
bool graphviz_render(const char *dot, const char *engine, const char *format, Text *out, Diagnostics *diagnostics);

#endif
