// Comparing what two grammars make of one input.
#ifndef TESTS_SAME_RUN_H
#define TESTS_SAME_RUN_H

#include "support/support.h"

// "name=value" for each attribute of the root. Their order is that of the file, and is no part of the translation.
static inline StringVec root_values(const Run *run) {
    const Slots *slots = run->evaluator->slots;
    IntVec known = run_root_attributes(test_arena(), run);
    StringVec values = {0};
    for (int i = 0; i < known.count; i++)
        VEC_PUSH(test_arena(), &values,
                 FORMAT("%s=%s", slot_short_name(slots, known.at[i]),
                        value_string(test_arena(), slots_at(slots, known.at[i])->value)));
    return values;
}

static inline void expect_same_translation(const Run *want, const Run *got, const char *about) {
    StringVec wanted = root_values(want), found = root_values(got);
    cr_assert_str_eq(output_of(got), output_of(want), "%s\nwant %s\ngot %s", about, output_of(want), output_of(got));
    cr_assert_eq(found.count, wanted.count, "%s", about);
    for (int i = 0; i < wanted.count; i++)
        cr_assert_neq(strings_find(&found, wanted.at[i]), NONE, "%s\nlacks %s", about, wanted.at[i]);
}

#endif
