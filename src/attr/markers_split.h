// For markers.c: moves the rules inside one production's body into markers.
#ifndef ATTR_MARKERS_SPLIT_H
#define ATTR_MARKERS_SPLIT_H

#include "grammar/grammar.h"

// While the new grammar is made, markers are numbered after all the old symbols. They are put in their place at the
// end.
typedef struct {
    Arena *arena;
    const Grammar *old;
    VEC(Symbol) markers;
    VEC(Production) marker_productions;
} Conversion;

// The production with markers in its body; those are added to the conversion.
Production markers_split(Conversion *conversion, const Production *old);

#endif
