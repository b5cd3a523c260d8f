/* What the unit tests share. */
#include "tests/unit/support.h"

#include "asm/base/console.h"
#include "asm/base/memory_files.h"
#include "sim/script/keys.h"
#include "sim/session/describe.h"

#include <stdio.h>
#include <string.h>

static Unit *load_with(Report *report, const char *path, const char *bytes, size_t length) {
    Buffer copy = {0};
    buffer_add(&copy, bytes, length);
    MemoryFiles none = memory_files_new(NULL);
    Unit *unit = load_bytes(&(Loader){.files = &none.files, .report = report}, path, &copy);
    buffer_free(&copy);
    return unit;
}

Unit *try_loading(const char *path, const char *bytes, size_t length) {
    Report report = {0};
    Unit *unit = load_with(&report, path, bytes, length);
    report_clear(&report);
    return unit;
}

Unit *loaded(const char *path, const Buffer *bytes) {
    Report report = console_report();
    Unit *unit = load_with(&report, path, buffer_text(bytes), bytes->length);
    if (!unit) {
        report_flush(&report);
        fputs(buffer_text(bytes), stderr);
        fail_msg("cannot load the %s above", path);
    }
    report_clear(&report);
    return unit;
}

Unit *assembled(const char *source) {
    return loaded("test.k67", &(Buffer){.data = (char *)source, .length = strlen(source)});
}

Card card_of_source(const char *source) {
    Unit *unit = assembled(source);
    Card card = unit ? unit->file.card : (Card){0};
    unit_free(unit);
    return card;
}

Machine machine_with(const char *source) {
    Machine machine = machine_power_on();
    Card card = card_of_source(source);
    for (int i = 0; i < card.count; i++)
        machine_read_side(&machine, &card.sides[i]);
    return machine;
}

void run(Machine *machine) {
    machine_run(machine, 100000);
}

static void press_each(Machine *machine, const char *keys, bool running) {
    ScriptLine line = script_line_split((Place){.text = word_of(keys)});
    Buffer pressed = {0};
    Report report = {0};
    assert_true(script_keys_for_prose(&line, NULL, &pressed, &report));
    for (size_t i = 0; i < pressed.length; i++) {
        machine_press(machine, (Key)pressed.data[i]);
        if (running)
            run(machine);
    }
    buffer_free(&pressed);
}

void press(Machine *machine, const char *keys) {
    press_each(machine, keys, true);
}

void press_only(Machine *machine, const char *keys) {
    press_each(machine, keys, false);
}

Number number(const char *text) {
    Literal literal;
    assert_true(literal_read(word_of(text), &literal) && !literal.problem);
    return (Number){literal.value.mantissa, literal.value.exponent, literal.value.negative};
}

const char *shown(const Machine *machine) {
    static ShortText text;
    text = describe_display(machine_display(machine));
    return text.text;
}

int random_below(uint64_t *seed, int limit) {
    *seed = *seed * 6364136223846793005 + 1442695040888963407;
    return (int)((*seed >> 33) % (uint64_t)limit);
}
