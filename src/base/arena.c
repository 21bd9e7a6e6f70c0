#include "base/arena.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

// An allocation of LARGE bytes or more has a block to itself, so that growing it leaves no copy behind. Under
// AddressSanitizer every allocation has, so that overruns are caught.
#ifdef PARSEWALK_SANITIZE
enum { LARGE = 1 };
#else
enum { LARGE = 2048 };
#endif
enum { SHARED_BLOCK = 32768 };

typedef struct Block {
    alignas(max_align_t) struct Block *previous;
    struct Block *next;
} Block;

struct Arena {
    Block blocks; // the head of a ring
    char *free;
    size_t room;
    ArenaExhausted *exhausted;
};

static void *insist(void *memory, ArenaExhausted *exhausted) {
    if (!memory) {
        exhausted();
        abort();
    }
    return memory;
}

Arena *arena_new(ArenaExhausted *exhausted) {
    Arena *arena = insist(calloc(1, sizeof(Arena)), exhausted);
    arena->blocks.previous = arena->blocks.next = &arena->blocks;
    arena->exhausted = exhausted;
    return arena;
}

Arena *arena_like(const Arena *model) {
    return arena_new(model->exhausted);
}

void arena_free(Arena *arena) {
    if (!arena)
        return;
    for (Block *block = arena->blocks.next, *next; block != &arena->blocks; block = next) {
        next = block->next;
        free(block);
    }
    free(arena);
}

static void *link_block(Block *block) {
    block->previous->next = block;
    block->next->previous = block;
    return block + 1;
}

static void *new_block(Arena *arena, size_t size) {
    Block *block = insist(calloc(1, sizeof(Block) + size), arena->exhausted);
    block->previous = &arena->blocks;
    block->next = arena->blocks.next;
    return link_block(block);
}

void *arena_alloc(Arena *arena, size_t size) {
    if (size >= LARGE)
        return new_block(arena, size);
    size = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (size >= arena->room) {
        arena->free = new_block(arena, SHARED_BLOCK);
        arena->room = SHARED_BLOCK;
    }
    void *memory = arena->free;
    arena->free += size;
    arena->room -= size;
    return memory;
}

void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size) {
    if (old_size >= LARGE)
        return link_block(insist(realloc((Block *)old - 1, sizeof(Block) + new_size), arena->exhausted));
    void *memory = arena_alloc(arena, new_size);
    return old_size > 0 ? memcpy(memory, old, old_size) : memory;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *memory = arena_alloc(arena, size);
    return size > 0 ? memcpy(memory, bytes, size) : memory;
}

char *arena_string(Arena *arena, const char *text, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    return length > 0 ? memcpy(copy, text, length) : copy;
}
