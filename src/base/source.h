// A named piece of UTF-8 text, such as a grammar file or an input, and places in it.
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/vec.h"

typedef int32_t Offset; // in bytes from the start of a source

typedef struct {
    const char *name;
    const char *text; // with a NUL after it
    Offset length;
    IntVec line_starts;
} Source;

// Both count from 1; the column counts characters.
typedef struct {
    int line, column;
} Position;

// Copies the bytes, less a byte-order mark, with every line end made a "\n".
const Source *source_new(Arena *arena, const char *name, const char *bytes, size_t length);

int source_line(const Source *source, Offset offset);
Position source_position(const Source *source, Offset offset);

#endif
