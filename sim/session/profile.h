/* Which steps of one program ran, and where a real HP-67 would have spent its time. */
#ifndef K67_PROFILE_H
#define K67_PROFILE_H

#include "asm/code/unit.h"
#include "sim/machine/machine.h"

/* A routine is what a key or a GSB starts, and is known by its first step. */
typedef struct {
    uint64_t calls, steps;
    uint64_t own_microseconds, total_microseconds; /* without and with what it calls */
} RoutineProfile;

/* Set `unit` in a zeroed Profile. Steps of any other program are not counted. */
typedef struct {
    const Unit *unit;
    bool ran[PROGRAM_STEPS + 1];
    RoutineProfile routines[PROGRAM_STEPS + 1];
    int active[RETURN_DEPTH + 1]; /* the routine at each depth of calls */
    int depth;
    uint64_t microseconds; /* the machine's clock when last seen */
} Profile;

/* Call when a key has started a run; `microseconds` is the machine's clock before the key. */
void profile_start(Profile *profile, const Machine *machine, uint64_t microseconds);

/* Call after step `n` has run. */
void profile_step(Profile *profile, const Machine *machine, int n);

/* What --profile and --coverage print. */
void profile_write(Buffer *out, const Profile *profile);
void coverage_write(Buffer *out, const Profile *profile);

#endif
