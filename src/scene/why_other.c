// The moves of recursive descent, backtracking and Earley's parser, and of recovery from errors, in words.
#include "grammar/show.h"
#include "lesson/errors.h"
#include "parse/backtrack.h"
#include "parse/chart.h"
#include "parse/precedence.h"
#include "scene/why.h"

enum { VALUE_COLUMNS = 24 };

const char *known_attributes(Arena *arena, const Run *run, NodeId node, AttributeKind kind, MoveId now) {
    const Slots *slots = run->evaluator->slots;
    const Symbol *symbol = tree_symbol(run->tree, node);
    Text text = text_new(arena);
    for (int i = 0; i < symbol->attributes.count; i++) {
        const Slot *slot = slots_at(slots, slots->first.at[node] + i);
        if (symbol->attributes.at[i].kind == kind && slot->made <= now)
            text_format(&text, "%s%s = %s", text.length > 0 ? ", " : "", symbol->attributes.at[i].name,
                        value_brief(arena, slot->value, VALUE_COLUMNS));
    }
    return text_string(&text);
}

static const char *why_return(Arena *arena, const Run *run, MoveId id) {
    NodeId node = timeline_move(run->timeline, id)->parse.node;
    const char *results = known_attributes(arena, run, node, ATTRIBUTE_SYNTHESIZED, id);
    return string_format(arena, "Return from %s%s%s: it has come to the end of %s.",
                         tree_symbol(run->tree, node)->label, *results ? " with " : "", results,
                         show_production(arena, run->grammar, tree_node(run->tree, node)->production));
}

static const char *top_in_prose(Arena *arena, const Run *run, MoveId id) {
    const Cell *top = timeline_cell(run->timeline, timeline_move(run->timeline, id)->stack);
    return top->kind == CELL_BOTTOM ? "the end of the input"
                                    : show_in_prose(arena, run->grammar, run_cell_symbol(run, top));
}

static const char *why_try(Arena *arena, const Run *run, MoveId id) {
    const Attempt *attempt =
        &((const Attempts *)run->parser->search)->at[timeline_move(run->timeline, id)->parse.detail];
    const Symbol *head = grammar_symbol(run->grammar, grammar_production(run->grammar, attempt->production)->head);
    return string_format(arena, "Try %s: %s.", show_production(arena, run->grammar, attempt->production),
                         head->productions.count == 1
                             ? string_format(arena, "it is the only production of %s", head->label)
                             : string_format(arena, "it is alternative %d of %d%s", attempt->alternative + 1,
                                             head->productions.count,
                                             attempt->alternative > 0 ? ", and those before it have failed"
                                                                      : ", and they are tried in order"));
}

static const char *why_undo(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    int given_back = move[-1].consumed - move->consumed;
    return string_format(
        arena, "Go back to %s: it is the latest choice with an alternative left. What was built since is undone%s.",
        top_in_prose(arena, run, id),
        given_back > 0 ? string_format(arena, ", and %s will be read again", string_count(arena, given_back, "token"))
                       : "");
}

static const char *entry_in_prose(Arena *arena, const Chart *chart, int32_t number) {
    const Item *item = &chart->items->all.at[chart->entries.at[number].item];
    return show_item(arena, chart->items->grammar, item->production, item->dot);
}

static const char *why_chart(Arena *arena, const Run *run, MoveId id) {
    const Chart *chart = run->parser->search;
    const ChartEntry *entry = &chart->entries.at[timeline_move(run->timeline, id)->parse.detail],
                     *source = &chart->entries.at[entry->from];
    const Item *item = &chart->items->all.at[source->item];
    const char *shown = entry_in_prose(arena, chart, entry->from);
    const char *symbol =
        show_in_prose(arena, run->grammar,
                      item->next != NONE ? item->next : grammar_production(run->grammar, item->production)->head);
    switch (entry->cause) {
    case CAME_BY_PREDICTION:
        return string_format(arena, "Predict %s: the dot in %s stands before it, so its productions join set %d.",
                             symbol, shown, entry->set);
    case CAME_BY_SCANNING:
        return string_format(
            arena, "Scan %s: each item of set %d with the dot before it goes into set %d, with the dot moved on.",
            symbol, entry->set - 1, entry->set);
    case CAME_PAST_EMPTY:
        return string_format(arena, "Pass over %s: it can derive ε, so the dot in %s may also move on at once.", symbol,
                             shown);
    default:
        return string_format(arena,
                             "Complete %s: %s began in set %d, so each item there that waits for %s joins set %d, with "
                             "the dot moved on.",
                             symbol, shown, source->origin, symbol, entry->set);
    }
}

static const char *why_discard(Arena *arena, const Run *run, MoveId id) {
    const char *token = token_in_prose(arena, run, run_lookahead(run, id - 1));
    const Cell *top = timeline_cell(run->timeline, timeline_move(run->timeline, id)->stack);
    if (run->method == METHOD_PRECEDENCE)
        return string_format(
            arena, "Skip %s: it has no relation to the topmost terminal, and no operator would give it one.", token);
    if (method_is_lr(run->method))
        return string_format(arena,
                             run->grammar->error_terminal != NONE
                                 ? "Skip %s: it cannot come after error either."
                                 : "Skip %s: panic mode looks for a token that can follow some nonterminal for which a "
                                   "state on the stack has a goto.",
                             token);
    if (top->kind == CELL_BOTTOM)
        return string_format(arena, "Skip %s: the stack is empty, and no new sentence is begun with it.", token);
    SymbolId symbol = run_cell_symbol(run, top);
    bool synch = table_is_synch(run->table, symbol, run_lookahead(run, id - 1)->terminal);
    return string_format(arena,
                         synch ? "Skip %s: %s is a synch entry, but popping the only symbol would end the parse."
                               : "Skip %s: %s is empty, and no synch entry.",
                         token, cell_name(arena, run->table, symbol, run_lookahead(run, id - 1)->terminal));
}

static const char *why_pop(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    SymbolId symbol = tree_node(run->tree, move->parse.node)->symbol, next = run_lookahead(run, id)->terminal;
    const char *name = show_in_prose(arena, run->grammar, symbol);
    if (method_is_lr(run->method))
        return string_format(arena, "Pop %s: it is part of the broken phrase, and the way on lies lower in the stack.",
                             name);
    if (move->parse.row == NONE)
        return string_format(arena, "Pop %s: the parser goes on as if it had been there.", name);
    if (!table_is_synch(run->table, symbol, next))
        return string_format(arena, "Pop %s: the input has ended, so it is given up.", name);
    return string_format(arena, "Pop %s: %s is a synch entry, since %s is in FOLLOW(%s).", name,
                         cell_name(arena, run->table, symbol, next), show_in_prose(arena, run->grammar, next), name);
}

static const char *why_assume(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    SymbolId symbol = tree_node(run->tree, move->parse.node)->symbol;
    const char *name = show_in_prose(arena, run->grammar, symbol),
               *next = token_in_prose(arena, run, run_lookahead(run, id));
    if (run->method == METHOD_PRECEDENCE)
        return string_format(arena,
                             move->parse.detail == TROUBLE_NO_OPERATOR
                                 ? "Insert %s: an operator there lets the parse go on."
                             : move->parse.detail == TROUBLE_NO_OPERAND
                                 ? "Reduce to %s all the same: the handle is taken as if its operand were there."
                                 : "Reduce to %s all the same: so the parse can go on.",
                             name);
    if (symbol == run->grammar->error_terminal)
        return "Shift error: this is the nearest state with an error production.";
    return method_is_lr(run->method)
               ? string_format(arena, "Push %s: the broken phrase counts as one, since %s can come after that here.",
                               name, next)
               : string_format(arena, "Push %s again: the stack is empty, and %s can begin another sentence.", name,
                               next);
}

const char *why_other_move(Arena *arena, const Run *run, MoveId id) {
    switch (timeline_move(run->timeline, id)->kind) {
    case MOVE_RETURN: return why_return(arena, run, id);
    case MOVE_TRY: return why_try(arena, run, id);
    case MOVE_MISMATCH:
        return string_format(arena, "Mismatch: this attempt needs %s, but finds %s.", top_in_prose(arena, run, id),
                             token_in_prose(arena, run, run_lookahead(run, id)));
    case MOVE_UNDO: return why_undo(arena, run, id);
    case MOVE_FOUND:
        return string_format(
            arena, "A sentence: the last set holds %s from set 0. Now its tree is read off the chart%s.",
            show_item(arena, run->grammar, 0, 1), run->parser->ambiguous ? ", which has more than one" : "");
    case MOVE_DISCARD: return why_discard(arena, run, id);
    case MOVE_POP: return why_pop(arena, run, id);
    case MOVE_ASSUME: return why_assume(arena, run, id);
    case MOVE_SUGGEST: return string_format(arena, "Suggestion: %s.", run->advice);
    default: return why_chart(arena, run, id);
    }
}
