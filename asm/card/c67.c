/* .c67, our own card file: the inscription and every side, as plain text. See docs/formats.md. */
#include "asm/card/format.h"

enum { VERSION = 1 };

/* What follows "k67 card" on the first line; a NULL text if the file does not start so. */
static Word version_of(const Text *text) {
    Word rest = text->all;
    if (!word_is(word_take(&rest), "k67") || !word_is(word_take(&rest), "card"))
        return (Word){0};
    return word_take(&rest);
}

static bool recognise(const CardInput *input) {
    return version_of(input->text).text;
}

typedef struct {
    const CardInput *input;
    CardFile *file;
    int words; /* of the current side so far */
} C67Reader;

static Place at(const C67Reader *reader, Word word) {
    return place_in_text(reader->input->text, word);
}

static bool side_is_complete(const C67Reader *reader, Place place) {
    int number = reader->file->card.count;
    return !number || reader->words == SIDE_WORDS ||
           report_error(reader->input->report, place, "side %d has %d words, not %d", number,
                        reader->words, SIDE_WORDS);
}

static bool begin_side(C67Reader *reader, Word keyword) {
    Card *card = &reader->file->card;
    if (!side_is_complete(reader, at(reader, keyword)))
        return false;
    if (card->count == COUNT_OF(card->sides))
        return report_error(reader->input->report, at(reader, keyword), "a card has two sides");
    card->count++;
    reader->words = 0;
    return true;
}

static bool read_words(C67Reader *reader, Word line) {
    Card *card = &reader->file->card;
    for (Word word = word_take(&line); word.length; word = word_take(&line)) {
        if (!card->count || reader->words == SIDE_WORDS)
            return report_error(reader->input->report, at(reader, word),
                                "expected 'title', 'number', 'caption' or 'side'");
        uint32_t *next = &card->sides[card->count - 1].words[reader->words++];
        if (!card_read_word(reader->input, word, next))
            return false;
    }
    return true;
}

static bool read_text(const C67Reader *reader, Word rest, const char **text) {
    *text = word_copy(reader->input->arena, word_trim(rest));
    return true;
}

static bool read_caption(const C67Reader *reader, Word rest) {
    Word key = word_take(&rest);
    int index = caption_index(key);
    if (index < 0)
        return report_error(reader->input->report, at(reader, key),
                            "a caption's key is A to E or a to e");
    return read_text(reader, rest, &reader->file->inscription.captions[index]);
}

/* line = "title" TEXT | "number" TEXT | "caption" KEY TEXT | "side" TEXT | WORD...
   The text after "side" is only for people: a side's header tells which it is. */
static bool read_line(C67Reader *reader, Word line) {
    Word rest = line;
    Word keyword = word_take(&rest);
    if (word_is(keyword, "title"))
        return read_text(reader, rest, &reader->file->inscription.title);
    if (word_is(keyword, "number"))
        return read_text(reader, rest, &reader->file->inscription.number);
    if (word_is(keyword, "caption"))
        return read_caption(reader, rest);
    if (word_is(keyword, "side"))
        return begin_side(reader, keyword);
    return read_words(reader, line);
}

/* file = "k67 card" VERSION line... */
static bool read_c67(const CardInput *input, CardFile *file) {
    C67Reader reader = {input, file, 0};
    Word version = version_of(input->text);
    Place heading = at(&reader, version);
    int64_t number;
    if (!word_to_number(version, 10, &number) || number != VERSION)
        return report_error(input->report, heading,
                            "this k67 reads version %d of .c67; a newer file needs a newer k67",
                            VERSION);
    for (int i = heading.line; i < input->text->lines.count; i++)
        if (!read_line(&reader, input->text->lines.items[i]))
            return false;
    Place end = {.path = input->path, .line = input->text->lines.count};
    return file->card.count ? side_is_complete(&reader, end)
                            : report_error(input->report, end, "the card has no side");
}

/* The header, a register to a line, and the checksum. */
static void write_side(Buffer *out, const Side *side) {
    buffer_printf(out, "\nside %d\n", side_number(side));
    for (int i = 0; i < SIDE_WORDS; i++)
        buffer_printf(out, "%07X%c", side->words[i], i % 2 && i != SIDE_CHECKSUM_WORD ? ' ' : '\n');
}

static void write_c67(Buffer *out, const CardFile *file) {
    const Inscription *inscription = &file->inscription;
    buffer_printf(out, "k67 card %d\n", VERSION);
    if (inscription->title)
        buffer_printf(out, "title %s\n", inscription->title);
    if (inscription->number)
        buffer_printf(out, "number %s\n", inscription->number);
    for (int i = 0; i < CAPTION_COUNT; i++)
        if (inscription->captions[i])
            buffer_printf(out, "caption %c %s\n", label_name(LABEL_A + i),
                          inscription->captions[i]);
    for (int i = 0; i < file->card.count; i++)
        write_side(out, &file->card.sides[i]);
}

const CardFormat C67_FORMAT = {.extension = ".c67",
                               .name = "k67",
                               .is_text = true,
                               .recognise = recognise,
                               .read = read_c67,
                               .write = write_c67};
