// The sheet is the reader's working copy of the file, in which nothing is left but plain signs.
#include "base/plain.h"
#include "read/stages.h"

static void copy_plainly(Reader *reader) {
    const Source *source = reader->draft->source;
    reader->sheet = arena_alloc(reader->draft->arena, (size_t)source->length + RUNE_BYTES + 1);
    reader->origin = NEW_ARRAY(reader->draft->arena, Offset, source->length + 1);
    int length = 0;
    for (Offset at = 0, size; at < source->length; at += size) {
        Rune rune;
        size = rune_decode(source->text + at, &rune);
        Rune plain = rune_plain(rune);
        // No plain sign is longer than its look-alike, so the sheet has room.
        for (int bytes = plain == NONE ? 0 : rune_encode(plain, reader->sheet + length); bytes > 0; bytes--)
            reader->origin[length++] = at;
    }
    reader->origin[length] = source->length;
}

static char *blank_out(char *start, const char *end) {
    for (; start < end; start++)
        *start = *start == '\n' ? '\n' : ' ';
    return start;
}

// These directives take free text or a pattern, in which // and /* mean nothing special.
static bool takes_raw_text(const char *line) {
    static const char *const RAW[] = {"%input", "%title", "%about", "%let", "%skip"};
    for (int i = 0; i < COUNT_OF(RAW); i++)
        if (string_starts(line, RAW[i]))
            return true;
    return string_starts(line, "%token") && line[strcspn(line, "=\n")] == '=';
}

static char *blank_comments_in_line(const Reader *reader, char *at, bool *more_closers) {
    while (*at && *at != '\n') {
        const char *quoted = quoted_end(reader, at);
        const char *closer = *more_closers && string_starts(at, "/*") ? strstr(at + 2, "*/") : NULL;
        *more_closers &= closer || !string_starts(at, "/*");
        if (closer)
            at = blank_out(at, closer + 2);
        else if (string_starts(at, "//"))
            at = blank_out(at, at + strcspn(at, "\n"));
        else
            at += quoted ? quoted - at : 1;
    }
    return at;
}

static void blank_comments(const Reader *reader) {
    bool more_closers = true;
    for (char *at = reader->sheet; *at;) {
        at += strspn(at, " \t\n");
        at = takes_raw_text(at) ? at + strcspn(at, "\n") : blank_comments_in_line(reader, at, &more_closers);
    }
}

// A line that starts with # is a comment, unless that is how every production starts.
static void blank_hash_lines(const Reader *reader) {
    int marked = 0, unmarked = 0;
    for (const char *at = reader->sheet; *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n");
        marked += *at == '#' && starts_production(at + 1);
        unmarked += *at != '#' && starts_production(at);
    }
    for (char *at = reader->sheet; *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n");
        if (*at == '#')
            blank_out(at, unmarked == 0 && marked > 1 && starts_production(at + 1) ? at + 1 : at + strcspn(at, "\n"));
    }
}

void make_sheet(Reader *reader) {
    copy_plainly(reader);
    blank_hash_lines(reader);
    blank_comments(reader);
}

const char *sheet_original(const Reader *reader, const char *start, const char *end) {
    Offset from = reader_offset(reader, start);
    return arena_string(reader->draft->arena, reader->draft->source->text + from, reader_offset(reader, end) - from);
}
