#include "lesson/examples.h"

const Example *example_named(const char *name) {
    for (int i = 0; i < EXAMPLE_COUNT; i++)
        if (string_is(EXAMPLES[i].name, name))
            return &EXAMPLES[i];
    return NULL;
}

GrammarText example_text(const Example *example) {
    return (GrammarText){example->name, example->text, strlen(example->text), false};
}
