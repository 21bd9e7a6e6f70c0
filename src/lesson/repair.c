#include "lesson/repair.h"

#include "grammar/show.h"
#include "lesson/errors.h"
#include "parse/chart.h"

// A mistake is often found a token or two after it was made.
enum { FURTHEST_BACK = 3, LONGEST_INPUT = 1 << 16 };

typedef struct {
    const Run *run;
    Arena *scratch;
    const Scanner *scanner; // has scanned all of the input
    IntVec trial;
    int64_t steps;
} Mender;

// Whether the tokens are a sentence with `removed` of them at `at` taken out, and `added` put there unless it is NONE.
static bool is_sentence(Mender *it, int at, int removed, SymbolId added) {
    it->trial.count = 0;
    for (int i = 0; i < it->scanner->tokens.count; i++) {
        if (i == at && added != NONE)
            VEC_PUSH(it->scratch, &it->trial, added);
        if ((i < at || i >= at + removed) && i + 1 < it->scanner->tokens.count)
            VEC_PUSH(it->scratch, &it->trial, it->scanner->tokens.at[i].terminal);
    }
    Analysis *analysis = it->run->lesson->analysis;
    Arena *chart = arena_like(it->scratch);
    bool found =
        it->steps > 0 && chart_recognise(chart, analysis_all_items(analysis), analysis->sets, &it->trial, &it->steps);
    arena_free(chart);
    return found;
}

static const char *mend_at(Mender *it, int at) {
    const Run *run = it->run;
    const Token *token = &it->scanner->tokens.at[at];
    const char *name = token_in_prose(run->arena, run, token);
    bool is_end = token->terminal == grammar_end(run->grammar);
    for (int removed = 0; removed <= !is_end; removed++) {
        if (removed && is_sentence(it, at, 1, NONE))
            return string_format(run->arena, "deleting %s would mend the input", name);
        for (SymbolId added = 0; added < grammar_end(run->grammar); added++)
            if (added != run->grammar->error_terminal && is_sentence(it, at, removed, added))
                return string_format(run->arena, "%s %s %s %s would mend the input", removed ? "putting" : "inserting",
                                     show_in_prose(run->arena, run->grammar, added),
                                     removed  ? "in place of"
                                     : is_end ? "at"
                                              : "before",
                                     name);
    }
    return NULL;
}

static const char *why_missed(const Run *run) {
    const char *cause = run->parser->setup.detours.count > 0 ? "the other way at the conflict leads nowhere"
                        : run->table->conflicts.count > 0 ? "a conflict in the table was settled the wrong way for it"
                        : run->grammar->declared.levels.count > 0 ? "the precedence declarations rule it out"
                                                                  : "the relations cannot tell its productions apart";
    return string_format(run->arena, "the grammar does derive this input, but %s; -m earley finds its tree", cause);
}

static const char *advise(Mender *it, Offset *place) {
    const Run *run = it->run;
    int error = timeline_move(run->timeline, run->parser->errors.at[0].made)->consumed;
    *place = it->scanner->tokens.at[error].start;
    if (run->table && is_sentence(it, 0, 0, NONE))
        return why_missed(run);
    for (int at = error; at >= max_int(error - FURTHEST_BACK, 0); at--) {
        const char *advice = mend_at(it, at);
        *place = it->scanner->tokens.at[at].start;
        if (advice)
            return advice;
    }
    return NULL;
}

const char *repair_advice(const Run *run, Offset *place) {
    if (run->input->length > LONGEST_INPUT || run->grammar->declared.one_pattern)
        return NULL;
    Arena *scratch = arena_like(run->arena);
    Scanner *scanner =
        scanner_new(run->lesson->lexicon, run->input, timeline_new(scratch, run->lesson->limits.of[LIMIT_MOVES]));
    bool scanned = true;
    while (scanned && (scanner->tokens.count == 0 || VEC_LAST(&scanner->tokens).terminal != grammar_end(run->grammar)))
        scanned = scanner_advance(scanner);
    const char *advice =
        scanned ? advise(&(Mender){run, scratch, scanner, {0}, run->lesson->limits.of[LIMIT_SEARCH_STEPS]}, place)
                : NULL;
    arena_free(scratch);
    return advice;
}
