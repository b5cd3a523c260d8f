/* A program as formulas. So far each step stands for itself. */
#include "asm/flow/explain.h"

void explain_write(Buffer *out, const Unit *unit) {
    for (int n = 1; n <= unit->code.length; n++) {
        code_put_step(out, &unit->code, n);
        buffer_char(out, '\n');
    }
}
