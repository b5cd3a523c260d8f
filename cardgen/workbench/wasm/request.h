/* One request from the workbench to the toolchain. request.js is the other side.

   The page gives its files, names those that the request is about, and calls one function, which
   answers in JSON. Each request has a new instance of the module, so nothing is ever freed. */
#ifndef K67_WORKBENCH_REQUEST_H
#define K67_WORKBENCH_REQUEST_H

#include "asm/load.h"
#include "cardgen/calculator/json.h"
#include "cardgen/calculator/wasm/export.h"

Loader request_loader(void);

/* The files that were named. There is at least one. */
Paths request_paths(void);

/* An object for the answer's members. */
Buffer *answer_begin(void);

/* Adds "messages", which are the loader's diagnostics as text, and "failed". */
const char *answer_end(void);

#endif
