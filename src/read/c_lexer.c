#include "read/c_lexer.h"

#include <ctype.h>
#include <stdlib.h>

const char *c_skip(const char *at) {
    for (;;) {
        Rune rune;
        int size = rune_decode(at, &rune);
        if (rune_is_blank(rune) || rune == 0xFEFF || rune == 0x200B) {
            at += size;
        } else if (at[0] == '/' && at[1] == '/') {
            at += strcspn(at, "\n");
        } else if (at[0] == '/' && at[1] == '*') {
            for (at += 2; *at && !(at[0] == '*' && at[1] == '/');)
                at++;
            at += *at ? 2 : 0;
        } else {
            return at;
        }
    }
}

// A quote that is not closed on its line is just a sign.
static const char *literal_end(const char *open) {
    for (const char *at = open + 1; *at && *at != '\n'; at += 1 + (at[0] == '\\' && at[1]))
        if (*at == *open)
            return at + 1;
    return NULL;
}

static const char *number_end(const char *at) {
    for (at++; isalnum((unsigned char)*at) || *at == '.' || (*at == '\'' && isdigit((unsigned char)at[1])) ||
               ((*at == '+' || *at == '-') && (at[-1] == 'e' || at[-1] == 'E'));)
        at++;
    return at;
}

static const char *sign_end(const char *at) {
    static const char PAIRS[] = "<<>><=>===!=&&||++--->+=-=*=/=%=::";
    for (const char *pair = PAIRS; *pair; pair += 2)
        if (at[0] == pair[0] && at[1] == pair[1])
            return at + 2;
    return at + (at[0] == '\\' && (at[1] == '\'' || at[1] == '"' || at[1] == '\\') ? 2 : rune_decode(at, &(Rune){0}));
}

CToken c_token(const char *at, const char *end) {
    at = c_skip(at);
    if (!*at || (end && at >= end))
        return (CToken){C_END, at, at};
    if (rune_is_digit(*at) || (*at == '.' && rune_is_digit(at[1])))
        return (CToken){C_NUMBER, at, number_end(at)};
    const char *stop = *at == '"' || *at == '\'' ? literal_end(at) : NULL;
    if (stop)
        return (CToken){*at == '"' ? C_STRING : C_CHARACTER, at, stop};
    for (stop = at; rune_is_word(rune_at(stop));)
        stop += rune_decode(stop, &(Rune){0});
    return stop > at ? (CToken){C_NAME, at, stop} : (CToken){C_SIGN, at, sign_end(at)};
}

bool c_token_is(CToken token, const char *choices) {
    char text[32] = "";
    if ((token.kind != C_NAME && token.kind != C_SIGN) || token.end - token.start >= (ptrdiff_t)sizeof text)
        return false;
    memcpy(text, token.start, token.end - token.start);
    return string_among(text, choices);
}

const char *c_token_text(Arena *arena, CToken token) {
    return arena_string(arena, token.start, token.end - token.start);
}

// The number in an escape such as \x41 or \101.
static Rune numbered_character(const char **at, const char *end) {
    bool octal = rune_is_digit(**at);
    int most = octal ? 3 : **at == 'x' ? 2 : **at == 'u' ? 4 : 8;
    char digits[9] = "";
    *at += !octal;
    for (int i = 0; i < most && *at < end && (octal ? rune_is_digit(**at) : isxdigit((unsigned char)**at)); i++)
        digits[i] = *(*at)++;
    long value = strtol(digits, NULL, octal ? 8 : 16);
    return value > 0 && value <= RUNE_MAX && (value < 0xD800 || value > 0xDFFF) ? (Rune)value : RUNE_INVALID;
}

const char *c_unescape(Arena *arena, const char *at, const char *end) {
    static const char LETTERS[] = "ntrfvab", MEANINGS[] = "\n\t\r\f\v\a\b";
    Text text = text_new(arena);
    while (at < end) {
        bool escape = *at == '\\' && at + 1 < end;
        at += escape;
        const char *letter = escape ? strchr(LETTERS, *at) : NULL;
        if (escape && (rune_is_digit(*at) || strchr("xuU", *at))) {
            text_add_rune(&text, numbered_character(&at, end));
            continue;
        }
        text_add_bytes(&text, letter ? &MEANINGS[letter - LETTERS] : at, escape && *at == '\n' ? 0 : 1);
        at++;
    }
    return text_string(&text);
}

const char *c_block_end(const char *brace) {
    int depth = 0;
    for (CToken token = c_token(brace, NULL); token.kind != C_END; token = c_token(token.end, NULL)) {
        depth += (*token.start == '{') - (*token.start == '}');
        if (depth == 0)
            return token.end;
    }
    return NULL;
}
