/* Giving a warning, unless the source allows what it warns of. */
#include "asm/flow/checks.h"

#include <string.h>

static bool is_allowed(const Checker *checker, Place place) {
    for (int i = 0; i < checker->unit->allowances.count; i++) {
        Allowance allowance = checker->unit->allowances.items[i];
        if (allowance.warnings & checker->bit &&
            (!allowance.line || allowance.line == place.line) &&
            (!allowance.path || strcmp(allowance.path, place.path) == 0))
            return true;
    }
    return false;
}

bool checker_warn_at(const Checker *checker, Place place, const char *format, ...) {
    if (is_allowed(checker, place))
        return false;
    va_list arguments;
    va_start(arguments, format);
    report_add_named(checker->report, checker->severity, checker->warning, place, format,
                     arguments);
    va_end(arguments);
    return true;
}

bool checker_warn(const Checker *checker, int n, const char *format, ...) {
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    bool given = checker_warn_at(checker, unit_place(checker->unit, n), "step %03d: %s", n,
                                 buffer_text(&message));
    buffer_free(&message);
    return given;
}
