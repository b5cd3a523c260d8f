/* Carries out the text of an explanation line by line, as docs/explain.md tells a reader to. */
#ifndef K67_TEST_READING_H
#define K67_TEST_READING_H

#include "tests/unit/reckoner.h"

typedef struct {
    int step;   /* of its heading; NO_STEP if it has none */
    Word label; /* empty unless the heading is a label */
    const char *statement;
} TextLine;

typedef struct {
    Scope scope;
    int line;
    const char *results; /* the rest of the line of a call or stop */
} Frame;

typedef enum { SHOWS_NOTHING, SHOWS_PRINT, SHOWS_STOP, SHOWS_PAUSE, SHOWS_RETURN } Showing;

typedef struct {
    Arena arena;
    ARRAY(TextLine) lines;
    Machine machine;
    Reckoner reckoner;
    Frame frames[RETURN_DEPTH + 1];
    int depth;

    /* What the last line printed or left on the stack, and which levels it spoke of. */
    Number shown[LEVEL_COUNT];
    LevelSet told;
} ExplanationReading;

ExplanationReading *reading_new(const Unit *unit, const char *text);
void reading_free(ExplanationReading *reading);

/* Begins at the heading of the machine's next step, with all that the machine holds. False if that
   step has no heading. */
bool reading_begin(ExplanationReading *reading, const Machine *machine, bool swapped);

/* Goes on after a stop or pause, with all that the machine now holds. */
void reading_resume(ExplanationReading *reading, const Machine *machine);

/* Reads on until something is shown. SHOWS_NOTHING if a line fails or cannot be read. */
Showing reading_go_on(ExplanationReading *reading);

const char *reading_statement(const ExplanationReading *reading);

#endif
