/* From words to steps.

   A step with no operand is found by name in step_index.c. Any other is a
   mnemonic and an operand, which may be joined or apart: "ST+0", "STO+ 0", "STO + 0". */
#include "asm/isa/spelling.h"

#include "asm/base/ascii.h"
#include "asm/base/integers.h"
#include "asm/isa/literal.h"
#include "asm/isa/step_index.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { MOST_WORDS = 3 };

const Mnemonic MNEMONICS[] = {
    {"STO", OP_STO},     {"RCL", OP_RCL},    {"LBL", OP_LBL}, {"*LBL", OP_LBL},  {"LABEL", OP_LBL},
    {"GTO", OP_GTO},     {"GOTO", OP_GTO},   {"GSB", OP_GSB}, {"GOSUB", OP_GSB}, {"DSP", OP_DSP},
    {"SF", OP_SF},       {"STF", OP_SF},     {"CF", OP_CF},   {"CLF", OP_CF},    {"F?", OP_IF_FLAG},
    {"FS?", OP_IF_FLAG}, {"TF", OP_IF_FLAG}, {"ISZ", OP_ISZ}, {"DSZ", OP_DSZ},   {"ST", OP_STO},
    {"RC", OP_RCL},
};
const int MNEMONIC_COUNT = COUNT_OF(MNEMONICS);

/* Empty if too long for a name. */
static Ascii join(const Word *words, int count, const char *separator) {
    Ascii joined = word_in_ascii(words[0]);
    for (int i = 1; i < count && joined.text[0]; i++) {
        Ascii part = word_in_ascii(words[i]);
        size_t length = strlen(joined.text);
        if (!part.text[0] || length + strlen(part.text) + 1 >= sizeof joined.text)
            return (Ascii){{0}};
        stpcpy(stpcpy(joined.text + length, separator), part.text);
    }
    return joined;
}

static const Mnemonic *leading_mnemonic(const char *ascii) {
    for (int i = 0; i < COUNT_OF(MNEMONICS); i++)
        if (ascii_lower(ascii[0]) == ascii_lower(MNEMONICS[i].text[0]) && /* for speed */
            strncasecmp(ascii, MNEMONICS[i].text, strlen(MNEMONICS[i].text)) == 0)
            return &MNEMONICS[i];
    return NULL;
}

/* Takes the operator of register arithmetic from the front of `*rest`, if it is there. */
static Op with_operator(Op op, const char **rest) {
    static const char SIGNS[] = "+-*xX/";
    static const Op OPS[] = {OP_STO_ADD,      OP_STO_SUBTRACT, OP_STO_MULTIPLY,
                             OP_STO_MULTIPLY, OP_STO_MULTIPLY, OP_STO_DIVIDE};
    const char *sign = op == OP_STO && **rest ? strchr(SIGNS, **rest) : NULL;
    if (!sign)
        return op;
    ++*rest;
    return OPS[sign - SIGNS];
}

Label spell_label(Word word) {
    for (Label label = 0; word.length == 1 && label < LABEL_COUNT; label++)
        if (label_name(label) == word.text[0])
            return label;
    return -1;
}

int spell_register(Word word) {
    if (word.length == 1 && isdigit((unsigned char)word.text[0]))
        return word.text[0] - '0';
    for (int number = 0; number < REGISTER_COUNT; number++)
        if (word_is(word, register_name(number)))
            return number;
    return -1;
}

/* "A", "a", or "fA" and "fa" for the small letter. */
static int label_operand(const char *text) {
    if (ascii_lower(text[0]) != 'f')
        return spell_label(word_of(text));
    Label label = spell_label(word_of(text + 1));
    if (label < LABEL_A)
        return -1;
    return label < LABEL_SMALL_A ? label + LETTER_KEYS : label;
}

/* A capital I is the register itself where the step can name it, and otherwise (i). */
static int operand_of(Op op, const char *text) {
    bool counts = op_is_isz_or_dsz(op);
    if (strcmp(text, "i") == 0 || strcasecmp(text, "(i)") == 0)
        return INDIRECT;
    if (strcmp(text, "I") == 0 || (counts && !text[0]))
        return counts || op == OP_STO || op == OP_RCL ? REGISTER_I : INDIRECT;
    if (op_takes_label(op))
        return label_operand(text);
    return text[0] && !text[1] ? spell_register(word_of(text)) : -1;
}

/* The unused codes that an HP-97 prints as CF4, SF4 and *LBLi. */
static int unused_code(Op op, int operand) {
    enum { CODE_LBL_INDIRECT = 0xFF };
    if (op == OP_LBL && operand == INDIRECT)
        return CODE_LBL_INDIRECT;
    bool has_fifth = (op == OP_SF || op == OP_CF) && operand == FLAG_COUNT;
    return has_fifth ? step_code(op, 0) + FLAG_COUNT : NO_CODE;
}

/* MNEMONIC [OPERATOR] OPERAND, run together in `ascii`. A bare ST or RC takes only I. */
static Spelled with_operand(const Mnemonic *mnemonic, const char *ascii, int words) {
    const char *rest = ascii + strlen(mnemonic->text);
    Op op = with_operator(mnemonic->op, &rest);
    int operand = operand_of(op, rest);
    bool clipped = (op == OP_STO || op == OP_RCL) && strlen(mnemonic->text) == 2;
    if (operand < 0 || (clipped && operand != REGISTER_I))
        return (Spelled){0};
    int code = step_code(op, operand);
    if (code == NO_CODE)
        code = unused_code(op, operand);
    Spelled spelled = {.words = code == NO_CODE ? 0 : words, .code = (uint8_t)code};
    if (op != mnemonic->op && strcmp(rest, "I") == 0)
        spelled.doubt = "there is no arithmetic on I itself";
    return spelled;
}

bool spells_padded_digit(Word word) {
    return word.length == 2 && word.text[0] == '0' && isdigit((unsigned char)word.text[1]);
}

/* Runs a mnemonic and its operand together. An operand loses its leading zero only if it is a word
   of its own, because "STO 0 1" is two steps and "CF01" may be a name. */
static Ascii join_operand(const Word *words, int count) {
    Word parts[MOST_WORDS];
    memcpy(parts, words, (size_t)count * sizeof *words);
    Word *operand = &parts[count - 1];
    if (count > 1 && spells_padded_digit(*operand))
        *operand = (Word){operand->text + 1, 1};
    return join(parts, count, "");
}

/* unshifted = NAME, of one or two words | MNEMONIC [OPERATOR] OPERAND
   The reading that takes the most words wins. */
static Spelled spell_unshifted(const Word *words, int count) {
    const Mnemonic *mnemonic = leading_mnemonic(word_in_ascii(words[0]).text);
    for (int n = lesser_of(count, MOST_WORDS); n > 0; n--) {
        int code = n <= 2 ? step_index_find(join(words, n, " ").text) : NO_CODE;
        if (code != NO_CODE)
            return (Spelled){.words = n, .code = (uint8_t)code};
        Ascii joined = mnemonic ? join_operand(words, n) : (Ascii){{0}};
        Spelled spelled = joined.text[0] ? with_operand(mnemonic, joined.text, n) : (Spelled){0};
        if (spelled.words)
            return spelled;
    }
    return (Spelled){0};
}

Key spell_shift(Word word) {
    switch (word.length == 1 ? ascii_lower(word.text[0]) : '\0') {
    case 'f': return KEY67_F;
    case 'g': return KEY67_G;
    case 'h': return KEY67_H;
    default: return KEY67_NONE;
    }
}

/* Steps that listings call by one name. Their shift keys or keycodes tell them apart. */
static const struct {
    uint8_t usual, other;
} NAMESAKES[] = {
    {0x0D, 0x3A}, /* ->R: to rectangular, or to radians */
    {0x3F, 0x1F}, /* (i), RND and PI also name unused codes */
    {0x2E, 0x2F},
    {0x48, 0x4F},
};

/* Whether a key has one legend for both f and g, with a mark that only g adds: SIN⁻¹, ISZ(i). */
static bool shares_legend(const KeyInfo *key) {
    const char *after_f = key->legends[key_shift(KEY67_F)];
    const char *after_g = key->legends[key_shift(KEY67_G)];
    size_t length = strlen(after_f);
    if (strncmp(after_g, after_f, length) != 0)
        return false;
    return !isalpha((unsigned char)after_g[length]) && after_g[length] != '.';
}

/* The step that g gives with `name`, which without g is step `code`. */
static int code_after_g(Word name, int code) {
    const Keycodes *keycodes = &STEPS[code].keycodes;
    if (keycodes->count != 2 || keycodes->codes[0] != KEY67_F)
        return code;
    const KeyInfo *key = key_info((Key)keycodes->codes[1]);
    Ascii legend = word_in_ascii(word_of(key->legends[key_shift(KEY67_F)]));
    if (strcasecmp(word_in_ascii(name).text, legend.text) != 0)
        return code;
    if (shares_legend(key))
        return step_keyed_by((Keycodes){2, {KEY67_G, keycodes->codes[1]}});
    for (int i = 0; i < COUNT_OF(NAMESAKES); i++)
        if (NAMESAKES[i].usual == code && !STEPS[NAMESAKES[i].other].unused)
            return NAMESAKES[i].other;
    return code;
}

static bool is_shifted_on_either_model(const Step *step) {
    static const char HP97_SHIFT[] = "16";
    return key_shift(key_of_keycode(step->keycodes.codes[0])) >= 0 ||
           strncmp(step->hp97_keycodes, HP97_SHIFT, strlen(HP97_SHIFT)) == 0;
}

/* Any shift key may stand before a step that has one on either model. Before any other step it
   would make another function of the key ("f 4" is SIN), so that is no spelling. The name decides,
   unless it is also what the keyboard prints for g. `name` is empty if it took several words. */
static Spelled after_shift(Key shift, Word name, Spelled spelled) {
    const Step *step = &STEPS[spelled.code];
    if (!spelled.words || !is_shifted_on_either_model(step))
        return (Spelled){0};
    spelled.words++;
    if (shift != KEY67_G)
        return spelled;
    if (op_takes_label(step->op) && step->operand >= LABEL_A && step->operand < LABEL_SMALL_A) {
        spelled.code = (uint8_t)step_code(step->op, step->operand + LETTER_KEYS);
        spelled.doubt = "the g key gives the small letter, but a capital is written";
    } else {
        spelled.code = (uint8_t)code_after_g(name, spelled.code);
    }
    return spelled;
}

/* step = [SHIFT] unshifted */
Spelled spell_step(const Word *words, int count) {
    if (count < 1)
        return (Spelled){0};
    Key shift = count > 1 ? spell_shift(words[0]) : KEY67_NONE;
    if (!shift)
        return spell_unshifted(words, count);
    Spelled spelled = spell_unshifted(words + 1, count - 1);
    return after_shift(shift, spelled.words == 1 ? words[1] : word_of(""), spelled);
}

/* A step whose operand has a leading zero and is joined to the rest, as in "STO01". */
static Spelled spell_padded(Word whole) {
    Word parts[] = {{whole.text, whole.length - 2}, {word_end(whole) - 2, 2}};
    Spelled spelled = spells_padded_digit(parts[1]) ? spell_unshifted(parts, 2) : (Spelled){0};
    return spelled.words == 2 ? spelled : (Spelled){0};
}

/* The step that takes all the words when they are run together. */
static Spelled spell_joined(const Word *words, int count) {
    Ascii joined = join(words, count, "");
    Word whole = word_of(joined.text);
    Spelled spelled = spell_unshifted(&whole, 1);
    if (!spelled.words && whole.length > 2 && words[count - 1].length > 1)
        spelled = spell_padded(whole);
    if (spelled.words)
        spelled.words = count;
    return spelled;
}

Spelled spell_step_loosely(const Word *words, int count) {
    Spelled spelled = spell_step(words, count);
    if (spelled.words == count)
        return spelled;
    spelled = spell_joined(words, count);
    Key shift = spell_shift(words[0]);
    if (spelled.words || !shift || count == 1)
        return spelled;
    Ascii name = join(words + 1, count - 1, "");
    return after_shift(shift, word_of(name.text), spell_joined(words + 1, count - 1));
}

/* mnemonic = [SHIFT] MNEMONIC [OPERATOR] */
int spell_mnemonic(const Word *words, int count, Op *op) {
    assert(count > 0);
    int used = count > 1 && spell_shift(words[0]) ? 1 : 0;
    Ascii first = word_in_ascii(words[used++]);
    const Mnemonic *mnemonic = leading_mnemonic(first.text);
    if (!mnemonic)
        return 0;
    const char *rest = first.text + strlen(mnemonic->text);
    *op = with_operator(mnemonic->op, &rest);
    if (*rest)
        return 0;
    Ascii second = used < count ? word_in_ascii(words[used]) : (Ascii){{0}};
    if (*op == OP_STO && strlen(second.text) == 1) {
        const char *sign = second.text;
        *op = with_operator(*op, &sign);
        used += *op != OP_STO;
    }
    return used;
}

bool spelling_is_shared(int spelled, int code) {
    for (int i = 0; i < COUNT_OF(NAMESAKES); i++)
        if (NAMESAKES[i].usual == spelled && NAMESAKES[i].other == code)
            return true;
    return false;
}

/* Steps of later calculators, which are one slip away from quite another step of ours. */
static bool is_of_later_model(const char *typed) {
    bool is_recall_arithmetic =
        strncasecmp(typed, "RCL", 3) == 0 && typed[3] && strchr("+-*/", typed[3]);
    return is_recall_arithmetic || strcasecmp(typed, "END") == 0;
}

const char *spelling_advice_on_operand(Word operand) {
    return word_equals(operand, word_of("O")) ? "; this is the letter O, not a zero" : "";
}

/* For a number typed with the letter O for a zero, "10" is a better guess at "1O" than "1" is. */
static void suggest_zeros(Suggestion *suggestion) {
    Ascii number = suggestion->typed;
    if (!strchr(number.text, 'O') || !strpbrk(number.text, DECIMAL_DIGITS))
        return;
    for (char *c = number.text; *c; c++)
        if (*c == 'O')
            *c = '0';
    Literal literal;
    if (!literal_read(word_of(number.text), &literal))
        return;
    suggestion->best = NULL;
    snprintf(suggestion->phrase, sizeof suggestion->phrase,
             "; did you mean '%s', with a zero for the letter O?", number.text);
}

void spelling_suggest(Suggestion *suggestion) {
    if (is_of_later_model(suggestion->typed.text))
        return;
    for (int i = 0; i < COUNT_OF(MNEMONICS); i++)
        if (strlen(MNEMONICS[i].text) == 3)
            suggestion_offer(suggestion, MNEMONICS[i].text);
    for (int code = 0; code < STEP_CODES; code++)
        if (!STEPS[code].unused)
            suggestion_offer(suggestion, STEPS[code].name);
    suggest_zeros(suggestion);
}
