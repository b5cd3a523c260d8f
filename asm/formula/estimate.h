/* What is left to do in a state, and about how many steps that will take. The estimate only steers
   the search: no result's correctness rests on it. */
#ifndef K67_ESTIMATE_H
#define K67_ESTIMATE_H

#include "asm/formula/stage.h"

enum { STEP_COST = 8, HOPELESS = 1 << 20 };

/* Bits of a set of places, and of a set of signs. */
enum { IN_STACK = 1, IN_LAST_X = 2, IN_REGISTER = 4 };
enum { AS_IT_IS = 1, NEGATED = 2 };

/* What a state has and needs of one node. It is padded to eight bytes for speed. */
typedef struct {
    _Alignas(8) uint8_t places; /* IN_STACK and so on */
    uint8_t signs;              /* those that it can have without a CHS */
    uint8_t signs_wanted;       /* by goals, and by operations that a sign does not move through */
    uint8_t uses;               /* how many times it has yet to be brought into X or Y */
    bool is_stored;             /* a step to come stores it, which does not use it up */
    bool is_pending;            /* it has yet to be computed */
    bool is_spare; /* no use is planned, but a shared value could be made again from it */
} Need;

typedef struct {
    const Stage *stage;
    Need blank[MOST_NODES]; /* what is true of every state */
    Need needs[MOST_NODES]; /* of the state that was last estimated */
} Estimator;

void estimator_init(Estimator *estimator, const Stage *stage);

/* The cost of reaching the goals, where a step is STEP_COST; or HOPELESS if a value is lost that
   cannot be had again. It also fills `estimator->needs`. */
int estimate(Estimator *estimator, const SearchState *state);

/* Whether the value is worth remembering. */
static inline bool need_is_live(const Need *need) {
    return need->uses || need->is_spare;
}

#endif
