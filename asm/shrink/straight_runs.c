/* Short straight runs that fewer steps can replace. */
#include "asm/shrink/rewrites.h"
#include "asm/shrink/run.h"

enum { MEMORY_SIZE = 1 << 16, LONGEST_RUN = 24 };

typedef struct {
    int moves;  /* the most in a run */
    int effort; /* the most that are tried for each run */
} Limits;

static const Limits QUICK = {4, 400}, THOROUGH = {MOST_RUN_MOVES, 12000};

/* FNV-1a, a word at a time. */
static uint64_t mix(uint64_t hash, unsigned word) {
    return (hash ^ word) * UINT64_C(0x100000001B3);
}

/* Whether no run can hold step `n`. None holds a named constant, for its value may be edited. */
static bool ends_every_run(const Plan *plan, int n) {
    const Step *step = plan_step(plan, n);
    return plan->steps[n].is_fixed || plan->steps[n].constant || step_can_skip(step) ||
           step->stack == EFFECT_NONE;
}

/* A hash of all that a search of the steps from `first` up to `end` depends on. */
static uint64_t hash_of(const PlanFacts *facts, int first, int end) {
    uint64_t hash = mix(UINT64_C(0xCBF29CE484222325), facts->at[first].lift);
    for (int n = first; n <= end; n++) {
        const StepFacts *at = &facts->at[n];
        hash = mix(hash, n < end ? facts->plan->steps[n].code : 0);
        unsigned states = at->in_number | at->notices_number << 1 | at->notices_lift << 2;
        hash = mix(hash, at->live | states << LEVEL_COUNT);
    }
    return hash;
}

/* Where the memory has this hash, or else where it should go: one of two places. */
static uint64_t *slot_for(const SearchMemory *memory, uint64_t hash) {
    uint64_t *first = &memory->fruitless[(hash >> 40) % MEMORY_SIZE];
    uint64_t *second = &memory->fruitless[(hash >> 20) % MEMORY_SIZE];
    return *first == hash || (!*first && *second != hash) ? first : second;
}

static bool is_same_step(const PlanStep *a, const PlanStep *b) {
    return a->origin != NO_STEP && a->origin == b->origin;
}

/* The steps that stay at either end are no part of the change. */
static void offer_replacement(Offers *offers, const Plan *plan, int first, int length,
                              const Replacement *found) {
    const PlanStep *steps = found->steps;
    int count = found->count;
    while (count && is_same_step(steps, &plan->steps[first])) {
        steps++;
        first++;
        count--;
        length--;
    }
    while (count && is_same_step(&steps[count - 1], &plan->steps[first + length - 1])) {
        count--;
        length--;
    }
    PlanChange *change = offer(offers, NULL);
    change->is_local = true;
    change_splice(offers, change, first, length, steps, count);
}

/* Gives the end of the first run from `first` that can be shorter, or NO_STEP. */
static int offer_from(Offers *offers, const PlanFacts *facts, SearchMemory *memory, int first,
                      int limit) {
    Limits limits = memory->is_quick ? QUICK : THOROUGH;
    StraightRun run;
    Replacement found;
    run_begin(&run, facts, first);
    while (run.move_count < limits.moves && run_extend(&run, facts, first + run.length) &&
           first + run.length <= limit) {
        const StepFacts *after = &facts->at[first + run.length];

        /* The caller keeps the plain hash, for all the runs from this step together. */
        uint64_t hash = ~hash_of(facts, first, first + run.length);
        uint64_t *slot = slot_for(memory, hash);
        if (*slot == hash)
            continue;
        int effort = limits.effort;
        bool is_found = run_search(&run, after, &effort, &found);
        memory->work += limits.effort - effort + LONGEST_RUN;
        if (is_found) {
            offer_replacement(offers, facts->plan, first, run.length, &found);
            return first + run.length;
        }
        *slot = hash;
    }
    return NO_STEP;
}

/* A run that holds all of one that can be shorter is left until that change has been made. */
void offer_shorter_runs(Offers *offers, const PlanFacts *facts, SearchMemory *memory) {
    const Plan *plan = facts->plan;
    if (!memory->fruitless)
        memory->fruitless = allocate(MEMORY_SIZE * sizeof(uint64_t));
    for (int first = plan->length, limit = first + 1; first >= 1; first--) {
        if (ends_every_run(plan, first))
            limit = first;
        if (limit > first + LONGEST_RUN)
            limit = first + LONGEST_RUN;
        if (limit == first || !facts->at[first].is_reached || plan_may_skip(plan, first) ||
            facts->at[first].follows_mean)
            continue;
        uint64_t hash = hash_of(facts, first, limit);
        uint64_t *slot = slot_for(memory, hash);
        if (*slot == hash)
            continue;
        int end = offer_from(offers, facts, memory, first, limit);
        if (end == NO_STEP)
            *slot = hash;
        else
            limit = end - 1;
    }
}
