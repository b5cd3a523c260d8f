/* The list of card formats, and what they share. */
#include "asm/card/format.h"

#include "asm/base/gzip.h"
#include "asm/base/path.h"

const CardFormat *const CARD_FORMATS[] = {&C67_FORMAT,     &HPP_FORMAT,       &HP67CARD_FORMAT,
                                          &HP67RAW_FORMAT, &NONPAREIL_FORMAT, &DAT_FORMAT,
                                          &CRD_FORMAT};
const int CARD_FORMAT_COUNT = COUNT_OF(CARD_FORMATS);

const CardFormat *card_format_of(const CardInput *input) {
    for (int i = 0; i < CARD_FORMAT_COUNT; i++)
        if ((input->text || !CARD_FORMATS[i]->is_text) && CARD_FORMATS[i]->recognise(input))
            return CARD_FORMATS[i];
    return NULL;
}

const CardFormat *card_format_for_writing(const char *path) {
    for (int i = 0; i < CARD_FORMAT_COUNT; i++)
        if (CARD_FORMATS[i]->write &&
            word_is(path_inner_extension(path), CARD_FORMATS[i]->extension))
            return CARD_FORMATS[i];
    return NULL;
}

static const char *path_of_side(Arena *arena, const char *path, const char *mark, int number) {
    const char *extension = path_inner_extension(path).text;
    return arena_printf(arena, "%.*s%s%d%s", (int)(extension - path), path, mark, number,
                        extension);
}

static Card in_side_order(Card card) {
    if (card.count == 2 && side_number(&card.sides[0]) == 2)
        return (Card){{card.sides[1], card.sides[0]}, 2};
    return card;
}

bool card_write(Files *files, const CardFile *file, const CardFormat *format, const char *path,
                Arena *arena, WrittenFiles *written, Report *report) {
    Card card = in_side_order(file->card);
    Output outputs[MOST_OUTPUTS] = {{0}};
    written->count = format->side_mark ? card.count : 1;
    for (int i = 0; i < written->count; i++) {
        CardFile part = {card, file->inscription};
        outputs[i].path = path;
        if (written->count > 1) {
            part.card = (Card){{card.sides[i]}, 1};
            outputs[i].path = path_of_side(arena, path, format->side_mark, i + 1);
        }
        written->paths[i] = outputs[i].path;
        format->write(&outputs[i].bytes, &part);
        if (path_is_gzipped(path))
            gzip_pack(&outputs[i].bytes);
    }
    if (!files_write(files, outputs, written->count, report))
        return false;
    if (format->advise)
        format->advise(file, written->paths[0], report);
    return true;
}

bool card_read_word(const CardInput *input, Word digits, uint32_t *word) {
    int64_t value;
    if (digits.length > WORD_DIGITS || !word_to_number(digits, 16, &value))
        return report_error(input->report, place_in_text(input->text, digits),
                            "'%.*s' is not a card's word of 7 hex digits", WORD_ARG(digits));
    *word = (uint32_t)value;
    return true;
}
