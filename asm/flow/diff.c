/* Comparing two programs step by step, by Levenshtein's edit distance. */
#include "asm/flow/diff.h"

#include "asm/source/source.h"
#include "asm/unit/modes_text.h"

#include <string.h>

typedef struct {
    const Unit *a, *b;
    int a_end, b_end;                                    /* after the last step */
    uint8_t edits[PROGRAM_STEPS + 2][PROGRAM_STEPS + 2]; /* from these two steps on */
} Comparison;

static int least(int a, int b) {
    return a < b ? a : b;
}

static int edits_if_paired(const Comparison *c, int i, int j) {
    return c->edits[i + 1][j + 1] + (c->a->program.codes[i] != c->b->program.codes[j]);
}

static void count_edits(Comparison *c) {
    for (int i = c->a_end; i > 0; i--)
        for (int j = c->b_end; j > 0; j--)
            c->edits[i][j] =
                (uint8_t)(i == c->a_end || j == c->b_end
                              ? c->a_end - i + c->b_end - j
                              : least(edits_if_paired(c, i, j),
                                      least(c->edits[i + 1][j], c->edits[i][j + 1]) + 1));
}

static void put_step(Buffer *out, char sign, const Unit *unit, int n) {
    buffer_printf(out, "%c %03d  ", sign, n);
    unit_put_step(out, unit, n);
    buffer_char(out, '\n');
}

static void put_edits(Buffer *out, const Comparison *c) {
    for (int i = 1, j = 1; i < c->a_end || j < c->b_end;) {
        bool paired = i < c->a_end && j < c->b_end && c->edits[i][j] == edits_if_paired(c, i, j);
        bool in_a = paired || (i < c->a_end && c->edits[i][j] == c->edits[i + 1][j] + 1);
        bool in_b = paired || !in_a;
        bool same = paired && c->a->program.codes[i] == c->b->program.codes[j];
        if (in_a && !same)
            put_step(out, '-', c->a, i);
        if (in_b && !same)
            put_step(out, '+', c->b, j);
        i += in_a;
        j += in_b;
    }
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
        source_put_data(&left, number, a->data.registers[number]);
        source_put_data(&right, number, b->data.registers[number]);
        count += put_if_different(out, &left, &right);
    }
    return count;
}

void diff_write(Buffer *out, const Unit *a, const Unit *b) {
    Comparison comparison = {.a = a,
                             .b = b,
                             .a_end = program_length(&a->program) + 1,
                             .b_end = program_length(&b->program) + 1};
    count_edits(&comparison);
    int count = put_settings(out, a, b) + comparison.edits[1][1];
    put_edits(out, &comparison);
    if (count)
        buffer_printf(out, "%d difference%s\n", count, plural(count));
    else
        buffer_put(out, "no differences\n");
}
