#include "scene/why.h"

#include "grammar/set_steps.h"
#include "grammar/show.h"
#include "lesson/errors.h"
#include "scene/construction.h"

static const char *why_start(Arena *arena, const Run *run) {
    const char *symbol = grammar_label(run->grammar, run->grammar->start);
    const char *start = method_is_lr(run->method)          ? "The stack holds only state 0."
                        : run->method == METHOD_PRECEDENCE ? "The stack holds only the end marker."
                        : run->method == METHOD_EARLEY
                            ? string_format(arena, "Set 0 begins with %s.", show_item(arena, run->grammar, 0, 0))
                        : run->method == METHOD_DESCENT
                            ? string_format(arena, "The parser is about to call %s.", symbol)
                            : string_format(arena, "The stack holds the start symbol, %s.", symbol);
    return run->method_reason ? string_format(arena, "%s The method: %s.", start, run->method_reason) : start;
}

const char *why_move(Arena *arena, const Run *run, MoveId move) {
    switch (move_phase(timeline_move(run->timeline, move)->kind)) {
    case PHASE_LEX: return why_scan(arena, run, move);
    case PHASE_PARSE: return why_parse(arena, run, move);
    case PHASE_EVAL: return why_rule(arena, run, move);
    default: return why_start(arena, run);
    }
}

// What a reason says before its colon, without the capital.
static const char *headline(Arena *arena, const char *reason) {
    const char *colon = strstr(reason, ": ");
    char *words = arena_string(arena, reason, colon ? (size_t)(colon - reason) : strlen(reason));
    words[0] = (char)(words[0] | ' ');
    return words;
}

const char *what_move(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    const char *text = run->input->text;
    switch (move->kind) {
    case MOVE_READ:
        return string_format(arena, "read %s, go to DFA state %d",
                             input_in_prose(arena, run, (Offset)(rune_before(text, text + move->scan.forward) - text),
                                            move->scan.forward),
                             move->scan.state);
    case MOVE_BACK_UP:
        return string_format(arena, "back up to %s", input_in_prose(arena, run, move->scan.start, move->scan.forward));
    case MOVE_SKIP:
        return string_format(arena, "skip %s", input_in_prose(arena, run, move->scan.start, move->scan.forward));
    case MOVE_TOKEN: return string_format(arena, "token: %s", token_in_prose(arena, run, run_lookahead(run, id)));
    case MOVE_EXPAND:
        return string_format(arena, "%s %s", run->method == METHOD_DESCENT ? "call" : "expand",
                             show_production(arena, run->grammar, move_production(run, id)));
    case MOVE_MATCH:
        return string_format(arena, "match %s", grammar_label(run->grammar, run_lookahead(run, id - 1)->terminal));
    case MOVE_SHIFT:
        return run->table->automaton
                   ? string_format(arena, "shift %d", timeline_cell(run->timeline, move->stack)->number)
                   : "shift";
    case MOVE_REDUCE:
        return string_format(arena, "reduce by %s", show_production(arena, run->grammar, move_production(run, id)));
    case MOVE_RULE:
    case MOVE_FAULT: return what_rule(arena, run, id);
    case MOVE_START:
    case MOVE_ACCEPT: return move_kind_name(move->kind);
    case MOVE_SUGGEST: return string_format(arena, "suggestion: %s", run->advice);
    default:
        return move_is_failure(move->kind) ? string_format(arena, "error: %s", error_message(arena, run, id))
                                           : headline(arena, why_move(arena, run, id));
    }
}

static const char *why_node(Arena *arena, const Run *run, NodeId id, MoveId now) {
    const Node *node = tree_node(run->tree, id);
    if (tree_symbol(run->tree, id)->kind == SYMBOL_ACTION)
        return string_format(arena,
                             "%s is an action symbol: it takes no part in parsing, and acts when the walk reaches it.",
                             tree_symbol(run->tree, id)->label);
    if (node->done <= now)
        return string_format(arena, "Move %d: %s", node->done, why_move(arena, run, node->done));
    if (method_is_bottom_up(run->method))
        return string_format(arena, "Move %d: %s", node->born, why_move(arena, run, node->born));
    return string_format(arena, "%s was predicted at move %d, and has not been found.",
                         tree_symbol(run->tree, id)->label, node->born);
}

static const char *scene_why(const Scene *scene, MoveId move) {
    return scene->construction ? construction_why(scene->ink.arena, scene->construction, move)
                               : why_move(scene->ink.arena, scene->run, move);
}

// The sets are built again step by step, to find the step that added the member.
static const char *why_in_set(const Scene *scene, Target target) {
    Diagnostics diagnostics = {.arena = scene->ink.arena};
    const Construction *sets =
        construction_make(scene->ink.arena, BUILD_SETS.name, scene->lesson, METHOD_AUTO, NULL, &diagnostics);
    if (!sets)
        return diagnostics.list.at[0].message;
    return construction_why(
        scene->ink.arena, sets,
        ledger_when(sets->ledger, target.kind == TARGET_FIRST ? SETS_FIRST : SETS_FOLLOW, target.id, target.detail));
}

static const char *why_target(const Scene *scene, Target target) {
    Arena *arena = scene->ink.arena;
    switch (target.kind) {
    case TARGET_SLOT: return why_slot(arena, scene->run, target.id, scene->cursor);
    case TARGET_NODE: return why_node(arena, scene->run, target.id, scene->cursor);
    case TARGET_CELL: return why_cell(arena, scene->table, target.id, target.detail);
    case TARGET_FIRST:
    case TARGET_FOLLOW: return why_in_set(scene, target);
    case TARGET_MOVE: return string_format(arena, "Move %d: %s", target.id, scene_why(scene, target.id));
    default:
        return string_format(
            arena, "Production %d is %s, on line %d of the grammar.", target.id,
            show_production(arena, scene->grammar, target.id),
            source_line(scene->grammar->source, grammar_production(scene->grammar, target.id)->offset));
    }
}

static MoveId latest_use(const Scene *scene, Target target) {
    if (!scene->run || target.kind >= TARGET_FIRST)
        return scene_builds(scene, &BUILD_TABLE) && target.kind == TARGET_CELL
                   ? scene_when(scene, 0, target.id, target.detail)
                   : NONE;
    for (MoveId id = scene->cursor; id > 0; id--) {
        const Move *move = timeline_move(scene->run->timeline, id);
        if (move_phase(move->kind) != PHASE_PARSE)
            continue;
        if (target.kind == TARGET_PRODUCTION
                ? move_production(scene->run, id) == target.id
                : move->parse.row == target.id && run_lookahead(scene->run, id - 1)->terminal == target.detail)
            return id;
    }
    return NONE;
}

MoveId target_origin(const Scene *scene, Target target) {
    MoveId origin = target.kind == TARGET_SLOT   ? slots_at(scene->run->evaluator->slots, target.id)->made
                    : target.kind == TARGET_NODE ? tree_node(scene->run->tree, target.id)->done
                    : target.kind == TARGET_MOVE ? target.id
                                                 : latest_use(scene, target);
    return origin == NEVER ? NONE : origin;
}

// The first sentence, which says what happened, stands out from the reason.
static Line headed_line(Ink ink, const char *text, Role role) {
    const char *stop = strstr(text, ". "), *colon = strstr(text, ": ");
    const char *end = colon && (!stop || colon < stop) ? colon + 1 : stop ? stop + 1 : text + strlen(text);
    Line line = line_of(ink, role, arena_string(ink.arena, text, end - text));
    line_add(ink, &line, STYLE(ROLE_PLAIN), end);
    return line;
}

Line scene_reason(const Scene *scene) {
    const Run *run = scene->run;
    Ink ink = scene->ink;
    if (scene->options.picked.kind != TARGET_NONE)
        return headed_line(ink, why_target(scene, scene->options.picked), ROLE_HEADING);
    bool last = scene_now(scene) == scene_last_move(scene);
    if (scene->construction)
        return headed_line(ink, scene_why(scene, scene_now(scene)),
                           scene->cursor == 0                    ? ROLE_PLAIN
                           : last && scene->construction->failed ? ROLE_ERROR
                                                                 : ROLE_HEADING);
    MoveKind kind = scene_move(scene)->kind;
    bool failed = move_is_failure(kind) || kind == MOVE_MISMATCH;
    if (last && run_refusal(ink.arena, run))
        return line_of(ink, ROLE_ERROR, string_format(ink.arena, "Stopped: %s.", run_refusal(ink.arena, run)));
    Line line = headed_line(ink, why_move(ink.arena, run, scene_now(scene)),
                            failed                                     ? ROLE_ERROR
                            : kind == MOVE_ACCEPT && run_accepted(run) ? ROLE_SUCCESS
                            : kind == MOVE_START                       ? ROLE_PLAIN
                                                                       : ROLE_HEADING);
    if (last && run->status == RUN_SUCCEEDED && kind != MOVE_ACCEPT)
        line_add(ink, &line, STYLE(ROLE_SUCCESS), " Done.");
    if (last && run_accepted(run) && run->errors.count > 0 && !failed)
        line_format(ink, &line, STYLE(ROLE_ERROR), " But at move %d: %s.", run->errors.at[0].made,
                    run->errors.at[0].message);
    if (last && run->advice && kind != MOVE_SUGGEST)
        line_format(ink, &line, STYLE(ROLE_KEY), " Note: %s.", run->advice);
    return line;
}
