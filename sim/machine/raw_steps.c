/* What steps do with raw cells: see RawCells. While there are any, each step runs on the nearest
   numbers as usual, and then the raw digits are put where it moved them. */
#include "sim/machine/raw.h"

_Static_assert(CELL_LAST_X - CELL_X == LEVEL_LAST_X, "a stack cell is CELL_X and a Level");

/* CHS and ABS leave a sign digit alone unless it is 0 or 9. */
static RegisterDigits with_sign_changed(RegisterDigits digits, Op op) {
    RegisterDigits sign = digits & SIGN_MASK;
    bool changes = sign == MINUS || (sign == 0 && op == OP_CHS);
    return digits && changes ? digits ^ MINUS : digits;
}

static void plan_stack(RawPlan *plan, const Machine *machine, const Step *step) {
    if (step_can_start_number(step) && !entry_is_begun_by(&machine->entry, step))
        return;
    StackMove move = stack_move(step, machine->lift);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        Level from = move.from[level];
        plan->digits[CELL_X + level] = from == LEVEL_NEW ? 0 : machine->raw.digits[CELL_X + from];
    }
}

/* `target` is the register that the step names, if it names one. */
static void plan_moves(RawPlan *plan, const RegisterDigits *before, Op op, int target) {
    RegisterDigits *after = plan->digits;
    switch (op) {
    case OP_RCL: after[CELL_X] = before[target]; break;
    case OP_STO: after[target] = before[CELL_X]; break;
    case OP_CHS:
    case OP_ABS: after[CELL_X] = with_sign_changed(before[CELL_X], op); break;
    case OP_SWAP_I:
        after[CELL_X] = before[REGISTER_I];
        after[REGISTER_I] = before[CELL_X];
        break;
    case OP_RCL_SIGMA:
        after[CELL_X] = before[SUM_X];
        after[CELL_Y] = before[SUM_Y];
        break;
    case OP_SWAP_BANKS:
        for (int n = 0; n < REGISTER_A; n++)
            after[n] = before[register_counterpart(n)];
        break;
    case OP_CLEAR_REGISTERS:
        for (int n = 0; n < REGISTER_COUNT; n++)
            after[n] = register_is_secondary(n) ? before[n] : 0;
        break;
    case OP_SIGMA_PLUS:
    case OP_SIGMA_MINUS:
        for (int n = SUM_X; n <= SUM_N; n++)
            after[n] = 0;
        break;
    default:
        if (op_takes_register(op))
            after[target] = 0;
    }
}

/* A bit for each cell. */
typedef uint32_t CellSet;

static CellSet cell_bit(int cell) {
    return UINT32_C(1) << cell;
}

static bool only_moves_or_shows(Op op) {
    return op == OP_RCL || op == OP_STO || op == OP_SWAP_I || op == OP_CHS || op == OP_ABS ||
           op == OP_PAUSE || op == OP_PRINT_X || op == OP_PRINT_STACK;
}

static CellSet sums_read_by(Op op) {
    CellSet for_mean = cell_bit(SUM_X) | cell_bit(SUM_Y) | cell_bit(SUM_N);
    CellSet for_deviation = for_mean | cell_bit(SUM_XX) | cell_bit(SUM_YY);
    switch (op) {
    case OP_MEAN: return for_mean;
    case OP_SDEV: return for_deviation;
    case OP_SIGMA_PLUS:
    case OP_SIGMA_MINUS: return for_deviation | cell_bit(SUM_XY);
    default: return 0;
    }
}

/* The cells whose values the step calculates with, compares, or takes for an index. */
static CellSet operands_of(const Step *step, int target) {
    CellSet cells = step->operand == INDIRECT ? cell_bit(REGISTER_I) : 0;
    if (only_moves_or_shows(step->op))
        return cells;
    if (op_takes_register(step->op))
        cells |= cell_bit(target);
    return cells | sums_read_by(step->op) | (CellSet)stack_move(step, true).reads << CELL_X;
}

static void note_use(RawCells *raw, int code, CellSet operands) {
    for (int cell = CELL_COUNT - 1; cell >= 0; cell--) {
        if ((operands & cell_bit(cell)) && raw->digits[cell]) {
            raw->uses++;
            raw->used_by_code = (uint8_t)code;
            raw->used_digits = raw->digits[cell];
            return;
        }
    }
}

RawPlan raw_plan(Machine *machine, int code) {
    const Step *step = &STEPS[code];
    uint32_t named = resolve(machine, step->operand);
    int target = named < REGISTER_COUNT ? (int)named : REGISTER_I; /* or else the step fails */
    note_use(&machine->raw, code, operands_of(step, target));
    RawPlan plan;
    for (int cell = 0; cell < CELL_COUNT; cell++)
        plan.digits[cell] = machine->raw.digits[cell];
    plan_stack(&plan, machine, step);
    plan_moves(&plan, machine->raw.digits, step->op, target);
    return plan;
}

/* Digits out of range are limited when they reach X, like any result. RCL SIGMA+ can leave them
   in Y. */
StepOutcome raw_apply(Machine *machine, const RawPlan *plan, StepOutcome outcome) {
    if (machine->fault)
        return outcome;
    RawCells *raw = &machine->raw;
    raw->any = false;
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        RegisterDigits digits = plan->digits[cell];
        raw->digits[cell] = digits;
        if (cell == CELL_X && raw_overflows(digits))
            outcome = DONE_OVERFLOWED;
        if (cell == CELL_X && digits)
            set_cell_digits(machine, cell, raw_limit(digits));
        raw->any |= raw->digits[cell] != 0;
    }
    return outcome;
}
