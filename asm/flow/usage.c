/* Which steps read and write each register and flag. */
#include "asm/flow/usage.h"

#include "asm/flow/banks.h"
#include "asm/flow/indexes.h"
#include "asm/flow/step_kinds.h"

/* What a step does to one register or flag: any of these bits. */
typedef unsigned Access;
enum {
    READS = 1,
    WRITES = 2,
    IN_PASSING = 4, /* along with many others, as CL REG does */
};

static Access statistics_access(Op op, int number) {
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

static Access operand_access(Op op) {
    if (op == OP_RCL)
        return READS;
    if (op == OP_STO)
        return WRITES;
    return op_takes_register(op) ? READS | WRITES : 0;
}

/* `number` is as the step would give it, swapped or not. */
static Access direct_access(const Step *step, int number) {
    if (op_takes_register(step->op) && step->operand == number)
        return operand_access(step->op);
    if (number == REGISTER_I && (step->operand == INDIRECT || step->op == OP_SWAP_I))
        return step->op == OP_SWAP_I ? READS | WRITES : READS;
    if (step->op == OP_CLEAR_REGISTERS && !register_is_secondary(number) && number != INDIRECT)
        return WRITES | IN_PASSING;
    return statistics_access(step->op, number);
}

static Access flag_access(const Step *step, int flag) {
    if (!op_takes_flag(step->op) || step->operand != flag)
        return 0;
    if (step->op != OP_IF_FLAG)
        return WRITES;
    return step_tests_and_clears_flag(step) ? READS | WRITES : READS;
}

static void add_access(Usage *usage, int n, Access access) {
    bool singles_out = access && !(access & IN_PASSING);
    usage->readers.has[n] |= (access & READS) != 0;
    usage->writers.has[n] |= (access & WRITES) != 0;
    usage->is_used |= singles_out;
    usage->is_stored |= singles_out && access & WRITES;
}

static void add_step(Usage *usage, const Code *code, IndexRange indexes, int n, int number) {
    const Step *step = code_step(code, n);
    add_access(usage, n, direct_access(step, number));
    if (step->operand != INDIRECT || number == INDIRECT)
        return;
    Access access = operand_access(step->op);
    int index = indexes_at_step(code, n);
    if (index == number)
        add_access(usage, n, access);
    if (index == NO_REGISTER && indexes_include(indexes, number)) {
        usage->may_be_read |= (access & READS) != 0;
        usage->may_be_written |= (access & WRITES) != 0;
    }
}

Usage usage_of_register(const Unit *unit, int number) {
    Usage usage = {0};
    Banks banks = banks_follow(&unit->code);
    IndexRange indexes = indexes_of_program(&unit->code);
    for (int n = 1; n <= unit->code.length; n++) {
        if (banks.before[n] & BANKS_NORMAL || banks.clearing_both.has[n])
            add_step(&usage, &unit->code, indexes, n, number);
        if (banks.before[n] & BANKS_SWAPPED || banks.clearing_both.has[n])
            add_step(&usage, &unit->code, indexes, n, register_counterpart(number));
    }
    return usage;
}

Usage usage_of_flag(const Unit *unit, int flag) {
    Usage usage = {0};
    for (int n = 1; n <= unit->code.length; n++)
        add_access(&usage, n, flag_access(code_step(&unit->code, n), flag));
    return usage;
}
