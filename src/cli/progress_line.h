// A line on the terminal that tells how long work is going. It first shows after half a second, and never if standard
// error is not a terminal. Ctrl-C cancels, as for any command: nothing has been written by then.
#ifndef CLI_PROGRESS_LINE_H
#define CLI_PROGRESS_LINE_H

#include "base/progress.h"

typedef struct {
    ProgressWatcher watcher;
    const Arena *arena;
    int64_t due; // in milliseconds
    bool shown;
} ProgressLine;

// Makes it the watcher of all work in the arena's family.
void progress_line_start(ProgressLine *line, const Arena *arena);

// To be called before anything else is written to the terminal.
void progress_line_clear(ProgressLine *line);

#endif
