/* Program memory, and the search for a label in it. */
#include "asm/isa/program.h"

int program_length(const Program *program) {
    int length = PROGRAM_STEPS;
    while (length && !program->codes[length])
        length--;
    return length;
}

int program_find_label(const Program *program, int from, Label label) {
    int n = from;
    for (int left = PROGRAM_STEPS; left; left--) {
        const Step *step = program_step(program, n);
        if (step->op == OP_LBL && step->operand == label)
            return n;
        n = step_after(n);
    }
    return NO_STEP;
}

bool program_equals(const Program *a, const Program *b) {
    return __builtin_memcmp(a->codes + 1, b->codes + 1, PROGRAM_STEPS) == 0;
}

ProgramHex program_hex(const Program *program) {
    static const char DIGITS[] = "0123456789ABCDEF";
    ProgramHex hex = {{0}};
    char *next = hex.text;
    for (int n = 1, length = program_length(program); n <= length; n++) {
        *next++ = DIGITS[program->codes[n] >> 4];
        *next++ = DIGITS[program->codes[n] & 15];
    }
    return hex;
}
