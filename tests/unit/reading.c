/* Carries out the text of an explanation line by line. */
#include "tests/unit/reading.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_LINES_READ = 100000 };

static TextLine parse_line(char *text) {
    TextLine line = {0};
    char *comment = strstr(text, "  ; ");
    if (comment)
        *comment = '\0';
    Reckoner words = {.next = text};
    if (isdigit((unsigned char)*text)) {
        line.step = atoi(reckon_name(&words).text);
        if (!reckon_take(&words, " on R/S") && reckon_take(&words, " LBL "))
            line.label = reckon_name(&words);
    }
    line.statement = words.next + strspn(words.next, " ");
    return line;
}

ExplanationReading *reading_new(const Unit *unit, const char *text) {
    ExplanationReading *reading = allocate(sizeof *reading);
    reading->reckoner = (Reckoner){.unit = unit, .machine = &reading->machine};
    for (size_t length; *text; text += length + 1) {
        length = strcspn(text, "\n");
        *ARRAY_ADD(&reading->arena, reading->lines) =
            parse_line(arena_slice(&reading->arena, text, length));
    }
    return reading;
}

void reading_free(ExplanationReading *reading) {
    arena_free(&reading->arena);
    free(reading);
}

static Frame *frame_of(ExplanationReading *reading) {
    return &reading->frames[reading->depth];
}

const char *reading_statement(const ExplanationReading *reading) {
    return reading->lines.items[reading->frames[reading->depth].line].statement;
}

static void enter_section(ExplanationReading *reading, int line) {
    Frame *frame = frame_of(reading);
    frame->line = line;
    frame->scope.count = 0;
    memcpy(frame->scope.initial, reading->shown, sizeof reading->shown);
}

static void go_to_next_line(ExplanationReading *reading) {
    Frame *frame = frame_of(reading);
    frame->line = (frame->line + 1) % reading->lines.count;
    if (reading->lines.items[frame->line].step)
        frame->scope.count = 0;
}

static void take_machine(ExplanationReading *reading, const Machine *machine) {
    reading->machine = machine_power_on();
    reading->machine.modes = machine->modes;
    memcpy(reading->machine.registers, machine->registers, sizeof machine->registers);
    reading->reckoner.lift = machine->lift;
    for (int level = 0; level < LEVEL_COUNT; level++)
        reading->shown[level] = machine_cell(machine, CELL_X + level);
}

bool reading_begin(ExplanationReading *reading, const Machine *machine, bool swapped) {
    take_machine(reading, machine);
    reading->reckoner.swapped = swapped;
    reading->depth = 0;
    for (int i = 0; i < reading->lines.count; i++) {
        if (reading->lines.items[i].step == machine->pointer) {
            enter_section(reading, i);
            return true;
        }
    }
    return false;
}

/* A result's first letter tells its level. */
static void take_results(ExplanationReading *reading) {
    static const char LETTERS[] = "xyztl";
    Frame *frame = frame_of(reading);
    Reckoner names = {.next = frame->results};
    while (reckon_take(&names, " -> ") || reckon_take(&names, ", ")) {
        Word name = reckon_name(&names);
        scope_set(&frame->scope, name, reading->shown[strchr(LETTERS, *name.text) - LETTERS]);
    }
    assert_string_equal(names.next, "");
    go_to_next_line(reading);
}

void reading_resume(ExplanationReading *reading, const Machine *machine) {
    take_machine(reading, machine);
    take_results(reading);
}

/* A level that is not spoken of holds what it did as the section began. */
static void read_stack(ExplanationReading *reading, bool has_display) {
    static const char *const LEVELS[] = {"X = ", "Y = ", "Z = ", "T = ", "LSTx = "};
    Reckoner *reckoner = &reading->reckoner;
    memcpy(reading->shown, reckoner->scope->initial, sizeof reading->shown);
    reading->told = has_display;
    if (has_display)
        reading->shown[LEVEL_X] = reckon_sum(reckoner);
    reckon_take(reckoner, " with ");
    for (int level = 0; level < LEVEL_COUNT; level++) {
        if (reckon_take(reckoner, LEVELS[level])) {
            reading->shown[level] = reckon_sum(reckoner);
            reading->told |= 1 << level;
            reckon_take(reckoner, ", ");
        }
    }
    frame_of(reading)->results = reckoner->next;
}

static Word read_label(Reckoner *reckoner) {
    static const char LABELS[] = "0123456789ABCDEabcde";
    if (*reckoner->next != '(')
        return reckon_name(reckoner);
    return (Word){LABELS + number_whole_part(reckon_sum(reckoner)) % LABEL_COUNT, 1};
}

static void jump(ExplanationReading *reading, bool calls) {
    Word label = read_label(&reading->reckoner);
    read_stack(reading, false);
    int line = frame_of(reading)->line, count = reading->lines.count;
    for (int ahead = 1; ahead <= count && reading->depth + calls <= RETURN_DEPTH; ahead++) {
        if (word_equals(reading->lines.items[(line + ahead) % count].label, label)) {
            reading->depth += calls;
            enter_section(reading, (line + ahead) % count);
            return;
        }
    }
    reading->reckoner.failed = true;
}

static void fall(ExplanationReading *reading) {
    read_stack(reading, false);
    reading->reckoner.lift = true;
    enter_section(reading, (frame_of(reading)->line + 1) % reading->lines.count);
}

static void print(ExplanationReading *reading) {
    Number values[LEVEL_COUNT];
    int count = 0;
    do
        values[count++] = reckon_sum(&reading->reckoner);
    while (count < LEVEL_COUNT && reckon_take(&reading->reckoner, ", "));
    for (int level = 0; level < count; level++)
        reading->shown[level] = values[count - 1 - level];
    reading->told = (LevelSet)((1 << count) - 1);
}

static bool store(Reckoner *reckoner) {
    static const struct {
        const char *sign;
        Op op;
    } SIGNS[] = {
        {" += ", OP_ADD}, {" -= ", OP_SUBTRACT}, {" *= ", OP_MULTIPLY}, {" /= ", OP_DIVIDE}};
    int target = reckon_register(reckoner);
    if (target == NO_REGISTER)
        return false;
    Number *cell = &reckoner->machine->registers[target];
    if (reckon_take(reckoner, " = "))
        *cell = reckon(reckoner);
    for (int i = 0; i < COUNT_OF(SIGNS); i++)
        if (reckon_take(reckoner, SIGNS[i].sign))
            *cell = reckon_step(reckoner, step_code(SIGNS[i].op, 0), *cell, reckon(reckoner));
    return true;
}

/* A line that is a step's own name, perhaps with X and Y after it. */
static bool run_named_step(Reckoner *reckoner) {
    for (int code = 0; code < STEP_CODES; code++) {
        Op op = STEPS[code].op;
        if ((op == OP_SIGMA_PLUS || op == OP_SIGMA_MINUS) &&
            reckon_take(reckoner, STEPS[code].name)) {
            Number x = reckon_take(reckoner, " ") ? reckon_sum(reckoner) : NUMBER_ZERO;
            Number y = reckon_take(reckoner, ", ") ? reckon_sum(reckoner) : NUMBER_ZERO;
            reckon_step(reckoner, code, y, x);
            return true;
        }
        if (strcmp(reckoner->next, STEPS[code].name) != 0)
            continue;
        if (op != OP_WRITE_DATA && op != OP_PRINT_REGISTERS)
            reckon_step(reckoner, code, NUMBER_ZERO, NUMBER_ZERO);
        reckoner->swapped ^= op == OP_SWAP_BANKS;
        return reckon_take(reckoner, STEPS[code].name);
    }
    return false;
}

static void change_something(Reckoner *reckoner) {
    bool sets = reckon_take(reckoner, "set ");
    if (reckon_take(reckoner, "clear all registers")) {
        memset(reckoner->machine->registers, 0, sizeof reckoner->machine->registers);
    } else if (sets || reckon_take(reckoner, "clear ")) {
        machine_set_flag(reckoner->machine, reckon_flag(reckoner, reckon_name(reckoner)), sets);
    } else if (reckon_take(reckoner, "check ")) {
        reckon(reckoner);
    } else if (*reckoner->next && !store(reckoner) && !run_named_step(reckoner)) {
        Word name = reckon_name(reckoner);
        assert_true(reckon_take(reckoner, " = "));
        scope_set(reckoner->scope, name, reckon(reckoner));
    }
    assert_string_equal(reckoner->next, "");
}

static bool is_passed_over(Reckoner *reckoner) {
    if (!reckon_take(reckoner, "if "))
        return false;
    bool holds = reckon(reckoner).mantissa;
    assert_true(reckon_take(reckoner, ": "));
    return !holds;
}

static Showing leave(ExplanationReading *reading) {
    read_stack(reading, true);
    if (!reading->depth)
        return SHOWS_RETURN;
    reading->depth--;
    take_results(reading);
    return SHOWS_NOTHING;
}

static Showing read_line(ExplanationReading *reading) {
    Reckoner *reckoner = &reading->reckoner;
    reckoner->scope = &frame_of(reading)->scope;
    reckoner->next = reading_statement(reading);
    if (is_passed_over(reckoner)) {
        go_to_next_line(reading);
        return SHOWS_NOTHING;
    }
    bool calls = reckon_take(reckoner, "call "), pauses = reckon_take(reckoner, "pause showing ");
    if (calls || reckon_take(reckoner, "goto ")) {
        jump(reading, calls);
    } else if (reckon_take(reckoner, "go on") || reckon_take(reckoner, "go round to the top")) {
        fall(reading);
    } else if (reckon_take(reckoner, "return ")) {
        return leave(reading);
    } else if (pauses || reckon_take(reckoner, "stop showing ")) {
        read_stack(reading, true);
        return pauses ? SHOWS_PAUSE : SHOWS_STOP;
    } else if (reckon_take(reckoner, "print ")) {
        print(reading);
        go_to_next_line(reading);
        return SHOWS_PRINT;
    } else {
        change_something(reckoner);
        go_to_next_line(reading);
    }
    return SHOWS_NOTHING;
}

Showing reading_go_on(ExplanationReading *reading) {
    for (int i = 0; i < MOST_LINES_READ; i++) {
        Showing showing = read_line(reading);
        if (reading->reckoner.failed || reading->reckoner.met_unknown)
            break;
        if (showing != SHOWS_NOTHING)
            return showing;
    }
    return SHOWS_NOTHING;
}
