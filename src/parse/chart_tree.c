// Reads a tree off a finished chart, from the top down.
#include "base/progress.h"
#include "grammar/derive.h"
#include "parse/chart.h"

// A nonterminal that derives the tokens from `start` up to `end`.
typedef struct {
    SymbolId symbol;
    int32_t start, end;
    int32_t same_span; // the goal above it if that has the same tokens; else NONE
} Goal;

typedef struct {
    Arena *arena, *scratch;
    const Chart *chart;
    const Grammar *grammar;
    bool cyclic;
    VEC(Goal) goals;
} Reader;

// Where the goal's whole span may go to one child, `allowed` says which symbols may have it. NULL allows all.
static bool may_span(Goal goal, const bool *allowed, SymbolId child, int32_t start, int32_t end) {
    return !allowed || start != goal.start || end != goal.end || allowed[child];
}

// A way for one body symbol to derive a stretch.
typedef struct {
    int32_t start, end;
} Stretch;

typedef VEC(Stretch) Stretches;

// For each body symbol, the stretches that it has in some split of the goal. They are found from right to left.
static Stretches *find_stretches(const Reader *it, Goal goal, ProductionId id, const bool *allowed) {
    const Chart *chart = it->chart;
    const IntVec *body = &grammar_production(it->grammar, id)->body;
    Stretches *ways = NEW_ARRAY(it->scratch, Stretches, body->count + 1);
    VEC_PUSH(it->scratch, &ways[body->count], (Stretch){goal.end, goal.end});
    for (int k = body->count - 1; k >= 0; k--) {
        Index ends = {0};
        for (int i = 0; i < ways[k + 1].count; i++) {
            int32_t end = ways[k + 1].at[i].start, known = ends.keys.count;
            if (index_add(it->scratch, &ends, &end, sizeof end) < known)
                continue;
            if (grammar_is_terminal(it->grammar, body->at[k]))
                VEC_PUSH(it->scratch, &ways[k], (Stretch){end - 1, end});
            for (int32_t at = chart_first_finished(chart, end, body->at[k]); at != NONE;
                 at = chart->entries.at[at].finished) {
                int32_t start = chart->entries.at[at].origin;
                if (chart_has(chart, chart->items->initial[id] + k, goal.start, start) &&
                    may_span(goal, allowed, body->at[k], start, end))
                    VEC_PUSH(it->scratch, &ways[k], (Stretch){start, end});
            }
        }
    }
    return ways;
}

// Where each body symbol ends, with the leftmost ones as long, or as short, as they can be. NULL if there is no split.
static int32_t *choose_split(const Reader *it, Goal goal, ProductionId id, const bool *allowed, bool longest) {
    int length = grammar_production(it->grammar, id)->body.count;
    if (!chart_has(it->chart, it->chart->items->initial[id] + length, goal.start, goal.end))
        return NULL;
    const Stretches *ways = find_stretches(it, goal, id, allowed);
    int32_t *ends = ints_filled(it->scratch, length + 1, NONE);
    for (int k = 0; k < length; k++) {
        for (int i = 0; i < ways[k].count; i++)
            if (ways[k].at[i].start == (k > 0 ? ends[k - 1] : goal.start) &&
                (ends[k] == NONE || (ways[k].at[i].end > ends[k]) == longest))
                ends[k] = ways[k].at[i].end;
        if (ends[k] == NONE)
            return NULL;
    }
    return ends;
}

// In a cyclic grammar a tree could go round for ever. These are the symbols that derive the goal's tokens without the
// help of the goal's own symbol, or of one above it with the same tokens.
static const bool *symbols_with_a_way_out(const Reader *it, int32_t index) {
    Goal goal = it->goals.at[index];
    bool *barred = NEW_ARRAY(it->scratch, bool, it->grammar->symbols.count),
         *allowed = NEW_ARRAY(it->scratch, bool, it->grammar->symbols.count);
    for (int32_t at = index; at != NONE; at = it->goals.at[at].same_span)
        barred[it->goals.at[at].symbol] = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (ProductionId p = 1; p < it->grammar->production_count; p++) {
            SymbolId head = grammar_production(it->grammar, p)->head;
            if (!barred[head] && !allowed[head] && choose_split(it, goal, p, allowed, true))
                grew = allowed[head] = true;
        }
    }
    return allowed;
}

typedef struct {
    ProductionId production;
    const int32_t *ends; // NULL if there is none
} Way;

static Way best_way(const Reader *it, int32_t index) {
    const bool *allowed = it->cyclic ? symbols_with_a_way_out(it, index) : NULL;
    const IntVec *productions = &grammar_symbol(it->grammar, it->goals.at[index].symbol)->productions;
    Way way = {0};
    for (int i = 0; i < productions->count && !way.ends; i++)
        way = (Way){productions->at[i], choose_split(it, it->goals.at[index], productions->at[i], allowed, true)};
    return way;
}

static Way other_way(const Reader *it, Goal goal, Way best) {
    const IntVec *productions = &grammar_symbol(it->grammar, goal.symbol)->productions;
    for (int i = 0; i < 2 * productions->count; i++) {
        Way way = {productions->at[i / 2], choose_split(it, goal, productions->at[i / 2], NULL, i % 2 == 0)};
        size_t size = sizeof(int32_t) * grammar_production(it->grammar, way.production)->body.count;
        if (way.ends && best.ends && (way.production != best.production || memcmp(way.ends, best.ends, size) != 0))
            return way;
    }
    return (Way){0};
}

static void add_children(Reader *it, int32_t parent, Way way, bool deviated, IntVec *pending) {
    const IntVec *body = &grammar_production(it->grammar, way.production)->body;
    Goal goal = it->goals.at[parent];
    for (int k = body->count - 1; k >= 0; k--) {
        Goal child = {body->at[k], k > 0 ? way.ends[k - 1] : goal.start, way.ends[k], NONE};
        child.same_span = child.start == goal.start && child.end == goal.end && !deviated ? parent : NONE;
        if (grammar_is_terminal(it->grammar, child.symbol))
            continue;
        VEC_PUSH(it->arena, pending, it->goals.count);
        VEC_PUSH(it->arena, &it->goals, child);
    }
}

Reading chart_read(Arena *arena, const Chart *chart, bool deviate) {
    Reader it = {.arena = arena, .scratch = arena_like(arena), .chart = chart, .grammar = chart->items->grammar};
    const ProductionId *cyclic = derive_cyclic(arena, it.grammar);
    EACH_NONTERMINAL (symbol, it.grammar)
        it.cyclic |= cyclic[symbol] != NONE;
    Reading reading = {0};
    IntVec pending = {0};
    VEC_PUSH(arena, &it.goals, (Goal){it.grammar->start, 0, chart->tokens.count, NONE});
    VEC_PUSH(arena, &pending, 0);
    while (pending.count > 0) {
        int32_t index = VEC_POP(&pending);
        progress_count(arena, "Reading the tree off the chart", reading.productions.count, "nodes");
        Way way = best_way(&it, index), other = reading.ambiguous ? (Way){0} : other_way(&it, it.goals.at[index], way);
        bool deviates = deviate && other.ends;
        reading.ambiguous |= other.ends != NULL;
        VEC_PUSH(arena, &reading.productions, deviates ? other.production : way.production);
        add_children(&it, index, deviates ? other : way, deviates, &pending);
        arena_clear(it.scratch);
    }
    arena_free(it.scratch);
    return reading;
}
