/* The checks of what can be reached: labels, steps and captioned keys. */
#include "asm/flow/checks.h"

#include "asm/flow/step_kinds.h"

void check_missing_labels(const Checker *checker) {
    for (int n = 1; n <= checker->unit->code.size; n++) {
        const Step *step = checker_step(checker, n);
        if (flow_misses_label(&checker->unit->code, n))
            checker_warn(checker, n, "there is no LBL %c, so this %s shows Error",
                         label_name(step->operand), step->name);
    }
}

/* Where the jumps among `steps` land; or all jumps, if that is NULL. */
static StepSet landings_of(const Code *code, const StepSet *steps) {
    StepSet reached = {{0}};
    for (int n = 1; n <= code->size; n++) {
        StepList targets = flow_targets(code, n);
        for (int i = 0; (!steps || steps->has[n]) && i < targets.count; i++)
            reached.has[targets.steps[i]] = true;
    }
    return reached;
}

void check_unused_labels(const Checker *checker) {
    const Unit *unit = checker->unit;
    StepSet reached = landings_of(&unit->code, &checker->live);
    for (int n = 1; n <= checker->unit->code.size; n++) {
        const Step *step = checker_step(checker, n);
        if (step->op != OP_LBL || reached.has[n] || flow_is_key_entry(&unit->code, n))
            continue;
        if (code_has_named_label(&unit->code, n))
            checker_warn(checker, n, "no jump that can run lands on LBL %s",
                         unit->code.steps[n].name);
        else
            checker_warn(checker, n, "no jump that can run, and no key A to e, lands on this %s",
                         step->name);
    }
}

/* Published programs do this on purpose, so a card or a listing gets no note. */
void check_repeated_keys(const Checker *checker) {
    const Code *code = &checker->unit->code;
    for (int n = 1; checker->unit->form == FORM_SOURCE && n <= code->length; n++) {
        if (!flow_is_key_entry(code, n))
            continue;
        const Step *label = checker_step(checker, n);
        int first = code_find_real_label(code, 1, label->operand);
        if (first != n && !landings_of(code, NULL).has[n])
            checker_warn(checker, n,
                         "step %03d is %s too, so which of them the key finds depends on where the "
                         "program last stopped",
                         first, label->name);
    }
}

static bool jumps_through_i(const Checker *checker) {
    for (int n = 1; n <= checker->unit->code.length; n++)
        if (step_is_indirect_jump(checker_step(checker, n)))
            return true;
    return false;
}

/* With a negative I, a jump through (i) can land on any step. This is only a guess at whether that
   is meant: I is stored straight after a CHS or a subtraction. */
static bool may_make_i_negative(const Checker *checker) {
    for (int n = 2; n <= checker->unit->code.length; n++) {
        Op before = checker_step(checker, n - 1)->op;
        if (step_stores_in_i(checker_step(checker, n)) &&
            (before == OP_CHS || before == OP_SUBTRACT))
            return true;
    }
    return false;
}

/* The last of the dead steps from `first` on, or NO_STEP. An R/S is only padding, and the steps
   from a dead label on are left to the warning about that label. */
static int last_dead_step(const Checker *checker, int first) {
    int last = NO_STEP;
    for (int n = first; n <= checker->unit->code.size; n++) {
        Op op = checker_step(checker, n)->op;
        if (checker->live.has[n] || op == OP_LBL)
            break;
        if (op != OP_RUN_STOP)
            last = n;
    }
    return last;
}

void check_unreachable_steps(const Checker *checker) {
    const bool *live = checker->live.has;
    bool is_indirect = jumps_through_i(checker);
    const char *assumption =
        is_indirect ? "; this assumes that no jump through (i) has a negative I" : "";
    if (is_indirect && may_make_i_negative(checker))
        return;
    for (int first = 2; first <= checker->unit->code.size; first++) {
        if (live[first] || !live[first - 1])
            continue;
        int last = last_dead_step(checker, first);
        if (last == first)
            checker_warn(checker, first, "this step cannot run%s", assumption);
        else if (last != NO_STEP)
            checker_warn(checker, first, "the steps from here to %03d cannot run%s", last,
                         assumption);
    }
}

void check_captions(const Checker *checker) {
    const Unit *unit = checker->unit;
    for (int i = 0; i < CAPTION_COUNT; i++) {
        if (!unit->file.inscription.captions[i] ||
            code_find_real_label(&unit->code, 1, LABEL_A + i))
            continue;
        Place place = unit->caption_places[i].path ? unit->caption_places[i] : unit_place(unit, 0);
        checker_warn_at(checker, place, "key %c has a caption, but there is no LBL %c",
                        label_name(LABEL_A + i), label_name(LABEL_A + i));
    }
}
