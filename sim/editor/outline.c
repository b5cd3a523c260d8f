/* Step numbers for the margin, and the list of routines and examples. */
#include "sim/editor/lookup.h"

#include "asm/flow/size.h"

#include <stdlib.h>

/* Whether the step is written in the analysed file. */
static bool is_own(const CodeStep *step) {
    return !step->is_included && step->place.line;
}

/* Each line is inserted in its place, for the steps of a block of formulas need not come in the
   order of its lines. */
Margin editor_margin(const Analysis *analysis, Arena *arena) {
    Margin margin = {0};
    for (int n = 1; analysis->unit && n <= analysis->unit->code.length; n++) {
        const CodeStep *step = &analysis->unit->code.steps[n];
        if (!is_own(step))
            continue;
        int at = margin.count;
        while (at && margin.items[at - 1].line > step->place.line)
            at--;
        if (at && margin.items[at - 1].line == step->place.line) {
            margin.items[at - 1].steps++;
            continue;
        }
        for (LineSteps *slot = ARRAY_ADD(arena, margin); slot > margin.items + at; slot--)
            *slot = slot[-1];
        margin.items[at] = (LineSteps){step->place.line, n, 1};
    }
    return margin;
}

int editor_steps_left(const Analysis *analysis) {
    return PROGRAM_STEPS - (analysis->unit ? analysis->unit->code.length : 0);
}

static OutlineEntry routine_at(const Code *code, int first, int size, Arena *arena) {
    const CodeStep *start = &code->steps[first];
    OutlineEntry entry = {.name = "The top of memory",
                          .detail = arena_printf(arena, "%d step%s", size, plural(size)),
                          .is_routine = true,
                          .place = start->place,
                          .end = place_end(start->place)};
    if (code_step(code, first)->op == OP_LBL)
        entry.name =
            start->name ? arena_printf(arena, "LBL %s", start->name) : code_step(code, first)->name;
    for (int n = first; n < first + size; n++)
        if (is_own(&code->steps[n]) && code->steps[n].place.line >= entry.end.line)
            entry.end = place_end(code->steps[n].place);
    return entry;
}

static int compare_entries(const void *a, const void *b) {
    const OutlineEntry *first = a, *second = b;
    return word_compare_starts(first->place.mark, second->place.mark);
}

Outline editor_outline(const Analysis *analysis, Arena *arena) {
    const Unit *unit = analysis->unit;
    Outline outline = {0};
    for (int first = 1, size; unit && first <= unit->code.length; first += size) {
        size = size_of_routine(&unit->code, first);
        if (is_own(&unit->code.steps[first]))
            *ARRAY_ADD(arena, outline) = routine_at(&unit->code, first, size, arena);
    }
    for (int i = 0; unit && i < unit->parts.count; i++) {
        const Part *part = &unit->parts.items[i];
        const char *kind = part->kind == PART_PLOT ? "Plot" : "Example";
        if (part->end_line)
            *ARRAY_ADD(arena, outline) = (OutlineEntry){
                .name = part->text[0] ? part->text : kind,
                .detail = kind,
                .place = part->place,
                .end = {part->end_line, lookup_line(analysis, part->end_line).length}};
    }
    if (outline.count)
        qsort(outline.items, (size_t)outline.count, sizeof *outline.items, compare_entries);
    return outline;
}
