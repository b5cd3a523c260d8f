/* What is left to do in a state, and about how many steps that will take. The estimate only steers
   the search: no result's correctness rests on it. */
#ifndef K67_ESTIMATE_H
#define K67_ESTIMATE_H

#include "asm/formula/stage.h"

enum { STEP_COST = 8, HOPELESS = 1 << 20 };

enum { IN_STACK = 1, IN_LAST_X = 2, IN_REGISTER = 4 };
enum { AS_IT_IS = 1, NEGATED = 2, EITHER_SIGN = 3 };

/* What a state has and needs of one node. */
typedef struct {
    _Alignas(8) uint8_t places; /* IN_STACK and so on */
    uint8_t signs;              /* that it can be had with, without a CHS */
    uint8_t signs_wanted;       /* by goals, and by operations that a sign does not move through */
    uint8_t uses;               /* how many times it has yet to be brought into X or Y */
    bool is_stored;             /* by a step to come, which does not use it up */
    bool is_pending;            /* it has yet to be computed */
    bool is_spare; /* no use is planned, but a shared value could be made again from it */
} Need;

typedef struct {
    const Stage *stage;
    Need blank[MOST_NODES];
    Need needs[MOST_NODES]; /* of the state that was last estimated */
} Estimator;

void estimator_init(Estimator *estimator, const Stage *stage);

/* In eighths of a step; HOPELESS if a value is lost that cannot be had again. */
int estimate(Estimator *estimator, const State *state);

static inline bool need_is_live(const Need *need) {
    return need->uses || need->is_spare;
}

#endif
