/* Colouring a small graph in which each node allows only some colours. */
#ifndef K67_COLOURING_H
#define K67_COLOURING_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_NODES = 224, MOST_COLOURS = 20 };

typedef uint32_t ColourSet;

/* Nodes should be numbered round the ring that their edges follow. */
typedef struct {
    int count;
    ColourSet allowed[MOST_NODES];
    bool joined[MOST_NODES][MOST_NODES];
} Graph;

/* The colours to use, the most wanted first. */
typedef struct {
    int count;
    int colours[MOST_COLOURS];
} Palette;

typedef struct {
    int of[MOST_NODES];
} Colouring;

/* Nodes that cannot all be coloured, and how many colours they have between them. */
typedef struct {
    int count, colours;
    int nodes[MOST_NODES];
} Knot;

void graph_join(Graph *graph, int a, int b);

/* The search is bounded and always goes the same way. False if it finds no colouring. */
bool graph_colour(const Graph *graph, const Palette *palette, Colouring *colouring);

/* Explains a graph that graph_colour() failed on with every colour. */
Knot graph_find_knot(const Graph *graph);

#endif
