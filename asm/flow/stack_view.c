/* What the stack holds after each step, as text. */
#include "asm/flow/stack_view.h"

#include "asm/flow/trace.h"
#include "asm/stack/notation.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 12 };

const char STACK_VIEW_LEGEND[] =
    "The stack is shown after each step, as far as later steps use it. X, Y, Z and T stand for "
    "what it held at the last label, and a name such as x045 for what X held after step 045.";

struct StackView {
    Trace trace;
};

typedef struct {
    Naming naming; /* first, so that its function can find the rest */
    const Moment *moment;
    int depth_limit;
} Cell;

StackView *stack_view_new(const Unit *unit) {
    StackView *view = allocate(sizeof *view);
    view->trace = trace_of(unit);
    return view;
}

void stack_view_free(StackView *view) {
    if (view)
        arena_free(&view->trace.arena);
    free(view);
}

static const StepState *state_after(const StackView *view, int n) {
    assert(n >= 1 && n <= view->trace.unit->code.length);
    return &view->trace.after[n];
}

bool stack_view_matters(const StackView *view, int n, Level level) {
    Value *const *levels = state_after(view, n)->levels;
    return level == LEVEL_X || levels[level]->last_use > n;
}

static const char *name_in_cell(const Naming *naming, const Expression *node, int depth) {
    const Cell *cell = (const Cell *)naming;
    const Value *value = value_of(node);
    const char *holder = value_holder(value, cell->moment);
    if (holder || value->kind == VALUE_NUMBER || value->kind == VALUE_INITIAL)
        return holder;
    bool has_words = value->kind != VALUE_GIVEN && value->kind != VALUE_CHOICE &&
                     !value_is_stale(value, cell->moment);
    bool is_too_deep = value->parts[0] && depth >= cell->depth_limit;
    return has_words && !is_too_deep ? NULL : value->original->name;
}

/* A choice is spelt out on the step that makes it, and goes by its name afterwards. */
static void put_to_depth(Buffer *out, const Value *value, const StepState *state, bool is_new,
                         int depth_limit) {
    Cell cell = {{name_in_cell}, state->moment, depth_limit};
    if (value->kind != VALUE_CHOICE || !is_new) {
        notation_put_named(out, &value->node, &cell.naming);
        return;
    }
    notation_put_named(out, &value->parts[1]->node, &cell.naming);
    buffer_put(out, " or ");
    notation_put_named(out, &value->parts[2]->node, &cell.naming);
}

void stack_view_put(Buffer *out, const StackView *view, int n, Level level, int width) {
    const StepState *state = state_after(view, n);
    const Value *value = state->levels[level];
    bool is_new = value->step == n;
    size_t start = out->length;
    Buffer deeper = {0};
    put_to_depth(out, value, state, is_new, is_new);
    for (int limit = is_new + 1; limit <= DEEPEST; limit++) {
        buffer_truncate(&deeper, 0);
        put_to_depth(&deeper, value, state, is_new, limit);
        if (deeper.length > (size_t)width || !strcmp(buffer_text(&deeper), out->data + start))
            break;
        buffer_truncate(out, start);
        buffer_put(out, buffer_text(&deeper));
    }
    buffer_free(&deeper);
}
