/* From a source's lines of words to its steps and their comments. */
#include "asm/source/assembler.h"

static int register_step(Assembler *assembler, Op op, const Name *name, Place place) {
    int code = step_code(op, name->number);
    const char *real = register_name(name->number);
    if (code != NO_CODE)
        return code;
    if (register_is_secondary(name->number))
        report_error(
            assembler->draft.report, place,
            "'%s' is %s, which a step reaches only through (i), or as register %c after P<>S",
            name->text, real, real[1]);
    else
        report_error(assembler->draft.report, place, "'%s' is %s, but this step works only on %s",
                     name->text, real, op == OP_ISZ || op == OP_DSZ ? "I" : "R0 to R9");
    return 0;
}

static void add_named_step(Assembler *assembler, Op op, Word word, Place place) {
    Draft *draft = &assembler->draft;
    if (op_takes_label(op)) {
        Name *label = op == OP_LBL ? name_define(assembler, NAME_LABEL, word, word_of("")) : NULL;
        if (label)
            label->number = draft->count + 1;
        draft_step(draft, (uint8_t)step_code(op, 0), place, word_copy(&draft->unit->arena, word));
        draft->unit->code.steps[draft->unit->code.length].label = -1;
        return;
    }
    const Name *name = name_require(assembler, op_takes_flag(op) ? NAME_FLAG : NAME_REGISTER, word);
    int code = !name               ? 0
               : op_takes_flag(op) ? step_code(op, name->number)
                                   : register_step(assembler, op, name, place);
    draft_step(draft, (uint8_t)code, place, name ? name->text : NULL);
}

/* The number of words in a mnemonic and a name, or 0. ISZ and DSZ are whole steps alone, so they
   take a register's name only if it is no step's name too. */
static int named_step_length(const Unit *unit, const Word *words, int count, int spelled, Op *op) {
    int used = spell_mnemonic(words, count, op);
    if (!used || used == count || spelled > used || *op == OP_DSP ||
        !name_is_well_formed(words[used]))
        return 0;
    if (spelled && (!unit_find_name(unit, words[used], NAME_REGISTER) ||
                    phrase_read(words + used, count - used).words))
        return 0;
    return used + 1;
}

/* Gives the number of words that it took. */
static int add_phrase(Assembler *assembler, Place line, const Word *words, int count) {
    Draft *draft = &assembler->draft;
    Phrase phrase = phrase_read(words, count);
    Op op;
    int named = named_step_length(draft->unit, words, count, phrase.words, &op);
    if (named) {
        add_named_step(assembler, op, words[named - 1], place_on_words(line, words, named));
        return named;
    }
    if (phrase.words) {
        draft_phrase(draft, &phrase, place_on_words(line, words, phrase.words));
        return phrase.words;
    }
    const Name *constant = unit_find_name(draft->unit, words[0], NAME_CONSTANT);
    if (!constant) {
        bool is_register = unit_find_name(draft->unit, words[0], NAME_REGISTER);
        return draft_unknown(draft, line, words, count,
                             is_register ? "; a register's name needs RCL or STO before it" : "");
    }
    draft_literal(draft, &constant->literal, place_on_words(line, words, 1), constant->text);
    return 1;
}

static void add_steps(Assembler *assembler, Place line, Word steps) {
    Arena arena = {0};
    Words words = word_split(&arena, steps);
    for (int i = 0; i < words.count;)
        i += add_phrase(assembler, line, words.items + i, words.count - i);
    arena_free(&arena);
}

static Place place_of_line(const Assembler *assembler, const CodeLine *code) {
    return assembler_place(assembler, code->steps.length ? code->steps : code->comment);
}

/* Whether a comment line stands directly under a comment, and well to the right. */
static bool continues_comment(const Assembler *assembler, const CodeLine *code) {
    enum { LEAST_INDENT = 9 };
    Place place = place_of_line(assembler, code);
    return !code->steps.length && code[-1].comment.length &&
           place_of_line(assembler, code - 1).line == place.line - 1 &&
           code->comment.text - place.text.text > LEAST_INDENT;
}

/* Assembles a line of steps, and gives the number of lines that its comment takes. */
static int add_line(Assembler *assembler, const CodeLine *code, int most_lines) {
    int first = assembler->draft.count + 1, lines = 0;
    Buffer comment = {0};
    add_steps(assembler, place_of_line(assembler, code), code->steps);
    do {
        Word part = word_trim(code[lines++].comment);
        buffer_printf(&comment, "%.*s ", part.length, part.text);
    } while (lines < most_lines && continues_comment(assembler, code + lines));
    draft_comment(&assembler->draft, first, word_of(buffer_text(&comment)));
    buffer_free(&comment);
    return lines;
}

/* Comment lines belong to the next step only if nothing parts them from it. */
void assemble_code(Assembler *assembler) {
    int last_line = 0;
    for (int i = 0; i < assembler->code.count;) {
        const CodeLine *code = &assembler->code.items[i];
        int line = place_of_line(assembler, code).line;
        if (line != last_line + 1)
            buffer_truncate(&assembler->draft.remarks, 0);
        last_line = line;
        if (code->steps.length) {
            i += add_line(assembler, code, assembler->code.count - i);
        } else {
            draft_remark(&assembler->draft, code->comment);
            i++;
        }
    }
}
