/* The program as the workbench lists it beside the editor. */
#ifndef K67_WORKBENCH_LISTING_H
#define K67_WORKBENCH_LISTING_H

#include "sim/editor/editor.h"

/* Adds the members of an Analysis (see analysis.js) that come from the steps and the names. */
void put_listing(Buffer *out, const Analysis *analysis);

#endif
