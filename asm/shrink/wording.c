/* A plan in the words of its source. */
#include "asm/shrink/wording.h"

#include <string.h>

static const struct {
    const char *stem, *comment;
} ROLES[] = {
    [ROLE_SUBROUTINE] = {"common", "Steps that several places call"},
    [ROLE_TAIL] = {"ending", "The ending that several routines share"},
};

static bool is_taken(const Unit *unit, const char *text) {
    for (int i = 0; i < unit->names.count; i++)
        if (strcmp(unit->names.items[i].text, text) == 0)
            return true;
    return false;
}

/* `*count` is the number in the last name with this stem. */
static const char *free_name(const Unit *unit, const char *stem, int *count, Arena *arena) {
    for (;;) {
        ++*count;
        const char *name = arena_printf(arena, "%s%d", stem, *count);
        if (!is_taken(unit, name))
            return name;
    }
}

/* The name of each PlanStep.label that has one. New ones are numbered down the page. */
static const char **name_labels(const Plan *plan, Arena *arena) {
    const Unit *unit = plan->context->unit;
    const char **names = arena_allocate(arena, (size_t)plan->next_label * sizeof(const char *));
    int counts[COUNT_OF(ROLES)] = {0};
    for (int n = 1; n <= plan->length; n++) {
        const PlanStep *step = &plan->steps[n];
        if (plan_op(plan, n) != OP_LBL || !step->is_named)
            continue;
        if (step->role == ROLE_WRITTEN)
            names[step->label] = unit->code.steps[step->label].name;
        else
            names[step->label] =
                free_name(unit, ROLES[step->role].stem, &counts[step->role], arena);
    }
    return names;
}

static bool share_words(const Code *code, int a, int b) {
    return a >= 1 && b <= code->length &&
           code->steps[a].place.mark.text == code->steps[b].place.mark.text;
}

/* How many steps from `n` on are one whole phrase of the source; 0 if they are not. */
static int copied_length(const Plan *plan, int n) {
    const Code *code = &plan->context->unit->code;
    int origin = plan->steps[n].origin, count = 1;
    if (plan->steps[n].is_fixed)
        return 1;
    if (origin == NO_STEP || share_words(code, origin - 1, origin))
        return 0;
    for (; share_words(code, origin, origin + count); count++)
        if (plan->steps[n + count].origin != origin + count)
            return 0;
    return count;
}

static bool is_new_digit(const Plan *plan, int n) {
    return (plan_op(plan, n) == OP_DIGIT || plan_op(plan, n) == OP_POINT) && !plan->steps[n].origin;
}

/* What the source calls the register of a new step, in the steps that it stands for; or NULL. */
static const char *name_in_source(const Plan *plan, int n) {
    const Code *code = &plan->context->unit->code;
    if (!op_takes_register(plan_op(plan, n)))
        return NULL;
    for (int old = plan->steps[n].near; old <= code->length; old++) {
        const Step *step = code_step(code, old);
        if (step->op == OP_SWAP_BANKS)
            break;
        if (op_takes_register(step->op) && step->operand == plan_step(plan, n)->operand)
            return code->steps[old].name;
    }
    return NULL;
}

/* New digits are written together, as a number. */
static Wording new_wording(const Plan *plan, int n, const char **names, Arena *arena) {
    const PlanStep *step = &plan->steps[n];
    const char *name = plan_step(plan, n)->name;
    Wording wording = {.count = 1, .op = plan_op(plan, n), .comment = ROLES[step->role].comment};
    const char *operand = step->is_named ? names[step->label] : name_in_source(plan, n);
    const char *blank = strrchr(name, ' ');
    if (operand && blank)
        name = arena_printf(arena, "%.*s %s", (int)(blank - name), name, operand);
    for (; is_new_digit(plan, n) && is_new_digit(plan, n + wording.count); wording.count++)
        name = arena_printf(arena, "%s%s", name, plan_step(plan, n + wording.count)->name);
    wording.text = word_of(name);
    return wording;
}

/* Keeps in place as many as can be, and all that are fixed: a heaviest increasing subsequence. */
static void choose_staying(Wordings *wordings, Arena *arena) {
    int *weight = arena_allocate(arena, (1 + (size_t)wordings->count) * sizeof(int));
    int *before = arena_allocate(arena, (1 + (size_t)wordings->count) * sizeof(int));
    int last = -1;
    for (int i = 0; i < wordings->count; i++) {
        const Wording *wording = &wordings->items[i];
        if (wording->origin == NO_STEP)
            continue;
        bool follows_heaviest = last >= 0 && wordings->items[last].origin < wording->origin;
        before[i] = follows_heaviest ? last : -1;
        for (int j = 0; j < i && !follows_heaviest; j++)
            if (weight[j] && wordings->items[j].origin < wording->origin &&
                (before[i] < 0 || weight[j] >= weight[before[i]]))
                before[i] = j;
        weight[i] = (before[i] < 0 ? 0 : weight[before[i]]) + (wording->is_fixed ? MOST_STEPS : 1);
        if (last < 0 || weight[i] > weight[last])
            last = i;
    }
    for (int i = last; i >= 0; i = before[i])
        wordings->items[i].stays = true;
}

Wordings wordings_of(const Plan *plan, Arena *arena) {
    const char **names = name_labels(plan, arena);
    Wordings wordings = {0};
    for (int n = 1; n <= plan->length;) {
        const PlanStep *step = &plan->steps[n];
        Wording copied = {.text = plan->context->unit->code.steps[step->origin].place.mark,
                          .origin = step->origin,
                          .count = copied_length(plan, n),
                          .op = plan_op(plan, n),
                          .is_fixed = step->is_fixed};
        Wording wording = copied.count ? copied : new_wording(plan, n, names, arena);
        wording.near = step->near;
        *ARRAY_ADD(arena, wordings) = wording;
        n += wording.count;
    }
    choose_staying(&wordings, arena);
    return wordings;
}
