#include "support/random_grammar.h"
#include "support/screen.h"

SUITE(editing);

Test(editing, a_saved_file_reloads_and_a_broken_one_keeps_the_run) {
    write_file("g", "S -> a S | b\n");
    Screen *screen = screen_open(80, 24, "exec $P g 'a a b' -m lr1");
    screen_await(screen, "move 0/");
    write_file("g", "S -> a S | b | cake\n");
    screen_await(screen, "Reloaded g.");
    expect_holds(screen_text(screen), "S → cake", "the new grammar");
    expect_holds(screen_text(screen), "a  a  b", "the input");
    expect_holds(screen_text(screen), "LR(1)", "the method");
    write_file("g", "S -> a { S.v = ( }\n");
    screen_await(screen, "the last good run is kept");
    expect_holds(screen_text(screen), "g:1:", "the place");
    screen_send(screen, ESCAPE);
    screen_await_gone(screen, "the last good run is kept");
    expect_holds(screen_text(screen), "S → cake", "the last good grammar");
    screen_press(screen, "w", "Terminals     a b cake");
    screen_send(screen, ESCAPE);
    screen_await_gone(screen, "Terminals");
    screen_quit(screen);
}

Test(editing, an_example_is_edited_as_a_copy) {
    write_file("lr0.grammar", "mine");
    write_file("editor", "echo 'L -> pie' >> \"$2\"\n");
    Screen *screen = screen_open(80, 24, "VISUAL='sh editor --wait' EDITOR=false exec $P lr0");
    screen_await(screen, "move 0/");
    screen_press(screen, "e", "your own copy, lr0-2.grammar");
    expect_holds(screen_text(screen), "L → pie", "the edit");
    expect_text(read_file("lr0.grammar"), "mine", "a file of that name");
    screen_quit(screen);
}

Test(editing, a_name_stays_a_name_and_a_failure_is_told) {
    write_file("$(touch x) g", "S -> a\n");
    Screen *screen = screen_open(80, 24, "VISUAL= EDITOR=false exec $P '$(touch x) g'");
    screen_await(screen, "move 0/");
    screen_press(screen, "e", "The editor, false, failed");
    cr_expect_null(read_file("x"));
    screen_quit(screen);
}
