// The stages of reading, in the order in which they run, and what they share.
#ifndef READ_STAGES_H
#define READ_STAGES_H

#include "base/limits.h"
#include "read/draft.h"

typedef enum {
    LINE_TEXT, // not yet placed
    LINE_DIRECTIVE,
    LINE_PRODUCTION,
    LINE_MORE,    // of the body above
    LINE_RULES,   // without braces, for the body above
    LINE_CAPTION, // skipped, but for what it tells of the symbols
    LINE_LABEL,   // likewise, before a production on its line
    LINE_USED,
} LineKind;

// A line of the sheet that is not blank. Rules in braces may carry it over several lines of the file.
typedef struct {
    LineKind kind;
    const char *start, *end; // without the blanks around it
    int indent;
    Word head;        // of a production,
    const char *body; // and what follows its arrow
    bool has_bare_rules;
    const char *rules_end; // where they end, perhaps some lines below
} SheetLine;

typedef VEC(SheetLine) SheetLines;

#define NO_ARROW "none"
enum { ALL_GRAMMARS = -1 };

typedef struct {
    Draft *draft;
    Arena *arena; // freed, with the sheet and its lines, once the draft has its productions
    const Limits *limits;
    char *sheet;    // the text with look-alikes made plain and comments blanked out
    Offset *origin; // for each byte of the sheet, its place in the source
    SheetLines lines;
    Index rule_names;   // globals and names bound by ↑ or ↓: braces that mention one hold rules
    const char *arrow;  // NULL if there are no productions
    int wanted_grammar; // by %grammar, or 0
    Text about;
} Reader;

// NOLINTBEGIN(bugprone-macro-parentheses): `it` is declared
#define EACH_LINE(it, reader)                                                                                          \
    for (SheetLine *it = (reader)->lines.at; (it) && (it) < (reader)->lines.at + (reader)->lines.count; (it)++)
// NOLINTEND(bugprone-macro-parentheses)

static inline Offset reader_offset(const Reader *reader, const char *at) {
    return reader->origin[at - reader->sheet];
}

// sheet.c: characters and comments
void make_sheet(Reader *reader);

// The text as the file has it, look-alikes and all.
const char *sheet_original(const Reader *reader, const char *start, const char *end);

// tables.c
void flatten_tables(Reader *reader);

// alphabets.c
void unify_alphabets(Reader *reader);

// lexemes.c: the small shapes that every stage must recognise alike. Each `_end` gives NULL where there is none.
const char *skip_blanks(const char *at, const char *end);
const char *trim_end(const char *start, const char *end);
const char *angled_end(const char *at); // <a name>
const char *quotation_end(const Reader *reader, const char *quote);

static inline const char *quoted_end(const Reader *reader, const char *at) {
    return *at == '"' || *at == '\'' ? quotation_end(reader, at) : NULL;
}

bool is_ascii(const char *at, const char *end);
const char *quoted_text(const Reader *reader, const char *at, const char *end);
const char *angled_text(const Reader *reader, const char *at, const char *end);
const char *sheet_name(const Reader *reader, const char *at, const char *end);

// What calling the word would mean.
Signature sheet_builtin(const char *at, const char *end);

// The word that starts at `at`, under a name that outlives the sheet.
Word sheet_word(const Reader *reader, WordKind kind, const char *name, const char *at);
Word sheet_plain_word(const Reader *reader, const char *at, const char *end);

// Reads any ↓a,b and ↑c into the word, and gives their end.
const char *read_bindings(Reader *reader, const char *at, Word *word);

// lines.c
void split_lines(Reader *reader);
bool braces_hold_rules(const Reader *reader, const char *brace);
const char *braces_end(const Reader *reader, const char *brace); // NULL if they are never closed

// directives.c
void read_directives(Reader *reader);

// labels.c
void strip_labels(Reader *reader);

// parting.c
void part_lines(Reader *reader);

// heads.c: which sign is the arrow, and so which lines are productions. A clear arrow is -> or ::= in any spelling.
void find_heads(Reader *reader);
void count_heads_of_lines(Reader *reader);
bool starts_production(const char *line); // with a clear arrow
bool starts_clear_arrow(const char *at);
const char *past_clear_arrow(const char *at);
const char *find_clear_arrow(const char *at, const char *end); // `end` if there is none
const char *arrow_named(const char *spelling);                 // NULL if it is none

// layout.c. A gap is what parts a word from the one before it in its alternative.
typedef enum { GAP_FIRST, GAP_NARROW, GAP_WIDE } Gap;

void place_lines(Reader *reader);
void mention_skipped_lines(Reader *reader);
Gap gap_before(const char *body, const char *at);

// bare_rules.c
bool starts_bare_rules(const Reader *reader, const SheetLine *production, const char *at, const char *end, Gap gap);
bool continues_bare_rules(const Reader *reader, const SheetLine *production, const SheetLine *line);
const char *bare_rules_end(const Reader *reader, const char *at, const char *end);
bool looks_like_assignment(const Reader *reader, const SheetLine *line);

// several.c
void choose_grammar(Reader *reader);

// token_lines.c
void take_token_lines(Reader *reader);

// headers.c
void read_headers(Reader *reader);
bool is_symbol_list_caption(const Reader *reader, const SheetLine *line);
const char *grammar_title_end(const SheetLine *line, const char **symbol);

// bodies.c: alternatives and their words
void read_bodies(Reader *reader);

// punctuation.c
void drop_terminators(Draft *draft);
void unwrap_bodies(Draft *draft);

// alternatives.c
void part_alternatives(Draft *draft);
void fill_ellipses(Draft *draft);

// angles.c
void settle_angles(Draft *draft);

// ebnf_guess.c and ebnf.c
void settle_ebnf(Draft *draft, const char *arrow);
void expand_ebnf(Draft *draft, const Limits *limits);

// rule_parser.c. After an error, these give what they could read: no statements, or NULL.
ExprVec parse_statements(Reader *reader, const char *start, const char *end);
Expr *parse_expression(Reader *reader, const char *start, const char *end);

// suffixes.c
void settle_numbered_heads(Draft *draft);
void settle_suffixes(Draft *draft);

// empty.c
void settle_empty_strings(Draft *draft);
void drop_empty_words(const Draft *draft);

// cut.c
void settle_spacing(Draft *draft);
void cut_words(Draft *draft);
bool is_usual_word(const char *word);

// doubts.c
void name_doubts(Draft *draft, bool spacing_declared);

// start.c: the start symbol, an added one, and the end marker
bool settle_start(Draft *draft); // false if there is no nonterminal

// assemble.c: symbols and productions. It leaves the draft's productions in the grammar's order, 0 included.
Grammar *assemble_grammar(Draft *draft);

// bind.c: names in rules
void bind_rules(Draft *draft, Grammar *grammar);

// useless.c
void warn_of_useless_symbols(Draft *draft, const Grammar *grammar);

#endif
