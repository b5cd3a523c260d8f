/* Finding steps, and what is nearly a step, among the words of a row. */
#include "asm/listing/row_steps.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

enum { LONGEST_SPELLING = 20, MOST_WORDS_COUNTED = 60 };

Phrase row_phrase(const Row *row, int at) {
    if (at >= row->code_count)
        return (Phrase){0};
    int cell_end = row_cell_end(row, at), far_end = row_run_end(row, at, GAP_WIDE);
    Phrase near = phrase_read(row->words + at, cell_end - at);
    if (far_end == cell_end)
        return near;
    Phrase far = phrase_read(row->words + at, far_end - at);
    return !near.words || !row_cell_goes_on(row, at + far.words) ? far : near;
}

Phrase row_joined_name(const Row *row, Field field) {
    Spelled joined = spell_step_loosely(row->words + field.first, field_length(field));
    return (Phrase){.words = joined.words, .step = joined};
}

Phrase row_phrase_loosely(const Row *row, int at) {
    Phrase strict = row_phrase(row, at);
    if (at >= row->code_count)
        return strict;
    int cell_end = row_cell_end(row, at), unread = at + strict.words;
    for (int words = strict.words; words && unread < cell_end; unread += words)
        words = row_phrase(row, unread).words;
    for (int end = cell_end; end > unread; end--) {
        Phrase joined = row_joined_name(row, (Field){at, end});
        if (joined.words)
            return joined;
    }
    return strict;
}

Phrase phrase_of_padded_digit(Word word) {
    assert(spells_padded_digit(word));
    return phrase_read(&(Word){word.text + 1, 1}, 1);
}

Phrase row_mnemonic(const Row *row, int at) {
    if (at >= row->code_count)
        return (Phrase){0};
    int cell_end = row_cell_end(row, at);
    if (cell_end == at + 1 && spells_padded_digit(row->words[at]))
        return phrase_of_padded_digit(row->words[at]);
    Phrase phrase = row_phrase(row, at);
    if (phrase.is_number)
        phrase = (Phrase){0};
    for (int end = cell_end; end > at + phrase.words; end--) {
        /* A name may end within its cell, before what looks like keycodes. */
        bool ends_well =
            end == cell_end || !phrase.words ||
            (row->words[end].length > 1 && isdigit((unsigned char)row->words[end].text[1]));
        Phrase joined = ends_well ? row_joined_name(row, (Field){at, end}) : (Phrase){0};
        if (joined.words)
            return joined;
    }
    return phrase;
}

bool phrase_is(const Phrase *phrase, Op op) {
    return phrase->step.words && STEPS[phrase->step.code].op == op;
}

int row_steps_end(const Row *row, int at) {
    for (int phrases = 0; phrases <= MOST_STEPS; phrases++) {
        int words = row_phrase_loosely(row, at).words;
        if (!words)
            return at;
        at += words;
    }
    return row->code_count; /* far too long, whatever follows */
}

int row_strict_steps_end(const Row *row, Field field) {
    int at = field.first;
    while (at < field.end && row_phrase(row, at).words)
        at += row_phrase(row, at).words;
    return at;
}

bool row_is_all_steps(const Row *row) {
    return row->code_count && row_steps_end(row, 0) == row->code_count;
}

bool row_is_one_step(const Row *row) {
    int words = row_mnemonic(row, 0).words;
    return words && words == row_cell_end(row, 0);
}

bool row_has_label_at(const Row *row, int at) {
    Phrase phrase = row_phrase_loosely(row, at);
    return phrase_is(&phrase, OP_LBL);
}

StepCount row_count_steps(const Row *row, Field field) {
    StepCount count = {.first_code = NO_CODE};
    Row unmarked = *row;
    unmarked.count = field.end;
    unmarked.code_count = field.end;
    for (int at = field.first; at < field.end && at < field.first + MOST_WORDS_COUNTED;) {
        Phrase phrase = row_phrase_loosely(&unmarked, at);
        if (at == field.first && phrase.step.words)
            count.first_code = phrase.step.code;
        count.phrases += phrase.words > 0;
        count.named += phrase.step.words && (phrase.words > 1 || row->words[at].length > 1);
        count.unknown += !phrase.words;
        at += phrase.words ? phrase.words : 1;
    }
    return count;
}

static bool is_one_slip_away(const Suggestion *suggestion) {
    return suggestion->phrase[0] && suggestion->distance <= 1;
}

bool text_is_near_step_name(Word text) {
    Suggestion suggestion = suggestion_for(text);
    spelling_suggest(&suggestion);
    return is_one_slip_away(&suggestion);
}

/* Without spaces, brackets, quotes, and the stars that mark a label or bold text. */
static Ascii squeezed(Word text) {
    Ascii ascii = word_in_ascii(text), result = {{0}};
    char *next = result.text;
    for (const char *c = ascii.text; *c; c++) {
        bool is_marking_star = c[0] == '*' && c[1] && (c[1] == '*' || next == result.text);
        if (!strchr(" \t[]\"'`_", *c) && !is_marking_star)
            *next++ = *c;
    }
    return result;
}

static bool is_near_squeezed_spelling(const char *text) {
    Suggestion suggestion = suggestion_for(word_of(text));
    for (const Step *step = STEPS; step < STEPS + STEP_CODES; step++) {
        suggestion_offer(&suggestion, squeezed(word_of(step->name)).text);
        suggestion_offer(&suggestion, squeezed(word_of(step->printed)).text);
        suggestion_offer(&suggestion, squeezed(word_of(step->hp97_name)).text);
        for (Word rest = word_of(step->spellings); rest.length;)
            suggestion_offer(&suggestion, squeezed(word_take_to_bar(&rest)).text);
    }
    return is_one_slip_away(&suggestion);
}

bool text_is_near_any_spelling(Word text) {
    if (text.length > LONGEST_SPELLING)
        return false;
    Word rest = text, first = word_take(&rest);
    Ascii whole = squeezed(text);
    if (strlen(whole.text) == 1 || is_near_squeezed_spelling(whole.text))
        return true;
    bool may_be_shifted = first.length == 1 || spell_shift((Word){first.text, 1});
    if (may_be_shifted && whole.text[0] && is_near_squeezed_spelling(whole.text + 1))
        return true;
    return first.length == 2 && rest.length && is_near_squeezed_spelling(squeezed(rest).text);
}
