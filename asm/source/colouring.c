/* Colouring a small graph in which each node allows only some colours.

   The problem is NP-hard, so three methods are tried in turn: taking the most wanted free colour,
   which does for nearly every real program; dealing the colours round the ring; and tabu search
   (Hertz and de Werra, 1987). */
#include "asm/source/colouring.h"

#include "asm/text/memory.h"

#include <limits.h>
#include <stdlib.h>

enum { NO_COLOUR = -1, MOST_TABU_MOVES = 60000 };

void graph_join(Graph *graph, int a, int b) {
    graph->joined[a][b] = graph->joined[b][a] = true;
}

static bool has(ColourSet set, int colour) {
    return set >> colour & 1;
}

static ColourSet free_colours(const Graph *graph, const Colouring *colouring, int node) {
    ColourSet colours = graph->allowed[node];
    for (int other = 0; other < graph->count; other++)
        if (graph->joined[node][other] && colouring->of[other] != NO_COLOUR)
            colours &= ~(1U << colouring->of[other]);
    return colours;
}

/* Colours the nodes in order from `start`, each with the free colour that has waited longest. */
static bool deal(const Graph *graph, const Palette *palette, int start, Colouring *colouring) {
    int last_used[MOST_COLOURS] = {0};
    for (int node = 0; node < graph->count; node++)
        colouring->of[node] = NO_COLOUR;
    for (int turn = 1; turn <= graph->count; turn++) {
        int node = (start + turn - 1) % graph->count, best = NO_COLOUR;
        ColourSet colours = free_colours(graph, colouring, node);
        for (int i = 0; i < palette->count; i++) {
            int colour = palette->colours[i];
            if (has(colours, colour) && (best == NO_COLOUR || last_used[colour] < last_used[best]))
                best = colour;
        }
        if (best == NO_COLOUR)
            return false;
        colouring->of[node] = best;
        last_used[best] = turn;
    }
    return true;
}

typedef struct {
    const Graph *graph;
    const Palette *palette;
    Colouring *colouring;
    int clashes[MOST_NODES][MOST_COLOURS]; /* neighbours of each colour */
    int barred_until[MOST_NODES][MOST_COLOURS];
    int total; /* edges with one colour at both ends */
    uint32_t random;
} Search;

typedef struct {
    int node, colour, gain;
} Move;

static int random_below(Search *search, int limit) {
    search->random = search->random * 1664525 + 1013904223;
    return (int)(search->random >> 16) % limit;
}

static void paint(Search *search, int node, int colour) {
    int old = search->colouring->of[node];
    search->total +=
        search->clashes[node][colour] - (old == NO_COLOUR ? 0 : search->clashes[node][old]);
    for (int other = 0; other < search->graph->count; other++) {
        if (!search->graph->joined[node][other])
            continue;
        search->clashes[other][colour]++;
        if (old != NO_COLOUR)
            search->clashes[other][old]--;
    }
    search->colouring->of[node] = colour;
}

/* The most wanted of the node's colours with the fewest clashes. */
static int calmest_colour(const Search *search, int node) {
    int best = NO_COLOUR;
    for (int i = 0; i < search->palette->count; i++) {
        int colour = search->palette->colours[i];
        if (has(search->graph->allowed[node], colour) &&
            (best == NO_COLOUR || search->clashes[node][colour] < search->clashes[node][best]))
            best = colour;
    }
    return best;
}

/* The best recolouring of a clashing node that is not barred; ties are drawn. */
static Move best_move(Search *search, int time) {
    Move best = {.colour = NO_COLOUR, .gain = INT_MIN};
    int ties = 0;
    for (int node = 0; node < search->graph->count; node++) {
        int old = search->colouring->of[node], now = search->clashes[node][old];
        for (int i = 0; now && i < search->palette->count; i++) {
            int colour = search->palette->colours[i], gain = now - search->clashes[node][colour];
            if (gain < best.gain || colour == old || !has(search->graph->allowed[node], colour) ||
                (search->barred_until[node][colour] > time && gain < search->total))
                continue;
            ties = gain > best.gain ? 1 : ties + 1;
            if (random_below(search, ties) == 0)
                best = (Move){node, colour, gain};
        }
    }
    return best;
}

static bool tabu_search(Search *search) {
    for (int time = 0; search->total && time < MOST_TABU_MOVES; time++) {
        Move move = best_move(search, time);
        if (move.colour == NO_COLOUR)
            continue;
        search->barred_until[move.node][search->colouring->of[move.node]] =
            time + 2 + search->total + random_below(search, 20);
        paint(search, move.node, move.colour);
    }
    return !search->total;
}

static bool paint_greedily(Search *search) {
    for (int node = 0; node < search->graph->count; node++) {
        int colour = calmest_colour(search, node);
        if (colour == NO_COLOUR)
            return false;
        search->colouring->of[node] = NO_COLOUR;
        paint(search, node, colour);
    }
    return true;
}

/* Grows a clique round the ring from `start`, and stops as soon as it has too few colours. */
static Knot clique_from(const Graph *graph, ColourSet palette, int start) {
    Knot knot = {0};
    ColourSet colours = 0;
    for (int i = 0; i < graph->count && knot.count <= knot.colours; i++) {
        int node = (start + i) % graph->count, joined = 0;
        while (joined < knot.count && graph->joined[node][knot.nodes[joined]])
            joined++;
        if (joined == knot.count) {
            knot.nodes[knot.count++] = node;
            colours |= graph->allowed[node] & palette;
            knot.colours = __builtin_popcount(colours);
        }
    }
    return knot;
}

/* A clique with more nodes than colours, or else an empty knot. */
static Knot crowded_clique(const Graph *graph, ColourSet palette) {
    for (int start = 0; start < graph->count; start++) {
        Knot knot = clique_from(graph, palette, start);
        if (knot.count > knot.colours)
            return knot;
    }
    return (Knot){0};
}

static bool search_harder(Search *search) {
    ColourSet colours = 0;
    for (int i = 0; i < search->palette->count; i++)
        colours |= 1U << search->palette->colours[i];
    if (crowded_clique(search->graph, colours).count)
        return false;
    for (int start = 0; start < search->graph->count; start++) {
        Colouring dealt;
        if (deal(search->graph, search->palette, start, &dealt)) {
            *search->colouring = dealt;
            return true;
        }
    }
    return tabu_search(search);
}

/* Dealing first gives a small program a different label for each name, which reads best. */
bool graph_colour(const Graph *graph, const Palette *palette, Colouring *colouring) {
    if (graph->count <= palette->count && deal(graph, palette, 0, colouring))
        return true;
    Search *search = allocate(sizeof *search);
    search->graph = graph;
    search->palette = palette;
    search->colouring = colouring;
    bool found = paint_greedily(search) && (!search->total || search_harder(search));
    free(search);
    return found;
}

/* A node with more colours than neighbours can always be coloured last, so it is not at fault. */
static bool drop_an_easy_node(const Graph *graph, bool *dropped) {
    for (int node = 0; node < graph->count; node++) {
        int neighbours = 0;
        for (int other = 0; other < graph->count; other++)
            neighbours += graph->joined[node][other] && !dropped[other];
        if (!dropped[node] && neighbours < __builtin_popcount(graph->allowed[node])) {
            dropped[node] = true;
            return true;
        }
    }
    return false;
}

Knot graph_find_knot(const Graph *graph) {
    Knot knot = crowded_clique(graph, ~0U);
    if (knot.count)
        return knot;
    bool dropped[MOST_NODES] = {0};
    while (drop_an_easy_node(graph, dropped))
        ;
    ColourSet colours = 0;
    for (int node = 0; node < graph->count; node++) {
        if (!dropped[node]) {
            knot.nodes[knot.count++] = node;
            colours |= graph->allowed[node];
        }
    }
    knot.colours = __builtin_popcount(colours);
    return knot;
}
