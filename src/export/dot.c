#include "export/dot.h"

// Beyond this a PNG is scaled down, since cairo cannot make a much larger one.
enum { PNG_DPI = 160, LARGEST_PNG_INCHES = 60 };

void dot_begin(Text *dot, const Theme *theme, const char *engine, Format format) {
    text_format(dot, "digraph parsewalk {\n  graph [layout=%s, bgcolor=\"%s\", pad=0.15, margin=0", engine,
                theme->paper);
    if (format == FORMAT_PNG)
        text_format(dot, ", dpi=%d, size=\"%d,%d\"", PNG_DPI, LARGEST_PNG_INCHES, LARGEST_PNG_INCHES);
    text_format(dot, "];\n  node [fontname=\"%s\", fontcolor=\"%s\"];\n", theme->font, theme->ink);
    text_format(dot, "  edge [fontname=\"%s\", fontcolor=\"%s\"];\n", theme->font, theme->ink);
}

// A blank is written as a no-break space, which SVG keeps at the ends of a styled run.
const char *dot_escaped(Arena *arena, const char *text) {
    Text escaped = text_new(arena);
    for (text = string_visible(arena, text); *text; text++) {
        if (strchr("&<>\"] ", *text))
            text_format(&escaped, "&#%d;", *text == ' ' ? 0xA0 : *text);
        else
            text_add_bytes(&escaped, *text == '\\' ? "\\\\" : text, *text == '\\' ? 2 : 1);
    }
    return text_string(&escaped);
}

static const char *with_primes(Arena *arena, const char *name) {
    Text text = text_new(arena);
    for (; *name; name++)
        text_add_bytes(&text, *name == '\'' ? "′" : name, *name == '\'' ? strlen("′") : 1);
    return text_string(&text);
}

// Signs that a keyboard only imitates.
static const char *typeset(Arena *arena, Role role, const char *text) {
    if (role == ROLE_NONTERMINAL)
        return with_primes(arena, text);
    return role == ROLE_TERMINAL && string_is(text, "*") ? "∗"
           : role == ROLE_KEY && string_is(text, " ·")   ? " •"
                                                         : text;
}

// Chinese has no italics, and a slanted imitation looks wrong.
static bool has_wide_characters(const char *text) {
    for (Rune rune; *text;) {
        text += rune_decode(text, &rune);
        if (rune_width(rune) > 1)
            return true;
    }
    return false;
}

const char *dot_styled(Arena *arena, const Theme *theme, Role role, const char *text) {
    const char *escaped = dot_escaped(arena, typeset(arena, role, text));
    const char *colour = role == ROLE_DIM      ? theme->faint
                         : role == ROLE_ERROR  ? theme->error
                         : role == ROLE_ACTION ? theme->action
                         : role == ROLE_STATE  ? theme->arrow
                                               : NULL;
    if (!*escaped)
        return "";
    if (colour)
        return string_format(arena, "<font color=\"%s\">%s</font>", colour, escaped);
    if (role == ROLE_TERMINAL || role == ROLE_KEY)
        return string_format(arena, "<b>%s</b>", escaped);
    bool italic =
        (role == ROLE_NONTERMINAL || role == ROLE_INHERITED || role == ROLE_SYNTHESIZED) && !has_wide_characters(text);
    return italic ? string_format(arena, "<i>%s</i>", escaped) : escaped;
}

const char *dot_line(Arena *arena, const Theme *theme, Line line) {
    Text text = text_new(arena);
    for (int i = 0; i < line.count; i++)
        text_add(&text, dot_styled(arena, theme, line.at[i].style.role, line.at[i].text));
    return text_string(&text);
}
