/* The labels that a user can start from, and the others that must stay. */
#include "asm/shrink/entries.h"

#include "asm/shrink/facts.h"

#include <string.h>

static LabelSet bit_of(const Plan *plan, int n) {
    return 1U << plan_step(plan, n)->operand;
}

static void mark_entry(Plan *plan, int n) {
    plan->steps[n].is_entry = plan->steps[n].is_kept = true;
}

/* `word` follows `before` in an example: GSB 3 presses that label, and a name may be watched. */
static void mark_mentioned(Plan *plan, Word before, Word word) {
    const Unit *unit = plan->ground->unit;
    const Name *name = unit_find_name(unit, word, NAME_LABEL);
    if (name)
        mark_entry(plan, name->number);
    bool is_jump = word_is(before, "GSB") || word_is(before, "GTO");
    for (int n = 1; is_jump && n <= plan->length; n++)
        if (plan_has_real_label(plan, n) && label_name(plan_step(plan, n)->operand) == word.text[0])
            mark_entry(plan, n);
}

static void mark_used_by_example(Plan *plan, const Part *example) {
    const Text *text = &plan->ground->unit->text;
    if (strcmp(example->place.path, text->path) != 0)
        return;
    for (int line = example->place.line + 1; line < example->end_line; line++) {
        Word rest = text->lines.items[line - 1], before = word_of("");
        for (Word word; (word = word_take(&rest)).length && word.text[0] != ';'; before = word)
            mark_mentioned(plan, before, word);
    }
}

/* A digit label that no jump reaches may be for the keyboard, and so may a loop that only its own
   jump reaches. */
static void mark_keyed(Plan *plan) {
    Arena arena = {0};
    Facts facts = facts_of(plan, &arena);
    for (int n = 1; n <= plan->length; n++)
        if (plan_has_real_label(plan, n) &&
            (!(bit_of(plan, n) & DIGIT_LABELS) || !facts.at[n].jumps))
            mark_entry(plan, n);
    facts = facts_of(plan, &arena);
    for (int n = 1; n <= plan->length; n++)
        if (plan_has_real_label(plan, n) && !facts.at[n].is_reached)
            mark_entry(plan, n);
    arena_free(&arena);
}

static LabelSet digits_found_by_i(const Ground *ground) {
    LabelSet digits = 0;
    for (int i = 0; i < ground->landings.count; i++)
        for (Label label = 0; label < LABEL_A; label++)
            digits |= (LabelSet)(ground->landings.items[i].of[label] != NO_LABEL) << label;
    return digits;
}

/* The keyboard finds whichever LBL of a real label comes next, so all of them are entries. */
static void mark_repeated(Plan *plan, Ground *ground) {
    LabelSet seen = 0;
    for (int n = 1; n <= plan->length; n++)
        if (plan_has_real_label(plan, n) && plan->steps[n].is_entry)
            ground->keyed |= bit_of(plan, n);
    ground->keyed &= ~digits_found_by_i(ground);
    for (int n = 1; n <= plan->length; n++) {
        if (plan_has_real_label(plan, n) && ground->keyed & bit_of(plan, n)) {
            mark_entry(plan, n);
            ground->repeated |= seen & bit_of(plan, n);
            seen |= bit_of(plan, n);
        }
    }
}

/* A key with no label shows Error, and must go on doing so. */
static LabelSet nameable_labels(const Ground *ground) {
    const Code *code = &ground->unit->code;
    LabelSet labels = DIGIT_LABELS & ~ground->keyed;
    for (int n = 1; code->has_real_labels && n <= code->length; n++)
        if (code_has_named_label(code, n))
            labels |= 1U << code_step(code, n)->operand;
    return labels;
}

void entries_mark(Plan *plan, Ground *ground) {
    const Unit *unit = ground->unit;
    for (int i = 0; i < ground->landings.count; i++)
        for (Label label = 0; label < LABEL_COUNT; label++)
            plan->steps[ground->landings.items[i].of[label]].is_kept = true;
    for (int i = 0; i < unit->parts.count; i++)
        if (unit->parts.items[i].kind == PART_EXAMPLE)
            mark_used_by_example(plan, &unit->parts.items[i]);
    mark_keyed(plan);
    mark_repeated(plan, ground);
    ground->nameable = nameable_labels(ground);
}
