// Choosing a parsing method for a grammar.
#ifndef LESSON_CHOICE_H
#define LESSON_CHOICE_H

#include "lesson/lesson.h"

typedef struct {
    Method method;
    bool possible;           // false after an error
    const ParseTable *table; // NULL for a method that searches
    const char *reason;      // why `auto` took it; else NULL
} MethodChoice;

// The method that `auto` would take if it had to be an LR one.
Method lesson_first_lr_method(Lesson *lesson);

MethodChoice lesson_choose_method(Lesson *lesson, Method method, Diagnostics *diagnostics);

// The same, but the method must have a table.
MethodChoice lesson_choose_table(Lesson *lesson, Method method, Diagnostics *diagnostics);

#endif
