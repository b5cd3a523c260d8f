/* What can be so at each step of a plan, whatever the numbers and whatever keys are pressed.

   asm/flow asks similar questions, but guesses at what an author means, so that its warnings are
   few. These facts guess nothing, for a rewrite must be right on every run. */
#ifndef K67_PLAN_FACTS_H
#define K67_PLAN_FACTS_H

#include "asm/flow/flow.h"
#include "asm/isa/effects.h"
#include "asm/shrink/plan.h"

/* A bit for each way that stack lift may stand. */
typedef enum {
    LIFT_MAY_BE_ON = 1,
    LIFT_MAY_BE_OFF = 2,
    LIFT_MAY_BE_EITHER = LIFT_MAY_BE_ON | LIFT_MAY_BE_OFF,
} PossibleLift;

/* Each is about the moment before the step. */
typedef struct {
    bool is_reached;
    bool may_be_outermost; /* there may be no call pending, so a RTN here may stop */
    uint8_t depth;         /* the most calls that are pending */
    bool in_number;        /* a number may be half keyed in */
    bool notices_number;   /* the steps from here on would notice that */
    bool notices_lift;     /* they would notice whether lift is on */
    bool follows_mean; /* Y may hold a number of MEAN's that would change on its way through X */
    LevelSet live;     /* the stack levels that later steps or the user may read */
    LevelSet live_on_return; /* those that a caller may read once this routine has returned */
    PossibleLift lift;
    int16_t jumps; /* how many name this LBL */
    int16_t zone;  /* repeated key labels divide memory into zones: from any stop in one zone, each
                      key finds the same LBL */
} StepFacts;

typedef struct {
    const Plan *plan;
    StepFacts *at;      /* for each step, and the padding */
    int16_t *label_at;  /* the step of each PlanStep.label */
    bool loses_returns; /* calls may nest more than three deep */
    int work;           /* steps visited in finding all this */
} PlanFacts;

/* All but `live`. The plan must outlive the facts. */
PlanFacts facts_of(const Plan *plan, Arena *arena);

/* Fills in `live`. */
void facts_find_live_levels(PlanFacts *facts);

/* Where the GTO or GSB at step `n` can land; nothing for any other step. */
void facts_targets(const PlanFacts *facts, int n, StepList *targets);

/* The LBL of a plain jump. */
static inline int facts_target(const PlanFacts *facts, int n) {
    return facts->label_at[facts->plan->steps[n].label];
}

static inline bool facts_jump_lands_on(const PlanFacts *facts, int n, int label) {
    return plan_jumps_plainly(facts->plan, n) && facts_target(facts, n) == label;
}

/* How far on in its own routine the program can go from step `n`: 0, 1, or 2 by a skip. */
int facts_steps_onward(const PlanFacts *facts, int n);

/* Whether a LBL, GTO, GSB or RTN, each of which ends a number and turns lift on, can be put in or
   taken out unnoticed between the state before step `from` and the steps from `to` on. */
bool facts_allow_seam(const PlanFacts *facts, int from, int to);

/* Whether a run that would end at step `old`, a RTN or a GTO, may as well end at step `other`. */
bool facts_allow_exit(const PlanFacts *facts, int old, int other);

#endif
