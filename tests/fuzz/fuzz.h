// What the libFuzzer targets share. scripts/fuzz builds and runs them.
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include "lesson/run.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// An arena for one input, which the target frees.
Arena *fuzz_arena(void);

// The text that has the fuzzer's bytes between `before` and `after`.
GrammarText fuzz_text(Arena *arena, const char *before, const uint8_t *data, size_t size, const char *after);

// Loads it under low limits, and words all that it says. Stops the program if a failure gives no error, or if a
// control character would reach the terminal.
Lesson *fuzz_load(Arena *arena, GrammarText text);

// Runs a grammar that loaded on its sample input, to the end.
void fuzz_run(Lesson *lesson, Method method, EvalMode eval);

// Loads the text, runs its sample, and frees the arena.
int fuzz_load_and_run(Arena *arena, GrammarText text);

#endif
