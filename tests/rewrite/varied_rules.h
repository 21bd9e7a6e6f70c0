// Random rules that use much more of the language than those of support/: several attributes, values that are only
// copied down, variables, globals, conditions, fresh names out of order, and action symbols of each kind.
#ifndef TESTS_VARIED_RULES_H
#define TESTS_VARIED_RULES_H

#include "support/random_grammar.h"

#include <ctype.h>

typedef struct {
    Random *random;
    const LetterProduction *production;
    bool effects; // whether rules may do more than compute
    bool waits;   // whether they may read from their right
} Composer;

// Something that is known after `position` symbols.
static inline const char *varied_operand(const Composer *it, int position) {
    int at = random_below(it->random, (it->waits ? (int)strlen(it->production->body) : position) + 2) - 2;
    if (at == -2)
        return (const char *[]){"7", "s", "'q'", "n", "newtemp()"}[random_below(it->random, it->effects ? 5 : 3)];
    if (at == -1)
        return FORMAT("%c.i", it->production->head);
    char symbol = it->production->body[at];
    return FORMAT("%c%d.%s", symbol, at + 1, islower(symbol) ? "text" : random_below(it->random, 2) ? "s" : "t");
}

static inline const char *varied_value(const Composer *it, int position) {
    const char *a = varied_operand(it, position), *b = varied_operand(it, position);
    return random_below(it->random, 3) == 0 ? a : FORMAT("f%d(%s, %s)", random_below(it->random, 9), a, b);
}

static inline const char *varied_action(const Composer *it, int position) {
    switch (random_below(it->random, it->effects ? 14 : 1)) {
    case 1: return FORMAT(" { print(%s) }", varied_value(it, position));
    case 2: return " { n = n + 1 }";
    case 3: return " @a";
    case 4: return FORMAT(" { w%d = %s; print(1) } @out↓w%d,2", position, varied_value(it, position), position);
    case 5: return " @tick";
    default: return "";
    }
}

static inline void add_varied_production(Text *text, const Composer *it) {
    char head = it->production->head;
    int length = (int)strlen(it->production->body);
    const char *ending = "";
    text_format(text, "%c -> ε", head);
    for (int i = 0; i < length; i++) {
        char symbol = it->production->body[i];
        bool plain = i == 0 && random_below(it->random, 6) > 0; // or left recursion could seldom be removed
        const char *action = plain ? "" : varied_action(it, i);
        text_format(text, "%s %c%d", action, symbol, i + 1);
        const char *value = plain || random_below(it->random, 2) ? FORMAT("%c.i", head) : varied_value(it, i);
        ending = islower(symbol) ? FORMAT("%s; v%d = %c%d.text", ending, i, symbol, i + 1)
                                 : FORMAT("%s; %c%d.i = %s", ending, symbol, i + 1, value);
    }
    const char *a = varied_value(it, length), *b = varied_value(it, length);
    const char *results[] = {
        FORMAT("%c.s = %s; %c.t = %s", head, a, head, b), FORMAT("%c.s, %c.t = %s", head, head, a),
        FORMAT("%c.t = g(%c.s, x); %c.s = %s; x = %s", head, head, head, a, b),
        FORMAT("if len(%s) > 2 then { %c.s = 1; %c.t = %s } else %c.s, %c.t = 2", a, head, head, b, head, head)};
    text_format(text, " { %s%s }", results[random_below(it->random, COUNT_OF(results))], ending);
    text_format(text, "%s\n", varied_action(it, length));
}

// For a reduced grammar. With `waits` the rules have no effects, and may be neither L-attributed nor noncircular.
static inline const char *varied_text(const LetterGrammar *grammar, bool waits, Random *random) {
    Text text = text_new(test_arena());
    Composer composer = {random, NULL, !waits && random_below(random, 4) > 0, waits};
    text_add(&text, "%spaced\n%init i = top\n%global n = 0\n");
    for (int i = 0; i < grammar->count; i++) {
        composer.production = &grammar->at[i];
        add_varied_production(&text, &composer);
    }
    text_add(&text, composer.effects ? "@tick -> { n = n * 2; print(n) }\n" : "");
    return text.at;
}

#endif
