/* The .k67 language: reading it into a unit, and writing a unit as it. See docs/language.md. */
#ifndef K67_SOURCE_H
#define K67_SOURCE_H

#include "asm/code/data_text.h"
#include "asm/code/unit.h"

/* Whether text from a file with another extension has something that only source has. */
bool source_recognise(const Text *text);

/* Turns `unit->text` into symbolic steps, reporting every error. `files` has what it includes. */
void source_assemble(Unit *unit, Files *files, Report *report);

/* Tidy source that assembles to the same card. A unit read from source gives that source. */
void source_write(Buffer *out, const Unit *unit);

#endif
