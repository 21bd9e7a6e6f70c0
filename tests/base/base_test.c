#include "base/relation.h"
#include "support/random_grammar.h"

SUITE(base);

Test(base, text_is_measured_in_columns) {
    cr_expect_eq(string_width("表达式"), 6);
    cr_expect_eq(string_width("список"), 6);
    cr_expect_eq(string_width("e\u0301"), 1);
    expect_text(string_shortened(test_arena(), "表达式", 5), "表达…", "a wide character is not split");
    expect_text(string_shortened(test_arena(), "abcde", 5), "abcde", "what fits is kept");
}

Test(base, control_characters_are_spelt_out) {
    expect_text(string_visible(test_arena(), "a\033[2J\n\xC2\x9B\u202E"), "a\\x1B[2J\\n\\x9B\\u202E", "controls");
}

Test(base, nearest_names) {
    StringVec names = {(const char *[]){"expr", "term", "factor"}, 3, 3};
    expect_text(string_nearest("exrp", &names), "expr", "a swap");
    expect_text(string_nearest("Factr", &names), "factor", "a loss");
    cr_expect_null(string_nearest("while", &names));
}

Test(base, a_caret_stands_under_its_place) {
    const char *text = "\xEF\xBB\xBF"
                       "one\r\n项\t?";
    const Source *source = source_new(test_arena(), "f", text, strlen(text));
    Diagnostics diagnostics = {.arena = test_arena()};
    report(&diagnostics, SEVERITY_ERROR, (Location){source, source->length - 1}, "what?");
    expect_text(said(&diagnostics), "f:2:3: error: what?\n  项 ?\n     ^\n", "after a wide character and a tab");
}

Test(base, propagation_equals_repeating_until_nothing_changes) {
    enum { COUNT = 12 };
    for (int seed = 0; seed < 200; seed++) {
        Random random = {seed};
        Relation relation = relation_new(test_arena(), COUNT);
        Bitset *fast = bitset_array(test_arena(), COUNT, 100), *slow = bitset_array(test_arena(), COUNT, 100);
        for (int x = 0; x < COUNT; x++) {
            bitset_add(fast[x], x * 8);
            bitset_add(slow[x], x * 8);
            relation_add(&relation, random_below(&random, COUNT), random_below(&random, COUNT));
        }
        relation_propagate(&relation, fast);
        for (int i = 0; i < COUNT * COUNT; i++)
            for (int k = 0; k < relation.related[i % COUNT].count; k++)
                bitset_union(slow[i % COUNT], slow[relation.related[i % COUNT].at[k]]);
        cr_expect_arr_eq(fast[0].words, slow[0].words, bitset_bytes(fast[0]) * COUNT, "seed %d", seed);
    }
}
