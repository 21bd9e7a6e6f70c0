// How much a decoded text looks like something that a person wrote.
#ifndef BASE_PLAUSIBLE_H
#define BASE_PLAUSIBLE_H

#include <stdint.h>

// Higher is likelier. Scores compare only between decodings of the same bytes.
int64_t text_plausibility(const char *text);

#endif
