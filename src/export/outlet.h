// Where an export sends its files, and tells how far it has got.
#ifndef EXPORT_OUTLET_H
#define EXPORT_OUTLET_H

#include "base/text.h"

typedef struct {
    // Is given each file, and says whether to go on. `number` counts from 1 for frames that have a file each; it is 0
    // if there is only the one file.
    bool (*deliver)(void *context, int number, int count, const Text *contents);
    // Is told, many times a second, such things as "Drawing frame", 3 of 40. It may be NULL.
    void (*progress)(void *context, const char *doing, int done, int total);
    void *context;
} Outlet;

static inline void outlet_tell(const Outlet *outlet, const char *doing, int done, int total) {
    if (outlet->progress)
        outlet->progress(outlet->context, doing, done, total);
}

#endif
