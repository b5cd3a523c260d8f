/* Making a change to a plan, and saying what it is. */
#include "asm/shrink/change.h"

#include "asm/base/integers.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

PlanChange *offer(Offers *offers, const char *what) {
    PlanChange *change = ARRAY_ADD(offers->arena, offers->changes);
    *change = (PlanChange){.what = what, .order = offers->changes.count};
    return change;
}

void change_splice(Offers *offers, PlanChange *change, int first, int removed,
                   const PlanStep *steps, int added) {
    Splice splice = {first, removed, added, NULL};
    if (added) {
        size_t size = (size_t)added * sizeof *steps;
        splice.steps = memcpy(arena_allocate(offers->arena, size), steps, size);
    }
    *ARRAY_ADD(offers->arena, change->splices) = splice;
    change->saving += removed - added;
}

PlanStep change_label_before(Offers *offers, PlanChange *change, const Plan *plan, int n,
                             LabelRole role) {
    if (plan_op(plan, n - 1) == OP_LBL)
        return plan->steps[n - 1];
    PlanStep label = plan_new_label(plan, role);
    change_replace(offers, change, n, 0, label);
    change->adds_label = true;
    return label;
}

/* At the same place, a splice that only adds steps comes before one that replaces some. */
static int compare_splices(const void *a, const void *b) {
    const Splice *first = a, *second = b;
    return first->first != second->first ? first->first - second->first
                                         : first->removed - second->removed;
}

static int near_step(const Plan *plan, int n) {
    return plan->steps[lesser_of(n, plan->length)].near;
}

Plan change_apply(const PlanChange *change, const Plan *plan, Arena *arena) {
    size_t count = (size_t)change->splices.count;
    Splice *splices = arena_allocate(arena, count * sizeof(Splice));
    memcpy(splices, change->splices.items, count * sizeof(Splice));
    qsort(splices, count, sizeof(Splice), compare_splices);
    Plan changed = plan_blank(plan, plan->length - change->saving, arena);
    changed.next_label += change->adds_label;
    int from = 0, to = 0;
    for (const Splice *splice = splices; splice < splices + count; splice++) {
        assert(splice->first >= from);
        while (from < splice->first)
            changed.steps[to++] = plan->steps[from++];
        for (int i = 0; i < splice->added; i++) {
            PlanStep step = splice->steps[i];
            if (step.near == NO_STEP)
                step.near = (int16_t)near_step(plan, splice->first);
            changed.steps[to++] = step;
        }
        from += splice->removed;
    }
    while (from <= plan->length)
        changed.steps[to++] = plan->steps[from++];
    return changed;
}

int change_near(const PlanChange *change, const Plan *plan) {
    return near_step(plan, change->splices.items[0].first);
}

static bool is_digit_or_point(const PlanStep *step) {
    return STEPS[step->code].op == OP_DIGIT || STEPS[step->code].op == OP_POINT;
}

/* Registers and labels keep their names. A label that an earlier change added has none yet. */
static void put_step(Buffer *out, const Code *code, const PlanStep *step) {
    const char *name = STEPS[step->code].name;
    if (code->steps[step->origin].name)
        buffer_printf(out, "%.*s", WORD_ARG(code->steps[step->origin].place.mark));
    else if (step->is_named)
        buffer_printf(out, "%.*s %s", (int)strcspn(name, " "), name,
                      step->label <= code->length ? code->steps[step->label].name : "(new)");
    else
        buffer_put(out, name);
}

/* Digits stand together, and a constant is named once. */
static void put_steps(Buffer *out, const Plan *plan, const PlanStep *steps, int count) {
    const Code *code = &plan->context->unit->code;
    buffer_char(out, '\'');
    for (int i = 0; i < count; i++) {
        if (i && steps[i].constant && code->steps[steps[i].origin].goes_on)
            continue;
        bool runs_together = i && !steps[i].constant && is_digit_or_point(&steps[i - 1]) &&
                             is_digit_or_point(&steps[i]);
        buffer_put(out, i && !runs_together ? " " : "");
        put_step(out, code, &steps[i]);
    }
    buffer_char(out, '\'');
}

static void put_replacement(Buffer *out, const Splice *splice, const Plan *plan) {
    buffer_put(out, "here ");
    put_steps(out, plan, plan->steps + splice->first, splice->removed);
    buffer_put(out, splice->added ? " can be " : " can go");
    if (splice->added)
        put_steps(out, plan, splice->steps, splice->added);
}

static void put_other_places(Buffer *out, const PlanChange *change, const Plan *plan) {
    enum { MOST_PLACES = 8 };
    int places = 0;
    for (int i = 1; i < change->splices.count; i++) {
        const Splice *splice = &change->splices.items[i];
        bool is_new_routine = splice->added > 1 && !splice->removed && change->adds_label;
        int place = near_step(plan, splice->first);
        if (is_new_routine || place == change_near(change, plan))
            continue;
        places++;
        if (places <= MOST_PLACES)
            buffer_printf(out, "%s%03d", places > 1 ? ", " : " (with ", place);
    }
    if (places > MOST_PLACES)
        buffer_printf(out, " and %d more", places - MOST_PLACES);
    if (places)
        buffer_char(out, ')');
}

/* The last splice that takes steps out has a whole copy of them. */
void change_quote_shared_steps(Buffer *out, const PlanChange *change, const Plan *plan) {
    enum { MOST_QUOTED = 12 };
    if (!change->shares_steps)
        return;
    const Splice *copy = &change->splices.items[change->splices.count - 1];
    while (!copy->removed)
        copy--;
    bool is_cut = copy->removed > MOST_QUOTED;
    buffer_printf(out, " (the %d shared steps %s ", copy->removed, is_cut ? "begin with" : "are");
    put_steps(out, plan, plan->steps + copy->first, is_cut ? MOST_QUOTED / 2 : copy->removed);
    buffer_char(out, ')');
}

void change_describe(Buffer *out, const PlanChange *change, const Plan *plan) {
    buffer_printf(out, "step %03d", change_near(change, plan));
    put_other_places(out, change, plan);
    buffer_put(out, ": ");
    if (change->what)
        buffer_put(out, change->what);
    else
        put_replacement(out, &change->splices.items[0], plan);
}
