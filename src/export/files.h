// Reading and writing whole files. "-" is standard input or output.
#ifndef EXPORT_FILES_H
#define EXPORT_FILES_H

#include "base/diagnostics.h"
#include "lesson/lesson.h"

// Each reports its own failure.
bool file_read(const char *path, const Limits *limits, Limit limit, Text *contents, Diagnostics *diagnostics);

// The file is replaced only once all of the new contents are safely written.
bool file_write(const char *path, const Text *contents, Diagnostics *diagnostics);

// A file's text, or if there is no such file, that of the bundled example so named.
bool file_read_grammar(Arena *arena, const char *name, const Limits *limits, GrammarText *text,
                       Diagnostics *diagnostics);

bool file_exists(const char *path);

// Writes everything, going on after interruptions.
bool write_fully(int descriptor, const char *bytes, size_t length);

// Reads to the end, or until there are more than `most` bytes.
bool read_fully(int descriptor, Text *contents, size_t most);

#endif
