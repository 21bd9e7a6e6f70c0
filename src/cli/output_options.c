#include "cli/options.h"

#include <stdlib.h>

OutputOptions output_options_default(void) {
    return (OutputOptions){.format = FORMAT_COUNT, .from = NONE, .to = NONE};
}

static const char *format_at(int index) {
    return format_name((Format)index);
}

static void set_format(const Setting *it) {
    Format named = format_named(it->value);
    it->options->output.format =
        named != FORMAT_COUNT ? named : (Format)option_choose(it, "format", it->value, FORMAT_COUNT, format_at);
}

static Theme *theme_of(const Setting *it) {
    OutputOptions *output = &it->options->output;
    if (!output->theme)
        output->theme = theme_default(it->diagnostics->arena);
    return output->theme;
}

static void set_theme(const Setting *it) {
    theme_load(theme_of(it), it->value, it->diagnostics);
}

static void set_transparent(const Setting *it) {
    theme_of(it)->transparent = true;
}

static void set_scale(const Setting *it) {
    char *end;
    double scale = strtod(it->value, &end);
    if (!*end && scale >= 0.1 && scale <= 10)
        theme_of(it)->scale = scale;
    else
        report(it->diagnostics, SEVERITY_ERROR, NOWHERE, "--scale takes a number from 0.1 to 10, such as 1.5, not '%s'",
               it->value);
}

static void set_from(const Setting *it) {
    it->options->output.from = option_number(it, it->value, "--from", 0, NEVER - 1);
}

static void set_to(const Setting *it) {
    it->options->output.to = option_number(it, it->value, "--to", 0, NEVER - 1);
}

const Option OUTPUT_OPTIONS[] = {
    {'o', "output", "FILE", "where to write; the extension gives the format", NULL, offsetof(Options, output.path)},
    {0, "format", "FORMAT", "text json markdown csv latex dot svg png pdf html", set_format, 0},
    {0, "frames", NULL, "a picture or page for each move that changes the view", NULL,
     offsetof(Options, output.frames)},
    {0, "from", "N", "the first move of the frames", set_from, 0},
    {0, "to", "N", "the last move of the frames", set_to, 0},
    {0, "attributes", "A,B", "the attributes that a tree shows, or none", NULL, offsetof(Options, output.attributes)},
    {0, "around", "N", "only state or node N and its neighbours", NULL, offsetof(Options, output.around)},
    {0, "blank", NULL, "the table with its cells empty, as a worksheet", NULL, offsetof(Options, output.blank)},
    {0, "fragment", NULL, "LaTeX without its preamble", NULL, offsetof(Options, output.fragment)},
    {0, "theme", "NAME", "light, dark, print, or a theme file", set_theme, 0},
    {0, "transparent", NULL, "leave a figure's background unpainted", set_transparent, 0},
    {0, "scale", "X", "make a PNG X times its usual size", set_scale, 0},
    {0},
};
