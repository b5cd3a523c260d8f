/* Small helpers for whole numbers. */
#ifndef K67_INTEGERS_H
#define K67_INTEGERS_H

static inline int lesser_of(int a, int b) {
    return a < b ? a : b;
}

#endif
