/* The slower steps: which operands are an Error, and where the results go. */
#include "sim/machine/internal.h"

#include "sim/number/arithmetic.h"
#include "sim/number/logarithms.h"
#include "sim/number/statistics.h"

StepOutcome replace_both(Machine *machine, NumberPair result) {
    machine->y = number_limit(result.y);
    StepOutcome outcome = replace_x(machine, result.x);
    return number_overflows(result.y) ? DONE_OVERFLOWED : outcome;
}

static bool is_whole(Number x) {
    return !number_fraction(x).mantissa;
}

StepOutcome perform_power(Machine *machine) {
    Number y = machine->y, x = machine->x;
    bool is_defined = y.mantissa ? !y.negative || is_whole(x) : number_is_positive(x);
    if (!is_defined)
        return fail(machine, FAULT_POWER);
    return replace_x_and_drop(machine, number_power(y, x));
}

/* The minus zero that MEAN can leave in Y gets past the firmware's check, and it never ends. */
StepOutcome perform_percent_change(Machine *machine) {
    if (machine->y.mantissa)
        return replace_x(machine, number_percent_change(machine->y, machine->x));
    if (machine->y.negative)
        return begin_wait(machine, WAIT_FOREVER);
    return fail(machine, FAULT_DIVISION_BY_ZERO);
}

StepOutcome perform_factorial(Machine *machine) {
    if (machine->x.negative || !is_whole(machine->x))
        return fail(machine, FAULT_FACTORIAL);
    return replace_x(machine, number_factorial(machine->x));
}

StepOutcome perform_logarithm(Machine *machine, Number (*function)(Number)) {
    if (!number_is_positive(machine->x))
        return fail(machine, FAULT_LOGARITHM);
    return replace_x(machine, function(machine->x));
}

StepOutcome perform_arc(Machine *machine, Number (*function)(Number, Angle)) {
    if (number_is_greater(number_abs(machine->x), NUMBER_ONE))
        return fail(machine, FAULT_ARC);
    return replace_x(machine, function(machine->x, machine->modes.angle));
}

StepOutcome perform_sigma(Machine *machine, bool removing) {
    statistics_accumulate(machine->registers, (NumberPair){machine->x, machine->y}, removing);
    replace_x(machine, machine->registers[SUM_N]);
    return DONE_LIFT_BY_ROW;
}

/* Y is left as it comes, and is limited only when it reaches X. */
StepOutcome perform_mean(Machine *machine) {
    if (!machine->registers[SUM_N].mantissa)
        return fail(machine, FAULT_TOO_FEW_POINTS);
    NumberPair means = statistics_mean(machine->registers);
    machine->y = means.y;
    return replace_x(machine, means.x);
}

StepOutcome perform_deviation(Machine *machine) {
    if (!number_is_greater(machine->registers[SUM_N], NUMBER_ONE))
        return fail(machine, FAULT_TOO_FEW_POINTS);
    return replace_both(machine, statistics_deviation(machine->registers));
}

StepOutcome swap_banks(Machine *machine) {
    for (int i = 0; i < REGISTER_S0; i++) {
        Number primary = machine->registers[i];
        machine->registers[i] = machine->registers[REGISTER_S0 + i];
        machine->registers[REGISTER_S0 + i] = primary;
    }
    return DONE;
}

StepOutcome clear_registers(Machine *machine) {
    for (int i = 0; i < REGISTER_COUNT; i++)
        if (!register_is_secondary(i))
            machine->registers[i] = NUMBER_ZERO;
    return DONE;
}
