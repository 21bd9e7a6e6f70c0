// The parsers' moves, and the cells of their tables, in words.
#include "grammar/show.h"
#include "lesson/errors.h"
#include "scene/why.h"

const char *cell_name(Arena *arena, const ParseTable *table, int32_t row, SymbolId column) {
    const char *label = grammar_label(table->grammar, column);
    label = string_among(label, ", [ ]") ? show_quoted(arena, label) : label;
    if (!table->automaton)
        return string_format(arena, "M[%s, %s]", grammar_label(table->grammar, row), label);
    return string_format(arena, "%s[%d, %s]", grammar_is_terminal(table->grammar, column) ? "ACTION" : "GOTO", row,
                         label);
}

static const char *why_predicted(Arena *arena, const ParseTable *table, ProductionId id, SymbolId terminal) {
    const Grammar *grammar = table->grammar;
    const Production *production = grammar_production(grammar, id);
    const char *name = show_in_prose(arena, grammar, terminal), *body = show_body(arena, grammar, id);
    Bitset first = bitset_new(arena, grammar->terminal_count);
    sets_first_of(table->sets, &production->body, 0, first);
    if (bitset_has(first, terminal))
        return string_format(arena, "%s is in FIRST(%s)", name, body);
    return string_format(arena, "%s is in FOLLOW(%s)%s", name, grammar_label(grammar, production->head),
                         production->body.count > 0 ? string_format(arena, " and %s can derive ε", body) : "");
}

static const char *why_reduced(Arena *arena, const ParseTable *table, StateId state, ProductionId id,
                               SymbolId terminal) {
    const Grammar *grammar = table->grammar;
    const Production *production = grammar_production(grammar, id);
    const char *name = show_in_prose(arena, grammar, terminal);
    const char *holds =
        string_format(arena, "state %d holds %s", state, show_item(arena, grammar, id, production->body.count));
    if (table->method == METHOD_LR0 || id == 0)
        return string_format(arena, "%s and %s", holds, id == 0 ? "the input has ended" : "LR(0) reduces on any token");
    if (table->method == METHOD_SLR)
        return string_format(arena, "%s and %s is in FOLLOW(%s)", holds, name,
                             grammar_label(grammar, production->head));
    return string_format(arena, "%s with the lookahead %s", holds, name);
}

static const char *why_entry(Arena *arena, const ParseTable *table, int32_t row, SymbolId column, Entry entry) {
    if (entry.kind == ENTRY_EXPAND)
        return why_predicted(arena, table, entry.number, column);
    if (entry.kind == ENTRY_REDUCE || entry.kind == ENTRY_ACCEPT)
        return why_reduced(arena, table, row, entry.number, column);
    const Item *item =
        &table->automaton->items->all.at[table->automaton->states.at[entry.number].kernel.items.at[0] - 1];
    return string_format(arena, "state %d holds %s", row,
                         show_item(arena, table->grammar, item->production, item->dot));
}

static const char *entry_in_prose(Arena *arena, const Grammar *grammar, Entry entry) {
    if (entry.kind == ENTRY_SHIFT || entry.kind == ENTRY_ACCEPT)
        return entry.kind == ENTRY_SHIFT ? "a shift" : "accepting";
    return string_format(arena, "%s%s", entry.kind == ENTRY_REDUCE ? "reducing by " : "",
                         show_production(arena, grammar, entry.number));
}

// The terminal or the %prec name that gives a production its precedence.
static const char *precedence_owner(Arena *arena, const Grammar *grammar, ProductionId id) {
    const Production *production = grammar_production(grammar, id);
    for (int i = production->body.count - 1; !production->precedence_name && i >= 0; i--)
        if (grammar_is_terminal(grammar, production->body.at[i]))
            return show_in_prose(arena, grammar, production->body.at[i]);
    return production->precedence_name;
}

static const char *why_lost(Arena *arena, const Grammar *grammar, SymbolId terminal, const EntryVec *entries,
                            Entry loser) {
    Entry winner = entries_chosen(entries), reduce = loser;
    const char *rival = entry_in_prose(arena, grammar, loser), *name = show_in_prose(arena, grammar, terminal);
    if (loser.verdict == VERDICT_PASSED_OVER)
        return string_format(arena, "Conflict: it also holds %s, but %s.", rival,
                             winner.kind == ENTRY_EXPAND   ? "the first body that is not empty is taken"
                             : winner.kind == ENTRY_REDUCE ? "the earlier production is preferred"
                             : winner.kind == ENTRY_SHIFT  ? "a shift is preferred"
                                                           : "that is overruled");
    if (loser.verdict == VERDICT_NONASSOCIATIVE)
        return string_format(arena, "%s is declared nonassociative, so it cannot be chained.", name);
    if (loser.verdict == VERDICT_ASSOCIATIVITY)
        return string_format(arena, "It beats %s, as %s associates to the %s.", rival, name,
                             loser.kind == ENTRY_SHIFT ? "left" : "right");
    for (int i = entries->count - 1; loser.kind == ENTRY_SHIFT && i > 0; i--)
        if (grammar_production(grammar, entries->at[i].number)->precedence.level >
            grammar_symbol(grammar, terminal)->precedence.level)
            reduce = entries->at[i];
    const char *owner = precedence_owner(arena, grammar, reduce.number);
    return string_format(arena, "It beats %s, as %s binds tighter than %s.", rival,
                         loser.kind == ENTRY_SHIFT ? owner : name, loser.kind == ENTRY_SHIFT ? name : owner);
}

// What else competed for the cell, as a sentence after a blank; or "".
static const char *rivalry(Arena *arena, const ParseTable *table, SymbolId column, const EntryVec *entries) {
    for (int i = 0; i < entries->count; i++)
        if (entries->at[i].verdict != VERDICT_CHOSEN)
            return string_format(arena, " %s", why_lost(arena, table->grammar, column, entries, entries->at[i]));
    return "";
}

const char *why_cell(Arena *arena, const ParseTable *table, int32_t row, SymbolId column) {
    EntryVec entries = {0};
    table_cell(arena, table, row, column, &entries);
    Entry entry = entries_chosen(&entries);
    const char *name = cell_name(arena, table, row, column), *rivals = rivalry(arena, table, column, &entries);
    if (entry.kind == ENTRY_ERROR)
        return string_format(arena, "%s is empty.%s", name, rivals);
    return string_format(arena, "%s = %s, because %s.%s", name, entry_show(arena, entry),
                         why_entry(arena, table, row, column, entry), rivals);
}

static const char *why_goto(Arena *arena, const Run *run, const Move *move) {
    const Cell *top = timeline_cell(run->timeline, move->stack);
    return string_format(arena, "%s = %d",
                         cell_name(arena, run->table, timeline_cell(run->timeline, top->below)->number,
                                   tree_node(run->tree, top->node)->symbol),
                         top->number);
}

static const char *why_rejected(Arena *arena, const Run *run, MoveId id, const char *cell) {
    const Move *move = timeline_move(run->timeline, id);
    if (!cell)
        cell = string_format(arena, "The top of the stack is %s.",
                             move->parse.node == NONE
                                 ? "$"
                                 : show_in_prose(arena, run->grammar, tree_node(run->tree, move->parse.node)->symbol));
    return string_format(arena, "Syntax error: %s. %s", error_message(arena, run, id), cell);
}

const char *why_parse(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    const Token *token = run_lookahead(run, id - 1);
    const char *cell = move->parse.row == NONE ? NULL : why_cell(arena, run->table, move->parse.row, token->terminal);
    const char *production =
        move_production(run, id) == NONE ? NULL : show_production(arena, run->grammar, move_production(run, id));
    switch (move->kind) {
    case MOVE_EXPAND: return string_format(arena, "Expand %s: %s", production, cell);
    case MOVE_MATCH:
        return string_format(arena,
                             "Match %s: the terminal on top of the stack is the next token, so both are used up.",
                             token_in_prose(arena, run, token));
    case MOVE_SHIFT:
        return string_format(arena, "Shift %s and go to state %d: %s", token_in_prose(arena, run, token),
                             timeline_cell(run->timeline, move->stack)->number, cell);
    case MOVE_REDUCE:
        return string_format(arena, "Reduce by %s: %s Then %s.", production, cell, why_goto(arena, run, move));
    case MOVE_ACCEPT:
        return string_format(arena, "Accept: %s",
                             cell ? cell : "the stack and the input are both used up, so the input is a sentence.");
    case MOVE_LOOP: return string_format(arena, "Stopped: %s.", error_message(arena, run, id));
    default: return why_rejected(arena, run, id, cell);
    }
}
