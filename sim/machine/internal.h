/* What the machine's own files share. */
#ifndef K67_MACHINE_INTERNAL_H
#define K67_MACHINE_INTERNAL_H

#include "asm/isa/effects.h"
#include "sim/machine/machine.h"

#include <assert.h>

/* The time of a run beyond its steps and searches. */
enum { START_MICROSECONDS = 150000, ERROR_MICROSECONDS = 750000 };

/* How a step ended, which decides what becomes of stack lift and the pointer. Most steps turn lift
   on, and DONE spares the run loop from looking that up in their rows. */
typedef enum {
    DONE,             /* lift on, next step */
    DONE_LIFT_BY_ROW, /* lift as the step's row in steps.def says, next step */
    DONE_MOVED,       /* a jump: the step saw to the pointer and lift */
    DONE_STOPPED,     /* the same, and the run loop must look at the machine again */
    DONE_OVERFLOWED,  /* lift on, next step, and the run stops */
} StepOutcome;

/* Whether steps come from memory, and not from the keyboard. */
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

static inline void start_number(Machine *machine) {
    push(machine, NUMBER_ZERO);
    if (!machine->running || machine->paused)
        machine->modes.flags[DATA_ENTRY_FLAG] = true;
}

/* Whatever reaches X is limited. */
HOT StepOutcome set_x(Machine *machine, Number value) {
    machine->x = number_limit(value);
    return number_overflows(value) ? DONE_OVERFLOWED : DONE;
}

HOT StepOutcome replace_x(Machine *machine, Number result) {
    machine->last_x = machine->x;
    return set_x(machine, result);
}

HOT StepOutcome replace_x_and_drop(Machine *machine, Number result) {
    machine->y = machine->z;
    machine->z = machine->t;
    return replace_x(machine, result);
}

/* The operand, or for (i) the whole part of |I|, which may be out of range. */
HOT uint32_t resolve(const Machine *machine, int operand) {
    return operand == INDIRECT ? number_whole_part(machine->registers[REGISTER_I])
                               : (uint32_t)operand;
}

static inline void jump_to(Machine *machine, int step) {
    machine->pointer = step;
    machine->entry.active = false;
    machine->lift = true;
    machine->paused = false;
}

static inline void drop_pending_keys(Machine *machine) {
    machine->pending.count = 0;
    machine->address_digits = NO_ADDRESS;
}

/* Moves past a step that is over, unless it came from the keyboard. */
static inline void advance(Machine *machine) {
    if (is_active(machine) && !machine->paused)
        machine->pointer = step_after(machine->pointer);
}

/* machine.c */

/* Shows Error. The step has no effect, and stays the next to run. */
StepOutcome fail(Machine *machine, Fault fault);

/* Once a run or a pause is over, stepping ends and the mode follows the switch. */
void settle(Machine *machine);

/* Call after any change to the program. */
void forget_jumps(Machine *machine);
Number *cell_address(Machine *machine, int cell);

/* execute.c: one step, from the keyboard or by SST. */
void execute_step(Machine *machine, int code);
void execute_at_pointer(Machine *machine);

/* functions.c: the steps that take long enough for a call not to matter. */
StepOutcome replace_both(Machine *machine, NumberPair result);
StepOutcome perform_power(Machine *machine);
StepOutcome perform_percent_change(Machine *machine);
StepOutcome perform_factorial(Machine *machine);
StepOutcome perform_logarithm(Machine *machine, Number (*function)(Number));
StepOutcome perform_arc(Machine *machine, Number (*function)(Number, Angle));
StepOutcome perform_sigma(Machine *machine, bool removing);
StepOutcome perform_mean(Machine *machine);
StepOutcome perform_deviation(Machine *machine);
StepOutcome swap_banks(Machine *machine);
StepOutcome clear_registers(Machine *machine);

/* entry.c */
void key_into_x(Machine *machine, const Step *step);
void change_sign(Machine *machine, const Step *step);
Display entry_display(const NumberEntry *entry);

/* jumps.c */
StepOutcome go_to(Machine *machine, int operand);
StepOutcome go_to_subroutine(Machine *machine, int operand);
StepOutcome return_from_subroutine(Machine *machine);
StepOutcome run_or_stop(Machine *machine);

/* showing.c */
StepOutcome begin_wait(Machine *machine, Wait wait);
void interrupt_printing(Machine *machine);

/* card_reader.c */
void end_card_pass(Machine *machine);

#endif
