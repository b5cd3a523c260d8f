/* What the display shows, and the steps that show numbers for a while: PAUSE, -x-, STK and REG. */
#include "sim/machine/raw.h"

enum { PAUSE_MILLISECONDS = 1180, STACK_LEVELS = 4, PRIMARY_REGISTERS = 16 };

static Display display_of_step(const Machine *machine) {
    Display display = BLANK_DISPLAY;
    for (int place = 3, n = machine->pointer; place > 0; place--, n /= 10)
        display.text[place] = (char)('0' + n % 10);
    const Step *step = program_step(&machine->program, machine->pointer);
    KeycodeText keycodes = step_keycode_text(step);
    for (int i = 0, length = 3 * step->keycodes.count - 1; machine->pointer && i < length; i++)
        display.text[DISPLAY_WIDTH - length + i] = keycodes.text[i];
    return display;
}

/* REG shows each register's number at the far right, and then its value. */
static Display display_of_register(const Machine *machine) {
    int number = machine->wait_index / 2;
    number += number >= REGISTER_S0 ? REGISTER_A - REGISTER_S0 : 0;
    if (machine->wait_index % 2)
        return cell_display(machine, number);
    Display display = BLANK_DISPLAY;
    display_set_exponent(&display, false, number);
    if (number < 10)
        display.text[DISPLAY_WIDTH - 2] = ' ';
    return display;
}

Display machine_display(const Machine *machine) {
    if (machine->fault)
        return (Display){" Error         "};
    if (machine_awaits_card(machine))
        return (Display){" Crd           "};
    if (machine->wait == WAIT_PRINT_REGISTERS)
        return display_of_register(machine);
    if (machine->wait == WAIT_PRINT_STACK)
        return cell_display(machine, CELL_T - machine->wait_index);
    if (machine->program_mode)
        return display_of_step(machine);
    return machine->entry.active ? entry_display(&machine->entry) : cell_display(machine, CELL_X);
}

Outcome begin_wait(Machine *machine, Wait wait) {
    machine->wait = wait;
    machine->wait_index = 0;
    machine->showings += machine_is_printing(machine);
    return DONE_STOPPED;
}

static int showings(Wait wait) {
    return wait == WAIT_PRINT_X       ? 1
           : wait == WAIT_PRINT_STACK ? STACK_LEVELS
                                      : 2 * PRIMARY_REGISTERS;
}

int machine_showing_milliseconds(const Machine *machine) {
    if (!machine_is_printing(machine))
        return PAUSE_MILLISECONDS;
    Op op = machine->wait == WAIT_PRINT_X       ? OP_PRINT_X
            : machine->wait == WAIT_PRINT_STACK ? OP_PRINT_STACK
                                                : OP_PRINT_REGISTERS;
    return STEPS[step_code(op, 0)].milliseconds / showings(machine->wait);
}

/* -x- shows an entry as it was typed, and ends it only now. */
static void finish_printing(Machine *machine) {
    machine->wait = WAIT_NONE;
    machine->entry.active = false;
    advance(machine);
    machine->running = machine->running && !machine->stop_after_printing;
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
        if (++machine->wait_index == showings(machine->wait))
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
