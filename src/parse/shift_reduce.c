// The LR parser. The stack holds the trees that have been found so far, each with the state that it led to.
#include "parse/parser.h"

// Recovery looks no further down the stack than this.
enum { DEEPEST_RECOVERY = 200 };

// A goto that was taken since the last shift, from a cell that is still on the stack.
typedef struct {
    int32_t height;
    StateId from, to;
} Taken;

typedef VEC(Taken) TakenVec;

typedef struct {
    Entry **rows; // for each state, the actions that have been looked up; the number of the others is NONE
    TakenVec taken;
    IntVec above;     // the states that a trial has pushed
    bool panicking;   // it is skipping tokens until it finds a way on
    bool after_error; // it has shifted Yacc's `error`, and no token since
} ShiftReduce;

static Entry action(Parser *parser, StateId state, SymbolId terminal) {
    ShiftReduce *machine = parser->machine;
    if (!machine->rows[state]) {
        machine->rows[state] = NEW_ARRAY(parser->arena, Entry, parser->grammar->terminal_count);
        for (int i = 0; i < parser->grammar->terminal_count; i++)
            machine->rows[state][i].number = NONE;
    }
    if (machine->rows[state][terminal].number == NONE) {
        table_cell(parser->arena, parser->setup.table, state, terminal, &parser->entries);
        bool by_default = parser->entries.count == 0 && parser->grammar->declared.yacc;
        machine->rows[state][terminal] = by_default ? table_default_reduction(parser->arena, parser->setup.table, state)
                                                    : entries_chosen(&parser->entries);
    }
    return machine->rows[state][terminal];
}

// Until the cell under a goto is popped, what follows depends on that goto and the lookahead alone. So if the same
// goto is taken again by then, it will be taken for ever.
static bool repeats(Arena *arena, TakenVec *taken, Taken next) {
    while (taken->count > 0 && VEC_LAST(taken).height > next.height)
        taken->count--;
    for (int i = 0; i < taken->count; i++)
        if (taken->at[i].from == next.from && taken->at[i].to == next.to)
            return true;
    VEC_PUSH(arena, taken, next);
    return false;
}

// Whether the terminal would be taken with that stack, and with one more state on it unless `extra` is NONE.
static bool would_take_from(Parser *parser, CellId stack, StateId extra, SymbolId terminal) {
    ShiftReduce *machine = parser->machine;
    const Cell *base = timeline_cell(parser->timeline, stack);
    IntVec *above = &machine->above;
    above->count = machine->taken.count = 0;
    if (extra != NONE)
        VEC_PUSH(parser->arena, above, extra);
    for (;;) {
        Entry entry = action(parser, above->count > 0 ? VEC_LAST(above) : base->number, terminal);
        if (entry.kind != ENTRY_REDUCE)
            return entry.kind != ENTRY_ERROR;
        const Production *production = grammar_production(parser->grammar, entry.number);
        for (int i = production->body.count - above->count; i > 0; i--)
            base = timeline_cell(parser->timeline, base->below);
        above->count = max_int(above->count - production->body.count, 0);
        StateId from = above->count > 0 ? VEC_LAST(above) : base->number;
        StateId to = automaton_goto(parser->setup.table->automaton, from, production->head);
        if (repeats(parser->arena, &machine->taken, (Taken){base->height + above->count, from, to}))
            return false;
        VEC_PUSH(parser->arena, above, to);
    }
}

static bool would_take(Parser *parser, SymbolId terminal) {
    return would_take_from(parser, parser->settled, NONE, terminal);
}

static void shift(Parser *parser, StateId state, SymbolId terminal, StateId target) {
    ShiftReduce *machine = parser->machine;
    machine->taken.count = 0;
    machine->after_error = false;
    NodeId leaf = tree_add(parser->tree, terminal, timeline_next(parser->timeline));
    parser_push(parser, leaf, target);
    parser_take_token(parser, MOVE_SHIFT, leaf, state, 0);
}

static void reduce(Parser *parser, StateId state, ProductionId id) {
    const Production *production = grammar_production(parser->grammar, id);
    NodeId node = parser_pop_handle(parser, id);
    Taken taken = {timeline_top(parser->timeline)->height, timeline_top(parser->timeline)->number, NONE};
    taken.to = automaton_goto(parser->setup.table->automaton, taken.from, production->head);
    parser_push(parser, node, taken.to);
    parser_add_move(parser, MOVE_REDUCE, node, state, 0);
    parser_run_rules(parser, node);
    parser->quiet = production->yyerrok ? 0 : parser->quiet;
    if (repeats(parser->arena, &((ShiftReduce *)parser->machine)->taken, taken)) {
        parser_add_move(parser, MOVE_LOOP, node, taken.to, 0);
        parser->status = PARSER_LOOPING;
    }
}

// Pops down to the cell, and pushes a symbol that was never found in the input.
static void assume(Parser *parser, CellId cell, SymbolId symbol, StateId target) {
    while (parser->timeline->stack != cell)
        parser_add_move(parser, MOVE_POP, timeline_pop(parser->timeline).node, NONE, 0);
    NodeId node = tree_add(parser->tree, symbol, timeline_next(parser->timeline));
    parser_push(parser, node, target);
    parser_add_move(parser, MOVE_ASSUME, node, NONE, 0);
    parser->settled = parser->timeline->stack;
    ((ShiftReduce *)parser->machine)->taken.count = 0;
}

static void discard_or_give_up(Parser *parser, SymbolId lookahead) {
    ((ShiftReduce *)parser->machine)->taken.count = 0;
    if (lookahead == grammar_end(parser->grammar))
        parser->status = PARSER_REJECTED;
    else
        parser_discard_token(parser);
}

// Panic mode: the nearest state with a goto on some A after which the token fits. The broken phrase counts as that A.
static void panic(Parser *parser, SymbolId lookahead) {
    const Automaton *automaton = parser->setup.table->automaton;
    CellId cell = parser->timeline->stack;
    for (int depth = 0; cell != NONE && depth < DEEPEST_RECOVERY;
         depth++, cell = timeline_cell(parser->timeline, cell)->below) {
        const LrState *state = &automaton->states.at[timeline_cell(parser->timeline, cell)->number];
        for (int t = state->transition_count - 1; t >= 0; t--) {
            Transition transition = automaton->transitions.at[state->first_transition + t];
            if (!grammar_is_terminal(parser->grammar, transition.symbol) &&
                would_take_from(parser, cell, transition.to, lookahead)) {
                ((ShiftReduce *)parser->machine)->panicking = false;
                assume(parser, cell, transition.symbol, transition.to);
                return;
            }
        }
    }
    ((ShiftReduce *)parser->machine)->panicking = true;
    discard_or_give_up(parser, lookahead);
}

// Yacc pops until a state can shift `error`. If the token still does not fit after that, it is dropped.
static void recover_as_yacc(Parser *parser, SymbolId lookahead) {
    ShiftReduce *machine = parser->machine;
    if (machine->after_error)
        discard_or_give_up(parser, lookahead);
    for (CellId cell = parser->timeline->stack; parser->status == PARSER_RUNNING && cell != NONE;
         cell = timeline_cell(parser->timeline, cell)->below) {
        Entry entry = action(parser, timeline_cell(parser->timeline, cell)->number, parser->grammar->error_terminal);
        if (entry.kind != ENTRY_SHIFT)
            continue;
        NodeId top = timeline_top(parser->timeline)->node;
        bool already = machine->after_error && tree_node(parser->tree, top)->symbol == parser->grammar->error_terminal;
        if (!already)
            assume(parser, cell, parser->grammar->error_terminal, entry.number);
        machine->after_error = true;
        return;
    }
    parser->status = PARSER_REJECTED;
}

static void step(Parser *parser) {
    ShiftReduce *machine = parser->machine;
    SymbolId lookahead = parser_lookahead(parser);
    if (lookahead == NONE)
        return;
    StateId state = timeline_top(parser->timeline)->number;
    Entry entry = action(parser, state, lookahead);
    if (parser->setup.detours.count > 0 && parser_choose(parser, state, lookahead).verdict == VERDICT_PASSED_OVER) {
        entry = parser_choose(parser, state, lookahead);
        machine->taken.count = 0;
    }
    if (machine->panicking && would_take_from(parser, parser->timeline->stack, NONE, lookahead)) {
        machine->panicking = false;
        machine->taken.count = 0;
    }
    switch (machine->panicking ? ENTRY_ERROR : entry.kind) {
    case ENTRY_SHIFT: shift(parser, state, lookahead, entry.number); break;
    case ENTRY_REDUCE: reduce(parser, state, entry.number); break;
    case ENTRY_ACCEPT:
        parser_accept(parser, timeline_top(parser->timeline)->node, state);
        parser_run_rules(parser, parser->tree->top);
        break;
    default:
        if (parser_fail(parser, timeline_top(parser->timeline)->node, state, 0, would_take))
            (parser->grammar->error_terminal != NONE ? recover_as_yacc : panic)(parser, lookahead);
    }
}

void shift_reduce_start(Parser *parser) {
    ShiftReduce *machine = NEW(parser->arena, ShiftReduce);
    machine->rows = NEW_ARRAY(parser->arena, Entry *, parser->setup.table->automaton->states.count);
    parser->machine = machine;
    parser->step = step;
}
