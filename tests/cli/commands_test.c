#include "support/process.h"

#include <jansson.h>

SUITE(commands);

Test(commands, exit_status_and_messages) {
    static const struct {
        const char *command;
        int status;
        const char *out, *err;
    } CASES[] = {
        {"parsewalk run calculator '3*5+4'", 0, "Output\n  19\n", ""},
        {"parsewalk -m lr1 run precedence -- -2^2", 0, "E.v = -4", ""},
        {"echo 6*7 | parsewalk run calculator -i -", 0, "42", ""},
        {"echo 'S -> a S | b' | parsewalk run -", 0, "Accepted", ""},
        {"parsewalk run --regex '(a|b)*abb' abba", 1, "Rejected", "input:1:5: error: the input ends before"},
        {"parsewalk run calculator '1 + * 2'", 1, "Rejected", "input:1:5: error: expected '(' or num, but found '*'"},
        {"parsewalk run calculator 1/0", 1, "", "division by zero"},
        {"parsewalk check dangling-else", 0, "ACTION[6, else]", ""},
        {"parsewalk trace expressions 'id*id'", 0, "0 2 7 10  $ T * F", ""},
        {"parsewalk export sets predictive", 0, "E'  { +, ε }   { ), $ }", ""},
        {"parsewalk examples", 0, "calculator ", ""},
        {"parsewalk examples products | parsewalk run - 6*7", 0, "T.val = 42", ""},
        {"parsewalk check products --ascii | LC_ALL=C grep -c '[^ -~]'", 1, "0", ""},
        {"parsewalk calculator", 2, "", "use `parsewalk run`"},
        {"parsewalk run calculator 1 -m ll1", 2, "", "left-recursion"},
        {"parsewalk run calculater", 2, "", "did you mean calculator?"},
        {"parsewalk chekc calculator", 2, "", "did you mean check?"},
        {"parsewalk run calculator --metod slr", 2, "", "did you mean --method?"},
        {"parsewalk run precedence -2", 2, "", "put -- before it"},
        {"parsewalk run calculator 1 + 2", 2, "", "put the whole input in quotes"},
        {"parsewalk export tre calculator", 2, "", "did you mean tree?"},
        {"parsewalk export sets calculator -o s.png", 2, "", "cannot be written as png"},
        {"parsewalk export tree calculator --step 999", 2, "", "there is no move 999"},
        {"parsewalk export tree calculator -o none/t.dot", 2, "", "its folder does not exist"},
        {"parsewalk run calculator >/dev/full", 2, "", "cannot write"},
        {"parsewalk run calculator --limit moves=5", 2, "", "--limit moves=N"},
        {"parsewalk check calculator -m lr1 --limit states=30", 2, "", "--limit states=N"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Result result = shell(CASES[i].command);
        cr_expect_eq(result.status, CASES[i].status, "%s: %d\n%s", CASES[i].command, result.status, result.err);
        expect_holds(result.out, CASES[i].out, CASES[i].command);
        check_text(result.err, CASES[i].err, CASES[i].command, !*CASES[i].err);
    }
}

// Scripts rely on these keys.
Test(commands, json) {
    static const char *const CASES[][3] = {
        {"run declarations 'int a, b'",
         "version method eval accepted tokens productions output attributes symbols errors",
         "\"symbols\":{\"a\":\"integer\",\"b\":\"integer\"}"},
        {"run calculator 1+", "errors",
         "{\"line\":1,\"column\":3,\"message\":\"expected '(' or num, but found the end of the "
         "input\",\"expected\":[\"(\",\"num\"]}"},
        {"trace expressions id", "moves",
         "{\"phase\":\"parse\",\"kind\":\"shift\",\"why\":\"Shift id and go to state 5"},
        {"check assignments",
         "start nonterminals terminals nullable productions first follow methods class scanner diagnostics",
         "\"slr\":{\"conflicts\":1,\"states\":10,\"shift_reduce\":1,\"reduce_reduce\":0}"},
        {"export table predictive", "cells", "\"F\":{\"(\":[\"7\"],\"id\":[\"8\"]}"},
        {"export sets predictive", "nullable first follow", "\"nullable\":[\"E'\",\"T'\"]"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        json_t *object = json_loads(shell(FORMAT("parsewalk %s --format json", CASES[i][0])).out, 0, NULL);
        cr_assert_not_null(object, "%s", CASES[i][0]);
        for (const char *key = CASES[i][1]; *key; key += strcspn(key, " "), key += *key == ' ')
            cr_expect_not_null(json_object_get(object, arena_string(test_arena(), key, strcspn(key, " "))), "%s: %s",
                               CASES[i][0], key);
        char *compact = arena_alloc(test_arena(), 1 << 16);
        json_dumpb(object, compact, (1 << 16) - 1, JSON_COMPACT);
        expect_holds(compact, CASES[i][2], CASES[i][0]);
        json_decref(object);
    }
}

Test(commands, a_failed_write_leaves_the_old_file) {
    write_file("t.txt", "precious");
    Result result = shell("(ulimit -f 1; parsewalk trace calculator -o t.txt)");
    cr_expect_eq(result.status, 2);
    expect_text(read_file("t.txt"), "precious", "the file");
    expect_text(shell("ls -A").out, ".err\n.out\nt.txt\n", "nothing is left over");
}

Test(commands, control_characters_never_reach_the_terminal) {
    write_file("g", "%title \033[2J\n%token t = [^ ]+\nS -> t { print(t.text); S.v = t.text; addtype(t.text, t.text); "
                    "error(t.text) }");
    write_file("in", "\033[31m\xC2\x9B\x7F");
    static const char *const COMMANDS[] = {"check g", "run g -i in", "trace g -i in --scanner", "export tree g -i in",
                                           "trace g -i in --format json"};
    for (int i = 0; i < COUNT_OF(COMMANDS); i++) {
        const char *all = shell(FORMAT("parsewalk %s 2>&1", COMMANDS[i])).out;
        cr_expect(!strpbrk(all, "\033\x7F") && !strstr(all, "\xC2\x9B") &&
                      (strstr(all, "\\x1B") || strstr(all, "\\u001B")),
                  "%s:\n%s", COMMANDS[i], all);
    }
}
