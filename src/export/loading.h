// Reading grammars and inputs from files. "-" is standard input.
#ifndef EXPORT_LOADING_H
#define EXPORT_LOADING_H

#include "lesson/lesson.h"

// Each reports its own failure.
bool file_read(const char *path, const Limits *limits, Limit limit, Text *contents, Diagnostics *diagnostics);

// A text file as UTF-8 with plain line ends, or NULL. `encoding` is NULL to detect it.
const Source *file_read_text(Arena *arena, const char *path, const char *encoding, const Limits *limits, Limit limit,
                             Diagnostics *diagnostics);

// A file's bytes, or if there is no such file, those of the bundled example so named.
bool file_read_grammar(Arena *arena, const char *name, const Limits *limits, GrammarText *text,
                       Diagnostics *diagnostics);

#endif
