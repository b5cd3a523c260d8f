/* What the passes of the assembler share. source.c runs them in this order:

     definitions.h   the first reading of each file: its names and its includes
     directives.h    after the second reading, what each directive gives the unit
     statements.h    the steps, by items.h for keystrokes and by formulas.h for formulas */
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
    SourceFile *including;       /* the first to include it; NULL for the unit's own */
    ARRAY(Inclusion) inclusions; /* one for each .include, in order */
    bool is_open;                /* its definitions are being read */
    Tree tree;                   /* from the second reading */
    RegisterSet scratch;         /* as its own .scratch lines give them */
    SourceFile *next;            /* in the list of all */

    /* Known once its steps have been added to the unit. */
    bool is_assembled, has_steps, has_named_labels;
};

typedef struct {
    Draft draft;
    Files *files;
    Arena temporary;        /* freed when the passes end */
    SourceFile *all_files;  /* the last to be opened comes first */
    SourceFile *file;       /* being read */
    Place data_place;       /* of the first .data */
    RegisterSet data_given; /* the registers that .data has set */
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
