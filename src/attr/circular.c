// A summary tells, for one tree under a symbol, which of the root's synthesized attributes depend on which of its
// inherited ones. The test finds all summaries by trying every production with every choice of them for its children.
#include "attr/circular.h"

#include "base/progress.h"
#include "grammar/derive.h"

enum { LONGEST_SENTENCE = 1000 };

typedef struct {
    Bitset needs;            // s * attribute count + i, where attribute s needs attribute i
    ProductionId production; // at the root of a tree that has it; NONE for a leaf
    IntVec children;         // the summary of each body occurrence
} Summary;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    bool local_only;
    int steps, most_steps;
    VEC(Summary) summaries;
    IntVec *of_symbol;
    Circularity result;
    IntVec culprits; // the children's summaries that closed the cycle
} Test;

// A production's dependency graph. Its vertices are the attributes of each occurrence in turn, then the locals.
typedef struct {
    VEC(Place) places;
    int32_t *first; // the first vertex of each occurrence, and then of the locals
    Bitset *needs;
} Graph;

static int vertex_of(const Graph *graph, const Production *production, Place place) {
    return graph->first[place.kind == PLACE_LOCAL ? production->occurrences.count : place.occurrence] + place.index;
}

static Graph graph_of_rules(Arena *arena, const Grammar *grammar, const Production *production) {
    Graph graph = {.first = NEW_ARRAY(arena, int32_t, production->occurrences.count + 1)};
    for (int i = 0; i < production->occurrences.count; i++) {
        for (int k = 0; k < occurrence_symbol(grammar, production, i)->attributes.count; k++)
            VEC_PUSH(arena, &graph.places, (Place){PLACE_ATTRIBUTE, i, k});
        graph.first[i + 1] = graph.places.count;
    }
    for (int k = 0; k < production->locals.count; k++)
        VEC_PUSH(arena, &graph.places, (Place){PLACE_LOCAL, 0, k});
    graph.needs = bitset_array(arena, graph.places.count, graph.places.count);
    for (int i = 0; i < production->statements.count; i++) {
        const Statement *statement = &production->statements.at[i];
        for (int t = 0; t < statement->targets.count; t++)
            for (int r = 0; r < statement->reads.count; r++)
                bitset_add(graph.needs[vertex_of(&graph, production, statement->targets.at[t])],
                           vertex_of(&graph, production, statement->reads.at[r]));
    }
    return graph;
}

static void add_summaries(const Test *test, const Graph *graph, const IntVec *children) {
    for (int i = 0; i < children->count; i++) {
        int first = graph->first[i + 1], count = graph->first[i + 2] - first;
        BITSET_EACH (pair, test->summaries.at[children->at[i]].needs)
            bitset_add(graph->needs[first + pair / count], first + pair % count);
    }
}

// Breadth first from `start`. For each vertex that it needs, gives the one from which that was reached; else NONE.
static int32_t *search(Arena *arena, const Graph *graph, int start) {
    int32_t *reached_from = ints_filled(arena, graph->places.count, NONE);
    IntVec queue = {0};
    VEC_PUSH(arena, &queue, start);
    for (int next = 0; next < queue.count; next++) {
        BITSET_EACH (needed, graph->needs[queue.at[next]]) {
            if (reached_from[needed] == NONE) {
                reached_from[needed] = queue.at[next];
                VEC_PUSH(arena, &queue, needed);
            }
        }
    }
    return reached_from;
}

static IntVec copy_of(Arena *arena, const IntVec *vec) {
    return (IntVec){arena_copy(arena, vec->at, sizeof(int32_t) * vec->count), vec->count, vec->count};
}

static void record_cycle(Test *test, const Graph *graph, const int32_t *reached_from, int start) {
    IntVec backwards = {0};
    for (int vertex = reached_from[start]; vertex != start; vertex = reached_from[vertex])
        VEC_PUSH(test->arena, &backwards, vertex);
    VEC_PUSH(test->arena, &backwards, start);
    while (backwards.count > 0)
        VEC_PUSH(test->arena, &test->result.cycle, graph->places.at[VEC_POP(&backwards)]);
    test->result.verdict = CIRCULARITY_FOUND;
}

// A summary within one that is known can close no cycle that the larger does not.
static bool add_summary(Test *test, Arena *scratch, SymbolId symbol, Summary summary) {
    for (int i = 0; i < test->of_symbol[symbol].count; i++)
        if (!bitset_union(bitset_clone(scratch, test->summaries.at[test->of_symbol[symbol].at[i]].needs),
                          summary.needs))
            return false;
    VEC_PUSH(test->arena, &test->of_symbol[symbol], test->summaries.count);
    VEC_PUSH(test->arena, &test->summaries,
             (Summary){bitset_clone(test->arena, summary.needs), summary.production,
                       copy_of(test->arena, &summary.children)});
    return true;
}

// Says whether the head has a new summary.
static bool try_children(Test *test, Arena *scratch, ProductionId id, const IntVec *children) {
    const Production *production = grammar_production(test->grammar, id);
    const Symbol *head = grammar_symbol(test->grammar, production->head);
    int count = head->attributes.count;
    Graph graph = graph_of_rules(scratch, test->grammar, production);
    Summary summary = {bitset_new(scratch, count * count), id, *children};
    add_summaries(test, &graph, children);
    for (int vertex = 0; vertex < graph.places.count; vertex++) {
        const int32_t *reached_from = search(scratch, &graph, vertex);
        if (reached_from[vertex] != NONE) {
            record_cycle(test, &graph, reached_from, vertex);
            test->result.production = id;
            test->culprits = copy_of(test->arena, children);
            return false;
        }
        for (int i = 0; !test->local_only && vertex < count && i < count; i++)
            if (reached_from[i] != NONE && head->attributes.at[i].kind == ATTRIBUTE_INHERITED)
                bitset_add(summary.needs, vertex * count + i);
    }
    return add_summary(test, scratch, production->head, summary);
}

static const IntVec *choices_for(const Test *test, const Production *production, int child) {
    return &test->of_symbol[production->occurrences.at[child + 1].symbol];
}

// Tries each choice of summaries in which at least one is `unseen` or later, counting like an odometer.
static bool try_production(Test *test, ProductionId id, int unseen) {
    const Production *production = grammar_production(test->grammar, id);
    int width = production_width(production), turned = 0;
    for (int i = 0; i < width; i++)
        if (choices_for(test, production, i)->count == 0)
            return false;
    int32_t *wheel = NEW_ARRAY(test->arena, int32_t, width);
    IntVec children = {NEW_ARRAY(test->arena, int32_t, width), width, width};
    bool grew = false;
    do {
        bool fresh = unseen == NONE;
        for (int i = 0; i < width; i++) {
            children.at[i] = choices_for(test, production, i)->at[wheel[i]];
            fresh |= children.at[i] >= unseen;
        }
        if (!test->local_only && ++test->steps > test->most_steps)
            test->result.verdict = CIRCULARITY_UNDECIDED;
        progress_count(test->arena, "Testing the rules for circularity", test->steps, "steps");
        Arena *scratch = fresh ? arena_like(test->arena) : NULL;
        grew |= fresh && try_children(test, scratch, id, &children);
        arena_free(scratch);
        for (turned = 0; turned < width && ++wheel[turned] == choices_for(test, production, turned)->count; turned++)
            wheel[turned] = 0;
    } while (turned < width && test->result.verdict == CIRCULARITY_NONE);
    return grew;
}

// The terminals under the trees that have these summaries.
static bool add_yield(const Test *test, ProductionId production, const IntVec *children, IntVec *sentence) {
    IntVec symbols = {0}, summaries = {0};
    for (int steps = 0; steps < LONGEST_SENTENCE * 100; steps++) {
        for (int i = children->count - 1; i >= 0; i--) {
            VEC_PUSH(test->arena, &symbols,
                     grammar_production(test->grammar, production)->occurrences.at[i + 1].symbol);
            VEC_PUSH(test->arena, &summaries, children->at[i]);
        }
        if (symbols.count == 0)
            return true;
        SymbolId symbol = VEC_POP(&symbols);
        const Summary *summary = &test->summaries.at[VEC_POP(&summaries)];
        if (grammar_is_terminal(test->grammar, symbol))
            VEC_PUSH(test->arena, sentence, symbol);
        production = summary->production;
        children = &summary->children;
    }
    return false;
}

static bool reads_only_earlier_results(const Production *production) {
    for (int i = 0; i < production->statements.count; i++)
        for (int k = 0; k < production->statements.at[i].reads.count; k++)
            if (production_definer(production, production->statements.at[i].reads.at[k]) >= i)
                return false;
    return true;
}

// Where nothing is inherited, a cycle must lie within one production, and needs a statement that reads ahead.
static bool plainly_noncircular(const Grammar *grammar) {
    for (SymbolId symbol = 0; symbol < grammar->symbols.count; symbol++)
        if (symbol_has_attributes(grammar_symbol(grammar, symbol), ATTRIBUTE_INHERITED))
            return false;
    for (ProductionId p = 0; p < grammar->productions.count; p++)
        if (!reads_only_earlier_results(grammar_production(grammar, p)))
            return false;
    return true;
}

Circularity circularity_test(Arena *arena, const Grammar *grammar, bool local_only, int most_steps) {
    if (plainly_noncircular(grammar))
        return (Circularity){.verdict = CIRCULARITY_NONE};
    Test test = {.arena = arena, .grammar = grammar, .local_only = local_only, .most_steps = most_steps};
    test.of_symbol = NEW_ARRAY(arena, IntVec, grammar->symbols.count);
    Contexts contexts = derive_contexts(arena, grammar);
    for (SymbolId symbol = 0; symbol < grammar->symbols.count; symbol++)
        if (grammar_symbol(grammar, symbol)->productions.count == 0)
            add_summary(&test, arena, symbol, (Summary){bitset_new(arena, 0), NONE, {0}});
    int32_t *unseen = ints_filled(arena, grammar->productions.count, NONE);
    for (bool grew = true; grew;) {
        grew = false;
        for (ProductionId p = grammar->productions.count - 1; p >= 0 && test.result.verdict == CIRCULARITY_NONE; p--) {
            int before = test.summaries.count;
            if (unseen[p] == before || contexts.length[grammar_production(grammar, p)->head] == UNPRODUCTIVE)
                continue;
            grew |= try_production(&test, p, unseen[p]);
            unseen[p] = before;
        }
    }
    if (test.result.verdict != CIRCULARITY_FOUND)
        return test.result;
    IntVec middle = {0};
    test.result.has_sentence =
        add_yield(&test, test.result.production, &test.culprits, &middle) &&
        derive_surround(arena, grammar, &contexts, grammar_production(grammar, test.result.production)->head, &middle,
                        LONGEST_SENTENCE, &test.result.sentence);
    return test.result;
}
