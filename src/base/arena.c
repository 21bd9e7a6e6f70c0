#include "base/arena.h"

#include <stdalign.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

// An allocation of LARGE bytes or more has a block to itself, so that growing it leaves no copy behind. Under
// AddressSanitizer every allocation has, so that overruns are caught.
#ifdef PARSEWALK_SANITIZE
enum { LARGE = 1 };
#else
enum { LARGE = 2048 };
#endif

// Shared blocks start small, so that an arena made for a moment's scratch work costs little, and then double.
enum { FIRST_BLOCK = 1024, LARGEST_BLOCK = 65536 };

typedef struct Block {
    alignas(max_align_t) struct Block *previous;
    struct Block *next;
} Block;

struct Arena {
    Block blocks;        // the head of a ring
    char *shared, *free; // the latest shared block, and the unused rest of it
    size_t room, block_size;
    ArenaFamily *family;
    uint64_t birth;
    Arena *older, *younger; // the living members of the family are listed by age
};

static void *insist(void *memory, ArenaExhausted *exhausted) {
    if (!memory) {
        exhausted();
        abort();
    }
    return memory;
}

static Arena *new_member(ArenaFamily *family) {
    Arena *arena = insist(malloc(sizeof(Arena)), family->exhausted);
    *arena = (Arena){.blocks = {&arena->blocks, &arena->blocks},
                     .block_size = FIRST_BLOCK,
                     .family = family,
                     .birth = ++family->births,
                     .older = family->youngest};
    if (family->youngest)
        family->youngest->younger = arena;
    family->youngest = arena;
    return arena;
}

Arena *arena_new(ArenaExhausted *exhausted) {
    ArenaFamily *family = insist(calloc(1, sizeof(ArenaFamily)), exhausted);
    family->exhausted = exhausted;
    return new_member(family);
}

Arena *arena_like(const Arena *model) {
    return new_member(model->family);
}

ArenaFamily *arena_family(const Arena *arena) {
    return arena->family;
}

static void free_blocks_but(Arena *arena, const Block *kept) {
    for (Block *block = arena->blocks.next, *next; block != &arena->blocks; block = next) {
        next = block->next;
        if (block != kept)
            free(block);
    }
}

static void free_member(ArenaFamily *family, Arena *arena) {
    free_blocks_but(arena, NULL);
    if (arena->older)
        arena->older->younger = arena->younger;
    if (arena == family->youngest)
        family->youngest = arena->older;
    else
        arena->younger->older = arena->older;
    free(arena);
}

void arena_free(Arena *arena) {
    if (!arena)
        return;
    ArenaFamily *family = arena->family;
    free_member(family, arena);
    if (!family->youngest)
        free(family);
}

void arena_free_younger(ArenaFamily *family, uint64_t births) {
    while (family->youngest && family->youngest->birth > births)
        free_member(family, family->youngest);
}

static void *link_block(Block *block) {
    block->previous->next = block;
    block->next->previous = block;
    return block + 1;
}

static void *new_block(Arena *arena, size_t size) {
    Block *block = insist(calloc(1, sizeof(Block) + size), arena->family->exhausted);
    block->previous = &arena->blocks;
    block->next = arena->blocks.next;
    return link_block(block);
}

void arena_clear(Arena *arena) {
    Block *kept = arena->shared ? (Block *)(void *)arena->shared - 1 : NULL;
    free_blocks_but(arena, kept);
    arena->blocks.previous = arena->blocks.next = &arena->blocks;
    if (!kept)
        return;
    *kept = (Block){&arena->blocks, &arena->blocks};
    memset(link_block(kept), 0, arena->free - arena->shared);
    arena->room += arena->free - arena->shared;
    arena->free = arena->shared;
}

static size_t aligned(size_t size) {
    return (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
}

static void start_shared_block(Arena *arena, size_t needed) {
    arena->room = needed > arena->block_size ? LARGE : arena->block_size;
    arena->shared = arena->free = new_block(arena, arena->room);
    arena->block_size *= arena->block_size < LARGEST_BLOCK ? 2 : 1;
}

void *arena_alloc(Arena *arena, size_t size) {
    if (size >= LARGE)
        return new_block(arena, size);
    size = aligned(size);
    if (size > arena->room || !arena->free)
        start_shared_block(arena, size);
    void *memory = arena->free;
    arena->free += size;
    arena->room -= size;
    return memory;
}

// The latest allocation can grow where it is.
static bool grow_in_place(Arena *arena, const char *old, size_t old_size, size_t new_size) {
    size_t added = aligned(new_size) - aligned(old_size);
    if (old_size == 0 || new_size >= LARGE || old + aligned(old_size) != arena->free || added > arena->room)
        return false;
    arena->free += added;
    arena->room -= added;
    return true;
}

void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size) {
    if (old_size >= LARGE)
        return link_block(insist(realloc((Block *)old - 1, sizeof(Block) + new_size), arena->family->exhausted));
    if (grow_in_place(arena, old, old_size, new_size))
        return old;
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
