// Regular expressions as trees, and Lex's notation for them.
#ifndef LEX_PATTERN_H
#define LEX_PATTERN_H

#include "base/index.h"
#include "base/limits.h"
#include "grammar/grammar.h"
#include "lex/charset.h"

typedef enum {
    PATTERN_EMPTY,
    PATTERN_SET, // one character out of a set
    PATTERN_SEQUENCE,
    PATTERN_CHOICE,
    PATTERN_STAR,
    PATTERN_PLUS,
    PATTERN_OPTION,
} PatternKind;

// A part may be shared: {NAME} and r{3} do not copy theirs.
typedef struct Pattern Pattern;
struct Pattern {
    PatternKind kind;
    Charset set;
    VEC(const Pattern *) parts;
    int depth;
    int size; // with every shared part counted each time; it stops growing near INT32_MAX
};

Pattern *pattern_new(Arena *arena, PatternKind kind);
Pattern *pattern_add(Arena *arena, Pattern *whole, const Pattern *part);
Pattern *pattern_around(Arena *arena, PatternKind kind, const Pattern *part);
Pattern *pattern_of_set(Arena *arena, Charset set);
Pattern *pattern_of_text(Arena *arena, const char *text);

// r, or r/s: r where s follows.
typedef struct {
    const Pattern *head; // NULL after an error
    const Pattern *trailing;
} TokenPattern;

typedef struct {
    Arena *arena;
    const Source *source;
    const Limits *limits;
    Diagnostics *diagnostics;
    Index names; // for {NAME}
    VEC(const Pattern *) named;
    bool as_lex;   // it reads a Lex file, where r$ is r/\n, and \d and ε are letters
    bool caseless; // letters match in either case
} PatternReader;

// Makes {name} stand for the pattern from now on.
void pattern_name(PatternReader *reader, const char *name, const Pattern *pattern);

TokenPattern pattern_read(const PatternReader *reader, Offset start, Offset end);

#endif
