#include "export/graphviz.h"

#include "export/files.h"

#include <errno.h>
#include <fcntl.h>
#include <gvc.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

// What the child's exit status means. With RENDER_COMPLAINED, what it wrote is Graphviz's message.
enum { RENDER_DONE, RENDER_COMPLAINED = 10, RENDER_CUT_SHORT };

// Graphviz returns 0 after most errors, so its count of them is what tells.
static int render(const char *dot, const char *engine, const char *format, int descriptor) {
    char *picture = NULL;
    size_t length = 0;
    GVC_t *context = gvContext();
    agseterr(AGMAX); // keeps messages for aglasterr
    FILE *stream = open_memstream(&picture, &length);
    Agraph_t *graph = agmemread(dot);
    if (stream && graph && gvLayout(context, graph, engine) == 0 && gvRender(context, graph, format, stream) == 0 &&
        agerrors() < AGERR && fflush(stream) == 0)
        return write_fully(descriptor, picture, length) ? RENDER_DONE : RENDER_CUT_SHORT;
    const char *message = aglasterr();
    return message && write_fully(descriptor, message, strcspn(message, "\n")) ? RENDER_COMPLAINED : RENDER_CUT_SHORT;
}

static void become_renderer(void) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGTSTP, SIGWINCH, SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (int i = 0; i < COUNT_OF(SIGNALS); i++)
        signal(SIGNALS[i], SIG_DFL);
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

bool graphviz_render(const char *dot, const char *engine, const char *format, Text *out, Diagnostics *diagnostics) {
    int ends[2], status = 0;
    pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "cannot start Graphviz: %s", strerror(errno));
        return false;
    }
    if (child == 0) {
        close(ends[0]);
        become_renderer();
        _exit(render(dot, engine, format, ends[1]));
    }
    close(ends[1]);
    size_t start = out->length;
    bool read = read_fully(ends[0], out, SIZE_MAX - 1);
    close(ends[0]);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (read && WIFEXITED(status) && WEXITSTATUS(status) == RENDER_DONE && out->length > start)
        return true;
    bool complained = WIFEXITED(status) && WEXITSTATUS(status) == RENDER_COMPLAINED;
    report(diagnostics, SEVERITY_ERROR, NOWHERE, "Graphviz could not draw the figure: %s",
           complained ? text_string(out) + start : "it stopped before it had finished; try a smaller one");
    return false;
}
