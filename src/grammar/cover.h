// Short sentences that between them use every production.
#ifndef GRAMMAR_COVER_H
#define GRAMMAR_COVER_H

#include "grammar/derive.h"

// Shortest first. A production is left out if it is in no sentence of a sensible length, or only in ones with Yacc's
// `error`.
SentenceVec cover_productions(Arena *arena, const Grammar *grammar);

#endif
