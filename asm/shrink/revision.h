/* The changes to a source's lines that make it say what a plan does. */
#ifndef K67_REVISION_H
#define K67_REVISION_H

#include "asm/shrink/plan.h"

/* Each text is whole lines with their newlines, or NULL. */
typedef struct {
    const char *instead; /* of the line; "" takes it out */
    const char *after;
} LineChange;

typedef struct {
    const Unit *unit;
    LineChange *lines; /* line n of its own file is lines[n]; lines[0] stands before the first */
} Revision;

/* The plan's unit must be a source. Comments go with their steps, or stay if the steps go. */
Revision revision_of(const Plan *plan, Arena *arena);

/* The file's own bytes, with the changed lines in its encoding and with its line ends. */
void revision_write(Buffer *out, const Revision *revision);

/* Adds the changes as edits to the diagnostic that was last reported. */
void revision_offer(const Revision *revision, Report *report);

#endif
