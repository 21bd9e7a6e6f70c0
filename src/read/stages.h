// The stages of reading, in the order in which they run, and what they share.
#ifndef READ_STAGES_H
#define READ_STAGES_H

#include "base/limits.h"
#include "read/draft.h"

typedef enum { LINE_TEXT, LINE_DIRECTIVE, LINE_PRODUCTION, LINE_USED } LineKind;

// A line of the sheet that is not blank. Rules in braces may carry it over several lines of the file.
typedef struct {
    LineKind kind;
    const char *start, *end; // without the blanks around it
    int indent;
    Word head;        // of a production,
    const char *body; // and what follows its arrow
} SheetLine;

typedef struct {
    Draft *draft;
    const Limits *limits;
    char *sheet;    // the text with look-alikes made plain and comments blanked out
    Offset *origin; // for each byte of the sheet, its place in the source
    VEC(SheetLine) lines;
    Index rule_names; // globals and names bound by ↑ or ↓: braces that mention one hold rules
    const char *arrow;
} Reader;

static inline Offset reader_offset(const Reader *reader, const char *at) {
    return reader->origin[at - reader->sheet];
}

// sheet.c: characters and comments
void make_sheet(Reader *reader);

// The text as the file has it, look-alikes and all.
const char *sheet_original(const Reader *reader, const char *start, const char *end);

// lexemes.c: the small shapes that every stage must recognise alike. Each `_end` gives NULL where there is none.
const char *skip_blanks(const char *at, const char *end);
const char *trim_end(const char *start, const char *end);
const char *word_end(const char *at);   // letters, digits and underscores
const char *name_end(const char *at);   // a word with its primes and subscripts
const char *angled_end(const char *at); // <a name>
const char *quoted_end(const Reader *reader, const char *at);
const char *quoted_text(const Reader *reader, const char *at, const char *end);
const char *angled_text(const Reader *reader, const char *at, const char *end);
const char *sheet_name(const Reader *reader, const char *at, const char *end);

// Reads any ↓a,b and ↑c into the word, and gives their end.
const char *read_bindings(Reader *reader, const char *at, Word *word);

// lines.c
void split_lines(Reader *reader);
bool braces_hold_rules(const Reader *reader, const char *brace);
const char *braces_end(const Reader *reader, const char *brace); // NULL if they are never closed

// directives.c
void read_directives(Reader *reader);

// heads.c: which sign is the arrow, and so which lines are productions
void find_heads(Reader *reader);
bool starts_production(const char *line);

// bodies.c: alternatives and their words
void read_bodies(Reader *reader);
void drop_terminators(Draft *draft);

// rule_parser.c. After an error, these give what they could read: no statements, or NULL.
ExprVec parse_statements(Reader *reader, const char *start, const char *end);
Expr *parse_expression(Reader *reader, const char *start, const char *end);

// suffixes.c
void settle_numbered_heads(Draft *draft);
void settle_suffixes(Draft *draft);

// empty.c
void settle_empty_strings(Draft *draft);

// cut.c
void settle_spacing(Draft *draft);
void cut_words(Draft *draft);
bool is_usual_word(const char *word);

// start.c: the start symbol, an added one, and the end marker
bool settle_start(Draft *draft); // false if there is no nonterminal

// assemble.c: symbols and productions. It leaves the draft's productions in the grammar's order, 0 included.
Grammar *assemble_grammar(Draft *draft);

// bind.c: names in rules
void bind_rules(Draft *draft, Grammar *grammar);

// useless.c
void warn_of_useless_symbols(Draft *draft, const Grammar *grammar);

#endif
