/* libFuzzer's entry point. The environment's K67_FUZZ_TARGET chooses the target. */
#include "tests/fuzz/targets.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *target = getenv("K67_FUZZ_TARGET");
    if (!target || !fuzz_run(target, data, size))
        abort();
    return 0;
}
