// Ropes: strings that are joined without being copied, so that code built from n pieces costs n, not n².
#ifndef ATTR_ROPE_H
#define ATTR_ROPE_H

#include "base/text.h"

typedef struct Rope Rope;
struct Rope {
    const char *bytes; // of a leaf, with no NUL after them; else NULL
    const Rope *left, *right;
    const Rope *opening; // a start of it that is long enough for any preview, and has few levels
    int64_t length;      // in bytes
    int64_t characters;
};

// Pieces that are needed all the time.
extern const Rope ROPE_EMPTY, ROPE_BLANK, ROPE_COMMA, ROPE_LINE_END, ROPE_COLON, ROPE_OPENING, ROPE_CLOSING;

// The bytes are not copied.
const Rope *rope_of_bytes(Arena *arena, const char *bytes, size_t length);
const Rope *rope_of(Arena *arena, const char *string);
const Rope *rope_join(Arena *arena, const Rope *left, const Rope *right);

void rope_write(Text *text, const Rope *rope);
const char *rope_string(Arena *arena, const Rope *rope);

// At least the first ROPE_PREVIEW bytes, at a cost that does not depend on the rope's length.
const char *rope_preview(Arena *arena, const Rope *rope);

// No more of that than is needed to overfill so many columns.
const char *rope_start(Arena *arena, const Rope *rope, int columns);

enum { ROPE_PREVIEW = 1024 };

#endif
