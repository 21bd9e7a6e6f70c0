#include "cli/options.h"

const Option SOURCE_OPTIONS[] = {
    {'i', "input", "FILE", "read the input from a file, or - for standard input", NULL,
     offsetof(Options, source.input_file)},
    {0, "regex", "EXPR", "one regular expression, in place of GRAMMAR", NULL, offsetof(Options, source.regex)},
    {0},
};
