#include "scene/memory.h"

SceneMemory *scene_memory_new(const Arena *model) {
    Arena *home = arena_like(model);
    SceneMemory *memory = NEW(home, SceneMemory);
    *memory = (SceneMemory){.home = home,
                            .arena = arena_like(model),
                            .last_move = NONE,
                            .tree.arena = arena_like(model),
                            .syntax.arena = arena_like(model)};
    return memory;
}

void scene_memory_clear(SceneMemory *memory) {
    arena_clear(memory->arena);
    excerpt_clear(&memory->tree);
    excerpt_clear(&memory->syntax);
    *memory = (SceneMemory){.home = memory->home,
                            .arena = memory->arena,
                            .last_move = NONE,
                            .tree = memory->tree,
                            .syntax = memory->syntax};
}

void scene_memory_free(SceneMemory *memory) {
    if (memory) {
        arena_free(memory->arena);
        arena_free(memory->tree.arena);
        arena_free(memory->syntax.arena);
        arena_free(memory->home);
    }
}

void scene_memory_refresh(SceneMemory *memory, MoveId last_move) {
    if (memory->last_move != last_move)
        scene_memory_clear(memory);
    memory->last_move = last_move;
}
