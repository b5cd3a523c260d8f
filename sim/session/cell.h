/* What a register or a level of the stack holds: a number, or raw digits from a word card. */
#ifndef K67_CELL_H
#define K67_CELL_H

#include "sim/machine/machine.h"

typedef struct {
    Number number;      /* the nearest ordinary one */
    RegisterDigits raw; /* 0 if it is ordinary */
} CellValue;

static inline CellValue cell_value(const Machine *machine, int cell) {
    return (CellValue){machine_cell(machine, cell), machine_raw_cell(machine, cell)};
}

static inline bool cell_values_equal(CellValue a, CellValue b) {
    return number_equals(a.number, b.number) && a.raw == b.raw;
}

static inline bool cell_differs(const Machine *a, const Machine *b, int cell) {
    return !cell_values_equal(cell_value(a, cell), cell_value(b, cell));
}

static inline bool cell_is_zero(const Machine *machine, int cell) {
    return !machine_cell(machine, cell).mantissa && !machine_raw_cell(machine, cell);
}

#endif
