// The input as the parser sees it, in tokens; and as the scanner sees it, in characters.
#include "scene/panes.h"
#include "scene/words.h"

// A tape holds only a stretch around the current place, which changes seldom.
enum { STRETCH = 200 };

static int stretch_start(int current) {
    return max_int(current / STRETCH - 1, 0) * STRETCH;
}

static Part tape_of(const Scene *scene, const char *title, Line line) {
    Part part = part_table(title);
    table_add_column(scene->ink, &part.table, "", FIT_FIXED);
    table_add_line(scene->ink, &part.table, line);
    part.table.focus_count = 1;
    return part;
}

static Style token_style(const Scene *scene, int index) {
    const Token *token = &scene->run->scanner->tokens.at[index];
    int consumed = scene_move(scene)->consumed;
    MoveKind kind = scene->spot.kind;
    Style style = STYLE(index < consumed ? ROLE_DIM : token->made <= scene_now(scene) ? ROLE_TERMINAL : ROLE_PLAIN);
    if (token->made <= scene_now(scene))
        style.target = (Target){TARGET_MOVE, token->made, 0};
    if (kind == MOVE_SHIFT || kind == MOVE_MATCH || kind == MOVE_SCAN || kind == MOVE_DISCARD)
        return index == consumed - 1 ? STYLE(ROLE_TERMINAL, MARK_LIT, style.target) : style;
    if (index == consumed && move_phase(kind) == PHASE_PARSE)
        style = STYLE(kind == MOVE_ERROR ? ROLE_ERROR : ROLE_TERMINAL, kind == MOVE_ERROR ? MARK_LIT : MARK_CAUSE,
                      style.target);
    if (index == consumed && kind == MOVE_TOKEN)
        style.mark = MARK_LIT;
    return style;
}

// Text that begins at `start` in the input, with the part that the scanner has read underlined.
static void add_scanned(const Scene *scene, Line *line, Style style, const char *text, Offset start) {
    const Move *move = scene_move(scene);
    bool reading = (scene->spot.kind == MOVE_READ || scene->spot.kind == MOVE_BACK_UP) && move->scan.start == start;
    size_t read = reading ? strnlen(text, move->scan.forward - start) : 0;
    while (((unsigned char)text[read] & 0xC0) == 0x80)
        read++;
    line_add(scene->ink, line, STYLE(style.role, MARK_CAUSE), arena_string(scene->ink.arena, text, read));
    line_add(scene->ink, line, style, text + read);
}

static void add_pointer(const Scene *scene, Line *line, bool here) {
    line_add(scene->ink, line, STYLE(ROLE_KEY, .focus = here),
             here              ? (line->count > 0 ? " ▸" : "▸")
             : line->count > 0 ? "  "
                               : " ");
}

Part pane_input(const Scene *scene) {
    const Scanner *scanner = scene->run->scanner;
    int consumed = scene_move(scene)->consumed, first = stretch_start(consumed),
        end = min_int(first + 3 * STRETCH, scanner->tokens.count);
    Line line = line_of(scene->ink, ROLE_DIM, first > 0 ? "…" : "");
    for (int i = first; i < end; i++) {
        add_pointer(scene, &line, i == consumed);
        add_scanned(scene, &line, token_style(scene, i), token_label(scene->ink, scene->run, &scanner->tokens.at[i]),
                    scanner->tokens.at[i].start);
    }
    const char *rest = end < scanner->tokens.count ? "…" : unscanned_text(scene->ink, scene->run, STRETCH);
    if (rest) {
        bool failed = scene->spot.kind == MOVE_NO_TOKEN && !scanner->recover;
        size_t bad = failed && *rest ? rune_decode(rest, &(Rune){0}) : 0;
        add_pointer(scene, &line, consumed == end);
        line_add(scene->ink, &line, STYLE(ROLE_ERROR, MARK_LIT), arena_string(scene->ink.arena, rest, bad));
        add_scanned(scene, &line, STYLE(ROLE_PLAIN), rest + bad, scanner->at);
        line_add(scene->ink, &line, STYLE(ROLE_PLAIN), strstr(rest, "…") ? "" : "  $");
    }
    return tape_of(scene, "Input", line);
}

// The scanner's last move, or move 0.
static const Move *latest_scan(const Scene *scene) {
    const Scanner *scanner = scene->run->scanner;
    if (move_phase(scene_move(scene)->kind) == PHASE_LEX)
        return scene_move(scene);
    int count = VEC_COUNT_UP_TO(&scanner->tokens, Token, made, scene_now(scene));
    return timeline_move(scanner->timeline, count > 0 ? scanner->tokens.at[count - 1].made : 0);
}

static Line pointer_line(Ink ink, int column, const char *label) {
    Line line = {0};
    line_format(ink, &line, STYLE(ROLE_KEY), "%*s%s", column, "", label);
    return line;
}

static Style character_style(const Scene *scene, const Move *move, Offset at) {
    bool current = move == scene_move(scene);
    if (current && move->kind == MOVE_NO_TOKEN && at == move->scan.forward)
        return STYLE(ROLE_ERROR, MARK_LIT);
    if (at < move->scan.start || at >= move->scan.forward)
        return STYLE(at < move->scan.start ? ROLE_DIM : ROLE_PLAIN);
    return STYLE(current ? ROLE_TERMINAL : ROLE_DIM, !current                   ? MARK_NONE
                                                     : move->kind == MOVE_TOKEN ? MARK_LIT
                                                                                : MARK_CAUSE);
}

Part pane_scanner(const Scene *scene) {
    const Source *input = scene->run->input;
    const Move *move = latest_scan(scene);
    Offset first = (Offset)(rune_before(input->text, input->text + stretch_start(move->scan.forward)) - input->text);
    Line line = {0};
    int begin = 0, forward = 0;
    for (Offset at = first, column = 0; at <= input->length && at < first + 3 * STRETCH;) {
        Rune rune;
        int size = rune_decode(input->text + at, &rune), before = line.count;
        begin = at == move->scan.start ? column : begin;
        forward = at == move->scan.forward ? column : forward;
        Style style = character_style(scene, move, at);
        style.focus = at == move->scan.forward;
        line_add(scene->ink, &line, at < input->length ? style : STYLE(ROLE_DIM, .focus = style.focus),
                 at == input->length ? "$"
                 : rune == '\n'      ? "↵"
                                     : arena_string(scene->ink.arena, input->text + at, size));
        column += string_width(line.at[before].text);
        at += size;
    }
    Part part = tape_of(scene, "Scanner", pointer_line(scene->ink, begin, "▾ lexeme start"));
    table_add_line(scene->ink, &part.table, line);
    table_add_line(
        scene->ink, &part.table,
        pointer_line(scene->ink, forward, string_format(scene->ink.arena, "▴ forward, in state %d", move->scan.state)));
    part.table.focus_first = 1;
    return part;
}

static void fill_token(const Table *table, Ink ink, int row, Line *cells) {
    const Scene *scene = table->context;
    const Token *token = &scene->run->scanner->tokens.at[row];
    Style style =
        STYLE(ROLE_TERMINAL, token->made == scene->cursor ? MARK_LIT : MARK_NONE, {TARGET_MOVE, token->made, 0});
    line_add(ink, &cells[0], style, grammar_label(scene->grammar, token->terminal));
    line_add(ink, &cells[1], STYLE(ROLE_PLAIN), token->start < token->end ? token_label(ink, scene->run, token) : "");
}

Part pane_tokens(const Scene *scene) {
    const Scanner *scanner = scene->run->scanner;
    int count = VEC_COUNT_UP_TO(&scanner->tokens, Token, made, scene_now(scene));
    Part part = part_table("Tokens");
    part.table = (Table){.row_count = count,
                         .later_rows = scanner->tokens.count - count,
                         .fill = fill_token,
                         .context = scene,
                         .focus_first = max_int(count - 1, 0),
                         .focus_count = 1,
                         .gap = 2};
    table_add_column(scene->ink, &part.table, "Token", FIT_CUT_END);
    table_add_column(scene->ink, &part.table, "Lexeme", FIT_CUT_END);
    return part;
}
