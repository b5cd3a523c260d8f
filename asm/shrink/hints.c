/* Ways to save steps. */
#include "asm/shrink/hints.h"

#include "asm/flow/flow.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const Step *step_at(const Unit *unit, int n) {
    return code_step(&unit->code, n > unit->code.size ? 0 : n);
}

static bool may_be_skipped(const Unit *unit, int n) {
    return step_can_skip(step_at(unit, n - 1));
}

static void hint(const Unit *unit, Report *report, int n, int saved, const char *what,
                 const char *condition) {
    report_add(report, SEVERITY_HINT, unit_place(unit, n),
               "step %03d: %s; saves %d step%s, safe %s", n, what, saved, plural(saved), condition);
}

static void hint_tail_call(const Unit *unit, Report *report, int n) {
    bool carries_on = n + 2 <= unit->code.length && step_at(unit, n + 2)->op != OP_LBL;
    if (step_at(unit, n)->op == OP_GSB && step_at(unit, n + 1)->op == OP_RTN &&
        !may_be_skipped(unit, n) && !carries_on)
        hint(unit, report, n, 1, "GSB then RTN can be one GTO",
             "unless it matters where the program stops, for R/S or a repeated label");
}

static bool turns_lift_off(Op op) {
    return op == OP_ENTER || op == OP_CLX || op == OP_SIGMA_PLUS || op == OP_SIGMA_MINUS;
}

static bool keeps_lift(Op op) {
    return op == OP_FORMAT || op == OP_DSP || op == OP_SPACE || op == OP_MERGE ||
           op == OP_PRINT_X || op == OP_PRINT_STACK || op == OP_PRINT_REGISTERS;
}

static bool pushes(const Step *step) {
    return step_can_start_number(step) || step->op == OP_RCL || step->op == OP_PI ||
           step->op == OP_LAST_X;
}

static void hint_needless_enter(const Unit *unit, Report *report, int n) {
    const Step *before = step_at(unit, n - 1), *after = step_at(unit, n + 1);
    bool parts_numbers = step_keeps_entry(before) && step_can_start_number(after);
    if (step_at(unit, n)->op == OP_ENTER && pushes(after) && !parts_numbers &&
        !turns_lift_off(before->op) && !keeps_lift(before->op) && !may_be_skipped(unit, n) &&
        !may_be_skipped(unit, n - (n > 1)))
        hint(unit, report, n, 1, "this ENTER is needless, for the next step lifts the stack itself",
             "unless a run starts here straight after ENTER or CLx");
}

/* Writes the number keyed in from step `first` as a literal, and gives its length in steps. */
static int number_at(const Unit *unit, int first, Literal *literal) {
    char mantissa[MOST_LITERAL_STEPS + 1] = "", exponent[MOST_LITERAL_STEPS + 1] = "", text[48];
    bool negative[2] = {false, false}, in_exponent = false, in_order = true;
    int n = first;
    for (; n - first < MOST_LITERAL_STEPS && step_at(unit, n)->op <= OP_CHS; n++) {
        const Step *step = step_at(unit, n);
        char *digits = in_exponent ? exponent : mantissa;
        if (step->op == OP_CHS) {
            in_order = in_order && (in_exponent || strpbrk(mantissa, "123456789"));
            negative[in_exponent] = !negative[in_exponent];
        } else if (step->op == OP_EEX) {
            in_order = in_order && !in_exponent;
            in_exponent = true;
        } else {
            digits[strlen(digits)] = step->name[0];
        }
    }
    snprintf(text, sizeof text, "%s%s%s%s%s", negative[0] ? "-" : "", mantissa[0] ? mantissa : "1",
             exponent[0] ? "e" : "", exponent[0] && negative[1] ? "-" : "", exponent);
    bool is_plain = in_order && step_at(unit, n)->op > OP_MERGE;
    return is_plain && literal_read(word_of(text), literal) && !literal->problem ? n - first : 0;
}

/* Keeps in `best` the shorter of it and `text`. A 1 before EEX need not be keyed. */
static void consider(Literal *best, const char *text) {
    Literal literal;
    if (!literal_read(word_of(text), &literal) || literal.problem)
        return;
    if (strncmp(text, "1e", 2) == 0)
        memmove(literal.codes, literal.codes + 1, (size_t)--literal.count);
    if (literal.count < best->count)
        *best = literal;
}

/* Tries the point in every place, with whatever exponent that needs. */
static Literal shortest_keying(RegisterValue value, int length) {
    char digits[24], text[64];
    const char *sign = value.negative ? "-" : "";
    int count = snprintf(digits, sizeof digits, "%" PRIu64, value.mantissa);
    while (count > 1 && digits[count - 1] == '0')
        count--;
    Literal best = {.count = length};
    for (int whole = -9; whole <= 10; whole++) {
        int kept = whole < 0       ? 0
                   : whole < count ? whole
                                   : count,
            exponent = value.exponent + 1 - whole;
        int at = snprintf(text, sizeof text, "%s%.*s%.*s%s%.*s%.*s", sign, kept, digits,
                          whole > count ? whole - count : 0, "0000000000", kept < count ? "." : "",
                          whole < 0 ? -whole : 0, "0000000000", count - kept, digits + kept);
        if (exponent)
            snprintf(text + at, sizeof text - (size_t)at, "e%d", exponent);
        consider(&best, text);
    }
    return best;
}

static void hint_shorter_number(const Unit *unit, Report *report, int n) {
    Literal keyed;
    bool starts =
        step_can_start_number(step_at(unit, n)) && !step_keeps_entry(step_at(unit, n - 1));
    int length = starts && !may_be_skipped(unit, n) ? number_at(unit, n, &keyed) : 0;
    Literal best = length ? shortest_keying(keyed.value, length) : (Literal){0};
    if (best.count == length)
        return;
    Buffer what = {0};
    buffer_put(&what, "this number can be keyed as");
    for (int i = 0; i < best.count; i++)
        buffer_printf(&what, " %s", STEPS[best.codes[i]].name);
    hint(unit, report, n, length - best.count, buffer_text(&what),
         "unless -x- shows it as it was keyed");
    buffer_free(&what);
}

/* A call ends digit entry, turns stack lift on and is one step to skip, so a run can become a
   subroutine only where none of that shows. */
static bool can_be_called(const Unit *unit, const StepSet *taken, int first, int length) {
    const Step *before = step_at(unit, first - 1), *last = step_at(unit, first + length - 1);
    for (int n = first; n < first + length; n++) {
        Op op = step_at(unit, n)->op;
        if (taken->has[n] || (op >= OP_LBL && op <= OP_PAUSE))
            return false;
    }
    bool splits_number =
        (step_keeps_entry(before) && step_keeps_entry(step_at(unit, first))) ||
        (step_keeps_entry(last) && step_keeps_entry(step_at(unit, first + length)));
    bool needs_lift_off = turns_lift_off(last->op) || keeps_lift(last->op) ||
                          ((turns_lift_off(before->op) || keeps_lift(before->op)) &&
                           (pushes(step_at(unit, first)) || keeps_lift(step_at(unit, first)->op)));
    return !splits_number && !needs_lift_off && !step_can_skip(before) && !step_can_skip(last);
}

typedef struct {
    int length, count, saved;
    int starts[PROGRAM_STEPS];
} Repeat;

/* Each copy becomes a GSB, and one is kept between a LBL and a RTN. */
static Repeat repeats_of(const Unit *unit, const StepSet *taken, int first, int length) {
    const uint8_t *codes = unit->program.codes;
    Repeat repeat = {.length = length};
    for (int n = first; n + length - 1 <= unit->code.length; n++) {
        if (memcmp(codes + n, codes + first, (size_t)length) == 0 &&
            can_be_called(unit, taken, n, length)) {
            repeat.starts[repeat.count++] = n;
            n += length - 1;
        }
    }
    repeat.saved = repeat.count * (length - 1) - (length + 2);
    return repeat;
}

static Repeat best_repeat(const Unit *unit, const StepSet *taken) {
    Repeat best = {0};
    for (int first = 1; first <= unit->code.length; first++) {
        for (int length = 2; first + 2 * length - 1 <= unit->code.length; length++) {
            if (!can_be_called(unit, taken, first, length))
                continue;
            Repeat repeat = repeats_of(unit, taken, first, length);
            if (repeat.saved > best.saved)
                best = repeat;
        }
    }
    return best;
}

static void hint_subroutines(const Unit *unit, Report *report) {
    StepSet taken = {{0}};
    for (Repeat repeat; (repeat = best_repeat(unit, &taken)).saved > 0;) {
        Buffer what = {0};
        buffer_printf(&what, "the same %d steps stand at", repeat.length);
        for (int i = 0; i < repeat.count; i++) {
            buffer_printf(&what, "%s %03d", i ? "," : "", repeat.starts[i]);
            memset(taken.has + repeat.starts[i], true, (size_t)repeat.length);
        }
        buffer_put(&what, " and can be a subroutine");
        hint(unit, report, repeat.starts[0], repeat.saved, buffer_text(&what),
             "if a label is free and none of them runs three calls deep");
        buffer_free(&what);
    }
}

void hints_give(const Unit *unit, ShrinkOptions options, Report *report) {
    (void)options;
    for (int n = 1; n <= unit->code.length; n++) {
        hint_tail_call(unit, report, n);
        hint_needless_enter(unit, report, n);
        hint_shorter_number(unit, report, n);
    }
    hint_subroutines(unit, report);
}
