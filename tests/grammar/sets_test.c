#include "grammar/show.h"
#include "support/random_grammar.h"

SUITE(sets);

static const char *set_of(const Lesson *lesson, const Bitset *sets, const char *name) {
    return show_terminals(test_arena(), lesson->grammar, sets[symbol_named(lesson->grammar, name)], " ");
}

Test(sets, of_the_textbook_grammar) {
    static const char *const ROWS[][3] = {{"E", "( id", ") $"},
                                          {"E'", "+", ") $"},
                                          {"T", "( id", "+ ) $"},
                                          {"T'", "*", "+ ) $"},
                                          {"F", "( id", "+ * ) $"}};
    Lesson *lesson = load_example("predictive");
    const Sets *sets = lesson->analysis->sets;
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        expect_text(set_of(lesson, sets->first, ROWS[i][0]), ROWS[i][1], ROWS[i][0]);
        expect_text(set_of(lesson, sets->follow, ROWS[i][0]), ROWS[i][2], ROWS[i][0]);
        cr_expect_eq(sets->nullable[symbol_named(lesson->grammar, ROWS[i][0])], ROWS[i][0][1] == '\'');
    }
}

Test(sets, through_cycles) {
    Lesson *lesson = load("S -> P S k | ε\nP -> S S S");
    expect_text(set_of(lesson, lesson->analysis->sets->first, "P"), "k", "FIRST through empty symbols");
    expect_text(set_of(lesson, lesson->analysis->sets->follow, "S"), "k $", "FOLLOW");
    lesson = load("S -> P !\nQ -> - P | ε\nP -> n Q | ε");
    expect_text(set_of(lesson, lesson->analysis->sets->follow, "Q"), "!", "FOLLOW sets that feed each other");
}

Test(sets, a_sample_input_is_a_sentence) {
    for (int seed = 0; seed < 150; seed++) {
        LetterGrammar grammar = random_grammar(&(Random){seed}, true);
        const char *text = grammar_text(&grammar, RULES_NONE, NULL);
        Text letters = text_new(test_arena());
        for (const char *at = lesson_sample_input(load(text)); *at; at++)
            text_add_bytes(&letters, at, *at != ' ');
        Index sentences = sentences_up_to(&grammar, max_int(min_int((int)letters.length, 6), 3));
        cr_expect(letters.length > 6 || index_has_name(&sentences, text_string(&letters)), "%s", text);
        cr_expect(letters.length > 0 || sentences.keys.count == 1, "an empty sample for %s", text);
    }
}
