/* What the display shows, and the steps that show numbers for a while: PAUSE, -x-, STK and REG. */
#include "sim/machine/raw.h"

enum { STEP_NUMBER_DIGITS = 3, KEYCODE_WIDTH = 3 /* with its space */ };
enum { PAUSE_MILLISECONDS = 1180, STACK_LEVELS = 4, PRIMARY_REGISTERS = 16 };

/* W/PRGM mode shows the step's number at the left, and its keycodes at the right. */
static Display display_of_step(const Machine *machine) {
    Display display = BLANK_DISPLAY;
    for (int place = STEP_NUMBER_DIGITS, n = machine->pointer; place > 0; place--, n /= 10)
        display.text[place] = (char)('0' + n % 10);
    if (!machine->pointer)
        return display;
    const Step *step = program_step(&machine->program, machine->pointer);
    KeycodeText keycodes = step_keycode_text(step);
    int length = KEYCODE_WIDTH * step->keycodes.count - 1;
    for (int i = 0; i < length; i++)
        display.text[DISPLAY_WIDTH - length + i] = keycodes.text[i];
    return display;
}

/* REG shows a register's number at the far right. */
static Display display_of_address(int number) {
    Display display = BLANK_DISPLAY;
    display_set_exponent(&display, false, number);
    if (number < 10)
        display.text[DISPLAY_WIDTH - 2] = ' ';
    return display;
}

/* R0 to R9, and then A to E and I. */
static int nth_primary_register(int n) {
    return n < REGISTER_S0 ? n : REGISTER_A + (n - REGISTER_S0);
}

ShownNumber machine_showing(const Machine *machine) {
    int index = machine->wait_index;
    switch (machine->wait) {
    case WAIT_PRINT_X: return (ShownNumber){OP_PRINT_X, NO_CELL, false};
    case WAIT_PRINT_STACK: return (ShownNumber){OP_PRINT_STACK, CELL_T - index, false};
    case WAIT_PRINT_REGISTERS:
        return (ShownNumber){OP_PRINT_REGISTERS, nth_primary_register(index / 2), index % 2 == 0};
    default: return (ShownNumber){OP_PAUSE, NO_CELL, false};
    }
}

Display machine_display(const Machine *machine) {
    if (machine->fault)
        return (Display){" Error         "};
    if (machine_awaits_card(machine))
        return (Display){" Crd           "};
    ShownNumber showing = machine_showing(machine);
    if (showing.is_address)
        return display_of_address(showing.cell);
    if (showing.cell != NO_CELL)
        return cell_display(machine, showing.cell);
    if (machine->program_mode)
        return display_of_step(machine);
    return machine->entry.active ? entry_display(&machine->entry) : cell_display(machine, CELL_X);
}

StepOutcome begin_wait(Machine *machine, Wait wait) {
    machine->wait = wait;
    machine->wait_index = 0;
    if (machine_is_printing(machine))
        machine->showings++;
    return DONE_STOPPED;
}

static int displays_in(Wait printing) {
    switch (printing) {
    case WAIT_PRINT_STACK: return STACK_LEVELS;
    case WAIT_PRINT_REGISTERS: return 2 * PRIMARY_REGISTERS;
    default: return 1;
    }
}

int machine_showing_milliseconds(const Machine *machine) {
    if (!machine_is_printing(machine))
        return PAUSE_MILLISECONDS;
    const Step *step = &STEPS[step_code(machine_showing(machine).by, 0)];
    return step->milliseconds / displays_in(machine->wait);
}

/* -x- shows an entry as it was typed, and ends it only now. */
static void finish_printing(Machine *machine) {
    machine->wait = WAIT_NONE;
    machine->entry.active = false;
    advance(machine);
    if (machine->stop_after_printing)
        machine->running = false;
    machine->stop_after_printing = false;
}

/* A key stops a run after the step. It cuts -x- and REG short, but not STK. */
void interrupt_printing(Machine *machine) {
    machine->stop_after_printing = true;
    if (machine->wait != WAIT_PRINT_STACK)
        finish_printing(machine);
}

void machine_lapse(Machine *machine) {
    if (machine_is_printing(machine)) {
        machine->wait_index++;
        if (machine->wait_index == displays_in(machine->wait))
            finish_printing(machine);
        else
            machine->showings++;
    } else if (machine_is_showing(machine)) {
        jump_to(machine, is_active(machine) ? step_after(machine->pointer) : machine->pointer);
        drop_pending_keys(machine);
        machine->merge_armed = false;
    }
    settle(machine);
}
