/* Which steps of two programs correspond, by Levenshtein's edit distance. */
#include "asm/flow/alignment.h"

#include "asm/base/integers.h"

#include <assert.h>

typedef struct {
    const Program *a, *b;
    int a_end, b_end;                                    /* after the last step */
    uint8_t edits[PROGRAM_STEPS + 2][PROGRAM_STEPS + 2]; /* from these two steps on */
} EditTable;

static int edits_if_paired(const EditTable *c, int i, int j) {
    return c->edits[i + 1][j + 1] + (c->a->codes[i] != c->b->codes[j]);
}

/* The entries for all later steps must be known. */
static int fewest_edits(const EditTable *c, int i, int j) {
    if (i == c->a_end || j == c->b_end)
        return (c->a_end - i) + (c->b_end - j);
    int if_unpaired = 1 + lesser_of(c->edits[i + 1][j], c->edits[i][j + 1]);
    return lesser_of(edits_if_paired(c, i, j), if_unpaired);
}

static void count_edits(EditTable *c) {
    for (int i = c->a_end; i > 0; i--)
        for (int j = c->b_end; j > 0; j--)
            c->edits[i][j] = (uint8_t)fewest_edits(c, i, j);
}

Alignment alignment_of(const Program *a, const Program *b) {
    EditTable c = {.a = a, .b = b, .a_end = program_length(a) + 1, .b_end = program_length(b) + 1};
    Alignment alignment = {0};
    count_edits(&c);
    for (int i = 1, j = 1; i < c.a_end || j < c.b_end;) {
        bool paired = i < c.a_end && j < c.b_end && c.edits[i][j] == edits_if_paired(&c, i, j);
        bool in_a = paired || (i < c.a_end && c.edits[i][j] == c.edits[i + 1][j] + 1);
        bool in_b = paired || !in_a;
        alignment.pairs[alignment.count++] = (StepPair){in_a ? i : NO_STEP, in_b ? j : NO_STEP};
        i += in_a;
        j += in_b;
    }
    return alignment;
}

int alignment_follow(const Alignment *alignment, int n) {
    assert(n != NO_STEP);
    int moved = n;
    for (int i = 0; i < alignment->count && alignment->pairs[i].a != n; i++)
        moved += (alignment->pairs[i].a == NO_STEP) - (alignment->pairs[i].b == NO_STEP);
    return moved;
}
