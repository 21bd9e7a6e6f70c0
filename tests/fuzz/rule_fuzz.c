// The semantic rules of one production.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    const char *before = "%global g = 1\n%input 2 + x\nS -> E\nE -> E1 + id { ";
    return fuzz_load_and_run(arena, fuzz_text(arena, before, data, size, " }\nE -> num { E.val = num.val }"));
}
