#include "parse/lalr.h"

#include "base/progress.h"
#include "base/relation.h"

typedef struct {
    int32_t reduction, go_to;
} Lookback;

typedef struct {
    Arena *scratch;
    Lalr *lalr;
    const Sets *sets;
    int32_t *goto_of;   // for each transition on a nonterminal, its number among the gotos
    StateId *from_here; // for the state being worked on, the target on each symbol
    Relation includes;
    VEC(Lookback) lookbacks;
} Builder;

static void list_gotos(Arena *arena, Builder *it) {
    const Automaton *automaton = it->lalr->automaton;
    for (StateId p = 0; p < automaton->states.count; p++) {
        const LrState *state = &automaton->states.at[p];
        for (int t = state->first_transition; t < state->first_transition + state->transition_count; t++) {
            Transition transition = automaton->transitions.at[t];
            if (grammar_is_terminal(automaton->grammar, transition.symbol))
                continue;
            it->goto_of[t] = it->lalr->gotos.count;
            VEC_PUSH(arena, &it->lalr->gotos, (Goto){p, transition.symbol, transition.to});
        }
    }
}

static StateId accepting_state(const Automaton *automaton) {
    const IntVec *body = &grammar_production(automaton->grammar, 0)->body;
    StateId state = 0;
    for (int i = 0; i < body->count; i++)
        state = automaton_goto(automaton, state, body->at[i]);
    return state;
}

// Read(p, A): the terminals that can be shifted after the goto, directly or past nullable nonterminals. It depends
// only on the state that the goto leads to, so it is found once for each state.
static void compute_read(const Builder *it) {
    const Automaton *automaton = it->lalr->automaton;
    const Grammar *grammar = automaton->grammar;
    Bitset *read = bitset_array(it->scratch, automaton->states.count, grammar->terminal_count);
    Relation reads = relation_new(it->scratch, automaton->states.count);
    for (StateId r = 1; r < automaton->states.count; r++) {
        const LrState *state = &automaton->states.at[r];
        for (int t = 0; !grammar_is_terminal(grammar, state->symbol) && t < state->transition_count; t++) {
            Transition transition = automaton->transitions.at[state->first_transition + t];
            if (grammar_is_terminal(grammar, transition.symbol))
                bitset_add(read[r], transition.symbol);
            else if (it->sets->nullable[transition.symbol])
                relation_add(&reads, r, transition.to);
        }
    }
    bitset_add(read[accepting_state(automaton)], grammar_end(grammar));
    relation_propagate(&reads, read);
    for (int g = 0; g < it->lalr->gotos.count; g++)
        bitset_union(it->lalr->follow[g], read[it->lalr->gotos.at[g].to]);
}

// Walks B → β A γ from the goto (p', B). If γ is nullable, the goto on A includes it; where the walk ends, the
// reduction looks back to it.
static void walk_production(Builder *it, int32_t go_to, ProductionId production) {
    const Automaton *automaton = it->lalr->automaton;
    StateId state = it->lalr->gotos.at[go_to].from;
    for (const Item *item = &automaton->items->all.at[automaton->items->initial[production]]; item->next != NONE;
         item++) {
        if (item->rest_nullable)
            relation_add(&it->includes, it->goto_of[automaton_find_transition(automaton, state, item->next)], go_to);
        state = item->dot == 0 ? it->from_here[item->next] : automaton_goto(automaton, state, item->next);
    }
    VEC_PUSH(it->scratch, &it->lookbacks, (Lookback){automaton_find_reduction(automaton, state, production), go_to});
}

static void relate_gotos(Builder *it) {
    const Automaton *automaton = it->lalr->automaton;
    for (int32_t g = 0; g < it->lalr->gotos.count; g++) {
        Goto go_to = it->lalr->gotos.at[g];
        progress_count(it->scratch, "Finding the LALR(1) lookaheads", g, "gotos");
        const LrState *from = &automaton->states.at[go_to.from];
        for (int t = 0; (g == 0 || it->lalr->gotos.at[g - 1].from != go_to.from) && t < from->transition_count; t++)
            it->from_here[automaton->transitions.at[from->first_transition + t].symbol] =
                automaton->transitions.at[from->first_transition + t].to;
        const IntVec *productions = &grammar_symbol(automaton->grammar, go_to.symbol)->productions;
        for (int i = 0; i < productions->count; i++)
            walk_production(it, g, productions->at[i]);
    }
}

const Lalr *lalr_build(Arena *arena, const Automaton *lr0, const Sets *sets) {
    const Grammar *grammar = lr0->grammar;
    Lalr *lalr = NEW(arena, Lalr);
    lalr->automaton = lr0;
    Builder it = {.scratch = arena_like(arena), .lalr = lalr, .sets = sets};
    it.goto_of = NEW_ARRAY(it.scratch, int32_t, lr0->transitions.count);
    it.from_here = NEW_ARRAY(it.scratch, StateId, grammar->symbols.count);
    list_gotos(arena, &it);
    lalr->follow = bitset_array(arena, lalr->gotos.count, grammar->terminal_count);
    lalr->lookaheads = bitset_array(arena, lr0->reductions.count, grammar->terminal_count);
    compute_read(&it);
    it.includes = relation_new(it.scratch, lalr->gotos.count);
    relate_gotos(&it);
    relation_propagate(&it.includes, lalr->follow);
    for (int i = 0; i < it.lookbacks.count; i++)
        bitset_union(lalr->lookaheads[it.lookbacks.at[i].reduction], lalr->follow[it.lookbacks.at[i].go_to]);
    bitset_add(lalr->lookaheads[automaton_find_reduction(lr0, accepting_state(lr0), 0)], grammar_end(grammar));
    arena_free(it.scratch);
    return lalr;
}

// Adds `lookaheads` to the items of the production in the states that its body leads through.
static void spread_along(const Automaton *automaton, Bitset **kernels, StateId state, ProductionId production,
                         Bitset lookaheads) {
    for (ItemId item = automaton->items->initial[production]; automaton->items->all.at[item].next != NONE; item++) {
        state = automaton_goto(automaton, state, automaton->items->all.at[item].next);
        bitset_union(kernels[state][ints_find(&automaton->states.at[state].kernel.items, item + 1)], lookaheads);
    }
}

Bitset **lalr_kernel_lookaheads(Arena *arena, const Lalr *lalr) {
    const Automaton *automaton = lalr->automaton;
    const Grammar *grammar = automaton->grammar;
    Bitset **kernels = NEW_ARRAY(arena, Bitset *, automaton->states.count);
    for (StateId state = 0; state < automaton->states.count; state++)
        kernels[state] = bitset_array(arena, automaton->states.at[state].kernel.items.count, grammar->terminal_count);
    bitset_add(kernels[0][0], grammar_end(grammar));
    spread_along(automaton, kernels, 0, 0, kernels[0][0]);
    for (int g = 0; g < lalr->gotos.count; g++) {
        const IntVec *productions = &grammar_symbol(grammar, lalr->gotos.at[g].symbol)->productions;
        for (int i = 0; i < productions->count; i++)
            spread_along(automaton, kernels, lalr->gotos.at[g].from, productions->at[i], lalr->follow[g]);
    }
    return kernels;
}
