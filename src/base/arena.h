// Arenas: memory that is handed out piece by piece and given back all at once.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>

typedef struct Arena Arena;

// Called when the system has no more memory. It must not return, so no caller of this module checks for NULL.
typedef void ArenaExhausted(void);

Arena *arena_new(ArenaExhausted *exhausted);

// A separate arena that meets exhaustion as `model` does. Each is freed by itself.
Arena *arena_like(const Arena *model);

void arena_free(Arena *arena);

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
