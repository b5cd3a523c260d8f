/* From a block of formulas to few steps that give the same ten digits. docs/formulas.md has what a
   block means and how the search works.

   The steps depend on nothing but the Block: the search counts its work, not its time, and uses
   only whole numbers. Users' cards hold its results, so a change to them is a change of format. */
#ifndef K67_FORMULA_H
#define K67_FORMULA_H

#include "asm/code/unit.h"
#include "asm/stack/expression.h"

typedef enum { LIFT_IS_ON, LIFT_IS_OFF, LIFT_IS_UNKNOWN } LiftState;

typedef enum {
    NUMBER_IS_ENDED,
    NUMBER_IS_OPEN,     /* with no exponent, so that CHS negates it */
    NUMBER_MAY_BE_OPEN, /* and may have an exponent */
} EntryState;

/* What decides how the next step acts, apart from the values. */
typedef struct {
    uint8_t lift;  /* a LiftState */
    uint8_t entry; /* an EntryState */
} Keying;

Keying keying_after_step(Keying keying, const Step *step);

/* What can be relied on just after the steps of `code`, however a run comes to be there. */
Keying keying_after(const Code *code);

/* Every name in the formulas has been looked up, and every register is one that RCL takes. */
typedef struct {
    const Formula *lines;
    int count;
    RegisterSet scratch; /* any that the lines mention are left alone */
    Keying before;
    bool may_leave_number_open; /* the next step is known to end it */
} Block;

typedef struct {
    uint8_t code;
    bool goes_on; /* with the number that the step before began */
    int line;     /* of the block, from 0 */
} FormulaStep;

typedef ARRAY(FormulaStep) FormulaSteps;

typedef struct {
    FormulaSteps steps; /* none if the block needs more scratch registers; else at least one */
    int failed_line;    /* then, the line that is most to blame */
    int scratch_needed; /* and how many scratch registers would certainly do */
} CompiledBlock;

/* The line that step `n` comes from; NULL if it is a keystroke. */
static inline const Formula *formula_of_step(const Unit *unit, int n) {
    int formula = unit->code.steps[n].formula;
    return formula ? &unit->formulas.items[formula - 1] : NULL;
}

/* Whether step `n` is a formula's STO in a scratch register. */
static inline bool formula_stores_scratch(const Unit *unit, int n) {
    const Formula *formula = formula_of_step(unit, n);
    const Step *step = code_step(&unit->code, n);
    return formula && step->op == OP_STO && formula->spoils >> step->operand & 1;
}

/* The scratch registers that no line mentions, and that the steps may therefore spoil. */
RegisterSet formula_free_scratch(const Block *block);

/* After the steps, a new number or a RCL pushes the result into Y. */
CompiledBlock formula_compile(const Block *block, Arena *arena);

#endif
