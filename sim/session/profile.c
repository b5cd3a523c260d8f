/* Which steps of one program ran, and where the time went. */
#include "sim/session/profile.h"

#include "sim/session/describe.h"

#include <inttypes.h>
#include <string.h>

static bool is_ours(const Profile *profile, const Machine *machine) {
    return program_equals(&profile->unit->program, &machine->program);
}

/* The pointer is on the first step of a routine. A fourth call pushes out the oldest. */
static void enter(Profile *profile, const Machine *machine) {
    if (machine->call_count == RETURN_DEPTH && profile->depth == RETURN_DEPTH)
        memmove(profile->active, profile->active + 1, RETURN_DEPTH * sizeof profile->active[0]);
    profile->depth = machine->call_count;
    profile->active[profile->depth] = machine->pointer;
    profile->routines[machine->pointer].calls++;
}

/* R/S goes on with the routine that stopped, unless it starts at a label or at the top. */
void profile_start(Profile *profile, const Machine *machine, uint64_t microseconds) {
    profile->microseconds = microseconds;
    bool at_start =
        machine->pointer == 1 || program_step(&machine->program, machine->pointer)->op == OP_LBL;
    if (is_ours(profile, machine) && (at_start || !profile->active[machine->call_count]))
        enter(profile, machine);
}

/* A routine that has called itself is charged its total time only once. */
static void charge(Profile *profile, uint64_t microseconds) {
    RoutineProfile *current = &profile->routines[profile->active[profile->depth]];
    current->steps++;
    current->own_microseconds += microseconds;
    for (int depth = 0; depth <= profile->depth; depth++) {
        bool is_repeat = false;
        for (int outer = 0; outer < depth; outer++)
            is_repeat = is_repeat || profile->active[outer] == profile->active[depth];
        if (!is_repeat)
            profile->routines[profile->active[depth]].total_microseconds += microseconds;
    }
}

void profile_step(Profile *profile, const Machine *machine, int n) {
    uint64_t since = profile->microseconds;
    profile->microseconds = machine->microseconds;
    if (!is_ours(profile, machine))
        return;
    profile->ran[n] = true;
    if (!profile->active[profile->depth])
        profile->active[profile->depth] = n;
    charge(profile, machine->microseconds > since ? machine->microseconds - since : 0);
    if (program_step(&machine->program, n)->op == OP_GSB && !machine->fault)
        enter(profile, machine);
    profile->depth = machine->call_count;
}

static int slowest_routine(const Profile *profile, const bool *done) {
    int slowest = NO_STEP;
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (!done[n] && profile->routines[n].steps &&
            (!slowest ||
             profile->routines[n].own_microseconds > profile->routines[slowest].own_microseconds))
            slowest = n;
    return slowest;
}

void profile_write(Buffer *out, const Profile *profile) {
    bool done[PROGRAM_STEPS + 1] = {0};
    buffer_printf(out, "%8s %10s %10s %11s  %s\n", "Calls", "Steps", "Own time", "With calls",
                  "Routine");
    for (int n = slowest_routine(profile, done); n; n = slowest_routine(profile, done)) {
        done[n] = true;
        const RoutineProfile *routine = &profile->routines[n];
        buffer_printf(out, "%8" PRIu64 " %10" PRIu64 " %10s %11s  %03d ", routine->calls,
                      routine->steps, describe_time(routine->own_microseconds).text,
                      describe_time(routine->total_microseconds).text, n);
        code_put_step(out, &profile->unit->code, n);
        buffer_char(out, '\n');
    }
}

void coverage_write(Buffer *out, const Profile *profile) {
    const Unit *unit = profile->unit;
    int ran = 0;
    for (int n = 1; n <= unit->code.length; n++) {
        ran += profile->ran[n];
        if (profile->ran[n])
            continue;
        buffer_put(out, "never ran: step ");
        describe_step(out, unit, &unit->program, n);
        buffer_char(out, '\n');
    }
    buffer_printf(out, "%d of %d step%s ran\n", ran, unit->code.length, plural(unit->code.length));
}
