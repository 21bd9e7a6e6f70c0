#include "export/write.h"

#include "export/dot.h"
#include "export/latex.h"
#include "export/pictures.h"
#include "export/plain_text.h"
#include "export/tables.h"

#define PICTURE_FORMATS (FORMAT_BIT(FORMAT_SVG) | FORMAT_BIT(FORMAT_PNG) | FORMAT_BIT(FORMAT_PDF))
#define DOCUMENT_FORMATS (FORMAT_BIT(FORMAT_LATEX) | FORMAT_BIT(FORMAT_HTML))

FormatSet view_formats(const View *view) {
    return (view->parts ? FORMAT_BIT(FORMAT_TEXT) : 0) | (view->write_json ? FORMAT_BIT(FORMAT_JSON) : 0) |
           (view->parts && !view_is_one_figure(view) ? FORMAT_BIT(FORMAT_MARKDOWN) | FORMAT_BIT(FORMAT_CSV) : 0) |
           (view->figure ? FIGURE_FORMATS : 0) | DOCUMENT_FORMATS;
}

FormatSet view_step_formats(const View *view) {
    return view_formats(view) | PICTURE_FORMATS;
}

FormatSet view_frame_formats(const View *view) {
    return PICTURE_FORMATS | DOCUMENT_FORMATS | (view->figure ? FORMAT_BIT(FORMAT_DOT) : 0);
}

bool export_has_frames(const Export *request, const View *view) {
    return request->frames || (request->format == FORMAT_HTML && view_has_slides(view));
}

bool formats_allow(FormatSet formats, Format format, const char *subject, Diagnostics *diagnostics) {
    if (!(formats & FORMAT_BIT(format)))
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s cannot be written as %s; use %s", subject, format_name(format),
               formats_list(diagnostics->arena, formats, false));
    return (formats & FORMAT_BIT(format)) != 0;
}

const char *frame_path(Arena *arena, const char *path, int number, int count) {
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *ending = strrchr(name, '.') ? strrchr(name, '.') : name + strlen(name);
    int digits = max_int(3, (int)strlen(string_format(arena, "%d", count)));
    return number == 0 ? path : string_format(arena, "%.*s-%0*d%s", (int)(ending - path), path, digits, number, ending);
}

static void write_parts(Text *out, const View *view, const Scene *scene, const Export *request) {
    PartVec parts = request_parts(request, view, scene);
    if (request->format == FORMAT_MARKDOWN)
        markdown_write_parts(out, scene->ink, &parts);
    else if (request->format == FORMAT_CSV)
        csv_write_parts(out, scene->ink, &parts);
    else if (parts.count == 1)
        text_write_part(out, scene->ink, &parts.at[0]);
    else
        text_write_parts(out, scene->ink, &parts);
}

// A graph's DOT has no places, so that it can be edited. Says whether the view is a graph.
static bool write_plain_graph(Text *out, const View *view, const Scene *scene, const Export *request) {
    PartVec parts = request_parts(request, view, scene);
    if (parts.at[0].kind == PART_GRAPH)
        dot_write_graph(out, &parts.at[0].graph, request->theme);
    return parts.at[0].kind == PART_GRAPH;
}

static bool deliver_film(const View *view, const Scene *scene, const Export *request, const Outlet *outlet,
                         Diagnostics *diagnostics) {
    Text out = text_new(scene->ink.arena);
    Film film;
    if (!film_plan(&film, request, view, scene, outlet, diagnostics))
        return false;
    if (FORMAT_BIT(request->format) & FIGURE_FORMATS)
        return pictures_deliver(&film, diagnostics);
    (request->format == FORMAT_HTML ? html_write : latex_write_film)(&out, &film);
    return outlet->deliver(outlet->context, 0, 1, &out);
}

bool view_export(const View *view, const Scene *scene, Export request, const Outlet *outlet, Diagnostics *diagnostics) {
    Format format = request.format;
    request.theme = request.theme ? request.theme : theme_default(scene->ink.arena);
    request.frames = export_has_frames(&request, view);
    FormatSet formats = request.frames          ? view_frame_formats(view)
                        : scene->cursor != NONE ? view_step_formats(view)
                                                : view_formats(view);
    if (!formats_allow(formats, format, string_format(diagnostics->arena, "the view %s", view->name), diagnostics) ||
        !request_check(&request, view, scene, diagnostics))
        return false;
    Text out = text_new(scene->ink.arena);
    if (request.frames || (FORMAT_BIT(format) & (PICTURE_FORMATS | FORMAT_BIT(FORMAT_HTML))) ||
        (format == FORMAT_DOT && !write_plain_graph(&out, view, scene, &request)))
        return deliver_film(view, scene, &request, outlet, diagnostics);
    if (format == FORMAT_LATEX && !latex_write_view(&out, &request, view, scene, diagnostics))
        return false;
    if (format == FORMAT_JSON)
        view->write_json(&out, scene);
    else if (format != FORMAT_LATEX && format != FORMAT_DOT)
        write_parts(&out, view, scene, &request);
    return outlet->deliver(outlet->context, 0, 1, &out);
}
