// The one door to Graphviz. It works in a child process, since it may print, exit or crash, and cannot be interrupted.
#ifndef EXPORT_GRAPHVIZ_H
#define EXPORT_GRAPHVIZ_H

#include "base/diagnostics.h"
#include "base/progress.h"

// Lays the DOT text out with that engine, and appends the places to `plain`, in Graphviz's format of that name. While
// it waits it reports `news` as its progress. Reports its own failure.
bool graphviz_lay_out(const char *dot, const char *engine, Progress news, Text *plain, Diagnostics *diagnostics);

// Pictures that are rendered one after another by the same child.
typedef struct {
    int count;
    const char *engine, *format;
    // The format "pdf" makes one file, with pages of this size on which the graphs are `zoom` times too large.
    double width, height, zoom;
    // Is called in the child, and gives a picture's DOT text. Only a page of a PDF may have several texts: its layers,
    // from the back to the front. A layer that the page before had too is neither rendered nor stored again.
    StringVec (*make)(void *context, Arena *arena, int index);
    // Is given each picture, and says whether to go on. The pictures of a PDF are empty, but for the last.
    bool (*take)(void *context, int index, const Text *picture);
    void (*wait)(void *context, int index); // is called at least once for each picture, and often for a slow one
    void *context;
} GraphvizBatch;

// Reports its own failure, but not that of `take`.
bool graphviz_render_batch(const GraphvizBatch *batch, Diagnostics *diagnostics);

#endif
