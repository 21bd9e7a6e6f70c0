#include "attr/evaluator.h"

static Slot *slot_in_tree(const Interpreter *it, Place place) {
    Slots *slots = it->keeper;
    return &slots->all.at[slots_find(slots, it->step.node, place)];
}

static Interpreter interpreter_for(Evaluator *evaluator, Step step, MoveId move) {
    const Tree *tree = evaluator->slots->tree;
    return (Interpreter){.grammar = tree->grammar,
                         .effects = &evaluator->effects,
                         .limits = evaluator->limits,
                         .slot_at = slot_in_tree,
                         .keeper = evaluator->slots,
                         .production = step.node == NONE ? NULL : tree_production(tree, step.node),
                         .step = step,
                         .move = move};
}

static void fail(Evaluator *evaluator, const Interpreter *interpreter) {
    VEC_PUSH(evaluator->effects.arena, &evaluator->effects.complaints,
             (Complaint){interpreter->move, interpreter->step, interpreter->fault});
    evaluator->status = interpreter->past_limit ? EVALUATOR_PAST_LIMIT : EVALUATOR_FAILED;
}

Evaluator *evaluator_new(const Tree *tree, const Scanner *scanner, const Limits *limits) {
    const Declarations *declared = &tree->grammar->declared;
    Evaluator *evaluator = NEW(tree->arena, Evaluator);
    *evaluator =
        (Evaluator){.scanner = scanner, .timeline = scanner->timeline, .limits = limits, .slots = slots_new(tree)};
    evaluator->effects = effects_new(tree->arena, tree->grammar);
    for (int i = 0; i < declared->globals.count; i++) {
        Interpreter interpreter = interpreter_for(evaluator, (Step){NONE, i}, 0);
        interpret_global(&interpreter, i);
        if (interpreter.fault)
            fail(evaluator, &interpreter);
    }
    return evaluator;
}

static void heap_push(Arena *arena, IntVec *heap, int32_t value) {
    int at = heap->count;
    VEC_PUSH(arena, heap, value);
    for (; at > 0 && heap->at[(at - 1) / 2] > value; at = (at - 1) / 2)
        heap->at[at] = heap->at[(at - 1) / 2];
    heap->at[at] = value;
}

static int32_t heap_pop(IntVec *heap) {
    int32_t least = heap->at[0], moved = VEC_POP(heap);
    int at = 0;
    for (int child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += child + 1 < heap->count && heap->at[child + 1] < heap->at[child];
        if (heap->at[child] >= moved)
            break;
        heap->at[at] = heap->at[child];
    }
    heap->at[at] = moved;
    return least;
}

static SlotId first_unknown(const Evaluator *evaluator, Step step) {
    const PlaceVec *reads = &step_statement(evaluator->slots->tree, step)->reads;
    for (int i = 0; i < reads->count; i++) {
        SlotId slot = slots_find(evaluator->slots, step.node, reads->at[i]);
        if (slots_at(evaluator->slots, slot)->made == NEVER)
            return slot;
    }
    return NONE;
}

// Puts the waiter on the list of an operand that it lacks, or among the ready.
static void place_waiter(Evaluator *evaluator, int32_t number) {
    Arena *arena = evaluator->effects.arena;
    Waiter *waiter = &evaluator->waiters.at[number];
    waiter->awaited = first_unknown(evaluator, waiter->step);
    if (waiter->awaited == NONE) {
        heap_push(arena, &evaluator->ready, number);
        return;
    }
    while (evaluator->first_waiter.count <= waiter->awaited)
        VEC_PUSH(arena, &evaluator->first_waiter, NONE);
    waiter->next = evaluator->first_waiter.at[waiter->awaited];
    evaluator->first_waiter.at[waiter->awaited] = number;
}

static void wake(Evaluator *evaluator, SlotId slot) {
    int32_t number = slot < evaluator->first_waiter.count ? evaluator->first_waiter.at[slot] : NONE;
    while (number != NONE) {
        int32_t next = evaluator->waiters.at[number].next;
        place_waiter(evaluator, number);
        number = next;
    }
}

static void run(Evaluator *evaluator, Step step, bool waited) {
    Interpreter interpreter = interpreter_for(evaluator, step, timeline_next(evaluator->timeline));
    interpret_statement(&interpreter);
    timeline_add(evaluator->timeline, (Move){.kind = interpreter.fault ? MOVE_FAULT : MOVE_RULE,
                                             .rule = {step.node, step.statement, waited}});
    if (interpreter.fault) {
        fail(evaluator, &interpreter);
        return;
    }
    const PlaceVec *targets = &step_statement(evaluator->slots->tree, step)->targets;
    for (int i = 0; evaluator->waiters.count > 0 && i < targets->count; i++)
        wake(evaluator, slots_find(evaluator->slots, step.node, targets->at[i]));
}

static void reach(void *context, Step step) {
    Evaluator *evaluator = context;
    if (evaluator->status != EVALUATOR_RUNNING)
        return;
    slots_catch_up(evaluator->slots);
    if (first_unknown(evaluator, step) == NONE) {
        run(evaluator, step, false);
    } else {
        VEC_PUSH(evaluator->effects.arena, &evaluator->waiters, (Waiter){.step = step});
        place_waiter(evaluator, evaluator->waiters.count - 1);
    }
    while (evaluator->ready.count > 0 && evaluator->status == EVALUATOR_RUNNING)
        run(evaluator, evaluator->waiters.at[heap_pop(&evaluator->ready)].step, true);
}

static void take_token_attributes(void *context, NodeId leaf) {
    Evaluator *evaluator = context;
    Slots *slots = evaluator->slots;
    slots_catch_up(slots);
    if (tree_symbol(slots->tree, leaf)->attributes.count > 0)
        slots_take_token(slots->tree->arena, &slots->all.at[slots->first.at[leaf]], evaluator->scanner,
                         &evaluator->scanner->tokens.at[tree_node(slots->tree, leaf)->token],
                         tree_node(slots->tree, leaf)->done);
}

ParseListener evaluator_listener(Evaluator *evaluator, bool run_rules) {
    return (ParseListener){evaluator, take_token_attributes, run_rules ? reach : NULL};
}

void evaluator_take_over(Evaluator *evaluator, bool walk) {
    if (walk)
        VEC_PUSH(evaluator->effects.arena, &evaluator->walk, (Step){evaluator->slots->tree->top, NONE});
}

// Every slot that is still unknown waits for another, so following them must come round to one already met.
static void find_cycle(Evaluator *evaluator, SlotId slot) {
    Arena *arena = evaluator->effects.arena;
    bool *met = NEW_ARRAY(arena, bool, evaluator->slots->all.count);
    for (; !met[slot]; slot = first_unknown(evaluator, slot_origin(evaluator->slots, slot)))
        met[slot] = true;
    for (; met[slot]; slot = first_unknown(evaluator, slot_origin(evaluator->slots, slot))) {
        met[slot] = false;
        VEC_PUSH(arena, &evaluator->cycle, slot);
    }
    Step origin = slot_origin(evaluator->slots, slot);
    timeline_add(evaluator->timeline, (Move){.kind = MOVE_CYCLE, .rule = {origin.node, origin.statement, true}});
    evaluator->status = EVALUATOR_CYCLE;
}

static void finish(Evaluator *evaluator) {
    evaluator->status = EVALUATOR_DONE;
    for (int i = 0; i < evaluator->waiters.count && evaluator->status == EVALUATOR_DONE; i++) {
        const Waiter *waiter = &evaluator->waiters.at[i];
        if (waiter->awaited != NONE)
            find_cycle(evaluator, slots_find(evaluator->slots, waiter->step.node,
                                             step_statement(evaluator->slots->tree, waiter->step)->targets.at[0]));
    }
}

void evaluator_step(Evaluator *evaluator) {
    const Tree *tree = evaluator->slots->tree;
    while (evaluator->walk.count > 0) {
        Step step = VEC_POP(&evaluator->walk);
        if (step.statement != NONE) {
            reach(evaluator, step);
            return;
        }
        if (tree_production(tree, step.node))
            tree_steps(tree, step.node, &evaluator->steps);
        while (evaluator->steps.count > 0)
            VEC_PUSH(tree->arena, &evaluator->walk, VEC_POP(&evaluator->steps));
    }
    finish(evaluator);
}
