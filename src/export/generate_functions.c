// One function for each nonterminal, and for each action symbol that has rules.
#include "export/generate_parts.h"
#include "grammar/show.h"
#include "rewrite/order.h"

// Inherited attributes that some rule reads are arguments, and synthesized ones are results.
static IntVec attributes_of(const Generator *it, SymbolId id, AttributeKind kind) {
    const Symbol *symbol = grammar_symbol(it->grammar, id);
    IntVec found = {0};
    for (int i = 0; i < symbol->attributes.count; i++)
        if (symbol->attributes.at[i].kind == kind &&
            (kind != ATTRIBUTE_INHERITED || bitset_has(it->read_attributes[id], i)))
            VEC_PUSH(it->arena, &found, i);
    return found;
}

// The members of a symbol's results. They end with _, so none can be a keyword or a macro.
static const char *member_name(const Generator *it, SymbolId symbol, int attribute) {
    const Attribute *attributes = grammar_symbol(it->grammar, symbol)->attributes.at;
    const char *word = c_word(it->arena, attributes[attribute].name);
    bool plain = string_is(word, attributes[attribute].name) && *word != '_';
    return plain ? string_format(it->arena, "%s_", word) : string_format(it->arena, "a%d", attribute);
}

// A coder that knows the head's attributes, and the function's heading.
static Coder begin_function(Text *out, const Generator *it, SymbolId id, Text *heading) {
    const Symbol *symbol = grammar_symbol(it->grammar, id);
    Coder coder = {.generator = it, .out = out, .depth = 1, .alternative = {.head = id}};
    IntVec arguments = attributes_of(it, id, ATTRIBUTE_INHERITED),
           results = attributes_of(it, id, ATTRIBUTE_SYNTHESIZED);
    text_format(heading, "static %s %s(%s", it->results[id], it->symbols[id], arguments.count == 0 ? "void" : "");
    for (int i = 0; i < arguments.count; i++) {
        coder_bind(&coder, place_at(0, arguments.at[i]),
                   coder_name(&coder, 0, symbol->attributes.at[arguments.at[i]].name));
        text_format(heading, "%sValue %s", i > 0 ? ", " : "", VEC_LAST(&coder.names));
    }
    text_add(heading, ")");
    for (EACH_OF(const int32_t, result, &results))
        coder_bind(&coder, place_at(0, *result),
                   results.count == 1 ? coder_name(&coder, 0, symbol->attributes.at[*result].name)
                                      : string_format(it->arena, "result.%s", member_name(it, id, *result)));
    return coder;
}

void generate_declarations(Text *out, const Generator *it, const IntVec *symbols) {
    for (EACH_OF(const int32_t, symbol, symbols)) {
        IntVec results = attributes_of(it, *symbol, ATTRIBUTE_SYNTHESIZED);
        for (int i = 0; results.count > 1 && i < results.count; i++)
            text_format(out, "%s%s", i > 0 ? ", " : "typedef struct {\n    Value ",
                        member_name(it, *symbol, results.at[i]));
        if (results.count > 1)
            text_format(out, ";\n} %s;\n\n", it->results[*symbol]);
    }
    for (EACH_OF(const int32_t, symbol, symbols)) {
        begin_function(out, it, *symbol, out);
        text_add(out, ";\n");
    }
    text_add(out, "\n");
}

static void write_match(Coder *coder, const BodyItem *item) {
    const Generator *it = coder->generator;
    const Symbol *symbol = grammar_symbol(it->grammar, item->symbol);
    const char *token = NULL;
    for (int i = 0; i < symbol->attributes.count; i++) {
        AttributeKind kind = symbol->attributes.at[i].kind;
        if (kind == ATTRIBUTE_INHERITED || places_find(&coder->reads, place_at(item->id, i)) == NONE)
            continue;
        token = token ? token : coder_name(coder, item->id, "token");
        coder_bind(coder, place_at(item->id, i),
                   kind == ATTRIBUTE_LINE
                       ? string_format(it->arena, "integer(%s.line)", token)
                       : string_format(it->arena, "token_%s(%s)", kind == ATTRIBUTE_TEXT ? "text" : "value", token));
    }
    if (token)
        coder_line(coder, "Token %s = match(%s);", token, it->symbols[item->symbol]);
    else
        coder_line(coder, "match(%s);", it->symbols[item->symbol]);
}

static void write_call(Coder *coder, const BodyItem *item) {
    const Generator *it = coder->generator;
    IntVec arguments = attributes_of(it, item->symbol, ATTRIBUTE_INHERITED);
    IntVec results = attributes_of(it, item->symbol, ATTRIBUTE_SYNTHESIZED);
    Text call = text_new(it->arena);
    text_format(&call, "%s(", it->symbols[item->symbol]);
    for (int i = 0; i < arguments.count; i++)
        text_format(&call, "%s%s", i > 0 ? ", " : "", coder_place(coder, place_at(item->id, arguments.at[i])));
    const char *variable = NULL;
    for (EACH_OF(const int32_t, result, &results)) {
        if (places_find(&coder->reads, place_at(item->id, *result)) == NONE)
            continue;
        const char *name = grammar_symbol(it->grammar, item->symbol)->attributes.at[*result].name;
        variable = variable ? variable : coder_name(coder, item->id, results.count == 1 ? name : "result");
        coder_bind(coder, place_at(item->id, *result),
                   results.count == 1
                       ? variable
                       : string_format(it->arena, "%s.%s", variable, member_name(it, item->symbol, *result)));
    }
    if (variable)
        coder_line(coder, "%s %s = %s);", it->results[item->symbol], variable, call.at);
    else
        coder_line(coder, "%s);", call.at);
}

// Writes the first `count` items.
static void write_items(Coder *coder, int count) {
    const Generator *it = coder->generator;
    const BodyItemVec *items = &coder->alternative.items;
    Uses uses = items_uses(it->arena, items->at, count);
    for (EACH_OF(const Place, read, &uses.reads))
        places_add(it->arena, &coder->reads, *read);
    for (EACH_OF(const BodyItem, item, items)) {
        IntVec arguments = item->code || item_is(&it->outline, item, SYMBOL_TERMINAL)
                               ? (IntVec){0}
                               : attributes_of(it, item->symbol, ATTRIBUTE_INHERITED);
        for (EACH_OF(const int32_t, argument, &arguments))
            places_add(it->arena, &coder->reads, place_at(item->id, *argument));
    }
    for (int i = 0; i < count; i++) {
        if (items->at[i].code)
            coder_statement(coder, items->at[i].code);
        else if (grammar_is_terminal(it->grammar, items->at[i].symbol))
            write_match(coder, &items->at[i]);
        else
            write_call(coder, &items->at[i]);
    }
}

// The item with which the head calls itself last, all its results being copied up unchanged; or NONE.
static int find_tail_call(const Generator *it, const Alternative *alternative) {
    const BodyItem *items = alternative->items.at;
    int last = alternative->items.count - 1;
    while (last >= 0 && items[last].symbol == NONE)
        last--;
    if (last < 0 || items[last].symbol != alternative->head ||
        alternative->items.count - last - 1 != attributes_of(it, alternative->head, ATTRIBUTE_SYNTHESIZED).count)
        return NONE;
    for (int i = last + 1; i < alternative->items.count; i++) {
        const Expr *value = item_copied(&items[i]);
        if (!value || value->kind != EXPR_PLACE ||
            !place_is(value->place, place_at(items[last].id, value->place.index)) ||
            !place_is(items[i].code->operands.at[0]->place, place_at(0, value->place.index)))
            return NONE;
    }
    return last;
}

// Each production has a scope of its own, inside the function's.
static Coder begin_production(const Coder *function, const Alternative *alternative) {
    const Generator *it = function->generator;
    Coder coder = {.generator = it, .out = function->out, .depth = function->depth, .alternative = *alternative};
    for (int i = 0; i < function->places.count; i++) {
        coder_bind(&coder, function->places.at[i], function->names.at[i]);
        index_add_name(it->arena, &coder.scope, function->names.at[i]);
    }
    return coder;
}

static void write_production(Coder *coder, const char *leave) {
    const Generator *it = coder->generator;
    int tail = find_tail_call(it, &coder->alternative);
    write_items(coder, tail == NONE ? coder->alternative.items.count : tail);
    IntVec arguments = attributes_of(it, coder->alternative.head, ATTRIBUTE_INHERITED);
    for (int i = 0; tail != NONE && i < arguments.count; i++)
        coder_line(coder, "%s = %s;", coder_place(coder, place_at(0, arguments.at[i])),
                   coder_place(coder, place_at(coder->alternative.items.at[tail].id, arguments.at[i])));
    if (tail != NONE || leave)
        coder_line(coder, "%s", tail != NONE ? "continue;" : leave);
}

static void write_cases(Coder *function, const AlternativeVec *alternatives, const char *leave) {
    enum { MOST_EXPECTED = 12 };
    const Generator *it = function->generator;
    const IntVec *ids = &grammar_symbol(it->grammar, function->alternative.head)->productions;
    StringVec expected = {0};
    coder_line(function, "switch (peek()) {");
    for (int i = 0; i < ids->count; i++) {
        int left = bitset_count(it->table->lookaheads[ids->at[i]]);
        BITSET_EACH (terminal, it->table->lookaheads[ids->at[i]]) {
            const char *production =
                show_occurrences(it->arena, it->grammar, grammar_production(it->grammar, ids->at[i]));
            coder_line(function, "case %s:%s%s", it->symbols[terminal], left == 1 ? " { // " : "",
                       left == 1 ? c_comment(it->arena, production) : "");
            left--;
            VEC_PUSH(it->arena, &expected,
                     terminal == grammar_end(it->grammar) ? "the end of the input"
                                                          : show_in_prose(it->arena, it->grammar, terminal));
        }
        Coder coder = begin_production(function, &alternatives->at[i]);
        coder.depth++;
        write_production(&coder, leave);
        coder_line(function, "}");
    }
    Text list = text_new(it->arena);
    text_add_list(&list, &expected, "or", MOST_EXPECTED);
    coder_line(function, "default:");
    coder_line(function, "    expected(%s);", c_string(it->arena, text_string(&list)));
    coder_line(function, "}");
}

// With one production there is nothing to choose, unless something would run before the lookahead is checked.
static bool needs_choice(const Generator *it, const AlternativeVec *alternatives) {
    const Alternative *only = &alternatives->at[0];
    if (grammar_symbol(it->grammar, only->head)->kind == SYMBOL_ACTION)
        return false;
    return alternatives->count > 1 || only->items.count == 0 || !item_is_parsed(&it->outline, &only->items.at[0]) ||
           it->table->sets->nullable[only->items.at[0].symbol];
}

void generate_function(Text *out, const Generator *it, SymbolId id) {
    AlternativeVec alternatives = {0};
    bool loops = false;
    for (EACH_OF(const int32_t, production, &grammar_symbol(it->grammar, id)->productions)) {
        VEC_PUSH(it->arena, &alternatives, it->outline.alternatives.at[*production - 1]);
        loops |= find_tail_call(it, &VEC_LAST(&alternatives)) != NONE;
        text_format(out, "// %s\n", c_comment(it->arena, it->lines.at[*production - 1]));
    }
    Coder function = begin_function(out, it, id, out);
    int results = attributes_of(it, id, ATTRIBUTE_SYNTHESIZED).count;
    const char *result = results == 1 ? VEC_LAST(&function.names) : "result";
    const char *leave = results == 0 ? "return;" : string_format(it->arena, "return %s;", result);
    text_add(out, " {\n");
    if (results > 0)
        coder_line(&function, "%s %s = {0};", it->results[id], result);
    if (loops)
        coder_line(&function, "for (;;) {");
    function.depth += loops;
    Coder only = begin_production(&function, &alternatives.at[0]);
    if (needs_choice(it, &alternatives))
        write_cases(&function, &alternatives, leave);
    else
        write_production(&only, results > 0 ? leave : NULL);
    text_add(out, loops ? "    }\n}\n\n" : "}\n\n");
}

void generate_main(Text *out, const Generator *it) {
    const Grammar *grammar = it->grammar;
    Alternative written = alternative_of(it->arena, grammar_production(grammar, 0));
    Coder coder = {.generator = it, .out = out, .depth = 1};
    coder.alternative = order_alternative(it->arena, &written, &(Expr *){NULL});
    IntVec results = attributes_of(it, grammar->start, ATTRIBUTE_SYNTHESIZED);
    text_format(out, "int main(%s) {\n    char here;\n    stack_base = (uintptr_t)&here;\n    read_input();\n",
                results.count > 0 ? "int argc, char **argv" : "void");
    for (int i = 0; i < grammar->declared.globals.count; i++)
        coder_statement(
            &coder,
            item_assigning(it->arena, (Place){PLACE_GLOBAL, 0, i}, grammar->declared.globals.at[i].initial).code);
    for (EACH_OF(const int32_t, result, &results))
        VEC_PUSH(it->arena, &coder.reads, place_at(1, *result));
    write_items(&coder, coder.alternative.items.count);
    coder_line(&coder, "match(END_OF_INPUT);");
    if (results.count > 0)
        coder_line(&coder, "if (argc > 1 && strcmp(argv[1], \"-a\") == 0) {");
    for (EACH_OF(const int32_t, result, &results))
        coder_line(&coder, "    show_attribute(%s, %s);",
                   c_string(it->arena, grammar_symbol(grammar, grammar->start)->attributes.at[*result].name),
                   coder_place(&coder, place_at(1, *result)));
    text_format(out, "%s    return fflush(stdout) == 0 ? status : 1;\n}\n\n", results.count > 0 ? "    }\n" : "");
}
