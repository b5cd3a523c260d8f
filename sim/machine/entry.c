/* Keying in a number. X always equals the value of the entry so far. */
#include "sim/machine/internal.h"

static inline void start_number(Machine *machine) {
    push(machine, NUMBER_ZERO);
    if (!machine->running || machine->paused)
        machine->modes.flags[DATA_ENTRY_FLAG] = true;
}

/* Out of line, so that a first digit need save no registers. */
__attribute__((noinline)) void key_into_x(Machine *machine, const Step *step) {
    if (entry_is_begun_by(&machine->entry, step))
        start_number(machine);
    entry_take(&machine->entry, step);
    RegisterValue value = entry_value(&machine->entry);
    machine->x = (Number){value.mantissa, value.exponent, value.negative};
}

/* Most numbers in programs are one digit, which needs no scaling. */
void key_digit_into_x(Machine *machine, const Step *step) {
    if (machine->entry.active) {
        key_into_x(machine, step);
        return;
    }
    start_number(machine);
    machine->entry = entry_of_digit(step->operand);
    machine->x.mantissa = step->operand * E9;
}

void change_sign(Machine *machine, const Step *step) {
    if (machine->entry.active)
        key_into_x(machine, step);
    else
        machine->x = number_negate(machine->x);
}

Display entry_display(const NumberEntry *entry) {
    Display display =
        display_digits(entry->negative, entry->digits * POWERS_OF_TEN[NUMBER_DIGITS - entry->count],
                       entry->whole, entry->count);
    if (entry->has_exponent)
        display_set_exponent(&display, entry->exponent_negative, entry->exponent);
    return display;
}
