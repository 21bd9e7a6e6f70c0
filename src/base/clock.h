#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

#include <stdint.h>

// Since some fixed moment. It paces what is shown; no result depends on it.
int64_t clock_milliseconds(void);

#endif
