// The command line.
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/output_options.h"
#include "cli/source_options.h"
#include "tui/tui.h"

typedef struct {
    StringVec words; // all that is not an option, in order
    Method method;   // METHOD_COUNT if none is given
    EvalMode eval;
    MoveId step; // or NONE
    SourceOptions source;
    OutputOptions output;
    Classroom classroom;
    Limits limits;
    const char *of, *view; // each may be NULL
    bool recover, ascii, scanner_moves, help, version;
} Options;

// Reports what is wrong, and says whether all is well. It uses getopt_long, and so can be called only once.
bool options_parse(Arena *arena, int argc, char **argv, Options *options, Diagnostics *diagnostics);

// Adds a line for each option.
void options_write_help(Text *out);

// Reports that `word`, which is NULL if it was left out, is no `what`. The message ends with the likeliest choices, or
// else with "; use " and all of them, which is how the shells' completions learn the names.
void report_unknown(Diagnostics *diagnostics, const char *what, const char *word, const StringVec *choices);

// The rest is for the files that define options.
typedef struct {
    Options *options;
    Diagnostics *diagnostics;
    const char *value;
} Setting;

// An option either has a function, or is stored as it is at `field`: a string if it takes a value, else a flag.
typedef struct {
    char letter;
    const char *name, *value, *help;
    void (*set)(const Setting *it);
    size_t field;
} Option;

// Each ends with an option that has no name.
extern const Option SOURCE_OPTIONS[], OUTPUT_OPTIONS[];

// Which of the `count` names the value is; else reports it, and gives 0.
int option_choose(const Setting *it, const char *what, const char *value, int count, const char *(*name_of)(int));

// The text as a number in that range; else reports it under the name `what`, and gives `least`.
int option_number(const Setting *it, const char *text, const char *what, int least, int most);

#endif
