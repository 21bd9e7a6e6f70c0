#include "lex/scanner.h"

#include "base/plain.h"

typedef struct {
    const TokenRule *rule; // NULL if nothing matches
    Offset end, text;
    StateId state;
} Match;

Scanner *scanner_new(const Lexicon *lexicon, const Source *input, Timeline *timeline) {
    Scanner *scanner = NEW(timeline->arena, Scanner);
    *scanner = (Scanner){.lexicon = lexicon, .input = input, .timeline = timeline};
    return scanner;
}

static MoveId add_move(const Scanner *scanner, MoveKind kind, Offset forward, StateId state) {
    return timeline_add(scanner->timeline, (Move){.kind = kind, .scan = {scanner->at, forward, state}});
}

static Offset past_blanks(const Source *input, Offset at) {
    for (Rune rune = rune_at(input->text + at); rune_is_blank(rune); rune = rune_at(input->text + at))
        at += rune_decode(input->text + at, &rune);
    return at;
}

// Where NAME has just been matched by its spelling, the match for NAME↑VALUE or NAME_VALUE if that follows.
static Match match_value(const Scanner *scanner, Match name) {
    const char *text = scanner->input->text, *value = text + name.end;
    if (!string_take(&value, "↑") && !(*value == '_' && rune_is_word(rune_at(rune_before(text, value))) && value++))
        return (Match){0};
    SymbolId terminal = name.rule->terminal;
    if (terminal == NONE || scanner->lexicon->has_pattern[terminal])
        return (Match){0};
    const char *spelling = grammar_symbol(scanner->lexicon->grammar, terminal)->name, *end = value;
    for (Rune rune = rune_at(end); rune_is_letter(rune) || rune_is_digit(rune); rune = rune_at(end))
        end += rune_decode(end, &rune);
    bool spelt = strlen(spelling) == (size_t)(name.end - scanner->at) && string_starts(text + scanner->at, spelling);
    return spelt && end > value ? (Match){name.rule, (Offset)(end - text), (Offset)(value - text), name.state}
                                : (Match){0};
}

// The longest start of the match that the head accepts and whose rest the trailing context accepts.
static Offset end_of_head(const Scanner *scanner, Match match) {
    const char *start = scanner->input->text + scanner->at, *end = scanner->input->text + match.end;
    Offset best = scanner->at;
    StateId state = 0;
    for (const char *at = start; at < end && state != NONE;) {
        Rune rune;
        at += rune_decode(at, &rune);
        state = dfa_step(match.rule->head, state, rune);
        StateId rest = state != NONE && match.rule->head->accepts.at[state] != NONE
                           ? dfa_run(match.rule->trailing, at, end)
                           : NONE;
        if (rest != NONE && match.rule->trailing->accepts.at[rest] != NONE)
            best = (Offset)(at - scanner->input->text);
    }
    return best;
}

// A character that has no transition may only look like one that has, as a full-width digit does.
static StateId step(const Scanner *scanner, const Match *so_far, Rune rune) {
    const Dfa *dfa = scanner->lexicon->minimal;
    StateId next = dfa_step(dfa, so_far->state, rune);
    if (next != NONE || rune < 0x80 || scanner->lexicon->grammar->declared.one_pattern)
        return next;
    Rune other = !so_far->rule ? rune_second_reading(rune) : rune_is_blank(rune) ? rune : rune_plain(rune);
    return other == NONE ? NONE : dfa_step(dfa, so_far->state, other);
}

// Reads while there is a transition. `stuck` is where that ends.
static Match longest_match(const Scanner *scanner, Match *stuck) {
    const Dfa *dfa = scanner->lexicon->minimal;
    Match best = {0}, valued = {0};
    *stuck = (Match){lexicon_accepted(scanner->lexicon, dfa, 0), scanner->at, scanner->at, 0};
    while (stuck->end < scanner->input->length && !timeline_is_full(scanner->timeline)) {
        Rune rune;
        int size = rune_decode(scanner->input->text + stuck->end, &rune);
        StateId next = step(scanner, stuck, rune);
        if (next == NONE)
            break;
        *stuck = (Match){lexicon_accepted(scanner->lexicon, dfa, next), stuck->end + size, scanner->at, next};
        add_move(scanner, MOVE_READ, stuck->end, next);
        if (!stuck->rule)
            continue;
        best = *stuck;
        Match with_value = match_value(scanner, best);
        valued = with_value.rule ? with_value : valued;
    }
    if (scanner->lexicon->grammar->declared.one_pattern)
        return stuck->end == scanner->input->length ? *stuck : (Match){0};
    if (best.rule && best.rule->trailing)
        best.end = end_of_head(scanner, best);
    return valued.end > best.end ? valued : best.end > scanner->at ? best : (Match){0};
}

static bool add_token(Scanner *scanner, SymbolId terminal, Match match) {
    MoveId made = add_move(scanner, MOVE_TOKEN, match.end, match.state);
    VEC_PUSH(scanner->timeline->arena, &scanner->tokens, (Token){terminal, scanner->at, match.end, match.text, made});
    scanner->at = match.end;
    return true;
}

// The end of the input, or an end marker with nothing after it.
static bool at_end(const Scanner *scanner, bool or_marker) {
    const char *rest = scanner->input->text + scanner->at;
    if (or_marker && (string_take(&rest, "$") || string_take(&rest, "#") || string_take(&rest, "⊥")))
        return past_blanks(scanner->input, (Offset)(rest - scanner->input->text)) == scanner->input->length;
    return scanner->at == scanner->input->length;
}

// Says whether to go on. A run of bad characters is one error.
static bool pass_bad_character(Scanner *scanner, Match stuck) {
    if (scanner->failures.count == 0 || scanner->dropped_to != scanner->at) {
        MoveId failure = add_move(scanner, MOVE_NO_TOKEN, stuck.end, stuck.state);
        VEC_PUSH(scanner->timeline->arena, &scanner->failures, failure);
    }
    if (!scanner->recover || scanner->lexicon->grammar->declared.one_pattern)
        return false;
    scanner->dropped_to = scanner->at + rune_decode(scanner->input->text + scanner->at, &(Rune){0});
    add_move(scanner, MOVE_DROP, scanner->dropped_to, 0);
    scanner->at = scanner->dropped_to;
    return true;
}

bool scanner_advance(Scanner *scanner) {
    bool whole = scanner->lexicon->grammar->declared.one_pattern;
    SymbolId end_marker = grammar_end(scanner->lexicon->grammar);
    while (!at_end(scanner, false) || (whole && scanner->tokens.count == 0)) {
        Match stuck, match = longest_match(scanner, &stuck);
        Rune first = rune_at(scanner->input->text + scanner->at);
        if (timeline_is_full(scanner->timeline))
            return false;
        if (match.rule && match.end < stuck.end)
            add_move(scanner, MOVE_BACK_UP, match.end, match.state);
        if (match.rule && match.rule->terminal != NONE)
            return add_token(scanner, match.rule->terminal, match);
        if (match.rule) {
            add_move(scanner, MOVE_SKIP, match.end, match.state);
            scanner->at = match.end;
        } else if ((rune_is_blank(first) || rune_plain(first) == NONE) && !whole) {
            scanner->at += rune_decode(scanner->input->text + scanner->at, &first);
        } else if (at_end(scanner, !whole) && !whole) {
            break;
        } else if (!pass_bad_character(scanner, stuck)) {
            return false;
        }
    }
    return add_token(scanner, end_marker, (Match){NULL, scanner->at, scanner->at, 0});
}
