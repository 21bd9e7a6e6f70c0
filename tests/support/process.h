// Running the real program, or a tool that serves as a reference, in a folder that belongs to the test.
#ifndef TESTS_PROCESS_H
#define TESTS_PROCESS_H

#include "support/support.h"

// Made at the first call, and removed when the test ends.
const char *test_folder(void);

void write_file(const char *name, const char *contents);

// NULL if there is no such file.
const char *read_file(const char *name);

typedef struct {
    int status;
    const char *out, *err;
} Result;

// Runs a shell command in the test's folder. `parsewalk` in it is the program under test.
Result shell(const char *command);

#endif
