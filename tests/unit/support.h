/* What the unit tests share. */
#ifndef K67_TEST_SUPPORT_H
#define K67_TEST_SUPPORT_H

#include "asm/load.h"
#include "sim/machine/machine.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

/* NULL if there is an error. */
Unit *try_loading(const char *path, const char *bytes, size_t length);

/* These fail the test on an error. */
Unit *loaded(const char *path, const Buffer *bytes);
Unit *assembled(const char *source);
Card card_of_source(const char *source);
Machine machine_with(const char *source);

/* Presses keys, written as in a script, and runs whatever they start until it stops or shows. */
void press(Machine *machine, const char *keys);
void press_only(Machine *machine, const char *keys);
void run(Machine *machine);

Number number(const char *text);

#define assert_number(value, literal)                                                              \
    assert_string_equal(number_text(value).text, number_text(number(literal)).text)

/* With its spaces squeezed. */
const char *shown(const Machine *machine);
#define assert_shows(machine, text) assert_string_equal(shown(machine), text)

/* A seeded generator, the same on every system. */
int random_below(uint64_t *seed, int limit);

#endif
