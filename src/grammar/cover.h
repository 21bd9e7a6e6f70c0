// Short sentences that between them use every production.
#ifndef GRAMMAR_COVER_H
#define GRAMMAR_COVER_H

#include "grammar/derive.h"

// Shortest first. A production is left out if it is in no sentence of a sensible length, or only in ones with Yacc's
// `error`.
SentenceVec cover_productions(Arena *arena, const Grammar *grammar);

// Short sentences of up to `longest` terminals: one for each production, and one for each production that can expand
// each nonterminal of its body. They reach far beyond the lengths that can be listed in full.
SentenceVec cover_pairs(Arena *arena, const Grammar *grammar, int longest, int most_steps);

#endif
