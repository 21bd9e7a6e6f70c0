#include "base/progress.h"
#include "export/plain_text.h"
#include "export/tables.h"

static const char *escaped(Arena *arena, const char *text) {
    Text out = text_new(arena);
    for (text += strspn(text, " "); *text;) {
        size_t harmless = strcspn(text, "\\`*_[]<>|&~$#");
        text_add_bytes(&out, text, harmless);
        text += harmless;
        if (*text)
            text_add_bytes(&out, (const char[]){'\\', *text++}, 2);
    }
    while (out.length > 0 && out.at[out.length - 1] == ' ')
        text_truncate(&out, out.length - 1);
    return text_string(&out);
}

// What is marked, such as a handle, is set in bold; but Markdown takes ** before a sign for mere asterisks.
static const char *cell_text(Arena *arena, Line line) {
    Text out = text_new(arena);
    for (int first = 0, end = 0; first < line.count; first = end) {
        bool marked = line.at[first].style.mark != MARK_NONE;
        while (end < line.count && (line.at[end].style.mark != MARK_NONE) == marked)
            end++;
        const char *raw = line_string(arena, (Line){&line.at[first], end - first, 0}), *text = escaped(arena, raw);
        bool apart = (out.length == 0 || out.at[out.length - 1] == ' ' || *raw == ' ') &&
                     (end == line.count || *line.at[end].text == ' ');
        text_add(&out, first > 0 && *raw == ' ' && *text ? " " : "");
        text_format(&out, !marked || !*text ? "%s" : apart ? "**%s**" : "<b>%s</b>", text);
        text_add(&out, end < line.count && out.length > 0 && raw[strlen(raw) - 1] == ' ' ? " " : "");
    }
    return text_string(&out);
}

static void write_row(Text *out, Arena *arena, const Table *table, const int32_t *widths, const Line *cells) {
    for (int i = 0; i < table->columns.count; i++) {
        const char *text = cell_text(arena, cells ? cells[i] : table->columns.at[i].heading);
        int padding = max_int(widths[i] - string_width(text), 0);
        bool to_right = table->columns.at[i].to_right;
        text_format(out, "| %*s%s%*s ", to_right ? padding : 0, "", text, to_right ? 0 : padding, "");
    }
    text_add(out, "|\n");
}

// The columns line up in the source too. The blanks of a worksheet keep their room.
static int32_t *column_widths(Ink ink, const Table *table) {
    int32_t *widths = table_measure(table, ink, 0, table->row_count);
    for (int row = NONE; row < table->row_count; row++) {
        progress_count(ink.arena, "Measuring the table", row, "rows");
        Ink scratch = {arena_like(ink.arena), ink.ascii};
        const Line *cells = row == NONE ? NULL : table_row(table, scratch, row);
        for (int i = 0; i < table->columns.count; i++) {
            const char *text = cell_text(scratch.arena, cells ? cells[i] : table->columns.at[i].heading);
            widths[i] = max_int(widths[i], max_int(string_width(text), 2));
        }
        arena_free(scratch.arena);
    }
    return widths;
}

static void write_table(Text *out, Ink ink, const Table *table) {
    const int32_t *widths = column_widths(ink, table);
    write_row(out, ink.arena, table, widths, NULL);
    for (int i = 0; i < table->columns.count; i++) {
        text_add(out, "|");
        text_repeat(out, "-", widths[i] + 1);
        text_add(out, table->columns.at[i].to_right ? ":" : "-");
    }
    text_add(out, "|\n");
    for (int row = 0; row < table->row_count; row++) {
        progress_count(ink.arena, "Writing the table", row, "rows");
        Ink scratch = {arena_like(ink.arena), ink.ascii};
        write_row(out, scratch.arena, table, widths, table_row(table, scratch, row));
        arena_free(scratch.arena);
    }
}

// The fence is longer than any row of backquotes inside it.
static void write_verbatim(Text *out, Ink ink, const Part *part) {
    Text drawn = text_new(ink.arena), fence = text_new(ink.arena);
    text_write_part(&drawn, ink, part);
    text_add(&fence, "```");
    while (strstr(text_string(&drawn), fence.at))
        text_add(&fence, "`");
    text_format(out, "%s\n%s%s\n", fence.at, text_string(&drawn), fence.at);
}

void markdown_write_parts(Text *out, Ink ink, const PartVec *parts) {
    for (int i = 0; i < parts->count; i++) {
        const Part *part = &parts->at[i];
        if (parts->count > 1)
            text_format(out, "%s### %s\n\n", i > 0 ? "\n" : "",
                        escaped(ink.arena, string_visible(ink.arena, part->title)));
        if (part->kind == PART_TABLE && part->table.columns.count > 1)
            write_table(out, ink, &part->table);
        else
            write_verbatim(out, ink, part);
    }
}
