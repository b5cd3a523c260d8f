/* The displays that PAUSE, -x-, STK and REG show in passing, and what a script says of them:

       A  ~> 1.00   ; The first root
          ~> 2.00   ; The second
          => 42.00  ; Their product */
#ifndef K67_PASSING_H
#define K67_PASSING_H

#include "sim/machine/machine.h"
#include "sim/script/line.h"

enum { MOST_PASSING = 1000 };

typedef struct {
    Display display;
    Op by; /* these three are as in ShownNumber */
    int cell;
    bool is_address;  /* no "~>" counts one of these */
    Word description; /* may be empty */
    bool is_named;    /* a "~>" stands for it */
} Passing;

/* What the machine is showing now, with no description. */
Passing passing_of(const Machine *machine);

/* One "~>". */
typedef struct {
    Place place; /* marked on the display, which is empty if any will do */
    Word description;
} Awaited;

/* A line with "~>", and those that go on with it. A zeroed one is empty. */
typedef struct {
    ScriptLine line;    /* the first, with the "=>" and its description from the last */
    Place result_place; /* of the "=>" */
    ARRAY(Awaited) awaited;
    int shown; /* how many of them have come */
    Arena arena;
} PassingSequence;

/* Adds a copy of the line. False if that makes more than MOST_PASSING displays. */
bool sequence_add(PassingSequence *sequence, Place place);

/* Checks the next display that was awaited, and gives `passing` its description. */
void sequence_see(PassingSequence *sequence, Passing *passing, Report *report);

/* Reports the first display that was awaited and has not come. */
void sequence_check_all_seen(const PassingSequence *sequence, Report *report);

/* How many of its arrows have a display to check. */
int sequence_expectations(const PassingSequence *sequence);

void sequence_clear(PassingSequence *sequence);

#endif
