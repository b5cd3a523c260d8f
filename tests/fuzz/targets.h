/* The fuzz targets. Each aborts if it finds something wrong. */
#ifndef K67_FUZZ_TARGETS_H
#define K67_FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* False if there is no target of that name. */
bool fuzz_run(const char *target, const uint8_t *data, size_t size);

#endif
