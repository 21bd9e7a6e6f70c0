#include "read/read.h"

#include "read/stages.h"

// Each stage decides one thing, from the evidence in the whole file.
static void read_textbook_notation(Reader *reader) {
    make_sheet(reader);
    split_lines(reader);
    read_directives(reader);
    find_heads(reader);
    read_bodies(reader);
    Draft *draft = reader->draft;
    if (draft->productions.count == 0)
        return;
    drop_terminators(draft);
    settle_numbered_heads(draft);
    settle_spacing(draft);
    settle_empty_strings(draft);
    cut_words(draft);
    settle_suffixes(draft);
}

static const Grammar *finish(Draft *draft) {
    if (draft->productions.count == 0 && draft->diagnostics->error_count == 0)
        draft_report(draft, SEVERITY_ERROR, NONE, "there are no productions here; write one as E -> E + T | T");
    if (draft->productions.count == 0 || !settle_start(draft))
        return NULL;
    Grammar *grammar = assemble_grammar(draft);
    bind_rules(draft, grammar);
    if (draft->diagnostics->error_count == 0)
        warn_of_useless_symbols(draft, grammar);
    return draft->diagnostics->error_count == 0 ? grammar : NULL;
}

const Grammar *read_grammar(Arena *arena, const Source *source, const Limits *limits, Diagnostics *diagnostics) {
    if (!report_unless_utf8(diagnostics, source))
        return NULL;
    Draft draft = {.arena = arena, .source = source, .diagnostics = diagnostics};
    read_textbook_notation(&(Reader){.draft = &draft, .limits = limits});
    const Grammar *grammar = finish(&draft);
    diagnostics_sort(diagnostics);
    return grammar;
}

const Grammar *read_pattern_grammar(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    if (!report_unless_utf8(diagnostics, source))
        return NULL;
    Draft draft = {.arena = arena, .source = source, .diagnostics = diagnostics};
    DraftProduction production = {.head = word_new(WORD_PLAIN, "input", 0)};
    VEC_PUSH(arena, &production.body, word_new(WORD_QUOTED, "match", 0));
    draft_add_production(&draft, production);
    VEC_PUSH(arena, &draft.declared.patterns, (PatternDefinition){PATTERN_FOR_TOKEN, "match", NONE, 0, source->length});
    draft.declared.title = source->text;
    draft.declared.one_pattern = true;
    return finish(&draft);
}
