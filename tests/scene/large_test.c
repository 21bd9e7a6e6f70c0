#include "scene/draw.h"
#include "scene/panes.h"
#include "scene/tree_picture.h"
#include "support/random_grammar.h"

SUITE(large);

static const Scene *scene_of(const Run *run, MoveId cursor, SceneMemory *memory) {
    return scene_of_run((Ink){test_arena(), false}, run, cursor, &(SceneOptions){0}, memory);
}

static void expect_leaves_in_order(const Scene *scene) {
    IntVec leaves = tree_leaves(scene);
    for (int i = 1; i < leaves.count; i++)
        cr_assert_lt(tree_node(scene->run->tree, leaves.at[i - 1])->token,
                     tree_node(scene->run->tree, leaves.at[i])->token);
}

Test(large, an_excerpt_is_small_and_holds_the_node_at_work_and_its_children) {
    static const char *const CASES[][3] = {{"calculator", "(2+3)*4-", "1"}, {"predictive", "(a+b)*c+", "d"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const Run *run = run_with(load_example(CASES[i][0]), METHOD_AUTO, EVAL_AUTO,
                                  FORMAT("%s%s", repeated(CASES[i][1], 600), CASES[i][2]));
        SceneMemory *memory = scene_memory_new(test_arena());
        for (int k = 0; k < run->parser->applied.count; k += 97) {
            Applied applied = run->parser->applied.at[k];
            const Scene *scene = scene_of(run, applied.made, memory);
            Part part = pane_tree(scene);
            const ShapeNode *focus = &part.tree.shape->nodes.at[part.tree.focus];
            expect_text(part.title, "Tree, nearby", CASES[i][0]);
            cr_assert_lt(part.tree.shape->nodes.count, run->tree->nodes.count / 4);
            cr_assert_eq(focus->key.id, applied.node);
            cr_assert_eq(focus->child_count, max_int(production_width(tree_production(run->tree, applied.node)), 1));
            expect_leaves_in_order(scene);
        }
        cr_expect_eq(tree_leaves(scene_of(run, NONE, memory)).count, 8 * 600 + 1, "a figure has the whole tree");
        scene_memory_free(memory);
    }
}

Test(large, a_long_activity_sequence_follows_the_work) {
    const Run *run = run_auto("S -> a @x @y @z S | b", FORMAT("%s b", repeated("a ", 400)));
    SceneMemory *memory = scene_memory_new(test_arena());
    MoveId last_match = timeline_seek(run->timeline, timeline_last(run->timeline), -1, PHASE_PARSE);
    Part part = pane_activity(scene_of(run, last_match, memory));
    expect_holds(line_string(test_arena(), table_row(&part.table, (Ink){test_arena(), false}, 0)[1]), "@z b",
                 "its end");
    scene_memory_free(memory);
}

static const char *without_blanks(const char *string) {
    Text text = text_new(test_arena());
    for (; *string; string++)
        text_add_bytes(&text, string, *string != ' ');
    return text_string(&text);
}

Test(large, wrapping_loses_nothing_but_blanks_and_keeps_to_the_width) {
    static const char *const PIECES[] = {
        "a", "word", " ", " ", "  ", "表达式", "e\u0301", " → ", "averyveryverylongword"};
    Ink ink = {test_arena(), false};
    for (int seed = 0; seed < 300; seed++) {
        Random random = {seed};
        Line line = {0};
        for (int i = random_below(&random, 30); i > 0; i--)
            line_add(ink, &line, STYLE(ROLE_PLAIN), PIECES[random_below(&random, COUNT_OF(PIECES))]);
        int width = 4 + random_below(&random, 30);
        LineVec lines = line_wrap(ink, line, width, random_below(&random, 3));
        Text joined = text_new(test_arena());
        for (int i = 0; i < lines.count; i++) {
            cr_assert_leq(line_width(lines.at[i]), width);
            text_add(&joined, line_string(test_arena(), lines.at[i]));
        }
        expect_text(without_blanks(text_string(&joined)), without_blanks(line_string(test_arena(), line)), "wrapped");
    }
}
