/* The note for a numbered listing that is read as source, which keys its numbers in. */
#include "asm/flow/checks.h"

#include "asm/base/path.h"

/* A line of steps that starts with a whole number, and has a step after that. */
typedef struct {
    bool is_found;
    int64_t number;
    int first_step; /* the one after the number */
    int next_line;  /* the first step of the next line */
} NumberedLine;

/* numbered line: digits ["."] step..., where step `start` is the line's first */
static NumberedLine numbered_line_at(const Code *code, int start) {
    if (start > code->length)
        return (NumberedLine){0};
    Place place = code->steps[start].place;
    NumberedLine line = {.first_step = start + 1, .next_line = start + 1};
    while (line.first_step <= code->length && code->steps[line.first_step].goes_on)
        line.first_step++;
    while (line.next_line <= code->length &&
           places_share_line(place, code->steps[line.next_line].place))
        line.next_line++;
    Word digits = place.mark;
    if (word_end(digits)[-1] == '.')
        digits.length--;
    line.is_found = line.first_step < line.next_line && word_to_number(digits, 10, &line.number);
    return line;
}

/* A program may well start with "1 STO 1" and "2 STO 2". So the first number must also have a
   leading zero, or stand before a label. */
void check_step_numbers(const Checker *checker) {
    const Code *code = &checker->unit->code;
    if (checker->unit->form != FORM_SOURCE)
        return;
    NumberedLine first = numbered_line_at(code, 1);
    if (!first.is_found)
        return;
    NumberedLine second = numbered_line_at(code, first.next_line);
    Place place = code->steps[1].place;
    bool is_padded = place.mark.text[0] == '0' && first.number > 0;
    if (second.is_found && second.number == first.number + 1 &&
        (is_padded || code_step(code, first.first_step)->op == OP_LBL))
        checker_warn_at(checker, place,
                        "these look like step numbers, but a source keys them in; to have the file "
                        "read as a listing, %s",
                        path_has_extension(checker->unit->text.path, ".k67")
                            ? "end its name in .txt"
                            : "take out its directives and names");
}
