/* Following P<>S. */
#include "asm/flow/banks.h"

#include "asm/flow/step_kinds.h"

typedef struct {
    const Code *code;
    const StepList *targets;
    Banks *banks;
    BankState *at_return; /* of a run that begins unswapped at each step */
} BankFollower;

BankState banks_swapped(BankState state) {
    switch (state) {
    case BANKS_NORMAL: return BANKS_SWAPPED;
    case BANKS_SWAPPED: return BANKS_NORMAL;
    default: return state;
    }
}

/* The state after steps that would take BANKS_NORMAL to `change`. */
static BankState changed_by(BankState state, BankState change) {
    return (state & BANKS_NORMAL ? change : 0) |
           (state & BANKS_SWAPPED ? banks_swapped(change) : 0);
}

static BankState at_return_from(const BankFollower *follower, const StepList *steps) {
    BankState state = BANKS_UNREACHED;
    for (int i = 0; i < steps->count; i++)
        state |= follower->at_return[steps->steps[i]];
    return state;
}

/* What step `n` does to registers that were not swapped, with all that it calls. */
static BankState change_at(const BankFollower *follower, int n) {
    Op op = code_step(follower->code, n)->op;
    if (op == OP_GSB && follower->targets[n].count)
        return at_return_from(follower, &follower->targets[n]);
    bool swaps = op == OP_SWAP_BANKS && !follower->banks->clearing_both.has[n];
    return swaps ? BANKS_SWAPPED : BANKS_NORMAL;
}

static StepList onward_from(const BankFollower *follower, int n) {
    bool jumps = code_step(follower->code, n)->op == OP_GTO;
    return jumps ? follower->targets[n] : flow_onward(follower->code, n);
}

/* Fills in `at_return`. */
static void summarize_routines(const BankFollower *follower) {
    for (bool grew = true; grew;) {
        grew = false;
        for (int n = follower->code->length; n >= 1; n--) {
            StepList onward = onward_from(follower, n);
            BankState state = changed_by(change_at(follower, n), at_return_from(follower, &onward));
            if (code_step(follower->code, n)->op == OP_RTN)
                state = BANKS_NORMAL;
            grew = grew || state != follower->at_return[n];
            follower->at_return[n] = state;
        }
    }
}

/* R/S carries on after a RTN, but a label there begins another routine. */
static void spread(const BankFollower *follower, int n, BankState state) {
    const Code *code = follower->code;
    BankState *known = &follower->banks->before[n];
    if (n > code->length || (*known | state) == *known)
        return;
    *known |= state;
    Op op = code_step(code, n)->op;
    for (int i = 0; op == OP_GSB && i < follower->targets[n].count; i++)
        spread(follower, follower->targets[n].steps[i], state);
    if (op == OP_RTN && code_step(code, code_after(code, n))->op != OP_LBL)
        spread(follower, code_after(code, n), state);
    StepList onward = onward_from(follower, n);
    for (int i = 0; i < onward.count; i++)
        spread(follower, onward.steps[i], changed_by(state, change_at(follower, n)));
}

static void follow_from_entrances(const BankFollower *follower) {
    const Code *code = follower->code;
    for (int n = 1; n <= code->length; n++)
        if (flow_is_key_entry(code, n))
            spread(follower, n, BANKS_NORMAL);
    if (code_step(code, 1)->op != OP_LBL)
        spread(follower, 1, BANKS_NORMAL);
    for (int n = 1; n <= code->length; n++)
        if (follower->banks->before[n] == BANKS_UNREACHED)
            spread(follower, n, BANKS_NORMAL);
}

static bool is_between_clearings(const Code *code, int n) {
    return n > 1 && n < code->length && code_step(code, n - 1)->op == OP_CLEAR_REGISTERS &&
           code_step(code, n + 1)->op == OP_CLEAR_REGISTERS &&
           !step_can_skip(code_step(code, n - 2));
}

/* Whether another P<>S follows, before any GTO or RTN that no test can skip. */
static bool is_undone(const Code *code, int swap) {
    for (int n = swap + 1; n <= code->length; n++) {
        const Step *step = code_step(code, n);
        if (step->op == OP_SWAP_BANKS)
            return true;
        if (step_is_exit(step) && !step_can_skip(code_step(code, n - 1)))
            return false;
    }
    return false;
}

Banks banks_follow(const Code *code) {
    Banks banks = {0};
    bool swaps = false;
    for (int n = 1; n <= code->length; n++) {
        if (code_step(code, n)->op != OP_SWAP_BANKS)
            continue;
        swaps = true;
        if (is_between_clearings(code, n) && !is_undone(code, n))
            for (int step = n - 1; step <= n + 1; step++)
                banks.clearing_both.has[step] = true;
    }
    if (swaps) {
        Arena arena = {0};
        BankFollower follower = {
            code, flow_all_targets(code, &arena), &banks,
            arena_allocate(&arena, (size_t)(1 + code->size) * sizeof(BankState))};
        summarize_routines(&follower);
        follow_from_entrances(&follower);
        arena_free(&arena);
    }
    for (int n = 0; n <= code->size; n++)
        if (banks.before[n] == BANKS_UNREACHED)
            banks.before[n] = BANKS_NORMAL;
    return banks;
}
