/* Works out the text of an explanation's expressions with numbers. */
#include "tests/unit/reckoner.h"

#include "asm/stack/expression.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *name;
    Op op;
    bool takes_x_first, gives_y;
} OTHER_FUNCTIONS[] = {
    {"power", OP_POWER, false, false},
    {"percent", OP_PERCENT, false, false},
    {"percent_change", OP_PERCENT_CHANGE, false, false},
    {"add_hms", OP_ADD_HMS, false, false},
    {"radius", OP_TO_POLAR, true, false},
    {"angle", OP_TO_POLAR, true, true},
    {"rect_x", OP_TO_RECTANGULAR, true, false},
    {"rect_y", OP_TO_RECTANGULAR, true, true},
    {"mean_x", OP_MEAN, false, false},
    {"mean_y", OP_MEAN, false, true},
    {"sdev_x", OP_SDEV, false, false},
    {"sdev_y", OP_SDEV, false, true},
};

static bool is_exactly(Word word, const char *text) {
    return word_equals(word, word_of(text));
}

static Number truth(bool holds) {
    return holds ? NUMBER_ONE : NUMBER_ZERO;
}

void scope_set(Scope *scope, Word name, Number value) {
    int i = 0;
    while (i < scope->count && !word_equals(scope->variables[i].name, name))
        i++;
    assert_true(i < MOST_VARIABLES);
    scope->variables[i] = (Variable){name, value};
    if (i == scope->count)
        scope->count++;
}

bool reckon_take(Reckoner *reckoner, const char *text) {
    bool is_next = strncmp(reckoner->next, text, strlen(text)) == 0;
    if (is_next)
        reckoner->next += strlen(text);
    return is_next;
}

/* NAME: {letter | digit | "_"} */
Word reckon_name(Reckoner *reckoner) {
    const char *start = reckoner->next;
    while (isalnum((unsigned char)*reckoner->next) || *reckoner->next == '_')
        reckoner->next++;
    return word_between(start, reckoner->next);
}

Number reckon_step(Reckoner *reckoner, int code, Number y, Number x) {
    Machine *machine = reckoner->machine;
    if (reckoner->is_passing || reckoner->failed || reckoner->met_unknown)
        return NUMBER_ZERO;
    machine_set_cell(machine, CELL_Y, y);
    machine_set_cell(machine, CELL_X, x);
    for (int i = 0; i < STEPS[code].keycodes.count; i++)
        machine_press(machine, key_of_keycode(STEPS[code].keycodes.codes[i]));
    reckoner->failed = machine->fault != FAULT_NONE;
    return machine->x;
}

static Number operate(Reckoner *reckoner, Op op, Number y, Number x) {
    return reckon_step(reckoner, step_code(op, 0), y, x);
}

static int plain_register(Word name) {
    static const char *const LETTERED[] = {"RA", "RB", "RC", "RD", "RE", "I"};
    for (int n = 0; n < REGISTER_COUNT; n++)
        if (is_exactly(name, n < REGISTER_A ? register_name(n) : LETTERED[n - REGISTER_A]))
            return n;
    return NO_REGISTER;
}

/* register: "R(" value ")" | a declared name | R0 to R9, S0 to S9, RA to RE or I */
int reckon_register(Reckoner *reckoner) {
    const char *start = reckoner->next;
    if (reckon_take(reckoner, "R(")) {
        uint32_t index = number_whole_part(reckon(reckoner));
        assert_true(reckon_take(reckoner, ")"));
        reckoner->failed |= index >= REGISTER_COUNT && !reckoner->is_passing;
        return (int)(index % REGISTER_COUNT);
    }
    Word word = reckon_name(reckoner);
    bool is_reserved =
        is_exactly(word, "lift") ||
        (word.length >= 4 && word_has_only((Word){word.text + 1, 3}, DECIMAL_DIGITS));
    const Name *name = is_reserved ? NULL : unit_find_name(reckoner->unit, word, NAME_REGISTER);
    int found = name ? name->number : plain_register(word);
    if (found == NO_REGISTER)
        reckoner->next = start;
    bool is_banked = found != NO_REGISTER && found < REGISTER_A;
    return is_banked && reckoner->swapped ? (found + REGISTER_S0) % REGISTER_A : found;
}

int reckon_flag(const Reckoner *reckoner, Word name) {
    const Name *declared = unit_find_name(reckoner->unit, name, NAME_FLAG);
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        if (is_exactly(name, flag_name(flag)))
            return flag;
    return declared ? declared->number : -1;
}

/* arguments: [sum ["," sum]] ")" */
static Number call_function(Reckoner *reckoner, Word name) {
    Number first = *reckoner->next == ')' ? NUMBER_ZERO : reckon_sum(reckoner);
    Number second = reckon_take(reckoner, ", ") ? reckon_sum(reckoner) : NUMBER_ZERO;
    assert_true(reckon_take(reckoner, ")"));
    for (int i = 0; i < COUNT_OF(OTHER_FUNCTIONS); i++) {
        if (!is_exactly(name, OTHER_FUNCTIONS[i].name))
            continue;
        Op op = OTHER_FUNCTIONS[i].op;
        Number x = OTHER_FUNCTIONS[i].takes_x_first ? operate(reckoner, op, second, first)
                                                    : operate(reckoner, op, first, second);
        return OTHER_FUNCTIONS[i].gives_y ? reckoner->machine->y : x;
    }
    const Function *function = function_named(name);
    assert_non_null(function);
    return function ? operate(reckoner, function->op, first, first) : first;
}

static Number test_flag(Reckoner *reckoner, int flag) {
    bool is_set = reckoner->machine->modes.flags[flag];
    if (flag >= FIRST_TEST_CLEARED_FLAG && !reckoner->is_passing)
        machine_set_flag(reckoner->machine, flag, false);
    return truth(is_set);
}

static Number value_named(Reckoner *reckoner, Word name) {
    static const char *const LEVELS[] = {"X", "Y", "Z", "T", "LSTx"};
    const Name *constant = unit_find_name(reckoner->unit, name, NAME_CONSTANT);
    if (constant) {
        RegisterValue value = constant->literal.value;
        return (Number){value.mantissa, value.exponent, value.negative};
    }
    if (reckon_flag(reckoner, name) >= 0)
        return test_flag(reckoner, reckon_flag(reckoner, name));
    if (is_exactly(name, "pi"))
        return NUMBER_PI;
    if (is_exactly(name, "lift"))
        return truth(reckoner->lift);
    for (int level = 0; level < LEVEL_COUNT; level++)
        if (is_exactly(name, LEVELS[level]))
            return reckoner->scope->initial[level];
    for (int i = 0; i < reckoner->scope->count; i++)
        if (word_equals(reckoner->scope->variables[i].name, name))
            return reckoner->scope->variables[i].value;
    reckoner->met_unknown |= !reckoner->is_passing;
    return NUMBER_ZERO;
}

/* NUMBER: digits and a point, ["e" ["-"] digits] */
static Number read_number(Reckoner *reckoner) {
    const char *start = reckoner->next;
    reckoner->next += strspn(start, DECIMAL_DIGITS ".");
    if (reckon_take(reckoner, "e-") || reckon_take(reckoner, "e"))
        reckoner->next += strspn(reckoner->next, DECIMAL_DIGITS);
    Literal literal;
    assert_true(literal_read(word_between(start, reckoner->next), &literal));
    return (Number){literal.value.mantissa, literal.value.exponent, false};
}

/* atom: NUMBER | "(" value ")" | NAME "(" arguments | register | NAME */
static Number atom(Reckoner *reckoner) {
    if (isdigit((unsigned char)*reckoner->next))
        return read_number(reckoner);
    if (reckon_take(reckoner, "(")) {
        Number value = reckon(reckoner);
        assert_true(reckon_take(reckoner, ")"));
        return value;
    }
    const char *start = reckoner->next;
    Word name = reckon_name(reckoner);
    if (!is_exactly(name, "R") && reckon_take(reckoner, "("))
        return call_function(reckoner, name);
    reckoner->next = start;
    int found = reckon_register(reckoner);
    return found != NO_REGISTER ? reckoner->machine->registers[found]
                                : value_named(reckoner, reckon_name(reckoner));
}

/* factor: "-" factor | atom ["^" factor] */
static Number factor(Reckoner *reckoner) {
    if (reckon_take(reckoner, "-"))
        return number_negate(factor(reckoner));
    Number base = atom(reckoner);
    if (!reckon_take(reckoner, "^"))
        return base;
    const char *start = reckoner->next;
    Number exponent = factor(reckoner);
    return is_exactly(word_between(start, reckoner->next), "2")
               ? operate(reckoner, OP_SQUARE, base, base)
               : operate(reckoner, OP_POWER, base, exponent);
}

/* product: factor {("*" | "/") factor} */
static Number product(Reckoner *reckoner) {
    for (Number value = factor(reckoner);;) {
        if (reckon_take(reckoner, " * "))
            value = operate(reckoner, OP_MULTIPLY, value, factor(reckoner));
        else if (reckon_take(reckoner, " / "))
            value = operate(reckoner, OP_DIVIDE, value, factor(reckoner));
        else
            return value;
    }
}

/* sum: product {("+" | "-") product} */
Number reckon_sum(Reckoner *reckoner) {
    for (Number value = product(reckoner);;) {
        if (reckon_take(reckoner, " + "))
            value = operate(reckoner, OP_ADD, value, product(reckoner));
        else if (reckon_take(reckoner, " - "))
            value = operate(reckoner, OP_SUBTRACT, value, product(reckoner));
        else
            return value;
    }
}

/* comparison: "not " comparison | sum [relation sum] */
static Number comparison(Reckoner *reckoner) {
    enum { LESS = 1, EQUAL = 2, GREATER = 4 };
    static const char *const RELATIONS[] = {
        [LESS] = " < ",    [EQUAL] = " = ",           [LESS | EQUAL] = " <= ",
        [GREATER] = " > ", [LESS | GREATER] = " != ", [GREATER | EQUAL] = " >= "};
    if (reckon_take(reckoner, "not "))
        return truth(!comparison(reckoner).mantissa);
    Number left = reckon_sum(reckoner);
    for (int outcomes = LESS; outcomes < COUNT_OF(RELATIONS); outcomes++) {
        if (!reckon_take(reckoner, RELATIONS[outcomes]))
            continue;
        Number right = reckon_sum(reckoner);
        if (number_equals(left, right))
            return truth(outcomes & EQUAL);
        return truth(outcomes & (number_is_greater(left, right) ? GREATER : LESS));
    }
    return left;
}

static Number only_if(Reckoner *reckoner, bool is_taken, Number (*read)(Reckoner *)) {
    bool was_passing = reckoner->is_passing;
    reckoner->is_passing = was_passing || !is_taken;
    Number value = read(reckoner);
    reckoner->is_passing = was_passing;
    return value;
}

/* value: "if" value "then" sum "else" sum | comparison [("or" | "and") comparison] */
Number reckon(Reckoner *reckoner) {
    if (reckon_take(reckoner, "if ")) {
        bool holds = reckon(reckoner).mantissa;
        assert_true(reckon_take(reckoner, " then "));
        Number if_so = only_if(reckoner, holds, reckon_sum);
        assert_true(reckon_take(reckoner, " else "));
        Number if_not = only_if(reckoner, !holds, reckon_sum);
        return holds ? if_so : if_not;
    }
    Number left = comparison(reckoner);
    bool is_or = reckon_take(reckoner, " or ");
    if (!is_or && !reckon_take(reckoner, " and "))
        return left;
    bool is_settled = is_or == (left.mantissa != 0);
    Number right = only_if(reckoner, !is_settled, comparison);
    return is_settled ? left : right;
}
