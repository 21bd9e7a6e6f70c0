#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

int32_t *ints_filled(Arena *arena, int count, int32_t value) {
    int32_t *at = NEW_ARRAY(arena, int32_t, count);
    for (int i = 0; i < count; i++)
        at[i] = value;
    return at;
}

static int compare_ints(const void *a, const void *b) {
    int32_t left = *(const int32_t *)a, right = *(const int32_t *)b;
    return (left > right) - (left < right);
}

void ints_sort(int32_t *at, int count) {
    if (count > 1)
        qsort(at, count, sizeof *at, compare_ints);
}

int ints_find(const IntVec *vec, int32_t value) {
    for (int i = 0; i < vec->count; i++)
        if (vec->at[i] == value)
            return i;
    return NONE;
}

int strings_find(const StringVec *vec, const char *string) {
    for (int i = 0; i < vec->count; i++)
        if (strcmp(vec->at[i], string) == 0)
            return i;
    return NONE;
}

int count_up_to(const void *records, int count, size_t record_size, size_t key_offset, int32_t limit) {
    int low = 0, high = count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        int32_t key;
        memcpy(&key, (const char *)records + record_size * middle + key_offset, sizeof key);
        if (key <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
