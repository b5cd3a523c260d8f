/* The check for calls nested deeper than the three returns that the calculator keeps. */
#include "asm/flow/checks.h"

typedef struct {
    int depth;
    int steps[RETURN_DEPTH + 1]; /* where the run starts, then each pending GSB */
} Chain;

typedef struct {
    const Checker *checker;
    StepSet seen[RETURN_DEPTH + 1]; /* at each depth */
} Walk;

static void report_chain(const Checker *checker, const Chain *chain, int n) {
    Buffer text = {0};
    for (int i = 0; i <= RETURN_DEPTH + 1; i++) {
        int step = i <= RETURN_DEPTH ? chain->steps[i] : n;
        buffer_separate(&text, " > ");
        buffer_printf(&text, "%03d ", step);
        code_put_step(&text, &checker->unit->code, step);
    }
    checker_warn(checker, n, "calls can nest four deep, and the first return is then lost: %s",
                 buffer_text(&text));
    buffer_free(&text);
}

/* Through (i), only digit labels are followed, for the letters are nearly always keys; and not
   those that would call back to the same GSB, for programs use such labels for their own loops. */
static bool is_followed(const Unit *unit, int from, int to) {
    const Step *step = code_step(&unit->code, from);
    if (!step_is_jump(step) || step->operand != INDIRECT)
        return true;
    return code_step(&unit->code, to)->operand < LABEL_A &&
           (step->op == OP_GTO || !flow_steps_until_return(&unit->code, to).has[from]);
}

static void visit(Walk *walk, int n, Chain chain) {
    const Unit *unit = walk->checker->unit;
    if (walk->seen[chain.depth].has[n] || n > unit->code.length)
        return;
    walk->seen[chain.depth].has[n] = true;
    bool calls = code_step(&unit->code, n)->op == OP_GSB;
    StepList onward = flow_onward(&unit->code, n),
             called = calls ? flow_targets(&unit->code, n) : (StepList){0};
    for (int i = 0; i < called.count; i++) {
        if (!is_followed(unit, n, called.steps[i]))
            continue;
        if (chain.depth == RETURN_DEPTH) {
            report_chain(walk->checker, &chain, n);
            break;
        }
        Chain deeper = chain;
        deeper.steps[++deeper.depth] = n;
        visit(walk, called.steps[i], deeper);
    }
    for (int i = 0; i < onward.count; i++)
        if (calls || is_followed(unit, n, onward.steps[i]))
            visit(walk, onward.steps[i], chain);
}

/* A run starts with no calls pending: at a key's label, at step 001, or after a RTN. */
void check_call_depth(const Checker *checker) {
    Walk walk = {.checker = checker};
    for (int n = 1; n <= checker->unit->code.size; n++)
        if (flow_is_key_entry(&checker->unit->code, n))
            visit(&walk, n, (Chain){.steps = {n}});
    for (int n = 1; n <= checker->unit->code.size; n++)
        if (n == 1 ||
            (checker->live.has[n] && code_step(&checker->unit->code, n - 1)->op == OP_RTN))
            visit(&walk, n, (Chain){.steps = {n}});
}
