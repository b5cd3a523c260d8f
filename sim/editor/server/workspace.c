/* The files that the editor has open. */
#include "sim/editor/server/workspace.h"

#include "asm/base/path.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define FILE_SCHEME "file://"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Writes each byte as %XX, apart from letters, digits and those in `plain`. */
static void put_escaped(Buffer *out, const char *text, const char *plain) {
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        buffer_printf(out, isalnum(*c) || strchr(plain, *c) ? "%c" : "%%%02X", *c);
}

/* escaped: {byte | "%" hex hex}. %00 is left as it is, for a path cannot hold a NUL. */
static void put_unescaped(Buffer *out, const char *text) {
    while (*text) {
        int64_t byte = 0;
        if (*text == '%' && word_to_number((Word){text + 1, 2}, 16, &byte) && byte) {
            buffer_char(out, (char)byte);
            text += strlen("%XX");
        } else {
            buffer_char(out, *text++);
        }
    }
}

/* uri: "file://" [host] escaped path | anything else. The latter is text that is no file yet; it
   gets a name that makes it source, unless it is a key script. */
static const char *path_of_uri(Arena *arena, const char *uri) {
    Buffer path = {0};
    bool is_file = strncmp(uri, FILE_SCHEME, strlen(FILE_SCHEME)) == 0;
    const char *escaped = is_file ? strchr(uri + strlen(FILE_SCHEME), '/') : NULL;
    if (escaped) {
        put_unescaped(&path, escaped);
    } else {
        put_escaped(&path, uri, "-");
        buffer_put(&path, path_has_extension(uri, ".keys") ? ".keys" : ".k67");
    }
    return buffer_move(&path, arena);
}

static const char *identity_of(const Workspace *workspace, Arena *arena, const char *path) {
    const char *name = workspace->disk->full_name(workspace->disk, arena, path);
    return name ? name : path_tidy(arena, path);
}

/* The open file that `path` reaches, or NULL. An analysis that asks for any file but its own is
   marked, to be done again when another file changes. */
static OpenFile *find_path(Workspace *workspace, const char *path) {
    OpenFile *file = workspace->first;
    while (file && strcmp(file->path, path) != 0)
        file = file->next;
    if (!file) {
        Arena arena = {0};
        const char *identity = identity_of(workspace, &arena, path);
        file = workspace->first;
        while (file && strcmp(file->identity, identity) != 0)
            file = file->next;
        arena_free(&arena);
    }
    if (workspace->analysed && file != workspace->analysed)
        workspace->analysed->reads_others = true;
    return file;
}

/* Only an ordinary file is read from the disk, for a pipe could block. An editor that opens one
   does not count its byte-order mark. */
static const char *read_file(Files *files, const char *path, Buffer *bytes) {
    Workspace *workspace = (Workspace *)files;
    const OpenFile *file = find_path(workspace, path);
    if (file) {
        buffer_add(bytes, file->text.data, file->text.length);
        return NULL;
    }
    if (!files_have(workspace->disk, path))
        return "there is no such file";
    Buffer saved = {0};
    const char *cause = workspace->disk->read(workspace->disk, path, &saved);
    size_t mark = strlen(BYTE_ORDER_MARK);
    size_t skipped = strncmp(buffer_text(&saved), BYTE_ORDER_MARK, mark) == 0 ? mark : 0;
    buffer_add(bytes, buffer_text(&saved) + skipped, saved.length - skipped);
    buffer_free(&saved);
    return cause;
}

static const char *full_name(Files *files, Arena *arena, const char *path) {
    Workspace *workspace = (Workspace *)files;
    const OpenFile *file = find_path(workspace, path);
    return file ? arena_copy(arena, file->identity)
                : workspace->disk->full_name(workspace->disk, arena, path);
}

Workspace workspace_new(Files *disk) {
    return (Workspace){.files = {.read = read_file, .full_name = full_name}, .disk = disk};
}

void workspace_free(Workspace *workspace) {
    while (workspace->first)
        workspace_close(workspace, workspace->first);
}

OpenFile *workspace_find(const Workspace *workspace, const char *uri) {
    OpenFile *file = workspace->first;
    while (file && strcmp(file->uri, uri) != 0)
        file = file->next;
    return file;
}

OpenFile *workspace_open(Workspace *workspace, const char *uri) {
    OpenFile *file = workspace_find(workspace, uri);
    if (file)
        workspace_close(workspace, file);
    file = allocate(sizeof *file);
    file->uri = arena_copy(&file->arena, uri);
    file->path = path_of_uri(&file->arena, uri);
    file->identity = identity_of(workspace, &file->arena, file->path);
    file->next = workspace->first;
    workspace->first = file;
    return file;
}

void workspace_close(Workspace *workspace, OpenFile *file) {
    OpenFile **link = &workspace->first;
    while (*link != file)
        link = &(*link)->next;
    *link = file->next;
    analysis_free(file->analysis);
    buffer_free(&file->text);
    arena_free(&file->arena);
    free(file);
}

void workspace_analyse(Workspace *workspace, const OpenFile *changed) {
    for (OpenFile *file = workspace->first; file; file = file->next) {
        if ((file != changed && !file->reads_others) || path_has_extension(file->path, ".keys"))
            continue;
        analysis_free(file->analysis);
        file->reads_others = false;
        workspace->analysed = file;
        file->analysis = analysis_new(&workspace->files, file->path);
        analysis_play_examples(file->analysis);
        workspace->analysed = NULL;
    }
}

const char *workspace_uri(Workspace *workspace, Arena *arena, const char *path) {
    const OpenFile *file = find_path(workspace, path);
    if (file)
        return file->uri;
    Buffer uri = {0};
    buffer_put(&uri, FILE_SCHEME);
    put_escaped(&uri, path[0] == '/' ? path_tidy(arena, path) : identity_of(workspace, arena, path),
                "/-._~");
    return buffer_move(&uri, arena);
}
