// The commands that check a student's work.
#ifndef CLI_MARKING_H
#define CLI_MARKING_H

#include "cli/job.h"

// Each takes the rest of the job's words, and gives STATUS_REJECTED for a mistake or a difference.
Status command_grade(Job *job);
Status command_compare(Job *job);

#endif
