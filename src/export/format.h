// Output formats.
#ifndef EXPORT_FORMAT_H
#define EXPORT_FORMAT_H

#include "base/text.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_MARKDOWN,
    FORMAT_CSV,
    FORMAT_LATEX,
    FORMAT_DOT,
    FORMAT_SVG,
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_HTML,
    FORMAT_COUNT
} Format;

typedef unsigned FormatSet; // of FORMAT_BITs

#define FORMAT_BIT(format) (1U << (format))
#define FIGURE_FORMATS                                                                                                 \
    (FORMAT_BIT(FORMAT_DOT) | FORMAT_BIT(FORMAT_SVG) | FORMAT_BIT(FORMAT_PNG) | FORMAT_BIT(FORMAT_PDF))
#define DATA_FORMATS (FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_JSON))

// "markdown", and ".md".
const char *format_name(Format format);
const char *format_extension(Format format);

// Each gives FORMAT_COUNT if there is none.
Format format_named(const char *name);
Format format_of_path(const char *path);

// "text, json or svg"; or by their extensions, ".txt, .json or .svg".
const char *formats_list(Arena *arena, FormatSet formats, bool as_extensions);

static inline bool format_is_binary(Format format) {
    return format == FORMAT_PNG || format == FORMAT_PDF;
}

#endif
