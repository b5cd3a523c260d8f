/* The slower functions: where each is defined, and where its results go. */
#include "sim/machine/internal.h"

#include "sim/number/arithmetic.h"
#include "sim/number/logarithms.h"
#include "sim/number/statistics.h"

Outcome replace_both(Machine *machine, NumberPair result) {
    machine->y = number_limit(result.y);
    Outcome outcome = replace_x(machine, result.x);
    return number_overflows(result.y) ? DONE_OVERFLOWED : outcome;
}

static bool is_whole(Number x) {
    return !number_fraction(x).mantissa;
}

Outcome perform_power(Machine *machine) {
    bool defined = machine->y.mantissa ? !machine->y.negative || is_whole(machine->x)
                                       : number_is_positive(machine->x);
    return defined ? replace_x_and_drop(machine, number_power(machine->y, machine->x))
                   : fail(machine, FAULT_POWER);
}

/* The minus zero that MEAN can leave in Y gets past the firmware's check, and it never ends. */
Outcome perform_percent_change(Machine *machine) {
    if (machine->y.mantissa)
        return replace_x(machine, number_percent_change(machine->y, machine->x));
    return machine->y.negative ? begin_wait(machine, WAIT_FOREVER)
                               : fail(machine, FAULT_DIVISION_BY_ZERO);
}

Outcome perform_factorial(Machine *machine) {
    return !machine->x.negative && is_whole(machine->x)
               ? replace_x(machine, number_factorial(machine->x))
               : fail(machine, FAULT_FACTORIAL);
}

Outcome perform_logarithm(Machine *machine, Number (*function)(Number)) {
    return number_is_positive(machine->x) ? replace_x(machine, function(machine->x))
                                          : fail(machine, FAULT_LOGARITHM);
}

Outcome perform_arc(Machine *machine, Number (*function)(Number, Angle)) {
    return number_is_greater(number_abs(machine->x), NUMBER_ONE)
               ? fail(machine, FAULT_ARC)
               : replace_x(machine, function(machine->x, machine->modes.angle));
}

Outcome perform_sigma(Machine *machine, bool removing) {
    statistics_accumulate(machine->registers, (NumberPair){machine->x, machine->y}, removing);
    replace_x(machine, machine->registers[SUM_N]);
    return DONE_LIFT_BY_ROW;
}

/* Y is left as it comes, and is limited only when it reaches X. */
Outcome perform_mean(Machine *machine) {
    if (!machine->registers[SUM_N].mantissa)
        return fail(machine, FAULT_TOO_FEW_POINTS);
    NumberPair means = statistics_mean(machine->registers);
    machine->y = means.y;
    return replace_x(machine, means.x);
}

Outcome perform_deviation(Machine *machine) {
    return number_is_greater(machine->registers[SUM_N], NUMBER_ONE)
               ? replace_both(machine, statistics_deviation(machine->registers))
               : fail(machine, FAULT_TOO_FEW_POINTS);
}
