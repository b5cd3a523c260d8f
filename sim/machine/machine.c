/* Switching on, the W/PRGM-RUN switch, Error, and a debugger's access. */
#include "sim/machine/internal.h"

Machine machine_power_on(void) {
    return (Machine){
        .lift = true, .modes = POWER_ON_MODES, .default_keys = true, .address_digits = NO_ADDRESS};
}

void settle(Machine *machine) {
    if (machine->running || machine->paused || machine->wait != WAIT_NONE)
        return;
    machine->stepping = false;
    if (machine->fault || machine->program_mode == machine->switch_at_program)
        return;
    machine->program_mode = machine->switch_at_program;
    machine->merge_armed = false;
    if (!machine->program_mode) {
        drop_pending_keys(machine);
        machine->entry.active = false;
    }
}

void machine_set_switch(Machine *machine, bool at_program) {
    if (at_program && !machine->switch_at_program)
        machine->fault = FAULT_NONE;
    machine->switch_at_program = at_program;
    settle(machine);
}

StepOutcome fail(Machine *machine, Fault fault) {
    if (machine->running)
        machine->microseconds += ERROR_MICROSECONDS;
    machine->fault = fault;
    machine->running = false;
    machine->stepping = false;
    machine->paused = false;
    return DONE_STOPPED;
}

const char *fault_description(Fault fault) {
    static const char *const DESCRIPTIONS[] = {
        [FAULT_NONE] = "no error",
        [FAULT_DIVISION_BY_ZERO] = "division by zero",
        [FAULT_NEGATIVE_ROOT] = "square root of a negative number",
        [FAULT_LOGARITHM] = "logarithm of zero or a negative number",
        [FAULT_POWER] = "a power with no real value",
        [FAULT_ARC] = "arc sine or arc cosine of a number beyond 1",
        [FAULT_FACTORIAL] = "factorial of a negative number or a fraction",
        [FAULT_TOO_FEW_POINTS] = "too few data points",
        [FAULT_REGISTER_OVERFLOW] = "overflow in register arithmetic",
        [FAULT_INDEX] = "I is out of range for (i)",
        [FAULT_NO_LABEL] = "no such label",
        [FAULT_CHECKSUM] = "the card has a bad checksum",
    };
    return DESCRIPTIONS[fault];
}

void forget_jumps(Machine *machine) {
    for (int n = 0; n <= PROGRAM_STEPS; n++)
        machine->known_jumps[n].label_plus_one = 0;
}

Number *cell_address(Machine *machine, int cell) {
    assert(cell >= 0 && cell < CELL_COUNT);
    Number *stack[] = {&machine->x, &machine->y, &machine->z, &machine->t, &machine->last_x};
    return cell < CELL_X ? &machine->registers[cell] : stack[cell - CELL_X];
}

Number machine_cell(const Machine *machine, int cell) {
    return *cell_address((Machine *)machine, cell);
}

void machine_set_cell(Machine *machine, int cell, Number value) {
    *cell_address(machine, cell) = value;
    machine->raw.digits[cell] = 0;
    if (cell == CELL_X) {
        machine->entry.active = false;
        machine->lift = true;
    }
}

void machine_set_flag(Machine *machine, int flag, bool value) {
    assert(flag >= 0 && flag < FLAG_COUNT);
    machine->modes.flags[flag] = value;
}

void machine_replace_program(Machine *machine, const Program *program, Modes modes) {
    machine->program = *program;
    machine->modes = modes;
    machine->running = false;
    machine->default_keys = false;
    machine->merge_armed = false;
    machine->wait = WAIT_NONE;
    machine->stop_after_printing = false;
    machine->fault = FAULT_NONE;
    machine->call_count = 0;
    drop_pending_keys(machine);
    forget_jumps(machine);
    jump_to(machine, 0);
    settle(machine);
}
