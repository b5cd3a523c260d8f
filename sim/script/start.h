/* What k67sim's command line names: a program, a data card, or one of each. */
#ifndef K67_START_H
#define K67_START_H

#include "asm/load.h"

typedef struct {
    Unit *unit;  /* the program, or a data card on its own; NULL if there is none */
    Unit *data;  /* to be read after a program; or NULL */
    Paths paths; /* of `unit` */
} StartingCards;

/* Reports what cannot be loaded. Free the result in any case. */
StartingCards start_load(const Loader *loader, Paths paths);
void start_free(StartingCards *start);

#endif
