// The scanner's automata, as a table and as a graph.
#include "scene/panes.h"

// The scanner's state after the move, and the one before if the move read a character. Each may be NONE.
typedef struct {
    StateId from, to;
} Stride;

static Stride stride_of(const Scene *scene, const Dfa *dfa) {
    if (move_phase(scene->spot.kind) != PHASE_LEX)
        return (Stride){NONE, NONE};
    const Move *move = scene_move(scene);
    const char *text = scene->run->input->text, *start = text + move->scan.start, *end = text + move->scan.forward;
    return (Stride){move->kind == MOVE_READ ? dfa_run(dfa, start, rune_before(text, end)) : NONE,
                    dfa == scene->lesson->lexicon->minimal ? move->scan.state : dfa_run(dfa, start, end)};
}

static Line accepted_line(const Scene *scene, Ink ink, const Dfa *dfa, StateId state) {
    const TokenRule *rule = lexicon_accepted(scene->lesson->lexicon, dfa, state);
    if (!rule)
        return (Line){0};
    return rule->terminal == NONE ? line_of(ink, ROLE_DIM, "(skip)")
                                  : line_of(ink, ROLE_TERMINAL, grammar_label(scene->grammar, rule->terminal));
}

static const char *unbreakable(Arena *arena, const char *label) {
    Text text = text_new(arena);
    for (; *label; label++)
        text_add_bytes(&text, *label == ' ' ? "\u00A0" : label, *label == ' ' ? strlen("\u00A0") : 1);
    return text_string(&text);
}

static void fill_state(const Table *table, Ink ink, int state, Line *cells) {
    const Scene *scene = table->context;
    const Lexicon *lexicon = scene->lesson->lexicon;
    Stride stride = stride_of(scene, lexicon->minimal);
    DfaEdgeVec edges = dfa_edges(ink.arena, lexicon->minimal, state);
    line_format(ink, &cells[0], STYLE(ROLE_STATE, stride.to == state ? MARK_LIT : MARK_NONE), "%s%d",
                stride.to == state ? "▸" : "", state);
    cells[1] = accepted_line(scene, ink, lexicon->minimal, state);
    for (int i = 0; i < edges.count; i++) {
        Mark mark = stride.from == state && stride.to == edges.at[i].to ? MARK_LIT : MARK_NONE;
        line_add(ink, &cells[2], STYLE(ROLE_PLAIN), i > 0 ? "   " : "");
        line_add(ink, &cells[2], STYLE(ROLE_PLAIN, mark),
                 unbreakable(ink.arena, charset_show(ink.arena, &edges.at[i].on, &lexicon->letters)));
        line_format(ink, &cells[2], STYLE(ROLE_STATE, mark), "\u00A0→\u00A0%d", edges.at[i].to);
    }
}

Part pane_transitions(const Scene *scene) {
    const Dfa *dfa = scene->lesson->lexicon->minimal;
    Part part = part_table("Minimal DFA");
    part.table = (Table){.row_count = dfa->state_count,
                         .fill = fill_state,
                         .context = scene,
                         .focus_first = max_int(stride_of(scene, dfa).to, 0),
                         .focus_count = 1,
                         .gap = 2};
    table_add_column(scene->ink, &part.table, "State", FIT_FIXED)->to_right = true;
    table_add_column(scene->ink, &part.table, "Accepts", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "Transitions", FIT_WRAP);
    return part;
}

// The subset construction's states are called A, B, ..., Z, AA, AB, as in the textbook.
static const char *subset_name(Arena *arena, StateId state) {
    enum { LETTERS = 26 };
    return string_format(arena, "%s%c", state >= LETTERS ? subset_name(arena, state / LETTERS - 1) : "",
                         'A' + state % LETTERS);
}

Part figure_dfa(const Scene *scene, bool minimal) {
    const Lexicon *lexicon = scene->lesson->lexicon;
    const Dfa *dfa = minimal ? lexicon->minimal : lexicon->dfa;
    Ink ink = scene->ink;
    Stride stride = stride_of(scene, dfa);
    Part part = {
        .kind = PART_GRAPH, .title = minimal ? "Minimal DFA" : "DFA", .graph = {.start = 0, .focus = stride.to}};
    for (StateId state = 0; state < dfa->state_count; state++) {
        GraphNode node = {.label =
                              line_of(ink, ROLE_PLAIN,
                                      minimal ? string_format(ink.arena, "%d", state) : subset_name(ink.arena, state)),
                          .shown = true,
                          .accepting = dfa->accepts.at[state] != NONE,
                          .style.mark = stride.to == state ? MARK_LIT : MARK_NONE};
        if (!scene->grammar->declared.one_pattern)
            node.note = accepted_line(scene, ink, dfa, state);
        VEC_PUSH(ink.arena, &part.graph.nodes, node);
        DfaEdgeVec edges = dfa_edges(ink.arena, dfa, state);
        for (int i = 0; i < edges.count; i++)
            VEC_PUSH(ink.arena, &part.graph.edges,
                     (GraphEdge){
                         .from = state,
                         .to = edges.at[i].to,
                         .label = line_of(ink, ROLE_PLAIN, charset_show(ink.arena, &edges.at[i].on, &lexicon->letters)),
                         .shown = true,
                         .style.mark = stride.from == state && stride.to == edges.at[i].to ? MARK_LIT : MARK_NONE});
    }
    return part;
}
