/* Giving each named label a real one.

   A jump takes the first matching LBL that it meets, so every LBL that it passes on its way must
   differ from the one that it is after. So each named label is an arc of program memory, from
   its furthest jump to itself, and the arcs are to be coloured. A real label rules a colour out. */
#include "asm/code/labels.h"

#include "asm/code/colouring.h"

#include <stdlib.h>
#include <string.h>

enum { NOT_NAMED = -1 };

typedef struct {
    Unit *unit;
    Graph graph;
    int node_at[PROGRAM_STEPS + 1]; /* the named label that a step is, or jumps to */
    int step_of[MOST_NODES];        /* where each node's LBL is */
    int first_real[LABEL_COUNT];    /* some step where the source writes out this LBL */
} Problem;

static const Step *step_at(const Problem *problem, int n) {
    return program_step(&problem->unit->program, n);
}

static bool is_real_label(const Problem *problem, int n) {
    return step_at(problem, n)->op == OP_LBL && problem->node_at[n] == NOT_NAMED;
}

static bool is_named_label(const Problem *problem, int n) {
    return step_at(problem, n)->op == OP_LBL && problem->node_at[n] != NOT_NAMED;
}

static void find_labels(Problem *problem) {
    const Unit *unit = problem->unit;
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        bool is_label = step_at(problem, n)->op == OP_LBL;
        problem->node_at[n] = NOT_NAMED;
        if (is_label && unit_has_named_label(unit, n)) {
            problem->node_at[n] = problem->graph.count;
            problem->step_of[problem->graph.count++] = n;
        } else if (is_label) {
            problem->first_real[step_at(problem, n)->operand] = n;
        }
    }
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        for (int node = 0; unit_has_named_label(unit, n) && node < problem->graph.count; node++)
            if (strcmp(unit->notes[n].name, unit->notes[problem->step_of[node]].name) == 0)
                problem->node_at[n] = node;
}

static void rule_out(Problem *problem, int node, Label label) {
    problem->graph.allowed[node] &= ~(1U << label);
}

static void protect_named_jump(Problem *problem, int from) {
    int node = problem->node_at[from], passed = 0;
    for (int n = from; n != problem->step_of[node]; n = step_after(n)) {
        passed += is_named_label(problem, n);
        if (is_real_label(problem, n))
            rule_out(problem, node, step_at(problem, n)->operand);
    }
    if (passed > problem->graph.reach[node])
        problem->graph.reach[node] = passed;
}

/* A jump to a missing label passes every step. */
static void protect_real_jump(Problem *problem, int from, Label label) {
    for (int n = from, left = PROGRAM_STEPS; left; left--, n = step_after(n)) {
        if (is_real_label(problem, n) && step_at(problem, n)->operand == label)
            return;
        if (is_named_label(problem, n))
            rule_out(problem, problem->node_at[n], label);
    }
}

static void protect_jump(Problem *problem, int from) {
    Label operand = step_at(problem, from)->operand;
    if (problem->node_at[from] != NOT_NAMED)
        protect_named_jump(problem, from);
    else if (operand != INDIRECT)
        protect_real_jump(problem, from, operand);
    for (Label label = 0; operand == INDIRECT && label < LABEL_COUNT; label++)
        if (problem->first_real[label])
            protect_real_jump(problem, from, label);
}

/* A key can be pressed with the pointer anywhere, so a letter that is in use is never shared. */
static ColourSet shareable_labels(const Problem *problem) {
    ColourSet labels = (1U << LABEL_COUNT) - 1;
    for (Label label = LABEL_A; label < LABEL_COUNT; label++)
        if (problem->first_real[label] || problem->unit->file.label.captions[label - LABEL_A])
            labels &= ~(1U << label);
    return labels;
}

/* Digits that the source leaves free, its own digits, then letters that need f, then A to E. */
static Palette preferred_order(const Problem *problem) {
    Palette palette = {0};
    for (Label label = 0; label < LABEL_A; label++)
        palette.wanted += problem->first_real[label] == NO_STEP;
    for (int written = 0; written <= 1; written++)
        for (Label label = 0; label < LABEL_A; label++)
            if ((problem->first_real[label] != NO_STEP) == written)
                palette.colours[palette.count++] = label;
    for (Label label = LABEL_COUNT - 1; label >= LABEL_A; label--)
        palette.colours[palette.count++] = label;
    return palette;
}

static void report_collision(const Problem *problem, Report *report) {
    enum { MOST_NAMED = 24 };
    const Unit *unit = problem->unit;
    Knot knot = graph_find_knot(&problem->graph);
    Buffer names = {0};
    for (int i = 0; i < knot.count && i < MOST_NAMED; i++) {
        buffer_separate(&names, ", ");
        buffer_printf(&names, "'%s'", unit->notes[problem->step_of[knot.nodes[i]]].name);
    }
    if (knot.count > MOST_NAMED)
        buffer_printf(&names, " and %d more", knot.count - MOST_NAMED);
    report_error(report, unit_place(unit, problem->step_of[knot.nodes[0]]),
                 "out of labels: %s collide%s, with %d real label%s left for %s; move routines "
                 "closer after the jumps to them",
                 buffer_text(&names), knot.count == 1 ? "s with the labels written out" : "",
                 knot.colours, plural(knot.colours), knot.count == 1 ? "it" : "them");
    buffer_free(&names);
}

static bool solve(const Problem *problem, Colouring *colouring) {
    Palette all = preferred_order(problem), digits = all;
    digits.count = LABEL_A;
    return graph_colour(&problem->graph, &digits, colouring) ||
           graph_colour(&problem->graph, &all, colouring);
}

void labels_assign(Unit *unit, Report *report) {
    Problem *problem = allocate(sizeof *problem);
    problem->unit = unit;
    find_labels(problem);
    for (int node = 0; node < problem->graph.count; node++)
        problem->graph.allowed[node] = shareable_labels(problem);
    for (int n = 1; problem->graph.count && n <= PROGRAM_STEPS; n++)
        if (step_is_jump(step_at(problem, n)))
            protect_jump(problem, n);
    Colouring colouring;
    if (!solve(problem, &colouring))
        report_collision(problem, report);
    else
        for (int n = 1; n <= PROGRAM_STEPS; n++)
            if (problem->node_at[n] != NOT_NAMED)
                unit->program.codes[n] =
                    (uint8_t)step_code(step_at(problem, n)->op, colouring.of[problem->node_at[n]]);
    free(problem);
}
