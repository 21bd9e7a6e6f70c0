// A regular expression.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    GrammarText text = fuzz_text(arena, "", data, size, "");
    text.is_pattern = true;
    return fuzz_load_and_run(arena, text);
}
