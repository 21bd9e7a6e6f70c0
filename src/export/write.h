// Writes a view in a format.
#ifndef EXPORT_WRITE_H
#define EXPORT_WRITE_H

#include "export/format.h"
#include "export/theme.h"
#include "export/view.h"

// The formats that suit it.
FormatSet view_formats(const View *view);

// Appends the view in a format that suits it. Reports its own failure.
bool view_write(Text *out, const View *view, const Scene *scene, Format format, const Theme *theme,
                Diagnostics *diagnostics);

// Reports that a format does not suit, with those that do, and says whether it does.
bool formats_allow(FormatSet formats, Format format, const char *subject, Diagnostics *diagnostics);

#endif
