/* Executing steps: what happens round each one, and the loop that runs a program. The keyboard and
   SST share this code with a run. */
#include "sim/machine/perform.h"
#include "sim/machine/raw.h"

HOT StepOutcome begin_step(Machine *machine, const Step *step) {
    if (step->entry == ENTRY_ENDS)
        machine->entry.active = false;
    return perform(machine, step);
}

/* `in_run` says that the machine is known to be running, and not paused. */
HOT void go_on(Machine *machine, bool in_run) {
    if (in_run && __builtin_expect(machine->pointer < PROGRAM_STEPS, true))
        machine->pointer++;
    else
        advance(machine);
}

static void stop_for_overflow(Machine *machine) {
    machine->lift = true;
    if (is_active(machine))
        machine->pointer = step_after(machine->pointer);
    machine->running = false;
    machine->stepping = false;
}

/* Gives whether a run can go straight on to its next step. */
HOT bool end_step(Machine *machine, const Step *step, StepOutcome outcome, bool in_run) {
    if (outcome == DONE || outcome == DONE_LIFT_BY_ROW) {
        machine->lift = outcome == DONE || lift_after(step, machine->lift);
        go_on(machine, in_run);
        return true;
    }
    if (outcome == DONE_OVERFLOWED)
        stop_for_overflow(machine);
    return outcome == DONE_MOVED;
}

static bool keeps_merge(const Machine *machine, const Step *step) {
    return step->op == OP_PAUSE || (step->op == OP_RUN_STOP && !is_active(machine));
}

void execute_step(Machine *machine, int code) {
    assert(code >= 0 && code < STEP_CODES);
    const Step *step = &STEPS[code];
    if (!keeps_merge(machine, step))
        machine->merge_armed = false;
    /* R/S moves no number, but in a pause it runs another step, which makes its own plan. */
    bool has_raw = machine->raw.any && step->op != OP_RUN_STOP;
    RawPlan plan;
    if (has_raw)
        plan = raw_plan(machine, code);
    StepOutcome outcome = begin_step(machine, step);
    if (has_raw)
        outcome = raw_apply(machine, &plan, outcome);
    end_step(machine, step, outcome, false);
}

/* Step 000 is no part of memory: what runs there is R0's sign and first digit, read as a code. */
void execute_at_pointer(Machine *machine) {
    enum { FIRST_TWO_DIGITS_BIT = REGISTER_SIGN_BIT - 4 };
    int code = machine->pointer ? machine->program.codes[machine->pointer]
                                : (int)(cell_digits(machine, 0) >> FIRST_TWO_DIGITS_BIT);
    machine->last_keyed_step = machine->pointer;
    machine->steps++;
    machine->microseconds += UINT64_C(1000) * STEPS[code].milliseconds;
    execute_step(machine, code);
}

/* The hot loop. Gives the number of steps that it ran. It indexes STEPS itself, because with
   program_step() gcc works out the row's address again for each field. */
__attribute__((noinline)) static uint64_t run_burst(Machine *machine, uint64_t limit) {
    assert(limit && machine_can_run(machine));
    uint64_t milliseconds = 0, left = limit;
    bool goes_on;
    do {
        const Step *step = STEPS + machine->program.codes[machine->pointer];
        milliseconds += step->milliseconds;
        StepOutcome outcome = begin_step(machine, step);
        goes_on = end_step(machine, step, outcome, true);
    } while (--left && goes_on); /* as a statement of its own, --left costs 4% more instructions */
    machine->steps += limit - left;
    machine->microseconds += 1000 * milliseconds;
    return limit - left;
}

/* The rare cases go a step at a time, so that the hot loop need not look for them. */
void machine_run(Machine *machine, uint64_t limit) {
    while (limit && machine_can_run(machine)) {
        if (machine->pointer && !machine->merge_armed && !machine->raw.any) {
            limit -= run_burst(machine, limit);
        } else {
            execute_at_pointer(machine);
            limit--;
        }
    }
    settle(machine);
}
