/* From keys to steps and commands, and editing in W/PRGM mode. A wrong key after a prefix is never
   an Error and is never lost: the prefix is dropped, and the key is taken again. */
#include "sim/machine/internal.h"

enum { ADDRESS_DIGITS = 3 };

static void insert_step(Machine *machine, int code) {
    uint8_t *codes = machine->program.codes;
    if (machine->pointer == PROGRAM_STEPS)
        return;
    machine->pointer++;
    for (int n = PROGRAM_STEPS; n > machine->pointer; n--)
        codes[n] = codes[n - 1];
    codes[machine->pointer] = (uint8_t)code;
    machine->default_keys = false;
    forget_jumps(machine);
}

static void delete_step(Machine *machine) {
    uint8_t *codes = machine->program.codes;
    if (!machine->program_mode || !machine->pointer)
        return;
    for (int n = machine->pointer; n < PROGRAM_STEPS; n++)
        codes[n] = codes[n + 1];
    codes[PROGRAM_STEPS] = 0; /* R/S */
    machine->pointer--;
    forget_jumps(machine);
}

/* Flags and modes go back to those of power-on too. */
static void clear_program(Machine *machine) {
    if (!machine->program_mode)
        return;
    machine_replace_program(machine, &(Program){{0}}, POWER_ON_MODES);
    machine->default_keys = true;
}

static void take_step(Machine *machine, int code) {
    if (machine->program_mode)
        insert_step(machine, code);
    else
        execute_step(machine, code);
}

static void single_step(Machine *machine) {
    if (machine->program_mode) {
        machine->pointer = step_after(machine->pointer);
        return;
    }
    machine->stepping = true;
    machine->pointer = machine_start_step(machine);
    execute_at_pointer(machine);
}

/* In a paused run, the step that it goes back to is executed. */
static void back_step(Machine *machine) {
    machine->pointer = step_before(machine->pointer);
    if (machine->program_mode)
        return;
    if (is_active(machine)) {
        execute_at_pointer(machine);
    } else {
        machine->merge_armed = false;
        jump_to(machine, machine->pointer);
    }
}

static void take_key(Machine *machine, Key key);

static void begin_address(Machine *machine) {
    machine->address = 0;
    machine->address_digits = 0;
}

/* After GTO and the point. */
static void take_address_key(Machine *machine, Key key) {
    int digit = key_digit(key);
    if (key == KEY67_POINT) {
        begin_address(machine);
    } else if (digit < 0) {
        drop_pending_keys(machine);
        if (key == KEY67_F)
            machine->pending = (Keycodes){1, {KEY67_GTO}};
        take_key(machine, key);
    } else {
        machine->address = 10 * machine->address + digit;
        machine->address_digits++;
        if (machine->address_digits < ADDRESS_DIGITS)
            return;
        drop_pending_keys(machine);
        machine->merge_armed = false;
        jump_to(machine, machine->address ? (machine->address - 1) % PROGRAM_STEPS + 1 : 0);
    }
}

/* Whether `count` keys are pending, and the first of them is `first`. */
static bool pending_is(const Machine *machine, Key first, int count) {
    return machine->pending.count == count && machine->pending.codes[0] == first;
}

/* SST, BST, DEL, CL PRGM, and the start of GTO .nnn. */
static bool take_command(Machine *machine, Key key) {
    if (key == KEY67_POINT && pending_is(machine, KEY67_GTO, 1)) {
        begin_address(machine);
        return true;
    }
    void (*command)(Machine *);
    if (key == KEY67_SST && !machine->pending.count)
        command = single_step;
    else if (key == KEY67_SST && pending_is(machine, KEY67_H, 1))
        command = back_step;
    else if (key == KEY67_CLX && pending_is(machine, KEY67_H, 1))
        command = delete_step;
    else if (key == KEY67_CLX && pending_is(machine, KEY67_F, 1))
        command = clear_program;
    else
        return false;
    drop_pending_keys(machine);
    command(machine);
    return true;
}

/* A to E, f A to f E and (i) stand for steps that have other keys. Else NO_CODE. */
static int shorthand(const Machine *machine, Key key) {
    int letter = (int)key - KEY67_A; /* the keycodes of A to E are consecutive */
    if (key_is_letter(key) && pending_is(machine, KEY67_F, 1))
        return step_code(OP_GSB, LABEL_SMALL_A + letter);
    if (machine->pending.count)
        return NO_CODE;
    if (key_is_letter(key))
        return machine->default_keys ? step_code(DEFAULT_FUNCTIONS[letter], 0)
                                     : step_code(OP_GSB, LABEL_A + letter);
    return key == KEY67_INDIRECT ? step_code(OP_RCL, INDIRECT) : NO_CODE;
}

/* What is left of a prefix that `key` does not go on with. */
static Keycodes after_wrong_key(const Machine *machine, Key key) {
    if (pending_is(machine, KEY67_GTO, 2))
        return (Keycodes){1, {KEY67_F}};
    if (pending_is(machine, KEY67_STO, 2) && key == KEY67_DIVIDE)
        return (Keycodes){1, {KEY67_STO}};
    return (Keycodes){0};
}

static void take_key(Machine *machine, Key key) {
    if (machine->address_digits != NO_ADDRESS) {
        take_address_key(machine, key);
        return;
    }
    if (take_command(machine, key))
        return;
    Keycodes keys = keycodes_with(machine->pending, key);
    int code = step_keyed_by(keys);
    if (code == NO_CODE)
        code = shorthand(machine, key);
    if (code != NO_CODE) {
        drop_pending_keys(machine);
        take_step(machine, code);
    } else if (step_begun_by(keys)) {
        machine->pending = keys;
    } else if (machine->pending.count) {
        machine->pending = after_wrong_key(machine, key);
        take_key(machine, key);
    }
}

void machine_stop(Machine *machine) {
    machine->running = false;
    machine->entry.active = false;
    machine->merge_armed = false;
    settle(machine);
}

void machine_resume(Machine *machine) {
    machine->fault = FAULT_NONE;
    drop_pending_keys(machine);
    execute_step(machine, step_code(OP_RUN_STOP, 0));
}

void machine_press(Machine *machine, Key key) {
    if (machine->fault) {
        machine->fault = FAULT_NONE;
    } else if (machine_awaits_card(machine)) {
        end_card_pass(machine);
    } else if (machine_is_printing(machine)) {
        interrupt_printing(machine);
    } else if (machine_can_run(machine)) {
        machine_stop(machine);
    } else if (machine->wait != WAIT_FOREVER) {
        take_key(machine, key);
    }
    settle(machine);
}
