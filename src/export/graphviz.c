#include "export/graphviz.h"

#include "export/child.h"

#include <cairo-pdf.h>
#include <errno.h>
#include <fcntl.h>
#include <gvc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SENT_PICTURE, SENT_COMPLAINT };

typedef struct {
    const GraphvizBatch *batch;
    Text picture;
    GVC_t *context;
    cairo_surface_t *book; // the PDF, or NULL
} Renderer;

static cairo_status_t add_to_picture(void *picture, const unsigned char *bytes, unsigned length) {
    text_add_bytes(picture, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

// Graphviz finishes the surface that it is given, so it is given only a window onto the book.
static bool paint_page(Renderer *it, Agraph_t *graph, bool last) {
    cairo_surface_t *window = cairo_surface_create_for_rectangle(it->book, 0, 0, it->batch->width, it->batch->height);
    cairo_t *painter = cairo_create(window);
    cairo_scale(painter, 1 / it->batch->zoom, 1 / it->batch->zoom);
    bool painted = gvRenderContext(it->context, graph, "pdf:cairo", painter) == 0;
    cairo_destroy(painter);
    cairo_surface_destroy(window);
    cairo_surface_show_page(it->book);
    if (last)
        cairo_surface_finish(it->book);
    return painted && cairo_surface_status(it->book) == CAIRO_STATUS_SUCCESS;
}

static bool paint_alone(Renderer *it, Agraph_t *graph) {
    char *bytes = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&bytes, &length);
    bool painted = stream && gvRender(it->context, graph, it->batch->format, stream) == 0;
    painted = stream && fclose(stream) == 0 && painted && length > 0;
    text_truncate(&it->picture, 0);
    if (painted)
        text_add_bytes(&it->picture, bytes, length);
    free(bytes);
    return painted;
}

// Graphviz returns 0 after most errors, so its count of them is what tells.
static bool render_one(Renderer *it, int index) {
    Arena *scratch = arena_like(it->picture.arena);
    Agraph_t *graph = agmemread(it->batch->make(it->batch->context, scratch, index));
    arena_free(scratch);
    bool last = index == it->batch->count - 1;
    if (!graph || gvLayout(it->context, graph, it->batch->engine) != 0 ||
        !(it->book ? paint_page(it, graph, last) : paint_alone(it, graph)) || agerrors() >= AGERR)
        return false;
    if (!last) {
        gvFreeLayout(it->context, graph);
        agclose(graph);
    }
    return true;
}

static void become_renderer(void) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGTSTP, SIGWINCH, SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (int i = 0; i < COUNT_OF(SIGNALS); i++)
        signal(SIGNALS[i], SIG_DFL);
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

static void render_all(void *renderer, int descriptor) {
    Renderer *it = renderer;
    const GraphvizBatch *batch = it->batch;
    become_renderer();
    it->context = gvContext();
    agseterr(AGMAX); // keeps messages for aglasterr
    if (string_is(batch->format, "pdf"))
        it->book = cairo_pdf_surface_create_for_stream(add_to_picture, &it->picture, batch->width, batch->height);
    for (int i = 0; i < batch->count; i++) {
        if (!render_one(it, i)) {
            const char *message = aglasterr();
            if (message)
                child_send(descriptor, SENT_COMPLAINT, message, strcspn(message, "\n"));
            return;
        }
        child_send(descriptor, SENT_PICTURE, it->picture.at, it->book && i < batch->count - 1 ? 0 : it->picture.length);
    }
}

bool graphviz_render_batch(const GraphvizBatch *batch, Diagnostics *diagnostics) {
    Child child;
    if (!child_start(&child, render_all, &(Renderer){batch, .picture = text_new(diagnostics->arena)})) {
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "cannot start Graphviz: %s", strerror(errno));
        return false;
    }
    bool going = true;
    for (int i = 0; going && i < batch->count; i++) {
        Text message = text_new(arena_like(diagnostics->arena));
        int kind = child_receive(&child, &message);
        if (kind != SENT_PICTURE)
            report(diagnostics, SEVERITY_ERROR, NOWHERE, "Graphviz could not draw the figure: %s",
                   kind == SENT_COMPLAINT ? text_string(&message)
                                          : "it stopped before it had finished; try a smaller one");
        going = kind == SENT_PICTURE && batch->take(batch->context, i, &message);
        arena_free(message.arena);
    }
    child_end(&child);
    return going;
}

typedef struct {
    const char *dot;
    Text *out;
} Single;

static const char *make_single(void *single, Arena *arena, int index) {
    (void)arena, (void)index;
    return ((const Single *)single)->dot;
}

static bool take_single(void *single, int index, const Text *picture) {
    (void)index;
    text_add_bytes(((const Single *)single)->out, picture->at, picture->length);
    return true;
}

bool graphviz_render(const char *dot, const char *engine, const char *format, Text *out, Diagnostics *diagnostics) {
    GraphvizBatch batch = {1, engine, format, .make = make_single, .take = take_single, .context = &(Single){dot, out}};
    return graphviz_render_batch(&batch, diagnostics);
}
