/* Keying in a number: the one model of it, for the machine and for all that reasons about a
   program. Freestanding. */
#ifndef K67_ENTRY_H
#define K67_ENTRY_H

#include "asm/isa/steps.h"

/* A number being keyed in. */
typedef struct {
    bool active;
    bool negative, has_point, has_exponent, exponent_negative;
    bool supplied_one;    /* the mantissa is the 1 that a leading EEX gives */
    uint8_t count, whole; /* digits typed, and those of them before the point */
    uint8_t exponent;
    uint64_t digits;
} NumberEntry;

/* Whether the step begins a new number. With no digit typed but zeros, EEX always does. */
static inline bool entry_is_begun_by(const NumberEntry *entry, const Step *step) {
    return step_can_start_number(step) &&
           (!entry->active || (step->op == OP_EEX && (!entry->digits || entry->supplied_one)));
}

static inline NumberEntry entry_of_digit(int digit) {
    return (NumberEntry){.active = true, .count = 1, .whole = 1, .digits = (uint64_t)digit};
}

/* Takes any step. A number that leaves the range ends there. */
void entry_take(NumberEntry *entry, const Step *step);

/* What X holds for this entry, even one that has just ended. */
RegisterValue entry_value(const NumberEntry *entry);

#endif
