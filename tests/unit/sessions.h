/* Holding a shortened program against the original, by pressing the same keys on both. */
#ifndef K67_TEST_SESSIONS_H
#define K67_TEST_SESSIONS_H

#include "asm/shrink/shrink.h"

/* Plays `count` random sessions, each for as long as docs/shorter.md promises the same results, and
   fails the test at any difference. Gives how many runs were compared. */
int sessions_compare(const Unit *before, const Unit *after, ShrinkOptions options, int count,
                     uint64_t *seed);

#endif
