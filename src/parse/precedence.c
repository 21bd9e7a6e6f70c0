// The operator-precedence parser. It shifts while the topmost terminal is <· or ≐ the next token. At ·> the handle is
// all that lies above the last <·. A terminal's cell keeps its relation to the terminal under it.
#include "parse/precedence.h"

typedef struct {
    ProductionId **towards; // for each X and B: the unit production A → B that begins the shortest way up to X, or NONE
    SymbolId *before;    // for each terminal, the one nonterminal that stands before it in bodies; else NONE or SEVERAL
    SymbolId inserted;   // a terminal that recovery has put before the lookahead, or NONE
    int32_t repaired_at; // the place in the input of the last such repair
    IntVec handle;       // these two are only kept to be used again
    VEC(Cell) lifted;
} Precedences;

enum { SEVERAL = -2 };

static SymbolId *nonterminals_before(Arena *arena, const Grammar *grammar) {
    SymbolId *before = ints_filled(arena, grammar->terminal_count, NONE);
    for (ProductionId p = 1; p < grammar->production_count; p++) {
        const IntVec *body = &grammar_production(grammar, p)->body;
        for (int i = 1; i < body->count; i++)
            if (!grammar_is_terminal(grammar, body->at[i - 1]) && grammar_is_terminal(grammar, body->at[i]))
                before[body->at[i]] =
                    before[body->at[i]] == NONE || before[body->at[i]] == body->at[i - 1] ? body->at[i - 1] : SEVERAL;
    }
    return before;
}

bool precedence_defers_units(Arena *arena, const Grammar *grammar) {
    return ints_find(&(IntVec){nonterminals_before(arena, grammar), grammar->terminal_count, 0}, SEVERAL) != NONE;
}

static const ProductionId *unit_ways_to(const Parser *parser, SymbolId goal) {
    const Grammar *grammar = parser->grammar;
    ProductionId **ways = &((Precedences *)parser->machine)->towards[goal];
    if (*ways)
        return *ways;
    *ways = ints_filled(parser->arena, grammar->symbols.count, NONE);
    IntVec queue = {0};
    VEC_PUSH(parser->arena, &queue, goal);
    for (int next = 0; next < queue.count; next++) {
        const IntVec *productions = &grammar_symbol(grammar, queue.at[next])->productions;
        for (int i = 0; i < productions->count; i++) {
            const IntVec *body = &grammar_production(grammar, productions->at[i])->body;
            if (body->count == 1 && !grammar_is_terminal(grammar, body->at[0]) && body->at[0] != goal &&
                (*ways)[body->at[0]] == NONE) {
                (*ways)[body->at[0]] = productions->at[i];
                VEC_PUSH(parser->arena, &queue, body->at[0]);
            }
        }
    }
    return *ways;
}

static const Cell *cell_down(const Parser *parser, int depth) {
    return timeline_cell(parser->timeline, timeline_below(parser->timeline, parser->timeline->stack, depth));
}

static SymbolId symbol_in(const Parser *parser, const Cell *cell) {
    return cell->node == NONE ? grammar_end(parser->grammar) : tree_node(parser->tree, cell->node)->symbol;
}

static bool holds_terminal(const Parser *parser, const Cell *cell) {
    return grammar_is_terminal(parser->grammar, symbol_in(parser, cell));
}

static bool can_become(const Parser *parser, SymbolId symbol, SymbolId goal) {
    return symbol == goal ||
           (!grammar_is_terminal(parser->grammar, goal) && unit_ways_to(parser, goal)[symbol] != NONE);
}

static SymbolId topmost_terminal(const Parser *parser) {
    const Cell *top = timeline_top(parser->timeline);
    return symbol_in(parser, holds_terminal(parser, top) ? top : timeline_cell(parser->timeline, top->below));
}

// Puts back the unit productions that turn the symbol `depth` cells down into `goal`, a move for each.
static void raise_to(Parser *parser, int depth, SymbolId goal) {
    Precedences *machine = parser->machine;
    SymbolId symbol = symbol_in(parser, cell_down(parser, depth));
    while (symbol != goal && can_become(parser, symbol, goal)) {
        while (machine->lifted.count < depth)
            VEC_PUSH(parser->arena, &machine->lifted, timeline_pop(parser->timeline));
        NodeId node = parser_pop_handle(parser, unit_ways_to(parser, goal)[symbol]);
        parser_push(parser, node, NONE);
        for (; machine->lifted.count > 0; machine->lifted.count--)
            parser_push(parser, VEC_LAST(&machine->lifted).node, VEC_LAST(&machine->lifted).number);
        parser_add_move(parser, MOVE_REDUCE, node, NONE, depth);
        parser_run_rules(parser, node);
        symbol = tree_node(parser->tree, node)->symbol;
    }
}

// The handle's symbols, from left to right.
static IntVec find_handle(const Parser *parser) {
    IntVec *handle = &((Precedences *)parser->machine)->handle;
    handle->count = 0;
    const Cell *cell = timeline_top(parser->timeline);
    for (bool opened = false; cell->kind != CELL_BOTTOM && !(opened && holds_terminal(parser, cell));
         cell = timeline_cell(parser->timeline, cell->below)) {
        VEC_PUSH(parser->arena, handle, symbol_in(parser, cell));
        opened |= cell->number == ENTRY_YIELDS;
    }
    ints_reverse(handle);
    return *handle;
}

// How many of the body's nonterminals the handle lacks; NONE if it does not fit even so. `exact` also compares them.
static int count_missing(const Parser *parser, const IntVec *body, const IntVec *handle, bool exact) {
    int missing = 0, at = 0;
    for (int i = 0; i < body->count; i++) {
        bool terminal = grammar_is_terminal(parser->grammar, body->at[i]);
        bool present = at < handle->count && terminal == grammar_is_terminal(parser->grammar, handle->at[at]);
        if ((terminal && !present) ||
            (present && (terminal || exact) && !can_become(parser, handle->at[at], body->at[i])))
            return NONE;
        missing += !present;
        at += present;
    }
    return at == handle->count ? missing : NONE;
}

// Where several productions fit, one whose head can come before the lookahead is best.
static ProductionId best_production(const Parser *parser, const IntVec *handle, SymbolId lookahead, bool exact) {
    ProductionId best = NONE;
    int least = INT32_MAX;
    for (ProductionId p = 1; p < parser->grammar->production_count; p++) {
        const Production *production = grammar_production(parser->grammar, p);
        int missing = count_missing(parser, &production->body, handle, exact);
        int cost = 2 * missing + !bitset_has(parser->setup.analysis->sets->follow[production->head], lookahead);
        if (missing != NONE && (missing == 0 || !exact) && cost < least) {
            least = cost;
            best = p;
        }
    }
    return best;
}

static void assume(Parser *parser, SymbolId symbol, int32_t relation, PrecedenceTrouble trouble) {
    NodeId node = tree_add(parser->tree, symbol, timeline_next(parser->timeline));
    parser_push(parser, node, relation);
    parser_add_move(parser, MOVE_ASSUME, node, NONE, trouble);
}

// The terminal of the handle before which the first operand is missing; NONE if that is at its end.
static NodeId node_after_gap(const Parser *parser, const IntVec *body, const IntVec *handle) {
    for (int i = 0; i < handle->count; i++)
        if (grammar_is_terminal(parser->grammar, handle->at[i]) && !grammar_is_terminal(parser->grammar, body->at[i]))
            return cell_down(parser, handle->count - 1 - i)->node;
    return NONE;
}

// The broken handle counts as what it most resembles.
static void replace_handle(Parser *parser, SymbolId terminal, const IntVec *handle, SymbolId lookahead) {
    ProductionId nearest = best_production(parser, handle, lookahead, false);
    bool lacks_operand = nearest != NONE && grammar_production(parser->grammar, nearest)->body.count > handle->count;
    PrecedenceTrouble trouble = lacks_operand ? TROUBLE_NO_OPERAND : TROUBLE_NO_PRODUCTION;
    NodeId node = lacks_operand ? node_after_gap(parser, &grammar_production(parser->grammar, nearest)->body, handle)
                                : timeline_top(parser->timeline)->node;
    if (!parser_fail(parser, node, terminal, trouble, NULL))
        return;
    parser->timeline->stack = timeline_below(parser->timeline, parser->timeline->stack, handle->count);
    assume(parser, nearest == NONE ? parser->grammar->start : grammar_production(parser->grammar, nearest)->head, NONE,
           trouble);
}

static void reduce(Parser *parser, SymbolId terminal, SymbolId lookahead) {
    IntVec handle = find_handle(parser);
    ProductionId id = best_production(parser, &handle, lookahead, true);
    // Once a phrase has been made up, its nonterminal is only a guess.
    ProductionId loose =
        id == NONE && parser->errors.count > 0 ? best_production(parser, &handle, lookahead, false) : NONE;
    id = loose != NONE && grammar_production(parser->grammar, loose)->body.count == handle.count ? loose : id;
    if (id == NONE) {
        replace_handle(parser, terminal, &handle, lookahead);
        return;
    }
    for (int i = 0; i < handle.count; i++)
        raise_to(parser, handle.count - 1 - i, grammar_production(parser->grammar, id)->body.at[i]);
    NodeId node = parser_pop_handle(parser, id);
    parser_push(parser, node, NONE);
    parser_add_move(parser, MOVE_REDUCE, node, terminal, 0);
    parser_run_rules(parser, node);
}

static void shift(Parser *parser, SymbolId terminal, SymbolId lookahead, EntryKind relation) {
    Precedences *machine = parser->machine;
    if (!holds_terminal(parser, timeline_top(parser->timeline)) && machine->before[lookahead] >= 0)
        raise_to(parser, 0, machine->before[lookahead]);
    if (machine->inserted != NONE) {
        machine->inserted = NONE;
        assume(parser, lookahead, relation, TROUBLE_NO_OPERATOR);
        return;
    }
    NodeId leaf = tree_add(parser->tree, lookahead, timeline_next(parser->timeline));
    parser_push(parser, leaf, relation);
    parser_take_token(parser, MOVE_SHIFT, leaf, terminal, 0);
}

static EntryKind relation_of(Parser *parser, SymbolId a, SymbolId b) {
    table_cell(parser->arena, parser->setup.table, a, b, &parser->entries);
    return entries_chosen(&parser->entries).kind;
}

// A binary operator that could stand between the two terminals, or NONE.
static SymbolId operator_between(Parser *parser, SymbolId a, SymbolId b) {
    for (ProductionId p = 1; p < parser->grammar->production_count; p++) {
        const IntVec *body = &grammar_production(parser->grammar, p)->body;
        if (body->count == 3 && !grammar_is_terminal(parser->grammar, body->at[0]) &&
            !grammar_is_terminal(parser->grammar, body->at[2]) && relation_of(parser, a, body->at[1]) == ENTRY_TAKES &&
            relation_of(parser, body->at[1], b) == ENTRY_YIELDS)
            return body->at[1];
    }
    return NONE;
}

static void meet_empty_cell(Parser *parser, SymbolId terminal, SymbolId lookahead) {
    Precedences *machine = parser->machine;
    SymbolId missing =
        machine->repaired_at == parser->timeline->consumed ? NONE : operator_between(parser, terminal, lookahead);
    if (!parser_fail(parser, timeline_top(parser->timeline)->node, terminal,
                     missing != NONE ? TROUBLE_NO_OPERATOR : TROUBLE_NO_RELATION, NULL))
        return;
    machine->inserted = missing;
    machine->repaired_at = parser->timeline->consumed;
    if (missing != NONE)
        return;
    if (parser->scanner->tokens.at[parser->timeline->consumed].terminal != grammar_end(parser->grammar))
        parser_discard_token(parser);
    else
        parser->status = PARSER_REJECTED;
}

static void finish(Parser *parser) {
    const Cell *top = timeline_top(parser->timeline);
    if (top->kind != CELL_BOTTOM &&
        (parser->errors.count > 0 || can_become(parser, symbol_in(parser, top), parser->grammar->start))) {
        raise_to(parser, 0, parser->grammar->start);
        parser_accept(parser, timeline_top(parser->timeline)->node, NONE);
        return;
    }
    parser_fail(parser, top->node, NONE, top->kind == CELL_BOTTOM ? TROUBLE_NO_OPERAND : TROUBLE_NO_PRODUCTION, NULL);
    parser->status = PARSER_REJECTED;
}

static void step(Parser *parser) {
    const Precedences *machine = parser->machine;
    SymbolId lookahead = machine->inserted != NONE ? machine->inserted : parser_lookahead(parser),
             terminal = topmost_terminal(parser);
    if (lookahead == NONE)
        return;
    EntryKind relation = parser_choose(parser, terminal, lookahead).kind;
    if (terminal == grammar_end(parser->grammar) && lookahead == terminal)
        finish(parser);
    else if (relation == ENTRY_TAKES)
        reduce(parser, terminal, lookahead);
    else if (relation != ENTRY_ERROR)
        shift(parser, terminal, lookahead, relation);
    else
        meet_empty_cell(parser, terminal, lookahead);
}

void precedence_start(Parser *parser) {
    Precedences *machine = NEW(parser->arena, Precedences);
    *machine = (Precedences){.towards = NEW_ARRAY(parser->arena, ProductionId *, parser->grammar->symbols.count),
                             .before = nonterminals_before(parser->arena, parser->grammar),
                             .inserted = NONE,
                             .repaired_at = NONE};
    parser->machine = machine;
    parser->step = step;
}
