#include "cli/progress.h"

#include "export/files.h"

#include <time.h>
#include <unistd.h>

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void write_over_line(const char *text) {
    write_fully(STDERR_FILENO, "\r\033[K", strlen("\r\033[K"));
    write_fully(STDERR_FILENO, text, strlen(text));
}

Progress progress_start(void) {
    return (Progress){.next_due = seconds_now() + 0.5, .on_terminal = isatty(STDERR_FILENO)};
}

bool progress_is_due(const Progress *progress) {
    return progress->on_terminal && seconds_now() >= progress->next_due;
}

void progress_show(Progress *progress, const char *text) {
    write_over_line(text);
    progress->next_due = seconds_now() + 0.1;
    progress->shown = true;
}

void progress_clear(Progress *progress) {
    if (progress->shown)
        write_over_line("");
    progress->shown = false;
}
