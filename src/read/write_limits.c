// What a pattern, a Yacc file or a Lex file can say and the textbook notation cannot.
#include "grammar/show.h"
#include "read/write.h"

static void note_unknown(Expr *part, void *found) {
    *(bool *)found |= part->kind == EXPR_CONSTANT && string_is(part->text, UNKNOWN_VALUE);
}

bool grammar_rules_are_known(const Grammar *grammar, Diagnostics *diagnostics) {
    for (int foreign = 1; foreign >= 0; foreign--) {
        for (ProductionId p = 0; p < grammar->productions.count; p++) {
            const Production *production = grammar_production(grammar, p);
            bool found = foreign && production->foreign_action;
            for (int i = 0; !foreign && i < production->statements.count; i++)
                expr_visit(production->statements.at[i].code, note_unknown, &found);
            if (!found)
                continue;
            report(diagnostics, SEVERITY_ERROR, grammar_location(grammar, production->offset),
                   "the translation cannot be kept: %s %s; `parsewalk transform input` gives the grammar without its "
                   "actions",
                   show_production(diagnostics->arena, grammar, p),
                   foreign ? "has an action in C that is never run" : "leaves its value undefined");
            return false;
        }
    }
    return true;
}

bool grammar_is_writable(const Grammar *grammar, Diagnostics *diagnostics) {
    if (grammar->declared.one_pattern || grammar->declared.lex) {
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s",
               grammar->declared.lex ? "a Lex file cannot be written into a grammar; leave out --lex here, and give it "
                                       "again with the result"
                                     : "a pattern has no productions to write; name a grammar instead");
        return false;
    }
    for (SymbolId id = 0; id < grammar_end(grammar); id++) {
        const Symbol *symbol = grammar_symbol(grammar, id);
        if (id == grammar->error_terminal)
            report(diagnostics, SEVERITY_WARNING, grammar_location(grammar, symbol->offset),
                   "error is written as an ordinary terminal, since only a Yacc file recovers through it");
        else if (symbol->alias && *symbol->alias && !string_is(symbol->alias, symbol->name))
            report(diagnostics, SEVERITY_WARNING, grammar_location(grammar, symbol->offset),
                   "%s is written without its second spelling %s; a %%token pattern can match both", symbol->label,
                   show_quoted(diagnostics->arena, symbol->alias));
    }
    return true;
}
