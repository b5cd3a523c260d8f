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
    const SourceFile *including; /* NULL for the unit's own */
    ARRAY(Inclusion) inclusions; /* one for each .include, in order */
    bool is_open;                /* its definitions are being read */
    Tree tree;                   /* from the second reading */

    /* From the first time that its steps were taken. */
    bool is_assembled, has_steps, has_named_labels;
    SourceFile *next; /* in the list of all */
};

typedef struct {
    Draft draft;
    Files *files;
    Arena scratch;
    SourceFile *all_files;
    const SourceFile *file; /* being read */
    Place data_place;       /* of the first .data */
    RegisterSet data_given;
} Assembler;

static inline Place assembler_place(const Assembler *assembler, Word mark) {
    return place_in_text(&assembler->file->text, mark);
}

/* Reports an error at `mark` in the file being read, and is false. */
#define assembler_error(assembler, mark, ...)                                                      \
    report_error((assembler)->draft.report, assembler_place(assembler, mark), __VA_ARGS__)

#endif
