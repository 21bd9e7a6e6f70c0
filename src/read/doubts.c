// Names the readings that follow the notation's rules, but may not be what the writer meant. Each is named once.
#include "read/stages.h"

// aSb or AB, where every capital is a nonterminal.
static bool hides_nonterminals(const Draft *draft, const char *name) {
    int capitals = 0;
    for (const char *at = name; *at; at++) {
        bool capital = *at >= 'A' && *at <= 'Z';
        size_t length = capital ? 1 + strspn(at + 1, "'") : 1;
        if (capital && !draft_head(draft, arena_string(draft->arena, at, length)))
            return false;
        capitals += capital;
    }
    bool ordinary_word = strspn(name + 1, "abcdefghijklmnopqrstuvwxyz") > 2 || is_usual_word(name);
    return capitals > 0 && !ordinary_word;
}

// (id) or num;
static bool mixes_word_and_signs(const char *name) {
    bool letters = false;
    for (const char *at = name; *at && !letters; at += rune_decode(at, &(Rune){0}))
        letters = rune_is_word(rune_at(at));
    return letters && (strpbrk(name, "()[]{},;=+*") || strstr(name, "..") || strstr(name, "↑"));
}

enum { DOUBT_ACTION = 1, DOUBT_HIDDEN = 2, DOUBT_MIXED = 4, DOUBT_ARROW = 8, DOUBT_YACC = 16 };

static int doubt_word(Draft *draft, const Word *word, bool after_nonterminal, int open) {
    if (word->braced && (open & DOUBT_ACTION)) {
        draft_report(draft, SEVERITY_NOTE, word->offset,
                     "{%s} is read as an action symbol; if the braces are terminals, put blanks inside them",
                     word->name);
        return DOUBT_ACTION;
    }
    if (word->kind != WORD_PLAIN || draft_head(draft, word->name) || draft_knows_terminal(draft, word->name))
        return 0;
    if ((open & DOUBT_YACC) && strstr(word->name, "$$")) {
        draft_report(draft, SEVERITY_WARNING, word->offset,
                     "%s is read as a terminal; write the rule as in E.val = E1.val + T.val, or add a %%%% line to "
                     "have the file read as Yacc",
                     word->name);
        return DOUBT_YACC;
    }

    if ((open & DOUBT_HIDDEN) && hides_nonterminals(draft, word->name)) {
        draft_report(draft, SEVERITY_WARNING, word->offset,
                     "%s is read as one terminal; if it is several symbols, add the line %%compact", word->name);
        return DOUBT_HIDDEN;
    }
    if ((open & DOUBT_MIXED) && mixes_word_and_signs(word->name)) {
        draft_report(draft, SEVERITY_NOTE, word->offset,
                     "%s is read as one terminal; if it is several, part them by blanks or add the line %%compact",
                     word->name);
        return DOUBT_MIXED;
    }
    if ((open & DOUBT_ARROW) && after_nonterminal && string_among(word->name, "-> → ::=")) {
        draft_report(draft, SEVERITY_NOTE, word->offset,
                     "this %s is read as a terminal; quote it, or give the next production a line of its own",
                     word->name);
        return DOUBT_ARROW;
    }
    return 0;
}

// A # or -- with nothing but two or more unknown words after it.
static bool doubt_remark(Draft *draft, const DraftProduction *production) {
    int words = 0, at = production->body.count - 1;
    for (; at > 0; at--, words++) {
        const Word *word = &production->body.at[at];
        if (word->kind != WORD_PLAIN || !word_end(word->name) || draft_head(draft, word->name) ||
            draft_knows_terminal(draft, word->name))
            break;
    }
    if (words < 2 || at < 1 || !(word_is(&production->body.at[at], "#") || word_is(&production->body.at[at], "--")))
        return false;
    draft_report(draft, SEVERITY_NOTE, production->body.at[at].offset,
                 "this %s is read as a terminal; quote it, or start a comment with //", production->body.at[at].name);
    return true;
}

// A Chinese full stop is seldom a terminal, even where only some rules end with one.
static bool doubt_full_stop(Draft *draft, const DraftProduction *production) {
    const Word *last = production->body.count > 0 ? &VEC_LAST(&production->body) : NULL;
    if (!last || !word_is(last, "."))
        return false;
    draft_report(draft, SEVERITY_NOTE, last->offset,
                 "this full stop is read as a terminal, since not every rule ends with one; remove it, or quote it");
    return true;
}

void name_doubts(Draft *draft, bool spacing_declared) {
    int open = DOUBT_ACTION | DOUBT_YACC | DOUBT_ARROW | (spacing_declared ? 0 : DOUBT_HIDDEN | DOUBT_MIXED);
    bool remarked = draft->spacing == SPACING_COMPACT, stopped = !strstr(draft->source->text, "。");
    EACH_DRAFT_PRODUCTION (production, draft) {
        const Word *body = production->body.at;
        remarked = remarked || doubt_remark(draft, production);
        stopped = stopped || doubt_full_stop(draft, production);
        for (int i = 0; i < production->body.count && open; i++)
            open &= ~doubt_word(draft, &body[i], i > 1 && draft_is_nonterminal(draft, &body[i - 1]), open);
    }
}
