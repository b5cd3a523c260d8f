/* Standard output and standard error. Only the commands use these, and never the library. */
#ifndef K67_CONSOLE_H
#define K67_CONSOLE_H

#include "asm/base/report.h"

/* A report that prints its diagnostics on standard error when it is flushed. */
Report console_report(void);

/* Writes `text` to standard output. Ends the process if that fails. */
void console_write(const Buffer *text);

/* The same, and empties it. */
void console_print(Buffer *text);

/* Flushes standard output. Ends the process if that fails. */
void console_finish(void);

#endif
