// A grammar file, in any encoding.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    lesson_free(fuzz_load(arena, fuzz_text(arena, "", data, size, "")));
    arena_free(arena);
    return 0;
}
