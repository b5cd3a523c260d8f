/* A trace: what each step of a program does, in terms of values and not of stack levels. The
   explanation and the stack beside a listing are both read from it.

   A program is cut into sections, each from a label or from the step after a RTN or GTO. A section
   knows nothing of the ones before it. Within it, a step that a test can skip runs under a guard,
   and what it leaves on the stack is a choice between two values. So the work grows with the
   steps, and never with the ways through them. */
#ifndef K67_TRACE_H
#define K67_TRACE_H

#include "asm/flow/indexes.h"
#include "asm/flow/value.h"

typedef enum {
    LINE_VALUE,   /* `values[0]` is made here */
    LINE_STORE,   /* `text`, such as "R1 +=", and `values[0]` */
    LINE_ACTION,  /* `text`, and any values */
    LINE_NOTHING, /* a line that turned out not to be needed */

    /* In the rest, `values` is the stack. line_passes_stack() leans on this order. */
    LINE_JUMP,
    LINE_FALL, /* into the next section */
    LINE_CALL,
    LINE_RETURN,
    LINE_STOP, /* R/S or PAUSE */
} LineKind;

typedef struct {
    LineKind kind;
    int step;
    TracedValue *guard;   /* the line is carried out only if this holds; or NULL */
    const Moment *moment; /* just before it */
    const char *text;     /* for a fall, a remark or NULL */
    TracedValue *values[LEVEL_COUNT];
    LevelSet shown;                    /* which of `values` matter */
    TracedValue *results[LEVEL_COUNT]; /* the stack after a call or a stop */
} TraceLine;

typedef struct {
    int first_step;
    int first_line, end_line;
    TracedValue *initial[LEVEL_COUNT];
    LevelSet returned; /* the levels that some caller reads after a return from here */
} TraceSection;

/* How things stand after a step. */
typedef struct {
    TracedValue *levels[LEVEL_COUNT];
    const Moment *moment;
    int section;
    bool has_move; /* the step always moves the stack in one way, which is `move` */
    StackMove move;
} StepState;

typedef struct {
    Arena arena;
    const Unit *unit;
    IndexRange indexes;      /* that jumps through (i) are taken to have */
    const StepList *targets; /* of each step */
    StepSet too_deep;        /* the calls that can lose a return */
    StepSet outermost;       /* the steps that can run with no call pending */
    ARRAY(TraceSection) sections;
    ARRAY(TraceLine *) lines;
    StepState *after; /* each step */
} Trace;

/* `unit` must outlive the trace. Free it with arena_free(). */
Trace trace_of(const Unit *unit);

/* Part of trace_of(): sets `is_needed` and `last_use` of the values, and `shown` of the lines. */
void trace_find_needs(Trace *trace);

/* For an explanation: sets `uses` and `is_named` of the values. The line of each value that is
   written out where it is used becomes LINE_NOTHING. */
void trace_choose_names(Trace *trace);

/* What a register is called: by the source's name, unless a reader could take that for something
   else. `preferred`, which may be NULL, is taken if it is one of the register's names. */
const char *trace_register_name(const Unit *unit, int number, const char *preferred);
const char *trace_flag_name(const Unit *unit, int flag, const char *preferred);

/* Whether the source's name can stand in an explanation as it is. */
bool trace_can_use_name(const Unit *unit, const char *name);

static inline bool line_passes_stack(const TraceLine *line) {
    return line->kind >= LINE_JUMP;
}

static inline bool line_shows(const TraceLine *line, Level level) {
    return line->shown >> level & 1;
}

#endif
