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
} Reading;

Reading *reading_new(const Unit *unit, const char *text);
void reading_free(Reading *reading);

/* Begins at the heading of the machine's next step, with all that the machine holds. False if that
   step has no heading. */
bool reading_begin(Reading *reading, const Machine *machine, bool swapped);

/* Goes on after a stop or pause, with all that the machine now holds. */
void reading_resume(Reading *reading, const Machine *machine);

/* Reads on until something is shown. SHOWS_NOTHING if a line fails or cannot be read. */
Showing reading_go_on(Reading *reading);

const char *reading_statement(const Reading *reading);

#endif
