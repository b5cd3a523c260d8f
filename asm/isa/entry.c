/* Keying in a number. */
#include "asm/isa/entry.h"

static RegisterValue unlimited_value(const NumberEntry *entry) {
    int keyed = entry->exponent_negative ? -entry->exponent : entry->exponent;
    int places = entry->count - entry->whole;
    return register_value_scaled(entry->digits, keyed - places, entry->negative);
}

RegisterValue entry_value(const NumberEntry *entry) {
    return register_value_limited(unlimited_value(entry));
}

/* An exponent keeps the last two digits keyed, and a mantissa the first ten. */
static void take_digit(NumberEntry *entry, int digit) {
    if (entry->has_exponent) {
        entry->exponent = (uint8_t)(entry->exponent % 10 * 10 + digit);
    } else if (entry->count < NUMBER_DIGITS) {
        entry->digits = 10 * entry->digits + (uint64_t)digit;
        entry->count++;
        entry->whole += !entry->has_point;
    }
}

static void change_sign(NumberEntry *entry) {
    if (entry->has_exponent)
        entry->exponent_negative = !entry->exponent_negative;
    else
        entry->negative = entry->digits && !entry->negative;
}

void entry_take(NumberEntry *entry, const Step *step) {
    if (entry_is_begun_by(entry, step)) {
        *entry = step->op == OP_EEX ? entry_of_digit(1) : (NumberEntry){.active = true};
        entry->supplied_one = step->op == OP_EEX;
    }
    entry->active = entry->active && step_keeps_entry(step);
    if (!entry->active)
        return;
    switch (step->op) {
    case OP_DIGIT: take_digit(entry, step->operand); break;
    case OP_POINT: entry->has_point = true; break;
    case OP_EEX: entry->has_exponent = true; break;
    case OP_CHS: change_sign(entry); break;
    default: break;
    }
    entry->active = !entry->has_exponent || register_value_is_in_range(unlimited_value(entry));
}
