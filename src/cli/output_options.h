// The options that say what is written, and where.
#ifndef CLI_OUTPUT_OPTIONS_H
#define CLI_OUTPUT_OPTIONS_H

#include "export/format.h"
#include "export/theme.h"

typedef struct {
    const char *path; // or NULL
    Format format;    // FORMAT_COUNT if none is given
    const Theme *theme;
} OutputOptions;

OutputOptions output_options_default(void);

#endif
