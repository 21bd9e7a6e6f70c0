// A transformation, with the grammar before and after each of its steps.
#include "rewrite/rewrite.h"
#include "scene/construction.h"

static bool make_rewriting(Construction *it, Diagnostics *diagnostics) {
    const Rewriting *rewriting = rewrite_grammar(it->arena, it->lesson->grammar, transformation_named(it->name), true,
                                                 &it->lesson->limits, diagnostics);
    for (int step = 1; rewriting && step < rewriting->steps.count; step++)
        ledger_add(it->ledger, (Fact){.a = step});
    it->work = rewriting;
    return rewriting != NULL;
}

static const char *why_step(Arena *arena, const Construction *it, Fact fact) {
    (void)arena;
    return ((const Rewriting *)it->work)->steps.at[fact.a].why;
}

// The lines of one step, with those marked that the other step does not have.
static Part listing(const Scene *scene, const char *title, int step, int other, Mark mark) {
    const Rewriting *rewriting = scene->construction->work;
    const StringVec *lines = &rewriting->steps.at[step].lines;
    Index kept = {0};
    for (int i = 0; i < rewriting->steps.at[other].lines.count; i++)
        index_add_name(scene->ink.arena, &kept, rewriting->steps.at[other].lines.at[i]);
    Part part = part_text(scene->ink, title);
    for (int i = 0; i < lines->count; i++) {
        bool changed = !index_has_name(&kept, lines->at[i]) && scene->cursor != NONE;
        line_add(scene->ink, table_add_row(scene->ink, &part.table), STYLE(ROLE_PLAIN, changed ? mark : MARK_NONE),
                 lines->at[i]);
        part.table.focus_first = changed && part.table.focus_count == 0 ? i : part.table.focus_first;
        part.table.focus_count = changed ? i + 1 - part.table.focus_first : part.table.focus_count;
    }
    return part;
}

static int step_before(const Scene *scene) {
    return max_int(scene->cursor - 1, 0);
}

static Part pane_before(const Scene *scene) {
    return listing(scene, "Before", step_before(scene), scene_now(scene), MARK_CAUSE);
}

static Part pane_after(const Scene *scene) {
    return listing(scene, "After", scene_now(scene), step_before(scene), MARK_LIT);
}

const ConstructionKind BUILD_REWRITING = {
    .name = "rewriting",
    .title = "Rewriting the grammar",
    .summary = "",
    .view = "rewriting",
    .needs = NEEDS_GRAMMAR,
    .make = make_rewriting,
    .why = why_step,
    .steps = "rewrite",
    .panes = {pane_before, pane_after},
};
