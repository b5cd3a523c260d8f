/* From a block of formula lines to symbolic steps. */
#include "asm/source/formulas.h"

void formulas_assemble(Assembler *assembler, int first) {
    report_error(assembler->draft.report, assembler->draft.unit->formulas.items[first].place,
                 "formulas are not compiled yet");
}
