// What the files of the generator share.
#ifndef EXPORT_GENERATE_PARTS_H
#define EXPORT_GENERATE_PARTS_H

#include "base/index.h"
#include "export/generate.h"
#include "read/write.h"

// A definition of the run-time support. It is written only if something uses its name, and uses only those before it.
typedef struct {
    const char *name, *code;
} Piece;

extern const Piece SCANNING_PIECES[], VALUE_PIECES[], LIBRARY_PIECES[];
extern const int SCANNING_PIECE_COUNT, VALUE_PIECE_COUNT, LIBRARY_PIECE_COUNT;

typedef struct {
    Arena *arena;
    const Lesson *lesson;
    const Grammar *grammar;
    const ParseTable *table;
    Outline outline;         // with its items in the order in which they run
    StringVec lines;         // its productions as they were written
    Index names;             // taken throughout the file
    const char **symbols;    // the constant of each terminal, and the function of each symbol with productions
    const char **results;    // the type that each of those returns
    const char **globals;    // their variables
    Bitset *read_attributes; // for each symbol, those that some rule reads
} Generator;

// generate_text.c: a user's text as C
const char *c_string(Arena *arena, const char *string);
const char *c_comment(Arena *arena, const char *string);
const char *c_word(Arena *arena, const char *name);

// The name, or the name with a number, that neither the file nor `scope` has yet. It is added to `scope`.
const char *c_unique(const Generator *it, Index *scope, const char *name);

// Adds the names of the functions and types that some code uses.
void c_collect_names(Arena *arena, const char *code, Index *names);

// generate_tables.c
void generate_token_types(Text *out, const Generator *it);
void generate_scanner_tables(Text *out, const Generator *it);
void generate_letters(Text *out, const Generator *it);

// One production while its code is written.
typedef struct {
    const Generator *generator;
    Text *out;
    int depth;
    Alternative alternative;
    Index scope;
    PlaceVec places; // those that have been declared,
    StringVec names; // and the C for each
    PlaceVec reads;
    StringVec temporaries; // needed by the statement being written
} Coder;

// generate_rules.c
void coder_line(const Coder *it, const char *format, ...) PRINTF_LIKE(2, 3);
void coder_bind(Coder *it, Place place, const char *code);
const char *coder_place(const Coder *it, Place place); // NULL if it has not been declared
const char *coder_name(Coder *it, int occurrence, const char *attribute);
void coder_statement(Coder *it, const Expr *code);

// generate_functions.c
void generate_declarations(Text *out, const Generator *it, const IntVec *symbols);
void generate_function(Text *out, const Generator *it, SymbolId symbol);
void generate_main(Text *out, const Generator *it);

#endif
