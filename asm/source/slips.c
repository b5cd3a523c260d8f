/* Slips after which the rest of a line is no code. */
#include "asm/source/slips.h"

#include <string.h>

/* foreign comment: "//" anything | "#" anything. But a # also starts the raw digits of a .data,
   and means "is not" in the tests x # 0 and x # y. */
bool slip_is_foreign_comment(Place place) {
    const char *start = place.mark.text;
    if (start[0] != '#')
        return strncmp(start, "//", strlen("//")) == 0;
    Word rest = word_between(start + 1, word_end(place.text));
    Word next = word_take(&rest);
    bool is_raw_digits = next.text == start + 1 && word_has_only(next, HEX_DIGITS);
    return !is_raw_digits && word_choice(next, "0|0?|y|y?") < 0;
}

/* The directive that the marked word would be with a point before it, or NULL. */
static const Directive *directive_without_point(Place place) {
    if (place.mark.text != word_trim(place.text).text)
        return NULL;
    for (int i = 0; i < DIRECTIVE_COUNT; i++)
        if (word_is(place.mark, DIRECTIVES[i].keyword + strlen(".")))
            return &DIRECTIVES[i];
    return NULL;
}

bool slip_report(const Unit *unit, Place place, Report *report) {
    if (unit_find_name(unit, place.mark, NAME_REGISTER))
        return false; /* it lacks only a RCL or a STO */
    const Directive *directive = directive_without_point(place);
    if (directive) {
        report_error(report, place, "no step is named '%.*s'; did you mean '%s'?",
                     WORD_ARG(place.mark), directive->keyword);
        report_offer_edit(report, edit_replacing(place, directive->keyword));
    } else if (slip_is_foreign_comment(place)) {
        report_error(report, place, COMMENT_ADVICE);
    } else if (word_is(place.mark, "if")) {
        report_error(report, place,
                     "there is no 'if'; use a test such as x<0?, which skips the next step unless "
                     "it holds");
    } else {
        return false;
    }
    return true;
}
