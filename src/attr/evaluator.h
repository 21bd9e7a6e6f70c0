// The evaluator runs statements, one a move, as they are reached: by a parser, or by its own walk of the finished tree.
// One whose operands are not yet known waits, and runs as soon as they are, oldest first.
#ifndef ATTR_EVALUATOR_H
#define ATTR_EVALUATOR_H

#include "attr/interpret.h"
#include "parse/parser.h"

typedef enum {
    EVALUATOR_RUNNING,
    EVALUATOR_DONE,
    EVALUATOR_FAILED,
    EVALUATOR_CYCLE,
    EVALUATOR_PAST_LIMIT
} EvaluatorStatus;

// A statement that has had to wait. Its number tells its age.
typedef struct {
    Step step;
    SlotId awaited; // NONE once it has run
    int32_t next;   // the next that waits for the same slot, or NONE
} Waiter;

typedef struct {
    const Scanner *scanner;
    Timeline *timeline;
    const Limits *limits;
    Slots *slots;
    Effects effects;
    EvaluatorStatus status;
    VEC(Waiter) waiters;
    IntVec first_waiter; // by slot; as long as it needs to be
    IntVec ready;        // a heap of the waiters that can run
    StepVec walk;        // what the walk has still to do, last first
    StepVec steps;
    IntVec cycle; // after EVALUATOR_CYCLE: slots of which each needs the next, and the last the first
} Evaluator;

Evaluator *evaluator_new(const Tree *tree, const Scanner *scanner, const Limits *limits);

// For a parser to call; with `run_rules`, statements run as the parser reaches them.
ParseListener evaluator_listener(Evaluator *evaluator, bool run_rules);

// To be called once the input is accepted. With `walk`, the statements are all still to be reached.
void evaluator_take_over(Evaluator *evaluator, bool walk);

// Goes on from there by one statement, or finds that it is done.
void evaluator_step(Evaluator *evaluator);

#endif
