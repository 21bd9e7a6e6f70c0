#include "grammar/show.h"
#include "support/random_grammar.h"

SUITE(parsers);

Test(parsers, make_the_textbook_moves) {
    expect_text(applied_of(run_with(load_example("expressions"), METHOD_SLR, EVAL_AUTO, "id * id + id")),
                "6 4 6 3 2 6 4 1", "reductions");
    expect_text(applied_of(run_with(load_example("predictive"), METHOD_LL1, EVAL_AUTO, "id + id * id")),
                "1 4 8 6 2 4 8 5 8 6 3", "a leftmost derivation");
}

Test(parsers, auto_takes_the_first_method_without_a_conflict) {
    static const struct {
        const char *example;
        Method method;
    } CASES[] = {
        {"predictive", METHOD_LL1}, {"calculator", METHOD_SLR}, {"assignments", METHOD_LALR}, {"lr1-only", METHOD_LR1}};
    for (int i = 0; i < COUNT_OF(CASES); i++)
        cr_expect_eq(run_with(load_example(CASES[i].example), METHOD_AUTO, EVAL_AUTO, "")->method, CASES[i].method,
                     "%s", CASES[i].example);
}

Test(parsers, a_conflict_gives_the_else_to_the_nearest_if) {
    const Run *run = run_with(load("S -> i S e S | i S | a"), METHOD_SLR, EVAL_AUTO, "iiaea");
    expect_text(tree_of(run), "S(i S(i S(a) e S(a)))", "bottom up");
    expect_holds(said(&run->diagnostics), "warning: the SLR(1) table has 1 conflict", "the warning");
    expect_text(tree_of(run_with(load("S -> i S R | a\nR -> ε | e S"), METHOD_LL1, EVAL_AUTO, "iiaea")),
                "S(i S(i S(a) R(e S(a))) R())", "top down");
}

Test(parsers, say_exactly_what_could_have_come) {
    static const char *const CASES[][2] = {{"id + * id", "( id"}, {"id id", "+ * $"}, {"( id", "+ * )"}, {"", "( id"}};
    for (Method method = METHOD_LL1; method <= METHOD_LR1; method++) {
        for (int i = 0; method != METHOD_LR0 && i < COUNT_OF(CASES); i++) {
            const Run *run = run_with(load_example("predictive"), method, EVAL_AUTO, CASES[i][0]);
            cr_assert_eq(run->errors.count, 1);
            expect_text(show_terminals(test_arena(), run->grammar, *run->errors.at[0].expected, " "), CASES[i][1],
                        FORMAT("%s on %s", method_title(method), CASES[i][0]));
        }
    }
}

Test(parsers, a_run_that_would_loop_is_refused) {
    const Run *growing = run_with(load("S -> A S b | B a\nA -> ε\nB -> ε"), METHOD_SLR, EVAL_AUTO, "a");
    const Run *circling = run_with(load("%start S\nB -> A\nS -> A\nA -> B | a"), METHOD_SLR, EVAL_AUTO, "a");
    const Run *hidden = run_with(load("S -> A S b | c\nA -> ε"), METHOD_LL1, EVAL_AUTO, "c");
    cr_expect(growing->status == RUN_REFUSED && circling->status == RUN_REFUSED && hidden->status == RUN_REFUSED);
    cr_expect_lt(timeline_last(growing->timeline), 10);
    expect_holds(said(&circling->diagnostics), "would loop", "a cycle");
    expect_holds(said(&hidden->diagnostics), "left-recursion", "behind an empty symbol");
}

Test(parsers, depth_is_no_limit) {
    const char *input = FORMAT("%sx%s", repeated("(", 50000), repeated(")", 50000));
    Lesson *lesson = load("S -> ( S1 ) { S.n = S1.n + 1 } | x { S.n = 0 }");
    expect_text(attributes_of(run_with(lesson, METHOD_LL1, EVAL_PARSE, input)), "n=50000", "top down");
    expect_text(attributes_of(run_with(lesson, METHOD_SLR, EVAL_TREE, input)), "n=50000", "bottom up");
}

// Gives how many methods had no conflict.
static int compare_methods(const LetterGrammar *grammar, const StringVec *strings) {
    const char *text = grammar_text(grammar, RULES_NONE, NULL);
    Lesson *lesson = load(text);
    Index sentences = sentences_up_to(grammar, 4);
    const char **trees = NEW_ARRAY(lesson->arena, const char *, strings->count);
    int compared = 0;
    for (Method method = METHOD_LL1; method <= METHOD_LR1; method++) {
        bool sound = analysis_table(lesson->analysis, method)->conflicts.count == 0;
        if (method == METHOD_LL1 && analysis_left_recursion(lesson->analysis) != NONE)
            continue;
        compared += sound;
        // A table with conflicts may miss sentences, but it must end, and accept nothing else.
        for (int i = 0; i < (sound ? strings->count : 13); i++) {
            const Run *run = run_with(lesson, method, EVAL_AUTO, strings->at[i]);
            if (run_accepted(run) != index_has_name(&sentences, strings->at[i]) && (sound || run_accepted(run)))
                cr_assert_fail("%s on '%s' with\n%s", method_title(method), strings->at[i], text);
            if (sound && run_accepted(run)) {
                trees[i] = trees[i] ? trees[i] : tree_of(run);
                expect_text(tree_of(run), trees[i], text);
            }
        }
    }
    forget_lessons();
    return compared;
}

Test(parsers, methods_without_conflicts_accept_the_language_and_build_one_tree) {
    StringVec strings = all_strings(4);
    int agreeing = 0;
    for (int seed = 0; seed < 150; seed++) {
        LetterGrammar grammar =
            seed % 3 == 0 ? random_predictive_grammar(&(Random){seed}) : random_grammar(&(Random){seed}, seed % 3 == 1);
        agreeing += compare_methods(&grammar, &strings) > 1;
    }
    cr_expect_gt(agreeing, 50, "too few grammars were compared");
}
