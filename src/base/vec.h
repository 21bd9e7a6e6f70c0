// Vectors: arrays that grow inside an arena. A zeroed vector is empty. Growing one may move its elements.
#ifndef BASE_VEC_H
#define BASE_VEC_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

// The index of nothing.
enum { NONE = -1 };

#define VEC(Type)                                                                                                      \
    struct {                                                                                                           \
        Type *at;                                                                                                      \
        int count;                                                                                                     \
        int capacity;                                                                                                  \
    }

typedef VEC(int32_t) IntVec;
typedef VEC(const char *) StringVec;

// For VEC_PUSH: doubles the capacity, and gives the elements' new place.
void *vec_enlarge(Arena *arena, void *at, int *capacity, size_t element_size);

// Appends a value, whose expression must not itself grow the vector.
#define VEC_PUSH(arena, vec, ...)                                                                                      \
    ((vec)->count < (vec)->capacity                                                                                    \
         ? (void)0                                                                                                     \
         : (void)((vec)->at = vec_enlarge(arena, (vec)->at, &(vec)->capacity, sizeof *(vec)->at)),                     \
     (vec)->at[(vec)->count] = (__VA_ARGS__), (void)(vec)->count++)
#define VEC_POP(vec) ((vec)->at[--(vec)->count])
#define VEC_LAST(vec) ((vec)->at[(vec)->count - 1])

// Gives an empty vector room for exactly `room` elements.
#define VEC_RESERVE(arena, vec, room)                                                                                  \
    ((vec)->capacity = (room), (vec)->at = arena_alloc(arena, sizeof *(vec)->at * (size_t)(vec)->capacity))

// As in `for (EACH_OF(BodyItem, item, &items))`.
// NOLINTBEGIN(bugprone-macro-parentheses): `it` is declared
#define EACH_OF(Type, it, vec)                                                                                         \
    Type *it = (vec)->at;                                                                                              \
    (it) && (it) < (vec)->at + (vec)->count;                                                                           \
    (it)++
// NOLINTEND(bugprone-macro-parentheses)

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

// `low` wins where the bounds cross.
static inline int clamp_int(int value, int low, int high) {
    return max_int(low, min_int(value, high));
}

// An array of `count` copies of `value`.
int32_t *ints_filled(Arena *arena, int count, int32_t value);

void ints_sort(int32_t *at, int count);
void ints_reverse(IntVec *vec);
int ints_find(const IntVec *vec, int32_t value);
int strings_find(const StringVec *vec, const char *string);

// Of `count` records in rising order of the int32_t at `key_offset`, how many have a key of at most `limit`.
int count_up_to(const void *records, int count, size_t record_size, size_t key_offset, int32_t limit);

#define VEC_COUNT_UP_TO(vec, Type, key, limit)                                                                         \
    count_up_to((vec)->at, (vec)->count, sizeof(Type), offsetof(Type, key), limit)

#endif
