// Patterns written out again, to show how they were read.
#ifndef LEX_REGEX_TEXT_H
#define LEX_REGEX_TEXT_H

#include "lex/lexicon.h"

// Concatenation is written as `joint`. A long pattern is cut short.
const char *regex_text(Arena *arena, const Lexicon *lexicon, const Pattern *pattern, const char *joint);

#endif
