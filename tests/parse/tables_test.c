#include "grammar/show.h"
#include "support/process.h"
#include "support/random_grammar.h"

#include <stdlib.h>

SUITE(tables);

static const char *row_of(const ParseTable *table, int32_t row) {
    Text text = text_new(test_arena());
    EntryVec entries = {0};
    for (SymbolId column = 0; column < table_end_column(table); column++) {
        table_cell(test_arena(), table, row, column, &entries);
        for (int i = 0; i < entries.count; i++)
            if (entry_stands(entries.at[i]))
                text_format(&text, "%s%s:%s", text.length > 0 ? " " : "", grammar_label(table->grammar, column),
                            entry_show(test_arena(), entries.at[i]));
    }
    return text_string(&text);
}

static void expect_table(Lesson *lesson, Method method, const char *const *rows, int count) {
    const ParseTable *table = analysis_table(lesson->analysis, method);
    cr_assert_eq(table_end_row(table) - table_first_row(table), count);
    for (int i = 0; i < count; i++)
        expect_text(row_of(table, table_first_row(table) + i), rows[i], FORMAT("%s, row %d", method_title(method), i));
}

Test(tables, are_the_textbook_ones) {
    static const char *const LL[] = {"(:1 id:1", "+:2 ):3 $:3", "(:4 id:4", "+:6 *:5 ):6 $:6", "(:7 id:8"};
    static const char *const SLR[] = {"(:s4 id:s5 E:1 T:2 F:3",
                                      "+:s6 $:acc",
                                      "+:r2 *:s7 ):r2 $:r2",
                                      "+:r4 *:r4 ):r4 $:r4",
                                      "(:s4 id:s5 E:8 T:2 F:3",
                                      "+:r6 *:r6 ):r6 $:r6",
                                      "(:s4 id:s5 T:9 F:3",
                                      "(:s4 id:s5 F:10",
                                      "+:s6 ):s11",
                                      "+:r1 *:s7 ):r1 $:r1",
                                      "+:r3 *:r3 ):r3 $:r3",
                                      "+:r5 *:r5 ):r5 $:r5"};
    static const char *const LR1[] = {"c:s3 d:s4 S:1 C:2", "$:acc", "c:s6 d:s7 C:5", "c:s3 d:s4 C:8",
                                      "c:r3 d:r3",         "$:r1",  "c:s6 d:s7 C:9", "$:r3",
                                      "c:r2 d:r2",         "$:r2"};
    static const char *const LALR[] = {"c:s3 d:s4 S:1 C:2", "$:acc", "c:s3 d:s4 C:5", "c:s3 d:s4 C:6",
                                       "c:r3 d:r3 $:r3",    "$:r1",  "c:r2 d:r2 $:r2"};
    expect_table(load_example("predictive"), METHOD_LL1, LL, COUNT_OF(LL));
    expect_table(load_example("expressions"), METHOD_SLR, SLR, COUNT_OF(SLR));
    expect_table(load("S -> C C\nC -> c C | d"), METHOD_LR1, LR1, COUNT_OF(LR1));
    expect_table(load("S -> C C\nC -> c C | d"), METHOD_LALR, LALR, COUNT_OF(LALR));
}

Test(tables, an_entry_that_loses_stays_with_its_verdict) {
    Lesson *lesson = load("%nonassoc <\n%left +\n%right ^\nE -> E < E | E + E | E ^ E | id");
    const ParseTable *table = analysis_table(lesson->analysis, METHOD_LALR);
    static const struct {
        const char *seen, *next;
        Verdict shift, reduce;
    } CASES[] = {{"+", "+", VERDICT_ASSOCIATIVITY, VERDICT_CHOSEN},
                 {"^", "^", VERDICT_CHOSEN, VERDICT_ASSOCIATIVITY},
                 {"+", "^", VERDICT_CHOSEN, VERDICT_LOWER_PRECEDENCE},
                 {"+", "<", VERDICT_LOWER_PRECEDENCE, VERDICT_CHOSEN},
                 {"<", "<", VERDICT_NONASSOCIATIVE, VERDICT_NONASSOCIATIVE}};
    cr_expect_eq(table->conflicts.count, 0);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        StateId state = automaton_goto(table->automaton, 1, symbol_named(lesson->grammar, CASES[i].seen));
        EntryVec entries = {0};
        table_cell(test_arena(), table, automaton_goto(table->automaton, state, lesson->grammar->start),
                   symbol_named(lesson->grammar, CASES[i].next), &entries);
        cr_assert_eq(entries.count, 2);
        cr_expect(entries.at[0].verdict == CASES[i].shift && entries.at[1].verdict == CASES[i].reduce, "E %s E · %s",
                  CASES[i].seen, CASES[i].next);
    }
}

static const char *yacc_text(const LetterGrammar *grammar, const char *declarations) {
    Text text = text_new(test_arena());
    text_format(&text, "%%token a b c\n%s%%%%\n", declarations);
    for (int i = 0; i < grammar->count; i++) {
        text_format(&text, "%c :", grammar->at[i].head);
        for (const char *at = grammar->at[i].body; *at; at++)
            text_format(&text, " %c", *at);
        text_add(&text, " ;\n");
    }
    return text.at;
}

// Bison has one more state, after the end marker.
static const char *bison_counts(const char *type) {
    Result result = shell(FORMAT("LC_ALL=C bison -Wnone -Dlr.type=%s -Dlr.keep-unreachable-state -v -o g.c g.y && awk '"
                                 "/^State [0-9]+$/ { n++ } /^State .* conflicts:/ { for (i = 1; i < NF; i++) {"
                                 " if ($(i+1) ~ /^shift/) s += $i; if ($(i+1) ~ /^reduce/) r += $i } }"
                                 " END { printf \"%%d states, %%d s/r, %%d r/r\", n - 1, s, r }' g.output",
                                 type));
    cr_assert_eq(result.status, 0, "%s", result.err);
    return result.out;
}

Test(tables, states_and_conflicts_agree_with_bison) {
    for (int seed = 0; seed < 40; seed++) {
        LetterGrammar grammar = random_grammar(&(Random){seed}, true);
        const char *declarations =
            (const char *[]){"", "%left a\n%right b\n", "", "%nonassoc c\n%left a b\n"}[seed % 4];
        const char *text = FORMAT("%s%s", declarations, grammar_text(&grammar, RULES_NONE, NULL));
        Lesson *lesson = load(text);
        write_file("g.y", yacc_text(&grammar, declarations));
        for (Method method = METHOD_LALR; method <= METHOD_LR1; method++) {
            const ParseTable *table = analysis_table(lesson->analysis, method);
            expect_text(FORMAT("%d states, %d s/r, %d r/r", table->automaton->states.count, table->shift_reduce,
                               table->reduce_reduce),
                        bison_counts(method == METHOD_LALR ? "lalr" : "canonical-lr"), text);
        }
    }
}

// The LR(0) state that the same symbols lead to.
static StateId core_of(const Automaton *lr1, const Automaton *lr0, StateId state) {
    return state == 0
               ? 0
               : automaton_goto(lr0, core_of(lr1, lr0, lr1->states.at[state].parent), lr1->states.at[state].symbol);
}

Test(tables, lalr_lookaheads_are_those_of_merged_lr1_states) {
    for (int seed = 0; seed < 400; seed++) {
        LetterGrammar grammar = random_grammar(&(Random){seed}, true);
        const char *text = grammar_text(&grammar, RULES_NONE, NULL);
        Lesson *lesson = load(text);
        const ParseTable *lalr = analysis_table(lesson->analysis, METHOD_LALR),
                         *lr1 = analysis_table(lesson->analysis, METHOD_LR1);
        int items = lalr->automaton->items->all.count, terminals = lesson->grammar->terminal_count;
        Bitset *merged = bitset_array(lesson->arena, lalr->automaton->states.count * items, terminals);
        Closer closer = closer_new(lesson->arena, lalr->automaton->items);
        for (StateId state = 0; state < lr1->automaton->states.count; state++) {
            ItemSet set = analysis_items(lesson->analysis, lr1, state, &closer);
            for (int i = 0; i < set.items.count; i++)
                bitset_union(merged[core_of(lr1->automaton, lalr->automaton, state) * items + set.items.at[i]],
                             set.lookaheads[i]);
        }
        for (StateId state = 0; state < lalr->automaton->states.count; state++) {
            ItemSet set = analysis_items(lesson->analysis, lalr, state, &closer);
            for (int i = 0; i < set.items.count; i++) {
                const Item *item = &lalr->automaton->items->all.at[set.items.at[i]];
                Bitset fast = item->next == NONE
                                  ? lalr->lookaheads[automaton_find_reduction(lalr->automaton, state, item->production)]
                                  : set.lookaheads[i];
                expect_text(
                    show_terminals(lesson->arena, lesson->grammar, fast, " "),
                    show_terminals(lesson->arena, lesson->grammar, merged[state * items + set.items.at[i]], " "), text);
            }
        }
        forget_lessons();
    }
}
