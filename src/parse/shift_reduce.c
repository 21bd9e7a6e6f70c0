// The LR parser. The stack holds the trees that have been found so far, each with the state that it led to.
#include "parse/parser.h"

// A goto that was taken since the last shift, from a cell that is still on the stack.
typedef struct {
    int32_t height;
    StateId from, to;
} Taken;

typedef VEC(Taken) TakenVec;

typedef struct {
    Entry **rows; // for each state, the actions that have been looked up; the number of the others is NONE
    EntryVec entries;
    TakenVec taken;
    IntVec handle;
    StepVec steps;
} ShiftReduce;

static Entry action(const Parser *parser, StateId state, SymbolId terminal) {
    ShiftReduce *machine = parser->machine;
    int terminals = parser->table->grammar->terminal_count;
    if (!machine->rows[state]) {
        machine->rows[state] = NEW_ARRAY(parser->tree->arena, Entry, terminals);
        for (int i = 0; i < terminals; i++)
            machine->rows[state][i].number = NONE;
    }
    if (machine->rows[state][terminal].number == NONE) {
        table_cell(parser->tree->arena, parser->table, state, terminal, &machine->entries);
        machine->rows[state][terminal] = entries_chosen(&machine->entries);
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

static bool would_take(Parser *parser, SymbolId terminal) {
    ShiftReduce *machine = parser->machine;
    const Cell *base = timeline_cell(parser->timeline, parser->settled);
    IntVec *above = &machine->handle; // the states that the trial has put on `base`
    above->count = machine->taken.count = 0;
    for (;;) {
        Entry entry = action(parser, above->count > 0 ? VEC_LAST(above) : base->number, terminal);
        if (entry.kind != ENTRY_REDUCE)
            return entry.kind != ENTRY_ERROR;
        const Production *production = grammar_production(parser->table->grammar, entry.number);
        for (int i = production->body.count - above->count; i > 0; i--)
            base = timeline_cell(parser->timeline, base->below);
        above->count = max_int(above->count - production->body.count, 0);
        StateId from = above->count > 0 ? VEC_LAST(above) : base->number;
        StateId to = automaton_goto(parser->table->automaton, from, production->head);
        if (repeats(parser->tree->arena, &machine->taken, (Taken){base->height + above->count, from, to}))
            return false;
        VEC_PUSH(parser->tree->arena, above, to);
    }
}

static void shift(Parser *parser, StateId state, SymbolId terminal, StateId target) {
    ((ShiftReduce *)parser->machine)->taken.count = 0;
    NodeId leaf = tree_add(parser->tree, terminal, timeline_next(parser->timeline));
    timeline_push(parser->timeline, CELL_SYMBOL, leaf, target);
    parser_take_token(parser, MOVE_SHIFT, leaf, state);
}

// Makes a node of the production over the trees on top of the stack.
static NodeId gather_handle(const Parser *parser, ProductionId id) {
    const Production *production = grammar_production(parser->table->grammar, id);
    IntVec *handle = &((ShiftReduce *)parser->machine)->handle;
    for (handle->count = 0; handle->count <= production->body.count;)
        VEC_PUSH(parser->tree->arena, handle, NONE);
    CellId cell = parser->timeline->stack;
    for (int i = production->body.count - 1; i >= 0; i--, cell = timeline_cell(parser->timeline, cell)->below)
        handle->at[i] = timeline_cell(parser->timeline, cell)->node;
    NodeId node = tree_add(parser->tree, production->head, timeline_next(parser->timeline));
    tree_apply(parser->tree, node, id, handle->at, timeline_next(parser->timeline));
    return node;
}

static void run_rules(const Parser *parser, NodeId node) {
    StepVec *steps = &((ShiftReduce *)parser->machine)->steps;
    if (!parser->listener.reached)
        return;
    tree_steps(parser->tree, node, steps);
    for (int i = 0; i < steps->count; i++)
        if (steps->at[i].statement != NONE)
            parser->listener.reached(parser->listener.context, steps->at[i]);
}

static void reduce(Parser *parser, StateId state, ProductionId id) {
    const Production *production = grammar_production(parser->table->grammar, id);
    Timeline *timeline = parser->timeline;
    NodeId node = gather_handle(parser, id);
    timeline->stack = timeline_below(timeline, timeline->stack, production->body.count);
    Taken taken = {timeline_top(timeline)->height, timeline_top(timeline)->number, NONE};
    taken.to = automaton_goto(parser->table->automaton, taken.from, production->head);
    timeline_push(timeline, CELL_SYMBOL, node, taken.to);
    parser_add_move(parser, MOVE_REDUCE, node, state);
    run_rules(parser, node);
    if (repeats(parser->tree->arena, &((ShiftReduce *)parser->machine)->taken, taken)) {
        parser->failure = parser_add_move(parser, MOVE_LOOP, node, taken.to);
        parser->status = PARSER_LOOPING;
    }
}

static void accept(Parser *parser, StateId state) {
    NodeId top = gather_handle(parser, 0);
    parser_add_move(parser, MOVE_ACCEPT, timeline_top(parser->timeline)->node, state);
    run_rules(parser, top);
    parser->status = PARSER_ACCEPTED;
}

static void step(Parser *parser) {
    SymbolId lookahead = parser_lookahead(parser);
    if (lookahead == NONE)
        return;
    StateId state = timeline_top(parser->timeline)->number;
    Entry entry = action(parser, state, lookahead);
    switch (entry.kind) {
    case ENTRY_SHIFT: shift(parser, state, lookahead, entry.number); break;
    case ENTRY_REDUCE: reduce(parser, state, entry.number); break;
    case ENTRY_ACCEPT: accept(parser, state); break;
    default: parser_reject(parser, timeline_top(parser->timeline)->node, state, would_take);
    }
}

void shift_reduce_start(Parser *parser) {
    ShiftReduce *machine = NEW(parser->tree->arena, ShiftReduce);
    machine->rows = NEW_ARRAY(parser->tree->arena, Entry *, parser->table->automaton->states.count);
    parser->machine = machine;
    parser->step = step;
}
