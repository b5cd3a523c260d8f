/* From the items on a line to symbolic steps. */
#include "asm/source/items.h"

#include "asm/isa/advice.h"
#include "asm/source/names.h"
#include "asm/source/slips.h"
#include "asm/source/step_words.h"

#include <string.h>

/* The `label` of a step whose named label has not been found, or not yet. */
enum { UNLINKED = -1 };

/* In place of a step with an error, so that those after it keep their numbers. It is R/S. */
enum { STAND_IN_CODE = 0 };

/* NO_CODE after reporting. A secondary register's name gives the step of the primary one;
   banks_check_names() then checks that P<>S has brought it there. */
static int register_code(Assembler *assembler, Item item, int number) {
    int code = step_code(item.op, register_operand(number));
    if (code == NO_CODE)
        assembler_error(assembler, item.text, "'%.*s' is %s, but this step works only on %s",
                        WORD_ARG(item.name), register_name(number),
                        op_is_isz_or_dsz(item.op) ? "I" : "R0 to R9");
    return code;
}

/* True after reporting that the operand is not meant as a name, and that the step cannot take it:
   RCL +, STO + A, RCL S3. */
static bool refuse_real_operand(Assembler *assembler, Item item) {
    NameKind kind = name_kind_after(item.op);
    if (unit_find_name(assembler->draft.unit, item.name, kind))
        return false;
    int real = kind == NAME_REGISTER ? spell_register(item.name) : -1;
    bool is_arithmetic = item.op != OP_STO && item.op != OP_RCL;
    if (item.op == OP_RCL && word_has_only(word_of(word_in_ascii(item.name).text), "+-*/")) {
        assembler_error(assembler, item.text,
                        "the HP-67 has no recall arithmetic; recall the register, and then write "
                        "%.*s",
                        WORD_ARG(item.name));
    } else if (real >= REGISTER_A && is_arithmetic) {
        assembler_error(assembler, item.text,
                        "the HP-67 has storage arithmetic only on 0 to 9 and (i); for %s, recall "
                        "it, work on it and store it",
                        register_name(real));
    } else if (register_is_secondary(real)) {
        assembler_error(assembler, item.text,
                        "a step reaches %s only through (i), or as register %d after P<>S",
                        register_name(real), register_operand(real));
    } else if (real >= 0 || !name_is_well_formed(item.name)) {
        ItemWords split = item_words(item);
        draft_unknown(&assembler->draft, assembler_place(assembler, item.text), split.words,
                      split.count, "");
    } else {
        return false;
    }
    return true;
}

/* A named label is known by the number of its LBL's step. items_link_jumps() gives the jumps
   that. */
static void add_label_step(Assembler *assembler, Item item, Place place) {
    Draft *draft = &assembler->draft;
    Code *code = &draft->unit->code;
    Name *label = NULL;
    if (item.op == OP_LBL)
        label = name_define(assembler, NAME_LABEL, item.name, (Word){0});
    draft_step(draft, (uint8_t)step_code(item.op, 0), place,
               word_copy(&draft->unit->arena, item.name));
    if (draft->count > code->length)
        return; /* the program is far too long, and the step was not kept */
    code->steps[code->length].label = label ? code->length : UNLINKED;
    if (label)
        label->number = code->length;
}

static void add_register_or_flag_step(Assembler *assembler, Item item, Place place) {
    NameKind kind = name_kind_after(item.op);
    const Name *name = NULL;
    if (!refuse_real_operand(assembler, item))
        name = name_use(assembler, kind, assembler_place(assembler, item.name));
    int code = NO_CODE;
    if (name)
        code = kind == NAME_FLAG ? step_code(item.op, name->number)
                                 : register_code(assembler, item, name->number);
    if (code == NO_CODE)
        draft_step(&assembler->draft, STAND_IN_CODE, place, NULL);
    else
        draft_step(&assembler->draft, (uint8_t)code, place, name->text);
}

static void add_constant(Assembler *assembler, Place place) {
    const Name *constant = name_use(assembler, NAME_CONSTANT, place);
    if (constant)
        draft_literal(&assembler->draft, &constant->literal, place, constant->text);
}

/* Whether an unknown word has a = that is no part of a test. */
static bool hints_at_formula(Word word) {
    return memchr(word.text, '=', (size_t)word.length) && word_end(word)[-1] != '?' &&
           !advice_on_lacking_step(word);
}

static const char *advice_on_unknown(const Assembler *assembler, Word word) {
    const Unit *unit = assembler->draft.unit;
    const CodeStep *last = &unit->code.steps[unit->code.length];
    if (op_is_isz_or_dsz(STEPS[last->code].op) && spell_register(word) >= 0)
        return "; ISZ and DSZ work only on I, or through (i)";
    if (unit_find_name(unit, word, NAME_REGISTER))
        return "; a register's name needs RCL or STO before it";
    if (hints_at_formula(word))
        return "; a formula has a line to itself, and a space on each side of its =";
    return "";
}

static void report_ambiguous(Assembler *assembler, Item item) {
    Buffer readings = {0};
    step_words_explain(&readings, assembler->draft.unit, item);
    assembler_error(assembler, item.text, "'%.*s' can be read in two ways: %s", WORD_ARG(item.text),
                    buffer_text(&readings));
    buffer_free(&readings);
    draft_end_number(&assembler->draft);
}

static void report_unknown(Assembler *assembler, Item item, Place place) {
    ItemWords split = item_words(item);
    draft_unknown(&assembler->draft, place, split.words, split.count,
                  advice_on_unknown(assembler, split.words[0]));
}

static void add_item(Assembler *assembler, Item item) {
    Place place = assembler_place(assembler, item.text);
    switch (item.kind) {
    case ITEM_STEP:
    case ITEM_NUMBER: {
        Phrase phrase = item_phrase(item);
        draft_phrase(&assembler->draft, &phrase, place);
        break;
    }
    case ITEM_CONSTANT: add_constant(assembler, place); break;
    case ITEM_NAMED:
        if (op_takes_label(item.op))
            add_label_step(assembler, item, place);
        else
            add_register_or_flag_step(assembler, item, place);
        break;
    case ITEM_AMBIGUOUS: report_ambiguous(assembler, item); break;
    case ITEM_UNKNOWN: report_unknown(assembler, item, place); break;
    }
}

/* The item that shows the line to be a formula with the wrong spacing, as in "a=b"; or NULL. */
static const Item *find_formula_sign(Items items) {
    for (int i = 0; i < items.count; i++)
        if (items.items[i].kind == ITEM_UNKNOWN && hints_at_formula(items.items[i].text))
            return &items.items[i];
    return NULL;
}

/* The items before the first slip that spoils the rest of the line, which it reports. */
static Items before_slip(Assembler *assembler, Items items) {
    for (int i = 0; i < items.count; i++) {
        Item item = items.items[i];
        if (item.kind == ITEM_UNKNOWN &&
            slip_report(assembler->draft.unit, assembler_place(assembler, item.text),
                        assembler->draft.report))
            return (Items){.items = items.items, .count = i};
    }
    return items;
}

/* In a formula that is spaced wrongly, the other unknown words are not errors of their own. */
void items_assemble(Assembler *assembler, Items line) {
    Items items = before_slip(assembler, line);
    const Item *sign = find_formula_sign(items);
    for (int i = 0; i < items.count; i++) {
        const Item *item = &items.items[i];
        if (sign && item != sign && item->kind == ITEM_UNKNOWN)
            draft_end_number(&assembler->draft);
        else
            add_item(assembler, *item);
    }
    if (items.count < line.count)
        draft_end_number(&assembler->draft);
}

/* Past MOST_STEPS a label may not have been read, and the length is error enough. */
void items_link_jumps(Assembler *assembler) {
    Code *code = &assembler->draft.unit->code;
    for (int n = 1; n <= code->length && assembler->draft.count <= MOST_STEPS; n++) {
        CodeStep *step = &code->steps[n];
        if (step->label != UNLINKED || STEPS[step->code].op == OP_LBL)
            continue;
        Place place = step->place;
        place.mark = word_between(word_end(place.mark) - strlen(step->name), word_end(place.mark));
        const Name *label = name_use(assembler, NAME_LABEL, place);
        if (label)
            step->label = label->number;
    }
}
