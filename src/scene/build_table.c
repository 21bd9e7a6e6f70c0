// FIRST and FOLLOW, a parse table, and its compressed form, each an entry at a time.
#include "grammar/set_steps.h"
#include "grammar/show.h"
#include "parse/compress.h"
#include "scene/construction.h"
#include "scene/panes.h"
#include "scene/why.h"

static bool make_sets(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    sets_step_by_step(it->arena, it->lesson->grammar, it->ledger);
    return true;
}

static const char *body_part(Arena *arena, const Grammar *grammar, const IntVec *body, int first, int end) {
    Text text = text_new(arena);
    for (int i = first; i < end; i++)
        text_format(&text, "%s%s", i > first ? " " : "", grammar_label(grammar, body->at[i]));
    return text_string(&text);
}

static const char *why_first(Arena *arena, const Grammar *grammar, Fact fact) {
    const IntVec *body = &grammar_production(grammar, fact.c)->body;
    const char *production = show_production(arena, grammar, fact.c);
    if (fact.b == SETS_EPSILON)
        return body->count == 0 ? string_format(arena, "there is the production %s", production)
                                : string_format(arena, "every symbol of %s can derive ε", production);
    const char *symbol = show_in_prose(arena, grammar, body->at[fact.d]);
    const char *place = fact.d == 0 ? string_format(arena, "%s begins with %s", production, symbol)
                                    : string_format(arena, "in %s, %s can derive ε and then comes %s", production,
                                                    body_part(arena, grammar, body, 0, fact.d), symbol);
    return body->at[fact.d] == fact.b ? place : string_format(arena, "%s, and FIRST(%s) holds it", place, symbol);
}

static const char *why_follow(Arena *arena, const Construction *it, Fact fact) {
    const Grammar *grammar = it->lesson->grammar;
    const Production *production = grammar_production(grammar, fact.c);
    const char *shown = show_production(arena, grammar, fact.c),
               *rest = body_part(arena, grammar, &production->body, fact.d + 1, production->body.count);
    Bitset first = bitset_new(arena, grammar->terminal_count);
    sets_first_of(it->lesson->analysis->sets, &production->body, fact.d + 1, first);
    if (fact.c == 0)
        return "it is the start symbol, so the input can end after it";
    if (bitset_has(first, fact.b) && production->body.at[fact.d + 1] == fact.b)
        return string_format(arena, "it comes right after %s in %s", grammar_label(grammar, fact.a), shown);
    if (bitset_has(first, fact.b))
        return string_format(arena, "in %s, %s is followed by %s, and FIRST(%s) holds it", shown,
                             grammar_label(grammar, fact.a), rest, rest);
    const char *place =
        *rest ? string_format(arena, "in %s, what follows %s can derive ε", shown, grammar_label(grammar, fact.a))
              : string_format(arena, "%s ends %s", grammar_label(grammar, fact.a), shown);
    return string_format(arena, "%s, and FOLLOW(%s) holds it", place, grammar_label(grammar, production->head));
}

static const char *why_member(Arena *arena, const Construction *it, Fact fact) {
    const Grammar *grammar = it->lesson->grammar;
    if (fact.step == NONE)
        return "FIRST(A) is what can begin A, and FOLLOW(A) what can come right after it. The productions are gone "
               "through again and again, until nothing is added.";
    if (fact.step == SETS_STABLE)
        return string_format(arena, "%s is complete: pass %d over the productions added nothing.",
                             fact.a == SETS_FIRST ? "FIRST" : "FOLLOW", fact.b);
    return string_format(arena, "%s joins %s(%s): %s.",
                         fact.b == SETS_EPSILON ? "ε" : show_in_prose(arena, grammar, fact.b),
                         fact.step == SETS_FIRST ? "FIRST" : "FOLLOW", grammar_label(grammar, fact.a),
                         fact.step == SETS_FIRST ? why_first(arena, grammar, fact) : why_follow(arena, it, fact));
}

static void spot_member(Spotlight *spot, const Construction *it, Fact fact) {
    (void)it;
    spot->production = fact.step == SETS_STABLE ? NONE : fact.c;
}

const ConstructionKind BUILD_SETS = {"sets",     "FIRST and FOLLOW",    "FIRST and FOLLOW, one addition at a time",
                                     "sets",     NEEDS_GRAMMAR,         make_sets,
                                     why_member, "first follow stable", {pane_sets, NULL, pane_grammar},
                                     spot_member};

// A fact's step is the entry's place in its cell.
static void enter_cell(const Construction *it, int32_t row, SymbolId column, ProductionId only, EntryVec *entries) {
    table_cell(it->arena, it->table, row, column, entries);
    for (int i = 0; i < entries->count; i++)
        if (only == NONE || entries->at[i].number == only)
            ledger_add(it->ledger, (Fact){.step = i, .a = row, .b = column});
}

// An LL(1) table is filled production by production, and the others row by row.
static bool make_table(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    const Grammar *grammar = it->lesson->grammar;
    bool predictive = it->table->method == METHOD_LL1;
    EntryVec entries = {0};
    for (ProductionId p = 1; predictive && p < grammar->production_count; p++)
        BITSET_EACH (terminal, it->table->lookaheads[p])
            enter_cell(it, grammar_production(grammar, p)->head, terminal, p, &entries);
    for (int32_t row = 0; !predictive && row < table_end_row(it->table) && !ledger_is_full(it->ledger); row++)
        for (SymbolId column = 0; column < table_end_column(it->table); column++)
            enter_cell(it, row, column, NONE, &entries);
    return true;
}

static Entry entry_of(Arena *arena, const Construction *it, Fact fact) {
    EntryVec entries = {0};
    table_cell(arena, it->table, fact.a, fact.b, &entries);
    return entries.at[fact.step];
}

static const char *why_entry_made(Arena *arena, const Construction *it, Fact fact) {
    const ParseTable *table = it->table;
    if (fact.step == NONE)
        return table->automaton ? "The table is filled from the items of each state: a dot before a symbol gives a "
                                  "shift or a goto, and a dot at the end a reduction."
               : table->relations
                   ? "Terminals in one body are ≐. A terminal is <· those that can begin the nonterminal after it, and "
                     "those that can end a nonterminal are ·> the terminal after that."
                   : "A → α goes under each terminal of FIRST(α), and if α can derive ε, under each of FOLLOW(A) too.";
    Entry entry = entry_of(arena, it, fact);
    const char *fate = !entry_stands(entry) ? " But a declaration rules it out."
                       : fact.step > 0 && table_find_conflict(table, fact.a, fact.b) != NONE
                           ? " The cell is taken already: a conflict."
                           : "";
    return string_format(arena, "%s gets %s: %s.%s", cell_name(arena, table, fact.a, fact.b),
                         entry.kind == ENTRY_EXPAND ? show_production(arena, table->grammar, entry.number)
                                                    : entry_show(arena, entry),
                         why_entry(arena, table, fact.a, fact.b, entry), fate);
}

static void spot_entry(Spotlight *spot, const Construction *it, Fact fact) {
    Arena *scratch = arena_like(it->arena);
    Entry entry = entry_of(scratch, it, fact);
    arena_free(scratch);
    spot->row = fact.a;
    spot->column = fact.b;
    spot->production =
        entry.kind == ENTRY_EXPAND || entry.kind == ENTRY_REDUCE || entry.kind == ENTRY_ACCEPT ? entry.number : NONE;
}

static Part pane_evidence(const Scene *scene) {
    return scene->table->automaton   ? pane_state_items(scene, max_int(scene->spot.row, 0))
           : scene->table->relations ? pane_outer_terminals(scene)
                                     : pane_sets(scene);
}

const ConstructionKind BUILD_TABLE = {"table",
                                      "Filling the table",
                                      "the parse table, entry by entry",
                                      "table",
                                      NEEDS_TABLE,
                                      make_table,
                                      why_entry_made,
                                      "entry",
                                      {pane_table, pane_evidence, pane_grammar},
                                      spot_entry};

enum { COMPRESS_ACTIONS, COMPRESS_GOTOS, COMPRESS_TOTAL };

static bool make_compressed(Construction *it, Diagnostics *diagnostics) {
    (void)diagnostics;
    CompressedTable compressed = table_compress(it->arena, it->table);
    for (StateId state = 0; state < compressed.list_of.count; state++)
        ledger_add(it->ledger, (Fact){.step = COMPRESS_ACTIONS, .a = state});
    EACH_NONTERMINAL (symbol, it->lesson->grammar)
        ledger_add(it->ledger, (Fact){.step = COMPRESS_GOTOS, .a = symbol});
    ledger_add(it->ledger, (Fact){.step = COMPRESS_TOTAL});
    it->work = arena_copy(it->arena, &compressed, sizeof compressed);
    return true;
}

static const char *pair_result(Arena *arena, Pair pair) {
    return pair.kind == ENTRY_ERROR ? "error" : entry_show(arena, (Entry){.kind = pair.kind, .number = pair.number});
}

static const char *why_compressed(Arena *arena, const Construction *it, Fact fact) {
    const CompressedTable *compressed = it->work;
    const Grammar *grammar = it->lesson->grammar;
    int states = compressed->list_of.count;
    if (fact.step == NONE)
        return "Most cells are empty or alike, so each row can be a short list that ends with a default for any other "
               "symbol.";
    if (fact.step == COMPRESS_TOTAL)
        return string_format(
            arena, "Done: %d pairs and a pointer for each of the %d states, against %d cells in the full table.",
            compressed->pair_count, states, states * table_end_column(it->table));
    if (fact.step == COMPRESS_GOTOS)
        return string_format(
            arena, "GOTO on %s: its commonest target, %s, is the default, since an empty GOTO cell is never looked at.",
            grammar_label(grammar, fact.a),
            pair_result(arena, VEC_LAST(&compressed->gotos.at[fact.a - grammar->terminal_count])));
    StateId first = ints_find(&compressed->list_of, compressed->list_of.at[fact.a]);
    Pair usual = VEC_LAST(&compressed->actions.at[compressed->list_of.at[fact.a]]);
    if (first < fact.a)
        return string_format(arena, "State %d: its actions are those of state %d, so they share one list.", fact.a,
                             first);
    if (usual.kind == ENTRY_ERROR)
        return string_format(arena, "State %d: it has no reduction, so its default is an error.", fact.a);
    return string_format(
        arena, "State %d: %s is its default, even in place of errors. That may delay an error, but never past a shift.",
        fact.a, pair_result(arena, usual));
}

static void add_pairs(const Scene *scene, Ink ink, Line *line, const PairVec *pairs, bool by_state) {
    for (int i = 0; i < pairs->count; i++) {
        Pair pair = pairs->at[i];
        line_add(ink, line, STYLE(ROLE_PLAIN), i > 0 ? "   " : "");
        line_add(ink, line,
                 STYLE(pair.key == NONE ? ROLE_DIM
                       : by_state       ? ROLE_STATE
                                        : ROLE_TERMINAL),
                 pair.key == NONE ? "any"
                 : by_state       ? string_format(ink.arena, "%d", pair.key)
                                  : grammar_label(scene->grammar, pair.key));
        line_format(ink, line, STYLE(ROLE_PLAIN), "\u00A0%s", pair_result(ink.arena, pair));
    }
}

static void fill_list(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const CompressedTable *compressed = scene->construction->work;
    int nonterminal = row - compressed->actions.count, states = compressed->list_of.count;
    if (nonterminal >= 0) {
        line_format(ink, &cells[0], scene_style(scene, ROLE_PLAIN, states + nonterminal + 1), "GOTO %s",
                    grammar_label(scene->grammar, scene->grammar->terminal_count + nonterminal));
        add_pairs(scene, ink, &cells[1], &compressed->gotos.at[nonterminal], true);
        return;
    }
    for (StateId state = 0; state < states && scene_knows(scene, state + 1); state++) {
        if (compressed->list_of.at[state] == row) {
            line_space(ink, &cells[0]);
            line_format(ink, &cells[0], scene_style(scene, ROLE_STATE, state + 1), "%d", state);
        }
    }
    add_pairs(scene, ink, &cells[1], &compressed->actions.at[row], false);
}

static Part pane_lists(const Scene *scene) {
    const CompressedTable *compressed = scene->construction->work;
    int states = compressed->list_of.count, rows = clamp_int(scene_now(scene) - states, 0, compressed->gotos.count),
        lists = 0;
    for (StateId state = 0; state < states && scene_knows(scene, state + 1); state++)
        lists = max_int(lists, compressed->list_of.at[state] + 1);
    Part part = part_table("Lists");
    part.table = (Table){.row_count = lists + rows,
                         .fill = fill_list,
                         .context = scene,
                         .focus_count = 1,
                         .gap = 2,
                         .focus_first = scene->spot.row != NONE ? compressed->list_of.at[scene->spot.row]
                                                                : max_int(lists + rows - 1, 0)};
    table_add_column(scene->ink, &part.table, "States", FIT_WRAP);
    table_add_column(scene->ink, &part.table, "List", FIT_WRAP);
    return part;
}

static void spot_row(Spotlight *spot, const Construction *it, Fact fact) {
    (void)it;
    spot->row = fact.step == COMPRESS_ACTIONS ? fact.a : NONE;
}

const ConstructionKind BUILD_COMPRESSED_TABLE = {"compressed-table",
                                                 "Compressing the table",
                                                 "an LR table as shared lists with default reductions",
                                                 "compressed-table",
                                                 NEEDS_AUTOMATON,
                                                 make_compressed,
                                                 why_compressed,
                                                 "actions gotos total",
                                                 {pane_lists, pane_table},
                                                 spot_row};
