#include "support/process.h"

SUITE(figure);

Test(figure, each_format_is_what_it_says) {
    static const char *const CASES[][2] = {{"dependencies products -o f.png", "\x89PNG"},
                                           {"tree calculator -o f.pdf", "%PDF"},
                                           {"automaton expressions -o f.svg", "<?xml"},
                                           {"dfa tokens -o f.dot", "digraph"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Result result = shell(FORMAT("parsewalk export %s", CASES[i][0]));
        cr_assert_eq(result.status, 0, "%s", result.err);
        cr_expect(string_starts(read_file(strrchr(CASES[i][0], ' ') + 1), CASES[i][1]), "%s", CASES[i][0]);
    }
}

Test(figure, a_step_shows_only_what_is_known_in_a_picture_of_the_same_size) {
    const char *size = "| grep -o '<svg width=[^ ]* height=[^ ]*'";
    const char *early = "parsewalk export dependencies products 3*5 --format svg --step 7",
               *late = "parsewalk export dependencies products 3*5 --format svg";
    expect_holds(shell(late).out, "15<", "the finished figure");
    expect_holds(shell(early).out, "?<", "what is not yet known");
    cr_expect_null(strstr(shell(early).out, "15<"));
    expect_text(shell(FORMAT("%s %s", early, size)).out, shell(FORMAT("%s %s", late, size)).out, "the size");
}

Test(figure, awkward_names_stay_text) {
    write_file("g", "S -> '<b>' '&amp;' ']' '\\\\N' '\"' 数 { S.v = '</font>' }");
    Result result = shell("parsewalk export tree g --format svg");
    cr_assert_eq(result.status, 0, "%s", result.err);
    static const char *const TEXTS[] = {">&lt;b&gt;<", ">&amp;amp;<", ">]<",           ">\\N<",
                                        ">&quot;<",    ">数<",        "&lt;/font&gt;<"};
    for (int i = 0; i < COUNT_OF(TEXTS); i++)
        expect_holds(result.out, TEXTS[i], "the SVG");
}
