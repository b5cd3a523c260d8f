/* A source's names at the keyboard. */
#include "sim/script/names.h"

#include "asm/source/names.h"
#include "asm/source/step_words.h"

enum { LONGEST_NAMED_STEP = 3 }; /* in words: STO + total */

static const Name *find_name(const Presser *presser, Word word, NameKind kind) {
    const Unit *source = presser->keyboard.source;
    return source && word.length ? unit_find_name(source, word, kind) : NULL;
}

/* A jump brings its own shift key, and may need other keys ahead of that. */
static void take_back_shift(Presser *presser) {
    Buffer *written = &presser->keys->written;
    if (written->length && key_shift(presser->last) >= 0) {
        buffer_truncate(written, written->length - 1);
        presser->last = KEY67_NONE;
    }
}

static void press_label_step(Presser *presser, Op op, const Name *name) {
    ScriptKeys *keys = presser->keys;
    int code =
        step_code(op, program_step(&presser->keyboard.source->program, name->number)->operand);
    take_back_shift(presser);
    if (op != OP_LBL)
        *ARRAY_ADD(&keys->arena, keys->jumps) =
            (NamedJump){.at = keys->written.length, .step = &STEPS[code], .target = name->number};
    press_step(presser, code);
}

static bool press_with_name(Presser *presser, Op op, const Name *name, Word words) {
    if (name->kind == NAME_LABEL) {
        press_label_step(presser, op, name);
        return true;
    }
    bool is_swapped_in = register_is_secondary(name->number) && presser_has_swapped(presser);
    int code = step_code(op, is_swapped_in ? register_operand(name->number) : name->number);
    if (code != NO_CODE) {
        press_step(presser, code);
        return true;
    }
    const char *rule = "but this step works only on R0 to R9";
    if (register_is_secondary(name->number) && !is_swapped_in)
        rule = "which keys reach only through (i), or after P<>S on the same line";
    else if (op_is_isz_or_dsz(op))
        rule = "but this step works only on I";
    return report_error(presser->report, script_place(presser->line, words), "'%s' is %s, %s",
                        name->text, register_name(name->number), rule);
}

/* After a shift key, the keys STO, RCL and GTO are other functions. Of those only GSB, which is f
   GTO or g GTO, takes a name. Gives whether a name can follow, and corrects `op` if so. */
static bool find_shifted_meaning(const Presser *presser, Word mnemonic, Op *op) {
    if (!presser_shift(presser) || word_choice(mnemonic, "STO|RCL|GTO") < 0)
        return true;
    bool is_call = *op == OP_GTO && presser->last != KEY67_H;
    *op = OP_GSB;
    return is_call;
}

/* With a register named x, "STO x 3" may also multiply into R3. */
static int press_store_in_x(Presser *presser, const Word *words, const Name *x) {
    bool may_multiply = spell_step(words, LONGEST_NAMED_STEP).words == LONGEST_NAMED_STEP;
    if (may_multiply)
        return presser_refuse(presser, word_between(words[0].text, word_end(words[2])),
                              "this can be read two ways: write 'STO * %.*s' to multiply, or start "
                              "a new line after 'STO %s'",
                              WORD_ARG(words[2]), x->text);
    Word whole = word_between(words[0].text, word_end(words[1]));
    return press_with_name(presser, OP_STO, x, whole) ? 2 : WORDS_REFUSED;
}

/* Whether the `words` after ISZ or DSZ are the next keys, as in "ISZ f A", though the first is also
   a register's name. A name of I is the operand, unless it is a shift key with a word after it. Any
   other name is keys if it can be read so. */
static bool is_next_key(Op op, const Name *name, const Word words[2]) {
    if (!op_is_isz_or_dsz(op))
        return false;
    if (name->number == REGISTER_I)
        return spell_shift(words[0]) && words[1].length;
    Op mnemonic;
    return spell_shift(words[0]) || spell_label(words[0]) >= 0 ||
           spell_mnemonic(words, 1, &mnemonic) || spell_step(words, words[1].length ? 2 : 1).words;
}

/* named-step: MNEMONIC [ "+" | "-" | "*" | "/" ] NAME */
int press_named_step(Presser *presser, Word text) {
    const Unit *source = presser->keyboard.source;
    if (!source || !source->names.count)
        return 0;
    Word words[LONGEST_NAMED_STEP];
    for (int i = 0; i < LONGEST_NAMED_STEP; i++)
        words[i] = word_take(&text);
    if (spell_shift(words[0]))
        return 0;
    Op op;
    int used = spell_mnemonic(words, words[1].length ? 2 : 1, &op);
    if (!used || op == OP_DSP || !find_shifted_meaning(presser, words[0], &op))
        return 0;
    const Name *name = find_name(presser, words[used], name_kind_after(op));
    const Name *x = used == 2 ? find_name(presser, words[1], NAME_REGISTER) : NULL;
    if (!name && x)
        return press_store_in_x(presser, words, x);
    if (!name || is_next_key(op, name, words + 1))
        return 0;
    Word whole = word_between(words[0].text, word_end(words[used]));
    return press_with_name(presser, op, name, whole) ? used + 1 : WORDS_REFUSED;
}

/* A CHS after the keys of 2.5e3 would reach the exponent, so it goes ahead of the EEX. */
static Literal negated_before_exponent(const Literal *literal) {
    Literal negated = {0};
    for (int i = 0; i < literal->count; i++) {
        bool is_next_eex = i + 1 < literal->count && STEPS[literal->codes[i + 1]].op == OP_EEX;
        bool is_sign = STEPS[literal->codes[i]].op == OP_CHS;
        if (!is_next_eex || !is_sign)
            negated.codes[negated.count++] = literal->codes[i];
        if (is_next_eex && !is_sign)
            negated.codes[negated.count++] = (uint8_t)step_code(OP_CHS, 0);
    }
    return negated;
}

/* How many words at the start of `text` are CHS. */
static int count_sign_changes(Word text) {
    int count = 0;
    for (Word word = word_take(&text); word.length; word = word_take(&text)) {
        Spelled spelled = spell_step(&word, 1);
        if (!spelled.words || STEPS[spelled.code].op != OP_CHS)
            break;
        count++;
    }
    return count;
}

/* constant: NAME "CHS"... */
int press_constant(Presser *presser, Word text) {
    Word word = word_take(&text);
    const Name *constant = find_name(presser, word, NAME_CONSTANT);
    if (!constant)
        return 0;
    const Literal *literal = &constant->literal;
    bool is_open = presser_entry(presser).active;
    if (presser->pending.count)
        return presser_refuse(presser, word, "'%s' is a constant, which cannot follow a prefix key",
                              constant->text);
    if (is_open && !(presser->last == KEY67_EEX && literal_can_be_exponent(literal)))
        return presser_refuse(presser, word,
                              "'%s' would join the number before it; put ENTER between them",
                              constant->text);
    int sign_changes = count_sign_changes(text);
    if (literal_has(literal, OP_EEX)) {
        press_literal(presser, sign_changes % 2 ? negated_before_exponent(literal) : *literal);
    } else {
        press_literal(presser, *literal);
        for (int i = 0; i < sign_changes; i++)
            press_key(presser, KEY67_CHS);
    }
    presser->constant_end = presser->keys->written.length;
    return 1 + sign_changes;
}

void warn_of_hidden_constant(const Presser *presser, Word words) {
    Word rest = words, first = word_take(&rest);
    const Name *constant = find_name(presser, first, NAME_CONSTANT);
    if (!constant)
        return;
    Label label = spell_label(first);
    if (label < 0 || !program_find_label(&presser->keyboard.source->program, 1, label))
        report_note(presser->report, script_place(presser->line, words),
                    "'%.*s' is read as keys of the calculator, not as the constant '%s'",
                    WORD_ARG(words), constant->text);
}

void suggest_names(const Presser *presser, NameKind kind, Suggestion *suggestion) {
    const Unit *source = presser->keyboard.source;
    for (int i = 0; source && i < source->names.count; i++)
        if (source->names.items[i].kind == kind)
            suggestion_offer(suggestion, source->names.items[i].text);
}

bool may_be_meant_as_name(const Presser *presser, Word word) {
    const Unit *source = presser->keyboard.source;
    if (!source || !word.length)
        return false;
    if (source->form == FORM_CARD)
        return name_is_well_formed(word) && !spell_step(&word, 1).words;
    return source->names.count > 0;
}

int refuse_operand(const Presser *presser, Op op, Word word) {
    bool is_card = presser->keyboard.source->form == FORM_CARD;
    Suggestion suggestion = suggestion_for(word);
    suggest_names(presser, name_kind_after(op), &suggestion);
    return presser_refuse(presser, word, "no %s is named '%.*s'%s",
                          name_kind_text(name_kind_after(op)), WORD_ARG(word),
                          is_card ? "; a card keeps no names, so give its source"
                                  : suggestion.phrase);
}

int refuse_bare_name(const Presser *presser, Word word) {
    static const char *const USERS[] = {
        [NAME_LABEL] = "GSB or GTO", [NAME_REGISTER] = "RCL or STO", [NAME_FLAG] = "SF or CF"};
    for (int kind = 0; kind < COUNT_OF(USERS); kind++)
        if (find_name(presser, word, (NameKind)kind))
            return presser_refuse(presser, word, "'%.*s' is a %s; put %s before it", WORD_ARG(word),
                                  name_kind_text((NameKind)kind), USERS[kind]);
    return 0;
}
