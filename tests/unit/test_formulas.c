/* Random blocks of formulas, in random surroundings, against the machine. The right answer is the
   formula worked on the keyboard, one operation at a time, as it is written. */
#include "tests/unit/support.h"

#include "asm/formula/constants.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    int number;
} NamedRegister;

static const NamedRegister REGISTERS[] = {{"R0", 0},          {"R1", 1},        {"R2", 2},
                                          {"R3", 3},          {"R4", 4},        {"R5", 5},
                                          {"RA", REGISTER_A}, {"I", REGISTER_I}};
static const char *const CONSTANTS[] = {"1",     "2",    "2",     "3",    "10",   "10",   "0",
                                        "0.5",   "0.2",  "0.25",  "0.07", "100",  "1000", "1e-3",
                                        "2.5e8", "1.25", "0.125", "720",  "3600", "12.5"};
static const char *const FUNCTION_KEYS[][2] = {
    {"sqrt", "SQRT"},  {"ln", "LN"},     {"log", "LOG"},      {"exp", "e^x"},      {"sin", "SIN"},
    {"cos", "COS"},    {"tan", "TAN"},   {"asin", "ASIN"},    {"acos", "ACOS"},    {"atan", "ATAN"},
    {"abs", "ABS"},    {"int", "INT"},   {"frac", "FRAC"},    {"fact", "N!"},      {"rnd", "RND"},
    {"hms", "->H.MS"}, {"hours", "->H"}, {"radians", "D->R"}, {"degrees", "R->D"}, {"-", "CHS"},
    {"-", "CHS"},      {"-", "CHS"},     {"-", "CHS"},        {"abs", "ABS"},      {"sin", "SIN"}};

/* Each leaves stack lift and digit entry in another state, or in one that depends on the data. */
static const char *const BEFORE[] = {"",       "",         "ENTER",     "CLx",       "5",
                                     "25e-1",  "4 CHS",    "ENTER FIX", "7 SPACE",   "x<0? ENTER",
                                     "x<0? 6", "x>y? EEX", "CLx -x-",   "ENTER CHS", "R/S"};
static const char *const AFTER[] = {"", "", "3 +", "CHS", "EEX 2 +", "FIX PI +", "SPACE 1 +"};

/* Writes a block and works it out. The same seed gives the same block, whatever the numbers. */
typedef struct {
    uint64_t seed;
    Buffer text;
    int levels; /* how many of X, Y, Z and T it may use */
    Machine start, keyboard;
    Number registers[REGISTER_COUNT];
    bool stops; /* with an Error or an overflow */
} Author;

#define PICK(seed, array) ((array)[random_below(seed, COUNT_OF(array))])

static Number work(Author *author, Number y, Number x, const char *keys) {
    Machine *machine = &author->keyboard;
    machine_set_cell(machine, CELL_Y, y);
    machine_set_cell(machine, CELL_X, x);
    press(machine, keys);
    bool overflowed = machine->x.mantissa == 9999999999 && machine->x.exponent == 99;
    author->stops = author->stops || machine->fault || overflowed;
    if (machine->fault)
        press(machine, "CLx");
    return machine->x;
}

static Number write_operand(Author *author) {
    int kind = random_below(&author->seed, 20);
    if (kind < 6 && author->levels) {
        int level = random_below(&author->seed, author->levels);
        buffer_char(&author->text, "XYZT"[level]);
        return machine_cell(&author->start, CELL_X + level);
    }
    if (kind < 15) {
        NamedRegister variable = PICK(&author->seed, REGISTERS);
        buffer_put(&author->text, variable.name);
        return author->registers[variable.number];
    }
    const char *constant = kind == 15 ? "pi" : PICK(&author->seed, CONSTANTS);
    buffer_put(&author->text, constant);
    return number(kind == 15 ? "3.141592654" : constant);
}

static Number write_expression(Author *author, int size);

/* One of a few small expressions, so that blocks have parts in common. */
static Number write_common_part(Author *author) {
    uint64_t which = 1 + (uint64_t)random_below(&author->seed, 3), later = author->seed;
    author->seed = which;
    Number value = write_expression(author, 2);
    author->seed = later;
    return value;
}

static Number write_binary(Author *author, int size) {
    static const char *const OPERATORS[] = {"+", "-", "*", "/", "+", "-", "*", "/", "-", "*", "^"};
    const char *sign = PICK(&author->seed, OPERATORS);
    int left_size = random_below(&author->seed, size);
    Number left = write_expression(author, left_size);
    buffer_printf(&author->text, " %s ", sign);
    size_t at = author->text.length;
    Number right = write_expression(author, size - 1 - left_size);
    if (*sign == '^' && strcmp(author->text.data + at, "2") == 0)
        return work(author, left, left, "x^2");
    return work(author, left, right, *sign == '^' ? "y^x" : sign);
}

static Number write_expression(Author *author, int size) {
    int kind = random_below(&author->seed, 10);
    if (!size)
        return write_operand(author);
    if (kind < 3 && size == 3)
        return write_common_part(author);
    Number value;
    buffer_char(&author->text, '(');
    if (kind < 3) {
        const char *const *function = PICK(&author->seed, FUNCTION_KEYS);
        buffer_printf(&author->text, "%s(", function[0]);
        value = write_expression(author, size - 1);
        value = work(author, value, value, function[1]);
        buffer_char(&author->text, ')');
    } else {
        value = write_binary(author, size);
    }
    buffer_char(&author->text, ')');
    return value;
}

static Number write_line(Author *author, int most_size) {
    static const char *const STORES[] = {"", "", "", "", "", "+", "-", "*", "/", NULL};
    const char *store = PICK(&author->seed, STORES);
    NamedRegister target = PICK(&author->seed, REGISTERS);
    buffer_printf(&author->text, "%s %s= ", store ? target.name : "", store ? store : "");
    Number value = write_expression(author, random_below(&author->seed, most_size + 1));
    buffer_char(&author->text, '\n');
    Number *cell = &author->registers[target.number];
    if (store)
        *cell = *store ? work(author, *cell, value, store) : value;
    return value;
}

typedef struct {
    uint64_t seed;
    int lines, most_size, levels;
    const char *scratch, *before, *after;
} BlockCase;

/* Gives the value of the last line. */
static Number write_block(Author *author, const BlockCase *test, const Machine *start) {
    *author = (Author){.seed = test->seed, .levels = test->levels, .start = *start};
    author->keyboard = machine_power_on();
    author->keyboard.modes = start->modes;
    memcpy(author->registers, start->registers, sizeof author->registers);
    Number value = {0};
    for (int line = 0; line < test->lines; line++)
        value = write_line(author, test->most_size);
    return value;
}

static Number random_number(uint64_t *seed, bool is_wild) {
    Number value = {.mantissa = 1000000000 + 90000 * (uint64_t)random_below(seed, 100000) +
                                (uint64_t)random_below(seed, 90000),
                    .exponent = is_wild ? random_below(seed, 199) - 99 : random_below(seed, 2) - 1,
                    .negative = !random_below(seed, 4)};
    return value;
}

/* Where the identities could part: zero, equal values, whole angles and the ends of the range. */
static Number awkward_number(uint64_t *seed) {
    static const char *const VALUES[] = {"0",   "0",  "1",    "2",     "0.5",   "10",
                                         "180", "90", "9e99", "1e-99", "5e-50", "4e49"};
    Number value = number(PICK(seed, VALUES));
    value.negative = value.mantissa && random_below(seed, 2);
    return value;
}

/* After an R/S, the user presses ENTER or not before going on. */
static void run_from_a(Machine *machine, const BlockCase *test, uint64_t seed) {
    bool is_wild = !random_below(&seed, 6), is_awkward = !random_below(&seed, 3);
    for (int cell = 0; cell < CELL_COUNT; cell++)
        machine_set_cell(machine, cell,
                         is_awkward ? awkward_number(&seed)
                                    : random_number(&seed, is_wild && cell % 2));
    press(machine, random_below(&seed, 2) ? "DEG A" : "RAD A");
    if (strcmp(test->before, "R/S") == 0)
        press(machine, random_below(&seed, 2) ? "ENTER R/S" : "8 EEX 1 CHS R/S");
    while (machine_is_showing(machine)) {
        machine_lapse(machine);
        run(machine);
    }
}

static Machine machine_of(const Unit *unit) {
    Machine machine = machine_power_on();
    machine_replace_program(&machine, &unit->program, unit->modes);
    return machine;
}

static void require_same(Number real, Number right, const Buffer *source, uint64_t inputs) {
    if (strcmp(number_text(real).text, number_text(right).text) != 0)
        fail_msg("%s for %s, with inputs %d, from\n%s", number_text(real).text,
                 number_text(right).text, (int)inputs, buffer_text(source));
}

/* Gives whether the block ran to its end. F0 marks that. */
static bool check_run(const BlockCase *test, const Unit *opening, const Unit *whole,
                      const Buffer *source, uint64_t inputs) {
    Machine start = machine_of(opening), end = machine_of(whole);
    run_from_a(&start, test, inputs);
    run_from_a(&end, test, inputs);
    Author author;
    Number value = write_block(&author, test, &start);
    buffer_free(&author.text);
    if (author.stops == end.modes.flags[0])
        fail_msg("wrong about stopping, with inputs %d:\n%s", (int)inputs, buffer_text(source));
    if (author.stops)
        return false;
    require_same(end.x, *test->after ? work(&author, value, value, test->after) : value, source,
                 inputs);
    for (int n = 0; n < REGISTER_COUNT; n++)
        if (!(whole->formulas.items[0].spoils >> n & 1))
            require_same(end.registers[n], author.registers[n], source, inputs);
    return true;
}

enum { RUNS_OF_A_BLOCK = 8 }; /* each with other inputs */

typedef struct {
    int refused, finished, stopped;
} RunCounts;

static void check_case(const BlockCase *test, RunCounts *tally) {
    Author author;
    Machine any = machine_power_on();
    write_block(&author, test, &any);
    Buffer source = {0};
    buffer_printf(&source, "%s\nLBL A %s\n", test->scratch, test->before);
    size_t opening_length = source.length;
    buffer_put(&source, "RTN\n");
    Unit *opening = assembled(buffer_text(&source));
    buffer_truncate(&source, opening_length);
    buffer_printf(&source, "%s%s SF 0 RTN\n", buffer_text(&author.text), test->after);
    Unit *whole = try_loading("random.k67", source.data, source.length);
    if (!whole)
        tally->refused++;
    for (uint64_t inputs = 1; whole && inputs <= RUNS_OF_A_BLOCK; inputs++) {
        if (check_run(test, opening, whole, &source, test->seed + inputs))
            tally->finished++;
        else
            tally->stopped++;
    }
    unit_free(opening);
    unit_free(whole);
    buffer_free(&source);
    buffer_free(&author.text);
}

/* K67_FORMULA_ROUNDS=100 makes a long run of it. */
static RunCounts check_cases(int count, int most_lines, int most_size, const char *scratch) {
    const char *rounds = getenv("K67_FORMULA_ROUNDS");
    uint64_t seed = (uint64_t)count;
    RunCounts tally = {0};
    for (long i = 0; i < count * (rounds ? strtol(rounds, NULL, 10) : 1); i++) {
        BlockCase test = {.most_size = most_size, .scratch = scratch};
        test.seed = 1 + (uint64_t)random_below(&seed, 1 << 30);
        test.lines = 1 + random_below(&seed, most_lines);
        test.levels = random_below(&seed, 5);
        test.before = PICK(&seed, BEFORE);
        test.after = PICK(&seed, AFTER);
        check_case(&test, &tally);
    }
    print_message("%d refused, %d runs finished, %d stopped\n", tally.refused, tally.finished,
                  tally.stopped);
    assert_true(tally.finished > count);
    return tally;
}

TEST(tiny_blocks_suit_any_surroundings) {
    assert_int_equal(check_cases(400, 2, 1, ".scratch 9 C D E").refused, 0);
}

TEST(blocks_give_the_same_digits) {
    assert_int_equal(check_cases(80, 3, 7, ".scratch 8 9 C D E").refused, 0);
}

TEST(blocks_with_no_scratch_are_right_or_refused) {
    RunCounts tally = check_cases(81, 3, 6, "");
    int accepted = (tally.finished + tally.stopped) / RUNS_OF_A_BLOCK;
    assert_true(tally.refused * 5 < accepted);
}

TEST(long_blocks_are_right_across_their_stages) {
    assert_int_equal(check_cases(20, 16, 3, ".scratch 8 9 C D E").refused, 0);
}

/* Each of these leans on a guard that the random blocks seldom reach. X is 9 and Y is 4. */
TEST(rare_blocks_are_right) {
    static const char *const BLOCKS[][2] = {
        {"25e-1\n= -X", "-2.5"},
        {"5\n= -X\n3 +", "-2"},
        {"= sqrt(X) + (0.25 + X)", "12.25"},
        {"= sqrt(X) - 3600 / X", "-397"},
        {"R0 = -X\nR1 = 2\nR2 = exp(-X)\nR3 = Y\nR4 = -Y\nR5 = X + Y", "13"},
        {"= X / 2 + int(X / 2)", "8.5"},
    };
    for (int i = 0; i < COUNT_OF(BLOCKS); i++) {
        Buffer source = {0};
        buffer_printf(&source, ".scratch E\nLBL A\n%s\nRTN\n", BLOCKS[i][0]);
        Unit *unit = assembled(buffer_text(&source));
        Machine machine = machine_of(unit);
        press(&machine, "4 ENTER 9 A");
        require_same(machine.x, number(BLOCKS[i][1]), &source, 0);
        unit_free(unit);
        buffer_free(&source);
    }
}

static Number after_steps(Number x, const uint8_t *codes, int count, Op last) {
    Program program = {{0, (uint8_t)step_code(OP_LBL, LABEL_A)}};
    memcpy(program.codes + 2, codes, (size_t)count);
    program.codes[2 + count] = (uint8_t)step_code(last, 0);
    Machine machine = machine_power_on();
    machine_replace_program(&machine, &program, machine.modes);
    machine_set_cell(&machine, CELL_X, x);
    machine_press(&machine, KEY67_A);
    run(&machine);
    return machine.x;
}

static Number scaled(Number x, Scaling scaling, Literal steps) {
    return after_steps(x, steps.codes, steps.count, scaling.op);
}

TEST(every_shorter_constant_and_scaling_keeps_the_digits) {
    static const uint64_t DIGITS[] = {1, 2, 4, 5, 7, 8, 16, 25, 36, 125, 625, 1024, 5040, 39916800};
    uint64_t seed = 5;
    int changed = 0;
    for (int i = 0; i < 20000; i++) {
        RegisterValue by = register_value_whole(PICK(&seed, DIGITS));
        by.exponent = i % 4 ? random_below(&seed, 13) - 5 : random_below(&seed, 199) - 99;
        Scaling written = {random_below(&seed, 2) ? OP_MULTIPLY : OP_DIVIDE, by};
        Scaling shortest = scaling_shortest(written);
        Number x = random_number(&seed, true);
        changed += shortest.op != written.op;
        assert_string_equal(number_text(scaled(x, shortest, constant_steps(shortest.by))).text,
                            number_text(scaled(x, written, literal_shortest(by))).text);
    }
    assert_true(changed > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tiny_blocks_suit_any_surroundings),
        cmocka_unit_test(blocks_give_the_same_digits),
        cmocka_unit_test(blocks_with_no_scratch_are_right_or_refused),
        cmocka_unit_test(long_blocks_are_right_across_their_stages),
        cmocka_unit_test(rare_blocks_are_right),
        cmocka_unit_test(every_shorter_constant_and_scaling_keeps_the_digits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
