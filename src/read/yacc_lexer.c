// The tokens of a Yacc file, and its table of symbols.
#include "base/plain.h"
#include "read/yacc.h"

bool is_yacc_file(const Source *source) {
    for (int i = 0; i < source->line_starts.count; i++) {
        const char *line = source->text + source->line_starts.at[i];
        if (string_starts(line + strspn(line, " \t"), "%%"))
            return true;
    }
    return false;
}

void yacc_fail(Yacc *it, const char *at, const char *message) {
    if (!it->failed)
        draft_report(it->draft, SEVERITY_ERROR, yacc_offset(it, at), "%s", message);
    it->failed = true;
    it->token.kind = it->ahead.kind = YACC_END;
}

static const char *name_end(const char *at) {
    for (Rune rune = rune_at(at); rune_is_word(rune) || rune == '.' || (rune == '-' && at[1] != '>');
         rune = rune_at(at))
        at += rune_decode(at, &rune);
    return at;
}

static YaccToken token_of(const Yacc *it, YaccTokenKind kind, const char *start, const char *end, int margin) {
    return (YaccToken){kind, start, end, arena_string(it->arena, start + margin, end - start - 2 * margin)};
}

static YaccToken unclosed(Yacc *it, const char *at, const char *message) {
    yacc_fail(it, at, message);
    return (YaccToken){YACC_END, at, at, ""};
}

// Curly quotes, as a slide has them, are closed by curly quotes.
static YaccToken literal(Yacc *it, const char *start) {
    Rune quote, rune;
    const char *first = start + rune_decode(start, &quote);
    for (const char *at = first; *at && *at != '\n'; at += *at == '\\' && at[1] ? 2 : rune_decode(at, &rune)) {
        int size = rune_decode(at, &rune);
        if ((quote < 0x80 ? rune : rune_plain(rune)) != rune_plain(quote))
            continue;
        if (at == first && rune_plain(quote) == '\'')
            return unclosed(it, start, "nothing stands between these quotes; write %empty for the empty string");
        return (YaccToken){rune_plain(quote) == '"' ? YACC_STRING : YACC_CHARACTER, start, at + size,
                           c_unescape(it->arena, first, at)};
    }
    return unclosed(it, start, "this quote is never closed; end it on the same line");
}

static YaccToken tag(Yacc *it, const char *start) {
    int depth = 0;
    for (const char *at = start; *at && *at != '\n'; at++) {
        depth += (*at == '<') - (*at == '>' && at[-1] != '-');
        if (depth == 0)
            return token_of(it, YACC_TAG, start, at + 1, 1);
    }
    return unclosed(it, start, "this < is never closed; write '<' for the terminal");
}

static YaccToken code(Yacc *it, const char *start, const char *brace) {
    const char *end = c_block_end(brace);
    return end ? (YaccToken){YACC_CODE, start, end, ""} : unclosed(it, start, "this { is never closed; end it with }");
}

static YaccToken after_percent(Yacc *it, const char *start) {
    if (start[1] == '%')
        return token_of(it, YACC_MARK, start, start + 2, 0);
    if (start[1] == '?' && *c_skip(start + 2) == '{')
        return code(it, start, c_skip(start + 2));
    if (start[1] != '{') {
        const char *end = name_end(start + 1);
        return (YaccToken){YACC_DIRECTIVE, start, end, arena_string(it->arena, start + 1, end - start - 1)};
    }
    for (CToken token = c_token(start + 2, NULL); token.kind != C_END; token = c_token(token.end, NULL))
        if (string_starts(token.start, "%}"))
            return (YaccToken){YACC_PROLOGUE, start, token.start + 2, ""};
    return unclosed(it, start, "this %{ is never closed; end it with %}");
}

static YaccToken token_at(Yacc *it, const char *at) {
    while (*(at = c_skip(at)) == '#' || (*at && rune_plain(rune_at(at)) == NONE))
        at += *at == '#' ? strcspn(at, "\n") : (size_t)rune_decode(at, &(Rune){0});
    Rune first;
    const char *second = at + rune_decode(at, &first);
    first = rune_plain(first);
    if (it->failed || !*at)
        return (YaccToken){YACC_END, at, at, ""};
    if (string_starts(at, "_(\"")) {
        YaccToken token = literal(it, at + 2);
        token.end += *token.end == ')';
        return token;
    }
    if (first == '\'' || first == '"')
        return literal(it, at);
    if (*at == '%' || *at == '{' || *at == '<')
        return *at == '%' ? after_percent(it, at) : *at == '{' ? code(it, at, at) : tag(it, at);
    if (*at == '[' && *name_end(second) == ']')
        return token_of(it, YACC_REFERENCE, at, name_end(second) + 1, 1);
    if (rune_is_word(rune_at(at)) || *at == '.')
        return token_of(it, rune_is_digit(*at) ? YACC_NUMBER : YACC_NAME, at, name_end(at), 0);
    if (string_starts(at, "->") || string_starts(at, "::=") || first == U'→')
        return (YaccToken){YACC_SIGN, at, at + (*at == '-' ? 2 : *at == ':' ? 3 : second - at), ":"};
    Text sign = text_new(it->arena);
    text_add_rune(&sign, first);
    return (YaccToken){YACC_SIGN, at, second, text_string(&sign)};
}

void yacc_begin(Yacc *it, const char *at) {
    it->ahead = token_at(it, at);
    yacc_advance(it);
}

// What follows a %% or the name of a sample is not looked at until it is asked for: it may be anything.
static bool ends_tokens(YaccToken token) {
    return token.kind == YACC_MARK || (token.kind == YACC_DIRECTIVE && string_among(token.text, "input title about"));
}

void yacc_advance(Yacc *it) {
    it->token = it->ahead;
    it->ahead =
        ends_tokens(it->token) ? (YaccToken){YACC_END, it->token.end, it->token.end, ""} : token_at(it, it->token.end);
}

bool yacc_at_sign(const Yacc *it, char sign) {
    return it->token.kind == YACC_SIGN && it->token.text[0] == sign;
}

// name [ "[" name "]" ] ":"
bool yacc_at_head(Yacc *it) {
    if (it->token.kind != YACC_NAME)
        return false;
    YaccToken colon = it->ahead.kind == YACC_REFERENCE ? token_at(it, it->ahead.end) : it->ahead;
    return colon.kind == YACC_SIGN && colon.text[0] == ':';
}

static const char *key_of(const Yacc *it, YaccTokenKind kind, const char *written) {
    return string_format(it->arena, "%d%s", (int)kind, written);
}

int32_t yacc_symbol(Yacc *it, YaccTokenKind kind, const char *written, Offset offset) {
    int32_t number = index_add_name(it->arena, &it->keys, key_of(it, kind, written));
    if (number == it->symbols.count)
        VEC_PUSH(it->arena, &it->symbols,
                 (YaccSymbol){.kind = kind,
                              .written = written,
                              .offset = offset,
                              .same_as = number,
                              .token = kind != YACC_NAME || string_among(written, "error YYEOF YYUNDEF"),
                              .ends_input = kind == YACC_NAME && string_is(written, "YYEOF")});
    return number;
}

int32_t yacc_find(const Yacc *it, YaccTokenKind kind, const char *written) {
    int32_t number = index_find_name(&it->keys, key_of(it, kind, written));
    return number == NONE ? NONE : it->symbols.at[number].same_as;
}

bool yacc_take_symbol(Yacc *it, YaccItem *item) {
    YaccToken token = it->token;
    if (token.kind < YACC_NAME || token.kind > YACC_STRING)
        return false;
    const char *written = token.kind == YACC_NAME && string_is(token.text, "YYerror") ? "error" : token.text;
    Offset offset = yacc_offset(it, token.start);
    *item = (YaccItem){yacc_symbol(it, token.kind, written, offset), offset, NULL};
    yacc_advance(it);
    return true;
}
