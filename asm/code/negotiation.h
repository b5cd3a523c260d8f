/* The search for a colouring of arcs where colours are scarce. */
#ifndef K67_NEGOTIATION_H
#define K67_NEGOTIATION_H

#include "asm/code/arcs.h"

/* Every node must allow one of `colours`. False if its bounded search finds no colouring. */
bool negotiate_colours(const ArcGraph *graph, ColourSet colours, Colouring *colouring);

#endif
