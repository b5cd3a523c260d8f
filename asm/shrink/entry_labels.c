/* The labels that a user can start from, and the others that must stay. */
#include "asm/shrink/entry_labels.h"

#include "asm/shrink/plan_facts.h"

#include <ctype.h>
#include <string.h>

static LabelSet bit_of(const Plan *plan, int n) {
    return 1U << plan_step(plan, n)->operand;
}

static void mark_entry(Plan *plan, int n) {
    plan->steps[n].is_entry = true;
    plan->steps[n].is_kept = true;
}

static bool is_in_name(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* The next run of letters and digits, which may be a name. Empty at the end, or at a comment. */
static Word take_name(Word *rest) {
    const char *start = rest->text, *end = word_end(*rest);
    while (start < end && *start != ';' && !is_in_name(*start))
        start++;
    const char *next = start;
    while (next < end && is_in_name(*next))
        next++;
    *rest = word_between(next, end);
    return word_between(start, next);
}

static void mark_operand(Plan *plan, Word operand) {
    if (!operand.length)
        return;
    bool has_leading_zero = operand.length == 2 && operand.text[0] == '0';
    char name = operand.text[has_leading_zero ? 1 : 0];
    for (int n = 1; n <= plan->length; n++)
        if (plan_has_real_label(plan, n) && label_name(plan_step(plan, n)->operand) == name)
            mark_entry(plan, n);
}

/* `GSB 3`, `GSB3` and `.break LBL 3` all use that label. */
static void mark_mentioned(Plan *plan, Word line) {
    enum { MNEMONIC_LENGTH = 3 };
    for (Word word = take_name(&line); word.length; word = take_name(&line)) {
        const Name *name = unit_find_name(plan->context->unit, word, NAME_LABEL);
        if (name)
            mark_entry(plan, name->number);
        if (word.length < MNEMONIC_LENGTH ||
            word_choice((Word){word.text, MNEMONIC_LENGTH}, "GSB|GTO|LBL") < 0)
            continue;
        line = word_between(word.text + MNEMONIC_LENGTH, word_end(line));
        Word ahead = line;
        mark_operand(plan, take_name(&ahead));
    }
}

/* `script` is an example or a plot. */
static void mark_used_by_script(Plan *plan, const Part *script) {
    const Text *text = &plan->context->unit->text;
    if (strcmp(script->place.path, text->path) != 0)
        return;
    for (int line = script->place.line + 1; line < script->end_line; line++)
        mark_mentioned(plan, text->lines.items[line - 1]);
}

/* Each letter label is an entry. A digit label that no jump reaches may be for the keyboard too,
   and so may a loop that only its own jump reaches. */
static void mark_keyed(Plan *plan) {
    Arena arena = {0};
    PlanFacts facts = facts_of(plan, &arena);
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

static LabelSet digits_found_by_i(const PlanContext *context) {
    LabelSet digits = 0;
    for (int i = 0; i < context->landings.count; i++)
        for (Label label = 0; label < LABEL_A; label++)
            digits |= (LabelSet)(context->landings.items[i].of[label] != NO_LABEL) << label;
    return digits;
}

/* The keyboard finds whichever LBL of a real label comes next, so all of them are entries. */
static void mark_repeated(Plan *plan, PlanContext *context) {
    LabelSet seen = 0;
    for (int n = 1; n <= plan->length; n++)
        if (plan_has_real_label(plan, n) && plan->steps[n].is_entry)
            context->keyed |= bit_of(plan, n);
    context->keyed &= ~digits_found_by_i(context);
    for (int n = 1; n <= plan->length; n++) {
        if (plan_has_real_label(plan, n) && context->keyed & bit_of(plan, n)) {
            mark_entry(plan, n);
            context->repeated |= seen & bit_of(plan, n);
            seen |= bit_of(plan, n);
        }
    }
}

/* A key with no label shows Error, and must go on doing so. So a name may take a letter only if
   some name has it already. */
static LabelSet nameable_labels(const PlanContext *context) {
    const Code *code = &context->unit->code;
    LabelSet labels = DIGIT_LABELS & ~context->keyed;
    for (int n = 1; code->has_real_labels && n <= code->length; n++)
        if (code_has_named_label(code, n))
            labels |= 1U << code_step(code, n)->operand;
    return labels;
}

static void keep_labels_found_by_i(Plan *plan, const PlanContext *context) {
    for (int i = 0; i < context->landings.count; i++)
        for (Label label = 0; label < LABEL_COUNT; label++)
            if (context->landings.items[i].of[label] != NO_LABEL)
                plan->steps[context->landings.items[i].of[label]].is_kept = true;
}

void entry_labels_mark(Plan *plan, PlanContext *context) {
    const Unit *unit = context->unit;
    keep_labels_found_by_i(plan, context);
    for (int i = 0; i < unit->parts.count; i++)
        if (unit->parts.items[i].kind == PART_EXAMPLE || unit->parts.items[i].kind == PART_PLOT)
            mark_used_by_script(plan, &unit->parts.items[i]);
    mark_keyed(plan);
    mark_repeated(plan, context);
    context->nameable = nameable_labels(context);
}
