/* Jumps, subroutines and stops. */
#include "sim/machine/internal.h"

enum { LONGEST_JUMP_BACK = 999 };

/* What a label search takes for each step that it passes over. */
static uint32_t passing_microseconds(const Step *step) {
    return step->op == OP_RUN_STOP ? 500 : step->op == OP_LBL ? 6000 : 1350;
}

/* A search that fails goes to the end of memory, and then through all of it. */
static KnownJump search(const Program *program, int from, Label label) {
    int target = program_find_label(program, from, label);
    int passed =
        target ? (target - from + PROGRAM_STEPS - 1) % PROGRAM_STEPS : 2 * PROGRAM_STEPS - from;
    KnownJump jump = {.label_plus_one = (uint8_t)(label + 1), .target = (uint8_t)target};
    for (int n = step_after(from); target != from && passed; passed--, n = step_after(n))
        jump.microseconds += passing_microseconds(program_step(program, n));
    return jump;
}

static inline int find_label(Machine *machine, Label label) {
    machine->pointer += machine->pointer == 0;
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
    int n = (int)number_whole_part(i), from = machine->pointer ? machine->pointer : 1;
    bool backwards = i.negative && n > 0;
    if (n > (backwards ? LONGEST_JUMP_BACK : LABEL_COUNT - 1)) {
        fail(machine, FAULT_INDEX);
        return NO_STEP;
    }
    return backwards ? (from - 1 - n + 5 * PROGRAM_STEPS) % PROGRAM_STEPS + 1
                     : find_label(machine, n);
}

/* NO_STEP after an Error. */
static inline int find_target(Machine *machine, int operand) {
    return operand == INDIRECT ? find_indirect(machine) : find_label(machine, operand);
}

Outcome go_to(Machine *machine, int operand) {
    int target = find_target(machine, operand);
    if (target == NO_STEP)
        return DONE_STOPPED;
    jump_to(machine, target);
    return DONE_MOVED;
}

/* A fourth call pushes out the oldest. From the keyboard, GSB forgets them all. */
Outcome go_to_subroutine(Machine *machine, int operand) {
    int target = find_target(machine, operand);
    if (target == NO_STEP)
        return DONE_STOPPED;
    if (is_active(machine)) {
        for (int i = RETURN_DEPTH - 1; i > 0; i--)
            machine->calls[i] = machine->calls[i - 1];
        machine->calls[0] = (uint8_t)machine->pointer;
        machine->call_count += machine->call_count < RETURN_DEPTH;
    } else {
        machine->call_count = 0;
    }
    machine->microseconds += machine->running ? 0 : START_MICROSECONDS;
    machine->running = true;
    jump_to(machine, target);
    return DONE_MOVED;
}

static Outcome halt(Machine *machine) {
    machine->running = false;
    jump_to(machine, step_after(machine->pointer));
    return DONE_STOPPED;
}

Outcome return_from_subroutine(Machine *machine) {
    if (!is_active(machine)) {
        machine->pointer = machine->call_count = 0;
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

Outcome run_or_stop(Machine *machine) {
    if (machine->running)
        return halt(machine);
    if (machine->stepping)
        return DONE;
    machine->running = true;
    machine->microseconds += START_MICROSECONDS;
    machine->pointer += machine->pointer == 0;
    if (machine->paused)
        execute_at_pointer(machine);
    return DONE_STOPPED;
}
