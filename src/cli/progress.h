// A line on the terminal that tells how long work is going. Work that ends within half a second shows none.
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>

typedef struct {
    double next_due; // in seconds
    bool on_terminal, shown;
} Progress;

Progress progress_start(void);
bool progress_is_due(const Progress *progress);
void progress_show(Progress *progress, const char *text);
void progress_clear(Progress *progress);

#endif
