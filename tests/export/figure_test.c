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

// The texts of an SVG, in order, each followed by a semicolon.
static const char *labels_of(const char *words) {
    return shell(FORMAT("parsewalk export %s --format svg | grep '^<text' | sed 's/<[^>]*>//g' | tr '\\n' ';'", words))
        .out;
}

Test(figure, attributes_and_around_narrow_a_tree) {
    write_file("g", "S -> A b { A.i = 1; S.v = A.v }\nA -> B { A.v = A.i + B.v }\nB -> a { B.v = 2 }");
    static const char *const CASES[][2] = {
        {"", "S;v = 3;i = 1;A;v = 3;b;B;v = 2;a;"},  {"--attributes none", "S;A;b;B;a;"},
        {"--attributes i", "S;i = 1;A;b;B;a;"},      {"--attributes i,B.v", "S;i = 1;A;b;B;v = 2;a;"},
        {"--attributes none --around 0", "S;A;b;"},  {"--attributes none --around 1", "S;A;b;B;"},
        {"--attributes v --around 3", "B;v = 2;a;"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++)
        expect_text(labels_of(FORMAT("tree g %s", CASES[i][0])), CASES[i][1], CASES[i][0]);
    expect_holds(labels_of("dependencies products"), "T′₁;", "the subscript of an occurrence");
}

Test(figure, around_keeps_a_state_with_its_own_edges) {
    // In the textbook's DFA for (a|b)*abb, D is entered from B on b, and goes to B on a and to E on b.
    expect_text(labels_of("dfa --regex '(a|b)*abb' --around D"), "B;D;E;b;a;b;", "the states and edges");
    // In its LR(0) automaton for expressions, I₁₀ is reached only from I₇, on F.
    expect_holds(labels_of("automaton expressions --around 10 --limit figure-states=2"), ";I₁₀;T → T ∗ F •;F;",
                 "the state");
}

Test(figure, operands_of_a_syntax_tree_stand_in_their_order) {
    const char *leaves = "--format svg | grep -E '>[a-e]<' | sort -t'\"' -k2 -n | sed 's/<[^>]*>//g' | tr -d '\\n'";
    expect_text(shell(FORMAT("parsewalk export ast syntax-tree 'e-(c-a)+(d-b)' %s", leaves)).out, "ecadb",
                "the leaves");
}

Test(figure, long_values_are_wrapped_and_cut) {
    write_file("g", FORMAT("S -> a { S.code = %s gen('stop') }", repeated("gen('go on') ||", 30)));
    expect_text(labels_of("tree g"), FORMAT("S;code =;%s…;a;", repeated("go on;", 11)), "code");
}

Test(figure, themes) {
    const char *tree = "parsewalk export dependencies products --step 17 --format svg";
    expect_holds(shell(FORMAT("%s --theme dark", tree)).out, "height=\"100%\" fill=\"#16191f\"", "the dark paper");
    cr_expect_null(strstr(shell(FORMAT("%s --transparent --theme dark", tree)).out, "100%"));
    expect_text(shell(FORMAT("%s --theme print | grep -o '#......' | grep -v '#\\(..\\)\\1\\1'", tree)).out, "",
                "colours in print");
    write_file("mine", "\xEF\xBB\xBF# Ours\r\narrow: #00aa55\r\nfont DejaVu Sans\t# plain\r\n");
    const char *own = shell(FORMAT("%s --theme mine", tree)).out;
    expect_holds(own, "stroke=\"#00aa55\"", "a theme's own colour");
    expect_holds(own, "'DejaVu Sans',", "its font");
    expect_holds(own, "#e6effc", "what it leaves as it was");
}

Test(figure, tables_for_documents) {
    write_file("g", "S -> a S | b");
    static const char *const CASES[][2] = {
        {"sets g --format csv", ",FIRST,FOLLOW\r\nS,\"{ a, b }\",{ $ }\r\n"},
        {"sets g --format csv --blank", ",FIRST,FOLLOW\r\nS,,\r\n"},
        {"table g --format csv --blank", ",a,b,$\r\nS,,,\r\n"},
        {"table g --format markdown",
         "|    | a       | b     | \\$ |\n|----|---------|-------|----|\n| S  | S → a S | S → b |    |\n"},
        {"derivation g 'a b' --format markdown | cut -d'|' -f3 | tr -s ' ' | tail -n 3", " **S** \n a **S** \n a b \n"},
        {"sets g --fragment | grep -c -e documentclass -e begin.document", "0\n"},
        {"tree g 'a b' --fragment | grep -v ^% | grep -o '[][]\\|{[Sab]}' | tr -d '\\n{}'", "[S[a][S[b]]]"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++)
        expect_text(shell(FORMAT("parsewalk export %s", CASES[i][0])).out, CASES[i][1], CASES[i][0]);
}

Test(figure, what_does_not_suit_is_refused_with_a_cure) {
    write_file("theme", "paper #ffffff\nink black\n");
    static const char *const CASES[][2] = {
        {"automaton expressions -o out.csv", "cannot be written as csv; use latex, dot, svg, png, pdf or html"},
        {"tree products -o out.md", "cannot be written as markdown"},
        {"tree products --frames -o out.txt", "use latex, dot, svg, png, pdf or html"},
        {"tree products --frames --format svg", "add -o FILE.svg"},
        {"tree products --frames --step 3 -o out.pdf", "use --from and --to"},
        {"tree products --from 3 -o out.pdf", "add --frames"},
        {"tree products --frames --from 5 --to 3 -o out.pdf", "--from is after --to"},
        {"tree products --frames --to 99 -o out.pdf", "there is no move 99"},
        {"tree products --frames --limit frames=3 -o out.png", "limit of 3 frames; raise it with --limit frames=N"},
        {"tree products --attributes vall -o out.png", "no attribute vall; did you mean val?"},
        {"tree products --around 99 -o out.png", "there is no node 99"},
        {"automaton expressions --around 12 -o out.png", "numbered from 0 to 11"},
        {"automaton expressions --limit figure-states=5 -o out.png", "--around N"},
        {"sets predictive --around 1", "there is none here"},
        {"tree products --blank", "--blank needs a table"},
        {"table predictive --blank --format json", "JSON always holds the whole view"},
        {"tree products --fragment -o out.png", "--fragment is for LaTeX"},
        {"tree products --theme sepia -o out.png", "use dark, light, print or the path of a theme file"},
        {"tree products --theme theme -o out.png", "line 2 of the theme theme: a colour has six"},
        {"tree products --scale big -o out.png", "from 0.1 to 10"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Result result = shell(FORMAT("parsewalk export %s", CASES[i][0]));
        cr_expect_eq(result.status, 2, "%s", CASES[i][0]);
        expect_holds(result.err, CASES[i][1], CASES[i][0]);
    }
    expect_text(shell("ls").out, "theme\n", "the files");
}
