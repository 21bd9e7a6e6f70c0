// Thompson's construction, and the simulation of its NFA on an input.
#include "grammar/show.h"
#include "lesson/errors.h"
#include "lex/regex_text.h"
#include "scene/automata.h"

// Move n builds piece n - 1.
static bool make_pieces(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    for (int32_t piece = 0; piece < it->lesson->lexicon->nfa.pieces.count; piece++)
        ledger_add(it->ledger, (Fact){.a = piece});
    return true;
}

static const char *why_piece(Arena *arena, const Construction *it, Fact fact) {
    const Lexicon *lexicon = it->lesson->lexicon;
    if (fact.step == NONE)
        return "Thompson's construction builds a small NFA for each part of a pattern, from the inside out, and joins "
               "them with ε-edges.";
    NfaPiece piece = lexicon->nfa.pieces.at[fact.a];
    if (!piece.pattern)
        return "All the tokens: a new start state, 0, leads on ε to the NFA of each.";
    const char *text = regex_text(arena, lexicon, piece.pattern, "");
    switch (piece.pattern->kind) {
    case PATTERN_EMPTY:
    case PATTERN_SET:
        return string_format(arena, "%s: one edge, from state %d to state %d.", text, piece.start, piece.end);
    case PATTERN_SEQUENCE:
        return string_format(
            arena,
            "%s: in a concatenation each part's accepting state is the next one's start, so it runs from %d to %d.",
            text, piece.start, piece.end);
    case PATTERN_CHOICE:
        return string_format(arena,
                             "%s: a new start, %d, leads on ε to each alternative, and each of them to a new end, %d.",
                             text, piece.start, piece.end);
    default:
        return string_format(arena, "%s: a new start, %d, and a new end, %d.%s%s", text, piece.start, piece.end,
                             piece.pattern->kind != PATTERN_OPTION ? " An ε-edge leads back, to repeat it." : "",
                             piece.pattern->kind != PATTERN_PLUS ? " An ε-edge leads round it, to leave it out." : "");
    }
}

// The sets of states that the NFA can be in: first before any character, and then after each.
typedef struct {
    VEC(IntVec) moved, closed;
    IntVec ends; // the offset in the input after each
} Simulation;

static const IntVec *current_states(const Scene *scene) {
    const Simulation *simulation = scene_builds(scene, &BUILD_SIMULATION) ? scene->construction->work : NULL;
    Fact fact = scene->construction ? scene_fact(scene) : (Fact){.step = NONE};
    if (fact.step == NONE)
        return NULL;
    return simulation                            ? &simulation->closed.at[fact.a]
           : scene_builds(scene, &BUILD_SUBSETS) ? &scene->lesson->lexicon->dfa->members.at[fact.b]
                                                 : NULL;
}

Part figure_nfa(const Scene *scene) {
    const Lexicon *lexicon = scene->lesson->lexicon;
    const IntVec *current = current_states(scene);
    bool growing = scene_builds(scene, &BUILD_NFA);
    Ink ink = scene->ink;
    Part part = {.kind = PART_GRAPH,
                 .title = "NFA",
                 .graph = {.start = 0, .focus = current && current->count > 0 ? VEC_LAST(current) : NONE}};
    for (StateId state = 0; state < lexicon->nfa.states.count; state++) {
        int32_t accepts = lexicon->nfa.states.at[state].accepts;
        VEC_PUSH(ink.arena, &part.graph.nodes,
                 (GraphNode){
                     .label = line_of(ink, ROLE_PLAIN, string_format(ink.arena, "%d", state)),
                     .note = accepted_line(scene, ink, accepts),
                     .shown = !growing,
                     .accepting = accepts != NONE,
                     .style = STYLE(ROLE_STATE, current && ints_find(current, state) != NONE ? MARK_LIT : MARK_NONE)});
    }
    for (int i = 0; i < lexicon->nfa.edges.count; i++) {
        NfaEdge edge = lexicon->nfa.edges.at[i];
        const Charset *set = lexicon->nfa.states.at[edge.from].set;
        bool shown = !growing || scene_knows(scene, edge.piece + 1);
        part.graph.nodes.at[edge.from].shown |= shown;
        part.graph.nodes.at[edge.to].shown |= shown;
        VEC_PUSH(
            ink.arena, &part.graph.edges,
            (GraphEdge){.from = edge.from,
                        .to = edge.to,
                        .label = line_of(ink, ROLE_PLAIN, set ? charset_show(ink.arena, set, &lexicon->letters) : "ε"),
                        .shown = shown,
                        .style = growing ? scene_style(scene, ROLE_FRAME, edge.piece + 1) : STYLE(ROLE_FRAME)});
    }
    if (growing && scene->cursor > 0) {
        NfaPiece piece = lexicon->nfa.pieces.at[scene->cursor - 1];
        part.graph.focus = piece.end == NONE ? piece.start : piece.end;
        part.graph.nodes.at[piece.start].style.mark = part.graph.nodes.at[part.graph.focus].style.mark = MARK_LIT;
    }
    return part;
}

Part pane_nfa(const Scene *scene) {
    return drawable(scene, figure_nfa(scene));
}

static void fill_piece(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const Lexicon *lexicon = scene->lesson->lexicon;
    NfaPiece piece = lexicon->nfa.pieces.at[row];
    line_add(ink, &cells[0], scene_style(scene, ROLE_PLAIN, row + 1),
             piece.pattern ? regex_text(ink.arena, lexicon, piece.pattern, "") : "all the tokens");
    line_format(ink, &cells[1], STYLE(ROLE_STATE), "%d", piece.start);
    line_add(ink, &cells[2], STYLE(ROLE_STATE), piece.end == NONE ? "" : string_format(ink.arena, "%d", piece.end));
}

static Part pane_pieces(const Scene *scene) {
    Part part = part_table("Pieces");
    part.table = (Table){.row_count = scene_now(scene),
                         .fill = fill_piece,
                         .context = scene,
                         .focus_first = max_int(scene_now(scene) - 1, 0),
                         .focus_count = 1,
                         .gap = 2};
    table_add_column(scene->ink, &part.table, "Part of the pattern", FIT_CUT_END);
    table_add_column(scene->ink, &part.table, "Start", FIT_FIXED)->to_right = true;
    table_add_column(scene->ink, &part.table, "End", FIT_FIXED)->to_right = true;
    return part;
}

const ConstructionKind BUILD_NFA = {"nfa",
                                    "Thompson's construction",
                                    "Thompson's construction, piece by piece",
                                    "nfa",
                                    NEEDS_GRAMMAR,
                                    make_pieces,
                                    why_piece,
                                    "piece",
                                    {pane_nfa, pane_pieces},
                                    NULL};

enum { SIMULATION_STEP, SIMULATION_END };

static bool simulate(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    const Nfa *nfa = &it->lesson->lexicon->nfa;
    const Source *input = it->run->input;
    Simulation *simulation = NEW(it->arena, Simulation);
    bool *member = NEW_ARRAY(it->arena, bool, nfa->states.count);
    IntVec moved = {0};
    VEC_PUSH(it->arena, &moved, 0);
    for (Offset at = it->lesson->grammar->declared.one_pattern ? 0 : (Offset)strspn(input->text, " \t\n");
         !ledger_is_full(it->ledger);) {
        IntVec closed = {arena_copy(it->arena, moved.at, sizeof(StateId) * moved.count), moved.count, moved.count};
        nfa_close(it->arena, nfa, &closed, member);
        ledger_add(it->ledger, (Fact){.step = SIMULATION_STEP, .a = simulation->ends.count});
        VEC_PUSH(it->arena, &simulation->moved, moved);
        VEC_PUSH(it->arena, &simulation->closed, closed);
        VEC_PUSH(it->arena, &simulation->ends, at);
        if (closed.count == 0 || at == input->length)
            break;
        Rune rune;
        at += rune_decode(input->text + at, &rune);
        moved = nfa_move(it->arena, nfa, &closed, rune);
    }
    ledger_add(it->ledger, (Fact){.step = SIMULATION_END, .a = simulation->ends.count - 1});
    it->work = simulation;
    return true;
}

static const TokenRule *accepted_after(const Construction *it, int step) {
    const Lexicon *lexicon = it->lesson->lexicon;
    int32_t rule = nfa_first_accepted(&lexicon->nfa, &((const Simulation *)it->work)->closed.at[step]);
    return rule == NONE ? NULL : &lexicon->rules.at[rule];
}

static const char *why_simulation_ends(Arena *arena, const Construction *it, int last) {
    const Simulation *simulation = it->work;
    const Grammar *grammar = it->lesson->grammar;
    if (grammar->declared.one_pattern)
        return accepted_after(it, last) ? "Accept: the input is used up, and the set holds the accepting state."
               : simulation->closed.at[last].count == 0
                   ? "Reject: no state is left, so no path spells the input."
                   : "Reject: the input is used up, but the set does not hold the accepting state.";
    while (last > 0 && !accepted_after(it, last))
        last--;
    if (last == 0)
        return "No token: no set after the first held an accepting state.";
    const TokenRule *rule = accepted_after(it, last);
    return string_format(arena, "The first token is %s: the last set with an accepting state came after %s.",
                         rule->terminal == NONE ? "text to skip" : show_in_prose(arena, grammar, rule->terminal),
                         input_in_prose(arena, it->run, simulation->ends.at[0], simulation->ends.at[last]));
}

static const char *why_simulation(Arena *arena, const Construction *it, Fact fact) {
    const Simulation *simulation = it->work;
    if (fact.step == NONE)
        return "An NFA is simulated by keeping the set of all the states that it could be in.";
    if (fact.step == SIMULATION_END)
        return why_simulation_ends(arena, it, fact.a);
    const char *closed = states_text(arena, &simulation->closed.at[fact.a], false);
    if (fact.a == 0)
        return string_format(arena, "Start: ε-closure({0}) = %s, all that can be reached without reading.", closed);
    return string_format(arena, "Read %s: its edges lead to %s, and the ε-closure of that is %s.",
                         input_in_prose(arena, it->run, simulation->ends.at[fact.a - 1], simulation->ends.at[fact.a]),
                         states_text(arena, &simulation->moved.at[fact.a], false), closed);
}

static void fill_simulation(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const Simulation *simulation = scene->construction->work;
    line_add(ink, &cells[0], STYLE(ROLE_TERMINAL),
             row > 0 ? charset_show_rune(ink.arena,
                                         rune_at(scene->construction->run->input->text + simulation->ends.at[row - 1]))
                     : "");
    line_add(ink, &cells[1], STYLE(ROLE_PLAIN), states_text(ink.arena, &simulation->moved.at[row], false));
    line_add(ink, &cells[2], scene_style(scene, ROLE_PLAIN, row + 1),
             states_text(ink.arena, &simulation->closed.at[row], false));
}

static Part pane_simulation(const Scene *scene) {
    int rows = min_int(scene_now(scene), ((const Simulation *)scene->construction->work)->ends.count);
    Part part = part_table("States");
    part.table = (Table){.row_count = rows,
                         .fill = fill_simulation,
                         .context = scene,
                         .focus_first = max_int(rows - 1, 0),
                         .focus_count = 1,
                         .gap = 2};
    table_add_column(scene->ink, &part.table, "Read", FIT_FIXED);
    table_add_column(scene->ink, &part.table, "move", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "ε-closure", FIT_WRAP);
    return part;
}

const ConstructionKind BUILD_SIMULATION = {"simulation",
                                           "Simulating the NFA",
                                           "the NFA's sets of states on the input",
                                           "nfa",
                                           NEEDS_RUN,
                                           simulate,
                                           why_simulation,
                                           "read end",
                                           {pane_nfa, pane_simulation},
                                           NULL};
