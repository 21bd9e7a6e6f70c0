#include "support/screen.h"

SUITE(classroom);

static void expect_lacks(const Screen *screen, const char *text) {
    cr_expect_null(strstr(screen_text(screen), text), "%s is shown in\n%s", text, screen_text(screen));
}

// Presses the number that stands before the answer.
static void answer(Screen *screen, const char *choice, const char *awaited) {
    const char *at = strstr(screen_text(screen), FORMAT(") %s", choice));
    cr_assert_not_null(at, "%s is not offered in\n%s", choice, screen_text(screen));
    screen_press(screen, FORMAT("%c", at[-1]), awaited);
}

Test(classroom, presenting_keeps_few_panes_and_any_can_be_hidden_or_shown) {
    Screen *screen = screen_open(80, 24, "exec $P calculator '3*5+4' --present --step 19");
    screen_await(screen, "stack[top-2].val * stack[top].val.");
    expect_holds(screen_text(screen), "─ Stack ", "the story");
    expect_lacks(screen, "─ Grammar ");
    screen_press(screen, "Hg\r", "─ Grammar ");
    screen_send(screen, "H\r");
    screen_await_gone(screen, "─ Tree ");
    screen_press(screen, "P", "v view");
    expect_holds(screen_text(screen), "─ Tree ", "the usual layout");
    screen_quit(screen);
}

Test(classroom, the_last_pane_stays) {
    Screen *screen = screen_open(80, 24, "exec $P expressions id --view tree");
    screen_await(screen, "─ Tree ");
    screen_press(screen, "H\rH\r", "the only pane left");
    expect_holds(screen_text(screen), "─ Input ", "the last pane");
    screen_quit(screen);
}

Test(classroom, marks) {
    Screen *screen = screen_open(80, 24, "exec $P calculator '3*5+4' --marks 19,6");
    screen_await(screen, "move 0/35");
    screen_press(screen, "]", "marked  move 6/35");
    screen_press(screen, RIGHT "M]", "marked  move 19/35");
    screen_press(screen, "]", "No mark lies that way");
    screen_press(screen, "[", "marked  move 7/35");
    screen_press(screen, "M" END "[[", "marked  move 6/35");
    screen_quit(screen);
}

// Bash runs the line that is printed on quitting.
static void expect_reopens(const char *arguments, const char *keys, const char *awaited) {
    Screen *screen = screen_open(100, 30, FORMAT("exec $P %s", arguments));
    screen_await(screen, "move ");
    screen_press(screen, keys, awaited);
    const char *before = screen_cells(screen);
    screen_press(screen, ":", "To come back to this move");
    screen_send(screen, "\r");
    screen_await_gone(screen, "To come back to this move");
    screen_resize(screen, 200, 30);
    screen_send(screen, "q");
    cr_assert_eq(screen_wait(screen), 0);
    const char *line = strstr(screen_text(screen), "parsewalk ");
    cr_assert_not_null(line, "%s", screen_text(screen));
    line += strlen("parsewalk");
    screen = screen_open(
        100, 30, FORMAT("exec bash -c \"$(cat <<'END'\nexec $0%.*s\nEND\n)\" $P", (int)strcspn(line, "\n"), line));
    screen_await(screen, awaited);
    expect_text(screen_cells(screen), before, arguments);
    screen_send(screen, "q");
    cr_expect_eq(screen_wait(screen), 0);
}

Test(classroom, the_command_line_reopens_the_identical_screen) {
    expect_reopens("calculator '3*5+4' -m lr1 --view table", "PMg9\r", "move 9/");
    expect_reopens("calculator", "i-1 '$HOME' `x` \"\\ 数\r" RIGHT RIGHT, "move 2/");
    expect_reopens("calculator \"$(printf '1\\n+\\t2')\" --eval tree --recover", "g7\r", "move 7/");
    expect_reopens("--regex '(a|b)*abb' abb --of dfa", "g3\r", "move 3/");
    expect_reopens("merging ccd -m lalr,lr1", "c", "move 4/");
}

Test(classroom, a_quiz_on_a_bottom_up_parse) {
    Screen *screen = screen_open(80, 24, "exec $P expressions 'id*id' --quiz");
    screen_await(screen, "The state is 0, and id comes next.");
    answer(screen, "shift", "Where does id lead from state 0?");
    answer(screen, "state 5 [F → id ·]", "Shift id and go to state 5");
    expect_holds(screen_text(screen), "score 2/2", "two right");
    screen_press(screen, RIGHT, "The state is 5, and '*' comes next.");
    answer(screen, "shift", "No. No item of state 5 has its dot before '*'.");
    screen_press(screen, "\t", "Hint: State 5 is the closure of [F → id ·].");
    answer(screen, "reduce F → id", "Where does F lead from state 0?");
    answer(screen, "state 3", "Reduce by F → id");
    screen_press(screen, ESCAPE, "3 of 4 right at the first try.");
    expect_holds(screen_text(screen), "Practise shift or reduce", "the summary");
    expect_lacks(screen, "Practise the next state");
    screen_press(screen, "\r", "v view");
    screen_quit(screen);
}

Test(classroom, a_quiz_on_productions_and_values_runs_to_its_end) {
    Screen *screen = screen_open(80, 24, "exec $P products 3");
    screen_await(screen, "move 0/");
    screen_press(screen, "Q", "T is to be expanded");
    answer(screen, "T → F T'", "Expand T → F T'");
    screen_press(screen, RIGHT RIGHT RIGHT, "Which attribute is ready");
    answer(screen, "T'.inh", "No. T'.inh still waits for F.val.");
    answer(screen, "F.val", "what value does F.val get?");
    screen_press(screen, "4\r", "No. That is not what the rule gives");
    screen_press(screen, "数\1773\r", "Right.");
    screen_press(screen, END RIGHT, "1 of 4 right at the first try.");
    screen_press(screen, "\r", "v view");
    screen_quit(screen);
}

// The subsets are those of the textbook's (a|b)*abb.
Test(classroom, a_quiz_on_subsets) {
    Screen *screen = screen_open(80, 24, "exec $P --regex '(a|b)*abb' --of dfa --quiz");
    screen_await(screen, "Which NFA states make the start state?");
    screen_press(screen, "{0, 1, 2, 4}\r", "State 7 is missing");
    screen_press(screen, " 7\r", "Right.");
    screen_press(screen, RIGHT, "From A = {0, 1, 2, 4, 7} on a");
    screen_press(screen, "1-8\r", "State 5 cannot be reached");
    screen_press(screen, "\177\177\1778 1-4 6 7\r", "Right.");
    screen_press(screen, "Q", "Practise move and ε-closure");
    screen_press(screen, "\r", "v view");
    screen_quit(screen);
}

Test(classroom, a_quiz_needs_something_to_predict) {
    Screen *screen = screen_open(80, 24, "exec $P palindromes --quiz");
    screen_await(screen, "There is nothing to predict here.");
    screen_quit(screen);
}

Test(classroom, top_down_and_bottom_up_keep_in_step) {
    Screen *screen = screen_open(80, 24, "exec $P predictive 'id+id' -m ll1,slr");
    screen_await(screen, "They first differ at move 1.");
    screen_press(screen, RIGHT, "First difference LL(1): expand E → T E'. SLR(1): waits");
    screen_press(screen, RIGHT RIGHT RIGHT, "Shift id and go to state");
    expect_holds(screen_text(screen), "Match id", "the same token, at the same step");
    screen_press(screen, "\r", "one method at a time");
    screen_press(screen, "i(id)\r", "move 0/");
    expect_holds(screen_text(screen), "side by side", "after a new input");
    screen_press(screen, END, "Accept: ACTION[1, $]");
    screen_press(screen, ESCAPE, "v view");
    expect_holds(screen_text(screen), "Accept: the stack and the input", "the left one, where it was");
    screen_quit(screen);
}

Test(classroom, lalr_reduces_where_lr1_has_stopped) {
    Screen *screen = screen_open(120, 35, "exec $P merging ccd -m lalr");
    screen_await(screen, "move 0/");
    screen_press(screen, "sll\r", "They first differ at move 4.");
    screen_press(screen, "c", "LALR(1): reduce by C → d. LR(1): error");
    screen_press(screen, RIGHT, "Has stopped, without accepting the input.");
    screen_press(screen, "idd\r", "Both make the same moves");
    screen_quit(screen);
}

Test(classroom, every_layout_survives_a_tiny_screen) {
    static const char *const WAYS[] = {"--present", "--quiz", "-m slr,lr1"};
    for (int i = 0; i < COUNT_OF(WAYS); i++) {
        Screen *screen = screen_open(3, 2, FORMAT("exec $P calculator %s", WAYS[i]));
        screen_await(screen, i == 1 ? "1" : "←");
        screen_resize(screen, 80, 24);
        screen_await(screen, "─ Tree ");
        screen_quit(screen);
    }
}

Test(classroom, inputs_to_try_and_earlier_ones) {
    Screen *screen = screen_open(80, 24, "exec $P expressions 'id*id*id'");
    screen_await(screen, "move 0/");
    screen_press(screen, "i", "( id )");
    screen_press(screen, UP "\r", "▸(  id  )  $");
    screen_press(screen, "i", "earlier");
    screen_press(screen, UP "\r", "▸id  *  id  *  id  $");
    screen_quit(screen);
}

Test(classroom, options_that_do_not_go_together_are_refused) {
    static const char *const CASES[][2] = {{"calculator -m slr,", "name two methods"},
                                           {"calculator -m slr,lr2", "there is no method lr2"},
                                           {"calculator -m slr,lr1 --quiz", "--quiz takes one method"},
                                           {"calculator --marks 3,x", "takes a number"},
                                           {"trace calculator -m slr,lr1", "only the screen"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Screen *screen = screen_open(200, 24, FORMAT("exec $P %s", CASES[i][0]));
        cr_expect_eq(screen_wait(screen), 2, "%s", CASES[i][0]);
        expect_holds(screen_text(screen), CASES[i][1], CASES[i][0]);
    }
}
