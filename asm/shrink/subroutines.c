/* A run of steps that stands several times, and can be called instead. */
#include "asm/shrink/rewrites.h"

#include <string.h>

/* A keeper is a copy that stays where it is, and becomes the subroutine. */
enum { LONGEST_RUN = PROGRAM_STEPS / 2, MOST_KEEPERS = 6, NO_KEEPER = -1 };

static const char WHAT[] = "the same steps stand in each place, and can be a subroutine";

/* The copies of one run that a GSB could replace. They do not overlap. */
typedef struct {
    int length, count;
    int *starts;
} Copies;

/* A stop inside a subroutine leaves a return pending, which GTO n and R/S would later take. */
static bool can_be_in_subroutine(const PlanFacts *facts, int n) {
    const Plan *plan = facts->plan;
    Op op = plan_op(plan, n);
    if (n > plan->length || !facts->at[n].is_reached || plan->steps[n].is_fixed)
        return false;
    if (op == OP_GSB)
        return !facts->loses_returns && !plan_misses_label(plan, n);
    if (plan_awaits_keys(plan, n) && plan->context->repeated)
        return false;
    if (op == OP_RUN_STOP)
        return plan->steps[n].resumes && !(plan->context->keyed & DIGIT_LABELS);
    return op != OP_LBL && op != OP_GTO && op != OP_RTN;
}

static bool can_be_called(const PlanFacts *facts, int first, int length) {
    int end = first + length;
    return facts->at[first].depth < RETURN_DEPTH && !plan_may_skip(facts->plan, first) &&
           !plan_may_skip(facts->plan, end) && facts_allow_seam(facts, first, first) &&
           facts_allow_seam(facts, end, end);
}

static bool ends_routine(const Plan *plan, const Copies *copies, int i) {
    return plan_op(plan, copies->starts[i] + copies->length) == OP_RTN;
}

static void replace_copies(Offers *offers, PlanChange *change, const Plan *plan,
                           const Copies *copies, const PlanStep *label, int keeper) {
    change->shares_steps = true;
    for (int i = 0; i < copies->count; i++) {
        if (i == keeper)
            continue;
        int first = copies->starts[i];
        change_replace(offers, change, first, copies->length, plan_new_jump(OP_GSB, label));
        change->later_saving +=
            ends_routine(plan, copies, i) && !plan->steps[first + copies->length].resumes;
    }
}

/* A copy that a RTN follows is a subroutine already, but for its label. */
static void offer_in_place(Offers *offers, const Plan *plan, const Copies *copies, int keeper) {
    PlanChange *change = offer(offers, WHAT);
    PlanStep label =
        change_label_before(offers, change, plan, copies->starts[keeper], ROLE_SUBROUTINE);
    replace_copies(offers, change, plan, copies, &label, keeper);
}

/* The last place that nothing runs on into, or NO_STEP. */
static int last_gap(const Plan *plan) {
    for (int n = plan->length + 1; n > 1; n--) {
        bool is_among_fixed = plan->steps[n - 1].is_fixed && plan->steps[n].is_fixed;
        if (plan_has_gap_before(plan, n) && !is_among_fixed)
            return n;
    }
    return NO_STEP;
}

/* With no gap for it, the routine goes after the R/S that the program runs into at its end. */
static void offer_apart(Offers *offers, const Plan *plan, const Copies *copies, int gap) {
    int stops = gap == NO_STEP ? 1 : 0;
    int added = stops + copies->length + 2; /* with the LBL and the RTN */
    if (copies->count * (copies->length - 1) - added < offers->least_saving ||
        (gap == NO_STEP && plan_may_skip(plan, plan->length + 1)))
        return;
    PlanStep *steps = arena_allocate(offers->arena, (size_t)added * sizeof *steps);
    PlanStep *label = steps + stops; /* a zeroed step is an R/S */
    *label = plan_new_label(plan, ROLE_SUBROUTINE);
    memcpy(label + 1, plan->steps + copies->starts[0], (size_t)copies->length * sizeof *steps);
    steps[added - 1] = plan_new_step(OP_RTN, 0);
    PlanChange *change = offer(offers, WHAT);
    replace_copies(offers, change, plan, copies, label, NO_KEEPER);
    change_splice(offers, change, gap == NO_STEP ? plan->length + 1 : gap, 0, steps, added);
    change->adds_label = true;
}

/* `next` leads from each run to the next one like it. */
static void offer_copies(Offers *offers, const PlanFacts *facts, Copies *copies, const int *next,
                         int first, int gap) {
    copies->count = 0;
    for (int n = first, free_from = first; n != NO_STEP; n = next[n]) {
        if (n >= free_from && can_be_called(facts, n, copies->length)) {
            copies->starts[copies->count++] = n;
            free_from = n + copies->length;
        }
    }
    if (copies->count < 2)
        return;
    for (int i = copies->count - 1, keepers = 0; i >= 0 && keepers < MOST_KEEPERS; i--) {
        if (ends_routine(facts->plan, copies, i)) {
            offer_in_place(offers, facts->plan, copies, i);
            keepers++;
        }
    }
    offer_apart(offers, facts->plan, copies, gap);
}

/* `next` chains the runs whose first `offset` steps are alike. This leaves in each chain only those
   that are alike at `offset` too, and sets `chained` to `offset` for each run that is not the first
   of its chain. False if no run is repeated now. */
static bool lengthen(const Plan *plan, const bool *usable, int offset, int *next, int *chained) {
    bool is_repeated = false;
    for (int n = 1; n + offset <= plan->length; n++) {
        int other = usable[n + offset] ? next[n] : NO_STEP;
        while (other &&
               !(usable[other + offset] && plan_steps_match(plan, n + offset, other + offset)))
            other = next[other];
        next[n] = other;
        chained[other] = offset;
        is_repeated |= other != NO_STEP;
    }
    return is_repeated;
}

void offer_subroutines(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    size_t size = (size_t)plan->length + 2;
    bool *usable = arena_allocate(offers->arena, size * sizeof(bool));
    int *next = arena_allocate(offers->arena, size * sizeof(int));
    int *chained = arena_allocate(offers->arena, size * sizeof(int));
    int *latest = arena_allocate(offers->arena, STEP_CODES * sizeof(int));
    for (int n = plan->length; n >= 1; n--) {
        usable[n] = can_be_in_subroutine(facts, n);
        next[n] = latest[plan->steps[n].code];
        latest[plan->steps[n].code] = n;
    }
    Copies copies = {.starts = arena_allocate(offers->arena, size * sizeof(int))};
    int gap = last_gap(plan);
    for (int last = 0; last < LONGEST_RUN && lengthen(plan, usable, last, next, chained); last++) {
        copies.length = last + 1;
        for (int n = 1; last && n + last <= plan->length; n++)
            if (next[n] != NO_STEP && chained[n] != last)
                offer_copies(offers, facts, &copies, next, n, gap);
    }
}
