// A Lex file, with a small Yacc grammar.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = fuzz_arena();
    GrammarText lex = fuzz_text(arena, "", data, size, "");
    GrammarText text = fuzz_text(arena, "%token NUM ID\n%%\ne : e '+' NUM | ID '\\n' ;", NULL, 0, "");
    text.lex = &lex;
    return fuzz_load_and_run(arena, text);
}
