/* Colouring arcs of a ring is NP-hard, but the best set of arcs for any one colour is easy to find.
   So the colours take turns, each choosing the arcs that are worth most to it, and an arc that no
   colour takes grows in worth until one does. The idea is that of negotiated routing (McMurchie and
   Ebeling, PathFinder, 1995). */
#include "asm/code/negotiation.h"

enum {
    MOST_WORK = 16000000, /* turns times nodes: about a fifth of a second */
    BASE = 64,            /* an arc's first worth, for each node that it spans */
    RAISE = 16,           /* for each round that it goes untaken */
    NOISE = 4,
    ANEW = 1000, /* one turn in so many starts from an untaken arc */
    NO_NODE = -1,
};

typedef struct {
    const ArcGraph *graph;
    ColourSet takers[MOST_ARCS]; /* the colours that have taken each arc */
    int worth[MOST_ARCS];
    uint32_t random;
} Negotiation;

/* The same numbers on every system, because they decide the labels on a card. */
static int random_below(Negotiation *state, int limit) {
    state->random = state->random * 1664525 + 1013904223;
    return (int)((state->random >> 16) * (uint32_t)limit >> 16);
}

/* An arc that another colour has is worth only a little noise, which breaks ties. */
static int worth_to(Negotiation *state, int node, int colour) {
    return (state->takers[node] & ~(1U << colour) ? 0 : state->worth[node]) +
           random_below(state, NOISE);
}

/* Gives `colour` the arc `first`, and the set of arcs round the ring from it that is worth most. */
static void take_turn(Negotiation *state, int colour, int first) {
    const ArcGraph *graph = state->graph;
    int room = graph->count - graph->reach[first];
    int best[MOST_ARCS] = {0}; /* the most that the nodes up to this far from `first` can give */
    for (int far = 1; far < room; far++) {
        int node = (first + far) % graph->count, before = far - graph->reach[node] - 1;
        int with_it = before >= 0 && graph->allowed[node] >> colour & 1
                          ? best[before] + worth_to(state, node, colour)
                          : 0;
        best[far] = with_it > best[far - 1] ? with_it : best[far - 1];
    }
    for (int node = 0; node < graph->count; node++)
        state->takers[node] &= ~(1U << colour);
    state->takers[first] |= 1U << colour;
    for (int far = room - 1; far > 0; far--) {
        int node = (first + far) % graph->count;
        if (best[far] > best[far - 1]) {
            state->takers[node] |= 1U << colour;
            far -= graph->reach[node];
        }
    }
}

/* A random arc for a colour's turn to start from: one of its own, or if `anew`, an untaken one. */
static int choose_first(Negotiation *state, int colour, bool anew) {
    int first = NO_NODE, seen = 0;
    for (int node = 0; node < state->graph->count; node++) {
        bool fits = anew ? !state->takers[node] && state->graph->allowed[node] >> colour & 1
                         : state->takers[node] >> colour & 1;
        seen += fits;
        if (fits && random_below(state, seen) == 0)
            first = node;
    }
    return first;
}

/* Gives whether any arc is still without a colour. */
static bool raise_the_untaken(Negotiation *state) {
    bool any = false;
    for (int node = 0; node < state->graph->count; node++) {
        state->worth[node] += state->takers[node] ? 0 : RAISE;
        any = any || !state->takers[node];
    }
    return any;
}

bool negotiate_colours(const ArcGraph *graph, ColourSet colours, Colouring *colouring) {
    Negotiation state = {.graph = graph};
    for (int node = 0; node < graph->count; node++)
        state.worth[node] = BASE * (graph->reach[node] + 1);
    for (int work = 0; raise_the_untaken(&state);) {
        for (int colour = 0; colour < MOST_COLOURS; colour++) {
            if (work > MOST_WORK)
                return false;
            int first = choose_first(&state, colour, random_below(&state, ANEW) == 0);
            if (first == NO_NODE)
                first = choose_first(&state, colour, true);
            if (colours >> colour & 1 && first != NO_NODE)
                take_turn(&state, colour, first);
            work += graph->count;
        }
    }
    for (int node = 0; node < graph->count; node++)
        colouring->of[node] = __builtin_ctz(state.takers[node]);
    return true;
}
