/* From a block of formulas to few steps that give the same ten digits. docs/formulas.md has what a
   block means and how the search works.

     graph.h      the values that the lines compute, each once
     stage.h      a few lines at a time, as a start and a goal
     search.h     the search from one to the other, by moves.h, steered by estimate.h
     plain.h      the steps that the search must beat

   The steps depend on nothing but the FormulaBlock: the search counts its work, not its time, and
   uses only whole numbers. Users' cards hold its results, so a change to them is a change of
   format. */
#ifndef K67_FORMULA_H
#define K67_FORMULA_H

#include "asm/formula/block.h"

/* The line that step `n` comes from; NULL if it is a keystroke. */
static inline const Formula *formula_of_step(const Unit *unit, int n) {
    int formula = unit->code.steps[n].formula;
    return formula ? &unit->formulas.items[formula - 1] : NULL;
}

/* Whether step `n` is a formula's STO in a scratch register. */
static inline bool formula_stores_scratch(const Unit *unit, int n) {
    const Formula *formula = formula_of_step(unit, n);
    const Step *step = code_step(&unit->code, n);
    return formula && step->op == OP_STO && (formula->spoils >> step->operand & 1);
}

/* The scratch registers that no line mentions, and that the steps may therefore spoil. */
RegisterSet formula_free_scratch(const FormulaBlock *block);

/* After the steps, a new number or a RCL pushes the result into Y. */
CompiledBlock formula_compile(const FormulaBlock *block, Arena *arena);

#endif
