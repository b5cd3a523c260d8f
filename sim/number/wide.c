/* The square root of a working number. */
#include "sim/number/wide.h"

/* Newton's method from above, which ends on the root rounded down. The first guess is the tangent
   at the nearest power of four. */
static uint64_t integer_root(uint64_t value) {
    int half = (64 - __builtin_clzll(value)) / 2;
    uint64_t root = ((UINT64_C(1) << half) + (value >> half)) / 2;
    while (root * root > value)
        root = (root + value / root) / 2;
    return root;
}

/* Nine digits of the root fit 64 bits, and one more step of Newton's gives the other three. */
Wide wide_root(Wide a) {
    bool odd = a.exponent & 1;
    uint64_t square = (odd ? 10 * a.digits : a.digits - a.digits % 2) * 10000;
    uint64_t head = integer_root(square);
    uint64_t root = 1000 * head + 500 * (square - head * head) / head;
    root -= (Product)root * root > (Product)square * 1000000;
    return (Wide){10 * root, (a.exponent - odd) / 2};
}
