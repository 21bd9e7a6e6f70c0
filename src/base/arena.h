// Arenas: memory that is handed out piece by piece and given back all at once.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>
#include <stdint.h>

typedef struct Arena Arena;

// Called when the system has no more memory. It must not return, so no caller of this module checks for NULL.
typedef void ArenaExhausted(void);

// What an arena shares with all those that are made like it.
typedef struct {
    ArenaExhausted *exhausted;
    const struct ProgressWatcher *watcher; // these two are progress.c's
    struct Attempt *attempt;
    uint64_t births; // how many arenas it has had
    Arena *youngest;
} ArenaFamily;

// The first of a new family.
Arena *arena_new(ArenaExhausted *exhausted);

// A separate arena of the same family. Each is freed by itself.
Arena *arena_like(const Arena *model);

void arena_free(Arena *arena);

ArenaFamily *arena_family(const Arena *arena);

// Frees those that were made since the family had had so many births.
void arena_free_younger(ArenaFamily *family, uint64_t births);

// Gives back all that was allocated, and keeps the arena: for the scratch work of each turn of a loop.
void arena_clear(Arena *arena);

// Zeroed memory, aligned for any type.
void *arena_alloc(Arena *arena, size_t size);

// Enlarges an allocation of exactly `old_size` bytes, perhaps moving it. The added bytes are not zeroed.
void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size);

void *arena_copy(Arena *arena, const void *bytes, size_t size);

// A NUL-terminated copy of `length` bytes.
char *arena_string(Arena *arena, const char *text, size_t length);

#define NEW(arena, Type) ((Type *)arena_alloc(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (size_t)(count)))

#endif
