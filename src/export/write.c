#include "export/write.h"

#include "export/figure.h"
#include "export/plain_text.h"

FormatSet view_formats(const View *view) {
    return (view->parts ? FORMAT_BIT(FORMAT_TEXT) : 0) | (view->write_json ? FORMAT_BIT(FORMAT_JSON) : 0) |
           (view->figure ? FIGURE_FORMATS : 0);
}

bool formats_allow(FormatSet formats, Format format, const char *subject, Diagnostics *diagnostics) {
    if (!(formats & FORMAT_BIT(format)))
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s cannot be written as %s; use %s", subject, format_name(format),
               formats_list(diagnostics->arena, formats, false));
    return (formats & FORMAT_BIT(format)) != 0;
}

bool view_write(Text *out, const View *view, const Scene *scene, Format format, const Theme *theme,
                Diagnostics *diagnostics) {
    const Limits *limits = &scene->lesson->limits;
    if (!formats_allow(view_formats(view), format, string_format(diagnostics->arena, "the view %s", view->name),
                       diagnostics))
        return false;
    if (format == FORMAT_JSON) {
        view->write_json(out, scene);
        return true;
    }
    if (view->size && view->size(scene) > limits->of[view->limit]) {
        report(diagnostics, SEVERITY_ERROR, NOWHERE, "%s",
               limit_refusal(diagnostics->arena, limits, view->limit, "the figure"));
        return false;
    }
    if (format != FORMAT_TEXT) {
        Part figure = view->figure(scene);
        return figure_write(out, scene->ink, &figure, theme, format, diagnostics);
    }
    PartVec parts = view->parts(scene);
    if (parts.count == 1)
        text_write_part(out, scene->ink, &parts.at[0]);
    else
        text_write_parts(out, scene->ink, &parts);
    return true;
}
