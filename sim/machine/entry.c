/* Keying in a number. X always equals the value of the entry so far. */
#include "sim/machine/internal.h"

static inline void start_entry(Machine *machine) {
    push(machine, NUMBER_ZERO);
    machine->entry = (NumberEntry){.active = true};
    if (!machine->running || machine->paused)
        machine->modes.flags[DATA_ENTRY_FLAG] = true;
}

/* An entry that leaves the range ends there, and is no overflow. */
static inline void update_x(Machine *machine) {
    NumberEntry *entry = &machine->entry;
    if (!entry->digits)
        return;
    int length = digit_count(entry->digits);
    int exponent = length - 1 - (entry->count - entry->whole) +
                   (entry->exponent_negative ? -entry->exponent : entry->exponent);
    Number value = {entry->digits * POWERS_OF_TEN[NUMBER_DIGITS - length], exponent,
                    entry->negative};
    entry->active = number_is_ordinary(value);
    machine->x = number_limit(value);
}

void entry_digit(Machine *machine, int digit) {
    NumberEntry *entry = &machine->entry;
    if (!entry->active) { /* most numbers in programs are one digit, which needs no scaling */
        start_entry(machine);
        entry->digits = (uint64_t)digit;
        entry->count = entry->whole = 1;
        machine->x.mantissa = entry->digits * E9;
        return;
    }
    if (entry->has_exponent) {
        entry->exponent = (uint8_t)(entry->exponent % 10 * 10 + digit);
    } else if (entry->count < NUMBER_DIGITS) {
        entry->digits = 10 * entry->digits + (uint64_t)digit;
        entry->count++;
        entry->whole += !entry->has_point;
    }
    update_x(machine);
}

void entry_point(Machine *machine) {
    if (!machine->entry.active)
        start_entry(machine);
    machine->entry.has_point = true;
}

/* With no digit typed but zeros, EEX starts a new number and supplies its 1. */
void entry_exponent(Machine *machine) {
    NumberEntry *entry = &machine->entry;
    if (!entry->active || !entry->digits || entry->supplied_one) {
        entry->active = false;
        entry_digit(machine, 1);
        entry->supplied_one = true;
    }
    entry->has_exponent = true;
}

void entry_change_sign(Machine *machine) {
    NumberEntry *entry = &machine->entry;
    if (!entry->active) {
        machine->x = number_negate(machine->x);
        return;
    }
    if (entry->has_exponent)
        entry->exponent_negative = !entry->exponent_negative;
    else
        entry->negative = entry->digits && !entry->negative;
    update_x(machine);
}

Display entry_display(const NumberEntry *entry) {
    Display display =
        display_digits(entry->negative, entry->digits * POWERS_OF_TEN[NUMBER_DIGITS - entry->count],
                       entry->whole, entry->count);
    if (entry->has_exponent)
        display_set_exponent(&display, entry->exponent_negative, entry->exponent);
    return display;
}
