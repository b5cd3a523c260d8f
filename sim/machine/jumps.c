/* Jumps, subroutines and stops. */
#include "sim/machine/internal.h"

#include "sim/number/wide.h"

enum { LONGEST_JUMP_BACK = 999 };

/* What a label search takes for each step that it passes over. */
static uint32_t passing_microseconds(const Step *step) {
    switch (step->op) {
    case OP_RUN_STOP: return 500;
    case OP_LBL: return 6000;
    default: return 1350;
    }
}

/* A search that fails goes to the end of memory, and then through all of it. */
static int steps_passed(int from, int target) {
    if (target == NO_STEP)
        return 2 * PROGRAM_STEPS - from;
    if (target == from)
        return 0;
    return (int)floor_mod(target - from - 1, PROGRAM_STEPS);
}

static KnownJump search(const Program *program, int from, Label label) {
    int target = program_find_label(program, from, label);
    KnownJump jump = {.label_plus_one = (uint8_t)(label + 1), .target = (uint8_t)target};
    int n = from;
    for (int left = steps_passed(from, target); left; left--) {
        n = step_after(n);
        jump.microseconds += passing_microseconds(program_step(program, n));
    }
    return jump;
}

static inline int find_label(Machine *machine, Label label) {
    machine->pointer = machine_start_step(machine);
    KnownJump *known = &machine->known_jumps[machine->pointer];
    if (known->label_plus_one != label + 1)
        *known = search(&machine->program, machine->pointer, label);
    machine->microseconds += known->microseconds;
    if (!known->target)
        fail(machine, FAULT_NO_LABEL);
    return known->target;
}

/* I from 0 to 19 is a label, and a negative I is a count of steps to go back. */
static int find_indirect(Machine *machine) {
    Number i = machine->registers[REGISTER_I];
    int n = (int)number_whole_part(i);
    bool backwards = i.negative && n > 0;
    if (n > (backwards ? LONGEST_JUMP_BACK : LABEL_COUNT - 1)) {
        fail(machine, FAULT_INDEX);
        return NO_STEP;
    }
    if (!backwards)
        return find_label(machine, n);
    return (int)floor_mod(machine_start_step(machine) - 1 - n, PROGRAM_STEPS) + 1;
}

/* NO_STEP after an Error. */
static inline int find_target(Machine *machine, int operand) {
    return operand == INDIRECT ? find_indirect(machine) : find_label(machine, operand);
}

StepOutcome go_to(Machine *machine, int operand) {
    int target = find_target(machine, operand);
    if (target == NO_STEP)
        return DONE_STOPPED;
    jump_to(machine, target);
    return DONE_MOVED;
}

/* A fourth call pushes out the oldest. From the keyboard, GSB forgets them all. */
StepOutcome go_to_subroutine(Machine *machine, int operand) {
    int target = find_target(machine, operand);
    if (target == NO_STEP)
        return DONE_STOPPED;
    if (is_active(machine)) {
        for (int i = RETURN_DEPTH - 1; i > 0; i--)
            machine->calls[i] = machine->calls[i - 1];
        machine->calls[0] = (uint8_t)machine->pointer;
        if (machine->call_count < RETURN_DEPTH)
            machine->call_count++;
    } else {
        machine->call_count = 0;
    }
    if (!machine->running)
        machine->microseconds += START_MICROSECONDS;
    machine->running = true;
    jump_to(machine, target);
    return DONE_MOVED;
}

static StepOutcome halt(Machine *machine) {
    machine->running = false;
    jump_to(machine, step_after(machine->pointer));
    return DONE_STOPPED;
}

StepOutcome return_from_subroutine(Machine *machine) {
    if (!is_active(machine)) {
        machine->pointer = 0;
        machine->call_count = 0;
        return DONE;
    }
    if (!machine->call_count)
        return halt(machine);
    machine->pointer = machine->calls[0];
    machine->call_count--;
    for (int i = 0; i < RETURN_DEPTH - 1; i++)
        machine->calls[i] = machine->calls[i + 1];
    return machine->stepping ? halt(machine) : DONE;
}

StepOutcome run_or_stop(Machine *machine) {
    if (machine->running)
        return halt(machine);
    if (machine->stepping)
        return DONE;
    machine->running = true;
    machine->microseconds += START_MICROSECONDS;
    machine->pointer = machine_start_step(machine);
    if (machine->paused)
        execute_at_pointer(machine);
    return DONE_STOPPED;
}
