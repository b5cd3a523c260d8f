/* One version of a program, and the checks that every change must pass. */
#include "asm/shrink/version.h"

#include "asm/shrink/first_plan.h"
#include "asm/shrink/links.h"

#include <stdlib.h>

enum { MOST_STEPS_ADDED = 2 }; /* steps that a change may add, to make way for others */

/* What each task adds to the measure of work: for each step, or in ranking for each splice. */
enum { WORK_OF_STUDYING = 2, WORK_OF_RANKING = 8, WORK_OF_CHECKING = 8, WORK_OF_OFFERING = 16 };

static void (*const REWRITES[])(Offers *, const PlanFacts *) = {
    offer_dead_steps,   offer_shorter_numbers, offer_inverted_tests,  offer_needless_tests,
    offer_direct_jumps, offer_merged_tails,    offer_subroutines,     offer_unused_labels,
    offer_inlining,     offer_tail_calls,      offer_falling_through,
};

/* Finds the facts. No promise is kept about R/S after a RTN that cannot stop the program now, even
   if a later change lets it stop there. */
static void study(Version *version, VersionFamily *family) {
    Plan *plan = &version->plan;
    version->facts = facts_of(plan, &version->arena);
    version->offers = (Offers){.arena = &version->arena, .least_saving = 1};
    for (int n = 1; n <= plan->length; n++)
        if (plan_op(plan, n) == OP_RTN && !version->facts.at[n].may_be_outermost)
            plan->steps[n].resumes = false;
    family->work += version->facts.work + WORK_OF_STUDYING * plan->length;
}

Version *version_first(VersionFamily *family, const Unit *unit, Assumptions assumptions) {
    *family = (VersionFamily){.context = {.unit = unit, .assumptions = assumptions}};
    Version *version = allocate(sizeof *version);
    version->plan = plan_of_unit(&family->context);
    study(version, family);
    return version;
}

static int compare_changes(const void *a, const void *b) {
    const PlanChange *first = a, *second = b;
    int difference =
        (second->saving + second->later_saving) - (first->saving + first->later_saving);
    return difference ? difference : first->order - second->order;
}

static void rank(Offers *offers, VersionFamily *family) {
    PlanChange *changes = offers->changes.items;
    int count = 0;
    for (int i = 0; i < offers->changes.count; i++) {
        family->work += WORK_OF_RANKING * changes[i].splices.count;
        if (changes[i].saving + changes[i].later_saving >= offers->least_saving)
            changes[count++] = changes[i];
    }
    offers->changes.count = count;
    if (count)
        qsort(changes, (size_t)count, sizeof(PlanChange), compare_changes);
}

void version_list_offers(Version *version, VersionFamily *family) {
    Offers *offers = &version->offers;
    if (version->has_offers)
        return;
    version->has_offers = true;
    facts_find_live_levels(&version->facts);
    for (int i = 0; i < COUNT_OF(REWRITES); i++)
        REWRITES[i](offers, &version->facts);
    family->search.work = 0;
    offer_shorter_runs(offers, &version->facts, &family->search);
    family->work +=
        family->search.work + version->facts.work + WORK_OF_OFFERING * version->plan.length;
    rank(offers, family);
}

void version_list_preparations(Version *version, VersionFamily *family) {
    version->offers = (Offers){.arena = &version->arena, .least_saving = -MOST_STEPS_ADDED};
    offer_merged_tails(&version->offers, &version->facts);
    offer_subroutines(&version->offers, &version->facts);
    rank(&version->offers, family);
}

static bool removes_fixed_step(const Plan *plan, const PlanChange *change) {
    for (int i = 0; i < change->splices.count; i++)
        for (int j = 0; j < change->splices.items[i].removed; j++)
            if (plan->steps[change->splices.items[i].first + j].is_fixed)
                return true;
    return false;
}

/* Whether a formula compiles to the same steps after either. */
static bool are_alike_to_formula(const Step *a, const Step *b) {
    return a->lift == b->lift && a->entry == b->entry &&
           step_may_await_keys(a) == step_may_await_keys(b) && step_can_skip(a) == step_can_skip(b);
}

typedef enum { SIDE_BEFORE = -1, SIDE_AFTER = 1 } NeighbourSide;

/* Fixed steps stay together, and a formula keeps neighbours like those that it was compiled for. */
static bool keeps_neighbour(const Plan *plan, int n, NeighbourSide side) {
    const Code *code = &plan->context->unit->code;
    int origin = plan->steps[n].origin, old = origin + side;
    const PlanStep *now = &plan->steps[n + side];
    if (old > code->length)
        old = NO_STEP;
    if (code->steps[old].formula || code->steps[old].is_included)
        return now->origin == old;
    if (!code->steps[origin].formula)
        return true;
    if (now->is_fixed)
        return false;
    if (side == SIDE_AFTER)
        return STEPS[now->code].entry == code_step(code, old)->entry;
    return are_alike_to_formula(&STEPS[now->code], code_step(code, old));
}

static bool keeps_fixed_steps_whole(const Plan *plan) {
    for (int n = 1; n <= plan->length; n++)
        if (plan->steps[n].is_fixed &&
            !(keeps_neighbour(plan, n, SIDE_BEFORE) && keeps_neighbour(plan, n, SIDE_AFTER)))
            return false;
    return true;
}

static bool had_jumps(const PlanFacts *facts, int label) {
    return label < facts->plan->next_label && facts->at[facts->label_at[label]].jumps;
}

static void drop_freed_labels(Version *version, const PlanFacts *before, VersionFamily *family) {
    for (int n = version->plan.length; n >= 1; n--) {
        if (!label_can_go(&version->facts, n) || !had_jumps(before, version->plan.steps[n].label))
            continue;
        PlanChange *drop = offer(&version->offers, NULL);
        change_remove(&version->offers, drop, n, 1);
        Plan without = change_apply(drop, &version->plan, &version->arena);
        if (keeps_fixed_steps_whole(&without))
            version->plan = without;
        study(version, family);
    }
}

Version *version_after(const Version *version, const PlanChange *change, VersionFamily *family) {
    if (removes_fixed_step(&version->plan, change))
        return NULL;
    Version *next = allocate(sizeof *next);
    next->plan = change_apply(change, &version->plan, &next->arena);
    study(next, family);
    drop_freed_labels(next, &version->facts, family);
    family->work += WORK_OF_CHECKING * next->plan.length;
    bool nests_too_deep = next->facts.loses_returns && !version->facts.loses_returns;
    int saving = version->plan.length - next->plan.length;
    if (saving >= version->offers.least_saving && !nests_too_deep &&
        keeps_fixed_steps_whole(&next->plan) && links_settle(&next->plan, change->adds_label))
        return next;
    version_free(next);
    return NULL;
}

void version_free(Version *version) {
    if (version)
        arena_free(&version->arena);
    free(version);
}

void version_family_free(VersionFamily *family) {
    arena_free(&family->context.arena);
    free(family->search.fruitless);
}
