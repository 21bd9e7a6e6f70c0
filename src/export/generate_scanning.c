// The text of the functions with which a generated translator reads its input.
#include "export/generate_parts.h"

// clang-format off
const Snippet SCANNING_SNIPPETS[] = {
    {"fail",
     "static _Noreturn void fail(const char *format, ...) {\n"
     "    va_list arguments;\n"
     "    va_start(arguments, format);\n"
     "    fflush(stdout);\n"
     "    fprintf(stderr, \"line %d: error: \", line);\n"
     "    vfprintf(stderr, format, arguments);\n"
     "    fputc('\\n', stderr);\n"
     "    va_end(arguments);\n"
     "    exit(1);\n"
     "}\n"},
    {"resize",
     "// Memory is given back when the program ends.\n"
     "static void *resize(void *old, size_t size) {\n"
     "    void *memory = realloc(old, size);\n"
     "    if (!memory)\n"
     "        fail(\"out of memory\");\n"
     "    return memory;\n"
     "}\n"},
    {"copy_of",
     "static const char *copy_of(const char *bytes, size_t length) {\n"
     "    char *copy = memcpy(resize(NULL, length + 1), bytes, length);\n"
     "    copy[length] = '\\0';\n"
     "    return copy;\n"
     "}\n"},
    {"decode",
     "// Gives the UTF-8 character at *at, and moves past it.\n"
     "static long decode(const char **at) {\n"
     "    static const long LEAST[] = {0, 0x80, 0x800, 0x10000};\n"
     "    int first = (unsigned char)*(*at)++, more = (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0);\n"
     "    long c = more ? first & (0x3F >> more) : first;\n"
     "    int valid = first < 0x80 || (more > 0 && first < 0xF8);\n"
     "    for (int i = 0; i < more && (valid = valid && (**at & 0xC0) == 0x80); i++)\n"
     "        c = c << 6 | (*(*at)++ & 0x3F);\n"
     "    if (!valid || c < LEAST[more] || c > 0x10FFFF || (c >= 0xD800 && c < 0xE000))\n"
     "        fail(\"the input is not UTF-8 text\");\n"
     "    return c;\n"
     "}\n"},
    {"read_input",
     "// Drops a byte-order mark, and makes every line end a \\n.\n"
     "static void read_input(void) {\n"
     "    size_t length = 0, room = 4096;\n"
     "    char *text = resize(NULL, room);\n"
     "    for (int c = getchar(), last = 0; c != EOF; last = c, c = getchar()) {\n"
     "        if (c == 0)\n"
     "            fail(\"the input is not UTF-8 text\");\n"
     "        if (length + 2 > room)\n"
     "            text = resize(text, room *= 2);\n"
     "        if (c != '\\n' || last != '\\r')\n"
     "            text[length++] = (char)(c == '\\r' ? '\\n' : c);\n"
     "    }\n"
     "    text[length] = '\\0';\n"
     "    cursor = strncmp(text, \"\\xEF\\xBB\\xBF\", 3) == 0 ? text + 3 : text;\n"
     "    for (const char *at = cursor; *at;)\n"
     "        decode(&at);\n"
     "}\n"},
    {"past_blank",
     "// The end of the blank at `at`, or NULL if there is none.\n"
     "static const char *past_blank(const char *at) {\n"
     "    long c = decode(&at);\n"
     "    int wide = c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000;\n"
     "    return c == ' ' || (c >= '\\t' && c <= '\\r') || wide ? at : NULL;\n"
     "}\n"},
    {"step",
     "// The automaton's next state on the character, or -1.\n"
     "static int step(const Automaton *automaton, int state, long c) {\n"
     "    const Stretch *stretch = automaton->stretches;\n"
     "    while (stretch[1].first <= c)\n"
     "        stretch++;\n"
     "    int column = stretch->letters != stretch->others && is_letter(c) ? stretch->letters : stretch->others;\n"
     "    return column < 0 ? -1 : automaton->next[state * automaton->columns + column];\n"
     "}\n"},
    {"with_value",
     "// Where a terminal has just been spelt, the match for NAME↑VALUE or NAME_VALUE if that follows.\n"
     "static Match with_value(Match name) {\n"
     "    const char *spelling = name.rule->spelling, *last = name.end - 1, *value = name.end, *end;\n"
     "    if (!spelling || strlen(spelling) != (size_t)(name.end - cursor) || strncmp(cursor, spelling, strlen(spelling)))\n"
     "        return (Match){NULL, cursor, cursor};\n"
     "    while ((*last & 0xC0) == 0x80)\n"
     "        last--;\n"
     "    long c = decode(&last);\n"
     "    if (strncmp(value, \"↑\", strlen(\"↑\")) == 0)\n"
     "        value += strlen(\"↑\");\n"
     "    else if (*value == '_' && (is_letter(c) || c == '_' || (c >= '0' && c <= '9')))\n"
     "        value++;\n"
     "    for (last = end = value; value > name.end && (c = decode(&last), is_letter(c) || (c >= '0' && c <= '9'));)\n"
     "        end = last;\n"
     "    return end > value ? (Match){name.rule, value, end} : (Match){NULL, cursor, cursor};\n"
     "}\n"},
    {"end_of_head",
     "// For a pattern r/s that matched up to `end`: the longest start that r matches and whose rest s matches.\n"
     "static const char *end_of_head(const Rule *rule, const char *end) {\n"
     "    const char *best = cursor, *at = cursor;\n"
     "    for (int state = 0; at < end && (state = step(rule->head, state, decode(&at))) >= 0;) {\n"
     "        int rest = rule->head->accepts[state] >= 0 ? 0 : -1;\n"
     "        for (const char *ahead = at; ahead < end && rest >= 0;)\n"
     "            rest = step(rule->trailing, rest, decode(&ahead));\n"
     "        if (rest >= 0 && rule->trailing->accepts[rest] >= 0)\n"
     "            best = at;\n"
     "    }\n"
     "    return best;\n"
     "}\n"},
    {"longest_match",
     "static Match longest_match(void) {\n"
     "    Match best = {NULL, cursor, cursor}, valued = best;\n"
     "    const char *at = cursor;\n"
     "    for (int state = 0; *at && (state = step(&SCANNER, state, decode(&at))) >= 0;) {\n"
     "        if (SCANNER.accepts[state] < 0)\n"
     "            continue;\n"
     "        best = (Match){&RULES[SCANNER.accepts[state]], cursor, at};\n"
     "        Match longer = with_value(best);\n"
     "        valued = longer.rule ? longer : valued;\n"
     "    }\n"
     "    if (best.rule && best.rule->trailing)\n"
     "        best.end = end_of_head(best.rule, best.end);\n"
     "    return valued.end > best.end ? valued : best;\n"
     "}\n"},
    {"at_end_marker",
     "// Whether all that is left is $, # or ⊥.\n"
     "static int at_end_marker(void) {\n"
     "    const char *rest = cursor;\n"
     "    long c = decode(&rest);\n"
     "    while (past_blank(rest))\n"
     "        rest = past_blank(rest);\n"
     "    return (c == '$' || c == '#' || c == 0x22A5) && !*rest;\n"
     "}\n"},
    {"move_to",
     "static void move_to(const char *end) {\n"
     "    for (; cursor < end; cursor++)\n"
     "        line += *cursor == '\\n';\n"
     "}\n"},
    {"scan",
     "static Token scan(void) {\n"
     "    while (*cursor) {\n"
     "        Match found = longest_match();\n"
     "        if (found.end > cursor) {\n"
     "            Token token = {found.rule->terminal, found.text, (size_t)(found.end - found.text), line};\n"
     "            move_to(found.end);\n"
     "            if (token.terminal != SKIPPED)\n"
     "                return token;\n"
     "        } else if (past_blank(cursor)) {\n"
     "            move_to(past_blank(cursor));\n"
     "        } else if (at_end_marker()) {\n"
     "            break;\n"
     "        } else {\n"
     "            const char *at = cursor;\n"
     "            long c = decode(&at);\n"
     "            fail(c > ' ' && c < 0x7F ? \"no token starts with %c\" : \"no token starts with U+%04X\", (int)c);\n"
     "        }\n"
     "    }\n"
     "    return (Token){END_OF_INPUT, cursor, 0, line};\n"
     "}\n"},
    {"peek",
     "// The next terminal. Every function of the parser comes here, so it also guards the depth of the stack.\n"
     "static int peek(void) {\n"
     "    char here;\n"
     "    uintptr_t top = (uintptr_t)&here;\n"
     "    if ((top < stack_base ? stack_base - top : top - stack_base) > MOST_STACK_BYTES)\n"
     "        fail(\"the input is nested too deeply; compile with a larger -DMOST_STACK_BYTES, and raise the stack's size\");\n"
     "    if (!lookahead.text)\n"
     "        lookahead = scan();\n"
     "    return lookahead.terminal;\n"
     "}\n"},
    {"expected",
     "static _Noreturn void expected(const char *what) {\n"
     "    fail(\"expected %s, but found %s\", what, TERMINAL_NAMES[peek()]);\n"
     "}\n"},
    {"match",
     "static Token match(int terminal) {\n"
     "    if (peek() != terminal)\n"
     "        expected(TERMINAL_NAMES[terminal]);\n"
     "    Token token = lookahead;\n"
     "    lookahead.text = NULL;\n"
     "    return token;\n"
     "}\n"},
};
// clang-format on

const int SCANNING_SNIPPET_COUNT = COUNT_OF(SCANNING_SNIPPETS);
