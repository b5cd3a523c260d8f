/* Finding calls nested deeper than the three returns that the calculator keeps. */
#include "asm/flow/depth.h"

#include "asm/flow/checks.h"
#include "asm/flow/step_kinds.h"

enum { NO_ARRIVAL = -1, MOST_ASSUMPTIONS = 3 };

/* A run's arrival at step `n`, with `depth` calls pending. */
typedef struct {
    int n, depth;
    int from; /* the index in `taken` of the arrival before it, or NO_ARRIVAL where a run starts */
} Arrival;

typedef ARRAY(Arrival) Arrivals;

/* Arrivals that assume nothing are followed first, so that a warning assumes the least. */
typedef struct {
    const Checker *checker; /* NULL for no warnings */
    const Code *code;
    Arena arena;
    Arrivals taken;
    Arrivals doubtful;              /* those that assume something, which wait their turn */
    int followed;                   /* how many of those taken have been followed */
    StepSet seen[RETURN_DEPTH + 1]; /* at each depth */
    StepSet too_deep;
} DepthWalk;

/* Whether going from step `from` to step `to` skips the RTN or GTO that would have left. */
static bool skips_exit(const Code *code, int from, int to) {
    int next = code_after(code, from);
    return step_can_skip(code_step(code, from)) && to != next &&
           step_is_exit(code_step(code, next));
}

/* Whether it takes something that the program may never do: R/S after a RTN, a skip past an exit,
   or one of the landings of a jump through (i). */
static bool is_assumed(const DepthWalk *walk, Arrival arrival) {
    if (arrival.from == NO_ARRIVAL)
        return arrival.n > 1 && !flow_is_key_entry(walk->code, arrival.n);
    Arrival before = walk->taken.items[arrival.from];
    const Step *step = code_step(walk->code, before.n);
    return skips_exit(walk->code, before.n, arrival.n) ||
           (step_is_indirect_jump(step) && (step->op == OP_GTO || arrival.depth > before.depth));
}

static void put_assumption(Buffer *out, const DepthWalk *walk, Arrival arrival) {
    if (arrival.from == NO_ARRIVAL) {
        buffer_printf(out, "R/S goes on after the RTN at %03d", arrival.n - 1);
        return;
    }
    int from = walk->taken.items[arrival.from].n;
    const Step *step = code_step(walk->code, from);
    if (step_is_indirect_jump(step))
        buffer_printf(out, "the %s at %03d lands on %03d", step->name, from, arrival.n);
    else
        buffer_printf(out, "the %s at %03d skips the %.3s after it", step->name, from,
                      code_step(walk->code, code_after(walk->code, from))->name);
}

static void put_assumptions(Buffer *out, const DepthWalk *walk, int last) {
    int count = 0;
    for (int i = last; i != NO_ARRIVAL && count < MOST_ASSUMPTIONS; i = walk->taken.items[i].from) {
        if (is_assumed(walk, walk->taken.items[i])) {
            buffer_put(out, count ? ", and that " : "; this assumes that ");
            put_assumption(out, walk, walk->taken.items[i]);
            count++;
        }
    }
}

static void report_chain(const DepthWalk *walk, int last) {
    int chain[RETURN_DEPTH + 2] = {0}; /* where the run starts, then each GSB */
    for (int i = last; i != NO_ARRIVAL; i = walk->taken.items[i].from) {
        Arrival arrival = walk->taken.items[i];
        if (!chain[arrival.depth + 1])
            chain[arrival.depth + 1] = arrival.n;
        chain[0] = arrival.n;
    }
    Buffer text = {0};
    for (int i = 0; i < COUNT_OF(chain); i++) {
        buffer_separate(&text, " > ");
        buffer_printf(&text, "%03d ", chain[i]);
        code_put_step(&text, walk->code, chain[i]);
    }
    put_assumptions(&text, walk, last);
    checker_warn(walk->checker, walk->taken.items[last].n,
                 "calls can nest four deep, and the first return is then lost: %s",
                 buffer_text(&text));
    buffer_free(&text);
}

/* Through (i), only digit labels are followed, for the letters are nearly always keys; and not
   those that would call back to the same GSB, for programs use such labels for their own loops. */
static bool is_followed(const Code *code, int from, int to) {
    const Step *step = code_step(code, from);
    if (!step_is_indirect_jump(step))
        return true;
    return code_step(code, to)->operand < LABEL_A &&
           (step->op == OP_GTO || !flow_steps_until_return(code, to).has[from]);
}

static void take(DepthWalk *walk, Arrival arrival) {
    if (arrival.n > walk->code->length || walk->seen[arrival.depth].has[arrival.n])
        return;
    walk->seen[arrival.depth].has[arrival.n] = true;
    *ARRAY_ADD(&walk->arena, walk->taken) = arrival;
}

static void offer(DepthWalk *walk, Arrival arrival) {
    if (is_assumed(walk, arrival))
        *ARRAY_ADD(&walk->arena, walk->doubtful) = arrival;
    else
        take(walk, arrival);
}

static void follow(DepthWalk *walk, int index) {
    Arrival arrival = walk->taken.items[index];
    bool calls = code_step(walk->code, arrival.n)->op == OP_GSB;
    StepList called = calls ? flow_targets(walk->code, arrival.n) : (StepList){0};
    for (int i = 0; i < called.count; i++) {
        if (!is_followed(walk->code, arrival.n, called.steps[i]))
            continue;
        if (arrival.depth == RETURN_DEPTH) {
            walk->too_deep.has[arrival.n] = true;
            if (walk->checker)
                report_chain(walk, index);
            break;
        }
        offer(walk, (Arrival){called.steps[i], arrival.depth + 1, index});
    }
    StepList onward = flow_onward(walk->code, arrival.n);
    for (int i = 0; i < onward.count; i++)
        if (calls || is_followed(walk->code, arrival.n, onward.steps[i]))
            offer(walk, (Arrival){onward.steps[i], arrival.depth, index});
}

static void follow_all(DepthWalk *walk) {
    while (walk->followed < walk->taken.count)
        follow(walk, walk->followed++);
}

/* A run starts with no calls pending: at a key's label, at step 001, or after a RTN. */
static StepSet find_too_deep(const Code *code, const StepSet *live, const Checker *checker) {
    DepthWalk walk = {.checker = checker, .code = code};
    for (int n = 1; n <= walk.code->length; n++) {
        if (flow_is_key_entry(walk.code, n))
            take(&walk, (Arrival){n, 0, NO_ARRIVAL});
        follow_all(&walk);
    }
    take(&walk, (Arrival){1, 0, NO_ARRIVAL});
    follow_all(&walk);
    for (int n = 2; n <= walk.code->length; n++)
        if (live->has[n] && code_step(walk.code, n - 1)->op == OP_RTN)
            offer(&walk, (Arrival){n, 0, NO_ARRIVAL});
    for (int i = 0; i < walk.doubtful.count; i++) {
        take(&walk, walk.doubtful.items[i]);
        follow_all(&walk);
    }
    arena_free(&walk.arena);
    return walk.too_deep;
}

void check_call_depth(const Checker *checker) {
    find_too_deep(&checker->unit->code, &checker->live, checker);
}

StepSet depth_calls_too_deep(const Code *code) {
    StepSet live = flow_live_steps(code);
    return find_too_deep(code, &live, NULL);
}

static void add_outermost(const Code *code, StepSet *steps, int n) {
    if (n > code->length || steps->has[n])
        return;
    steps->has[n] = true;
    StepList onward = flow_onward(code, n);
    for (int i = 0; i < onward.count; i++)
        add_outermost(code, steps, onward.steps[i]);
    if (code_step(code, n)->op == OP_RTN && code_step(code, code_after(code, n))->op != OP_LBL)
        add_outermost(code, steps, code_after(code, n));
}

StepSet depth_outermost_steps(const Code *code) {
    StepSet steps = {{0}};
    for (int n = 1; n <= code->length; n++)
        if (flow_is_key_entry(code, n) || (n == 1 && code_step(code, n)->op != OP_LBL))
            add_outermost(code, &steps, n);
    return steps;
}
