/* A change to a plan, as a rewrite offers it. */
#ifndef K67_CHANGE_H
#define K67_CHANGE_H

#include "asm/shrink/plan_facts.h"

/* Puts `steps` in the place of the `removed` steps from step `first` on. */
typedef struct {
    int first, removed, added;
    PlanStep *steps;
} Splice;

typedef struct {
    const char *what;      /* says what can be done; NULL if the steps themselves say it best */
    ARRAY(Splice) splices; /* which do not overlap. The first is the one that messages point at. */
    int saving;            /* by the splices alone */
    int later_saving;      /* a guess at what it lets other changes save */
    bool adds_label;       /* the one that plan_new_label() gives */
    bool shares_steps;     /* it takes out copies of one run, which hints quote */
    bool is_local;         /* it hardly ever stands in the way of another */
    int order;             /* among the offers */
} PlanChange;

/* The changes that the rewrites offer for one plan. */
typedef struct {
    Arena *arena;
    int least_saving; /* a rewrite need not offer a change that saves less */
    ARRAY(PlanChange) changes;
} Offers;

/* Adds an empty change. Earlier ones may move. */
PlanChange *offer(Offers *offers, const char *what);

/* Adds a splice, with a copy of `steps`. */
void change_splice(Offers *offers, PlanChange *change, int first, int removed,
                   const PlanStep *steps, int added);

static inline void change_remove(Offers *offers, PlanChange *change, int first, int count) {
    change_splice(offers, change, first, count, NULL, 0);
}

static inline void change_replace(Offers *offers, PlanChange *change, int first, int count,
                                  PlanStep step) {
    change_splice(offers, change, first, count, &step, 1);
}

/* Gives the LBL that stands just before step `n`; or else adds a new one there. */
PlanStep change_label_before(Offers *offers, PlanChange *change, const Plan *plan, int n,
                             LabelRole role);

/* A new plan, with the change made. */
Plan change_apply(const PlanChange *change, const Plan *plan, Arena *arena);

/* The unit's step that the change is reported at. */
int change_near(const PlanChange *change, const Plan *plan);

/* "step 012: here 'RDN RDN RDN' can be 'RUP'" */
void change_describe(Buffer *out, const PlanChange *change, const Plan *plan);

/* " (the 3 shared steps are 'SIN COS TAN')", or nothing if the change shares none. */
void change_quote_shared_steps(Buffer *out, const PlanChange *change, const Plan *plan);

#endif
