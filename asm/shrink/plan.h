/* A plan: a program as the rewrites see it. Each step says what must be kept about it.

   --shrink makes a plan of the unit (first_plan.h) and finds what can be so at each of its steps
   (plan_facts.h). From those facts the rewrites offer changes (rewrites.h). A change that passes
   the checks gives a new version (version.h), and shorten.h chooses among the versions until none
   is shorter. The last plan then becomes edits to the author's text (revision.h). */
#ifndef K67_PLAN_H
#define K67_PLAN_H

#include "asm/code/unit.h"
#include "asm/flow/step_kinds.h"

enum { NO_LABEL = 0, PLAN_PADDING = 2 };

/* Why a LBL is there: the author wrote it, or it heads a new subroutine or a shared ending. */
typedef enum { ROLE_WRITTEN, ROLE_SUBROUTINE, ROLE_TAIL } LabelRole;

typedef struct {
    uint8_t code;     /* with a named label, the operand is 0 */
    uint8_t role;     /* a LabelRole */
    bool is_named;    /* the assembler chooses its real label */
    bool is_fixed;    /* it comes from a formula or an included file, and so cannot change */
    bool is_entry;    /* a LBL that the user can start from */
    bool is_kept;     /* a LBL that stays, whether a jump names it or not */
    bool resumes;     /* a RTN or R/S after which the R/S key must still do what it did */
    int16_t label;    /* tells a LBL from all others. A jump has that of its LBL, or NO_LABEL if
                         that is missing; one through (i) has its index in PlanContext.landings. */
    int16_t origin;   /* the unit's step whose words these are, or NO_STEP */
    int16_t near;     /* the unit's step that it stands for, in messages */
    int16_t constant; /* the same for all keys of one named constant; otherwise 0 */
} PlanStep;

/* The LBL that a jump through (i) finds for each value of I, or NO_LABEL. */
typedef struct {
    int16_t of[LABEL_COUNT];
} Landings;

enum { DIGIT_LABELS = (1 << LABEL_A) - 1 };

/* What a user may give up, for more savings. */
typedef struct {
    bool no_resume; /* R/S need not go on into a label after RTN, or at the top of memory */
    bool only_x;    /* nobody reads Y, Z, T or LSTx when the program stops */
} Assumptions;

/* What holds for every plan of one unit. */
typedef struct {
    Arena arena;
    const Unit *unit;
    Assumptions assumptions;
    ARRAY(Landings) landings;
    LabelSet keyed;    /* the real labels of the entries, but for digits that (i) can select */
    LabelSet repeated; /* those that stand twice: which a key finds depends on the last stop */
    LabelSet nameable; /* the real labels that a named one may be given */
} PlanContext;

/* steps[0] is the top of memory, as an R/S. PLAN_PADDING more stand after the last step. */
typedef struct {
    PlanStep *steps;
    int length;
    int next_label; /* above every PlanStep.label */
    const PlanContext *context;
} Plan;

/* A plan of `length` R/S steps with the same context. */
Plan plan_blank(const Plan *like, int length, Arena *arena);

/* A step that the source does not have. */
PlanStep plan_new_step(Op op, int operand);

/* A named label that no step has yet. A change may add only one. */
PlanStep plan_new_label(const Plan *plan, LabelRole role);

/* A GTO or GSB to where the LBL or the jump `like` leads. */
PlanStep plan_new_jump(Op op, const PlanStep *like);

static inline const Step *plan_step(const Plan *plan, int n) {
    return &STEPS[plan->steps[n].code];
}

static inline Op plan_op(const Plan *plan, int n) {
    return plan_step(plan, n)->op;
}

/* Whether the step before step `n` can skip it. */
static inline bool plan_may_skip(const Plan *plan, int n) {
    return step_can_skip(plan_step(plan, n - 1));
}

static inline bool plan_has_real_label(const Plan *plan, int n) {
    return plan_op(plan, n) == OP_LBL && !plan->steps[n].is_named;
}

static inline bool plan_jumps_by_i(const Plan *plan, int n) {
    return step_is_indirect_jump(plan_step(plan, n));
}

/* A jump that is neither through (i) nor to a missing label. */
static inline bool plan_jumps_plainly(const Plan *plan, int n) {
    return step_is_jump(plan_step(plan, n)) && !plan_jumps_by_i(plan, n) &&
           plan->steps[n].label != NO_LABEL;
}

/* A jump to a missing label. That may be for steps that the user adds, so anything may happen
   there. */
static inline bool plan_misses_label(const Plan *plan, int n) {
    return step_is_jump(plan_step(plan, n)) && !plan_jumps_by_i(plan, n) &&
           plan->steps[n].label == NO_LABEL;
}

/* Whether the keyboard is live at this step, so that the next key may search from it. */
static inline bool plan_awaits_keys(const Plan *plan, int n) {
    return step_awaits_keys(plan_step(plan, n));
}

static inline bool plan_steps_match(const Plan *plan, int a, int b) {
    const PlanStep *first = &plan->steps[a], *second = &plan->steps[b];
    return first->code == second->code && first->label == second->label &&
           first->constant == second->constant;
}

/* Whether there is a gap before step `n`: nothing runs on into it from the step before, not even by
   R/S. */
bool plan_has_gap_before(const Plan *plan, int n);

#endif
