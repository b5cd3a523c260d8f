/* Teenix's .hpp: one side, as text with every byte XORed with 0x55. See docs/formats.md. */
#include "asm/card/format.h"

#include "asm/base/lookalike.h"
#include "asm/base/path.h"
#include "asm/base/subscript.h"
#include "asm/base/utf8.h"

#include <string.h>

enum { MASK = 0x55, LONGEST_TITLE = 20, LONGEST_PICTURE = 255 };

/* The lines before the digits, counted from the "NeWe" at 0. */
enum { LINE_COUNT = 1, LINE_MODEL, LINE_PICTURE, LINE_TITLE, HEAD_LINES };

/* Three zero words, the side, and its checksum again; each word's lowest digit comes first. */
enum { LEADING_WORDS = 3, FILE_WORDS = LEADING_WORDS + SIDE_WORDS + 1 };
enum { FILE_DIGITS = FILE_WORDS * WORD_DIGITS };

static void put_masked(Buffer *out, const Buffer *bytes) {
    for (size_t i = 0; i < bytes->length; i++)
        buffer_char(out, (char)(bytes->data[i] ^ MASK));
}

static bool recognise(const CardInput *input) {
    return strncmp(buffer_text(input->bytes), "\x1B\x30\x02\x30", 4) == 0; /* NeWe */
}

static Word take_character(Word *rest) {
    Word first = {rest->text, rest->length > 0};
    *rest = word_between(word_end(first), word_end(*rest));
    return first;
}

/* digits = a DECIMAL number for each, between white space | one run of HEX digits */
static bool read_digits(const CardInput *input, const Text *text, uint32_t *words) {
    Word rest = word_trim(word_between(text->lines.items[HEAD_LINES].text, word_end(text->all)));
    Word after_first = rest;
    word_take(&after_first);
    bool hex = !after_first.length;
    int count = 0;
    for (; rest.length; count++) {
        Word digit = hex ? take_character(&rest) : word_take(&rest);
        int64_t value;
        if (!word_to_number(digit, hex ? 16 : 10, &value) || value > 15)
            return report_error(input->report, place_in_text(text, digit),
                                "a card's digit is 0 to 15");
        if (count < FILE_DIGITS)
            words[count / WORD_DIGITS] |= (uint32_t)value << 4 * (count % WORD_DIGITS);
    }
    return count == FILE_DIGITS || report_error(input->report, place_of_file(input->path),
                                                "it has %d digits, not %d", count, FILE_DIGITS);
}

/* The count is of the bytes after its own line. */
static void check_count(const CardInput *input, const Text *text, const Buffer *plain) {
    const char *next = buffer_text(plain);
    for (int line = 0; line <= LINE_COUNT; line++) {
        next += strcspn(next, "\r\n");
        next += strspn(next, "\r\n");
    }
    Word stated = word_trim(text->lines.items[LINE_COUNT]);
    int64_t count;
    if (!word_to_number(stated, 10, &count) || count != (int64_t)strlen(next))
        report_warning(input->report, place_in_text(text, stated),
                       "%zu bytes follow this count; the file may have been edited", strlen(next));
}

/* A title that was cut short often goes on in the file's name, perhaps with _ for its spaces. */
static Word whole_title(const CardInput *input, Word title) {
    Word stem = path_stem(input->path);
    if (title.length != LONGEST_TITLE || stem.length <= title.length)
        return title;
    for (int i = 0; i < title.length; i++)
        if (stem.text[i] != title.text[i] && (stem.text[i] != '_' || title.text[i] != ' '))
            return title;
    Buffer whole = {0};
    buffer_put_word(&whole, title);
    utf8_put_printable(
        &whole, word_copy(input->arena, word_between(stem.text + title.length, word_end(stem))));
    for (size_t i = (size_t)title.length; i < whole.length; i++)
        whole.data[i] = (char)(whole.data[i] == '_' ? ' ' : whole.data[i]);
    return word_of(buffer_move(&whole, input->arena));
}

static bool read_text(const CardInput *input, const Text *text, CardFile *file) {
    const Word *lines = text->lines.items;
    Word model = word_trim(lines[LINE_MODEL]);
    if (!word_is(model, "67") && !word_is(model, "97"))
        return report_error(input->report, place_in_text(text, model),
                            "this card is for another model than the HP-67 or HP-97");
    uint32_t words[FILE_WORDS] = {0};
    if (!read_digits(input, text, words))
        return false;
    Side *side = &file->card.sides[file->card.count++];
    memcpy(side->words, words + LEADING_WORDS, sizeof side->words);
    /* Both copies of the checksum must be right, so the side keeps a wrong one if there is one. */
    if (side_is_sound(side))
        side->words[SIDE_CHECKSUM_WORD] = words[FILE_WORDS - 1];
    file->inscription.is_for_hp97 = word_is(model, "97");
    file->inscription.hpp_picture = word_copy(input->arena, lines[LINE_PICTURE]);
    file->inscription.hpp_titles[side_number(side) - 1] =
        word_copy(input->arena, lines[LINE_TITLE]);
    inscription_set_heading(&file->inscription, input->arena,
                            whole_title(input, lines[LINE_TITLE]));
    return true;
}

static bool read_hpp(const CardInput *input, CardFile *file) {
    Buffer plain = {0};
    Text text;
    put_masked(&plain, input->bytes);
    bool ok =
        text_decode(&text, input->arena, input->path, &plain) && text.lines.count > HEAD_LINES;
    if (!ok)
        report_error(input->report, place_of_file(input->path),
                     "this Teenix card is damaged or cut short");
    ok = ok && read_text(input, &text, file);
    if (ok)
        check_count(input, &text, &plain);
    buffer_free(&plain);
    return ok;
}

/* hp67emu and Teenio refuse a file that is not ASCII. */
static void put_line(Buffer *out, const char *text, size_t longest) {
    size_t start = out->length;
    lookalike_put_ascii(out, text);
    buffer_truncate(out, start + longest);
    buffer_put(out, "\r\n");
}

static void put_names(Buffer *out, const Inscription *inscription, int side) {
    Arena arena = {0};
    const char *title =
        subscript_flatten(&arena, inscription->title ? inscription->title : "Untitled");
    const char *picture =
        arena_printf(&arena, "%s.bmp", inscription->number ? inscription->number : "Card");
    if (inscription->number)
        title = arena_printf(&arena, "%s_%d %s", inscription->number, side, title);
    put_line(out, inscription->hpp_picture ? inscription->hpp_picture : picture, LONGEST_PICTURE);
    put_line(out, inscription->hpp_titles[side - 1] ? inscription->hpp_titles[side - 1] : title,
             LONGEST_TITLE);
    arena_free(&arena);
}

static void write_hpp(Buffer *out, const CardFile *file) {
    const Side *side = &file->card.sides[0];
    uint32_t words[FILE_WORDS] = {[FILE_WORDS - 1] = side->words[SIDE_CHECKSUM_WORD]};
    memcpy(words + LEADING_WORDS, side->words, sizeof side->words);
    Buffer head = {0}, body = {0};
    buffer_put(&body, file->inscription.is_for_hp97 ? "97\r\n" : "67\r\n");
    put_names(&body, &file->inscription, side_number(side));
    for (int i = 0; i < FILE_DIGITS; i++)
        buffer_printf(&body, "%u\r\n", words[i / WORD_DIGITS] >> 4 * (i % WORD_DIGITS) & 15);
    buffer_printf(&head, "NeWe\r%zu\r", body.length);
    put_masked(out, &head);
    put_masked(out, &body);
    buffer_free(&head);
    buffer_free(&body);
}

const CardFormat HPP_FORMAT = {.extension = ".hpp",
                               .name = "Teenix",
                               .side_mark = "_",
                               .recognise = recognise,
                               .read = read_hpp,
                               .write = write_hpp};
