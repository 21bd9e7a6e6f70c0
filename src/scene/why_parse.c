// The parsers' moves, and the cells of their tables, in words.
#include "grammar/show.h"
#include "lesson/errors.h"
#include "scene/why.h"

const char *cell_name(Arena *arena, const ParseTable *table, int32_t row, SymbolId column) {
    const char *label = grammar_label(table->grammar, column);
    label = string_among(label, ", [ ]") ? show_quoted(arena, label) : label;
    if (table->relations)
        return string_format(arena, "P[%s, %s]", grammar_label(table->grammar, row), label);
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

static const char *why_related(Arena *arena, const ParseTable *table, SymbolId a, RelationKind kind, SymbolId b) {
    const Grammar *grammar = table->grammar;
    RelationCause cause = relations_cause(table->relations, grammar, a, kind, b);
    const IntVec *body = &grammar_production(grammar, cause.production)->body;
    const char *left = show_in_prose(arena, grammar, a), *right = show_in_prose(arena, grammar, b),
               *production = show_production(arena, grammar, cause.production);
    if (cause.production == 0)
        return string_format(arena, "%s can be the %s terminal of a sentence", kind == RELATION_YIELDS ? right : left,
                             kind == RELATION_YIELDS ? "first" : "last");
    if (kind == RELATION_EQUAL)
        return string_format(arena, "they are neighbouring terminals in %s", production);
    const char *between = grammar_label(grammar, body->at[cause.position + (kind == RELATION_YIELDS)]);
    return kind == RELATION_YIELDS ? string_format(arena, "%s follows %s in %s, and %s is in LEADING(%s)", between,
                                                   left, production, right, between)
                                   : string_format(arena, "%s follows %s in %s, and %s is in TRAILING(%s)", right,
                                                   between, production, left, between);
}

const char *why_entry(Arena *arena, const ParseTable *table, int32_t row, SymbolId column, Entry entry) {
    if (entry.kind >= ENTRY_YIELDS)
        return why_related(arena, table, row, (RelationKind)(entry.kind - ENTRY_YIELDS), column);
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
    if (entry.kind >= ENTRY_YIELDS)
        return entry_show(arena, entry);
    if (entry.kind == ENTRY_SHIFT || entry.kind == ENTRY_ACCEPT)
        return entry.kind == ENTRY_SHIFT ? "a shift" : "accepting";
    return string_format(arena, "%s%s", entry.kind == ENTRY_REDUCE ? "reducing by " : "",
                         show_production(arena, grammar, entry.number));
}

const char *precedence_owner(Arena *arena, const Grammar *grammar, ProductionId id) {
    const Production *production = grammar_production(grammar, id);
    for (int i = production->body.count - 1; !production->precedence_name && i >= 0; i--)
        if (grammar_is_terminal(grammar, production->body.at[i]))
            return show_in_prose(arena, grammar, production->body.at[i]);
    return production->precedence_name;
}

static const char *why_passed_over(Arena *arena, const Grammar *grammar, Entry winner, Entry loser) {
    return string_format(arena, "The cell has a conflict, with %s; but %s.", entry_in_prose(arena, grammar, loser),
                         winner.kind == ENTRY_EXPAND   ? "the first body that is not empty is taken"
                         : winner.kind == ENTRY_REDUCE ? "the earlier production is preferred"
                         : winner.kind == ENTRY_ACCEPT || winner.kind == ENTRY_ERROR ? "that is overruled"
                                                                                     : "a shift is preferred");
}

static const char *why_lost(Arena *arena, const Grammar *grammar, int32_t row, SymbolId terminal,
                            const EntryVec *entries, Entry loser) {
    const char *rival = entry_in_prose(arena, grammar, loser), *name = show_in_prose(arena, grammar, terminal);
    bool shift_lost = loser.kind != ENTRY_REDUCE && loser.kind != ENTRY_TAKES;
    if (loser.verdict == VERDICT_PASSED_OVER)
        return why_passed_over(arena, grammar, entries_chosen(entries), loser);
    if (loser.verdict == VERDICT_NONASSOCIATIVE)
        return string_format(arena, "%s is declared nonassociative, so it cannot be chained.", name);
    if (loser.verdict == VERDICT_ASSOCIATIVITY)
        return string_format(arena, "It beats %s, as %s associates to the %s.", rival, name,
                             shift_lost ? "left" : "right");
    Entry reduce = loser;
    for (int i = entries->count - 1; loser.kind == ENTRY_SHIFT && i > 0; i--)
        if (grammar_production(grammar, entries->at[i].number)->precedence.level >
            grammar_symbol(grammar, terminal)->precedence.level)
            reduce = entries->at[i];
    const char *owner = loser.kind >= ENTRY_YIELDS ? show_in_prose(arena, grammar, row)
                                                   : precedence_owner(arena, grammar, reduce.number);
    return string_format(arena, "It beats %s, as %s binds tighter than %s.", rival, shift_lost ? owner : name,
                         shift_lost ? name : owner);
}

// What else competed for the cell, as a sentence after a blank; or "".
static const char *rivalry(Arena *arena, const ParseTable *table, int32_t row, SymbolId column,
                           const EntryVec *entries) {
    for (int i = 0; i < entries->count; i++)
        if (entries->at[i].verdict != VERDICT_CHOSEN)
            return string_format(arena, " %s", why_lost(arena, table->grammar, row, column, entries, entries->at[i]));
    return "";
}

const char *why_cell(Arena *arena, const ParseTable *table, int32_t row, SymbolId column) {
    EntryVec entries = {0};
    table_cell(arena, table, row, column, &entries);
    Entry entry = entries_chosen(&entries);
    const char *name = cell_name(arena, table, row, column), *rivals = rivalry(arena, table, row, column, &entries);
    if (entry.kind == ENTRY_ERROR)
        return string_format(arena, "%s is empty.%s", name, rivals);
    if (table->relations)
        return string_format(arena, "%s %s %s, because %s.%s", grammar_label(table->grammar, row),
                             entry_show(arena, entry), grammar_label(table->grammar, column),
                             why_entry(arena, table, row, column, entry), rivals);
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

// Why the table gave the move, as a sentence; NULL if the table had no say.
static const char *why_chosen(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    if (move->parse.row == NONE)
        return NULL;
    SymbolId column = run_lookahead(run, id - 1)->terminal;
    EntryVec entries = {0};
    table_cell(arena, run->table, move->parse.row, column, &entries);
    for (int i = 0; i < run->parser->setup.detours.count; i++)
        if (run->parser->setup.detours.at[i].move == id)
            return string_format(arena, "%s has a conflict, and this is the way that you chose.",
                                 cell_name(arena, run->table, move->parse.row, column));
    if (move->kind == MOVE_REDUCE && entries.count == 0)
        return run->table->relations
                   ? "the operator that recovery supplies ends the handle."
                   : string_format(arena, "state %d does so by default, as Yacc's parsers do.", move->parse.row);
    return why_cell(arena, run->table, move->parse.row, column);
}

static const char *why_rejected(Arena *arena, const Run *run, MoveId id, const char *cell) {
    const Move *move = timeline_move(run->timeline, id);
    if (method_searches(run->method))
        cell = run->method == METHOD_EARLEY ? "No item of the last set expects it."
                                            : "Every attempt has failed, and none got further.";
    else if (!cell && !run->table->relations)
        cell = string_format(
            arena, "The top of the stack is %s.",
            show_in_prose(arena, run->grammar, run_cell_symbol(run, timeline_cell(run->timeline, move->stack))));
    return string_format(arena, "Syntax error: %s.%s%s", error_message(arena, run, id), cell ? " " : "",
                         cell ? cell : "");
}

static const char *why_expand(Arena *arena, const Run *run, MoveId id, const char *cell) {
    NodeId node = timeline_move(run->timeline, id)->parse.node;
    ProductionId production = move_production(run, id);
    const char *shown = show_production(arena, run->grammar, production);
    if (run->method != METHOD_DESCENT)
        return string_format(arena, "Expand %s: %s", shown,
                             cell ? cell : "the chart has it complete over this part of the input.");
    const char *arguments = known_attributes(arena, run, node, ATTRIBUTE_INHERITED, id);
    return string_format(arena, "Call %s(%s): it takes the branch for %s, because %s.%s",
                         tree_symbol(run->tree, node)->label, arguments, shown,
                         why_predicted(arena, run->table, production, run_lookahead(run, id - 1)->terminal),
                         move_met_conflict(run, id) ? " Another branch would fit too: a conflict." : "");
}

static const char *why_reduce(Arena *arena, const Run *run, MoveId id, const char *cell) {
    const char *production = show_production(arena, run->grammar, move_production(run, id));
    if (run->table->automaton)
        return string_format(arena, "Reduce by %s: %s Then %s.", production, cell,
                             why_goto(arena, run, timeline_move(run->timeline, id)));
    return string_format(
        arena, "Reduce by %s: %s", production,
        cell ? string_format(arena, "%s The handle reaches back to the last <·.", cell)
             : "the relations pay no heed to nonterminals, so this unit production is put back where it is needed.");
}

static const char *why_accept(Arena *arena, const Run *run, const char *cell) {
    if (!run_accepted(run))
        return string_format(arena, "The end: the parse has got through the input, which is rejected with %s.",
                             string_count(arena, run->parser->errors.count + run->scanner->failures.count, "error"));
    return string_format(arena, "Accept: %s",
                         cell ? cell
                         : run->method == METHOD_PRECEDENCE
                             ? "the input is used up, and the stack holds just the start symbol."
                             : "the stack and the input are both used up, so the input is a sentence.");
}

const char *why_parse(Arena *arena, const Run *run, MoveId id) {
    const Move *move = timeline_move(run->timeline, id);
    if (move->kind > MOVE_LOOP)
        return why_other_move(arena, run, id);
    const char *cell = why_chosen(arena, run, id);
    const char *token = move->kind == MOVE_MATCH || move->kind == MOVE_SHIFT
                            ? token_in_prose(arena, run, run_lookahead(run, id - 1))
                            : NULL;
    switch (move->kind) {
    case MOVE_EXPAND: return why_expand(arena, run, id, cell);
    case MOVE_MATCH:
        return string_format(arena,
                             run->method == METHOD_DESCENT
                                 ? "Match %s: it is the terminal that the procedure expects, so the input moves on."
                             : run->method == METHOD_EARLEY
                                 ? "Match %s: it is the next leaf of the tree that the chart gives."
                                 : "Match %s: the terminal on top of the stack is the next token, so both are used up.",
                             token);
    case MOVE_SHIFT:
        return run->table->automaton ? string_format(arena, "Shift %s and go to state %d: %s", token,
                                                     timeline_cell(run->timeline, move->stack)->number, cell)
                                     : string_format(arena, "Shift %s: %s", token, cell);
    case MOVE_REDUCE: return why_reduce(arena, run, id, cell);
    case MOVE_ACCEPT: return why_accept(arena, run, cell);
    case MOVE_LOOP: return string_format(arena, "Stopped: %s.", error_message(arena, run, id));
    default: return why_rejected(arena, run, id, cell);
    }
}
