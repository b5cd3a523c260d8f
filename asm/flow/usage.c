/* Which steps read and write each register and flag. */
#include "asm/flow/usage.h"

enum { READS = 1, WRITES = 2, IN_PASSING = 4 };

static int statistics_access(Op op, int number) {
    bool in_means = number == SUM_X || number == SUM_Y || number == SUM_N;
    if (number < SUM_X || number > SUM_N)
        return 0;
    switch (op) {
    case OP_SIGMA_PLUS:
    case OP_SIGMA_MINUS: return READS | WRITES;
    case OP_RCL_SIGMA: return in_means && number != SUM_N ? READS : 0;
    case OP_MEAN: return in_means ? READS : 0;
    case OP_SDEV: return number != SUM_XY ? READS : 0;
    default: return 0;
    }
}

static int register_access(const Step *step, int number) {
    if (op_takes_register(step->op) && step->operand == number)
        return step->op == OP_RCL ? READS : step->op == OP_STO ? WRITES : READS | WRITES;
    if (number == REGISTER_I && (step->operand == INDIRECT || step->op == OP_SWAP_I))
        return step->op == OP_SWAP_I ? READS | WRITES : READS;
    if (step->op == OP_SWAP_BANKS && number < REGISTER_A)
        return READS | WRITES | IN_PASSING;
    if (step->op == OP_CLEAR_REGISTERS && !register_is_secondary(number) && number != INDIRECT)
        return WRITES | IN_PASSING;
    return statistics_access(step->op, number);
}

static int flag_access(const Step *step, int flag) {
    if (!op_takes_flag(step->op) || step->operand != flag)
        return 0;
    return step->op != OP_IF_FLAG           ? WRITES
           : flag < FIRST_TEST_CLEARED_FLAG ? READS
                                            : READS | WRITES;
}

static Usage usage_by(const Unit *unit, int (*access_of)(const Step *, int), int number) {
    Usage usage = {0};
    for (int n = 1; n <= unit->code.size; n++) {
        int access = access_of(code_step(&unit->code, n), number);
        usage.readers.has[n] = access & READS;
        usage.writers.has[n] = access & WRITES;
        usage.is_used = usage.is_used || (access && !(access & IN_PASSING));
    }
    return usage;
}

Usage usage_of_register(const Unit *unit, int number) {
    return usage_by(unit, register_access, number);
}

Usage usage_of_flag(const Unit *unit, int flag) {
    return usage_by(unit, flag_access, flag);
}
