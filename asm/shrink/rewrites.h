/* The rewrites. Each offers every change of its kind that keeps what docs/shorter.md promises.

   A rewrite need not ask whether a step is fixed, whether labels suffice or whether calls come to
   nest too deep: version_after() refuses a change for those reasons. It also takes out each label
   that a change leaves unused, so a change that saves nothing itself may be offered for that. */
#ifndef K67_REWRITES_H
#define K67_REWRITES_H

#include "asm/shrink/change.h"

void offer_dead_steps(Offers *offers, const PlanFacts *facts);
void offer_unused_labels(Offers *offers, const PlanFacts *facts);
void offer_shorter_numbers(Offers *offers, const PlanFacts *facts);
void offer_direct_jumps(Offers *offers, const PlanFacts *facts);
void offer_inverted_tests(Offers *offers, const PlanFacts *facts);
void offer_needless_tests(Offers *offers, const PlanFacts *facts);
void offer_tail_calls(Offers *offers, const PlanFacts *facts);
void offer_falling_through(Offers *offers, const PlanFacts *facts);
void offer_inlining(Offers *offers, const PlanFacts *facts);
void offer_merged_tails(Offers *offers, const PlanFacts *facts);
void offer_subroutines(Offers *offers, const PlanFacts *facts);

/* What the search for shorter straight runs keeps from one plan to the next. */
typedef struct {
    bool is_quick;       /* look only at the shortest runs */
    uint64_t *fruitless; /* hashes of runs that were searched in vain; the owner frees it */
    int64_t work;
} SearchMemory;

/* Needs the facts' live levels. */
void offer_shorter_runs(Offers *offers, const PlanFacts *facts, SearchMemory *memory);

/* These can change the last digit, so they are only ever hints. */
void offer_inexact_runs(Offers *offers, const PlanFacts *facts);

/* Whether step `n` is a LBL that can simply be taken out. */
bool label_can_go(const PlanFacts *facts, int n);

/* Whether the step only chooses whether to skip: ISZ, DSZ, F? 2 and F? 3 do more. */
bool test_has_no_effect(const Step *step);

/* The test that holds just when `op` does not, or OP_NOTHING. */
Op test_opposite(Op op);

/* How many steps from step `n` on key in one whole number, and its value. 0 if no number starts
   there for certain, or it leaves the range, or it could run on into later steps. */
int number_at(const PlanFacts *facts, int n, RegisterValue *value);

#endif
