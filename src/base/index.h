// An index numbers distinct keys from 0 in the order in which it first meets them. It is the program's one hash table:
// to map keys to values, keep the values in a vector beside it. A zeroed index is empty.
#ifndef BASE_INDEX_H
#define BASE_INDEX_H

#include "base/vec.h"

typedef struct {
    const void *bytes; // the index's own copy, with a NUL after it
    size_t size;
    uint64_t hash;
} IndexKey;

typedef struct {
    VEC(IndexKey) keys;
    int32_t *slots;
    int slot_count;
} Index;

// The key's number, or NONE.
int32_t index_find(const Index *index, const void *bytes, size_t size);
int32_t index_find_name(const Index *index, const char *name);

// The key's number. For a new key that is the number of keys before the call.
int32_t index_add(Arena *arena, Index *index, const void *bytes, size_t size);
int32_t index_add_name(Arena *arena, Index *index, const char *name);

static inline bool index_has_name(const Index *index, const char *name) {
    return index_find_name(index, name) != NONE;
}

static inline const char *index_name(const Index *index, int32_t number) {
    return index->keys.at[number].bytes;
}

#endif
