/* Making changes to a program until none is left. */
#ifndef K67_SHORTEN_H
#define K67_SHORTEN_H

#include "asm/shrink/obstacles.h"
#include "asm/shrink/version.h"

/* A change that was made. */
typedef struct {
    int step;              /* of the unit */
    int saving;            /* in steps */
    const char *text;      /* what was done, and what it saves */
    const char *quotation; /* of the steps that it shares, for one who makes it by hand */
} Saving;

/* `after` is the version that the change makes of `before`. */
Saving saving_of(const PlanChange *change, const Version *before, const Version *after,
                 Arena *arena);

/* A further check, which a version must pass to be kept. */
typedef struct {
    bool (*accepts)(const Plan *plan, void *data); /* may be NULL */
    void *data;
} PlanFilter;

typedef struct {
    Arena arena;
    VersionFamily family;
    Version *version; /* the shortest */
    Caveats caveats;
    ARRAY(Saving) savings;
    int saved;
    bool gave_up; /* the work is bounded, and more may be left */
} Shortening;

/* The same unit always gives the same result. */
Shortening *shorten(const Unit *unit, Assumptions assumptions, PlanFilter filter);
void shortening_free(Shortening *shortening);

/* "saved 20 steps, from 244 to 224", where "saved" is `verb`; and any excess that is left. */
void shortening_put_total(Buffer *out, const Shortening *shortening, const char *verb);

#endif
