// Results as JSON, for scripts. docs/commands.md lists the keys, which may be added to but never changed.
#ifndef EXPORT_JSON_H
#define EXPORT_JSON_H

#include "scene/construction.h"

// For a grammar that could not be read, only its diagnostics.
void json_write_check(Text *out, Lesson *lesson, Method only);

void json_write_sets(Text *out, const Lesson *lesson);
void json_write_table(Text *out, const ParseTable *table);
void json_write_conflicts(Text *out, Lesson *lesson, const ParseTable *table);
void json_write_syntax(Text *out, const Run *run, MoveId cursor);
void json_write_construction(Text *out, const Construction *construction);
void json_write_run(Text *out, const Run *run, bool with_moves);

#endif
