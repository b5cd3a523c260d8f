/* From the words of a script's line to the keys that they spell. Each function that presses reads
   from the start of its text, and gives the number of words that it took: 0 if they are not its
   kind, or WORDS_REFUSED. */
#include "sim/script/words.h"

#include "asm/base/ascii.h"
#include "asm/isa/advice.h"
#include "asm/isa/spelling.h"
#include "sim/script/directives.h"
#include "sim/script/names.h"
#include "sim/script/slips.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 3 }; /* in words, without a shift key */

/* Small a to e are not faces: they are the shifted letters. */
static Key face_of(Word word) {
    if (!word.length || spell_label(word) >= LABEL_SMALL_A)
        return KEY67_NONE;
    for (int i = 0; i < KEY_COUNT; i++)
        if (ascii_lower(KEYBOARD[i].face[0]) == ascii_lower(word.text[0]) && /* for speed */
            word_is(word, KEYBOARD[i].face))
            return KEYBOARD[i].key;
    return KEY67_NONE;
}

/* run: (DIGIT | ".")... | DIGIT... "," DIGIT..., which is pressed a character at a time */
static bool is_run_of_digits(Word word) {
    return word_has_only(word, DECIMAL_DIGITS ".") ||
           (word_has_only(word, DECIMAL_DIGITS ",") && !literal_comma_is_ambiguous(word) &&
            literal_read(word, &(Literal){0}));
}

static bool follows_constant(const Presser *presser) {
    return presser->constant_end && presser->constant_end == presser->keys->written.length;
}

static int refuse_to_join_constant(const Presser *presser, Word word) {
    return presser_refuse(presser, word,
                          "'%.*s' would join the constant before it; put ENTER between them",
                          WORD_ARG(word));
}

static void press_run(Presser *presser, Word run) {
    for (int i = 0; i < run.length; i++) {
        bool is_digit = isdigit((unsigned char)run.text[i]);
        press_key(presser, is_digit ? key_of_keycode(run.text[i] - '0') : KEY67_POINT);
    }
}

/* number: run | LITERAL */
static int press_number(Presser *presser, Word word) {
    bool is_run = is_run_of_digits(word);
    Literal literal;
    if (!is_run && !literal_read(word, &literal))
        return 0;
    if (!is_run && literal.problem)
        return presser_refuse(presser, word, "cannot key in '%.*s': %s", WORD_ARG(word),
                              literal.problem);
    if (follows_constant(presser))
        return refuse_to_join_constant(presser, word);
    if (is_run)
        press_run(presser, word);
    else
        press_literal(presser, literal);
    return 1;
}

/* A waiting shift key may make another step of a name: g SIN is the arc sine. */
static Spelled spell_from(Key shift, Word text) {
    Word words[1 + LONGEST_NAME] = {word_of(shift ? key_info(shift)->face : "")};
    int count = 0;
    for (Word word = word_take(&text); word.length && count < LONGEST_NAME;
         word = word_take(&text)) {
        count++;
        words[count] = word;
    }
    Spelled spelled = shift ? spell_step(words, 1 + count) : (Spelled){0};
    if (spelled.words)
        spelled.words--;
    else
        spelled = spell_step(words + 1, count);
    return STEPS[spelled.code].unused ? (Spelled){0} : spelled;
}

static bool begins_longer_names(Key face) {
    return face == KEY67_STO || face == KEY67_RCL || face == KEY67_GTO || face == KEY67_DSP;
}

/* keys-by-name: STEP-NAME | FACE | "a" to "e" | "BST" | "DEL" */
static int press_keys_by_name(Presser *presser, Word text) {
    Word rest = text, word = word_take(&rest);
    Key face = face_of(word);
    Key shift = face ? KEY67_NONE : presser_shift(presser);
    Spelled spelled = !face || begins_longer_names(face) ? spell_from(shift, text) : (Spelled){0};
    if (face == KEY67_EEX && follows_constant(presser) && presser_entry(presser).has_exponent)
        return refuse_to_join_constant(presser, word);
    if (spelled.words) {
        press_step(presser, spelled.code);
        return spelled.words;
    }
    if (face) {
        press_key(presser, face);
    } else if (spell_label(word) >= LABEL_SMALL_A) {
        press_shift(presser, KEY67_F);
        press_key(presser, (Key)(KEY67_A + spell_label(word) - LABEL_SMALL_A));
    } else if (word_is(word, "BST") || word_is(word, "DEL")) {
        press_shift(presser, KEY67_H);
        press_key(presser, word_is(word, "BST") ? KEY67_SST : KEY67_CLX);
    } else {
        return 0;
    }
    return 1;
}

static void drop_words(Word *text, int count) {
    for (int i = 0; i < count; i++)
        word_take(text);
}

static Word first_words(Word text, int count) {
    Word rest = text;
    drop_words(&rest, count);
    return word_trim(word_between(text.text, rest.text));
}

/* item: run | named-step | keys-by-name | number | constant

   The first that fits is taken. So the keys' own names come before constants, and a script means
   the same whatever constants its program has. */
static int press_next(Presser *presser, Word text) {
    Word rest = text, word = word_take(&rest);
    int used =
        is_run_of_digits(word) ? press_number(presser, word) : press_named_step(presser, text);
    if (used)
        return used;
    used = press_keys_by_name(presser, text);
    if (used > 0)
        warn_of_hidden_constant(presser, first_words(text, used));
    if (!used)
        used = press_number(presser, word);
    if (!used)
        used = press_constant(presser, text);
    return used;
}

/* STO, RCL and GTO are keys too, so `pressed` may end in a mnemonic that `word` was meant for. */
static bool ends_in_mnemonic(Word pressed, Op *op) {
    Word last[2] = {word_of(""), word_of("")};
    for (Word word = word_take(&pressed); word.length; word = word_take(&pressed)) {
        last[0] = last[1];
        last[1] = word;
    }
    return (last[0].length && spell_mnemonic(last, 2, op) == 2) ||
           (last[1].length && spell_mnemonic(last + 1, 1, op));
}

/* An arrow alone or before a number; with a letter it is more likely a step, such as ->P. */
static bool is_mistyped_arrow(Word word, Word next) {
    static const char *const ARROWS[] = {"->", "→"};
    for (int i = 0; i < COUNT_OF(ARROWS); i++) {
        int length = (int)strlen(ARROWS[i]);
        if (word.length < length || memcmp(word.text, ARROWS[i], (size_t)length) != 0)
            continue;
        Word after = word.length > length ? word_between(word.text + length, word_end(word)) : next;
        return !after.length || !isalpha((unsigned char)after.text[0]) || word_is(after, "Error");
    }
    return false;
}

static int refuse_word(const Presser *presser, Word text) {
    Word rest = text, word = word_take(&rest), next = word_take(&rest);
    if (is_mistyped_arrow(word, next))
        return presser_refuse(presser, word, "no key or step is named '%.*s'; did you mean '=>'?",
                              WORD_ARG(word));
    Op op;
    if (spell_mnemonic(&word, 1, &op)) {
        if (may_be_meant_as_name(presser, next) && !is_run_of_digits(next) && op != OP_DSP)
            return refuse_operand(presser, op, next);
        return presser_refuse(presser, word, "'%.*s' needs a label, register or flag after it",
                              WORD_ARG(word));
    }
    if (may_be_meant_as_name(presser, word) &&
        ends_in_mnemonic(word_between(presser->line->action.text, word.text), &op) && op != OP_DSP)
        return refuse_operand(presser, op, word);
    if (refuse_bare_name(presser, word))
        return WORDS_REFUSED;
    bool starts_line = presser->line->is_whole && word.text == presser->line->action.text;
    const ScriptDirective *directive = starts_line ? script_directive_typed(word) : NULL;
    if (directive)
        return presser_refuse(presser, word, "no key or step is named '%.*s'; did you mean '%s'?",
                              WORD_ARG(word), directive->name);
    Suggestion suggestion = suggestion_for(word);
    suggest_names(presser, NAME_CONSTANT, &suggestion);
    for (int i = 0; i < KEY_COUNT; i++)
        suggestion_offer(&suggestion, KEYBOARD[i].face);
    advice_suggest_step(&suggestion, word);
    return presser_refuse(presser, word, "no key or step is named '%.*s'%s", WORD_ARG(word),
                          suggestion.phrase);
}

/* "x # y?" is a multiplication and a comment, which is seldom what is meant. */
static void note_test_cut_short(const ScriptLine *line, Report *report) {
    const char *end = word_end(line->action);
    if (!line->action.length || ascii_lower(end[-1]) != 'x' || !line->place.text.text)
        return;
    Word after = word_trim(word_between(end, word_end(line->place.text)));
    if (!after.length || after.text[0] != '#')
        return;
    Word comment = word_between(after.text + 1, word_end(after));
    Word words[] = {{end - 1, 1}, {after.text, 1}, word_take(&comment)};
    if (words[2].length && spell_step_loosely(words, COUNT_OF(words)).words == COUNT_OF(words))
        report_note(report, script_place(line, word_between(end - 1, word_end(words[2]))),
                    "this # starts a comment; for the test, write 'x#%.*s' with no spaces",
                    WORD_ARG(words[2]));
}

/* keys: item... */
bool words_to_keys(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report) {
    Presser presser = presser_new(keys, line, keyboard, report);
    Word previous = word_of("");
    for (Word rest = line->action; rest.length;) {
        note_slip(&presser, previous, rest);
        int used = press_next(&presser, rest);
        if (!used)
            used = refuse_word(&presser, rest);
        if (used == WORDS_REFUSED)
            return false;
        previous = first_words(rest, used);
        drop_words(&rest, used);
    }
    note_test_cut_short(line, report);
    return true;
}
