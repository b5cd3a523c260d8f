/* Comparing two programs step by step. */
#include "asm/flow/diff.h"

#include "asm/code/data_text.h"
#include "asm/code/modes_text.h"
#include "asm/flow/alignment.h"

#include <string.h>

static void put_step(Buffer *out, char sign, const Unit *unit, int n) {
    buffer_printf(out, "%c %03d  ", sign, n);
    code_put_step(out, &unit->code, n);
    buffer_char(out, '\n');
}

/* Gives the number of steps that differ. */
static int put_edits(Buffer *out, const Unit *a, const Unit *b) {
    Alignment alignment = alignment_of(&a->program, &b->program);
    int count = 0;
    for (int i = 0; i < alignment.count; i++) {
        StepPair pair = alignment.pairs[i];
        if (pair.a && pair.b && a->program.codes[pair.a] == b->program.codes[pair.b])
            continue;
        if (pair.a)
            put_step(out, '-', a, pair.a);
        if (pair.b)
            put_step(out, '+', b, pair.b);
        count++;
    }
    return count;
}

/* Gives 1 after writing the two texts if they differ, else 0. Frees them. */
static int put_if_different(Buffer *out, Buffer *a, Buffer *b) {
    bool differ = strcmp(buffer_text(a), buffer_text(b)) != 0;
    if (differ)
        buffer_printf(out, "- %s\n+ %s\n", buffer_text(a), buffer_text(b));
    buffer_free(a);
    buffer_free(b);
    return differ;
}

static int put_settings(Buffer *out, const Unit *a, const Unit *b) {
    Buffer left = {0}, right = {0};
    modes_put(&left, a->modes);
    modes_put(&right, b->modes);
    int count = put_if_different(out, &left, &right);
    for (int number = 0; number < REGISTER_COUNT; number++) {
        data_put_line(&left, number, a->data.registers[number]);
        data_put_line(&right, number, b->data.registers[number]);
        count += put_if_different(out, &left, &right);
    }
    return count;
}

void diff_write(Buffer *out, const Unit *a, const Unit *b) {
    int count = put_settings(out, a, b);
    count += put_edits(out, a, b);
    if (count)
        buffer_printf(out, "%d difference%s\n", count, plural(count));
    else
        buffer_put(out, "no differences\n");
}
