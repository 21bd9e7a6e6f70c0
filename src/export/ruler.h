// Measures text in a theme's font. It asks Graphviz for the widths of characters, a batch at a time, and keeps them.
#ifndef EXPORT_RULER_H
#define EXPORT_RULER_H

#include "base/index.h"
#include "export/label.h"

typedef struct {
    double of[FACE_COUNT]; // in ems
} Advance;

// Make one with only the first three fields.
typedef struct {
    Arena *arena;
    const Theme *theme;
    Diagnostics *diagnostics;
    Index runes;
    VEC(Advance) advances;
    bool failed; // and has been reported; the widths are then only guesses
} Ruler;

// In points, for type of that size.
double ruler_width(Ruler *ruler, Label label, double points);
double ruler_widest(Ruler *ruler, LabelVec labels, double points);

#endif
