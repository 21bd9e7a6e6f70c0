// A Yacc file.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    return fuzz_load_and_run(arena, fuzz_text(arena, "", data, size, "\n%%\n"));
}
