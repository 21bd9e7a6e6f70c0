#include "attr/markers_split.h"

#include "attr/classes.h"
#include "grammar/show.h"

// Where on the stack a value lies: in which cell of the new body (-1 is the one under it), as which attribute.
typedef struct {
    Place place;
    int cell, attribute;
} Home;

// One production. Gap g is what stands before its body symbol g; the last gap is the end of the body.
typedef struct {
    Conversion *conversion;
    Arena *arena;
    const Production *old;
    Production result;
    VEC(Home) homes;
    int32_t *fresh_gap; // for each local that keeps a fresh name, the gap in which it is drawn
    int gap;
    Production *piece;      // the marker's production, or in the last gap the result
    Symbol *marker;         // NULL in the last gap
    int32_t *occurrence_of; // in `piece`, for each old occurrence that is an action symbol of this gap; else NONE
    Statement *statement;   // the one being made
} Split;

static const Grammar *old_grammar(const Split *it) {
    return it->conversion->old;
}

static int gap_at(const Split *it, int position) {
    return production_symbols_before(old_grammar(it), it->old, position);
}

static const Home *home_of(const Split *it, Place place) {
    for (int i = it->homes.count - 1; i >= 0; i--)
        if (place_is(it->homes.at[i].place, place))
            return &it->homes.at[i];
    return NULL;
}

// An inherited attribute's number among its symbol's inherited ones.
static int rank_of(const Symbol *symbol, int attribute) {
    int rank = 0;
    for (int i = 0; i < attribute; i++)
        rank += symbol->attributes.at[i].kind == ATTRIBUTE_INHERITED;
    return rank;
}

static Place place_to_read(const Split *it, Place place) {
    if (place.kind == PLACE_ATTRIBUTE && it->occurrence_of[place.occurrence] != NONE)
        return (Place){PLACE_ATTRIBUTE, it->occurrence_of[place.occurrence], place.index};
    const Home *home = home_of(it, place);
    if (!home)
        return place;
    if (it->marker ? home->cell == it->result.body.count : home->cell >= 0)
        return (Place){PLACE_ATTRIBUTE, it->marker ? 0 : home->cell + 1, home->attribute};
    Local below = {.name = show_place(it->arena, old_grammar(it), it->old, place),
                   .kind = LOCAL_BELOW,
                   .depth = it->marker ? it->result.body.count - 1 - home->cell : 0,
                   .attribute = home->attribute};
    for (int i = it->old->locals.count; i < it->piece->locals.count; i++)
        if (it->piece->locals.at[i].kind == LOCAL_BELOW && string_is(it->piece->locals.at[i].name, below.name))
            return (Place){PLACE_LOCAL, 0, i};
    VEC_PUSH(it->arena, &it->piece->locals, below);
    return (Place){PLACE_LOCAL, 0, it->piece->locals.count - 1};
}

// The body symbol after this gap, as an old occurrence.
static int next_occurrence(const Split *it) {
    int occurrence = 1;
    while (gap_at(it, occurrence) <= it->gap)
        occurrence++;
    return occurrence;
}

static void give_home_in_marker(Split *it, Place place) {
    const Symbol *next = occurrence_symbol(old_grammar(it), it->old, next_occurrence(it));
    int attribute = it->marker->attributes.count;
    if (place.kind == PLACE_ATTRIBUTE && place.occurrence == next_occurrence(it)) {
        attribute = rank_of(next, place.index);
    } else {
        const char *name = place.kind == PLACE_LOCAL ? it->old->locals.at[place.index].name
                                                     : place_attribute(old_grammar(it), it->old, place)->name;
        while (symbol_find_attribute(it->marker, name) != NONE)
            name = string_format(it->arena, "%s'", name);
        VEC_PUSH(it->arena, &it->marker->attributes, (Attribute){name, ATTRIBUTE_SYNTHESIZED});
    }
    VEC_PUSH(it->arena, &it->homes, (Home){place, it->result.body.count, attribute});
}

static bool is_effect(const Split *it, Place place) {
    return place.kind == PLACE_LOCAL && it->old->locals.at[place.index].kind == LOCAL_EFFECT;
}

static Expr *moved(const Split *it, const Expr *old) {
    if (old->kind == EXPR_CALL && builtin_is_fresh(old->builtin) && it->fresh_gap[old->place.index] < it->gap) {
        Expr *drawn = expr_place(it->arena, place_to_read(it, old->place), old->offset);
        places_add(it->arena, &it->statement->reads, drawn->place);
        return drawn;
    }
    Expr *expr = arena_copy(it->arena, old, sizeof *old);
    expr->operands = (ExprVec){0};
    for (int i = 0; i < old->operands.count; i++) {
        Expr *operand = moved(it, old->operands.at[i]);
        VEC_PUSH(it->arena, &expr->operands, operand);
    }
    if (old->kind == EXPR_PLACE)
        expr->place = place_to_read(it, old->place);
    if (old->kind == EXPR_ACTION)
        expr->place.occurrence = it->occurrence_of[old->place.occurrence];
    return expr;
}

static Statement *begin_statement(Split *it, int block, int position) {
    VEC_PUSH(it->arena, &it->piece->statements, (Statement){.block = block, .written = position, .position = position});
    it->statement = &VEC_LAST(&it->piece->statements);
    return it->statement;
}

static void add_assignment(Split *it, Place target, Expr *value, int position) {
    Statement *statement = begin_statement(it, NONE, position);
    statement->code = expr_assignment(it->arena, expr_place(it->arena, target, value->offset), value);
    places_add(it->arena, &statement->targets, target);
    if (value->kind == EXPR_PLACE)
        places_add(it->arena, &statement->reads, value->place);
}

// The gap in which the attribute must be at hand: that before its symbol, or for the head's the last.
static int natural_gap(const Split *it, Place place) {
    return place.occurrence == 0 ? it->old->body.count : gap_at(it, place.occurrence - 1);
}

static int first_position(const Split *it) {
    return it->marker ? 0 : it->result.body.count;
}

// An attribute that was worked out in an earlier gap is copied to where it belongs.
static void fetch_early_values(Split *it) {
    for (int i = 0; i < it->old->statements.count && gap_at(it, it->old->statements.at[i].position) < it->gap; i++) {
        const Statement *statement = &it->old->statements.at[i];
        for (int k = 0; k < statement->targets.count; k++) {
            Place place = statement->targets.at[k];
            if (place.kind != PLACE_ATTRIBUTE || natural_gap(it, place) != it->gap)
                continue;
            int32_t own = it->occurrence_of[place.occurrence];
            it->occurrence_of[place.occurrence] = NONE;
            Expr *value = expr_place(it->arena, place_to_read(it, place), statement->code->offset);
            it->occurrence_of[place.occurrence] = own;
            if (it->marker && own == NONE)
                give_home_in_marker(it, place);
            add_assignment(it, place.occurrence == 0 ? place : place_to_read(it, place), value, first_position(it));
        }
    }
}

typedef struct {
    Split *split;
    int gap;
} Drawing;

// A fresh name is drawn no later than any that is written after it in its braces.
static void note_drawing(Expr *part, void *context) {
    const Drawing *drawing = context;
    const Local *locals = drawing->split->old->locals.at;
    for (int i = 0; part->kind == EXPR_CALL && builtin_is_fresh(part->builtin) && i <= part->place.index; i++) {
        const Local *own = &locals[part->place.index];
        if (i == part->place.index || (locals[i].kind == LOCAL_FRESH && locals[i].certain &&
                                       locals[i].block == own->block && locals[i].source == own->source))
            drawing->split->fresh_gap[i] = min_int(drawing->split->fresh_gap[i], drawing->gap);
    }
}

static void draw_for_later(Expr *part, void *context) {
    Split *it = context;
    if (part->kind != EXPR_CALL || !builtin_is_fresh(part->builtin) || it->fresh_gap[part->place.index] != it->gap)
        return;
    give_home_in_marker(it, part->place);
    add_assignment(it, place_to_read(it, part->place), part, production_width(it->piece));
}

// What a statement of this gap defines is kept in the marker, unless nothing outside the gap can read it.
static void house_targets(Split *it, const Statement *old) {
    for (int i = 0; i < old->targets.count; i++) {
        Place target = old->targets.at[i];
        bool own =
            is_effect(it, target) || (target.kind == PLACE_ATTRIBUTE && it->occurrence_of[target.occurrence] != NONE);
        if (!own)
            give_home_in_marker(it, target);
    }
}

static void move_statement(Split *it, const Statement *old, int position) {
    Statement *statement = begin_statement(it, old->block, position);
    for (int i = 0; i < old->targets.count; i++)
        places_add(it->arena, &statement->targets, place_to_read(it, old->targets.at[i]));
    for (int i = 0; i < old->reads.count; i++)
        places_add(it->arena, &statement->reads, place_to_read(it, old->reads.at[i]));
    statement->code = moved(it, old->code);
}

static void move_statements(Split *it, int first_old_position) {
    const Statement *first = it->old->statements.at;
    for (int i = 0; it->marker && i < it->old->statements.count; i++)
        if (gap_at(it, first[i].position) == it->gap)
            house_targets(it, &first[i]);
    for (int i = 0; i < it->old->statements.count; i++)
        if (gap_at(it, first[i].position) == it->gap)
            move_statement(it, &first[i], first_position(it) + first[i].position - first_old_position);
}

// What later gaps need of this one's action symbols and fresh names is kept in the marker.
static void keep_for_later(Split *it) {
    for (int i = 0; i < it->old->statements.count; i++) {
        const Statement *later = &it->old->statements.at[i];
        if (gap_at(it, later->position) <= it->gap)
            continue;
        expr_visit(later->code, draw_for_later, it);
        for (int k = 0; k < later->reads.count; k++) {
            Place place = later->reads.at[k];
            const Home *home = home_of(it, place);
            if (place.kind != PLACE_ATTRIBUTE || it->occurrence_of[place.occurrence] == NONE || home)
                continue;
            give_home_in_marker(it, place);
            add_assignment(it, (Place){PLACE_ATTRIBUTE, 0, VEC_LAST(&it->homes).attribute},
                           expr_place(it->arena, place_to_read(it, place), later->code->offset),
                           production_width(it->piece));
        }
    }
}

static void fill_piece(Split *it) {
    int first_old_position = 0;
    while (gap_at(it, first_old_position) < it->gap)
        first_old_position++;
    it->occurrence_of = ints_filled(it->arena, it->old->occurrences.count, NONE);
    for (int i = first_old_position + 1; i < it->old->occurrences.count && gap_at(it, i) == it->gap; i++) {
        it->occurrence_of[i] = it->piece->occurrences.count;
        VEC_PUSH(it->arena, &it->piece->occurrences, it->old->occurrences.at[i]);
    }
    for (int i = 0; i < it->old->locals.count; i++) {
        Local local = it->old->locals.at[i];
        local.certain &= it->fresh_gap[i] == it->gap;
        local.occurrence = max_int(it->occurrence_of[local.occurrence], 0);
        VEC_PUSH(it->arena, &it->piece->locals, local);
    }
    fetch_early_values(it);
    move_statements(it, first_old_position);
}

// Whether all that the gap does is to copy values that already lie where the next symbol will look for them.
static bool pass_in_place(Split *it) {
    int next = next_occurrence(it), homes = it->homes.count;
    const Symbol *symbol = occurrence_symbol(old_grammar(it), it->old, next);
    bool in_place = next == 1 || gap_at(it, next - 2) < it->gap;
    for (int i = 0; in_place && i < it->old->statements.count; i++) {
        const Statement *statement = &it->old->statements.at[i];
        Place target = statement->targets.at[0];
        for (int k = 0; gap_at(it, statement->position) < it->gap && k < statement->targets.count; k++)
            in_place &= statement->targets.at[k].kind != PLACE_ATTRIBUTE || statement->targets.at[k].occurrence != next;
        if (gap_at(it, statement->position) != it->gap)
            continue;
        const Home *source =
            statement_is_simple(statement) && statement->reads.count == 1 ? home_of(it, statement->reads.at[0]) : NULL;
        in_place = source && statement->code->operands.count == 2 && target.kind == PLACE_ATTRIBUTE &&
                   target.occurrence == next && source->cell == it->result.body.count - 1 &&
                   source->attribute == rank_of(symbol, target.index);
        if (in_place)
            VEC_PUSH(it->arena, &it->homes, (Home){target, it->result.body.count - 1, rank_of(symbol, target.index)});
    }
    it->homes.count = in_place ? it->homes.count : homes;
    return in_place;
}

static void add_to_body(Split *it, Occurrence occurrence) {
    VEC_PUSH(it->arena, &it->result.body, occurrence.symbol);
    VEC_PUSH(it->arena, &it->result.occurrences, occurrence);
}

static void add_marker(Split *it) {
    Conversion *conversion = it->conversion;
    const Symbol *next = occurrence_symbol(old_grammar(it), it->old, next_occurrence(it));
    Occurrence occurrence = {old_grammar(it)->symbols.count + conversion->markers.count, NONE, it->old->offset};
    Symbol marker = {.kind = SYMBOL_NONTERMINAL, .offset = it->old->offset};
    Production production = {.head = occurrence.symbol, .offset = it->old->offset};
    marker.name = marker.label =
        string_format(it->arena, "M%s", string_subscript(it->arena, conversion->markers.count + 1));
    for (int i = 0; i < next->attributes.count; i++)
        if (next->attributes.at[i].kind == ATTRIBUTE_INHERITED)
            VEC_PUSH(it->arena, &marker.attributes, (Attribute){next->attributes.at[i].name, ATTRIBUTE_SYNTHESIZED});
    VEC_PUSH(it->arena, &production.occurrences, occurrence);
    it->marker = &marker;
    it->piece = &production;
    fill_piece(it);
    keep_for_later(it);
    it->marker = NULL;
    it->piece = &it->result;
    VEC_PUSH(it->arena, &conversion->markers, marker);
    VEC_PUSH(it->arena, &conversion->marker_productions, production);
    add_to_body(it, occurrence);
}

// A body symbol's own attributes lie in its cell, and the head's inherited ones under the body.
static void add_homes(Split *it, int occurrence) {
    const Symbol *symbol = occurrence_symbol(old_grammar(it), it->old, occurrence);
    for (int i = 0; i < symbol->attributes.count; i++)
        if ((symbol->attributes.at[i].kind == ATTRIBUTE_INHERITED) == (occurrence == 0))
            VEC_PUSH(it->arena, &it->homes,
                     (Home){{PLACE_ATTRIBUTE, occurrence, i},
                            it->result.body.count - 1,
                            occurrence == 0 ? rank_of(symbol, i) : i});
}

Production markers_split(Conversion *conversion, const Production *old) {
    Split it = {.conversion = conversion,
                .arena = conversion->arena,
                .old = old,
                .fresh_gap = ints_filled(conversion->arena, old->locals.count, INT32_MAX)};
    it.result = (Production){.head = old->head,
                             .precedence = old->precedence,
                             .precedence_name = old->precedence_name,
                             .offset = old->offset,
                             .yyerrok = old->yyerrok};
    it.piece = &it.result;
    VEC_PUSH(it.arena, &it.result.occurrences, old->occurrences.at[0]);
    for (int i = 0; i < old->statements.count; i++)
        expr_visit(old->statements.at[i].code, note_drawing,
                   &(Drawing){&it, gap_at(&it, old->statements.at[i].position)});
    add_homes(&it, 0);
    for (; it.gap < old->body.count; it.gap++) {
        if (!pass_in_place(&it))
            add_marker(&it);
        add_to_body(&it, old->occurrences.at[next_occurrence(&it)]);
        add_homes(&it, next_occurrence(&it));
    }
    fill_piece(&it);
    return it.result;
}
