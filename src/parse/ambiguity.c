#include "parse/ambiguity.h"

#include "grammar/sentences.h"
#include "parse/chart.h"

enum { LONGEST_SEARCHED = 60 };

// Precedence declarations hide conflicts, so with them a clean table proves nothing.
static Method method_without_conflicts(Analysis *analysis) {
    for (Method method = METHOD_LL1; method <= METHOD_LR1; method++) {
        const ParseTable *table = method == METHOD_LL1 || analysis->grammar->declared.levels.count == 0
                                      ? analysis_table(analysis, method)
                                      : NULL;
        if (table && table->conflicts.count == 0)
            return method;
        if (table && method == METHOD_LALR && table->shift_reduce > 0)
            break;
    }
    return METHOD_AUTO;
}

static void search(Analysis *analysis, Arena *scratch, Ambiguity *result) {
    Sentences *sentences = sentences_new(scratch, analysis->grammar, analysis->limits->of[LIMIT_SEARCH_STEPS]);
    for (const Language *language;
         !result->found && result->searched <= LONGEST_SEARCHED && (language = sentences_next(sentences));
         result->searched++) {
        for (int i = 0; i < language->trees.count; i++) {
            IntVec sentence = language_string(language, i);
            if (language->trees.at[i] > 1 &&
                (!result->found ||
                 sentence_compare(analysis->grammar, &sentence, analysis->grammar, &result->sentence) < 0)) {
                result->found = true;
                result->sentence = sentence;
            }
        }
    }
}

const Ambiguity *analysis_ambiguity(Analysis *analysis) {
    if (analysis->ambiguity)
        return analysis->ambiguity;
    Ambiguity *result = NEW(analysis->arena, Ambiguity);

    result->cleared_by = method_without_conflicts(analysis);
    Arena *scratch = arena_like(analysis->arena);
    if (result->cleared_by == METHOD_AUTO)
        search(analysis, scratch, result);
    if (result->found) {
        const Chart *chart = chart_recognise(scratch, analysis_all_items(analysis), analysis->sets, &result->sentence,
                                             &(int64_t){INT64_MAX});
        result->sentence.at =
            arena_copy(analysis->arena, result->sentence.at, sizeof(SymbolId) * result->sentence.count);
        for (int i = 0; i < 2; i++)
            result->derivations[i] = chart_read(analysis->arena, chart, i == 1).productions;
    }
    arena_free(scratch);
    analysis->ambiguity = result;
    return result;
}
