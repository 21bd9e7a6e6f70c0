// The subset construction, minimisation, and the packing of the result.
#include "lex/packed.h"
#include "lex/refine.h"
#include "scene/automata.h"

static bool make_subsets(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    dfa_enter_edges(it->arena, it->lesson->lexicon->dfa, 0, it->ledger);
    return true;
}

static const char *why_subset(Arena *arena, const Construction *it, Fact fact) {
    const Lexicon *lexicon = it->lesson->lexicon;
    const Dfa *dfa = lexicon->dfa;
    if (fact.step == NONE)
        return "The subset construction makes one DFA state for each set of NFA states that some input leads to.";
    const char *closure = states_text(arena, &dfa->members.at[fact.b], false),
               *outcome = dfa_edge_outcome(arena, it, dfa, fact);
    if (fact.a == NONE)
        return string_format(arena, "The start state: ε-closure({0}) = %s. %s", closure, outcome);
    IntVec moved =
        nfa_move(arena, &lexicon->nfa, &dfa->members.at[fact.a], dfa->alphabet->classes.at[fact.c].at[0].first);
    return string_format(arena, "From %s on %s: move gives %s, whose ε-closure is %s. %s", state_letters(arena, fact.a),
                         dfa_edge_label(arena, lexicon, dfa, fact.a, fact.b), states_text(arena, &moved, false),
                         closure, outcome);
}

static DfaPicture subsets_picture(const Scene *scene) {
    return (DfaPicture){scene->lesson->lexicon->dfa,
                        "DFA",
                        true,
                        "NFA states",
                        false,
                        scene_builds(scene, &BUILD_SUBSETS) ? 0 : NONE,
                        NONE,
                        NONE};
}

Part figure_subsets(const Scene *scene) {
    return dfa_graph(scene, subsets_picture(scene));
}

static Part pane_subsets(const Scene *scene) {
    return dfa_table(scene, subsets_picture(scene));
}

const ConstructionKind BUILD_SUBSETS = {"dfa",
                                        "The subset construction",
                                        "the subset construction, with ε-closure and move",
                                        "dfa",
                                        NEEDS_GRAMMAR,
                                        make_subsets,
                                        why_subset,
                                        "transition",
                                        {pane_subsets, pane_nfa},
                                        NULL};

static bool make_minimal(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    StateGroups groups = refine_step_by_step(it->arena, it->lesson->lexicon, it->lesson->lexicon->dfa, it->ledger);
    it->work = arena_copy(it->arena, &groups, sizeof groups);
    return true;
}

static const char *goes_to(Arena *arena, const Dfa *dfa, StateId state, ClassId class) {
    StateId next = dfa_next(dfa, state, class);
    return string_format(arena, "%s goes %s%s", state_letters(arena, state), next == NONE ? "nowhere" : "to ",
                         next == NONE ? "" : state_letters(arena, next));
}

static const char *groups_text(Arena *arena, const StateGroups *groups, int first, int count) {
    enum { MOST_LISTED = 6 };
    StringVec texts = {0};
    for (int i = 0; i < count; i++)
        VEC_PUSH(arena, &texts, states_text(arena, &groups->at[first + i].states, true));
    Text text = text_new(arena);
    text_add_list(&text, &texts, "and", MOST_LISTED);
    return text_string(&text);
}

static const char *why_split(Arena *arena, const Construction *it, Fact fact) {
    const Lexicon *lexicon = it->lesson->lexicon;
    const StateGroups *groups = it->work;
    if (fact.step == NONE)
        return "Minimising merges the states that no input can tell apart. They start in few groups, which are split "
               "as long as need be.";
    if (fact.step == REFINE_START)
        return string_format(
            arena,
            "The first partition: %s, since the empty string tells apart states that differ in what they accept.",
            groups_text(arena, groups, 0, fact.d));
    if (fact.step == REFINE_STABLE && fact.b == lexicon->dfa->state_count)
        return "No group can be split: every state stands alone, so the DFA was minimal already.";
    if (fact.step == REFINE_STABLE)
        return string_format(arena,
                             "No group can be split: so each becomes one state, and the minimal DFA has %d, not %d.",
                             fact.b, lexicon->dfa->state_count);
    StateId a = groups->at[fact.c].states.at[0], b = groups->at[fact.c + 1].states.at[0];
    return string_format(
        arena, "Split %s into %s: on %s, %s but %s, so not into one group. The string '%s' tells them apart.",
        states_text(arena, &groups->at[fact.a].states, true), groups_text(arena, groups, fact.c, fact.d),
        charset_show(arena, &lexicon->dfa->alphabet->classes.at[fact.b], &lexicon->letters),
        goes_to(arena, lexicon->dfa, a, fact.b), goes_to(arena, lexicon->dfa, b, fact.b),
        refine_witness(arena, lexicon, lexicon->dfa, a, b));
}

static void fill_partition(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const StateGroups *groups = scene->construction->work;
    line_format(ink, &cells[0], STYLE(ROLE_DIM), "Π%s", string_subscript(ink.arena, row));
    int states = scene->lesson->lexicon->dfa->state_count;
    int32_t *led_by = ints_filled(ink.arena, states, NONE);
    for (int i = 0; i < groups->count && groups->at[i].made <= row + 1; i++)
        if (groups->at[i].split > row + 1)
            led_by[groups->at[i].states.at[0]] = i;
    for (StateId state = 0; state < states; state++) {
        int i = led_by[state];
        if (i == NONE)
            continue;
        Style style = scene_style(scene, ROLE_PLAIN, groups->at[i].made);
        style.mark = groups->at[i].split == scene->cursor && row + 2 == scene->cursor ? MARK_CAUSE : style.mark;
        line_space(ink, &cells[1]);
        line_add(ink, &cells[1], style, states_text(ink.arena, &groups->at[i].states, true));
    }
}

// A table that gains a row at every move but the last, which sums up.
static Part row_for_each_move(const Scene *scene, const char *title, void (*fill)(const Table *, Ink, int, Line *)) {
    int rows = min_int(scene_now(scene), scene_last_move(scene) - 1);
    Part part = part_table(title);
    part.table = (Table){.row_count = rows,
                         .fill = fill,
                         .context = scene,
                         .focus_first = max_int(rows - 1, 0),
                         .focus_count = 1,
                         .gap = 2};
    return part;
}

static Part pane_partitions(const Scene *scene) {
    Part part = row_for_each_move(scene, "Groups", fill_partition);
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "", FIT_WRAP);
    return part;
}

static DfaPicture minimal_picture(const Scene *scene) {
    return (DfaPicture){scene->lesson->lexicon->minimal, "Minimal DFA", false, "Group", true, NONE, NONE, NONE};
}

// Until the last move there is only the DFA that is being minimised.
Part figure_minimal(const Scene *scene) {
    bool finished = !scene_builds(scene, &BUILD_MINIMAL) || scene_now(scene) == scene_last_move(scene);
    return finished ? dfa_graph(scene, minimal_picture(scene)) : figure_subsets(scene);
}

static Part pane_before_or_after(const Scene *scene) {
    DfaPicture before = subsets_picture(scene);
    before.members = NULL;
    return dfa_table(scene, scene_now(scene) == scene_last_move(scene) ? minimal_picture(scene) : before);
}

static Part pane_minimal(const Scene *scene) {
    return drawable(scene, figure_minimal(scene));
}

const ConstructionKind BUILD_MINIMAL = {
    "minimal", "Minimising the DFA", "minimising the DFA by splitting groups",
    "minimal", NEEDS_GRAMMAR,        make_minimal,
    why_split, "group split merge",  {pane_before_or_after, pane_minimal, pane_partitions},
    NULL};

enum { PACK_STATE, PACK_DONE };

static bool make_packed(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    PackedDfa packed = dfa_pack(it->arena, it->lesson->lexicon->minimal);
    for (StateId state = 0; state < packed.base.count; state++)
        ledger_add(it->ledger, (Fact){.step = PACK_STATE, .a = state});
    ledger_add(it->ledger, (Fact){.step = PACK_DONE});
    it->work = arena_copy(it->arena, &packed, sizeof packed);
    return true;
}

static const char *why_packed(Arena *arena, const Construction *it, Fact fact) {
    const PackedDfa *packed = it->work;
    const Dfa *dfa = it->lesson->lexicon->minimal;
    if (fact.step == NONE)
        return "From state s on class c, go to next[base[s] + c] if check there is s; otherwise do as default[s] does.";
    if (fact.step == PACK_DONE)
        return string_format(
            arena, "Done: the four arrays hold %d entries, against %d states by %d classes = %d in the full table.",
            2 * (packed->base.count + packed->next.count), dfa->state_count, dfa->alphabet->classes.count,
            dfa->next.count);
    int own = 0;
    for (int i = 0; i < packed->check.count; i++)
        own += packed->check.at[i] == fact.a;
    StateId fallback = packed->fallback.at[fact.a];
    const char *likeness = fallback == NONE ? "no earlier state is like it, so it has no default"
                                            : string_format(arena, "it is most like state %d, its default", fallback);
    return string_format(
        arena, "State %d: %s. That leaves %s of its own%s.", fact.a, likeness, string_count(arena, own, "transition"),
        own > 0 ? string_format(arena, ", for which base %d is the first with room", packed->base.at[fact.a]) : "");
}

static const char *number_or_dash(Ink ink, int32_t number) {
    return number == NONE ? "-" : string_format(ink.arena, "%d", number);
}

static void fill_base(const Table *table, Ink ink, int state, Line *cells) {
    const Scene *scene = table->context;
    const PackedDfa *packed = scene->construction->work;
    line_add(ink, &cells[0], scene_style(scene, ROLE_STATE, state + 1), number_or_dash(ink, state));
    line_add(ink, &cells[1], STYLE(ROLE_PLAIN), number_or_dash(ink, packed->base.at[state]));
    line_add(ink, &cells[2], STYLE(ROLE_PLAIN), number_or_dash(ink, packed->fallback.at[state]));
}

static Part pane_bases(const Scene *scene) {
    Part part = row_for_each_move(scene, "base and default", fill_base);
    for (int i = 0; i < 3; i++)
        table_add_column(scene->ink, &part.table, (const char *[]){"State", "base", "default"}[i], FIT_FIXED)
            ->to_right = true;
    return part;
}

static void fill_next(const Table *table, Ink ink, int at, Line *cells) {
    const Scene *scene = table->context;
    const PackedDfa *packed = scene->construction->work;
    const Lexicon *lexicon = scene->lesson->lexicon;
    StateId owner = packed->check.at[at];
    line_add(ink, &cells[0], STYLE(ROLE_DIM), number_or_dash(ink, at));
    if (owner == NONE || !scene_knows(scene, owner + 1))
        return;
    ClassId class = at - packed->base.at[owner];
    line_add(ink, &cells[1], scene_style(scene, ROLE_PLAIN, owner + 1), number_or_dash(ink, packed->next.at[at]));
    line_add(ink, &cells[2], scene_style(scene, ROLE_STATE, owner + 1), number_or_dash(ink, owner));
    line_format(ink, &cells[3], STYLE(ROLE_DIM), "%d: %s", class,
                charset_show(ink.arena, &lexicon->minimal->alphabet->classes.at[class], &lexicon->letters));
}

static Part pane_next(const Scene *scene) {
    const PackedDfa *packed = scene->construction->work;
    Part part = part_table("next and check");
    part.table = (Table){.row_count = packed->next.count,
                         .fill = fill_next,
                         .context = scene,
                         .focus_first = max_int(ints_find(&packed->check, scene->cursor - 1), 0),
                         .focus_count = 1,
                         .gap = 2};
    for (int i = 0; i < 3; i++)
        table_add_column(scene->ink, &part.table, (const char *[]){"Entry", "next", "check"}[i], FIT_FIXED)->to_right =
            true;
    table_add_column(scene->ink, &part.table, "For the class", FIT_CUT_END);
    return part;
}

const ConstructionKind BUILD_PACKED_DFA = {"compressed-dfa",
                                           "Compressing the DFA",
                                           "the DFA's table as base, default, next and check",
                                           "compressed-dfa",
                                           NEEDS_GRAMMAR,
                                           make_packed,
                                           why_packed,
                                           "pack total",
                                           {pane_next, NULL, pane_bases},
                                           NULL};
