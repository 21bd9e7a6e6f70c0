#include "attr/markers.h"

#include "attr/markers_split.h"

static SymbolId renumbered(const Conversion *conversion, SymbolId symbol) {
    const Grammar *old = conversion->old;
    return symbol < old->added_start     ? symbol
           : symbol < old->symbols.count ? symbol + conversion->markers.count
                                         : symbol - old->symbols.count + old->added_start;
}

static void add_production(const Conversion *conversion, Grammar *grammar, Production production) {
    production.head = renumbered(conversion, production.head);
    production.occurrences.at =
        arena_copy(conversion->arena, production.occurrences.at, sizeof(Occurrence) * production.occurrences.count);
    for (int i = 0; i < production.occurrences.count; i++)
        production.occurrences.at[i].symbol = renumbered(conversion, production.occurrences.at[i].symbol);
    for (int i = 0; i < production.body.count; i++)
        production.body.at[i] = renumbered(conversion, production.body.at[i]);
    VEC_PUSH(conversion->arena, &grammar->symbols.at[production.head].productions, grammar->productions.count);
    VEC_PUSH(conversion->arena, &grammar->productions, production);
}

const Grammar *markers_insert(Arena *arena, const Grammar *old) {
    Conversion conversion = {.arena = arena, .old = old};
    Production *split = NEW_ARRAY(arena, Production, old->production_count);
    for (ProductionId p = 0; p < old->production_count; p++)
        split[p] = markers_split(&conversion, grammar_production(old, p));
    Grammar *grammar = arena_copy(arena, old, sizeof *old);
    grammar->symbols.count = grammar->symbols.capacity = old->symbols.count + conversion.markers.count;
    grammar->symbols.at = NEW_ARRAY(arena, Symbol, grammar->symbols.count);
    for (SymbolId symbol = 0; symbol < grammar->symbols.count; symbol++) {
        Symbol *copy = &grammar->symbols.at[renumbered(&conversion, symbol)];
        *copy =
            symbol < old->symbols.count ? old->symbols.at[symbol] : conversion.markers.at[symbol - old->symbols.count];
        copy->productions = (IntVec){0};
    }
    grammar->added_start += conversion.markers.count;
    grammar->production_count += conversion.markers.count;
    grammar->productions.count = grammar->productions.capacity = 0;
    for (ProductionId p = 0; p < old->production_count; p++)
        add_production(&conversion, grammar, split[p]);
    for (int i = 0; i < conversion.markers.count; i++)
        add_production(&conversion, grammar, conversion.marker_productions.at[i]);
    for (ProductionId p = old->production_count; p < old->productions.count; p++)
        add_production(&conversion, grammar, *grammar_production(old, p));
    return grammar;
}
