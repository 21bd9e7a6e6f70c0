// The commands that check a student's work.
#ifndef CLI_MARKING_H
#define CLI_MARKING_H

#include "cli/job.h"

Status command_grade(Job *job);
Status command_compare(Job *job);

#endif
