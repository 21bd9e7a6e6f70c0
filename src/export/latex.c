// Whole documents. The body is written first, and the preamble is then what that body needs.
#include "export/latex.h"

#include "export/reel.h"

#include <math.h>

// Past these, forest is too slow or runs out of TeX's memory, and a tree is placed here instead.
enum { MOST_FOREST_NODES = 150, MOST_FOREST_LEVELS = 40 };

// A figure's type is of 13 to 17 points, which suits a page when it is this much smaller.
#define PAGE_SCALE 0.75

typedef struct {
    Text body;
    const Export *request;
    bool tikz, forest, tables, pages, beamer;
    int widest; // table, in characters
} Document;

// The bits of a set of scripts.
enum { SCRIPT_LATIN = 0, SCRIPT_OTHER = 1, SCRIPT_CHINESE = 2 };

// pdfLaTeX sets the letters of western Europe.
static unsigned scripts_in(const char *text) {
    unsigned scripts = SCRIPT_LATIN;
    for (Rune rune; *text;) {
        text += rune_decode(text, &rune);
        if (rune >= 0x80 && !(rune >= 0xC0 && rune <= 0xFF))
            scripts |= rune_width(rune) > 1 ? SCRIPT_CHINESE : SCRIPT_OTHER;
    }
    return scripts;
}

static void write_colours(Text *out, const Document *it, bool with_page) {
    for (Paint paint = PAINT_PAPER; paint < PAINT_COUNT; paint++) {
        const char *name = string_format(out->arena, "pw%s", paint_name(paint));
        if (!strstr(text_string(&it->body), name) && !(with_page && paint <= PAINT_INK))
            continue;
        text_format(out, "\\definecolor{%s}{HTML}{", name);
        for (const char *digit = it->request->theme->colours[paint] + 1; *digit; digit++)
            text_add_rune(out, *digit >= 'a' ? *digit - 'a' + 'A' : *digit);
        text_add(out, "}%\n");
    }
}

static const char *packages_of(const Document *it) {
    return string_format(it->body.arena, "amssymb,xcolor%s%s%s%s", it->tables ? ",array" : "",
                         it->pages ? ",longtable" : "", it->tikz ? ",tikz" : "", it->forest ? ",forest" : "");
}

static void write_fonts(Text *out, unsigned scripts) {
    if (scripts == SCRIPT_LATIN) {
        text_add(out, "\\usepackage[T1]{fontenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n");
        return;
    }
    text_add(out, "\\usepackage{fontspec}\n");
    if (scripts & SCRIPT_OTHER)
        text_add(out, "\\IfFontExistsTF{DejaVu Serif}\n"
                      "  {\\setmainfont{DejaVu Serif}[Scale=0.92]\\setmonofont{DejaVu Sans Mono}[Scale=0.92]}\n"
                      "  {\\setmainfont{Times New Roman}\\setmonofont{Courier New}[Scale=0.92]}\n");
    if (scripts & SCRIPT_CHINESE)
        text_add(
            out,
            "\\usepackage{xeCJK}\n\\xeCJKsetup{CJKecglue={}, PunctStyle=plain}\n\\IfFontExistsTF{WenQuanYi Micro Hei}\n"
            "  {\\setCJKmainfont{WenQuanYi Micro Hei}\\setCJKmonofont{WenQuanYi Micro Hei}}{}\n");
}

// A figure or a short table is cut to its own size; a long table has pages that are wide enough for it.
static void write_class(Text *out, const Document *it) {
    enum { A4_WIDTH = 597, A4_HEIGHT = 845, WIDEST_PAGE = 14000, CHARACTER = 6, MARGINS = 110 };
    if (it->beamer)
        text_add(out, "\\documentclass[aspectratio=169]{beamer}\n\\usefonttheme{serif}\n"
                      "\\setbeamertemplate{navigation symbols}{}\n");
    else if (it->pages)
        text_format(
            out, "\\documentclass{article}\n\\usepackage[paperwidth=%dpt, paperheight=%dpt, margin=50pt]{geometry}\n",
            clamp_int(it->widest * CHARACTER + MARGINS, A4_WIDTH, WIDEST_PAGE), A4_HEIGHT);
    else
        text_add(out, "\\documentclass[border=8pt]{standalone}\n");
}

static void write_document(Text *out, const Document *it) {
    const Theme *theme = it->request->theme;
    unsigned scripts = scripts_in(text_string(&it->body));
    text_format(out, "%% Compile with %s%s.\n",
                scripts == SCRIPT_LATIN ? "pdflatex" : "xelatex, since some names are not Latin",
                it->pages ? "; do it twice, for the columns to line up" : "");
    if (it->request->fragment) {
        text_format(out, "%% The preamble needs %s\\usepackage{%s}%s.\n", it->beamer ? "the class beamer and " : "",
                    packages_of(it),
                    scripts == SCRIPT_LATIN    ? " and \\usepackage[T1]{fontenc}"
                    : scripts & SCRIPT_CHINESE ? " and \\usepackage{xeCJK}"
                                               : ", fontspec, and a font that has those letters");
        write_colours(out, it, false);
        text_add(out, text_string(&it->body));
        return;
    }
    write_class(out, it);
    write_fonts(out, scripts);
    text_format(out, "\\usepackage{%s}\n", packages_of(it));
    write_colours(out, it, true);
    if (!theme->transparent)
        text_add(out, it->beamer ? "\\setbeamercolor{background canvas}{bg=pwpaper}\n" : "\\pagecolor{pwpaper}\n");
    text_format(out, "\\begin{document}%%\n\\color{pwink}%%\n%s\\end{document}\n", text_string(&it->body));
}

static bool write_tikz(Document *it, Ruler *ruler, const Part *part) {
    Plan plan;
    if (!figure_plan(&plan, ruler->arena, ruler, part))
        return false;
    Drawing whole = figure_draw(ruler->arena, ruler, &plan, part);
    Drawing drawing = drawing_within(&whole, fmin(PAGE_SCALE * fmax(whole.size.x, whole.size.y), LONGEST_TIKZ_SIDE));
    it->tikz = true;
    tikz_begin(&it->body, drawing.size);
    for (int i = 0; i < drawing.shapes.count; i++) {
        tikz_write_shape(&it->body, &drawing.shapes.at[i], ruler->theme);
        text_add(&it->body, "\n");
    }
    text_add(&it->body, "\\end{tikzpicture}%\n");
    return true;
}

static void write_table(Document *it, Ink ink, const Table *table) {
    const int32_t *widths = table_measure(table, ink, 0, table->row_count);
    int width = 0;
    for (int i = 0; i < table->columns.count; i++)
        width += widths[i] + 2;
    it->widest = max_int(it->widest, width);
    it->tables = true;
    latex_write_table(&it->body, ink, table, it->request->blank);
}

static bool write_part(Document *it, Ink ink, Ruler *ruler, const Part *part) {
    if (part->kind == PART_TABLE) {
        write_table(it, ink, &part->table);
    } else if (part->kind == PART_TREE && !part->tree.with_arrows && part_node_count(part) <= MOST_FOREST_NODES &&
               shape_level_count(part->tree.shape) <= MOST_FOREST_LEVELS) {
        it->forest = true;
        latex_write_forest(&it->body, ink, &part->tree);
    } else {
        return write_tikz(it, ruler, part);
    }
    return true;
}

static void write_title(Text *body, const char *title, bool stacked) {
    text_add(body, stacked ? "\\textbf{" : "\\noindent\\textbf{");
    latex_add_text(body, string_visible(body->arena, title));
    text_add(body, stacked ? "}\\\\[1ex]\n" : "}\n\n\\nopagebreak\\medskip\\noindent\n");
}

// A document that is cut to size has no paragraphs, so there several parts are stacked as the rows of a table.
bool latex_write_parts(Text *out, Ink ink, const PartVec *parts, const Export *request, Diagnostics *diagnostics) {
    Document it = {text_new(ink.arena), .request = request};
    Ruler ruler = {.arena = ink.arena, .theme = request->theme, .diagnostics = diagnostics};
    int rows = 0;
    for (int i = 0; i < parts->count; i++)
        rows += parts->at[i].kind == PART_TABLE ? parts->at[i].table.row_count : 0;
    it.pages = rows > MOST_UNBROKEN_ROWS;
    bool stacked = parts->count > 1 && !it.pages && !request->fragment;
    text_add(&it.body, stacked ? "\\begin{tabular}{@{}l@{}}\n" : "");
    for (int i = 0; i < parts->count; i++) {
        if (i > 0)
            text_add(&it.body, stacked ? "\\\\ \\\\\n" : "\n\\bigskip\n");
        if (parts->count > 1)
            write_title(&it.body, parts->at[i].title, stacked);
        if (!write_part(&it, ink, &ruler, &parts->at[i]))
            return false;
    }
    text_add(&it.body, stacked ? "\\end{tabular}%\n" : "");
    write_document(out, &it);
    return true;
}

// "1-3,7": the overlays on which a shape is seen.
static void write_overlays(Text *out, const IntVec *frames) {
    for (int first = 0, end = 0; first < frames->count; first = end) {
        for (end++; end < frames->count && frames->at[end] <= frames->at[end - 1] + 1;)
            end++;
        text_format(out, "%s%d", first > 0 ? "," : "", frames->at[first] + 1);
        if (frames->at[end - 1] > frames->at[first])
            text_format(out, "-%d", frames->at[end - 1] + 1);
    }
}

// The shapes of all the frames share one list, so they are put in an order that suits each: grounds, then what is lit
// upon them, then lines and text.
typedef enum { DEPTH_GROUND, DEPTH_GLOW, DEPTH_LINE, DEPTH_TEXT, DEPTH_COUNT } Depth;

static Depth depth_of(const char *shape) {
    if (string_starts(shape, "\\node"))
        return DEPTH_TEXT;
    return strstr(shape, "fill=pwglow") ? DEPTH_GLOW : strstr(shape, "fill=") ? DEPTH_GROUND : DEPTH_LINE;
}

static void write_shapes(Text *body, const Reel *reel, int frame_count) {
    IntVec *seen = NEW_ARRAY(body->arena, IntVec, reel->shapes.keys.count);
    for (int frame = 0; frame < frame_count; frame++)
        for (int i = 0; i < reel->frames[frame].count; i++)
            VEC_PUSH(body->arena, &seen[reel->frames[frame].at[i]], frame);
    for (Depth depth = 0; depth < DEPTH_COUNT; depth++) {
        for (int32_t i = 0; i < reel->shapes.keys.count; i++) {
            if (depth_of(index_name(&reel->shapes, i)) != depth)
                continue;
            text_add(body, "\\only<");
            write_overlays(body, &seen[i]);
            text_format(body, ">{%s}\n", index_name(&reel->shapes, i));
        }
    }
}

void latex_write_film(Text *out, Film *film) {
    Document it = {text_new(film->ruler.arena), film->request, .tikz = true, .beamer = true};
    Reel reel = reel_of(film, LONGEST_TIKZ_SIDE, tikz_write_shape);
    double shrink = fmin(1, LONGEST_TIKZ_SIDE / fmax(film->size.x, film->size.y));
    text_format(&it.body, "\\begin{frame}<1-%d>[plain]\n\\centering\\makebox[0pt]{\\resizebox%s{%%\n",
                film->moves.count,
                film->size.x * 9 > film->size.y * 16 ? "{0.94\\paperwidth}{!}" : "{!}{0.94\\paperheight}");
    tikz_begin(&it.body, (Spot){film->size.x * shrink, film->size.y * shrink});
    write_shapes(&it.body, &reel, film->moves.count);
    text_add(&it.body, "\\end{tikzpicture}}}\n\\end{frame}\n");
    write_document(out, &it);
}
