#include "parse/analysis.h"

#include "grammar/derive.h"

Analysis *analysis_new(Arena *arena, const Grammar *grammar, const Limits *limits) {
    Analysis *analysis = NEW(arena, Analysis);
    *analysis = (Analysis){.arena = arena, .grammar = grammar, .limits = limits, .sets = sets_compute(arena, grammar)};
    return analysis;
}

const Items *analysis_all_items(Analysis *analysis) {
    if (!analysis->items)
        analysis->items = items_of(analysis->arena, analysis->grammar, analysis->sets);
    return analysis->items;
}

static const Automaton *automaton_for(Analysis *analysis, Method method) {
    if (method != METHOD_LR1 && analysis->lr0)
        return analysis->lr0;
    const Automaton *automaton = automaton_build(analysis->arena, analysis_all_items(analysis), method == METHOD_LR1,
                                                 analysis->limits->of[LIMIT_STATES]);
    analysis->lr0 = method == METHOD_LR1 ? analysis->lr0 : automaton;
    return automaton;
}

static const ParseTable *build_table(Analysis *analysis, Method method) {
    if (method == METHOD_DESCENT)
        return analysis_table(analysis, METHOD_LL1);
    if (method == METHOD_PRECEDENCE && relations_obstacle(analysis->grammar) == NONE)
        return table_build_precedence(analysis->arena, analysis->grammar, analysis->sets);
    if (!method_is_lr(method))
        return method == METHOD_LL1 ? table_build_ll1(analysis->arena, analysis->grammar, analysis->sets) : NULL;
    const Automaton *automaton = automaton_for(analysis, method);
    return automaton ? table_build_lr(analysis->arena, method, automaton, analysis->sets) : NULL;
}

const ParseTable *analysis_table(Analysis *analysis, Method method) {
    if (!analysis->tried[method])
        analysis->tables[method] = build_table(analysis, method);
    analysis->tried[method] = true;
    return analysis->tables[method];
}

ProductionId analysis_left_recursion(const Analysis *analysis) {
    Arena *scratch = arena_like(analysis->arena);
    const ProductionId *recursive = derive_left_recursive(scratch, analysis->grammar);
    const bool *reachable = derive_reachable(scratch, analysis->grammar, analysis->grammar->start);
    ProductionId found = NONE;
    EACH_NONTERMINAL (symbol, analysis->grammar)
        found = found == NONE && reachable[symbol] ? recursive[symbol] : found;
    arena_free(scratch);
    return found;
}

ItemSet analysis_items(Analysis *analysis, const ParseTable *table, StateId state, Closer *closer) {
    ItemSet kernel = table->automaton->states.at[state].kernel;
    if (table->lalr && !analysis->lalr_kernels)
        analysis->lalr_kernels = lalr_kernel_lookaheads(analysis->arena, table->lalr);
    if (table->lalr)
        kernel.lookaheads = analysis->lalr_kernels[state];
    return closer_close(closer, &kernel);
}
