#include "grammar/schedule.h"

enum { ANYWHERE = INT32_MAX };

typedef struct {
    Arena *arena;
    PlaceVec globals_read, globals_written;
    IntVec fresh; // the built-ins from which it draws names
} Effects;

static void note_effects(Expr *part, void *context) {
    Effects *effects = context;
    if (part->kind == EXPR_PLACE && part->place.kind == PLACE_GLOBAL)
        places_add(effects->arena, &effects->globals_read, part->place);
    if (part->kind == EXPR_CALL && builtin_is_fresh(part->builtin))
        VEC_PUSH(effects->arena, &effects->fresh, (int32_t)part->builtin);
    for (int i = 0; part->kind == EXPR_ASSIGN && i < part->operands.count - 1; i++)
        if (part->operands.at[i]->place.kind == PLACE_GLOBAL)
            places_add(effects->arena, &effects->globals_written, part->operands.at[i]->place);
}

static bool overlap(const PlaceVec *a, const PlaceVec *b) {
    for (int i = 0; i < a->count; i++)
        if (places_find(b, a->at[i]) != NONE)
            return true;
    return false;
}

static bool draw_alike(const Effects *a, const Effects *b) {
    for (int i = 0; i < a->fresh.count; i++)
        if (ints_find(&b->fresh, a->fresh.at[i]) != NONE)
            return true;
    return false;
}

// A statement needs those that define its operands, and those before it in its braces that set a global it reads. It
// also takes along an earlier plain draw of a fresh name, so that L1 is seen to be drawn before L2.
static bool needs(const Production *production, const Effects *effects, int user, int other) {
    const Statement *a = &production->statements.at[user], *b = &production->statements.at[other];
    if (overlap(&a->reads, &b->targets))
        return true;
    if (other >= user || a->block != b->block)
        return false;
    bool plain_draw = b->code->kind == EXPR_ASSIGN && VEC_LAST(&b->code->operands)->operands.count == 0 &&
                      effects[other].globals_written.count == 0;
    return overlap(&effects[user].globals_read, &effects[other].globals_written) ||
           (plain_draw && draw_alike(&effects[user], &effects[other]));
}

// The position before the first body symbol that the statement gives an attribute to, or ANYWHERE.
static int deadline(const Statement *statement) {
    int position = ANYWHERE;
    for (int i = 0; i < statement->targets.count; i++) {
        Place target = statement->targets.at[i];
        if (target.kind == PLACE_ATTRIBUTE && target.occurrence > 0)
            position = min_int(position, target.occurrence - 1);
    }
    return position;
}

// An action symbol is walked after the statements that stand before it.
static int rank(const Statement *statement) {
    return 2 * statement->position + (statement->code->kind == EXPR_ACTION);
}

static void sort_by_rank(Statement *at, int count) {
    for (int i = 1; i < count; i++) {
        Statement moved = at[i];
        int k = i;
        for (; k > 0 && rank(&at[k - 1]) > rank(&moved); k--)
            at[k] = at[k - 1];
        at[k] = moved;
    }
}

// Brings forward whatever the statements in `moved` need, and whatever that needs.
static void take_along(Arena *arena, const Production *production, IntVec moved) {
    Statement *at = production->statements.at;
    int count = production->statements.count;
    Effects *effects = NEW_ARRAY(arena, Effects, count);
    for (int i = 0; i < count; i++) {
        effects[i].arena = arena;
        expr_visit(at[i].code, note_effects, &effects[i]);
    }
    while (moved.count > 0) {
        int user = VEC_POP(&moved);
        for (int other = 0; other < count; other++) {
            if (at[other].position > at[user].position && needs(production, effects, user, other)) {
                at[other].position = at[user].position;
                VEC_PUSH(arena, &moved, other);
            }
        }
    }
}

void schedule_statements(Arena *scratch, Production *production) {
    Statement *at = production->statements.at;
    IntVec moved = {0};
    for (int i = 0; i < production->statements.count; i++) {
        at[i].position = min_int(at[i].written, deadline(&at[i]));
        if (deadline(&at[i]) != ANYWHERE)
            VEC_PUSH(scratch, &moved, i);
    }
    if (moved.count > 0)
        take_along(scratch, production, moved);
    sort_by_rank(at, production->statements.count);
}

// Whether `place` is known by the time that the walk has passed all of the braces of statement `user`.
static bool known_in_time(const Grammar *grammar, const Production *production, int user, Place place) {
    const Statement *statement = &production->statements.at[user];
    int definer = production_definer(production, place);
    if (definer == NONE)
        return place.occurrence <= statement->position &&
               (place.occurrence > 0 || place_attribute(grammar, production, place)->kind == ATTRIBUTE_INHERITED);
    const Statement *other = &production->statements.at[definer];
    bool taken_along = other->position < other->written;
    return definer < user ||
           (other->position == statement->position && (other->block == statement->block || taken_along));
}

Wait schedule_find_wait(const Grammar *grammar, const Production *production) {
    for (int i = 0; i < production->statements.count; i++) {
        const PlaceVec *reads = &production->statements.at[i].reads;
        for (int k = 0; k < reads->count; k++)
            if (!known_in_time(grammar, production, i, reads->at[k]))
                return (Wait){i, reads->at[k]};
    }
    return (Wait){.statement = NONE};
}
