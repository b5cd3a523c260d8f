/* Keys that put given numbers and flags in the calculator. */
#include "sim/script/rekey.h"

#include "sim/session/describe.h"

#include <inttypes.h>
#include <string.h>

static bool cells_differ(const Machine *a, const Machine *b, int first, int end) {
    for (int cell = first; cell < end; cell++)
        if (cell_differs(a, b, cell))
            return true;
    return false;
}

bool machines_hold_the_same(const Machine *a, const Machine *b) {
    return !cells_differ(a, b, 0, CELL_COUNT) &&
           memcmp(a->modes.flags, b->modes.flags, sizeof a->modes.flags) == 0;
}

/* The zeros in 0.01234567891 would count among the ten digits that can be keyed. */
static void put_cell(Buffer *out, const Machine *wanted, int cell) {
    Number value = number_limit(machine_cell(wanted, cell));
    int exponent = value.exponent;
    if (exponent < 0 && strlen(describe_number(value).text) > NUMBER_DIGITS) {
        value.exponent = 0;
        buffer_printf(out, "%se%d ", describe_number(value).text, exponent);
    } else {
        buffer_printf(out, "%s ", describe_number(value).text);
    }
}

static void put_last_step(Buffer *out, Op op, int operand) {
    buffer_printf(out, "%s\n", STEPS[step_code(op, operand)].name);
}

static void put_registers(Buffer *out, const Machine *machine, const Machine *wanted,
                          bool secondary) {
    for (int number = 0; number < REGISTER_COUNT; number++) {
        if (register_is_secondary(number) != secondary || !cell_differs(machine, wanted, number))
            continue;
        put_cell(out, wanted, number);
        put_last_step(out, OP_STO, register_operand(number));
    }
}

static void put_flag(Buffer *out, const Machine *wanted, int flag) {
    put_last_step(out, wanted->modes.flags[flag] ? OP_SF : OP_CF, flag);
}

static void put_entry(Buffer *out, const NumberEntry *entry) {
    for (int i = 0; i < entry->count && !entry->supplied_one; i++) {
        uint64_t digit = entry->digits / POWERS_OF_TEN[entry->count - 1 - i] % 10;
        buffer_printf(out, "%s%" PRIu64, entry->has_point && i == entry->whole ? "." : "", digit);
    }
    if (entry->has_point && entry->whole == entry->count && !entry->supplied_one)
        buffer_char(out, '.');
    buffer_put(out, entry->negative ? " CHS" : "");
    if (entry->has_exponent)
        buffer_printf(out, " EEX %d%s", entry->exponent, entry->exponent_negative ? " CHS" : "");
    buffer_char(out, '\n');
}

/* Keying a number sets F3, so that flag comes last, and its step ends the number. Only ENTER and
   CLx can then turn stack lift off. */
static void put_stack(Buffer *out, const Machine *wanted) {
    bool lift_is_off = !wanted->lift && !wanted->entry.active;
    bool by_enter = lift_is_off && number_equals(wanted->x, wanted->y);
    int last = by_enter ? CELL_Y : CELL_X;
    for (int cell = CELL_T; cell > last; cell--) {
        put_cell(out, wanted, cell);
        buffer_put(out, "ENTER ");
    }
    if (wanted->entry.active) {
        put_entry(out, &wanted->entry);
        return;
    }
    put_cell(out, wanted, last);
    put_flag(out, wanted, DATA_ENTRY_FLAG);
    if (by_enter)
        buffer_put(out, "ENTER\n");
    else if (lift_is_off && !wanted->x.mantissa)
        buffer_put(out, "CLX\n");
}

void rekey_write(Buffer *out, const Machine *machine, const Machine *wanted) {
    bool keys_numbers =
        cells_differ(machine, wanted, 0, CELL_COUNT) || !wanted->lift || wanted->entry.active;
    if (keys_numbers && machine->entry.active)
        buffer_put(out, "ENTER\n");
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        if (machine->modes.flags[flag] != wanted->modes.flags[flag] &&
            !(keys_numbers && flag == DATA_ENTRY_FLAG))
            put_flag(out, wanted, flag);
    put_registers(out, machine, wanted, false);
    if (cells_differ(machine, wanted, REGISTER_S0, REGISTER_A)) {
        put_last_step(out, OP_SWAP_BANKS, 0);
        put_registers(out, machine, wanted, true);
        put_last_step(out, OP_SWAP_BANKS, 0);
    }
    if (cell_differs(machine, wanted, CELL_LAST_X)) {
        put_cell(out, wanted, CELL_LAST_X);
        put_last_step(out, OP_ABS, 0);
    }
    if (keys_numbers)
        put_stack(out, wanted);
}
