// The commands that write a grammar out again: as another grammar, or as a program.
#ifndef CLI_REWRITING_H
#define CLI_REWRITING_H

#include "cli/job.h"

// Each takes the rest of the job's words, and reports its own failure.
Status command_transform(Job *job);
Status command_generate(Job *job);

#endif
