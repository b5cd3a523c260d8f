/* Making a program shorter. So far there is no rewrite. */
#include "asm/shrink/shrink.h"

#include "asm/source/source.h"

void shrink_write(Buffer *out, Buffer *summary, const Unit *unit, ShrinkOptions options,
                  const Loader *loader) {
    (void)summary, (void)options, (void)loader;
    source_write(out, unit);
}
