#include "attr/stack_machine.h"
#include "support/support.h"

SUITE(stack_machine);

// The stack from its top, and then the fault, if any.
static const char *outcome(const char *code) {
    Ledger *ledger = ledger_new(test_arena(), 100000);
    const StackMachine *machine = stack_machine_run(test_arena(), code, 1000, ledger);
    const Timeline *timeline = ledger->timeline;
    Text text = text_new(test_arena());
    for (CellId id = timeline_move(timeline, timeline_last(timeline))->stack;
         timeline_cell(timeline, id)->below != NONE; id = timeline_cell(timeline, id)->below) {
        text_separate(&text, " ");
        rope_write(&text, value_rope(test_arena(), machine->items.at[timeline_cell(timeline, id)->number].value));
    }
    return machine->fault ? machine->fault : text_string(&text);
}

Test(stack_machine, runs_postfix_and_code) {
    static const char *const CASES[][2] = {
        {"9 5 - 2 *", "8"},
        {"95-2+", "6"},
        {"push 1\npush 2\ncopy\n+\npush 3\npop", "4 1"},
        {"push 0\ngotrue L\npush 1\ngotrue M\nlabel L\npush 7\nlabel M\npush 8\nhalt\npush 9", "8"},
        {"lvalue x\npush 6\n:=\nrvalue x\nrvalue x\n*", "36"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++)
        expect_text(outcome(CASES[i][0]), CASES[i][1], CASES[i][0]);
}

Test(stack_machine, runs_a_translated_loop) {
    const Run *run = run_with(load_example("stack-code"), METHOD_LL1, EVAL_AUTO,
                              "n := 10; while n do begin s := s + n; n := n - 1 end");
    char *code = (char *)FORMAT("%s|rvalue s", output_of(run));
    for (char *at = strchr(code, '|'); at; at = strchr(at, '|'))
        *at = '\n';
    expect_text(outcome(code), "55", "the sum of 1 to 10");
}

Test(stack_machine, stops_at_a_fault) {
    static const char *const CASES[][2] = {{"label L\ngoto L", "1000 steps"},
                                           {"1 +", "stack"},
                                           {"goto L", "label"},
                                           {"1 0 /", "zero"},
                                           {"push 1\npush 2\n:=", "lvalue"}};
    for (int i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(outcome(CASES[i][0]), CASES[i][1], CASES[i][0]);
}
