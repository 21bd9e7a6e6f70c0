// The scanner's automata during a run, with the state that it is in.
#include "scene/automata.h"
#include "scene/panes.h"

static DfaPicture picture_of(const Scene *scene, bool minimal) {
    const Lexicon *lexicon = scene->lesson->lexicon;
    DfaPicture picture = {.dfa = minimal ? lexicon->minimal : lexicon->dfa,
                          .title = minimal ? "Minimal DFA" : "DFA",
                          .as_letters = !minimal,
                          .edge_step = NONE,
                          .from = NONE,
                          .to = NONE};
    if (move_phase(scene->spot.kind) != PHASE_LEX)
        return picture;
    const Move *move = scene_move(scene);
    const char *text = scene->run->input->text, *start = text + move->scan.start, *end = text + move->scan.forward;
    picture.from = move->kind == MOVE_READ ? dfa_run(picture.dfa, start, rune_before(text, end)) : NONE;
    picture.to = minimal ? move->scan.state : dfa_run(picture.dfa, start, end);
    return picture;
}

Part pane_transitions(const Scene *scene) {
    return dfa_table(scene, picture_of(scene, true));
}

Part pane_dfa(const Scene *scene) {
    return drawable(scene, dfa_graph(scene, picture_of(scene, true)));
}

Part figure_dfa(const Scene *scene, bool minimal) {
    return dfa_graph(scene, picture_of(scene, minimal));
}
