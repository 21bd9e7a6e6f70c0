#include "base/source.h"

#include "base/text.h"

const Source *source_new(Arena *arena, const char *name, const char *bytes, size_t length) {
    Source *source = NEW(arena, Source);
    Offset kept = 0;
    char *text = arena_alloc(arena, length + 1);
    VEC_PUSH(arena, &source->line_starts, 0);
    length -= length > 1 && bytes[length - 1] == '\x1A' && bytes[length - 2] == '\n'; // DOS's end of file
    for (size_t i = length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0; i < length; i++) {
        if (bytes[i] == '\r' && i + 1 < length && bytes[i + 1] == '\n')
            continue;
        text[kept++] = (char)(bytes[i] == '\r' ? '\n' : bytes[i]);
        if (bytes[i] == '\r' || bytes[i] == '\n')
            VEC_PUSH(arena, &source->line_starts, kept);
    }
    source->name = arena_string(arena, name, strlen(name));
    source->length = kept;
    source->text = text;
    return source;
}

int source_line(const Source *source, Offset offset) {
    return count_up_to(source->line_starts.at, source->line_starts.count, sizeof(Offset), 0, offset);
}

Position source_position(const Source *source, Offset offset) {
    Position position = {source_line(source, offset), 1};
    Rune rune;
    for (Offset at = source->line_starts.at[position.line - 1]; at < offset; position.column++)
        at += rune_decode(source->text + at, &rune);
    return position;
}
