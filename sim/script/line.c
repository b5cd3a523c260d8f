/* One line of a key script. */
#include "sim/script/line.h"

#include "asm/base/ascii.h"
#include "asm/isa/literal.h"
#include "asm/isa/spelling.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 3 }; /* in words, without a shift key */

static bool starts_directive(Word text) {
    return text.length > 1 && text.text[0] == '.' && isalpha((unsigned char)text.text[1]);
}

/* A directive's file name may be in quotes, which hide the marks. */
ScriptLine script_line_split(Place place) {
    Word text = word_trim(place.text);
    ScriptLine line = {.place = place, .is_directive = starts_directive(text)};
    const char *c = text.text, *arrow = NULL;
    for (bool quoted = false; c < word_end(text) && (quoted || (*c != ';' && *c != '#')); c++) {
        quoted = quoted != (line.is_directive && *c == '"');
        if (!quoted && !arrow && c[0] == '=' && c[1] == '>' && (c == text.text || c[-1] != '<'))
            arrow = c;
    }
    line.action = word_trim(word_between(text.text, arrow ? arrow : c));
    if (arrow)
        line.expected = word_trim(word_between(arrow + 2, c));
    bool is_described = c < word_end(text) && *c == ';';
    line.description = is_described ? word_trim(word_between(c + 1, word_end(text))) : word_of("");
    return line;
}

Word script_take_operand(Word *rest) {
    *rest = word_trim(*rest);
    bool is_quoted = rest->length > 1 && rest->text[0] == '"';
    const char *close = is_quoted ? memchr(rest->text + 1, '"', (size_t)rest->length - 1) : NULL;
    if (!close)
        return word_take(rest);
    Word operand = word_between(rest->text + 1, close);
    *rest = word_between(close + 1, word_end(*rest));
    return operand;
}

Place script_place(const ScriptLine *line, Word mark) {
    Place place = line->place;
    place.mark = mark;
    return place;
}

bool script_line_expects(const ScriptLine *line, Display display) {
    Word expected = line->expected, shown = word_of(display.text);
    while (word_trim(expected).length || word_trim(shown).length) {
        Ascii part = word_in_ascii(word_take(&expected));
        char *comma = strchr(part.text, ',');
        if (comma)
            *comma = '.';
        if (!part.text[0] || !word_is(word_take(&shown), part.text))
            return false;
    }
    return true;
}

typedef struct {
    Buffer *keys;
    Key last;
} Presser;

static void press(Presser *presser, Key key) {
    buffer_char(presser->keys, (char)key);
    presser->last = key;
}

/* A shift key that was just pressed is not pressed again. */
static void press_shift(Presser *presser, Key key) {
    if (key_shift(key) < 0 || presser->last != key)
        press(presser, key);
}

static void press_step(Presser *presser, int code) {
    const Keycodes *keycodes = &STEPS[code].keycodes;
    press_shift(presser, key_of_keycode(keycodes->codes[0]));
    for (int i = 1; i < keycodes->count; i++)
        press(presser, key_of_keycode(keycodes->codes[i]));
}

/* Small a to e are not faces: they are the shifted letters. */
static Key face_of(Word word) {
    if (spell_label(word) >= LABEL_SMALL_A)
        return KEY67_NONE;
    for (int i = 0; i < KEY_COUNT; i++)
        if ((KEYBOARD[i].face[0] | 0x20) == (word.text[0] | 0x20) &&
            word_is(word, KEYBOARD[i].face))
            return KEYBOARD[i].key;
    return KEY67_NONE;
}

static bool press_digits(Presser *presser, Word word) {
    bool is_run = word_has_only(word, DECIMAL_DIGITS ".") ||
                  (word_has_only(word, DECIMAL_DIGITS ",") && !literal_comma_is_ambiguous(word) &&
                   literal_read(word, &(Literal){0}));
    for (int i = 0; is_run && i < word.length; i++)
        press(presser, isdigit((unsigned char)word.text[i]) ? key_of_keycode(word.text[i] - '0')
                                                            : KEY67_POINT);
    return is_run;
}

static bool press_literal(Presser *presser, Word word) {
    Literal literal;
    if (!literal_read(word, &literal) || literal.problem)
        return false;
    for (int i = 0; i < literal.count; i++)
        press_step(presser, literal.codes[i]);
    return true;
}

static bool begins_longer_names(Key face) {
    return face == KEY67_STO || face == KEY67_RCL || face == KEY67_GTO || face == KEY67_DSP;
}

static Spelled spell_from(Word text) {
    Word words[LONGEST_NAME];
    int count = 0;
    while (count < LONGEST_NAME && (words[count] = word_take(&text)).length)
        count++;
    Spelled spelled = spell_step(words, count);
    return STEPS[spelled.code].unused ? (Spelled){0} : spelled;
}

/* Presses what begins `text`, and gives the number of its words; 0 if it is no key. */
static int press_next(Presser *presser, Word text) {
    Word rest = text, word = word_take(&rest);
    if (press_digits(presser, word))
        return 1;
    Key face = face_of(word);
    Spelled spelled = !face || begins_longer_names(face) ? spell_from(text) : (Spelled){0};
    if (spelled.words) {
        press_step(presser, spelled.code);
        return spelled.words;
    }
    if (face) {
        press(presser, face);
    } else if (spell_label(word) >= LABEL_SMALL_A) {
        press_shift(presser, KEY67_F);
        press(presser, (Key)(KEY67_A + spell_label(word) - LABEL_SMALL_A));
    } else if (word_is(word, "BST") || word_is(word, "DEL")) {
        press_shift(presser, KEY67_H);
        press(presser, word_is(word, "BST") ? KEY67_SST : KEY67_CLX);
    } else {
        return press_literal(presser, word);
    }
    return 1;
}

static bool report_bad_word(const ScriptLine *line, Word word, Report *report) {
    Literal literal;
    Op op;
    Place place = script_place(line, word);
    if (literal_read(word, &literal))
        return report_error(report, place, "cannot key in '%.*s': %s", WORD_ARG(word),
                            literal.problem);
    if (spell_mnemonic(&word, 1, &op))
        return report_error(report, place, "'%.*s' needs a real label, register or flag after it",
                            WORD_ARG(word));
    Suggestion suggestion = suggestion_for(word);
    for (int i = 0; i < KEY_COUNT; i++)
        suggestion_offer(&suggestion, KEYBOARD[i].face);
    spelling_suggest(&suggestion);
    return report_error(report, place, "no key or step is named '%.*s'%s", WORD_ARG(word),
                        suggestion.phrase);
}

bool script_line_keys(const ScriptLine *line, Key previous, Buffer *keys, Report *report) {
    Presser presser = {keys, previous};
    for (Word rest = line->action; rest.length;) {
        int used = press_next(&presser, rest);
        if (!used)
            return report_bad_word(line, word_take(&rest), report);
        while (used--)
            word_take(&rest);
    }
    return true;
}
