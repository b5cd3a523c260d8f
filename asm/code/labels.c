/* Giving each named label a real one.

   A jump takes the first matching LBL that it meets, so every LBL that it passes on its way must
   differ from the one that it is after. So each named label is an arc of program memory, from
   its furthest jump to itself, and the arcs are to be coloured. A real label rules a colour out. */
#include "asm/code/labels.h"

#include "asm/code/colouring.h"

#include <stdlib.h>

enum { NOT_NAMED = -1 };

typedef struct {
    Code *code;
    ColourSet reserved;
    ArcGraph graph;
    int node_at[MOST_STEPS + 1]; /* the named label that a step is, or jumps to */
    int step_of[MOST_ARCS];      /* where each node's LBL is */
    int written_at[LABEL_COUNT]; /* a step where the source writes out this LBL, or NO_STEP */
} Problem;

static const Step *step_at(const Problem *problem, int n) {
    return code_step(problem->code, n);
}

static bool is_real_label(const Problem *problem, int n) {
    return step_at(problem, n)->op == OP_LBL && problem->node_at[n] == NOT_NAMED;
}

static bool is_named_label(const Problem *problem, int n) {
    return step_at(problem, n)->op == OP_LBL && problem->node_at[n] != NOT_NAMED;
}

static void find_labels(Problem *problem) {
    const Code *code = problem->code;
    for (int n = 1; n <= problem->code->size; n++) {
        bool is_label = step_at(problem, n)->op == OP_LBL;
        problem->node_at[n] = NOT_NAMED;
        if (is_label && code_has_named_label(code, n)) {
            problem->node_at[n] = problem->graph.count;
            problem->step_of[problem->graph.count++] = n;
        } else if (is_label) {
            problem->written_at[step_at(problem, n)->operand] = n;
        }
    }
    for (int n = 1; n <= problem->code->size; n++)
        for (int node = 0; code_has_named_label(code, n) && node < problem->graph.count; node++)
            if (code->steps[n].label == code->steps[problem->step_of[node]].label)
                problem->node_at[n] = node;
}

static void rule_out(Problem *problem, int node, Label label) {
    problem->graph.allowed[node] &= ~(1U << label);
}

/* Stretches the arc of the jump's label back to the jump, and rules out each real label between. */
static void protect_named_jump(Problem *problem, int from) {
    int node = problem->node_at[from], passed = 0;
    for (int n = from; n != problem->step_of[node]; n = code_after(problem->code, n)) {
        passed += is_named_label(problem, n);
        if (is_real_label(problem, n))
            rule_out(problem, node, step_at(problem, n)->operand);
    }
    if (passed > problem->graph.reach[node])
        problem->graph.reach[node] = passed;
}

/* No named label that the jump passes may become `label`. If that is missing, it passes all. */
static void protect_real_jump(Problem *problem, int from, Label label) {
    int n = from;
    for (int left = problem->code->size; left; left--) {
        if (is_real_label(problem, n) && step_at(problem, n)->operand == label)
            return;
        if (is_named_label(problem, n))
            rule_out(problem, problem->node_at[n], label);
        n = code_after(problem->code, n);
    }
}

/* A jump through (i) may be after any label that the source writes out. */
static void protect_jump(Problem *problem, int from) {
    Label operand = step_at(problem, from)->operand;
    if (problem->node_at[from] != NOT_NAMED)
        protect_named_jump(problem, from);
    else if (operand != INDIRECT)
        protect_real_jump(problem, from, operand);
    for (Label label = 0; operand == INDIRECT && label < LABEL_COUNT; label++)
        if (problem->written_at[label])
            protect_real_jump(problem, from, label);
}

/* A key can be pressed with the pointer anywhere, so a letter that is in use is never shared. */
static ColourSet shareable_labels(const Problem *problem) {
    ColourSet labels = (1U << LABEL_COUNT) - 1;
    for (Label label = LABEL_A; label < LABEL_COUNT; label++)
        if (problem->written_at[label] || problem->reserved & 1U << label)
            labels &= ~(1U << label);
    return labels;
}

/* Digits that the source leaves free, its own digits, then letters that need f, then A to E. */
static Palette preferred_order(const Problem *problem) {
    Palette palette = {0};
    for (Label label = 0; label < LABEL_A; label++)
        palette.wanted += problem->written_at[label] == NO_STEP;
    for (int written = 0; written <= 1; written++)
        for (Label label = 0; label < LABEL_A; label++)
            if ((problem->written_at[label] != NO_STEP) == written)
                palette.colours[palette.count++] = label;
    for (Label label = LABEL_COUNT - 1; label >= LABEL_A; label--)
        palette.colours[palette.count++] = label;
    return palette;
}

static void report_collision(const Problem *problem, Severity severity, Report *report) {
    enum { MOST_NAMED = 24 };
    const Code *code = problem->code;
    Collision collision = arcs_find_collision(&problem->graph);
    Buffer names = {0};
    for (int i = 0; i < collision.count && i < MOST_NAMED; i++) {
        buffer_separate(&names, ", ");
        buffer_printf(&names, "'%s'", code->steps[problem->step_of[collision.nodes[i]]].name);
    }
    if (collision.count > MOST_NAMED)
        buffer_printf(&names, " and %d more", collision.count - MOST_NAMED);
    report_add(report, severity, code->steps[problem->step_of[collision.nodes[0]]].place,
               "out of labels: %s collide%s, with %d real label%s left for %s; move routines "
               "closer after the jumps to them",
               buffer_text(&names), collision.count == 1 ? "s with the labels written out" : "",
               collision.colours, plural(collision.colours), collision.count == 1 ? "it" : "them");
    buffer_free(&names);
}

static ColourSet written_digits(const Problem *problem) {
    ColourSet digits = 0;
    for (Label label = 0; label < LABEL_A; label++)
        if (problem->written_at[label])
            digits |= 1U << label;
    return digits;
}

static bool uses_any(const ArcGraph *graph, const Colouring *colouring, ColourSet colours) {
    for (int node = 0; node < graph->count; node++)
        if (colours & 1U << colouring->of[node])
            return true;
    return false;
}

static bool colour_digits_first(const ArcGraph *graph, Palette all, Colouring *colouring) {
    Palette digits = all;
    digits.count = LABEL_A;
    return arcs_colour(graph, &digits, colouring) || arcs_colour(graph, &all, colouring);
}

/* A named label that shares a digit with one that the source writes out could capture a GSB from
   the keyboard, so sharing is the last resort. Even so, the first search allows it: where that
   happens to share no digit, its choice is the one on cards that users already have. */
static bool solve(const Problem *problem, Colouring *colouring) {
    Palette palette = preferred_order(problem);
    ColourSet written = written_digits(problem);
    bool solved = colour_digits_first(&problem->graph, palette, colouring);
    if (solved && !uses_any(&problem->graph, colouring, written))
        return true;
    ArcGraph apart = problem->graph;
    Colouring better;
    for (int node = 0; node < apart.count; node++)
        apart.allowed[node] &= ~written;
    if (!written || !colour_digits_first(&apart, palette, &better))
        return solved;
    *colouring = better;
    return true;
}

static bool choose(Problem *problem, Severity severity, Report *report) {
    Code *code = problem->code;
    find_labels(problem);
    for (int node = 0; node < problem->graph.count; node++)
        problem->graph.allowed[node] = shareable_labels(problem);
    for (int n = 1; n <= code->length; n++)
        if (step_is_jump(step_at(problem, n)))
            protect_jump(problem, n);
    Colouring colouring;
    if (!solve(problem, &colouring)) {
        if (report)
            report_collision(problem, severity, report);
        return false;
    }
    for (int n = 1; n <= code->length; n++)
        if (problem->node_at[n] != NOT_NAMED)
            code->steps[n].code =
                (uint8_t)step_code(step_at(problem, n)->op, colouring.of[problem->node_at[n]]);
    return true;
}

static int count_named_labels(const Code *code) {
    int count = 0;
    for (int n = 1; n <= code->length; n++)
        count += code_has_named_label(code, n) && code_step(code, n)->op == OP_LBL;
    return count;
}

/* With more labels than a card has steps, none is chosen and nothing is reported: the error about
   the program's length is enough. */
bool labels_choose(Code *code, LabelSet reserved, Severity severity, Report *report) {
    int count = count_named_labels(code);
    code->has_real_labels = !count;
    if (count && count <= MOST_ARCS) {
        Problem *problem = allocate(sizeof *problem);
        problem->code = code;
        problem->reserved = reserved;
        code->has_real_labels = choose(problem, severity, report);
        free(problem);
    }
    return code->has_real_labels;
}
