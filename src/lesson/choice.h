// Choosing a parsing method for a grammar.
#ifndef LESSON_CHOICE_H
#define LESSON_CHOICE_H

#include "lesson/lesson.h"

// The table for a method, and why it is the one used.
typedef struct {
    const ParseTable *table; // NULL after an error
    const char *reason;      // for METHOD_AUTO; else NULL
} TableChoice;

// The method that `auto` would take if it had to be an LR one.
Method lesson_first_lr_method(Lesson *lesson);

TableChoice lesson_choose_table(Lesson *lesson, Method method, Diagnostics *diagnostics);

#endif
