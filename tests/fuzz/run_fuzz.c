// A whole run. The file's length chooses the method and the evaluation, and its %input gives the input.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    Lesson *lesson = fuzz_load(arena, fuzz_text(arena, "", data, size, ""));
    fuzz_run(lesson, (Method)(size % METHOD_COUNT), (EvalMode)(size / METHOD_COUNT % EVAL_COUNT));
    lesson_free(lesson);
    arena_free(arena);
    return 0;
}
