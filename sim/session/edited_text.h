/* Making the edits of W/PRGM mode in the text of a source. For edited.c. */
#ifndef K67_EDITED_TEXT_H
#define K67_EDITED_TEXT_H

#include "asm/code/unit.h"

/* Whether jumps are written with the names of their labels, or with the real labels. */
typedef enum { LABELS_NAMED, LABELS_REAL } LabelSpelling;

/* What an edit did to the steps. An entry is NO_STEP where there is no such step. */
typedef struct {
    int to[PROGRAM_STEPS + 1];   /* where each original step is, unchanged */
    int from[PROGRAM_STEPS + 1]; /* which original step each one is, or replaces */
} StepMoves;

/* Gives `unit`, which has its steps and names, its own texts, and marks its steps in them. Only a
   line whose steps have changed is written anew. */
void edited_text_write(Unit *unit, const Unit *original, const StepMoves *moves,
                       LabelSpelling labels);

#endif
