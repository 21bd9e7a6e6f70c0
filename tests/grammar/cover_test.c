#include "grammar/cover.h"
#include "lesson/examples.h"
#include "support/support.h"

SUITE(cover);

static const char *cover_of(const char *grammar) {
    Lesson *lesson = load(grammar);
    SentenceVec cover = cover_productions(test_arena(), lesson->grammar);
    Text text = text_new(test_arena());
    for (int i = 0; i < cover.count; i++)
        text_format(&text, "<%s>", lexicon_spell(test_arena(), lesson->lexicon, &cover.at[i]));
    return text_string(&text);
}

Test(cover, has_no_sentence_that_a_longer_one_makes_needless) {
    expect_text(cover_of("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"), "<id + id><id * id><( id )>", "sums");
    expect_text(cover_of("S -> a S b | ε\n"), "<a b>", "the empty production is used on the way");
    expect_text(cover_of("S -> a | B\nB -> b B\n"), "<a>", "B derives no sentence");
}

// Without conflicts a sentence has one tree, so the parser finds the very productions that made it.
Test(cover, parsing_the_sentences_applies_every_production) {
    int checked = 0;
    for (int i = 0; i < EXAMPLE_COUNT; i++) {
        Lesson *lesson = load_example(EXAMPLES[i].name);
        const Grammar *grammar = lesson->grammar;
        const ParseTable *table = analysis_table(lesson->analysis, METHOD_LR1);
        if (table->conflicts.count + table->settled > 0 || string_is(EXAMPLES[i].name, "lookahead"))
            continue; // there a token is one only in its context
        bool *used = NEW_ARRAY(test_arena(), bool, grammar->production_count);
        SentenceVec cover = cover_productions(test_arena(), grammar);
        for (int k = 0; k < cover.count; k++) {
            const char *input = lexicon_spell(test_arena(), lesson->lexicon, &cover.at[k]);
            Run *run = run_with(lesson, METHOD_LR1, EVAL_TREE, input);
            cr_expect(run_accepted(run), "%s rejects %s", EXAMPLES[i].name, input);
            for (int step = 0; step < run->parser->applied.count; step++)
                used[tree_node(run->tree, run->parser->applied.at[step].node)->production] = true;
        }
        for (ProductionId id = 1; id < grammar->production_count; id++)
            cr_expect(used[id], "%s: production %d is not used", EXAMPLES[i].name, id);
        checked++;
    }
    cr_expect_gt(checked, 20);
}
