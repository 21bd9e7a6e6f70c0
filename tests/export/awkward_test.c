// Users' text must come through every format as it was typed.
#include "support/process.h"

SUITE(awkward);

static const struct {
    const char *typed, *xml, *dot, *latex, *markdown;
} WORDS[] = {
    {"<b>", "&lt;b&gt;", "&#60;b&#62;", "\\textless{}b\\textgreater{}", "\\<b\\>"},
    {"&amp;", "&amp;amp;", "&#38;amp;", "\\&amp;", "\\&amp;"},
    {"]", "]", "&#93;", "{]}", "\\]"},
    {"\\N", "\\N", "\\\\N", "\\textbackslash{}N", "\\\\N"},
    {"%", "%", "%", "\\%", "%"},
    {"a_b", "a_b", "a_b", "a\\_b", "a\\_b"},
    {"</script>", "&lt;/script&gt;", "&#60;/script&#62;", "\\textless{}/script\\textgreater{}", "\\</script\\>"},
    {"||", "||", "||", "\\textbar{}\\textbar{}", "\\|\\|"},
    {"--", "--", "--", "-\\kern0pt-", "--"},
    {"数据", "数据", "数据", "数据", "数据"},
    {"слово", "слово", "слово", "слово", "слово"},
};

static const char *exported(const char *words) {
    write_file("g", "%title </script><!-- {{picture}}\n"
                    "S -> '<b>' '&amp;' ']' '\\\\N' '%' 'a_b' '</script>' '||' '--' 数据 слово { S.v = '</script>' }");
    Result result = shell(FORMAT("parsewalk export %s", words));
    cr_assert_eq(result.status, 0, "%s: %s", words, result.err);
    return result.out;
}

Test(awkward, in_svg_dot_and_the_page) {
    const char *svg = exported("tree g --format svg"), *dot = exported("tree g --format dot");
    const char *graph = exported("automaton g --format dot"), *page = exported("trace g --format html");
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        expect_holds(svg, FORMAT(">%s<", WORDS[i].xml), "the SVG");
        expect_holds(dot, FORMAT("<b>%s</b>", WORDS[i].dot), "a tree's DOT");
        expect_holds(graph, FORMAT("<b>%s</b>", WORDS[i].dot), "a graph's DOT");
        expect_holds(page, FORMAT(">%s\\u003c", string_is(WORDS[i].typed, "\\N") ? "\\\\N" : WORDS[i].xml), "the page");
    }
    expect_text(exported("trace g --format html | grep -oE '</script|<!--'"), "</script\n</script\n",
                "the page's own tags");
    expect_holds(page, "<title>&lt;/script&gt;&lt;!-- {{picture}}</title>", "the title");
}

Test(awkward, in_pdf) {
    static const char *const VIEWS[] = {"tree g", "automaton g --around 0", "table g --step 1"};
    for (int i = 0; i < COUNT_OF(VIEWS); i++) {
        const char *text = exported(FORMAT("%s -o f.pdf && pdftotext f.pdf -", VIEWS[i]));
        for (int k = 0; k < (i == 1 ? 7 : COUNT_OF(WORDS)); k++) // a long item is wrapped
            expect_holds(text, WORDS[k].typed, VIEWS[i]);
    }
}

Test(awkward, in_latex) {
    static const char *const VIEWS[] = {"tree g", "dependencies g", "table g", "tree g --frames"};
    for (int i = 0; i < COUNT_OF(VIEWS); i++) {
        const char *tex = exported(FORMAT("%s --format latex", VIEWS[i]));
        cr_expect(string_starts(tex, "% Compile with xelatex"), "%s", VIEWS[i]);
        for (int k = 0; k < COUNT_OF(WORDS); k++)
            expect_holds(tex, FORMAT("\\textbf{%s}", WORDS[k].latex), VIEWS[i]);
    }
}

Test(awkward, the_programs_own_signs_need_only_pdflatex) {
    static const char *const VIEWS[] = {"trace products --frames", "derivation expressions",
                                        "sets predictive",         "automaton dangling-else",
                                        "items expressions",       "dependencies declarations"};
    for (int i = 0; i < COUNT_OF(VIEWS); i++) {
        const char *tex = exported(FORMAT("%s --format latex", VIEWS[i]));
        cr_expect(string_starts(tex, "% Compile with pdflatex"), "%s", VIEWS[i]);
    }
}

Test(awkward, in_markdown_and_csv) {
    const char *markdown = exported("table g --format markdown"), *csv = exported("table g --format csv");
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        expect_holds(markdown, FORMAT("| %s ", WORDS[i].markdown), "the Markdown");
        expect_holds(csv, WORDS[i].typed, "the CSV");
    }
    cr_expect(string_starts(csv, "\xEF\xBB\xBF"), "Excel needs a byte-order mark");
}

Test(awkward, a_spreadsheet_is_kept_from_computing_cells) {
    write_file("h", "S -> '+' | '=' | '-E' | '@' | '1/2' | '007' | '\"' | ',' | '12' | a");
    const char *csv = exported("table h --format csv | head -n 1");
    expect_text(csv + (*csv == ',' ? 0 : strlen("\xEF\xBB\xBF")),
                ",\"=\"\"+\"\"\",\"=\"\"=\"\"\",\"=\"\"-E\"\"\",\"=\"\"@\"\"\",\"=\"\"1/"
                "2\"\"\",\"=\"\"007\"\"\",\"\"\"\",\",\","
                "12,a,$\r\n",
                "the headings");
}
