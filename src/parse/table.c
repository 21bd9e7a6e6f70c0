#include "parse/table.h"
#include "base/progress.h"

// M[A, a] holds A → α if a is in FIRST(α), or if α is nullable and a is in FOLLOW(A).
static const Bitset *predict_sets(Arena *arena, const Grammar *grammar, const Sets *sets) {
    Bitset *predict = bitset_array(arena, grammar->production_count, grammar->terminal_count);
    for (ProductionId p = 0; p < grammar->production_count; p++) {
        const Production *production = grammar_production(grammar, p);
        if (sets_first_of(sets, &production->body, 0, predict[p]))
            bitset_union(predict[p], sets->follow[production->head]);
    }
    return predict;
}

// In a conflict the first production that is not empty is taken, which gives an else to the nearest if.
static void ll_cell(Arena *arena, const ParseTable *table, SymbolId nonterminal, SymbolId terminal, EntryVec *entries) {
    const IntVec *productions = &grammar_symbol(table->grammar, nonterminal)->productions;
    int chosen = NONE;
    for (int i = 0; i < productions->count; i++) {
        if (!bitset_has(table->lookaheads[productions->at[i]], terminal))
            continue;
        if (chosen == NONE && grammar_production(table->grammar, productions->at[i])->body.count > 0)
            chosen = entries->count;
        VEC_PUSH(arena, entries, (Entry){ENTRY_EXPAND, productions->at[i], VERDICT_PASSED_OVER});
    }
    if (entries->count > 0)
        entries->at[max_int(chosen, 0)].verdict = VERDICT_CHOSEN;
}

static void weigh(Precedence token, Precedence production, Entry *shift, Entry *reduce) {
    if (token.level == 0 || production.level == 0)
        return;
    if (token.level != production.level)
        (token.level < production.level ? shift : reduce)->verdict = VERDICT_LOWER_PRECEDENCE;
    else if (token.associativity == ASSOC_NONASSOC)
        shift->verdict = reduce->verdict = VERDICT_NONASSOCIATIVE;
    else if (token.associativity != ASSOC_NONE)
        (token.associativity == ASSOC_LEFT ? shift : reduce)->verdict = VERDICT_ASSOCIATIVITY;
}

static void choose_first_standing(const EntryVec *entries) {
    for (int i = 0; i < entries->count; i++) {
        if (entry_stands(entries->at[i])) {
            entries->at[i].verdict = VERDICT_CHOSEN;
            return;
        }
    }
}

// As in Yacc: declarations first; then a shift beats a reduction, and an earlier production a later one.
static void settle(const Grammar *grammar, SymbolId terminal, EntryVec *entries) {
    Entry *first = &entries->at[0];
    for (int i = 1; first->kind == ENTRY_SHIFT && entry_stands(*first) && i < entries->count; i++)
        weigh(grammar_symbol(grammar, terminal)->precedence,
              grammar_production(grammar, entries->at[i].number)->precedence, first, &entries->at[i]);
    if (first->verdict != VERDICT_NONASSOCIATIVE)
        choose_first_standing(entries);
}

static void lr_cell(Arena *arena, const ParseTable *table, StateId id, SymbolId symbol, EntryVec *entries) {
    const LrState *state = &table->automaton->states.at[id];
    bool terminal = grammar_is_terminal(table->grammar, symbol);
    StateId target = automaton_goto(table->automaton, id, symbol);
    if (target != NONE)
        VEC_PUSH(arena, entries, (Entry){terminal ? ENTRY_SHIFT : ENTRY_GOTO, target, VERDICT_PASSED_OVER});
    for (int r = state->first_reduction; terminal && r < state->first_reduction + state->reduction_count; r++) {
        ProductionId production = table->automaton->reductions.at[r];
        if (bitset_has(table->lookaheads[r], symbol))
            VEC_PUSH(arena, entries,
                     (Entry){production == 0 ? ENTRY_ACCEPT : ENTRY_REDUCE, production, VERDICT_PASSED_OVER});
    }
    if (entries->count > 0)
        settle(table->grammar, symbol, entries);
}

// Declarations settle <· against ·>. Otherwise the first relation is taken, so a shift is preferred here too.
static void precedence_cell(Arena *arena, const ParseTable *table, SymbolId a, SymbolId b, EntryVec *entries) {
    for (int kind = 0; kind < RELATION_COUNT; kind++)
        if (bitset_has(table->relations->holds[kind][a], b))
            VEC_PUSH(arena, entries, (Entry){(EntryKind)(ENTRY_YIELDS + kind), 0, VERDICT_PASSED_OVER});
    for (int i = 0; i + 1 < entries->count && VEC_LAST(entries).kind == ENTRY_TAKES; i++)
        weigh(grammar_symbol(table->grammar, b)->precedence, grammar_symbol(table->grammar, a)->precedence,
              &entries->at[i], &VEC_LAST(entries));
    choose_first_standing(entries);
}

void table_cell(Arena *arena, const ParseTable *table, int32_t row, SymbolId symbol, EntryVec *entries) {
    entries->count = 0;
    (table->automaton ? lr_cell : table->relations ? precedence_cell : ll_cell)(arena, table, row, symbol, entries);
}

static void count_conflict(Arena *arena, ParseTable *table, Conflict cell, const EntryVec *entries) {
    int standing = 0, reductions = 0;
    for (int i = 0; i < entries->count; i++) {
        standing += entry_stands(entries->at[i]);
        reductions += entry_stands(entries->at[i]) && entries->at[i].kind == ENTRY_REDUCE;
    }
    if (standing > 1)
        VEC_PUSH(arena, &table->conflicts, cell);
    table->settled += standing <= 1;
    table->shift_reduce += reductions > 0 && standing > reductions;
    table->reduce_reduce += max_int(reductions - 1, 0);
}

static void claim(Bitset claimed, Bitset contested, Bitset terminals) {
    bitset_union_common(contested, claimed, terminals);
    bitset_union(claimed, terminals);
}

// The terminals that more than one entry of the row asks for.
static void find_contested(const ParseTable *table, int32_t row, Bitset claimed, Bitset contested) {
    bitset_clear(claimed);
    bitset_clear(contested);
    for (int kind = 0; table->relations && kind < RELATION_COUNT; kind++)
        claim(claimed, contested, table->relations->holds[kind][row]);
    if (!table->automaton) {
        const IntVec *productions = &grammar_symbol(table->grammar, row)->productions;
        for (int i = 0; i < productions->count; i++)
            claim(claimed, contested, table->lookaheads[productions->at[i]]);
        return;
    }
    const LrState *state = &table->automaton->states.at[row];
    for (int t = 0; state->reduction_count > 0 && t < state->transition_count; t++) {
        SymbolId symbol = table->automaton->transitions.at[state->first_transition + t].symbol;
        if (grammar_is_terminal(table->grammar, symbol))
            bitset_add(claimed, symbol);
    }
    for (int r = 0; r < state->reduction_count; r++)
        claim(claimed, contested, table->lookaheads[state->first_reduction + r]);
}

static bool shift_stands(Arena *arena, const ParseTable *table, StateId state, SymbolId symbol, EntryVec *entries) {
    if (table->automaton->states.at[state].reduction_count == 0 ||
        grammar_symbol(table->grammar, symbol)->precedence.level == 0)
        return true;
    table_cell(arena, table, state, symbol, entries);
    return entry_stands(entries->at[0]);
}

// Bison drops the states that could be entered only by shifts which precedence has removed.
static const bool *live_states(Arena *arena, ParseTable *table, EntryVec *entries) {
    bool *live = NEW_ARRAY(arena, bool, table->automaton->states.count);
    IntVec queue = {0};
    VEC_PUSH(arena, &queue, 0);
    live[0] = true;
    for (int next = 0; next < queue.count; next++) {
        const LrState *state = &table->automaton->states.at[queue.at[next]];
        for (int t = 0; t < state->transition_count; t++) {
            Transition transition = table->automaton->transitions.at[state->first_transition + t];
            if (!live[transition.to] && shift_stands(arena, table, queue.at[next], transition.symbol, entries)) {
                live[transition.to] = true;
                VEC_PUSH(arena, &queue, transition.to);
            }
        }
    }
    table->state_count = queue.count;
    return live;
}

static const ParseTable *with_conflicts(Arena *arena, ParseTable draft) {
    ParseTable *table = arena_copy(arena, &draft, sizeof draft);
    const Bitset *scratch = bitset_array(arena, 2, table->grammar->terminal_count);
    EntryVec entries = {0};
    table->state_count = table->automaton ? table->automaton->states.count : 0;
    const bool *live = table->automaton && table->grammar->declared.yacc ? live_states(arena, table, &entries) : NULL;
    for (int32_t row = table_first_row(table); row < table_end_row(table); row++) {
        progress_count(arena, "Looking for conflicts", row - table_first_row(table), "rows");
        if (live && !live[row])
            continue;
        find_contested(table, row, scratch[0], scratch[1]);
        BITSET_EACH (terminal, scratch[1]) {
            table_cell(arena, table, row, terminal, &entries);
            count_conflict(arena, table, (Conflict){row, terminal}, &entries);
        }
    }
    return table;
}

const ParseTable *table_build_ll1(Arena *arena, const Grammar *grammar, const Sets *sets) {
    return with_conflicts(arena, (ParseTable){.method = METHOD_LL1,
                                              .grammar = grammar,
                                              .sets = sets,
                                              .lookaheads = predict_sets(arena, grammar, sets)});
}

// LR(0) reduces on every terminal, and SLR on FOLLOW of the head. Both accept on $ alone, which is FOLLOW(S').
static const Bitset *simple_lookaheads(Arena *arena, Method method, const Automaton *automaton, const Sets *sets) {
    const Grammar *grammar = automaton->grammar;
    Bitset every = bitset_new(arena, grammar->terminal_count),
           *lookaheads = NEW_ARRAY(arena, Bitset, automaton->reductions.count);
    for (SymbolId terminal = 0; terminal < grammar->terminal_count; terminal++)
        bitset_add(every, terminal);
    for (int r = 0; r < automaton->reductions.count; r++) {
        ProductionId production = automaton->reductions.at[r];
        lookaheads[r] = method == METHOD_LR0 && production != 0
                            ? every
                            : sets->follow[grammar_production(grammar, production)->head];
    }
    return lookaheads;
}

const ParseTable *table_build_lr(Arena *arena, Method method, const Automaton *automaton, const Sets *sets) {
    ParseTable table = {.method = method, .grammar = automaton->grammar, .sets = sets, .automaton = automaton};
    table.lalr = method == METHOD_LALR ? lalr_build(arena, automaton, sets) : NULL;
    table.lookaheads = table.lalr             ? table.lalr->lookaheads
                       : method == METHOD_LR1 ? automaton->lookaheads.at
                                              : simple_lookaheads(arena, method, automaton, sets);
    return with_conflicts(arena, table);
}

const ParseTable *table_build_precedence(Arena *arena, const Grammar *grammar, const Sets *sets) {
    return with_conflicts(arena, (ParseTable){.method = METHOD_PRECEDENCE,
                                              .grammar = grammar,
                                              .sets = sets,
                                              .relations = relations_of(arena, grammar)});
}

int table_find_conflict(const ParseTable *table, int32_t row, SymbolId terminal) {
    int first = VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, row - 1),
        end = VEC_COUNT_UP_TO(&table->conflicts, Conflict, row, row);
    while (first < end && table->conflicts.at[first].terminal != terminal)
        first++;
    return first < end ? first : NONE;
}

Entry table_default_reduction(Arena *arena, const ParseTable *table, StateId id) {
    const LrState *state = &table->automaton->states.at[id];
    Entry best = {.kind = ENTRY_ERROR};
    if (table->grammar->error_terminal != NONE &&
        automaton_goto(table->automaton, id, table->grammar->error_terminal) != NONE)
        return best;
    EntryVec entries = {0};
    for (int r = state->first_reduction, most = 0; r < state->first_reduction + state->reduction_count; r++) {
        int count = 0;
        BITSET_EACH (terminal, table->lookaheads[r]) {
            table_cell(arena, table, id, terminal, &entries);
            count += entries_chosen(&entries).kind == ENTRY_REDUCE &&
                     entries_chosen(&entries).number == table->automaton->reductions.at[r];
        }
        best = count > most ? (Entry){ENTRY_REDUCE, table->automaton->reductions.at[r], VERDICT_CHOSEN} : best;
        most = max_int(most, count);
    }
    return best;
}

PrecedenceFunctions table_functions(Arena *arena, const ParseTable *table) {
    int count = table->grammar->terminal_count;
    Bitset *holds[RELATION_COUNT];
    EntryVec entries = {0};
    for (int kind = 0; kind < RELATION_COUNT; kind++)
        holds[kind] = bitset_array(arena, count, count);
    for (SymbolId a = 0; a < count; a++) {
        for (SymbolId b = 0; b < count; b++) {
            table_cell(arena, table, a, b, &entries);
            for (int i = 0; i < entries.count; i++)
                if (entry_stands(entries.at[i]))
                    bitset_add(holds[entries.at[i].kind - ENTRY_YIELDS][a], b);
        }
    }
    return relations_functions(arena, count, holds);
}

Entry entries_chosen(const EntryVec *entries) {
    for (int i = 0; i < entries->count; i++)
        if (entries->at[i].verdict == VERDICT_CHOSEN)
            return entries->at[i];
    return (Entry){.kind = ENTRY_ERROR};
}

const char *entry_show(Arena *arena, Entry entry) {
    if (entry.kind >= ENTRY_YIELDS)
        return entry.kind == ENTRY_YIELDS ? "<·" : entry.kind == ENTRY_EQUAL ? "≐" : "·>";
    if (entry.kind == ENTRY_ACCEPT)
        return "acc";
    return string_format(arena, "%s%d",
                         entry.kind == ENTRY_SHIFT    ? "s"
                         : entry.kind == ENTRY_REDUCE ? "r"
                                                      : "",
                         entry.number);
}

int32_t table_first_row(const ParseTable *table) {
    return table->automaton || table->relations ? 0 : table->grammar->terminal_count;
}

int32_t table_end_row(const ParseTable *table) {
    return table->automaton   ? table->automaton->states.count
           : table->relations ? table->grammar->terminal_count
                              : table->grammar->added_start;
}

SymbolId table_end_column(const ParseTable *table) {
    return table->automaton ? table->grammar->added_start : table->grammar->terminal_count;
}
