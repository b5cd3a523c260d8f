/* Putting a unit's steps together one by one. */
#include "asm/code/draft.h"

#include "asm/isa/advice.h"

#include <ctype.h>

/* phrase = ".code" HEX HEX | step | literal */
Phrase phrase_read(const Word *words, int count) {
    Phrase phrase = {.step = spell_step(words, count)};
    int64_t code;
    if (count > 1 && word_is(words[0], ".code") && words[1].length == 2 &&
        word_to_number(words[1], 16, &code)) {
        phrase.step = (Spelled){.words = 2, .code = (uint8_t)code};
        phrase.by_code = true;
    }
    phrase.is_number = count && !phrase.step.words && literal_read(words[0], &phrase.literal);
    phrase.words = phrase.is_number ? 1 : phrase.step.words;
    return phrase;
}

/* `line` with its mark on `count` words. */
static Place place_on_words(Place line, const Word *words, int count) {
    line.mark = word_between(words[0].text, word_end(words[count - 1]));
    return line;
}

static void append(Draft *draft, CodeStep step) {
    Unit *unit = draft->unit;
    entry_take(&draft->entry, &STEPS[step.code]);
    CodeStep *added = code_append(&unit->code, &unit->arena);
    draft->count++;
    if (draft->count == MOST_STEPS + 1)
        report_error(
            draft->report, step.place,
            "the program is far too long: the HP-67 holds %d steps, and at most %d are read",
            PROGRAM_STEPS, MOST_STEPS);
    if (!added)
        return;
    *added = step;
    if (draft->remarks.length)
        added->remarks = buffer_move(&draft->remarks, &unit->arena);
}

static void report_numbers_join(Draft *draft, Place place) {
    report_error(draft->report, place,
                 "'%.*s' would run on into the number before it; put ENTER between them",
                 WORD_ARG(place.mark));
}

void draft_end_number(Draft *draft) {
    draft->number = AFTER_NO_NUMBER;
    draft->entry = (NumberEntry){0};
    draft->constant_eex = NO_STEP;
}

/* Keyed after a constant's exponent, the CHS that was just added would change the exponent's sign.
   So it moves ahead of the EEX, and becomes part of the number. */
static void negate_constant(Draft *draft) {
    Code *code = &draft->unit->code;
    uint8_t sign = code->steps[code->length].code;
    for (int n = code->length; n > draft->constant_eex; n--)
        code->steps[n].code = code->steps[n - 1].code;
    code->steps[draft->constant_eex].code = sign;
    draft->constant_eex++;
    code->steps[code->length].goes_on = true;
}

void draft_step(Draft *draft, uint8_t code, Place place, const char *name) {
    const Step *step = &STEPS[code];
    if (step_can_start_number(step)) {
        if (draft->number == AFTER_LITERAL && (step->op != OP_EEX || draft->entry.has_exponent))
            report_numbers_join(draft, place);
        draft->number = step->op == OP_EEX ? AFTER_EEX : AFTER_KEYS;
        draft->constant_eex = NO_STEP;
    } else if (!step_keeps_entry(step)) {
        draft_end_number(draft);
    }
    append(draft, (CodeStep){.code = code, .place = place, .name = name});
    if (step->op == OP_CHS && draft->constant_eex && draft->count <= MOST_STEPS)
        negate_constant(draft);
}

/* In "15 EEX -99" the sign must come first, or the number overflows at 15e99. */
static Literal as_exponent(const Draft *draft, Literal literal) {
    NumberEntry entry = draft->entry;
    Literal signed_first = literal;
    if (literal_goes_on(&literal, &entry) || !literal_sign_first(&signed_first))
        return literal;
    entry = draft->entry;
    return literal_goes_on(&signed_first, &entry) ? signed_first : literal;
}

void draft_literal(Draft *draft, const Literal *literal, Place place, const char *name) {
    bool is_exponent = draft->number == AFTER_EEX && literal_can_be_exponent(literal);
    if (literal->problem)
        report_error(draft->report, place, "cannot key in '%.*s': %s", WORD_ARG(place.mark),
                     literal->problem);
    else if (draft->number != AFTER_NO_NUMBER && !is_exponent)
        report_numbers_join(draft, place);
    Literal keys = is_exponent ? as_exponent(draft, *literal) : *literal;
    draft->constant_eex = NO_STEP;
    for (int i = 0; i < keys.count; i++) {
        append(draft, (CodeStep){.code = keys.codes[i],
                                 .goes_on = i > 0,
                                 .place = place,
                                 .name = i ? NULL : name});
        if (name && STEPS[keys.codes[i]].op == OP_EEX)
            draft->constant_eex = draft->count;
    }
    draft->number = AFTER_LITERAL;
}

/* "FIX 4" sets four places on later HP models, but not on this one. */
static void check_digit_after_format(Draft *draft, const Step *step, Place place) {
    int last = draft->count;
    if (step->op != OP_DIGIT || last < 1 || last > MOST_STEPS)
        return;
    const Step *before = code_step(&draft->unit->code, last);
    Place earlier = draft->unit->code.steps[last].place;
    if (before->op == OP_FORMAT && earlier.line == place.line &&
        word_end(earlier.mark) + 1 == place.mark.text)
        report_warning(draft->report, place,
                       "this keys in the number %d; for %d place%s write '%s DSP %d', or else "
                       "start a new line",
                       step->operand, step->operand, plural(step->operand), before->name,
                       step->operand);
}

void draft_phrase(Draft *draft, const Phrase *phrase, Place place) {
    const Step *step = &STEPS[phrase->step.code];
    if (phrase->is_number) {
        draft_literal(draft, &phrase->literal, place, NULL);
        return;
    }
    if (step->unused && !phrase->by_code)
        report_add(draft->report,
                   draft->unit->form == FORM_SOURCE ? SEVERITY_ERROR : SEVERITY_WARNING, place,
                   "no keys give '%.*s'; it is the unused step '%s'", WORD_ARG(place.mark),
                   step->name);
    if (phrase->step.doubt)
        report_warning(draft->report, place, "read as '%s': %s", step->name, phrase->step.doubt);
    check_digit_after_format(draft, step, place);
    draft_step(draft, phrase->step.code, place, NULL);
}

static const char *operands_of(Op op) {
    if (op_takes_label(op))
        return "a label: 0 to 9, A to E or a to e";
    if (op_takes_flag(op))
        return "a flag: 0 to 3";
    if (op == OP_STO || op == OP_RCL)
        return "a register: 0 to 9, A to E, I or (i)";
    return op == OP_DSP ? "0 to 9 or (i)" : "a register: 0 to 9 or (i)";
}

static void report_unknown_word(Draft *draft, Place place, const char *advice) {
    Suggestion suggestion = suggestion_for(place.mark);
    const Unit *unit = draft->unit;
    if (!report_is_full(draft->report)) {
        for (int i = 0; i < unit->names.count; i++)
            if (unit->names.items[i].kind == NAME_CONSTANT)
                suggestion_offer(&suggestion, unit->names.items[i].text);
        advice_suggest_step(&suggestion, place.mark);
    }
    bool is_advised =
        *advice && (!suggestion.phrase[0] || (suggestion.best && unit->form == FORM_SOURCE));
    report_error(draft->report, place, "no step is named '%.*s'%s", WORD_ARG(place.mark),
                 is_advised ? advice : suggestion.phrase);
    if (!is_advised)
        suggestion_mend(&suggestion, place, draft->report);
}

/* A flag test of another calculator, such as FC?, with its flag still to come. */
static bool is_lacking_flag_test(Word word) {
    return ascii_lower(word.text[0]) == 'f' && advice_on_lacking_step(word) &&
           !isdigit((unsigned char)word_end(word)[-1]);
}

/* A mnemonic, a .code and a step of another calculator each take their operand with them. */
int phrase_unknown_length(const Word *words, int count) {
    Op op;
    int used = spell_mnemonic(words, count, &op);
    if (used)
        return used + (used < count);
    if (count == 1)
        return 1;
    bool shifts_one_word = spell_shift(words[0]) && !spell_mnemonic(words + 1, count - 1, &op);
    return 1 + (word_is(words[0], ".code") || is_lacking_flag_test(words[0]) || shifts_one_word);
}

int draft_unknown(Draft *draft, Place line, const Word *words, int count, const char *advice) {
    Op op;
    int mnemonic = spell_mnemonic(words, count, &op), length = phrase_unknown_length(words, count);
    Place place = place_on_words(line, words, length);
    draft_end_number(draft);
    if (mnemonic)
        report_error(draft->report, place, "%.*s takes %s%s",
                     WORD_ARG(place_on_words(line, words, mnemonic).mark), operands_of(op),
                     spelling_advice_on_operand(words[length - 1]));
    else if (word_is(words[0], ".code"))
        report_error(draft->report, place, ".code takes two hex digits");
    else if (!spell_shift(words[0]))
        report_unknown_word(draft, place_on_words(line, words, 1), advice);
    else if (length == 1 || phrase_read(words + 1, 1).words)
        report_error(draft->report, place,
                     "a shift key must be followed by the name of the function that it gives");
    else
        report_unknown_word(draft, place_on_words(line, words + 1, 1), advice);
    return length;
}

void draft_comment(Draft *draft, int n, Word comment) {
    comment = word_trim(comment);
    if (comment.length && n <= draft->unit->code.length)
        draft->unit->code.steps[n].comment = word_copy(&draft->unit->arena, comment);
}

void draft_remark(Draft *draft, Word remark) {
    remark = word_trim(remark);
    if (remark.length)
        buffer_printf(&draft->remarks, "%.*s\n", remark.length, remark.text);
}

void draft_finish(Draft *draft) {
    Unit *unit = draft->unit;
    if (draft->remarks.length)
        unit->closing_remarks = buffer_move(&draft->remarks, &unit->arena);
    buffer_free(&draft->remarks);
}
