// LALR lookaheads by merging LR(1) states, and by propagation.
#include "grammar/show.h"
#include "parse/lalr_steps.h"
#include "scene/construction.h"
#include "scene/labels.h"
#include "scene/panes.h"

typedef struct {
    const Automaton *lr0, *lr1;
    Kernels kernels;
} Lookaheads;

static Lookaheads *begin(Construction *it, Diagnostics *diagnostics) {
    it->table = lesson_choose_table(it->lesson, METHOD_LALR, diagnostics).table;
    Lookaheads *work = it->table ? NEW(it->arena, Lookaheads) : NULL;
    if (work)
        work->lr0 = it->table->automaton;
    it->work = work;
    return work;
}

static bool make_merged(Construction *it, Diagnostics *diagnostics) {
    Lookaheads *work = begin(it, diagnostics);
    const ParseTable *canonical = work ? lesson_choose_table(it->lesson, METHOD_LR1, diagnostics).table : NULL;
    if (!canonical)
        return false;
    work->lr1 = canonical->automaton;
    work->kernels = lalr_by_merging(it->arena, work->lr0, work->lr1, it->ledger);
    return true;
}

static bool has_conflict_in(const ParseTable *table, StateId state) {
    return VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, state) >
           VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, state - 1);
}

static const char *why_merged(Arena *arena, const Construction *it, Fact fact) {
    const Lookaheads *work = it->work;
    if (fact.step == NONE)
        return string_format(arena,
                             "A state's core is its items without their lookaheads. Merging those of the %d LR(1) "
                             "states that have one core leaves %d.",
                             work->lr1->states.count, work->lr0->states.count);
    if (fact.a == fact.c)
        return string_format(arena, "LR(1) state %d: no earlier state has its core, so it becomes LALR state %d.",
                             fact.a, fact.b);
    bool new_conflict =
        has_conflict_in(it->table, fact.b) && analysis_table(it->lesson->analysis, METHOD_LR1)->conflicts.count == 0;
    return string_format(
        arena,
        "Merge LR(1) state %d into LALR state %d: it has the same core as state %d, so their lookaheads are pooled.%s",
        fact.a, fact.b, fact.c,
        new_conflict ? " Merged, two of this state's reductions share a lookahead: a conflict that LR(1) did not have."
                     : "");
}

static Line kernel_item(const Scene *scene, Ink ink, int32_t number) {
    const Lookaheads *work = scene->construction->work;
    const Item *item = &work->lr0->items->all.at[work->kernels.items.at[number]];
    return item_line(ink, scene->grammar, item->production, item->dot);
}

static void fill_merged(const Table *table, Ink ink, int number, Line *cells) {
    const Scene *scene = table->context;
    const Lookaheads *work = scene->construction->work;
    StateId core = work->kernels.states.at[number];
    bool first_row = work->kernels.first.at[core] == number;
    Bitset known = bitset_new(ink.arena, scene->grammar->terminal_count);
    for (StateId state = 0; state < work->lr1->states.count && scene_knows(scene, state + 1); state++) {
        const ItemSet *kernel = &work->lr1->states.at[state].kernel;
        if (scene->construction->ledger->facts.at[state + 1].b != core)
            continue;
        int at = ints_find(&kernel->items, work->kernels.items.at[number]);
        BITSET_EACH (terminal, at == NONE ? known : kernel->lookaheads[at]) {
            if (bitset_add(known, terminal)) {
                line_add(ink, &cells[3], STYLE(ROLE_DIM), cells[3].count > 0 ? "/" : "");
                line_add(ink, &cells[3], scene_style(scene, ROLE_STATE, state + 1),
                         grammar_label(scene->grammar, terminal));
            }
        }
        line_space(ink, &cells[1]);
        line_add(ink, &cells[1], scene_style(scene, ROLE_STATE, state + 1),
                 first_row ? string_format(ink.arena, "%d", state) : "");
    }
    line_add(ink, &cells[0], STYLE(ROLE_STATE), first_row ? string_format(ink.arena, "%d", core) : "");
    cells[2] = kernel_item(scene, ink, number);
}

static Part kernel_table(const Scene *scene, const char *title, FillRow *fill, int focus) {
    Part part =
        part_listing(title, ((const Lookaheads *)scene->construction->work)->kernels.items.count, fill, scene, focus);
    table_add_column(scene->ink, &part.table, "State", FIT_FIXED)->to_right = true;
    return part;
}

static Part pane_merged(const Scene *scene) {
    Part part = kernel_table(scene, "LALR states", fill_merged,
                             ((const Lookaheads *)scene->construction->work)->kernels.first.at[scene_fact(scene).b]);
    table_add_column(scene->ink, &part.table, "From LR(1)", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "Kernel", FIT_CUT_END);
    table_add_column(scene->ink, &part.table, "Lookaheads", FIT_WRAP);
    return part;
}

static Part pane_canonical(const Scene *scene) {
    Scene canonical = *scene;
    canonical.table = analysis_table(scene->lesson->analysis, METHOD_LR1);
    Part part = pane_state_items(&canonical, scene_fact(scene).a);
    part.title = "LR(1) items";
    return part;
}

const ConstructionKind BUILD_MERGING = {
    .name = "merging",
    .title = "LALR by merging",
    .summary = "LALR by merging the LR(1) states with one core",
    .view = "merging",
    .needs = NEEDS_GRAMMAR,
    .make = make_merged,
    .why = why_merged,
    .steps = "lookahead link stable merge",
    .panes = {pane_merged, NULL, pane_canonical},
};

static bool make_propagated(Construction *it, Diagnostics *diagnostics) {
    Lookaheads *work = begin(it, diagnostics);
    if (work)
        work->kernels = lalr_by_propagation(it->arena, work->lr0, it->ledger);
    return work != NULL;
}

static const char *kernel_in_prose(Arena *arena, const Lookaheads *work, int32_t number) {
    const Item *item = &work->lr0->items->all.at[work->kernels.items.at[number]];
    return string_format(arena, "%s in state %d", show_item(arena, work->lr0->grammar, item->production, item->dot),
                         work->kernels.states.at[number]);
}

static const char *why_propagated(Arena *arena, const Construction *it, Fact fact) {
    const Lookaheads *work = it->work;
    if (fact.step == NONE)
        return "Each kernel item is closed with a dummy lookahead, #. Where # arrives, lookaheads will propagate; any "
               "other that arrives is spontaneous.";
    if (fact.step == LALR_STABLE)
        return string_format(arena, "The lookaheads are complete: pass %d added nothing.", fact.a);
    const char *item = kernel_in_prose(arena, work, fact.a);
    if (fact.step == LALR_LINK)
        return string_format(arena, "Lookaheads propagate to %s: # arrives there from %s.",
                             kernel_in_prose(arena, work, fact.b), item);
    const char *terminal = show_in_prose(arena, it->lesson->grammar, fact.b);
    if (fact.c == NONE)
        return string_format(arena, "%s gets $: the input ends after the start symbol.", item);
    return fact.d == 0 ? string_format(arena, "%s gets %s: it arises spontaneously in the closure of %s.", item,
                                       terminal, kernel_in_prose(arena, work, fact.c))
                       : string_format(arena, "%s gets %s: in pass %d it propagates from %s.", item, terminal, fact.d,
                                       kernel_in_prose(arena, work, fact.c));
}

// The column of a pass shows all that the item has by its end, as the textbook's does.
static void fill_passes(const Table *table, Ink ink, int number, Line *cells) {
    const Scene *scene = table->context;
    const Kernels *kernels = &((const Lookaheads *)scene->construction->work)->kernels;
    const Ledger *ledger = scene->construction->ledger;
    Fact fact = scene_fact(scene), now = ledger->facts.at[scene_now(scene)];
    line_add(ink, &cells[0], STYLE(ROLE_STATE),
             kernels->first.at[kernels->states.at[number]] == number
                 ? string_format(ink.arena, "%d", kernels->states.at[number])
                 : "");
    cells[1] = kernel_item(scene, ink, number);
    line_mark(cells[1],
              (fact.step == LALR_LINK && fact.a == number) || (fact.step == LALR_LOOKAHEAD && fact.c == number)
                  ? MARK_CAUSE
              : fact.step == LALR_LINK && fact.b == number ? MARK_LIT
                                                           : MARK_NONE);
    for (int32_t to = 0; to < kernels->items.count; to++) {
        if (scene_knows(scene, scene_when(scene, LALR_LINK, number, to))) {
            line_space(ink, &cells[2]);
            line_format(ink, &cells[2], scene_style(scene, ROLE_PLAIN, scene_when(scene, LALR_LINK, number, to)), "%d",
                        kernels->states.at[to]);
        }
    }
    int last_pass = now.step == LALR_STABLE ? kernels->passes - 1 : now.step == LALR_LOOKAHEAD ? now.d : 0;
    BITSET_EACH (terminal, kernels->lookaheads[number]) {
        MoveId made = scene_when(scene, LALR_LOOKAHEAD, number, terminal);
        for (int pass = ledger->facts.at[made].d; scene_knows(scene, made) && pass <= last_pass; pass++) {
            line_add(ink, &cells[3 + pass], STYLE(ROLE_DIM), cells[3 + pass].count > 0 ? "/" : "");
            line_add(ink, &cells[3 + pass],
                     scene_style(scene, pass == ledger->facts.at[made].d ? ROLE_STATE : ROLE_DIM, made),
                     grammar_label(scene->grammar, terminal));
        }
    }
}

static Part pane_passes(const Scene *scene) {
    Fact fact = scene_fact(scene);
    Part part = kernel_table(scene, "Lookaheads", fill_passes,
                             fact.step == LALR_LINK        ? fact.b
                             : fact.step == LALR_LOOKAHEAD ? fact.a
                                                           : 0);
    table_add_column(scene->ink, &part.table, "Kernel item", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "To states", FIT_WRAP);
    for (int pass = 0; pass < ((const Lookaheads *)scene->construction->work)->kernels.passes; pass++)
        table_add_column(scene->ink, &part.table, pass == 0 ? "Init" : string_format(scene->ink.arena, "Pass %d", pass),
                         FIT_FIXED)
            ->group = pass == 0 ? "" : NULL;
    return part;
}

const ConstructionKind BUILD_PROPAGATION = {
    .name = "propagation",
    .title = "LALR by propagation",
    .summary = "LALR by spontaneous and propagated lookaheads",
    .view = "propagation",
    .needs = NEEDS_GRAMMAR,
    .make = make_propagated,
    .why = why_propagated,
    .steps = "lookahead link stable",
    .panes = {pane_passes},
};
