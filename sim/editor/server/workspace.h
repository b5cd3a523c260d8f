/* The files that the editor has open, in front of those on the disk. Nothing can be written. */
#ifndef K67_WORKSPACE_H
#define K67_WORKSPACE_H

#include "sim/editor/editor.h"

typedef struct OpenFile {
    Arena arena;
    const char *uri, *path;
    const char *identity; /* the same however a path reaches the file */
    Buffer text;
    int64_t version;
    Analysis *analysis; /* NULL for a key script */
    bool reads_others;  /* its analysis looked at another file */
    struct OpenFile *next;
} OpenFile;

typedef struct {
    Files files; /* first, so that its functions can find the rest */
    Files *disk;
    OpenFile *first;
    OpenFile *analysed; /* the one that is being analysed, or NULL */
} Workspace;

Workspace workspace_new(Files *disk);
void workspace_free(Workspace *workspace);

/* NULL if it is not open. */
OpenFile *workspace_find(const Workspace *workspace, const char *uri);

/* Gives it with no text, whether it was open or not. */
OpenFile *workspace_open(Workspace *workspace, const char *uri);
void workspace_close(Workspace *workspace, OpenFile *file);

/* Analyses `changed`, which may be NULL, and every file that could depend on it. */
void workspace_analyse(Workspace *workspace, const OpenFile *changed);

/* The editor's own URI for the file if it has it open, and otherwise a file: URI. */
const char *workspace_uri(Workspace *workspace, Arena *arena, const char *path);

#endif
