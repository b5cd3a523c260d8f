/* Tracing a program section by section, and joining the two ways past each test. */
#include "asm/flow/depth.h"
#include "asm/flow/step_kinds.h"
#include "asm/flow/tracer.h"

/* The two ways past a step that a test can skip. They are kept apart for as long as a number is
   being keyed in on either, as in x=0? 1 2, which gives 12 or 2. */
typedef struct {
    TracedValue *guard; /* NULL if there is only one way */
    TracedStack taken, skipped;
} Fork;

typedef struct {
    Tracer tracer;
    TracedValue *next_guard; /* of the step after a test */
    Fork fork;
} SectionWalk;

static bool is_keying(const Fork *fork) {
    return fork->guard &&
           (fork->taken.symbolic.entry.active || fork->skipped.symbolic.entry.active);
}

/* Makes one stack of the two ways. On the way that skips, the test has left lift on. */
static void join(Tracer *tracer, const Fork *fork) {
    const SymbolicStack *taken = &fork->taken.symbolic, *skipped = &fork->skipped.symbolic;
    tracer->stack = (TracedStack){.symbolic = {.lift = true}};
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        TracedValue *chosen = tracer_choose(tracer, fork->guard, value_of(taken->levels[level]),
                                            value_of(skipped->levels[level]));
        tracer->stack.symbolic.levels[level] = &chosen->node;
    }
    if (fork->taken.lift_if)
        tracer->stack.lift_if = tracer_implies(tracer, fork->guard, fork->taken.lift_if);
    else if (!taken->lift)
        tracer->stack.lift_if = tracer_not(tracer, fork->guard);
}

static void key_on_both_ways(Tracer *tracer, Fork *fork, int n) {
    tracer->stack = fork->taken;
    tracer_run(tracer, n);
    fork->taken = tracer->stack;
    tracer->stack = fork->skipped;
    tracer_move_stack(tracer, code_step(tracer->code, n));
    fork->skipped = tracer->stack;
    join(tracer, fork);
}

/* Gives what tracer_run() does. */
static TracedValue *run_guarded(Tracer *tracer, Fork *fork, int n) {
    BankState banks = tracer->banks;
    bool counted_up = tracer->index_counts_up;
    fork->skipped = tracer->stack;
    tracer->written = 0;
    tracer->guard = fork->guard;
    TracedValue *condition = tracer_run(tracer, n);
    tracer->guard = NULL;
    fork->taken = tracer->stack;

    counted_up = counted_up && tracer->index_counts_up;
    if (tracer->written)
        tracer_forget(tracer, tracer->written);
    tracer->index_counts_up = counted_up;
    tracer->banks |= banks;
    join(tracer, fork);
    return condition;
}

static void walk_step(SectionWalk *walk, int n) {
    Tracer *tracer = &walk->tracer;
    const Step *step = code_step(tracer->code, n);
    if (is_keying(&walk->fork) && step_keeps_entry(step)) {
        key_on_both_ways(tracer, &walk->fork, n);
        return;
    }
    TracedValue *guard = walk->next_guard;
    walk->fork = (Fork){.guard = guard};
    TracedValue *condition = guard ? run_guarded(tracer, &walk->fork, n) : tracer_run(tracer, n);
    if (!condition)
        condition = tracer_condition(tracer, step);
    walk->next_guard = guard && condition ? tracer_implies(tracer, guard, condition) : condition;
}

static void record_move(const SectionWalk *walk, const Step *step, StepState *state) {
    const TracedStack *stack = &walk->tracer.stack;
    bool hands_over = step->op == OP_GSB || step_awaits_keys(step);
    state->has_move =
        !hands_over && !walk->next_guard && !is_keying(&walk->fork) && !stack->lift_if;
    state->move = symbolic_move(step, stack->symbolic.lift, &stack->symbolic.entry);
}

/* A section that has no label is begun by R/S after any keys, so lift is unknown at its start. */
static void record_step(SectionWalk *walk, int n) {
    Tracer *tracer = &walk->tracer;
    Trace *trace = tracer->trace;
    int first_line = trace->lines.count;
    tracer->step = n;
    if (n == trace->sections.items[trace->sections.count - 1].first_step)
        tracer_doubt_lift(tracer);
    StepState *state = &trace->after[n];
    record_move(walk, code_step(tracer->code, n), state);
    walk_step(walk, n);
    tracer_name_values(tracer, first_line);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        state->levels[level] = tracer_level(tracer, level);
    state->moment = tracer_moment(tracer);
    state->section = trace->sections.count - 1;
}

/* Whether nothing runs on from step `n`, which has just been traced. */
static bool is_dead_end(const SectionWalk *walk, int n) {
    const Code *code = walk->tracer.code;
    const Step *step = code_step(code, n);
    bool is_last_stop = step->op == OP_RUN_STOP && n >= code->length;
    return !walk->fork.guard && (step_is_exit(step) || is_last_stop);
}

/* A label turns lift on and ends entry, and skipping it changes nothing. Only where memory runs
   round to step 001 can the next section begin with some other step. */
static void fall_into(SectionWalk *walk, int next) {
    const TracedStack *stack = &walk->tracer.stack;
    bool is_settled = !walk->next_guard && !is_keying(&walk->fork) &&
                      !stack->symbolic.entry.active && stack->symbolic.lift && !stack->lift_if;
    TraceLine *line = tracer_pass_stack(&walk->tracer, LINE_FALL);
    if (!is_settled && code_step(walk->tracer.code, next)->op != OP_LBL)
        line->text = "in the midst of a test, a number or an ENTER, which is not followed";
}

static void begin_section(SectionWalk *walk, TraceSection *section) {
    Tracer *tracer = &walk->tracer;
    walk->next_guard = NULL;
    walk->fork = (Fork){0};
    tracer->step = NO_STEP;
    tracer->banks = tracer->all_banks.before[section->first_step];
    tracer_forget(tracer, EVERY_REGISTER);
    tracer->stack = (TracedStack){.symbolic = symbolic_start(&tracer->maker)};
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        section->initial[level] = tracer_level(tracer, level);
}

/* Gives the step after the section. */
static int trace_section(SectionWalk *walk, int first) {
    Trace *trace = walk->tracer.trace;
    const Code *code = walk->tracer.code;
    TraceSection *section = ARRAY_ADD(&trace->arena, trace->sections);
    *section = (TraceSection){.first_step = first, .first_line = trace->lines.count};
    begin_section(walk, section);
    int n = first;
    for (;; n++) {
        record_step(walk, n);
        if (is_dead_end(walk, n))
            break;
        if (n == code->size || code_step(code, n + 1)->op == OP_LBL) {
            fall_into(walk, code_after(code, n));
            break;
        }
    }
    section->end_line = trace->lines.count;
    return n + 1;
}

Trace trace_of(const Unit *unit) {
    const Code *code = &unit->code;
    Trace trace = {.unit = unit,
                   .indexes = indexes_of_program(code),
                   .too_deep = depth_calls_too_deep(code),
                   .outermost = depth_outermost_steps(code)};
    trace.targets = indexes_targets(code, trace.indexes, &trace.arena);
    trace.after = arena_allocate(&trace.arena, (size_t)(1 + code->size) * sizeof *trace.after);
    SectionWalk walk = {.tracer = {.maker = {tracer_make},
                                   .trace = &trace,
                                   .code = code,
                                   .all_banks = banks_follow(code)}};
    for (int n = 1; n <= code->length;)
        n = trace_section(&walk, n);
    trace_find_needs(&trace);
    return trace;
}
