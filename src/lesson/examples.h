// The bundled examples: the files of grammars/, compiled in, in the order of grammars/index.txt.
#ifndef LESSON_EXAMPLES_H
#define LESSON_EXAMPLES_H

#include "lesson/lesson.h"

typedef struct {
    const char *name;
    const char *topic;
    const char *teaches; // one line
    const char *text;
} Example;

extern const Example EXAMPLES[];
extern const int EXAMPLE_COUNT;

// NULL if there is none of that name.
const Example *example_named(const char *name);

// In the form that lesson_open takes.
GrammarText example_text(const Example *example);

#endif
