// The scanner: it runs the minimal DFA as far as it will go, then backs up to the last accepting state.
#ifndef LEX_SCANNER_H
#define LEX_SCANNER_H

#include "lex/lexicon.h"
#include "timeline/timeline.h"

typedef struct {
    SymbolId terminal;
    Offset start, end;
    Offset text; // where its text begins: after the NAME↑ of NAME↑VALUE, else at `start`
    MoveId made;
} Token;

typedef VEC(Token) TokenVec;

typedef struct {
    const Lexicon *lexicon;
    const Source *input;
    Timeline *timeline;
    TokenVec tokens; // the last may be the end marker
    Offset at;
    bool recover;      // it skips what no token matches, and goes on
    Offset dropped_to; // the end of the last character that it skipped so
    IntVec failures;   // the MOVE_NO_TOKENs
} Scanner;

Scanner *scanner_new(const Lexicon *lexicon, const Source *input, Timeline *timeline);

// Adds the next token. False if nothing matches, or if the timeline is full.
bool scanner_advance(Scanner *scanner);

#endif
