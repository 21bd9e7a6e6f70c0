#include "base/progress.h"
#include "export/latex.h"
#include "export/tables.h"

// A column that may wrap does so past this many characters.
enum { WRAPPED_COLUMNS = 60 };

static bool has_rule_before(const Table *table, int column, bool grid) {
    return grid || (column < table->columns.count && column > 0 && table->columns.at[column].group);
}

// The cells of a worksheet are blanks, which are given the width of handwriting.
static void write_columns(Text *out, Ink ink, const Table *table, bool grid, bool as_worksheet) {
    const int32_t *widths = table_measure(table, ink, 0, table->row_count);
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        bool centred = table->has_row_headings && i > 0;
        text_add(out, has_rule_before(table, i, grid) ? "|" : "");
        text_add(out, grid && i > 0 && column->group ? "|" : "");
        if (as_worksheet && i > 0)
            text_format(out, "%sp{%.1fem}", centred ? ">{\\centering\\arraybackslash}" : "",
                        min_int(widths[i], WRAPPED_COLUMNS) * 0.6);
        else if (column->fit == FIT_WRAP && widths[i] > WRAPPED_COLUMNS)
            text_format(out, ">{\\raggedright\\arraybackslash}p{%dem}", WRAPPED_COLUMNS / 2);
        else
            text_add(out, centred ? "c" : column->to_right ? "r" : "l");
    }
    text_add(out, grid ? "|" : "");
}

static void write_groups(Text *out, const Table *table, bool grid) {
    for (int i = 0, end; i < table->columns.count; i = end) {
        end = table_group_end(table, i);
        text_format(out, "%s\\multicolumn{%d}{%sc%s}{\\textbf{", i > 0 ? " & " : "", end - i, grid && i == 0 ? "|" : "",
                    end == table->columns.count ? (grid ? "|" : "")
                    : grid                      ? "||"
                                                : "|");
        latex_add_text(out, table->columns.at[i].group ? table->columns.at[i].group : "");
        text_add(out, "}}");
    }
    text_add(out, " \\\\\n");
}

static void write_row(Text *out, Arena *arena, const Table *table, const Line *cells) {
    Text row = text_new(arena);
    for (int i = 0; i < table->columns.count; i++) {
        Line cell = cells ? cells[i] : table->columns.at[i].heading;
        const char *text = line_string(arena, cell);
        bool empty = !text[strspn(text, " ")] && (cell.count == 0 || cell.at[0].style.mark == MARK_NONE);
        text_add(&row, i > 0 ? " & " : "");
        if (!empty)
            latex_add_label(&row, label_of_line(arena, cell), false);
    }
    text_format(out, "%s \\\\\n", text_string(&row));
}

void latex_write_table(Text *out, Ink ink, const Table *table, bool as_worksheet) {
    bool headed = table_has_headings(table), long_one = table->row_count > MOST_UNBROKEN_ROWS;
    bool grid = headed && (table->has_row_headings || as_worksheet);
    const char *environment = long_one ? "longtable" : "tabular";
    text_format(out, "{\\renewcommand{\\arraystretch}{%s}%%\n\\begin{%s}{", as_worksheet ? "1.7" : "1.2", environment);
    write_columns(out, ink, table, grid, as_worksheet && headed);
    text_add(out, headed ? "}\n\\hline\n" : "}\n");
    if (table_has_groups(table))
        write_groups(out, table, grid);
    if (headed) {
        write_row(out, ink.arena, table, NULL);
        text_add(out, long_one ? "\\hline\n\\endhead\n" : "\\hline\n");
    }
    for (int row = 0; row < table->row_count; row++) {
        progress_count(ink.arena, "Writing the table", row, "rows");
        Ink scratch = {arena_like(ink.arena), false};
        write_row(out, scratch.arena, table, table_row(table, scratch, row));
        text_add(out, grid || (headed && row == table->row_count - 1) ? "\\hline\n" : "");
        arena_free(scratch.arena);
    }
    text_format(out, "\\end{%s}}%%\n", environment);
}
