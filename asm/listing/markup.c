/* Undoing what web pages, forums, word processors and terminals add to a listing. */
#include "asm/listing/markup.h"

#include "asm/base/integers.h"
#include "asm/base/utf8.h"
#include "asm/listing/keycodes.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

/* The length of the terminal's colour code or the forum's tag at `at`, or 0. Decoding has made
   each escape character U+FFFD. */
static int invisible_length(const char *at) {
    static const char *const COLOUR_STARTS[] = {"\uFFFD[", NULL};
    static const char *const WHOLE[] = {"\uFFFD(B", "[code]", "[/code]", "[CODE]",  "[/CODE]",
                                        "<pre>",    "</pre>", "<code>",  "</code>", "<br>",
                                        "<kbd>",    "</kbd>", NULL};
    int start = prefix_among(at, COLOUR_STARTS);
    if (!start)
        return prefix_among(at, WHOLE);
    int length = start + (int)strspn(at + start, DECIMAL_DIGITS ";:");
    return at[length] == 'm' || at[length] == 'K' ? length + 1 : 0;
}

enum { FULL_WIDTH_OFFSET = 0xFF01 - '!' };

/* East Asian keyboards have wide forms of all of ASCII. */
static bool is_full_width(const char *at) {
    uint32_t point = *at & 0x80 ? utf8_next(&at) : 0;
    return point >= FULL_WIDTH_OFFSET + '!' && point <= FULL_WIDTH_OFFSET + '~';
}

/* Puts the plain form of the markup or the byte at `at`, and gives the position after it. */
static const char *put_plain(Buffer *plain, const char *at, bool in_table) {
    static const struct {
        const char *name;
        char character;
    } ENTITIES[] = {{"&lt;", '<'}, {"&gt;", '>'}, {"&amp;", '&'}};
    for (int i = 0; *at == '&' && i < COUNT_OF(ENTITIES); i++) {
        size_t length = strlen(ENTITIES[i].name);
        if (strncmp(at, ENTITIES[i].name, length) == 0) {
            buffer_char(plain, ENTITIES[i].character);
            return at + length;
        }
    }
    if (is_full_width(at)) {
        uint32_t point = utf8_next(&at);
        buffer_char(plain, (char)(point - FULL_WIDTH_OFFSET));
        return at;
    }
    int invisible = invisible_length(at);
    if (invisible)
        return at + invisible;
    if (in_table && at[0] == '\\' && ispunct((unsigned char)at[1]))
        at++;
    buffer_char(plain, *at);
    return at + 1;
}

/* Every change shortens the line, so one of the same length needs no copy. */
Word markup_strip(Word line, Arena *arena) {
    bool in_table = memchr(line.text, '|', (size_t)line.length);
    Buffer plain = {0};
    for (const char *c = line.text; c < word_end(line);)
        c = put_plain(&plain, c, in_table);
    if (plain.length != (size_t)line.length)
        line = word_of(buffer_move(&plain, arena));
    buffer_free(&plain);
    return line;
}

/* The bullet that starts the row, if text follows it. One that is no step needs no space after. */
static Word leading_bullet(const Row *row) {
    static const char *const SHAPES[] = {"•", "◦", "▪", "■", "●", "○",      "‣", "⁃",
                                         "∙", "►", "▶", "➢", "➤", "\uF0B7", NULL};
    if (!row->count)
        return word_of("");
    Word first = row->words[0];
    bool is_sign = row->count > 1 && word_choice(first, "-|*|+|>|o|·|–|—") >= 0;
    return is_sign ? first : (Word){first.text, prefix_among(first.text, SHAPES)};
}

static Word after_bullet(const Row *row) {
    return word_between(word_end(leading_bullet(row)), word_end(row->text));
}

static void remove_bullet(Row *row, Arena *arena) {
    Word rest = after_bullet(row);
    int removed = row->text.length - rest.length;
    for (int i = 0; i < row->origins.count; i++)
        row->origins.items[i].offset -= lesser_of(removed, row->origins.items[i].offset);
    row->text = rest;
    row_split(row, arena);
}

/* Whether the row looks like a listing's. Prose that starts with a step does not. */
static bool starts_with_step(const Row *row) {
    int end = row_steps_end(row, 0);
    bool is_numbered =
        row_has_number(row) && (row_mnemonic(row, 1).words || keycodes_stand_at(row, 1));
    return is_numbered || row_has_label_at(row, 0) ||
           (end && (!row_cell_goes_on(row, end) || keycodes_stand_at(row, end)));
}

/* "- STO 1" is two steps in most listings. It is one only where nearly every row is like it. A
   bullet is certain if it is no step itself, or stands before a label. */
static void strip_bullets(ListingReader *reader) {
    int bulleted = 0, plain = 0, certain = 0;
    const Row *first = NULL, *first_plain = NULL;
    for (const Row *row = reader->rows.items; row < reader_sample_end(reader); row++) {
        Row rest = leading_bullet(row).length ? row_of_text(after_bullet(row), &reader->scratch)
                                              : (Row){0};
        if (starts_with_step(&rest)) {
            first = first ? first : row;
            bulleted++;
            certain += !row_phrase(row, 0).words || row_has_label_at(&rest, 0);
        } else if (starts_with_step(row) && !row_has_label_at(row, 0)) {
            first_plain = first_plain ? first_plain : row;
            plain++;
        }
    }
    if (bulleted < (certain ? 2 : 3) + 2 * plain) {
        if (!certain && bulleted > 1 && bulleted > plain)
            reader_note(reader, first, FIRST_WORD,
                        "the '%.*s' that starts most lines is taken as a step, and not as a bullet",
                        WORD_ARG(leading_bullet(first)));
        return;
    }
    assert(first);
    if (!certain || first_plain)
        reader_note(reader, first_plain ? first_plain : first, FIRST_WORD,
                    "the '%.*s' that starts %s line is taken as a bullet, and not as a step",
                    WORD_ARG(leading_bullet(first)), first_plain ? "nearly every other" : "each");
    for (Row *row = reader->rows.items; row < reader_rows_end(reader); row++) {
        if (leading_bullet(row).length)
            remove_bullet(row, &reader->scratch);
    }
}

static bool is_bracketed(Word word) {
    static const char PAIRS[] = "()<>{}";
    const char *opening = word.length > 2 ? strchr(PAIRS, word.text[0]) : NULL;
    return opening && (opening - PAIRS) % 2 == 0 && word_end(word)[-1] == opening[1] &&
           !word_is(word, "(i)");
}

/* "(f)" or "<STO 1>" as the first word after any number. */
static bool starts_with_bracket(const Row *row) {
    int at = row->code_count > 1 && row_has_number(row) ? 1 : 0;
    if (at >= row->code_count || word_is(row->words[at], "(i)"))
        return false;
    Word cell = row_text_of(row, row_cell_from(row, at));
    return is_bracketed(row->words[at]) || is_bracketed(cell);
}

/* Makes the brackets of `word` square in `text`, a copy of the row's. Keys may touch: "(STO)(1)".
 */
static void square_off(char *text, const Row *row, Word word) {
    char *first = text + (word.text - row->text.text), *last = first + word.length - 1;
    for (char *c = first + 1; c + 1 < last; c++) {
        if (c[0] == *last && c[1] == *first) {
            c[0] = ']';
            c[1] = '[';
        }
    }
    *first = '[';
    *last = ']';
}

/* Square brackets only separate words, so other brackets are turned into those. */
static void square_brackets(ListingReader *reader, Row *row) {
    char *text = word_copy(&reader->draft.unit->arena, row->text);
    for (int at = 0; at < row->code_count; at++) {
        Word cell = row_text_of(row, row_cell_from(row, at));
        if (is_bracketed(row->words[at]))
            square_off(text, row, row->words[at]);
        else if (is_bracketed(cell) && !word_is(row->words[at], "(i)"))
            square_off(text, row, cell);
    }
    row->text.text = text;
    if (!row->origins.count)
        row->written = row->text;
    row_split(row, &reader->scratch);
}

static bool has_several_keys(const Row *row) {
    int keys = 0;
    for (int at = 0; at < row->code_count; at++)
        keys += word_end(row->words[at])[0] == ']';
    return keys > 1;
}

/* Where few rows have brackets, "(SIN)" is a remark, but "(f) (LBL) (A)" is still keys. */
static void strip_brackets(ListingReader *reader) {
    int bracketed = 0, plain = 0;
    for (const Row *row = reader->rows.items; row < reader_sample_end(reader); row++) {
        bracketed += starts_with_bracket(row);
        plain += !starts_with_bracket(row) && starts_with_step(row);
    }
    for (Row *row = reader->rows.items; bracketed && row < reader_rows_end(reader); row++) {
        if (!starts_with_bracket(row))
            continue;
        Row squared = *row;
        square_brackets(reader, &squared);
        if (bracketed > plain || (has_several_keys(&squared) && row_is_all_steps(&squared)))
            *row = squared;
    }
}

void markup_strip_list(ListingReader *reader) {
    strip_bullets(reader);
    strip_brackets(reader);
}
