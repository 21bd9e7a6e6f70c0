#include "cli/options.h"

OutputOptions output_options_default(void) {
    return (OutputOptions){.format = FORMAT_COUNT, .theme = &LIGHT_THEME};
}

static const char *format_at(int index) {
    return format_name((Format)index);
}

static void set_format(const Setting *it) {
    Format named = format_named(it->value);
    it->options->output.format =
        named != FORMAT_COUNT ? named : (Format)option_choose(it, "format", it->value, FORMAT_COUNT, format_at);
}

const Option OUTPUT_OPTIONS[] = {
    {'o', "output", "FILE", "where to write; the extension gives the format", NULL, offsetof(Options, output.path)},
    {0, "format", "FORMAT", "text, json, dot, svg, png or pdf", set_format, 0},
    {0},
};
