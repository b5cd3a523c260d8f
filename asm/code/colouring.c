/* Colouring arcs of a ring. An arc with more colours than neighbours can be set aside and coloured
   last (Chaitin, 1982), and in nearly every real program that settles them all. */
#include "asm/code/colouring.h"

#include "asm/code/negotiation.h"

/* Whether the arc that ends at `node` reaches back over `other`. */
static bool passes(const ArcGraph *graph, int node, int other) {
    return other != node && (node - other + graph->count) % graph->count <= graph->reach[node];
}

static bool are_joined(const ArcGraph *graph, int a, int b) {
    return passes(graph, a, b) || passes(graph, b, a);
}

/* The nodes in the order that they can be set aside. Those after `easy` cannot be. */
typedef struct {
    int nodes[MOST_ARCS];
    int easy;
} Order;

static Order set_easy_nodes_aside(const ArcGraph *graph, ColourSet colours) {
    Order order = {0};
    bool aside[MOST_ARCS] = {0};
    for (int before = -1; before < order.easy;) {
        before = order.easy;
        for (int node = graph->count - 1; node >= 0; node--) {
            int neighbours = 0;
            for (int other = 0; other < graph->count; other++)
                neighbours += are_joined(graph, node, other) && !aside[other];
            if (!aside[node] && neighbours < __builtin_popcount(graph->allowed[node] & colours)) {
                aside[node] = true;
                order.nodes[order.easy++] = node;
            }
        }
    }
    for (int node = 0, next = order.easy; node < graph->count; node++)
        if (!aside[node])
            order.nodes[next++] = node;
    return order;
}

/* Grows a clique round the ring from `start`, and stops as soon as it has too few colours. */
static Collision clique_from(const ArcGraph *graph, ColourSet palette, int start) {
    Collision collision = {0};
    ColourSet colours = 0;
    for (int i = 0; i < graph->count && collision.count <= collision.colours; i++) {
        int node = (start + i) % graph->count, joined = 0;
        while (joined < collision.count && are_joined(graph, node, collision.nodes[joined]))
            joined++;
        if (joined == collision.count) {
            collision.nodes[collision.count++] = node;
            colours |= graph->allowed[node] & palette;
            collision.colours = __builtin_popcount(colours);
        }
    }
    return collision;
}

/* A clique with more nodes than colours, or else an empty collision. */
static Collision crowded_clique(const ArcGraph *graph, ColourSet palette) {
    for (int start = 0; start < graph->count; start++) {
        Collision collision = clique_from(graph, palette, start);
        if (collision.count > collision.colours)
            return collision;
    }
    return (Collision){0};
}

/* Gives `node` a colour that no neighbour has: a wanted one if it can, and of those the least
   used, so that labels are shared no more than they must be. */
static void take_free_colour(const ArcGraph *graph, const Palette *palette, Colouring *colouring,
                             int node) {
    ColourSet free = graph->allowed[node];
    int uses[MOST_COLOURS] = {0}, best = NO_COLOUR;
    for (int other = 0; other < graph->count; other++) {
        int colour = colouring->of[other];
        if (other == node || colour == NO_COLOUR)
            continue;
        uses[colour]++;
        if (are_joined(graph, node, other))
            free &= ~(1U << colour);
    }
    for (int i = 0; i < palette->count && (best == NO_COLOUR || i < palette->wanted); i++) {
        int colour = palette->colours[i];
        if (free >> colour & 1 && (best == NO_COLOUR || uses[colour] < uses[best]))
            best = colour;
    }
    colouring->of[node] = best;
}

bool arcs_colour(const ArcGraph *graph, const Palette *palette, Colouring *colouring) {
    ColourSet colours = 0;
    for (int i = 0; i < palette->count; i++)
        colours |= 1U << palette->colours[i];
    for (int node = 0; node < graph->count; node++)
        colouring->of[node] = NO_COLOUR;
    Order order = set_easy_nodes_aside(graph, colours);
    if (order.easy < graph->count &&
        (crowded_clique(graph, colours).count || !negotiate_colours(graph, colours, colouring)))
        return false;
    for (int i = graph->count - 1; i >= 0; i--)
        take_free_colour(graph, palette, colouring, order.nodes[i]);
    return true;
}

Collision arcs_find_collision(const ArcGraph *graph) {
    Collision collision = crowded_clique(graph, ~0U);
    if (collision.count)
        return collision;
    Order order = set_easy_nodes_aside(graph, ~0U);
    ColourSet colours = 0;
    for (int i = order.easy; i < graph->count; i++) {
        collision.nodes[collision.count++] = order.nodes[i];
        colours |= graph->allowed[order.nodes[i]];
    }
    collision.colours = __builtin_popcount(colours);
    return collision;
}
