/* What k67sim prints while it plays: a table, JSON, and the trace. Each is written as it happens,
   so that memory does not grow with the length of a script or a run. */
#ifndef K67_VIEWS_H
#define K67_VIEWS_H

#include "sim/script/player.h"

/* Zero it, set the options, and free it with printer_free(). */
typedef struct {
    bool with_time, with_trace;

    Buffer out;
    Buffer notes;           /* what the debugger has said on this line */
    const ScriptLine *line; /* being played */
    int rows;               /* written for it so far */
    bool has_head;
} ScriptPrinter;

View table_view(ScriptPrinter *printer);
View json_view(ScriptPrinter *printer);
void printer_free(ScriptPrinter *printer);

/* One line of the trace: the step that has just run, its source line and the stack. */
void trace_put(Buffer *out, const Session *session, int n);

#endif
