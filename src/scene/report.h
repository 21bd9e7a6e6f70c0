// What the check and run commands tell people.
#ifndef SCENE_REPORT_H
#define SCENE_REPORT_H

#include "scene/scene.h"

// How the grammar was read, its sets, its class and its conflicts: under every method, or under the one named.
PartVec report_grammar(const Scene *scene, Method only);

// Whether the report has a row for the method's table.
bool report_covers(const Lesson *lesson, Method only, Method method);

// "SLR(1) · S-attributed · rules run during the parse".
const char *report_setting(Arena *arena, const Run *run);

#endif
