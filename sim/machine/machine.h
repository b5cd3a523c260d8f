/* The HP-67 as a plain struct and a few functions, which touch nothing outside that struct.
   Copy it to keep a moment for later. The rules are in docs/machine.md.

   A front end presses a key and then serves the machine until it is idle:

       Machine machine = machine_power_on();
       machine_press(&machine, KEY67_A);
       for (;;) {
           if (machine_can_run(&machine))
               machine_run(&machine, 1000);
           else if (machine_is_showing(&machine))
               show_and_lapse(&machine);
           else
               break;
       }

   where show_and_lapse() shows machine_display() for a while, and calls machine_lapse().

   Fields may be read freely, and changed only through these functions. */
#ifndef K67_MACHINE_H
#define K67_MACHINE_H

#include "asm/card/side.h"
#include "asm/isa/entry.h"
#include "sim/number/display.h"

/* Why the display shows Error. */
typedef enum {
    FAULT_NONE,
    FAULT_DIVISION_BY_ZERO,
    FAULT_NEGATIVE_ROOT,
    FAULT_LOGARITHM,
    FAULT_POWER,
    FAULT_ARC,
    FAULT_FACTORIAL,
    FAULT_TOO_FEW_POINTS,
    FAULT_REGISTER_OVERFLOW,
    FAULT_INDEX,
    FAULT_NO_LABEL,
    FAULT_CHECKSUM,
} Fault;

/* What holds the machine up, apart from a pause. */
typedef enum {
    WAIT_NONE,
    WAIT_PRINT_X, /* these three show numbers, and lapse */
    WAIT_PRINT_STACK,
    WAIT_PRINT_REGISTERS,
    WAIT_SECOND_SIDE,  /* these three show Crd: for the rest of a card being read, */
    WAIT_DATA_CARD,    /* for a card to take the registers, */
    WAIT_PROGRAM_CARD, /* or for one to take steps 113 to 224 */
    WAIT_FOREVER,      /* the firmware is in an endless loop */
} Wait;

/* A card that is part of the way through the reader. */
typedef struct {
    bool had_side[2]; /* side 1, and side 2 */
    bool merging;
    int merge_after; /* the step after which a merged program goes */
} CardPass;

/* Where a number can be: the registers that (i) numbers, then these, in the order of Level. */
enum { CELL_X = REGISTER_COUNT, CELL_Y, CELL_Z, CELL_T, CELL_LAST_X, CELL_COUNT };
enum { NO_CELL = -1 };

/* A data card can bring in any 14 digits, and owners use that to show words. Digits that make no
   ordinary number are "raw". They are kept here, moved and shown, while the cell's own Number is
   the nearest ordinary one, and is all that arithmetic sees. */
typedef struct {
    bool any;
    RegisterDigits digits[CELL_COUNT]; /* 0 where a cell is ordinary */

    /* How often a step has worked with the nearest number in place of a raw one; and the last time,
       which step that was, and which digits. */
    uint32_t uses;
    uint8_t used_by_code;
    RegisterDigits used_digits;
} RawCells;

/* Where the jump at some step last landed. It saves the search, and is forgotten on any edit. */
typedef struct {
    uint8_t label_plus_one; /* 0 if nothing is known */
    uint8_t target;         /* NO_STEP if the search failed */
    uint32_t microseconds;  /* that the search takes a real HP-67 */
} KnownJump;

/* The value of `address_digits` unless GTO and the point have been pressed. */
enum { NO_ADDRESS = -1 };

typedef struct {
    Number x, y, z, t, last_x;
    NumberEntry entry;
    bool lift; /* stack lift is enabled */
    Modes modes;

    int pointer;                    /* the step that runs next, from 0 to 224 */
    bool running, stepping, paused; /* `stepping` is for SST; a paused run is still running */
    Wait wait;
    int wait_index;           /* which number or side the wait is at */
    bool stop_after_printing; /* a key was pressed during -x-, STK or REG */
    uint32_t showings;        /* how many displays PAUSE, -x-, STK and REG have shown */
    Fault fault;
    uint8_t calls[RETURN_DEPTH]; /* the steps of the pending GSBs, newest first */
    int call_count;

    bool switch_at_program, program_mode; /* the mode follows the switch once a run is over */
    bool default_keys;                    /* A to E are 1/x, √x, yˣ, R↓ and x↔y */
    Keycodes pending;                     /* keys of an unfinished step */
    int address_digits, address;          /* of an unfinished GTO .nnn */
    bool merge_armed;                     /* MERGE applies to the next card */
    CardPass pass;
    int merge_up_to; /* the last register that merged data fills; it outlasts a card */

    int last_keyed_step;   /* the step that a key, such as SST, last ran from memory */
    uint64_t steps;        /* program steps run since power-on */
    uint64_t microseconds; /* that a real HP-67 would have taken over them: an estimate */

    Number registers[REGISTER_COUNT];
    RawCells raw;
    Program program;
    KnownJump known_jumps[PROGRAM_STEPS + 1];
} Machine;

Machine machine_power_on(void);

/* A key during a run stops it and does nothing else. A key that starts a run runs no step yet. */
void machine_press(Machine *machine, Key key);
void machine_set_switch(Machine *machine, bool at_program);

/* Stops a run between two steps, as a key does. That cancels a MERGE. */
void machine_stop(Machine *machine);

/* Starts a run as R/S does, first clearing an Error and dropping any prefix key. */
void machine_resume(Machine *machine);

/* Runs at most `limit` steps, or until the machine stops or waits. */
void machine_run(Machine *machine, uint64_t limit);

/* Ends the pause, or what -x-, STK or REG now shows. */
void machine_lapse(Machine *machine);

/* What machine_is_showing() is true of. */
typedef struct {
    Op by;           /* OP_PAUSE, OP_PRINT_X, OP_PRINT_STACK or OP_PRINT_REGISTERS */
    int cell;        /* the stack level that STK shows, or the register of REG; else NO_CELL */
    bool is_address; /* REG shows the register's number, and its value comes next */
} ShownNumber;

ShownNumber machine_showing(const Machine *machine);

/* How long a real HP-67 shows it. */
int machine_showing_milliseconds(const Machine *machine);

/* Whether the next card would be written, and not read. */
bool machine_would_write(const Machine *machine);

/* Whether a card would go through now. It waits in the slot during a run or an Error. */
bool machine_takes_card(const Machine *machine);

/* One pass through the reader. If another side is wanted, machine_awaits_card() is then true. */
void machine_read_side(Machine *machine, const Side *side);
Side machine_write_side(Machine *machine);

/* Writes as many sides as the calculator asks for. */
Card machine_write_card(Machine *machine);

Display machine_display(const Machine *machine);

/* "division by zero" */
const char *fault_description(Fault fault);

/* The number that a register's digits on a card stand for. */
Number number_of_digits(RegisterDigits digits);

/* For a raw cell, the nearest ordinary number. */
Number machine_cell(const Machine *machine, int cell);

/* The 14 digits of a raw cell, or 0 for an ordinary one. */
RegisterDigits machine_raw_cell(const Machine *machine, int cell);

/* As number_text(), but a raw cell is "raw:0eaacafffff009". */
NumberText machine_cell_text(const Machine *machine, int cell);
NumberText raw_text(RegisterDigits digits);

/* For a debugger. */
void machine_set_cell(Machine *machine, int cell, Number value);
void machine_set_flag(Machine *machine, int flag, bool value);

/* Puts in a new program and its modes as a card would, whatever the machine is doing. */
void machine_replace_program(Machine *machine, const Program *program, Modes modes);

/* The step that a run or a label search starts from: the pointer, but 001 for 000. */
static inline int machine_start_step(const Machine *machine) {
    return machine->pointer ? machine->pointer : 1;
}

/* Whether machine_run() would run a step. */
static inline bool machine_can_run(const Machine *machine) {
    return machine->running && !machine->paused && machine->wait == WAIT_NONE;
}

/* "Printing" is -x-, STK or REG, which print on an HP-97. */
static inline bool machine_is_printing(const Machine *machine) {
    return machine->wait == WAIT_PRINT_X || machine->wait == WAIT_PRINT_STACK ||
           machine->wait == WAIT_PRINT_REGISTERS;
}

/* Whether what the display shows will lapse by itself. */
static inline bool machine_is_showing(const Machine *machine) {
    return machine_is_printing(machine) || (machine->paused && machine->wait == WAIT_NONE);
}

/* Whether the display shows Crd. */
static inline bool machine_awaits_card(const Machine *machine) {
    return machine->wait == WAIT_SECOND_SIDE || machine->wait == WAIT_DATA_CARD ||
           machine->wait == WAIT_PROGRAM_CARD;
}

#endif
