/* What the passes of the assembler share. Each pass has a header of its own. */
#ifndef K67_ASSEMBLER_H
#define K67_ASSEMBLER_H

#include "asm/base/files.h"
#include "asm/source/tree.h"

typedef struct SourceFile SourceFile;

/* What a .include brings in. */
typedef struct {
    SourceFile *file; /* NULL if it could not be read */
} Inclusion;

struct SourceFile {
    Text text;
    const char *full_name;       /* NULL for text that is no file */
    SourceFile *including;       /* NULL for the unit's own */
    ARRAY(Inclusion) inclusions; /* one for each .include, in order */
    bool is_open;                /* its definitions are being read */
    Tree tree;                   /* from the second reading */
    RegisterSet scratch;         /* as its own .scratch lines give them */

    /* From the first time that its steps were taken. */
    bool is_assembled, has_steps, has_named_labels;
    SourceFile *next; /* in the list of all */
};

typedef struct {
    Draft draft;
    Files *files;
    Arena scratch;
    SourceFile *all_files;
    SourceFile *file; /* being read */
    Place data_place; /* of the first .data */
    RegisterSet data_given;
    int64_t included_bytes; /* a file counts again each time that its steps are repeated */
} Assembler;

static inline Place assembler_place(const Assembler *assembler, Word mark) {
    return place_in_text(&assembler->file->text, mark);
}

/* What a formula in the file being read may spoil. An included file's .scratch stays its own, for
   the program that includes it may keep values there. */
static inline RegisterSet assembler_scratch(const Assembler *assembler) {
    RegisterSet scratch = 0;
    for (const SourceFile *file = assembler->file; file; file = file->including)
        scratch |= file->scratch;
    return scratch;
}

/* Reports an error at `mark` in the file being read, and is false. */
#define assembler_error(assembler, mark, ...)                                                      \
    report_error((assembler)->draft.report, assembler_place(assembler, mark), __VA_ARGS__)

#endif
