/* Arcs of a ring, the colours that each allows, and the colours that they are given. */
#ifndef K67_ARCS_H
#define K67_ARCS_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_ARCS = 224, MOST_COLOURS = 20, NO_COLOUR = -1 };

/* A bit for each colour. */
typedef uint32_t ColourSet;

/* The nodes are numbered round the ring. Each is the end of an arc that reaches back over some of
   the nodes before it. */
typedef struct {
    int count;
    int reach[MOST_ARCS]; /* how many nodes each arc passes over */
    ColourSet allowed[MOST_ARCS];
} ArcGraph;

typedef struct {
    int of[MOST_ARCS];
} Colouring;

#endif
