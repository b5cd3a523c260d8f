/* From the items on a line to symbolic steps. */
#include "asm/source/items.h"

#include "asm/isa/advice.h"
#include "asm/source/names.h"
#include "asm/source/step_words.h"

#include <assert.h>
#include <string.h>

enum { MOST_ITEM_WORDS = 4, UNLINKED = -1 };

typedef struct {
    Word words[MOST_ITEM_WORDS];
    int count;
} ItemWords;

static ItemWords words_of(Word text) {
    ItemWords split = {0};
    while (split.count < MOST_ITEM_WORDS && word_trim(text).length)
        split.words[split.count++] = word_take(&text);
    assert(split.count);
    return split;
}

/* A secondary register's name is the primary one's step; asm/flow/banks.c checks that P<>S has
   brought it there. */
static int register_code(Assembler *assembler, Item item, int number) {
    int code = step_code(item.op, register_is_secondary(number) ? number - REGISTER_S0 : number);
    if (code == NO_CODE)
        assembler_error(assembler, item.text, "'%.*s' is %s, but this step works only on %s",
                        WORD_ARG(item.name), register_name(number),
                        op_is_counter(item.op) ? "I" : "R0 to R9");
    return code == NO_CODE ? 0 : code;
}

/* True after reporting that the operand is no name, but a real register that the step cannot take.
 */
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
                        register_name(real), real - REGISTER_S0);
    } else if (real >= 0 || !name_is_well_formed(item.name)) {
        ItemWords split = words_of(item.text);
        draft_unknown(&assembler->draft, assembler_place(assembler, item.text), split.words,
                      split.count, "");
    } else {
        return false;
    }
    return true;
}

static void add_label_step(Assembler *assembler, Item item, Place place) {
    Draft *draft = &assembler->draft;
    Code *code = &draft->unit->code;
    Name *label =
        item.op == OP_LBL ? name_define(assembler, NAME_LABEL, item.name, (Word){0}) : NULL;
    draft_step(draft, (uint8_t)step_code(item.op, 0), place,
               word_copy(&draft->unit->arena, item.name));
    if (draft->count > code->length)
        return;
    code->steps[code->length].label = label ? code->length : UNLINKED;
    if (label)
        label->number = code->length;
}

static void add_named_step(Assembler *assembler, Item item, Place place) {
    NameKind kind = name_kind_after(item.op);
    if (kind == NAME_LABEL) {
        add_label_step(assembler, item, place);
        return;
    }
    const Name *name = refuse_real_operand(assembler, item)
                           ? NULL
                           : name_use(assembler, kind, assembler_place(assembler, item.name));
    int code = 0;
    if (name)
        code = kind == NAME_FLAG ? step_code(item.op, name->number)
                                 : register_code(assembler, item, name->number);
    draft_step(&assembler->draft, (uint8_t)code, place, name && code ? name->text : NULL);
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
    if (op_is_counter(STEPS[last->code].op) && spell_register(word) >= 0)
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

static void add_item(Assembler *assembler, Item item) {
    Place place = assembler_place(assembler, item.text);
    ItemWords split = words_of(item.text);
    switch (item.kind) {
    case ITEM_STEP:
    case ITEM_NUMBER: {
        Phrase phrase = phrase_read(split.words, split.count);
        draft_phrase(&assembler->draft, &phrase, place);
        break;
    }
    case ITEM_CONSTANT: add_constant(assembler, place); break;
    case ITEM_NAMED: add_named_step(assembler, item, place); break;
    case ITEM_AMBIGUOUS: report_ambiguous(assembler, item); break;
    case ITEM_UNKNOWN:
        draft_unknown(&assembler->draft, place, split.words, split.count,
                      advice_on_unknown(assembler, split.words[0]));
        break;
    }
}

/* In a formula that is spaced wrongly, the other unknown words are not errors of their own. */
void items_assemble(Assembler *assembler, Items items) {
    int slip = 0;
    while (slip < items.count &&
           !(items.items[slip].kind == ITEM_UNKNOWN && hints_at_formula(items.items[slip].text)))
        slip++;
    for (int i = 0; i < items.count; i++)
        if (slip == items.count || i == slip || items.items[i].kind != ITEM_UNKNOWN)
            add_item(assembler, items.items[i]);
        else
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
