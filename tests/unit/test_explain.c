/* Holds the printed explanation, and the printed stack beside each step, against the machine.

   Arguments name further programs to try, in any form; a card's two sides may be two files. */
#include "tests/unit/reading.h"

#include "asm/base/disk.h"
#include "asm/flow/banks.h"
#include "asm/flow/explain.h"
#include "asm/flow/indexes.h"
#include "asm/flow/stack_view.h"
#include "asm/flow/step_kinds.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RUN = 1500, TURNS = 12, CELL_WIDTH = 40, NAME_SIZE = 12 };

typedef struct {
    int showings, cells;
} Agreements;

/* One program on the machine, beside its explanation and its stack view. */
typedef struct {
    const Unit *unit;
    Buffer text;
    ExplanationReading *reading;
    StackView *view;
    Banks banks;
    IndexRange indexes;
    uint64_t *seed;
    Agreements *tally;

    Machine machine;
    bool swapped;
    Scope scopes[RETURN_DEPTH + 1]; /* what the view's names stand for, at each depth of calls */
    int last_step;
    char names[PROGRAM_STEPS + 1][LEVEL_COUNT][NAME_SIZE];
} ExplainTrial;

static const char **extra_paths;
static int extra_count;

static Number random_number(uint64_t *seed) {
    if (random_below(seed, 3) == 0) {
        int whole = random_below(seed, 5);
        return (Number){(uint64_t)whole * E9, 0, false};
    }
    uint64_t mantissa = E9 + (uint64_t)random_below(seed, 900000000) * 10;
    int exponent = random_below(seed, 3) - 1;
    return (Number){mantissa, exponent, random_below(seed, 5) == 0};
}

static void expect(const ExplainTrial *trial, bool holds, const char *what) {
    if (holds)
        return;
    fprintf(stderr, "%s\n%s\n", buffer_text(&trial->text), program_hex(&trial->unit->program).text);
    fail_msg("%s: wrong after step %03d: %s", trial->unit->file_name, trial->last_step, what);
}

/* Either side of an "or" may be the true one. A value from inside a step cannot be seen. */
static void check_cell(ExplainTrial *trial, Scope *scope, int n, Level level) {
    Buffer cell = {0};
    stack_view_put(&cell, trial->view, n, level, CELL_WIDTH);
    Reckoner reckoner = {.next = buffer_text(&cell)};
    bool is_true = false, is_seen = true;
    do {
        Machine scratch = machine_power_on();
        scratch.modes = trial->machine.modes;
        memcpy(scratch.registers, trial->machine.registers, sizeof scratch.registers);
        reckoner = (Reckoner){trial->unit, &scratch, scope, trial->swapped, .next = reckoner.next};
        Number said = reckon_sum(&reckoner), real = machine_cell(&trial->machine, CELL_X + level);
        is_true = is_true || number_equals(said, real);
        is_seen = is_seen && !reckoner.met_unknown;
    } while (reckon_take(&reckoner, " or "));
    expect(trial, (is_true || !is_seen) && !*reckoner.next, buffer_text(&cell));
    trial->tally->cells += is_seen;
    buffer_free(&cell);
}

static void check_row(ExplainTrial *trial, int depth, int n) {
    static const char *const PREFIXES[] = {"x", "y", "z", "t", "lstx"};
    Scope *scope = &trial->scopes[depth];
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        char *name = trial->names[n][level];
        if (!name[0])
            snprintf(name, NAME_SIZE, "%s%03d", PREFIXES[level], n);
        scope_set(scope, word_of(name), machine_cell(&trial->machine, CELL_X + level));
    }
    if (n <= trial->unit->code.length)
        check_cell(trial, scope, n, (Level)random_below(trial->seed, LEVEL_COUNT));
}

static void begin_scope(ExplainTrial *trial) {
    Scope *scope = &trial->scopes[trial->machine.call_count];
    scope->count = 0;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        scope->initial[level] = machine_cell(&trial->machine, CELL_X + level);
}

/* What the explanation says that it does not follow. */
static bool is_beyond_explanation(const ExplainTrial *trial, const Step *step) {
    const Machine *machine = &trial->machine;
    Number index = machine->registers[REGISTER_I];
    if (step_is_indirect_jump(step)) {
        int label = (int)number_whole_part(index);
        if (index.negative || !indexes_include(trial->indexes, label) ||
            !code_find_real_label(&trial->unit->code, 1, label))
            return true;
    }
    return (step->op == OP_GSB && machine->call_count == RETURN_DEPTH) ||
           (machine->pointer >= PROGRAM_STEPS - 1 && strstr(buffer_text(&trial->text), "midst"));
}

/* The rows of a call and of a stop are checked when the program comes back to them. */
static void check_rows_of_step(ExplainTrial *trial, int n, int depth, int caller) {
    const Machine *machine = &trial->machine;
    const Step *step = program_step(&machine->program, n);
    if (step->op != OP_GSB && !step_awaits_keys(step))
        check_row(trial, depth, n);
    if (step->op == OP_RTN && depth)
        check_row(trial, depth - 1, caller);
    int next = step_after(n);
    if (step_can_skip(step) && machine->pointer != next) {
        if (next == 1 || program_step(&machine->program, next)->op == OP_LBL)
            begin_scope(trial);
        check_row(trial, depth, next);
    }
}

/* Runs until the machine shows something. SHOWS_NOTHING after an Error or an overflow, or once MEAN
   has left Y out of range. */
static Showing run_machine(ExplainTrial *trial) {
    Machine *machine = &trial->machine;
    for (int i = 0; i < MOST_RUN; i++) {
        int n = machine->pointer, depth = machine->call_count, caller = machine->calls[0];
        const Step *step = program_step(&machine->program, n);
        if (is_beyond_explanation(trial, step))
            break;
        if (n == 1 || step->op == OP_LBL)
            begin_scope(trial);
        machine_run(machine, 1);
        trial->last_step = n;
        trial->swapped ^= step->op == OP_SWAP_BANKS && !trial->banks.clearing_both.has[n];
        if (machine_awaits_card(machine))
            machine_press(machine, KEY67_CLX);
        while (machine_is_printing(machine))
            machine_lapse(machine);
        bool halts = step->op == OP_RUN_STOP || (step->op == OP_RTN && !depth);
        if ((!machine->running && !halts) || !number_equals(machine->y, number_limit(machine->y)))
            break;
        check_rows_of_step(trial, n, depth, caller);
        if (halts)
            return step->op == OP_RTN ? SHOWS_RETURN : SHOWS_STOP;
        if (step->op == OP_PAUSE)
            return SHOWS_PAUSE;
        if (step->op == OP_PRINT_X || step->op == OP_PRINT_STACK)
            return SHOWS_PRINT;
    }
    return SHOWS_NOTHING;
}

static void compare_showing(ExplainTrial *trial, Showing showing) {
    ExplanationReading *reading = trial->reading;
    const Machine *real = &trial->machine, *read = &reading->machine;
    bool goes_alike = reading_go_on(reading) == showing;
    expect(trial, goes_alike, reading_statement(reading));
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (reading->told >> level & 1)
            expect(trial, number_equals(reading->shown[level], machine_cell(real, CELL_X + level)),
                   "the stack");
    trial->tally->showings++;
    if (showing == SHOWS_PRINT)
        return;
    for (int n = 0; n < REGISTER_COUNT; n++)
        expect(trial, number_equals(read->registers[n], real->registers[n]), register_name(n));
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        expect(trial, read->modes.flags[flag] == real->modes.flags[flag], flag_name(flag));
    expect(trial,
           read->modes.angle == real->modes.angle && read->modes.format == real->modes.format &&
               read->modes.digits == real->modes.digits,
           "the modes");
}

static void key_something(ExplainTrial *trial) {
    static const char *const KEYS[] = {"",    "",        "3",           "2.5 ENTER", "CLX",
                                       "1 0", "7 STO 1", "4 ENTER 1.5", "2 CHS",     "0.3"};
    press_only(&trial->machine, KEYS[random_below(trial->seed, COUNT_OF(KEYS))]);
}

static bool start_afresh(ExplainTrial *trial, bool swapped) {
    trial->swapped = swapped;
    begin_scope(trial);
    return reading_begin(trial->reading, &trial->machine, swapped);
}

static bool press_a_key(ExplainTrial *trial) {
    static const char *const KEYS[] = {"A", "B", "C", "D", "E", "f a", "f b", "f c", "f d", "f e"};
    const Code *code = &trial->unit->code;
    int first = random_below(trial->seed, COUNT_OF(KEYS));
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        int key = (first + i) % COUNT_OF(KEYS);
        if (code_find_real_label(code, 1, LABEL_A + key)) {
            press_only(&trial->machine, KEYS[key]);
            return flow_is_key_entry(code, trial->machine.pointer) && start_afresh(trial, false);
        }
    }
    return false;
}

/* Does as a user might. False if the explanation does not cover what follows. */
static bool answer(ExplainTrial *trial, Showing showing) {
    Machine *machine = &trial->machine;
    int n = trial->last_step;
    key_something(trial);
    bool can_resume =
        n < trial->unit->code.length &&
        (showing != SHOWS_RETURN || (n + 1 < trial->unit->code.length &&
                                     program_step(&machine->program, n + 1)->op != OP_LBL));
    if (showing == SHOWS_PAUSE)
        machine_lapse(machine);
    else if (can_resume && random_below(trial->seed, 4))
        press_only(machine, "R/S");
    else
        return press_a_key(trial);
    if (showing == SHOWS_RETURN)
        return start_afresh(trial, trial->swapped);
    check_row(trial, machine->call_count, n);
    reading_resume(trial->reading, machine);
    return true;
}

static bool switch_on(ExplainTrial *trial) {
    Machine *machine = &trial->machine;
    *machine = machine_power_on();
    machine_replace_program(machine, &trial->unit->program, trial->unit->modes);
    for (int cell = 0; cell < CELL_COUNT; cell++)
        machine_set_cell(machine, cell, random_number(trial->seed));
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        machine_set_flag(machine, flag, random_below(trial->seed, 2));
    if (program_step(&machine->program, 1)->op == OP_LBL)
        return press_a_key(trial);
    key_something(trial);
    press_only(machine, "R/S");
    return start_afresh(trial, false);
}

static void play(ExplainTrial *trial) {
    bool goes_on = switch_on(trial);
    for (int turn = 0; goes_on && turn < TURNS; turn++) {
        Showing showing = run_machine(trial);
        if (showing == SHOWS_NOTHING)
            return;
        compare_showing(trial, showing);
        goes_on = showing == SHOWS_PRINT || answer(trial, showing);
    }
}

static void try_program(const Unit *unit, int plays, uint64_t *seed, Agreements *tally) {
    ExplainTrial *trial = allocate(sizeof *trial);
    trial->unit = unit;
    trial->seed = seed;
    trial->tally = tally;
    explain_write(&trial->text, unit);
    trial->reading = reading_new(unit, buffer_text(&trial->text));
    trial->view = stack_view_new(unit);
    trial->banks = banks_follow(&unit->code);
    trial->indexes = indexes_of_program(&unit->code);
    for (int i = 0; i < plays; i++)
        play(trial);
    stack_view_free(trial->view);
    reading_free(trial->reading);
    buffer_free(&trial->text);
    free(trial);
}

static void try_files(const char **paths, int count, int plays) {
    Report report = {0};
    Disk disk = disk_new();
    Loader loader = {.files = &disk.files, .report = &report};
    uint64_t seed = 67;
    Agreements all = {0};
    int programs = 0;
    while (count) {
        const char *path = paths[0];
        Unit *unit = load_next_unit(&loader, paths, &count);
        if (!unit)
            fail_msg("cannot load %s", path);
        if (unit && !unit->is_data && unit->code.length) {
            try_program(unit, plays, &seed, &all);
            programs++;
        }
        unit_free(unit);
    }
    report_clear(&report);
    disk_free(&disk);
    print_message("%d programs: %d displays and %d cells agree\n", programs, all.showings,
                  all.cells);
    assert_true(all.showings >= programs * plays);
}

TEST(is_true_of_our_programs) {
    glob_t found;
    assert_int_equal(glob("programs/*.k67", 0, NULL, &found), 0);
    assert_int_equal(glob("tests/cases/flow/explain.k67", GLOB_APPEND, NULL, &found), 0);
    const char **paths = allocate(found.gl_pathc * sizeof *paths);
    for (size_t i = 0; i < found.gl_pathc; i++)
        paths[i] = found.gl_pathv[i];
    try_files(paths, (int)found.gl_pathc, 30);
    free((void *)paths);
    globfree(&found);
}

TEST(is_true_of_the_programs_named) {
    try_files(extra_paths, extra_count, 100);
}

/* Any step but a jump or label, with the troublesome kinds made common. */
static int random_plain_step(uint64_t *seed) {
    static const Op COMMON[] = {OP_ENTER,  OP_CLX,      OP_SWAP,     OP_ROLL_DOWN,  OP_ROLL_UP,
                                OP_LAST_X, OP_ADD,      OP_SUBTRACT, OP_MULTIPLY,   OP_CHS,
                                OP_EEX,    OP_POINT,    OP_IF_GT_Y,  OP_IF_LT_0,    OP_IF_GT_0,
                                OP_SWAP_I, OP_RUN_STOP, OP_PRINT_X,  OP_SWAP_BANKS, OP_SIN};
    switch (random_below(seed, 10)) {
    case 0: return step_code(OP_DIGIT, random_below(seed, 4));
    case 1: return step_code(OP_RCL, random_below(seed, 3));
    case 2: return step_code(random_below(seed, 3) ? OP_STO : OP_STO_ADD, random_below(seed, 3));
    case 3:
    case 4: return random_below(seed, 0x70);
    default: return step_code(COMMON[random_below(seed, COUNT_OF(COMMON))], 0);
    }
}

static Unit *random_program(uint64_t *seed) {
    static const Label LABELS[] = {LABEL_A, 0, 1, LABEL_A + 1, 2, 1};
    Unit *unit = unit_new("random");
    int length = random_below(seed, 12) ? 20 + random_below(seed, 60) : PROGRAM_STEPS;
    for (int n = 1; n <= length; n++) {
        int label = LABELS[random_below(seed, COUNT_OF(LABELS))], kind = random_below(seed, 40);
        int code = random_plain_step(seed);
        if (kind < 3)
            code = step_code(kind ? OP_GSB : OP_GTO, random_below(seed, 12) ? label : INDIRECT);
        else if (kind < 5)
            code = step_code(OP_RTN, 0);
        else if (kind < 7)
            code = random_below(seed, STEP_CODES);
        unit->program.codes[n] = (uint8_t)code;
    }
    for (int i = random_below(seed, 4) == 0; i < COUNT_OF(LABELS); i++) {
        int n = 1 + i * length / COUNT_OF(LABELS);
        unit->program.codes[n] = (uint8_t)step_code(OP_LBL, LABELS[i]);
        if (n > 1 && random_below(seed, 2))
            unit->program.codes[n - 1] = (uint8_t)step_code(OP_RTN, 0);
    }
    unit_list_program(unit);
    return unit;
}

/* K67_EXPLAIN_PROGRAMS asks for a longer run. */
TEST(is_true_of_random_programs) {
    const char *asked = getenv("K67_EXPLAIN_PROGRAMS");
    int programs = asked ? atoi(asked) : 600;
    uint64_t seed = 14;
    Agreements all = {0};
    for (int i = 0; i < programs; i++) {
        Unit *unit = random_program(&seed);
        try_program(unit, 4, &seed, &all);
        unit_free(unit);
    }
    print_message("%d programs: %d displays and %d cells agree\n", programs, all.showings,
                  all.cells);
    assert_true(all.showings > 5 * programs && all.cells > 50 * programs);
}

int main(int argc, const char **argv) {
    const struct CMUnitTest own[] = {cmocka_unit_test(is_true_of_our_programs),
                                     cmocka_unit_test(is_true_of_random_programs)};
    const struct CMUnitTest named[] = {cmocka_unit_test(is_true_of_the_programs_named)};
    extra_paths = argv + 1;
    extra_count = argc - 1;
    return extra_count ? cmocka_run_group_tests(named, NULL, NULL)
                       : cmocka_run_group_tests(own, NULL, NULL);
}
