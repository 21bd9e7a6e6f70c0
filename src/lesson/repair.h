// Second opinions on a rejected input, from Earley's parser, which needs no table.
#ifndef LESSON_REPAIR_H
#define LESSON_REPAIR_H

#include "lesson/run.h"

// For a run that has ended with a syntax error. Says that the grammar does derive the input, if it does; or how
// inserting, deleting or replacing one token mends it. Gives NULL if neither is found within the limit on steps.
const char *repair_advice(const Run *run, Offset *place);

#endif
