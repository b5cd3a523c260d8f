/* Raw cells, whose digits make no ordinary number: keeping, limiting and showing them. */
#include "sim/machine/raw.h"

#define MANTISSA_MASK (UINT64_C(0xFFFFFFFFFF) << REGISTER_MANTISSA_BIT)
#define LARGEST UINT64_C(0x09999999999099) /* 9.999999999e99 */

enum { DIGIT_BITS = 4, DIGIT_MASK = 0xF };

Number number_of_digits(RegisterDigits digits) {
    RegisterValue value = register_value(digits);
    return (Number){value.mantissa, value.exponent, value.negative};
}

RegisterDigits machine_raw_cell(const Machine *machine, int cell) {
    assert(cell >= 0 && cell < CELL_COUNT);
    return machine->raw.digits[cell];
}

RegisterDigits cell_digits(const Machine *machine, int cell) {
    if (machine_raw_cell(machine, cell))
        return machine_raw_cell(machine, cell);
    Number value = machine_cell(machine, cell);
    return register_digits((RegisterValue){value.mantissa, value.exponent, value.negative});
}

void set_cell_digits(Machine *machine, int cell, RegisterDigits digits) {
    *cell_address(machine, cell) = number_of_digits(digits);
    machine->raw.digits[cell] = register_is_ordinary(digits) ? 0 : digits;
    machine->raw.any |= machine->raw.digits[cell] != 0;
}

NumberText raw_text(RegisterDigits digits) {
    NumberText result = {"raw:"};
    char *first = result.text + sizeof "raw:" - 1;
    for (int i = REGISTER_DIGITS - 1; i >= 0; i--, digits >>= DIGIT_BITS)
        first[i] = "0123456789abcdef"[digits & DIGIT_MASK];
    return result;
}

NumberText machine_cell_text(const Machine *machine, int cell) {
    RegisterDigits digits = machine_raw_cell(machine, cell);
    return digits ? raw_text(digits) : number_text(machine_cell(machine, cell));
}

bool raw_overflows(RegisterDigits digits) {
    return (digits & MANTISSA_MASK) && register_exponent(digits) > MOST_EXPONENT;
}

RegisterDigits raw_limit(RegisterDigits digits) {
    if (raw_overflows(digits))
        return (digits & SIGN_MASK) | LARGEST;
    bool is_zero = !(digits & MANTISSA_MASK) || register_exponent(digits) < -MOST_EXPONENT;
    return is_zero ? 0 : digits;
}

/* STK shows the minus zero that MEAN can leave in Y. For an exponent out of range the calculator
   garbles the display, and we show what X would hold. */
Display cell_display(const Machine *machine, int cell) {
    if (!machine_raw_cell(machine, cell)) {
        Number value = machine_cell(machine, cell);
        Number zero = {0, 0, value.negative};
        return display_number(value.mantissa ? number_limit(value) : zero, &machine->modes);
    }
    RegisterDigits digits = raw_limit(machine_raw_cell(machine, cell));
    Figures figures = {.exponent = register_exponent(digits), .negative = digits & SIGN_MASK};
    digits >>= REGISTER_MANTISSA_BIT;
    for (int i = NUMBER_DIGITS - 1; i >= 0; i--, digits >>= DIGIT_BITS)
        figures.digits[i] = digits & DIGIT_MASK;
    return display_figures(figures, &machine->modes);
}
