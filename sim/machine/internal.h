/* What the machine's own files share. */
#ifndef K67_INTERNAL_H
#define K67_INTERNAL_H

#include "sim/machine/machine.h"

/* The time of a run beyond its steps and searches. */
enum { START_MICROSECONDS = 150000, ERROR_MICROSECONDS = 750000 };

/* How a step ended, which decides what becomes of stack lift and the pointer. */
typedef enum {
    DONE,            /* lift on, next step */
    DONE_LIFT_SET,   /* the step saw to lift; next step */
    DONE_MOVED,      /* a jump: the step saw to the pointer and lift */
    DONE_STOPPED,    /* the same, and the run loop must look at the machine again */
    DONE_OVERFLOWED, /* lift on, next step, and the run stops */
} Outcome;

static inline bool is_active(const Machine *machine) {
    return machine->running || machine->stepping;
}

static inline void push(Machine *machine, Number value) {
    if (machine->lift) {
        machine->t = machine->z;
        machine->z = machine->y;
        machine->y = machine->x;
    }
    machine->x = value;
}

static inline void jump_to(Machine *machine, int step) {
    machine->pointer = step;
    machine->entry.active = false;
    machine->lift = true;
    machine->paused = false;
}

static inline void drop_pending_keys(Machine *machine) {
    machine->pending.count = 0;
    machine->address_digits = -1;
}

/* Moves past a step that is over, unless it came from the keyboard. */
static inline void advance(Machine *machine) {
    if (is_active(machine) && !machine->paused)
        machine->pointer = step_after(machine->pointer);
}

/* machine.c */

/* Shows Error. The step has no effect, and stays the next to run. */
Outcome fail(Machine *machine, Fault fault);

/* Once a run or a pause is over, stepping ends and the mode follows the switch. */
void settle(Machine *machine);
void forget_jumps(Machine *machine);

/* execute.c: one step, from the keyboard or by SST. */
void execute_step(Machine *machine, int code);
void execute_at_pointer(Machine *machine);

/* entry.c */
void key_into_x(Machine *machine, const Step *step);
void key_digit_into_x(Machine *machine, const Step *step);
void change_sign(Machine *machine, const Step *step);
Display entry_display(const NumberEntry *entry);

/* jumps.c */
Outcome go_to(Machine *machine, int operand);
Outcome go_to_subroutine(Machine *machine, int operand);
Outcome return_from_subroutine(Machine *machine);
Outcome run_or_stop(Machine *machine);

/* output.c */
Outcome begin_wait(Machine *machine, Wait wait);
void interrupt_printing(Machine *machine);

/* reader.c */
void cancel_card(Machine *machine);

#endif
