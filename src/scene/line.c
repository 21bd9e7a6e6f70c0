#include "scene/line.h"

static const struct {
    Rune glyph;
    const char *ascii;
} GLYPHS[] = {
    {U'→', "->"}, {U'←', "<-"}, {U'⇒', "=>"}, {U'↑', "^"},  {U'↓', "v"},  {U'ε', "eps"}, {U'·', "."}, {U'…', "..."},
    {U'▸', ">"},  {U'▹', ">"},  {U'◂', "<"},  {U'▴', "^"},  {U'▾', "v"},  {U'●', "*"},   {U'△', "^"}, {U'␣', "' '"},
    {U'✓', "+"},  {U'─', "-"},  {U'┄', "."},  {U'│', "|"},  {U'┆', ":"},  {U'┌', "+"},   {U'┐', "+"}, {U'└', "+"},
    {U'┘', "+"},  {U'├', "+"},  {U'┤', "+"},  {U'┬', "+"},  {U'┴', "+"},  {U'┼', "+"},   {U'╭', "."}, {U'╮', "."},
    {U'╰', "'"},  {U'╯', "'"},  {U'⇐', "<="}, {U'∅', "{}"}, {U'≐', "=."}, {U'Π', "P"},   {0xA0, " "}, {U'↵', "\\n"},
};

const char *glyphs_in_ascii(Arena *arena, const char *text) {
    Text plain = text_new(arena);
    while (*text) {
        Rune rune;
        int size = rune_decode(text, &rune), i = 0;
        while (size > 1 && i < COUNT_OF(GLYPHS) && GLYPHS[i].glyph != rune)
            i++;
        if (rune_is_subscript(rune))
            text_add_rune(&plain, '0' + rune - RUNE_SUBSCRIPT_ZERO);
        else if (size > 1 && i < COUNT_OF(GLYPHS))
            text_add(&plain, GLYPHS[i].ascii);
        else
            text_add_bytes(&plain, text, size);
        text += size;
    }
    return text_string(&plain);
}

void line_add(Ink ink, Line *line, Style style, const char *text) {
    text = string_visible(ink.arena, text);
    if (*text)
        VEC_PUSH(ink.arena, line, (Span){ink.ascii ? glyphs_in_ascii(ink.arena, text) : text, style});
}

void line_format(Ink ink, Line *line, Style style, const char *format, ...) {
    Text text = text_new(ink.arena);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    line_add(ink, line, style, text_string(&text));
}

Line line_of(Ink ink, Role role, const char *text) {
    Line line = {0};
    line_add(ink, &line, STYLE(role), text);
    return line;
}

void line_append(Ink ink, Line *line, Line more) {
    for (int i = 0; i < more.count; i++)
        VEC_PUSH(ink.arena, line, more.at[i]);
}

void line_space(Ink ink, Line *line) {
    if (line->count > 0)
        line_add(ink, line, STYLE(ROLE_PLAIN), " ");
}

void line_mark(Line line, Mark mark) {
    for (int i = 0; i < line.count; i++)
        line.at[i].style.mark = mark;
}

void line_target(Line line, Target target) {
    for (int i = 0; i < line.count; i++)
        line.at[i].style.target = target;
}

int line_width(Line line) {
    int width = 0;
    for (int i = 0; i < line.count; i++)
        width += string_width(line.at[i].text);
    return width;
}

const char *line_string(Arena *arena, Line line) {
    Text text = text_new(arena);
    for (int i = 0; i < line.count; i++)
        text_add(&text, line.at[i].text);
    return text_string(&text);
}

Line line_slice(Ink ink, Line line, int from, int to) {
    Line slice = {0};
    for (int i = 0, column = 0; i < line.count && column <= to; i++) {
        const char *start = NULL, *end = NULL;
        for (const char *at = line.at[i].text; *at && column <= to;) {
            Rune rune;
            int size = rune_decode(at, &rune), width = rune_width(rune);
            if (column + width <= to && (width > 0 ? column >= from : end == at)) {
                start = start ? start : at;
                end = at + size;
            }
            column += width;
            at += size;
        }
        if (start)
            VEC_PUSH(ink.arena, &slice, (Span){arena_string(ink.arena, start, end - start), line.at[i].style});
    }
    return slice;
}

Line line_shortened(Ink ink, Line line, int width, bool keep_end) {
    int whole = line_width(line);
    if (whole <= width)
        return line;
    Line ellipsis = line_of(ink, ROLE_DIM, "…");
    int kept = max_int(width - line_width(ellipsis), 0);
    Line result = keep_end ? ellipsis : line_slice(ink, line, 0, kept);
    line_append(ink, &result, keep_end ? line_slice(ink, line, whole - kept, whole) : ellipsis);
    return result;
}

// Where a line may be broken: at a blank, which is dropped, or before a wide character.
typedef struct {
    int end, resume;
} Break;

static bool holds_production_together(Rune rune) {
    return rune == rune_at("→") || rune == rune_at("·");
}

static Break find_break(const char *text, int from, int room) {
    Break found = {NONE, NONE};
    int column = 0;
    Rune previous = 0;
    for (bool inked = false; *text;) {
        Rune rune;
        text += rune_decode(text, &rune);
        int width = rune_width(rune);
        bool in_production =
            rune == ' ' && (holds_production_together(previous) || holds_production_together(rune_at(text)));
        if (inked && (rune == ' ' || width > 1) && !in_production)
            found = (Break){column, column + (rune == ' ')};
        previous = rune;
        if (column > from && column + width > from + room)
            return found.end - from > room / 3 ? found : (Break){column, column};
        inked |= column >= from && rune != ' ';
        column += width;
    }
    return (Break){column, column};
}

LineVec line_wrap(Ink ink, Line line, int width, int hang) {
    LineVec lines = {0};
    const char *text = line_string(ink.arena, line);
    hang = hang < width / 2 ? hang : 0;
    for (int from = 0, whole = line_width(line); from < whole || lines.count == 0;) {
        int indent = lines.count > 0 ? hang : 0;
        Break next = find_break(text, from, max_int(width - indent, 1));
        Line piece = line_of(ink, ROLE_PLAIN, string_format(ink.arena, "%*s", indent, ""));
        line_append(ink, &piece, line_slice(ink, line, from, next.end));
        VEC_PUSH(ink.arena, &lines, piece);
        from = next.resume;
    }
    return lines;
}
