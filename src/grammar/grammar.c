#include "grammar/grammar.h"

#include <strings.h>

bool grammar_translates(const Grammar *grammar) {
    for (ProductionId p = 0; p < grammar->productions.count; p++)
        if (grammar_production(grammar, p)->statements.count > 0)
            return true;
    return grammar->symbols.count > grammar->added_start + 1;
}

int symbol_find_attribute(const Symbol *symbol, const char *name) {
    for (int i = 0; i < symbol->attributes.count; i++)
        if (string_is(symbol->attributes.at[i].name, name))
            return i;
    return NONE;
}

bool symbol_has_attributes(const Symbol *symbol, AttributeKind kind) {
    for (int i = 0; i < symbol->attributes.count; i++)
        if (symbol->attributes.at[i].kind == kind)
            return true;
    return false;
}

int production_definer(const Production *production, Place place) {
    for (int i = 0; i < production->statements.count; i++)
        if (places_find(&production->statements.at[i].targets, place) != NONE)
            return i;
    return NONE;
}

bool production_reads(const Production *production, Place place) {
    for (int i = 0; i < production->statements.count; i++)
        if (places_find(&production->statements.at[i].reads, place) != NONE)
            return true;
    return false;
}

int production_symbols_before(const Grammar *grammar, const Production *production, int position) {
    int count = 0;
    for (int i = 1; i <= position; i++)
        count += occurrence_symbol(grammar, production, i)->kind != SYMBOL_ACTION;
    return count;
}

UsualToken usual_token(const char *name) {
    static const struct {
        const char *name;
        UsualToken token;
    } NAMES[] = {{"digit", USUAL_DIGIT},   {"num", USUAL_NUMBER},       {"number", USUAL_NUMBER},
                 {"id", USUAL_IDENTIFIER}, {"ident", USUAL_IDENTIFIER}, {"identifier", USUAL_IDENTIFIER}};
    for (int i = 0; i < COUNT_OF(NAMES) && strchr("dniDNI", *name); i++)
        if (strcasecmp(name, NAMES[i].name) == 0)
            return NAMES[i].token;
    return USUAL_NONE;
}
