/* Notes on words that press keys, but hardly the ones that were meant. */
#include "sim/script/slips.h"

#include "asm/isa/spelling.h"

#include <ctype.h>
#include <string.h>

static bool is_number_or_point(Word word) {
    Literal literal;
    return word_has_only(word, DECIMAL_DIGITS ".") ||
           (word.length && literal_read(word, &literal) && !literal.problem);
}

/* 0 if the word is no number. */
static int count_digits(Word word) {
    if (!is_number_or_point(word))
        return 0;
    int count = 0;
    for (int i = 0; i < word.length; i++)
        count += isdigit((unsigned char)word.text[i]) != 0;
    return count;
}

/* Whether the next key will finish a prefix or an address, or only clear an Error. */
static bool is_next_key_taken(Presser *presser) {
    const Machine *machine = presser->keyboard.machine;
    bool is_first_key = !presser->keys->written.length;
    if (machine && is_first_key && (machine->fault || machine->address_digits != NO_ADDRESS))
        return true;
    return presser_has_prefix(presser);
}

/* "FIX 4" sets four places on later HP models. But in "FIX 4 SIN" the 4 is used. */
static bool note_digit_after_format(const Presser *presser, Word previous, Word text) {
    Word digit = word_take(&text), next = word_take(&text);
    bool is_unused = !next.length || count_digits(next) > 1;
    if (!previous.length || digit.length != 1 || !count_digits(digit) || !is_unused)
        return false;
    Spelled spelled = spell_step(&previous, 1);
    if (!spelled.words || STEPS[spelled.code].op != OP_FORMAT)
        return false;
    report_note(presser->report, script_place(presser->line, digit),
                "this keys in the number %.*s; for %.*s place%s write '%s DSP %.*s'",
                WORD_ARG(digit), WORD_ARG(digit), plural(digit.text[0] - '0'),
                STEPS[spelled.code].name, WORD_ARG(digit));
    return true;
}

static bool is_several_keys(Word number) {
    return count_digits(number) > 1 || !strchr(DECIMAL_DIGITS ".", number.text[0]);
}

/* Looks along the numbers that `text` starts with. "1 2 . 5" is only one number, key by key. */
static void note_joined_numbers(Presser *presser, Word text) {
    for (Word word = word_take(&text); is_number_or_point(word);) {
        Word next = word_take(&text);
        if (count_digits(word) && count_digits(next) &&
            (is_several_keys(word) || is_several_keys(next))) {
            if (!is_next_key_taken(presser))
                report_note(presser->report, script_place(presser->line, next),
                            "'%.*s' runs on into the number before it; put ENTER between them",
                            WORD_ARG(next));
            return;
        }
        word = next;
    }
}

/* In the terminal calculator, typing a presses the A key. */
static void note_small_letter(Presser *presser, Word word) {
    const Machine *machine = presser->keyboard.machine;
    const Unit *source = presser->keyboard.source;
    Label label = spell_label(word);
    if (label < LABEL_SMALL_A || !machine || machine->program_mode || is_next_key_taken(presser))
        return;
    if (source && unit_find_name(source, word, NAME_CONSTANT)) /* which has a note of its own */
        return;
    int letter = label - LABEL_SMALL_A;
    const char *face = key_info((Key)(KEY67_A + letter))->face;
    if (!program_find_label(&machine->program, 1, label) &&
        program_find_label(&machine->program, 1, LABEL_A + letter))
        report_note(presser->report, script_place(presser->line, word),
                    "there is no LBL %.*s (f %s); for the %s key write %s", WORD_ARG(word), face,
                    face, face);
}

void note_slip(Presser *presser, Word previous, Word text) {
    if (!presser->line->is_whole || note_digit_after_format(presser, previous, text))
        return;
    if (!is_number_or_point(previous))
        note_joined_numbers(presser, text);
    note_small_letter(presser, word_take(&text));
}
