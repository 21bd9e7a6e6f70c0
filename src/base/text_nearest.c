// Guessing which name was meant.
#include "base/text.h"

#include <ctype.h>
#include <strings.h>

enum { LONGEST_WORD = 40 };

static int folded_runes(const char *string, Rune runes[LONGEST_WORD]) {
    int count = 0;
    for (; *string && count < LONGEST_WORD; count++) {
        string += rune_decode(string, &runes[count]);
        runes[count] = runes[count] < 0x80 ? tolower(runes[count]) : runes[count];
    }
    return count;
}

// Insertions, deletions, replacements and swaps of neighbours.
static int edit_distance(const Rune *a, int a_count, const Rune *b, int b_count) {
    int cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (int i = 0; i <= a_count; i++) {
        for (int j = 0; j <= b_count; j++) {
            int best = i + j;
            if (i > 0 && j > 0)
                best =
                    min_int(min_int(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = min_int(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_count][b_count];
}

const char *string_nearest(const char *word, const StringVec *candidates) {
    Rune typed[LONGEST_WORD], meant[LONGEST_WORD];
    int length = folded_runes(word, typed);
    int least = length < 3 ? 1 : length < 6 ? 2 : 3;
    const char *nearest = NULL;
    for (int i = 0; i < candidates->count; i++) {
        int distance = edit_distance(typed, length, meant, folded_runes(candidates->at[i], meant));
        if (distance < least && !string_is(word, candidates->at[i])) {
            least = distance;
            nearest = candidates->at[i];
        }
    }
    return nearest;
}

StringVec strings_likely(Arena *arena, const char *word, const StringVec *choices) {
    enum { TELLING_START = 6 };
    const char *nearest = string_nearest(word, choices);
    size_t start = strnlen(word, TELLING_START);
    StringVec likely = {0};
    for (int i = 0; i < choices->count; i++)
        if (nearest ? choices->at[i] == nearest : start > 0 && strncasecmp(word, choices->at[i], start) == 0)
            VEC_PUSH(arena, &likely, choices->at[i]);
    return likely;
}
