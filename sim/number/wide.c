/* The square root of a working number. */
#include "sim/number/wide.h"

#include <assert.h>

/* Two steps of Newton's method, from the tangent at the nearest power of four, come within 1.6
   millionths of the root. */
static int64_t rough_root(uint64_t value) {
    int half = (64 - __builtin_clzll(value)) / 2;
    uint64_t root = ((UINT64_C(1) << half) + (value >> half)) / 2;
    for (int step = 0; step < 2; step++)
        root = (root + value / root) / 2;
    return (int64_t)root;
}

/* A third step gives all 12 digits, and is too high by no more than 3 in the last. */
Wide wide_root(Wide a) {
    enum { MOST_EXCESS = 3 };
    assert(a.digits >= E12 && a.digits < E13);
    bool odd = a.exponent & 1;
    uint64_t square = (odd ? 10 * a.digits : a.digits - a.digits % 2) * 10000;
    int64_t head = rough_root(square);
    uint64_t high = (uint64_t)(1000 * head + 500 * ((int64_t)square - head * head) / head);
    uint64_t root = high;
    UNROLLED for (uint64_t excess = 0; excess < MOST_EXCESS; excess++) {
        uint64_t guess = high - excess;
        /* Both products wrap round, but they are so close that their difference is right. */
        bool is_too_high = (int64_t)(square * E6 - guess * guess) < 0;
        root -= is_too_high;
    }
    return (Wide){10 * root, (a.exponent - odd) / 2};
}
