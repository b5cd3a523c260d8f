/* Symbolic steps. */
#include "asm/code/code.h"

#include <string.h>

static CodeStep *allocate_steps(Arena *arena, int count) {
    return arena_allocate(arena, (size_t)(1 + count) * sizeof(CodeStep));
}

Code code_new(Arena *arena) {
    return (Code){.steps = allocate_steps(arena, PROGRAM_STEPS), .size = PROGRAM_STEPS};
}

CodeStep *code_append(Code *code, Arena *arena) {
    if (code->length == MOST_STEPS)
        return NULL;
    if (code->length == PROGRAM_STEPS)
        code->steps = memcpy(allocate_steps(arena, MOST_STEPS), code->steps,
                             (1 + PROGRAM_STEPS) * sizeof(CodeStep));
    code->length++;
    if (code->length > code->size)
        code->size = code->length;
    code->steps[code->length] = (CodeStep){0};
    return &code->steps[code->length];
}

/* Finds the LBL of the named label `name`, or if that is NO_NAME, of the real label `real`. */
static int find_label(const Code *code, int from, int name, Label real) {
    int n = from;
    for (int left = code->size; left; left--) {
        const Step *step = code_step(code, n);
        if (step->op == OP_LBL && code->steps[n].label == name &&
            (name != NO_NAME || step->operand == real))
            return n;
        n = code_after(code, n);
    }
    return NO_STEP;
}

int code_find_real_label(const Code *code, int from, Label label) {
    return find_label(code, from, NO_NAME, label);
}

int code_target(const Code *code, int n) {
    return find_label(code, n, code->steps[n].label, code_step(code, n)->operand);
}

Program code_program(const Code *code) {
    Program program = {{0}};
    for (int n = 1; n <= code->length && n <= PROGRAM_STEPS; n++)
        program.codes[n] = code->steps[n].code;
    return program;
}

void code_put_step(Buffer *out, const Code *code, int n) {
    const char *real = code_step(code, n)->name, *name = code->steps[n].name;
    if (code_has_named_label(code, n) && !code->has_real_labels)
        buffer_printf(out, "%.*s %s", (int)strcspn(real, " "), real, name);
    else if (name)
        buffer_printf(out, "%s (%s)", real, name);
    else
        buffer_put(out, real);
}
