/* What the stack holds after each step, as text. */
#include "asm/flow/stack_view.h"

#include "asm/flow/levels.h"
#include "asm/flow/trace.h"
#include "asm/stack/notation.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 12,      /* levels of operands that a cell writes out */
    MOST_OVERRUN = 12, /* characters by which a step's own operation may exceed the width */
};

const char STACK_VIEW_LEGEND[] =
    "The stack is shown after each step, as far as later steps use it. X, Y, Z and T stand for "
    "what it held at the last label, and a name such as x045 for what X held after step 045. "
    "After a step that a test can skip, either side of an \"or\" may be there. "
    "None of this holds for a run that comes in below the label, as by a jump with a negative I, "
    "or by R/S after a RTN that a test can skip.";

struct StackView {
    Trace trace;
    LevelSet *matters; /* after each step */
};

typedef struct {
    Naming naming; /* first, so that its function can find the rest */
    const Moment *moment;
    int depth_limit;
} CellNaming;

/* The levels that the way on from step `n` can get at. */
static LevelSet reachable_after(const StackView *view, int n) {
    const Trace *trace = &view->trace;
    const TraceSection *section = &trace->sections.items[trace->after[n].section];
    if (n < trace->unit->code.length && trace->after[n + 1].section == trace->after[n].section) {
        const StepState *next = &trace->after[n + 1];
        return next->has_move ? levels_needed_before(&next->move, view->matters[n + 1])
                              : EVERY_LEVEL;
    }
    const TraceLine *last = trace->lines.items[section->end_line - 1];
    return line_passes_stack(last) ? last->shown : EVERY_LEVEL;
}

/* A value can be needed and yet have copies that are not, as when T fills a dropping stack. */
static void find_what_matters(StackView *view) {
    Trace *trace = &view->trace;
    view->matters = arena_allocate(&trace->arena, (size_t)trace->unit->code.length + 1);
    for (int n = trace->unit->code.length; n >= 1; n--) {
        LevelSet needed = 0;
        for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
            needed |= (trace->after[n].levels[level]->last_use > n) << level;
        view->matters[n] = needed & reachable_after(view, n);
    }
}

StackView *stack_view_new(const Unit *unit) {
    StackView *view = allocate(sizeof *view);
    view->trace = trace_of(unit);
    find_what_matters(view);
    return view;
}

void stack_view_free(StackView *view) {
    if (view)
        arena_free(&view->trace.arena);
    free(view);
}

bool stack_view_matters(const StackView *view, int n, Level level) {
    assert(n >= 1 && n <= view->trace.unit->code.length);
    return level == LEVEL_X || view->matters[n] >> level & 1;
}

/* No row shows a value from inside a step, so a reader could not look up its name. Such a value is
   written out beyond the limit of depth, unless it is long. */
static const char *name_in_cell(const Naming *naming, const Expression *node, int depth) {
    const CellNaming *cell = (const CellNaming *)naming;
    const TracedValue *value = value_of(node);
    const char *holder = value_holder(value, cell->moment);
    if (holder || value->kind == VALUE_NUMBER || value->kind == VALUE_INITIAL)
        return holder;
    bool has_words = value->kind != VALUE_GIVEN && value->kind != VALUE_CHOICE &&
                     !value_is_stale(value, cell->moment);
    bool is_too_deep = value->parts[0] && depth >= cell->depth_limit;
    if (value->original->is_inner && depth < DEEPEST)
        is_too_deep = is_too_deep && value->original->is_long;
    return has_words && !is_too_deep ? NULL : value->original->name;
}

/* A choice is spelt out on the step that makes it, and goes by its name afterwards. */
static void put_to_depth(Buffer *out, const TracedValue *value, const StepState *state, bool is_new,
                         int depth_limit) {
    CellNaming cell = {{name_in_cell}, state->moment, depth_limit};
    if (value->kind != VALUE_CHOICE || !is_new) {
        notation_put_named(out, &value->node, &cell.naming);
        return;
    }
    notation_put_named(out, &value->parts[CHOICE_IF_SO]->node, &cell.naming);
    buffer_put(out, " or ");
    notation_put_named(out, &value->parts[CHOICE_IF_NOT]->node, &cell.naming);
}

void stack_view_put(Buffer *out, const StackView *view, int n, Level level, int width) {
    assert(n >= 1 && n <= view->trace.unit->code.length);
    const StepState *state = &view->trace.after[n];
    const TracedValue *value = state->levels[level];
    bool is_new = value->step == n;
    size_t start = out->length;
    Buffer deeper = {0};
    int least_depth = is_new ? 1 : 0;
    put_to_depth(out, value, state, is_new, least_depth);
    if (out->length - start > MOST_OVERRUN + (size_t)width) {
        buffer_truncate(out, start);
        put_to_depth(out, value, state, false, 0);
    }
    for (int limit = least_depth + 1; limit <= DEEPEST; limit++) {
        buffer_truncate(&deeper, 0);
        put_to_depth(&deeper, value, state, is_new, limit);
        if (deeper.length > (size_t)width || !strcmp(buffer_text(&deeper), out->data + start))
            break;
        buffer_truncate(out, start);
        buffer_put(out, buffer_text(&deeper));
    }
    buffer_free(&deeper);
}
