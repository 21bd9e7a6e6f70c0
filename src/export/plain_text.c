#include "export/plain_text.h"

#include "base/progress.h"
#include "lesson/result.h"
#include "scene/draw.h"
#include "scene/report.h"
#include "scene/table_format.h"

enum { PAGE_WIDTH = 100, WIDEST_TREE = 240, MOST_WRAPPED_ROWS = 400 };

static void write_line(Text *out, Line line, int indent) {
    size_t start = out->length;
    text_repeat(out, " ", indent);
    for (int i = 0; i < line.count; i++)
        text_add(out, line.at[i].text);
    while (out->length > start && out->at[out->length - 1] == ' ')
        text_truncate(out, out->length - 1);
    text_add(out, "\n");
}

static void write_drawing(Text *out, Ink ink, const Part *part, Point size, int indent) {
    const Canvas *canvas = part_draw(ink, part, &(Viewport){.width = size.x, .height = size.y});
    for (int y = 0; y < size.y; y++) {
        Text row = text_new(ink.arena);
        canvas_write_row(&row, canvas, canvas->window.y + y);
        write_line(out, line_of(ink, ROLE_PLAIN, text_string(&row)), indent);
    }
}

// A long table keeps each row on one line, for searching; unless a wide cell would push the later columns out of sight.
static bool wraps(const Table *table) {
    for (int i = 0; i + 1 < table->columns.count; i++)
        if (table->columns.at[i].fit == FIT_WRAP && VEC_LAST(&table->columns).fit == FIT_WRAP)
            return true;
    return table->columns.count > 0 && VEC_LAST(&table->columns).fit == FIT_WRAP &&
           table->row_count <= MOST_WRAPPED_ROWS;
}

// Making a row costs more than writing it, so each is made once. Its cells' texts, each with a NUL after it, wait in
// `texts` until the widths of the columns are known.
static int32_t *gather_cells(Text *texts, Ink scratch, const Table *table) {
    int32_t *widths = NEW_ARRAY(texts->arena, int32_t, table->columns.count);
    for (int row = 0; row < table->row_count; row++) {
        progress_count(scratch.arena, "Making the table", row, "rows");
        const Line *cells = table_row(table, scratch, row);
        table_widen(table, widths, cells);
        for (int i = 0; i < table->columns.count; i++) {
            for (int k = 0; k < cells[i].count; k++)
                text_add(texts, cells[i].at[k].text);
            text_add_bytes(texts, "", 1);
        }
        arena_clear(scratch.arena);
    }
    table_widen_for_head(table, widths);
    return widths;
}

static const Line *take_cells(Arena *arena, const char **texts, int count) {
    Line *cells = NEW_ARRAY(arena, Line, count);
    Span *spans = NEW_ARRAY(arena, Span, count);
    for (int i = 0; i < count; i++) {
        spans[i].text = *texts;
        cells[i] = (Line){&spans[i], **texts != '\0', 1};
        *texts += strlen(*texts) + 1;
    }
    return cells;
}

static void write_lines(Text *out, LineVec lines, int indent) {
    for (int i = 0; i < lines.count; i++)
        write_line(out, lines.at[i], indent);
}

static void write_table(Text *out, Ink ink, const Table *table, int indent) {
    Ink scratch = {arena_like(ink.arena), ink.ascii};
    Text texts = text_new(arena_like(ink.arena));
    int32_t *widths = gather_cells(&texts, scratch, table);
    bool wrap = wraps(table);
    if (wrap)
        table_shrink(table, widths, PAGE_WIDTH - indent, true);
    write_lines(out, table_format_head(scratch, table, widths), indent);
    const char *next = text_string(&texts);
    for (int row = 0; row < table->row_count; row++) {
        progress_count(scratch.arena, "Writing the table", row, "rows");
        const Line *cells = take_cells(scratch.arena, &next, table->columns.count);
        write_lines(out, table_format_lines(scratch, table, widths, cells, wrap), indent);
        arena_clear(scratch.arena);
    }
    arena_free(texts.arena);
    arena_free(scratch.arena);
}

static void write_part(Text *out, Ink ink, const Part *part, int indent) {
    if (part->kind == PART_TABLE) {
        write_table(out, ink, &part->table, indent);
        return;
    }
    Point size = part_size(ink, part, PAGE_WIDTH - indent);
    if (part->kind == PART_TREE && size.x > WIDEST_TREE) {
        Table outline = tree_outline(ink, &part->tree);
        write_table(out, ink, &outline, indent);
    } else {
        write_drawing(out, ink, part, size, indent);
    }
}

void text_write_part(Text *out, Ink ink, const Part *part) {
    Part bare = *part;
    bare.caption = NULL;
    write_part(out, ink, &bare, 0);
}

void text_write_parts(Text *out, Ink ink, const PartVec *parts) {
    for (int i = 0; i < parts->count; i++) {
        text_separate(out, "\n");
        write_line(out, line_of(ink, ROLE_HEADING, parts->at[i].title), 0);
        write_part(out, ink, &parts->at[i], 2);
    }
}

// A value keeps its line ends; each later line is indented. Other control characters are spelt out.
static void write_value(Text *out, const Rope *rope, int indent) {
    Arena *scratch = arena_like(out->arena);
    for (const char *at = rope_string(scratch, rope); *at;) {
        size_t length = strcspn(at, "\n");
        text_add(out, string_visible(scratch, arena_string(scratch, at, length)));
        at += length;
        if (string_take(&at, "\n"))
            text_format(out, "\n%*s", indent, "");
    }
    arena_free(scratch);
}

static void write_output(Text *out, const Effects *effects) {
    for (int i = 0; i < effects->output.count; i++) {
        const OutputItem *item = &effects->output.at[i];
        text_add(out, i == 0 ? "\nOutput\n  " : item->is_line || item[-1].is_line ? "\n  " : " ");
        write_value(out, item->text, 2);
    }
    text_add(out, effects->output.count > 0 ? "\n" : "");
}

static void write_named(Text *out, const char *heading, const char *name, const char *sign, Value value) {
    const Rope *rope = value_rope(out->arena, value);
    bool several_lines = strchr(rope_preview(out->arena, rope), '\n') != NULL;
    text_format(out, "%s  %s%s%s", heading, string_visible(out->arena, name), sign, several_lines ? "\n    " : " ");
    write_value(out, rope, 4);
    text_add(out, "\n");
}

static void write_attributes(Text *out, const Grammar *grammar, const RunResult *result) {
    for (int i = 0; i < result->attributes.count; i++)
        write_named(
            out, i == 0 ? "\nAttributes\n" : "",
            string_format(out->arena, "%s.%s", grammar_label(grammar, grammar->start), result->attributes.at[i].name),
            " =", result->attributes.at[i].value);
}

void text_write_result(Text *out, Ink ink, const Run *run) {
    RunResult result = run_result(ink.arena, run);
    const Effects *effects = result.effects;
    const char *verdict = !result.accepted               ? "Rejected"
                          : run->status == RUN_SUCCEEDED ? "Accepted"
                                                         : "Accepted, but the rules met an error";
    bool one_pattern = run->grammar->declared.one_pattern;
    write_line(
        out,
        line_of(ink, ROLE_PLAIN,
                one_pattern ? verdict : string_format(ink.arena, "%s · %s", verdict, report_setting(ink.arena, run))),
        0);
    if (run->method_reason && !one_pattern)
        text_format(out, "Method: %s.\n", run->method_reason);
    write_output(out, effects);
    write_attributes(out, run->grammar, &result);
    for (int i = 0; i < run->grammar->declared.globals.count; i++)
        write_named(out, i == 0 ? "\nGlobals\n" : "", run->grammar->declared.globals.at[i].name, " =",
                    VEC_LAST(&effects->globals[i]).value);
    for (int i = 0; i < effects->types.count; i++)
        write_named(out, i == 0 ? "\nSymbol table\n" : "", index_name(&effects->names, i), ":",
                    VEC_LAST(&effects->types.at[i]).value);
}
