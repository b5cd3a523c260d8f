/* Warnings about a program that assembles, but may not do what its author meant. */
#ifndef K67_WARNINGS_H
#define K67_WARNINGS_H

#include "asm/base/suggest.h"
#include "asm/code/unit.h"

/* A bit for each warning. */
typedef uint32_t WarningSet;

/* The warning with this name, or every one for "all". If there is none: 0, and a suggestion. */
WarningSet warning_named(Word name, Suggestion *suggestion);

/* NULL past the last. */
const char *warning_name_at(int index);

/* A line for each warning, for --help. */
void warnings_describe(Buffer *out);

/* Gives every warning that neither `silenced` nor the source's .allow names. A note stays a note,
   whatever `severity` is. */
void warnings_check(const Unit *unit, WarningSet silenced, Severity severity, Report *report);

#endif
