/* The language server, by the Language Server Protocol 3.17. */
#ifndef K67_SERVER_H
#define K67_SERVER_H

#include "asm/base/files.h"

#include <stdio.h>

/* Serves until the editor says to exit, or the input ends. Gives NULL after an orderly shutdown,
   and otherwise what went wrong. `disk` is only read. */
const char *server_run(FILE *in, FILE *out, Files *disk);

#endif
