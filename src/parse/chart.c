#include "parse/chart.h"

static int32_t last_set(const Chart *chart) {
    return chart->starts.count - 1;
}

static int32_t first_in_list(const Chart *chart, int32_t set, SymbolId symbol, bool finished) {
    int32_t list = index_find(&chart->lists, (int32_t[]){set, symbol, finished}, 3 * sizeof(int32_t));
    return list == NONE ? NONE : chart->heads.at[list];
}

// Makes the next entry the first of the list, and gives the one that was.
static int32_t enlist(Chart *chart, SymbolId symbol, bool finished) {
    int32_t list =
        index_add(chart->arena, &chart->lists, (int32_t[]){last_set(chart), symbol, finished}, 3 * sizeof(int32_t));
    if (list == chart->heads.count)
        VEC_PUSH(chart->arena, &chart->heads, NONE);
    int32_t former = chart->heads.at[list];
    chart->heads.at[list] = chart->entries.count;
    return former;
}

static void add(Chart *chart, ItemId id, int32_t origin, ChartCause cause, int32_t from) {
    const Item *item = &chart->items->all.at[id];
    chart->work++;
    if (index_add(chart->arena, &chart->keys, (int32_t[]){id, origin, last_set(chart)}, 3 * sizeof(int32_t)) <
        chart->entries.count)
        return;
    ChartEntry entry = {id, origin, last_set(chart), cause, from, NONE, NONE};
    if (item->next != NONE)
        entry.waiting = enlist(chart, item->next, false);
    else
        entry.finished = enlist(chart, grammar_production(chart->items->grammar, item->production)->head, true);
    VEC_PUSH(chart->arena, &chart->entries, entry);
}

Chart *chart_new(Arena *arena, const Items *items, const Sets *sets) {
    Chart *chart = NEW(arena, Chart);
    *chart = (Chart){.arena = arena, .items = items, .sets = sets};
    VEC_PUSH(arena, &chart->starts, 0);
    add(chart, items->initial[0], 0, CAME_AT_START, NONE);
    return chart;
}

// Moves the dot over the symbol in every item of the set that waits for it, oldest first.
static void advance_over(Chart *chart, int32_t set, SymbolId symbol, ChartCause cause, int32_t finished) {
    for (int32_t at = first_in_list(chart, set, symbol, false); at != NONE; at = chart->entries.at[at].waiting)
        VEC_PUSH(chart->arena, &chart->advancing, at);
    while (chart->advancing.count > 0) {
        int32_t at = VEC_POP(&chart->advancing);
        add(chart, chart->entries.at[at].item + 1, chart->entries.at[at].origin, cause,
            finished == NONE ? at : finished);
    }
}

bool chart_work(Chart *chart) {
    if (chart->next == chart->entries.count)
        return false;
    const Grammar *grammar = chart->items->grammar;
    int32_t at = chart->next++;
    ChartEntry entry = chart->entries.at[at];
    const Item *item = &chart->items->all.at[entry.item];
    if (item->next == NONE && entry.origin < entry.set)
        advance_over(chart, entry.origin, grammar_production(grammar, item->production)->head, CAME_BY_COMPLETION, at);
    if (item->next < grammar->terminal_count)
        return true;
    const IntVec *productions = &grammar_symbol(grammar, item->next)->productions;
    for (int i = 0; entry.waiting == NONE && i < productions->count; i++)
        add(chart, chart->items->initial[productions->at[i]], entry.set, CAME_BY_PREDICTION, at);
    if (chart->sets->nullable[item->next])
        add(chart, entry.item + 1, entry.origin, CAME_PAST_EMPTY, at);
    return true;
}

bool chart_expects(const Chart *chart, SymbolId terminal) {
    if (terminal == grammar_end(chart->items->grammar))
        return chart_first_finished(chart, last_set(chart), chart->items->grammar->added_start) != NONE;
    return first_in_list(chart, last_set(chart), terminal, false) != NONE;
}

bool chart_scan(Chart *chart, SymbolId terminal) {
    if (first_in_list(chart, last_set(chart), terminal, false) == NONE)
        return false;
    VEC_PUSH(chart->arena, &chart->starts, chart->entries.count);
    VEC_PUSH(chart->arena, &chart->tokens, terminal);
    advance_over(chart, last_set(chart) - 1, terminal, CAME_BY_SCANNING, NONE);
    return true;
}

bool chart_has(const Chart *chart, ItemId item, int32_t origin, int32_t set) {
    return index_find(&chart->keys, (int32_t[]){item, origin, set}, 3 * sizeof(int32_t)) != NONE;
}

int32_t chart_first_finished(const Chart *chart, int32_t set, SymbolId head) {
    return first_in_list(chart, set, head, true);
}

const Chart *chart_recognise(Arena *arena, const Items *items, const Sets *sets, const IntVec *terminals,
                             int64_t *steps) {
    Chart *chart = chart_new(arena, items, sets);
    bool going = true;
    for (int i = 0; going && i <= terminals->count; i++) {
        while (chart->work <= *steps && chart_work(chart))
            continue;
        going = chart->work <= *steps && (i < terminals->count ? chart_scan(chart, terminals->at[i])
                                                               : chart_expects(chart, grammar_end(items->grammar)));
    }
    *steps -= chart->work;
    return going ? chart : NULL;
}
