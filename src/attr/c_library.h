// The little of C that Yacc actions need and the rule language lacks: c_format, bit operations and real functions.
#ifndef ATTR_C_LIBRARY_H
#define ATTR_C_LIBRARY_H

#include "attr/operate.h"

// `name` is one that builtin_named knows as BUILTIN_C. `second` is ignored by the functions of one argument.
Outcome c_library_call(Arena *arena, const char *name, Value first, Value second);

#endif
