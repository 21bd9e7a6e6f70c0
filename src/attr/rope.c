#include "attr/rope.h"

#define CONSTANT_ROPE(name, ascii) const Rope name = {ascii, NULL, NULL, &(name), sizeof(ascii) - 1, sizeof(ascii) - 1}

CONSTANT_ROPE(ROPE_EMPTY, "");
CONSTANT_ROPE(ROPE_BLANK, " ");
CONSTANT_ROPE(ROPE_COMMA, ", ");
CONSTANT_ROPE(ROPE_LINE_END, "\n");
CONSTANT_ROPE(ROPE_COLON, ":");
CONSTANT_ROPE(ROPE_OPENING, "(");
CONSTANT_ROPE(ROPE_CLOSING, ")");

const Rope *rope_of_bytes(Arena *arena, const char *bytes, size_t length) {
    Rope *rope = NEW(arena, Rope);
    *rope = (Rope){.bytes = bytes, .opening = rope, .length = (int64_t)length};
    for (size_t i = 0; i < length; i++)
        rope->characters += ((unsigned char)bytes[i] & 0xC0) != 0x80;
    return rope;
}

const Rope *rope_of(Arena *arena, const char *string) {
    return rope_of_bytes(arena, string, strlen(string));
}

const Rope *rope_join(Arena *arena, const Rope *left, const Rope *right) {
    if (left->length == 0 || right->length == 0)
        return left->length == 0 ? right : left;
    Rope *rope = NEW(arena, Rope);
    *rope = (Rope){.left = left,
                   .right = right,
                   .opening = left->length >= ROPE_PREVIEW ? left->opening : rope,
                   .length = left->length + right->length,
                   .characters = left->characters + right->characters};
    return rope;
}

// Writes the rope, or stops at the end of the character that reaches `most` bytes.
static void write_start(Text *text, const Rope *rope, int64_t most) {
    VEC(const Rope *) later = {0};
    while (most > 0) {
        for (rope = most <= ROPE_PREVIEW ? rope->opening : rope; !rope->bytes;) {
            VEC_PUSH(text->arena, &later, rope->right);
            rope = most <= ROPE_PREVIEW ? rope->left->opening : rope->left;
        }
        int64_t length = rope->length < most ? rope->length : most;
        while (length < rope->length && ((unsigned char)rope->bytes[length] & 0xC0) == 0x80)
            length++;
        text_add_bytes(text, rope->bytes, (size_t)length);
        most -= length;
        if (later.count == 0)
            return;
        rope = VEC_POP(&later);
    }
}

void rope_write(Text *text, const Rope *rope) {
    write_start(text, rope, INT64_MAX);
}

const char *rope_string(Arena *arena, const Rope *rope) {
    Text text = text_new(arena);
    rope_write(&text, rope);
    return text_string(&text);
}

const char *rope_preview(Arena *arena, const Rope *rope) {
    Text text = text_new(arena);
    write_start(&text, rope, ROPE_PREVIEW);
    return text_string(&text);
}

const char *rope_start(Arena *arena, const Rope *rope, int columns) {
    enum { BYTES_IN_A_COLUMN = 8 }; // at most, short of a pile of accents
    Text text = text_new(arena);
    write_start(&text, rope, min_int((columns + 2) * BYTES_IN_A_COLUMN, ROPE_PREVIEW));
    return text_string(&text);
}
