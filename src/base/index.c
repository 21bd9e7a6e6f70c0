#include "base/index.h"

#include <string.h>

static uint64_t hash_bytes(const unsigned char *bytes, size_t size) {
    uint64_t hash = size;
    for (size_t i = 0; i < size; i += sizeof(uint64_t)) {
        uint64_t word = 0;
        if (size - i >= sizeof word)
            memcpy(&word, bytes + i, sizeof word);
        else
            memcpy(&word, bytes + i, size - i);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }
    return hash;
}

static bool same_key(const IndexKey *a, const IndexKey *b) {
    return a->hash == b->hash && a->size == b->size && (a->size == 0 || memcmp(a->bytes, b->bytes, a->size) == 0);
}

// The slot that holds the key, or the free one where it belongs.
static int32_t *slot_of(const Index *index, const IndexKey *key) {
    size_t mask = (size_t)index->slot_count - 1, i = key->hash & mask;
    while (index->slots[i] != NONE && !same_key(&index->keys.at[index->slots[i]], key))
        i = (i + 1) & mask;
    return &index->slots[i];
}

static void enlarge(Arena *arena, Index *index) {
    index->slot_count = max_int(16, index->slot_count * 2);
    index->slots = ints_filled(arena, index->slot_count, NONE);
    for (int32_t i = 0; i < index->keys.count; i++)
        *slot_of(index, &index->keys.at[i]) = i;
}

int32_t index_find(const Index *index, const void *bytes, size_t size) {
    return index->slot_count > 0 ? *slot_of(index, &(IndexKey){bytes, size, hash_bytes(bytes, size)}) : NONE;
}

int32_t index_add(Arena *arena, Index *index, const void *bytes, size_t size) {
    if (index->keys.count * 2 >= index->slot_count)
        enlarge(arena, index);
    IndexKey key = {bytes, size, hash_bytes(bytes, size)};
    int32_t *slot = slot_of(index, &key);
    if (*slot == NONE) {
        *slot = index->keys.count;
        key.bytes = arena_string(arena, bytes, size);
        VEC_PUSH(arena, &index->keys, key);
    }
    return *slot;
}

int32_t index_find_name(const Index *index, const char *name) {
    return index_find(index, name, strlen(name));
}

int32_t index_add_name(Arena *arena, Index *index, const char *name) {
    return index_add(arena, index, name, strlen(name));
}
