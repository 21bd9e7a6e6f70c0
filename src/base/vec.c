#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

void *vec_enlarge(Arena *arena, void *at, int *capacity, size_t element_size) {
    size_t old_size = (size_t)*capacity * element_size;
    *capacity = *capacity > 0 ? *capacity * 2 : 4;
    return arena_grow(arena, at, old_size, (size_t)*capacity * element_size);
}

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

// Most lists are very short, and then sorting by insertion is far quicker.
void ints_sort(int32_t *at, int count) {
    enum { SHORT = 16 };
    if (count > SHORT) {
        qsort(at, count, sizeof *at, compare_ints);
        return;
    }
    for (int i = 1; i < count; i++) {
        int32_t value = at[i];
        int place = i;
        for (; place > 0 && at[place - 1] > value; place--)
            at[place] = at[place - 1];
        at[place] = value;
    }
}

void ints_reverse(IntVec *vec) {
    for (int low = 0, high = vec->count - 1; low < high; low++, high--) {
        int32_t moved = vec->at[low];
        vec->at[low] = vec->at[high];
        vec->at[high] = moved;
    }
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
