// Decides whether a translator can be written, and puts its parts together.
#include "export/generate_parts.h"
#include "grammar/derive.h"
#include "grammar/show.h"
#include "rewrite/order.h"

static bool refuse(const Generator *it, Diagnostics *diagnostics, Offset offset, const char *why) {
    report(diagnostics, SEVERITY_ERROR, grammar_location(it->grammar, offset), "%s", why);
    return false;
}

static bool check_symbols(const Generator *it, const bool *reachable, Diagnostics *diagnostics) {
    const bool *productive = sets_deriving(it->arena, it->grammar, true);
    ProductionId recursive = analysis_left_recursion(it->lesson->analysis);
    if (recursive != NONE)
        return refuse(it, diagnostics, grammar_production(it->grammar, recursive)->offset,
                      string_format(it->arena,
                                    "%s is left recursive, so its function would call itself for ever; mend it "
                                    "with `parsewalk transform left-recursion`",
                                    show_production(it->arena, it->grammar, recursive)));
    EACH_NONTERMINAL (symbol, it->grammar)
        if (reachable[symbol] && !productive[symbol])
            return refuse(it, diagnostics, grammar_symbol(it->grammar, symbol)->offset,
                          string_format(it->arena,
                                        "%s derives no string of terminals, so its function could never return; "
                                        "remove it with `parsewalk transform reduce`",
                                        grammar_label(it->grammar, symbol)));
    return true;
}

static bool check_table(const Generator *it, const bool *reachable, Diagnostics *diagnostics) {
    for (EACH_OF(const Conflict, conflict, &it->table->conflicts)) {
        if (!reachable[conflict->row])
            continue;
        EntryVec entries = {0};
        table_cell(it->arena, it->table, conflict->row, conflict->terminal, &entries);
        const Production *a = grammar_production(it->grammar, entries.at[0].number);
        const Production *b = grammar_production(it->grammar, entries.at[1].number);
        bool alike = a->body.count > 0 && b->body.count > 0 && a->body.at[0] == b->body.at[0];
        return refuse(
            it, diagnostics, b->offset,
            string_format(
                it->arena, "the grammar is not LL(1): on %s, a function cannot choose between %s and %s; %s",
                show_in_prose(it->arena, it->grammar, conflict->terminal),
                show_production(it->arena, it->grammar, entries.at[0].number),
                show_production(it->arena, it->grammar, entries.at[1].number),
                alike ? "mend it with `parsewalk transform left-factor`"
                      : "rewrite them so that the next token decides (`parsewalk check -m ll1` lists the conflicts)"));
    }
    return true;
}

// Puts each production's statements in the order in which they run.
static bool order_rules(Generator *it, Diagnostics *diagnostics) {
    const Classes *classes = it->lesson->classes;
    const Fault *fault = classes->cycles.reason ? &classes->cycles : &classes->waits;
    if (fault->reason)
        return refuse(it, diagnostics, fault->offset,
                      string_format(it->arena,
                                    "the rules are not L-attributed: %s; let each rule use only what stands on its "
                                    "left, or evaluate them with `parsewalk run --eval tree`",
                                    fault->reason));
    Expr *doubt = NULL;
    for (EACH_OF(Alternative, alternative, &it->outline.alternatives))
        *alternative = order_alternative(it->arena, alternative, &doubt);
    return !doubt || refuse(it, diagnostics, doubt->offset,
                            "this rule runs before those written ahead of it, and its condition decides when their "
                            "fresh names are drawn; write it before them");
}

static void note_reads(Generator *it) {
    it->read_attributes = NEW_ARRAY(it->arena, Bitset, it->grammar->symbols.count);
    for (SymbolId id = 0; id < it->grammar->symbols.count; id++)
        it->read_attributes[id] = bitset_new(it->arena, grammar_symbol(it->grammar, id)->attributes.count);
    for (EACH_OF(const Production, production, &it->grammar->productions))
        for (EACH_OF(const Statement, statement, &production->statements))
            for (EACH_OF(const Place, read, &statement->reads))
                if (read->kind == PLACE_ATTRIBUTE)
                    bitset_add(it->read_attributes[production->occurrences.at[read->occurrence].symbol], read->index);
}

static const char *top_level_name(Generator *it, const char *prefix, const char *name) {
    return c_unique(it, &it->names, string_format(it->arena, "%s_%s", prefix, c_word(it->arena, name)));
}

// Those that the run-time support uses.
static void reserve_names(Generator *it) {
    static const char *const FIXED[] = {"stack_base", "is_letter"};
    for (int i = 0; i < COUNT_OF(FIXED); i++)
        index_add_name(it->arena, &it->names, FIXED[i]);
    for (int i = 0; i < SCANNING_SNIPPET_COUNT; i++)
        index_add_name(it->arena, &it->names, SCANNING_SNIPPETS[i].name);
    for (int i = 0; i < VALUE_SNIPPET_COUNT; i++)
        index_add_name(it->arena, &it->names, VALUE_SNIPPETS[i].name);
    for (int i = 0; i < LIBRARY_SNIPPET_COUNT; i++)
        index_add_name(it->arena, &it->names, LIBRARY_SNIPPETS[i].name);
}

static void choose_names(Generator *it) {
    const Grammar *grammar = it->grammar;
    it->symbols = NEW_ARRAY(it->arena, const char *, grammar->symbols.count);
    it->results = NEW_ARRAY(it->arena, const char *, grammar->symbols.count);
    it->globals = NEW_ARRAY(it->arena, const char *, grammar->declared.globals.count);
    for (SymbolId id = 0; id < grammar->symbols.count; id++) {
        static const char *const PREFIXES[] = {"Token", "parse", "action"};
        const Symbol *symbol = grammar_symbol(grammar, id);
        int results = 0;
        for (EACH_OF(const Attribute, attribute, &symbol->attributes))
            results += attribute->kind == ATTRIBUTE_SYNTHESIZED;
        it->symbols[id] =
            id == grammar_end(grammar) ? "END_OF_INPUT" : top_level_name(it, PREFIXES[symbol->kind], symbol->name);
        it->results[id] = results == 0 ? "void" : results == 1 ? "Value" : top_level_name(it, "Results", symbol->name);
    }
    for (int i = 0; i < grammar->declared.globals.count; i++)
        it->globals[i] = top_level_name(it, "global", grammar->declared.globals.at[i].name);
}

// The symbols that need a function: the reachable nonterminals, and the action symbols with rules that they use.
static IntVec called_symbols(const Generator *it, const bool *reachable) {
    IntVec called = {0};
    EACH_NONTERMINAL (symbol, it->grammar)
        if (reachable[symbol])
            VEC_PUSH(it->arena, &called, symbol);
    for (EACH_OF(const Alternative, alternative, &it->outline.alternatives))
        for (EACH_OF(const BodyItem, item, &alternative->items))
            if (reachable[alternative->head] && item_is(&it->outline, item, SYMBOL_ACTION) && !item->code &&
                ints_find(&called, item->symbol) == NONE)
                VEC_PUSH(it->arena, &called, item->symbol);
    return called;
}

// The snippets that `used` names, and those that they use in turn.
static const char *needed_snippets(Arena *arena, const Snippet *snippets, int count, Index *used) {
    const char *code = "";
    for (int i = count - 1; i >= 0; i--) {
        if (index_has_name(used, snippets[i].name)) {
            c_collect_names(arena, snippets[i].code, used);
            code = string_format(arena, "%s\n%s", snippets[i].code, code);
        }
    }
    return code;
}

static void write_heading(Text *out, const char *title) {
    enum { WIDTH = 112 };
    text_format(out, "// ---- %s ", title);
    text_repeat(out, "-", WIDTH - (int)strlen(title));
    text_add(out, "\n\n");
}

static void write_opening(Text *out, const Generator *it) {
    text_format(out, "// %s\n", c_comment(it->arena, lesson_title(it->lesson)));
    text_add(out, "//\n// A recursive-descent translator, written by parsewalk. Build it with: cc -std=c11 FILE.c -lm\n"
                  "// It reads standard input, prints each output item on a line, and exits with 1 after an error.\n");
    if (!string_is(it->results[it->grammar->start], "void"))
        text_add(out, "// With -a it also prints the synthesized attributes of the start symbol.\n");
    text_add(out,
             "\n#include <errno.h>\n#include <math.h>\n#include <stdarg.h>\n#include <stdint.h>\n#include <stdio.h>\n"
             "#include <stdlib.h>\n#include <string.h>\n\n"
             "#ifndef MOST_STACK_BYTES\n#define MOST_STACK_BYTES (6 << 20)\n#endif\n\n");
}

static void write_file(Text *out, const Generator *it, const IntVec *called) {
    Text translator = text_new(it->arena);
    for (int i = 0; i < it->grammar->declared.globals.count; i++)
        text_format(&translator, "static Value %s;\n%s", it->globals[i],
                    i + 1 == it->grammar->declared.globals.count ? "\n" : "");
    generate_declarations(&translator, it, called);
    for (EACH_OF(const int32_t, symbol, called))
        generate_function(&translator, it, *symbol);
    generate_main(&translator, it);
    Index used = {0};
    c_collect_names(it->arena, translator.at, &used);
    const char *library = needed_snippets(it->arena, LIBRARY_SNIPPETS, LIBRARY_SNIPPET_COUNT, &used);
    const char *values = needed_snippets(it->arena, VALUE_SNIPPETS, VALUE_SNIPPET_COUNT, &used);
    write_opening(out, it);
    write_heading(out, "The scanner");
    generate_token_types(out, it);
    generate_scanner_tables(out, it);
    text_add(out, "static const char *cursor; // the input that has not been scanned\n"
                  "static Token lookahead;    // its text is NULL until it is asked for\n"
                  "static int line = 1, status;\nstatic uintptr_t stack_base;\n\nstatic int is_letter(long c);\n\n");
    text_add(out, needed_snippets(it->arena, SCANNING_SNIPPETS, SCANNING_SNIPPET_COUNT, &used));
    if (*values)
        write_heading(out, "Values");
    text_add(out, values);
    text_add(out, library);
    write_heading(out, "The translator");
    text_add(out, translator.at);
    write_heading(out, "The letters of Unicode");
    generate_letters(out, it);
}

bool generate_translator(Text *out, Lesson *lesson, Diagnostics *diagnostics) {
    const Grammar *grammar = lesson->grammar;
    Generator it = {
        .arena = out->arena, .lesson = lesson, .grammar = grammar, .outline = outline_of(out->arena, grammar)};
    if (grammar->declared.one_pattern)
        return refuse(&it, diagnostics, NONE,
                      "a pattern has no productions to write functions for; name a grammar instead");
    if (!grammar_rules_are_known(grammar, diagnostics))
        return false;
    const bool *reachable = derive_reachable(it.arena, grammar, grammar->start);
    it.table = analysis_table(lesson->analysis, METHOD_LL1);
    it.lines = outline_lines(it.arena, &it.outline);
    if (!check_symbols(&it, reachable, diagnostics) || !check_table(&it, reachable, diagnostics) ||
        !order_rules(&it, diagnostics))
        return false;
    note_reads(&it);
    reserve_names(&it);
    choose_names(&it);
    IntVec called = called_symbols(&it, reachable);
    write_file(out, &it, &called);
    return true;
}
