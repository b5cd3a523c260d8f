/* Files that are kept in memory. */
#include "asm/base/memory_files.h"

#include "asm/base/path.h"

#include <string.h>

static MemoryFile *find(const MemoryFiles *memory, const char *path) {
    Arena arena = {0};
    const char *tidy = path_tidy(&arena, path);
    MemoryFile *found = NULL;
    for (int i = 0; !found && i < memory->kept.count; i++)
        if (strcmp(memory->kept.items[i].path, tidy) == 0)
            found = &memory->kept.items[i];
    arena_free(&arena);
    return found;
}

void memory_files_put(MemoryFiles *memory, const char *path, const char *bytes, size_t length) {
    MemoryFile *file = find(memory, path);
    if (!file) {
        file = ARRAY_ADD(&memory->arena, memory->kept);
        file->path = path_tidy(&memory->arena, path);
    }
    buffer_truncate(&file->bytes, 0);
    buffer_add(&file->bytes, bytes, length);
}

static const char *read_file(Files *files, const char *path, Buffer *bytes) {
    const MemoryFiles *memory = (MemoryFiles *)files;
    const MemoryFile *file = find(memory, path);
    if (!file)
        return memory->behind ? memory->behind->read(memory->behind, path, bytes)
                              : "there is no such file";
    buffer_add(bytes, file->bytes.data, file->bytes.length);
    return NULL;
}

static bool write_files(Files *files, const Output *outputs, int count, Report *report) {
    (void)report;
    for (int i = 0; i < count; i++)
        memory_files_put((MemoryFiles *)files, outputs[i].path, outputs[i].bytes.data,
                         outputs[i].bytes.length);
    return true;
}

static const char *full_name(Files *files, Arena *arena, const char *path) {
    const MemoryFiles *memory = (MemoryFiles *)files;
    const char *name =
        memory->behind ? memory->behind->full_name(memory->behind, arena, path) : NULL;
    return !name && find(memory, path) ? path_tidy(arena, path) : name;
}

MemoryFiles memory_files_new(Files *behind) {
    return (MemoryFiles){.files = {read_file, write_files, full_name}, .behind = behind};
}

void memory_files_free(MemoryFiles *memory) {
    for (int i = 0; i < memory->kept.count; i++)
        buffer_free(&memory->kept.items[i].bytes);
    arena_free(&memory->arena);
    *memory = memory_files_new(memory->behind);
}
