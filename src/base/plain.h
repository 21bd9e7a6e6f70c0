// Slides, word processors and input methods put look-alikes in place of the signs of a keyboard.
#ifndef BASE_PLAIN_H
#define BASE_PLAIN_H

#include "base/unicode.h"

// The sign that a character looks like: itself if it is plain already, NONE if it cannot be seen at all.
Rune rune_plain(Rune rune);

#endif
