/* How many steps each routine takes. */
#include "asm/flow/size.h"

#include "asm/base/path.h"
#include "asm/base/report.h"
#include "asm/base/utf8.h"
#include "asm/flow/flow.h"
#include "asm/flow/step_kinds.h"

#include <stdlib.h>

enum { NAME_WIDTH = 24 };

static bool is_fallen_into(const Code *code, int n) {
    return !step_is_exit(code_step(code, n - 1)) ||
           (n > 2 && step_can_skip(code_step(code, n - 2)));
}

/* The first step of kind `op` that lands on the label at step `label`, or NO_STEP. */
static int first_jump_to(const Code *code, int label, Op op) {
    const CodeStep *sought = &code->steps[label];
    for (int n = 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        if (step->op == op && code->steps[n].label == sought->label &&
            step->operand == STEPS[sought->code].operand && code_target(code, n) == label)
            return n;
    }
    return NO_STEP;
}

static bool is_entrance(const Code *code, int n) {
    return code_step(code, n)->op == OP_LBL &&
           (flow_is_key_entry(code, n) || first_jump_to(code, n, OP_GSB));
}

/* Whether a GTO reaches the label from above with no entrance between, as it does an "else". */
static bool is_branch(const Code *code, int label) {
    int jump = first_jump_to(code, label, OP_GTO);
    for (int n = jump + 1; jump && n < label; n++)
        if (is_entrance(code, n))
            return false;
    return jump && jump < label;
}

/* Whether step `n` is the first of a routine: step 001, a key's label, a label that a GSB reaches,
   or one that no step before it can fall or jump into. Any other label lies within a routine. */
static bool starts_routine(const Code *code, int n) {
    if (n == 1 || is_entrance(code, n))
        return true;
    return code_step(code, n)->op == OP_LBL && !is_fallen_into(code, n) && !is_branch(code, n);
}

int size_of_routine(const Code *code, int first) {
    int next = first + 1;
    while (next <= code->length && !starts_routine(code, next))
        next++;
    return next - first;
}

void size_put_total(Buffer *out, const Code *code) {
    int left = PROGRAM_STEPS - code->length;
    buffer_printf(out, "%d step%s used, %d %s\n", code->length, plural(code->length), abs(left),
                  left < 0 ? "too many" : "left");
}

static void put_routine(Buffer *out, const Code *code, int first, int size) {
    Buffer name = {0};
    Place place = code->steps[first].place;
    if (code_step(code, first)->op == OP_LBL)
        code_put_step(&name, code, first);
    else
        buffer_put(&name, "the top of memory");
    buffer_printf(out, "%5d  %03d-%03d  ", size, first, first + size - 1);
    utf8_put_padded(out, buffer_text(&name), NAME_WIDTH);
    if (place.line) {
        buffer_char(out, ' ');
        utf8_put_printable(out,
                           code->steps[first].is_included ? place.path : path_base(place.path));
        buffer_printf(out, ":%d", place.line);
    }
    buffer_end_line(out);
    buffer_free(&name);
}

void size_write(Buffer *out, const Code *code) {
    buffer_put(out, "Steps  From-to  Routine\n");
    for (int first = 1; first <= code->length;) {
        int size = size_of_routine(code, first);
        put_routine(out, code, first, size);
        first += size;
    }
    size_put_total(out, code);
}
