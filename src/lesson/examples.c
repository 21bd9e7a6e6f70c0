#include "lesson/examples.h"

const Example *example_named(const char *name) {
    for (int i = 0; i < EXAMPLE_COUNT; i++)
        if (string_is(EXAMPLES[i].name, name))
            return &EXAMPLES[i];
    return NULL;
}

GrammarText example_text(const Example *example) {
    return (GrammarText){.name = example->name, .bytes = example->text, .length = strlen(example->text)};
}
