// The program's commands.
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/job.h"

// Does what the job's words ask for.
Status commands_run(Job *job);

#endif
