/* A unit whose program was edited in W/PRGM mode. */
#include "sim/session/edited.h"

#include "asm/flow/alignment.h"

#include <string.h>

static StepMoves find_moves(const Program *before, const Program *after) {
    Alignment alignment = alignment_of(before, after);
    StepMoves moves = {{0}, {0}};
    for (int i = 0; i < alignment.count; i++) {
        StepPair pair = alignment.pairs[i];
        if (!pair.a || !pair.b)
            continue;
        moves.from[pair.b] = pair.a;
        if (before->codes[pair.a] == after->codes[pair.b])
            moves.to[pair.a] = pair.b;
    }
    return moves;
}

/* A step that was keyed in place of another takes just its comments. */
static void keep_steps(Unit *unit, const Unit *original, const StepMoves *moves) {
    unit_list_program(unit);
    unit->code.has_real_labels = true;
    for (int n = 1; n <= unit->code.length; n++) {
        const CodeStep *old = &original->code.steps[moves->from[n]];
        CodeStep *step = &unit->code.steps[n];
        if (moves->to[moves->from[n]] == n)
            *step = *old;
        step->comment = old->comment;
        step->remarks = old->remarks;
    }
}

static void keep_names(Unit *unit, const Unit *original, const StepMoves *moves) {
    memset(&unit->names, 0, sizeof unit->names);
    for (int i = 0; i < original->names.count; i++) {
        Name name = original->names.items[i];
        if (name.kind == NAME_LABEL)
            name.number = moves->to[name.number];
        if (name.kind != NAME_LABEL || name.number)
            *ARRAY_ADD(&unit->arena, unit->names) = name;
    }
}

Unit *unit_edited(const Unit *original, const Program *program, LabelSpelling labels) {
    Unit *unit = allocate(sizeof *unit);
    *unit = *original;
    unit->arena = (Arena){0};
    unit->program = *program;
    StepMoves moves = find_moves(&original->program, program);
    keep_steps(unit, original, &moves);
    keep_names(unit, original, &moves);
    if (original->form == FORM_SOURCE)
        edited_text_write(unit, original, &moves, labels);
    return unit;
}
