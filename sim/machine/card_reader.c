/* The card reader: reading and writing a side at a time, MERGE, and bad checksums. */
#include "sim/machine/raw.h"

#include <stddef.h>

bool machine_would_write(const Machine *machine) {
    return machine->wait == WAIT_DATA_CARD || machine->wait == WAIT_PROGRAM_CARD ||
           (machine->wait == WAIT_NONE && machine->program_mode);
}

bool machine_takes_card(const Machine *machine) {
    return !machine->fault && !machine_can_run(machine) &&
           (machine->wait == WAIT_NONE || machine_awaits_card(machine));
}

/* Ends a read or a write, whether it is complete or not. W/DATA is over only now. */
void end_card_pass(Machine *machine) {
    if (machine->wait == WAIT_DATA_CARD)
        advance(machine);
    machine->wait = WAIT_NONE;
    machine->lift = true;
}

static Data data_to_write(const Machine *machine) {
    Data data;
    for (int n = 0; n < REGISTER_COUNT; n++)
        data.registers[n] = cell_digits(machine, n);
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
    Side side = card.sides[machine->wait_index];
    machine->wait_index++;
    if (machine->wait_index >= card.count)
        end_card_pass(machine);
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
    return (CardPass){.merging = machine->merge_armed,
                      .merge_after = machine->merge_armed ? machine->pointer : 0};
}

/* Fills the steps of side `number` from `side`, or clears them if that is NULL. */
static void store_steps(Machine *machine, int number, const Side *side) {
    int before = machine->pass.merge_after + (number - 1) * SIDE_STEPS;
    for (int n = 1; n <= SIDE_STEPS && before + n <= PROGRAM_STEPS; n++)
        machine->program.codes[before + n] = side ? side_step(side, n) : 0;
}

/* The same for the registers of side `number`. */
static void store_registers(Machine *machine, int number, const Side *side) {
    int last = machine->pass.merging ? machine->merge_up_to : REGISTER_I;
    for (int n = 0; n <= last; n++)
        if (register_is_secondary(n) == (number == 2))
            set_cell_digits(machine, n, side ? side_register(side, n) : 0);
}

/* A whole card, or a bad first side, clears the second half unless that has just been read. */
static bool clears_second_half(const Machine *machine, const Side *side) {
    return side_number(side) == 1 && !machine->pass.had_side[1] &&
           (side_is_whole_card(side) || !side_is_sound(side));
}

/* The returns are forgotten only if the pointer has to be moved. */
static void read_steps(Machine *machine, const Side *side) {
    store_steps(machine, side_number(side), side_is_sound(side) ? side : NULL);
    if (clears_second_half(machine, side))
        store_steps(machine, 2, NULL);
    forget_jumps(machine);
    machine->default_keys = false;
    if (machine->pass.merging)
        return;
    if (machine->pointer)
        machine->call_count = 0;
    machine->pointer = 0;
    if (side_is_sound(side))
        machine->modes = side_modes(side);
}

/* I is noted at every data side, merged or not, until there has been a side 1. So data that follows
   a merged program's side 1 goes by the I of an earlier card. */
static void note_merge_limit(Machine *machine) {
    uint32_t limit = resolve(machine, INDIRECT);
    if (!machine->pass.had_side[0])
        machine->merge_up_to = limit < REGISTER_I ? (int)limit : REGISTER_I;
}

/* The primary registers keep what was read even from a bad side. */
static void read_registers(Machine *machine, const Side *side) {
    note_merge_limit(machine);
    store_registers(machine, side_number(side),
                    side_is_sound(side) || side_number(side) == 1 ? side : NULL);
    if (clears_second_half(machine, side))
        store_registers(machine, 2, NULL);
    machine->modes.flags[DATA_ENTRY_FLAG] = true;
}

/* Crd stays up until there has been a first side and a second, even of different cards. */
void machine_read_side(Machine *machine, const Side *side) {
    CardPass *pass = &machine->pass;
    if (machine->wait != WAIT_SECOND_SIDE)
        *pass = begin_pass(machine);
    if (side_holds_data(side))
        read_registers(machine, side);
    else
        read_steps(machine, side);
    pass->had_side[side_number(side) - 1] = true;
    bool complete = side_is_whole_card(side) || (pass->had_side[0] && pass->had_side[1]);
    machine->wait = complete || !side_is_sound(side) ? WAIT_NONE : WAIT_SECOND_SIDE;
    machine->merge_armed = false;
    machine->entry.active = false;
    drop_pending_keys(machine);
    if (!side_is_sound(side))
        fail(machine, FAULT_CHECKSUM);
    else if (complete)
        machine->lift = true;
    settle(machine);
}
