#include "base/progress.h"

#include "base/text.h"

#include <inttypes.h>
#include <setjmp.h>

struct Attempt {
    jmp_buf way_out;
};

const ProgressWatcher *progress_watch(const Arena *arena, const ProgressWatcher *watcher) {
    const ProgressWatcher *before = arena_family(arena)->watcher;
    arena_family(arena)->watcher = watcher;
    return before;
}

bool progress_report(const Arena *arena, Progress progress) {
    const ArenaFamily *family = arena_family(arena);
    bool goes_on = !family->watcher || family->watcher->hear(family->watcher->context, progress);
    if (!goes_on && family->attempt)
        longjmp(family->attempt->way_out, 1);
    return goes_on;
}

bool progress_attempt(const Arena *arena, void (*work)(void *context), void *context) {
    ArenaFamily *family = arena_family(arena);
    struct Attempt attempt, *outer = family->attempt;
    uint64_t born_before = family->births;
    family->attempt = &attempt;
    if (setjmp(attempt.way_out) != 0) {
        family->attempt = outer;
        arena_free_younger(family, born_before);
        return false;
    }
    work(context);
    family->attempt = outer;
    return true;
}

static void add_number(Text *text, int64_t number) {
    if (number >= 1000)
        add_number(text, number / 1000);
    text_format(text, number >= 1000 ? ",%03" PRId64 : "%" PRId64, number % 1000);
}

const char *progress_in_words(Arena *arena, Progress progress) {
    Text text = text_new(arena);
    text_format(&text, "%s: ", progress.doing);
    add_number(&text, progress.done);
    if (progress.total > 0) {
        text_add(&text, " of ");
        add_number(&text, progress.total);
    }
    text_format(&text, " %s", progress.unit);
    return text_string(&text);
}
