/* The card reader: reading and writing a side at a time, MERGE, and bad checksums. */
#include "sim/machine/internal.h"

bool machine_would_write(const Machine *machine) {
    return machine->wait == WAIT_DATA_CARD || machine->wait == WAIT_PROGRAM_CARD ||
           (machine->wait == WAIT_NONE && machine->program_mode);
}

bool machine_takes_card(const Machine *machine) {
    return !machine->fault && !machine_can_run(machine) &&
           (machine->wait == WAIT_NONE || machine_awaits_card(machine));
}

/* W/DATA is over only now. */
void cancel_card(Machine *machine) {
    bool was_step = machine->wait == WAIT_DATA_CARD;
    machine->wait = WAIT_NONE;
    if (was_step) {
        machine->lift = true;
        advance(machine);
    }
}

Number number_of_digits(RegisterDigits digits) {
    RegisterValue value = register_value(digits);
    return (Number){value.mantissa, value.exponent, value.negative};
}

static Data data_to_write(const Machine *machine) {
    Data data;
    for (int n = 0; n < REGISTER_COUNT; n++) {
        Number value = machine->registers[n];
        data.registers[n] =
            number_equals(value, number_of_digits(machine->digits_read[n]))
                ? machine->digits_read[n]
                : register_digits((RegisterValue){value.mantissa, value.exponent, value.negative});
    }
    return data;
}

Side machine_write_side(Machine *machine) {
    Data data = data_to_write(machine);
    Card card = machine->wait == WAIT_DATA_CARD
                    ? card_of_data(&data, machine->modes)
                    : card_of_program(&machine->program, machine->modes);
    if (machine->wait == WAIT_NONE)
        begin_wait(machine, WAIT_PROGRAM_CARD);
    drop_pending_keys(machine);
    Side side = card.sides[machine->wait_index++];
    if (machine->wait_index >= card.count)
        cancel_card(machine);
    settle(machine);
    return side;
}

Card machine_write_card(Machine *machine) {
    Card card = {.sides = {machine_write_side(machine)}, .count = 1};
    if (machine_awaits_card(machine))
        card.sides[card.count++] = machine_write_side(machine);
    return card;
}

static CardPass begin_pass(const Machine *machine) {
    if (!machine->merge_armed)
        return (CardPass){.merge_up_to = REGISTER_I};
    return (CardPass){.merging = true,
                      .merge_after = machine->pointer,
                      .merge_up_to = (int)number_whole_part(machine->registers[REGISTER_I])};
}

/* Fills the steps of side `number` from `side`, or clears them if that is NULL. */
static void store_steps(Machine *machine, int number, const Side *side) {
    int before = machine->pass.merge_after + (number - 1) * SIDE_STEPS;
    for (int n = 1; n <= SIDE_STEPS && before + n <= PROGRAM_STEPS; n++)
        machine->program.codes[before + n] = side ? side_step(side, n) : 0;
}

/* The same for the registers of side `number`. */
static void store_registers(Machine *machine, int number, const Side *side) {
    for (int n = 0; n < REGISTER_COUNT && n <= machine->pass.merge_up_to; n++) {
        if (register_is_secondary(n) != (number == 2))
            continue;
        machine->digits_read[n] = side ? side_register(side, n) : 0;
        machine->registers[n] = number_of_digits(machine->digits_read[n]);
    }
}

/* A whole card, or a bad first side, clears the second half unless that has just been read. */
static bool clears_second_half(const Machine *machine, const Side *side) {
    return side_number(side) == 1 && !machine->pass.had_side[1] &&
           (side_is_whole_card(side) || !side_is_sound(side));
}

static void read_steps(Machine *machine, const Side *side) {
    store_steps(machine, side_number(side), side_is_sound(side) ? side : 0);
    if (clears_second_half(machine, side))
        store_steps(machine, 2, 0);
    forget_jumps(machine);
    machine->default_keys = false;
    if (machine->pass.merging)
        return;
    machine->pointer = machine->call_count = 0;
    if (side_is_sound(side))
        machine->modes = side_modes(side);
}

/* The primary registers keep what was read even from a bad side. */
static void read_registers(Machine *machine, const Side *side) {
    store_registers(machine, side_number(side),
                    side_is_sound(side) || side_number(side) == 1 ? side : 0);
    if (clears_second_half(machine, side))
        store_registers(machine, 2, 0);
    machine->modes.flags[DATA_ENTRY_FLAG] = true;
}

/* Crd stays up until there has been a first side and a second, whether or not they belong together.
 */
void machine_read_side(Machine *machine, const Side *side) {
    CardPass *pass = &machine->pass;
    if (machine->wait != WAIT_SECOND_SIDE)
        *pass = begin_pass(machine);
    (side_holds_data(side) ? read_registers : read_steps)(machine, side);
    pass->had_side[side_number(side) - 1] = true;
    bool complete = side_is_whole_card(side) || (pass->had_side[0] && pass->had_side[1]);
    machine->wait = complete || !side_is_sound(side) ? WAIT_NONE : WAIT_SECOND_SIDE;
    machine->merge_armed = false;
    machine->entry.active = false;
    machine->lift = true;
    drop_pending_keys(machine);
    if (!side_is_sound(side))
        fail(machine, FAULT_CHECKSUM);
    settle(machine);
}
