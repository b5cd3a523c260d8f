/* Checking that a shortened source assembles to the steps that were planned. */
#ifndef K67_READ_BACK_H
#define K67_READ_BACK_H

#include "asm/base/files.h"
#include "asm/shrink/shorten.h"

/* Assembles `text` as if it stood where `unit` does, so that it finds the same included files. */
Unit *assemble_in_place_of(const Unit *unit, const Buffer *text, Files *files);

/* The author's text, with the plan's changes made in it. */
void plan_write_source(Buffer *out, const Plan *plan);

/* As shorten(), but for a source it leaves out each change whose text would give other steps.
   `files` has what the source includes. */
Shortening *shorten_checked(const Unit *unit, Assumptions assumptions, Files *files);

#endif
