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

/* As 1e3 could be taken for a number, and x045 for a name that the trace made. */
static bool is_numeric(const char *name) {
    size_t letters = strspn(name, "xyztlscv");
    return strspn(name + letters, DECIMAL_DIGITS) >= (letters ? 3 : 1);
}

/* A register, a flag and a constant may share a name, which then tells none of them. */
static bool is_shared(const Unit *unit, const char *name) {
    int kinds = 0;
    for (NameKind kind = NAME_REGISTER; kind <= NAME_CONSTANT; kind++)
        kinds += unit_find_name(unit, word_of(name), kind) != NULL;
    return kinds > 1;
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
