/* Keying in a number. X always equals the value of the entry so far. */
#include "sim/machine/internal.h"

void key_into_x(Machine *machine, const Step *step) {
    if (entry_is_begun_by(&machine->entry, step))
        start_number(machine);
    entry_take(&machine->entry, step);
    RegisterValue value = entry_value(&machine->entry);
    machine->x = (Number){value.mantissa, value.exponent, value.negative};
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
