/* The note for a value that is needed after it was pushed off the top of the stack.

   The check keeps what falls off, as a deeper stack would. When the stack drops, the copy of T
   stands in for the value that the deeper stack would have brought back. */
#include "asm/flow/checks.h"

#include "asm/flow/paths.h"
#include "asm/stack/notation.h"

#include <string.h>

enum { MOST_LOSSES = 4 };

/* Where a value came from, which tells it from all others. */
typedef struct {
    int step; /* that made it; NO_STEP if it was on the stack to begin with */
    Level level;
} ValueOrigin;

typedef struct {
    ValueOrigin origin;
    int step;        /* that pushed it off; NO_STEP if a copy of T is as good */
    bool is_callers; /* it is missed only once the subroutine that lost it has returned */
} Loss;

typedef struct {
    ValueOrigin origin;
    bool is_used;
    Loss stands_for; /* the lost value that a deeper stack would have here; or zeros */
} StackItem;

typedef struct {
    StackItem levels[LEVEL_COUNT];
    Loss losses[MOST_LOSSES]; /* the latest first */
    Loss wasted;              /* the latest loss of a value that the program made and never used */
} DeepStack;

static void begin(void *state) {
    DeepStack *stack = state;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        stack->levels[level].origin.level = level;
}

static bool is_same(const StackItem *a, const StackItem *b) {
    return a->origin.step == b->origin.step && a->origin.level == b->origin.level;
}

/* One value, or two recalls of one register. */
static bool is_alike(const Code *code, const StackItem *a, const StackItem *b) {
    const Step *maker = code_step(code, a->origin.step);
    return is_same(a, b) || (maker->stack == EFFECT_PUSH && maker->operand != INDIRECT &&
                             maker == code_step(code, b->origin.step));
}

static void note(PathCheck *check, int n, Loss loss) {
    if (!paths_is_first_note(check, n))
        return;
    Buffer what = {0};
    if (loss.origin.step)
        buffer_printf(&what, "the value from step %03d", loss.origin.step);
    else
        buffer_printf(&what, "the value that began in %s", notation_level(loss.origin.level));
    checker_warn(check->checker, n,
                 "%s was pushed off the top of the stack at step %03d, so this %s gets %s in "
                 "its place",
                 buffer_text(&what), loss.step, code_step(paths_code(check), n)->name,
                 loss.is_callers ? "what the subroutine left" : "a second copy of T");
    buffer_free(&what);
}

static void read_level(PathCheck *check, DeepStack *stack, int n, Level level) {
    StackItem *item = &stack->levels[level];
    if (item->stands_for.step)
        note(check, n, item->stands_for);
    item->stands_for = (Loss){0};
    for (Level other = LEVEL_X; other < LEVEL_COUNT; other++)
        stack->levels[other].is_used |= is_same(&stack->levels[other], item);
}

static void drop(DeepStack *stack) {
    stack->levels[LEVEL_T].stands_for = stack->losses[0];
    memmove(stack->losses, stack->losses + 1, sizeof stack->losses - sizeof(Loss));
    stack->losses[MOST_LOSSES - 1] = (Loss){0};
}

/* From here on, no note is given for the losses so far. */
static void forgive(DeepStack *stack) {
    memset(stack->losses, 0, sizeof stack->losses);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        stack->levels[level].stands_for = (Loss){0};
}

/* `top` has just left the stack. If Z and T now hold the same value, the author probably wants T to
   be copied, and the losses are forgiven. But if `top` was made and never used, that is believed
   only when Y holds the same value too. */
static void lose(const Code *code, DeepStack *stack, const StackItem *top, int n) {
    const StackItem *t = &stack->levels[LEVEL_T];
    Loss loss = {top->origin, is_alike(code, top, t) ? NO_STEP : n, false};
    bool is_wasted = loss.step && top->origin.step && !top->is_used;
    if (is_wasted)
        stack->wasted = (Loss){top->origin, n, true};
    memmove(stack->losses + 1, stack->losses, sizeof stack->losses - sizeof(Loss));
    stack->losses[0] = top->stands_for.step ? top->stands_for : loss;
    if (is_alike(code, &stack->levels[LEVEL_Z], t) &&
        (!is_wasted || is_alike(code, &stack->levels[LEVEL_Y], t)))
        forgive(stack);
}

/* A subroutine that fills or rolls the stack knows nothing of what its caller kept there. */
static void return_to_caller(DeepStack *stack) {
    StackItem *y = &stack->levels[LEVEL_Y];
    if (y->is_used && !y->stands_for.step)
        y->stands_for = stack->wasted;
    stack->wasted = (Loss){0};
}

/* An author who rolls the stack, shows it all or fills it with one value knows how deep it is, and
   so does the compiler of formulas. */
static void take_step(PathCheck *check, void *state, int n, const StackMove *move) {
    const Code *code = paths_code(check);
    DeepStack *stack = state;
    Op op = code_step(code, n)->op;
    if (op == OP_ROLL_DOWN || op == OP_ROLL_UP || op == OP_PRINT_STACK || code->steps[n].formula)
        forgive(stack);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (move->reads >> level & 1)
            read_level(check, stack, n, level);

    StackItem before[LEVEL_COUNT];
    memcpy(before, stack->levels, sizeof before);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        stack->levels[level] = move->from[level] == LEVEL_NEW ? (StackItem){.origin = {n, level}}
                                                              : before[move->from[level]];
    if (move->from[LEVEL_T] == LEVEL_Z && op != OP_ROLL_UP)
        lose(code, stack, &before[LEVEL_T], n);
    else if (move->from[LEVEL_Z] == LEVEL_T && move->from[LEVEL_T] == LEVEL_T)
        drop(stack);
    if (op == OP_GSB || code->steps[n].formula)
        stack->wasted = (Loss){0};
    if (op == OP_RTN)
        return_to_caller(stack);
}

void check_lost_values(const Checker *checker) {
    PathCheck check = {.checker = checker,
                       .state_size = sizeof(DeepStack),
                       .begin = begin,
                       .take_step = take_step};
    paths_walk(&check);
}
