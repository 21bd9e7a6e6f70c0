// Slides, word processors and input methods put look-alikes in place of the signs of a keyboard.
#ifndef BASE_PLAIN_H
#define BASE_PLAIN_H

#include "base/unicode.h"

// The sign that a character looks like: itself if it is plain already, NONE if it cannot be seen at all.
Rune rune_plain(Rune rune);

// The Latin letter that a Cyrillic or Greek one cannot be told from, or the Cyrillic for a Latin one; else 0.
Rune rune_twin(Rune rune);

// What to try where a character does not fit as it is: its plain sign or its twin. Itself if it has neither.
Rune rune_second_reading(Rune rune);

#endif
