// The command line.
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "export/format.h"
#include "lesson/run.h"

typedef struct {
    StringVec words; // all that is not an option, in order
    Method method;   // METHOD_COUNT if none is given
    EvalMode eval;
    Format format; // FORMAT_COUNT if none is given
    const char *output, *input_file, *regex;
    MoveId step; // or NONE
    Limits limits;
    bool ascii, scanner_moves, help, version;
} Options;

// Reports what is wrong, and says whether all is well.
bool options_parse(Arena *arena, int argc, char **argv, Options *options, Diagnostics *diagnostics);

void options_write_help(Text *out);

// Reports that `word` is no `what`, with the nearest choice or else all of them.
void report_unknown(Diagnostics *diagnostics, const char *what, const char *word, const StringVec *choices);

#endif
