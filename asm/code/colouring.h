/* Colouring arcs of a ring so that no two that overlap are alike. Each allows only some colours. */
#ifndef K67_COLOURING_H
#define K67_COLOURING_H

#include "asm/code/arcs.h"

/* The colours to use, the most wanted first. */
typedef struct {
    int count;
    int wanted; /* the first so many are used in turn; the rest only where those will not do */
    int colours[MOST_COLOURS];
} Palette;

/* Nodes that cannot all be coloured, and how many colours they have between them. */
typedef struct {
    int count, colours;
    int nodes[MOST_ARCS];
} Collision;

/* The search is bounded and always goes the same way. False if it finds no colouring. */
bool arcs_colour(const ArcGraph *graph, const Palette *palette, Colouring *colouring);

/* Explains a graph that arcs_colour() failed on with every colour. */
Collision arcs_find_collision(const ArcGraph *graph);

#endif
