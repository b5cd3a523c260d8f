/* Raw cells, for the machine's own files. RawCells in machine.h says what they are. */
#ifndef K67_RAW_H
#define K67_RAW_H

#include "sim/machine/internal.h"

#define SIGN_MASK (UINT64_C(0xF) << REGISTER_SIGN_BIT)
#define MINUS (UINT64_C(9) << REGISTER_SIGN_BIT) /* the sign digit of a negative number */

/* These take any cell, raw or not. */
RegisterDigits cell_digits(const Machine *machine, int cell);
void set_cell_digits(Machine *machine, int cell, RegisterDigits digits);
Display cell_display(const Machine *machine, int cell);

/* The digits once X has limited their range. Leading zeros are not shifted out. */
RegisterDigits raw_limit(RegisterDigits digits);
bool raw_overflows(RegisterDigits digits);

/* Where a step will leave raw digits. It is worked out before the step, and applied after it. */
typedef struct {
    RegisterDigits digits[CELL_COUNT];
} RawPlan;

/* Also notes any use of a raw cell in arithmetic. */
RawPlan raw_plan(Machine *machine, int code);

/* Gives the outcome of the step, which may now be an overflow. */
StepOutcome raw_apply(Machine *machine, const RawPlan *plan, StepOutcome outcome);

#endif
