/* What a trace calls registers and flags. */
#include "asm/flow/trace.h"

#include "asm/stack/notation.h"

#include <string.h>

static bool is_word_of_notation(const char *name) {
    static const char *const WORDS[] = {"pi", "lift", "if", "then", "else", "not", "and", "or"};
    bool found = false;
    for (int i = 0; i < COUNT_OF(WORDS); i++)
        found = found || !strcmp(name, WORDS[i]);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        found = found || !strcmp(name, notation_level(level));
    for (int number = 0; number < REGISTER_COUNT; number++)
        found = found || !strcmp(name, notation_register(number));
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        found = found || !strcmp(name, flag_name(flag));
    return found;
}

/* Whether it could be taken for a number, as 1e3 could, or for a made-up name, as x045 could. */
static bool is_numeric(const char *name) {
    static const char PREFIX_LETTERS[] = "xyztlscv"; /* of x, y, z, t, lstx, c and v */
    enum { STEP_DIGITS = 3 };
    size_t letters = strspn(name, PREFIX_LETTERS);
    return strspn(name + letters, DECIMAL_DIGITS) >= (letters ? STEP_DIGITS : 1);
}

/* A register, a flag and a constant may share a name, which then says too little. */
static bool is_shared(const Unit *unit, const char *name) {
    static const NameKind KINDS[] = {NAME_REGISTER, NAME_FLAG, NAME_CONSTANT};
    int count = 0;
    for (int i = 0; i < COUNT_OF(KINDS); i++)
        count += unit_find_name(unit, word_of(name), KINDS[i]) != NULL;
    return count > 1;
}

bool trace_can_use_name(const Unit *unit, const char *name) {
    return !is_word_of_notation(name) && !is_numeric(name) && !is_shared(unit, name);
}

static const char *name_or(const Unit *unit, NameKind kind, int number, const char *preferred,
                           const char *plain) {
    const Name *wished = preferred ? unit_find_name(unit, word_of(preferred), kind) : NULL;
    const char *name =
        wished && wished->number == number ? wished->text : unit_name_of(unit, kind, number);
    return name && trace_can_use_name(unit, name) ? name : plain;
}

const char *trace_register_name(const Unit *unit, int number, const char *preferred) {
    return name_or(unit, NAME_REGISTER, number, preferred, notation_register(number));
}

const char *trace_flag_name(const Unit *unit, int flag, const char *preferred) {
    return name_or(unit, NAME_FLAG, flag, preferred, flag_name(flag));
}
