#include "support/screen.h"

#include <signal.h>

SUITE(terminal);

Test(terminal, survives_any_size) {
    static const int SIZES[][2] = {{1, 1}, {2, 40}, {200, 2}, {7, 5}, {30, 10}, {55, 16}, {250, 70}, {1, 1}};
    Screen *screen = screen_open(80, 24, "LINES=10 COLUMNS=10 exec $P binary --step 30");
    screen_await(screen, "move 30/");
    const char *before = screen_cells(screen);
    for (int i = 0; i < COUNT_OF(SIZES); i++) {
        screen_resize(screen, SIZES[i][0], SIZES[i][1]);
        screen_send(screen, "?qvqg30\r");
    }
    screen_resize(screen, 80, 24);
    screen_press(screen, RIGHT, "move 31/");
    screen_press(screen, LEFT, "move 30/");
    expect_text(screen_cells(screen), before, "back at 80x24");
    screen_quit(screen);
}

Test(terminal, columns_stay_aligned_in_chinese_and_russian) {
    static const char *const CASES[][2] = {{"chinese", "值=14"}, {"russian", "итог=6"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Screen *screen = screen_open(81, 24, FORMAT("exec $P %s", CASES[i][0]));
        screen_await(screen, "move 0/");
        screen_press(screen, END, CASES[i][1]);
        int divider = 1;
        while (screen_rune(screen, divider, 1) != U'┬')
            divider++;
        for (int y = 2; y < 20; y++)
            for (int x = divider; x <= 80; x += 80 - divider)
                cr_expect(screen_rune(screen, x, y) >= rune_at("│") && screen_rune(screen, x, y) <= rune_at("┼"),
                          "row %d:\n%s", y, screen_text(screen));
        screen_quit(screen);
    }
}

Test(terminal, locales_and_colour) {
    static const struct {
        const char *command, *shown;
        bool coloured;
    } CASES[] = {{"LANG=C exec $P products", "«T → F T'»", true},
                 {"LANG=xx_YY.UTF-8 exec $P products", "«T → F T'»", true},
                 {"exec $P products --ascii", "«T -> F T'»", true},
                 {"NO_COLOR=1 exec $P products", "«T → F T'»", false}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Screen *screen = screen_open(80, 24, CASES[i].command);
        screen_await(screen, "move 0/");
        screen_press(screen, "n", "Expand");
        expect_holds(screen_marked(screen), CASES[i].shown, CASES[i].command);
        cr_expect_eq(screen_has_colour(screen), CASES[i].coloured, "%s", CASES[i].command);
        screen_quit(screen);
    }
}

Test(terminal, is_restored_on_every_way_out) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGABRT, SIGSEGV};
    for (int i = 0; i < COUNT_OF(SIGNALS); i++) {
        Screen *screen = screen_open(80, 24, "ulimit -c 0; exec $P calculator");
        screen_await(screen, "move 0/");
        cr_expect_not(screen_is_restored(screen));
        screen_signal(screen, SIGNALS[i]);
        screen_wait(screen);
        cr_expect(screen_is_restored(screen), "signal %d", SIGNALS[i]);
    }
}

Test(terminal, suspends_and_resumes) {
    Screen *screen = screen_open(80, 24, "set -m; $P calculator --step 9; echo in the shell; read; fg");
    screen_await(screen, "move 9/");
    const char *before = screen_cells(screen);
    screen_press(screen, "\032", "in the shell");
    cr_expect(screen_is_restored(screen));
    screen_press(screen, "\n", "move 9/");
    expect_text(screen_cells(screen), before, "after fg");
    screen_press(screen, RIGHT, "move 10/");
    screen_quit(screen);
}

// The shell takes the hang-up signal here, so the program must notice by itself.
Test(terminal, quits_when_the_terminal_closes) {
    Screen *screen = screen_open(80, 24, "trap '' HUP; $P calculator; exit $(($? + 7))");
    screen_await(screen, "move 0/");
    screen_hang_up(screen);
    cr_expect_eq(screen_wait(screen), 7);
}

Test(terminal, errors_at_the_start_are_printed) {
    write_file("bad.txt", "S -> a { S.n = }");
    static const char *const CASES[][2] = {{"exec $P bad.txt", "bad.txt:1:16: error"},
                                           {"TERM=dumb exec $P calculator", "`parsewalk run`"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Screen *screen = screen_open(200, 24, CASES[i][0]);
        cr_expect_eq(screen_wait(screen), 2);
        expect_holds(screen_text(screen), CASES[i][1], CASES[i][0]);
        cr_expect(screen_is_restored(screen));
    }
}
