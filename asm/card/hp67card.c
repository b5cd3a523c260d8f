/* hp67emu's binary files: .hp67card, and .hp67raw, which lacks the head. See docs/formats.md. */
#include "asm/card/format.h"

#include <string.h>

#define MAGIC "HP67CARD"

enum { AT_VERSION = 8, AT_FLAGS = 9, HEAD_BYTES = 12, VERSION = 1 };
enum { RECORDED = 1, WRITE_PROTECTED = 2 }; /* in a side's flags */
enum { SIDE_DIGITS = SIDE_WORDS * WORD_DIGITS, SIDE_BYTES = SIDE_DIGITS / 2 };
enum { RAW_BYTES = 2 * SIDE_BYTES, FILE_BYTES = HEAD_BYTES + RAW_BYTES };

/* A side is its digits in their natural order, two to a byte. */
static Side unpack_side(const Buffer *bytes, int offset) {
    Side side = {{0}};
    for (int i = 0; i < SIDE_DIGITS; i++) {
        uint32_t byte = (uint8_t)bytes->data[offset + i / 2];
        uint32_t *word = &side.words[i / WORD_DIGITS];
        *word = *word << 4 | (i % 2 ? byte & 15 : byte >> 4);
    }
    return side;
}

static void pack_side(uint8_t *bytes, const Side *side) {
    for (int i = 0; i < SIDE_DIGITS; i++) {
        uint32_t digit =
            side->words[i / WORD_DIGITS] >> 4 * (WORD_DIGITS - 1 - i % WORD_DIGITS) & 15;
        bytes[i / 2] = (uint8_t)(bytes[i / 2] << 4 | digit);
    }
}

static bool recognise(const CardInput *input) {
    return strncmp(buffer_text(input->bytes), MAGIC, strlen(MAGIC)) == 0;
}

/* A track is where a side lies on the card. It need not agree with the number in the side's header,
   and write protection is kept by that number. */
static bool read_card(const CardInput *input, CardFile *file) {
    const Buffer *bytes = input->bytes;
    Place place = place_of_file(input->path);
    if (bytes->length != FILE_BYTES)
        return report_error(input->report, place, "it has %zu bytes, not %d", bytes->length,
                            FILE_BYTES);
    if (bytes->data[AT_VERSION] != VERSION)
        return report_error(input->report, place, "it is version %d of .hp67card; we read %d",
                            (uint8_t)bytes->data[AT_VERSION], VERSION);
    for (int track = 0; track < 2; track++) {
        uint8_t flags = (uint8_t)bytes->data[AT_FLAGS + track];
        file->inscription.is_write_protected[track] = flags & WRITE_PROTECTED;
        if (flags & RECORDED)
            file->card.sides[file->card.count++] =
                unpack_side(bytes, HEAD_BYTES + track * SIDE_BYTES);
    }
    if (!file->card.count)
        return report_error(input->report, place, "neither side is recorded");
    int first_track = bytes->data[AT_FLAGS] & RECORDED ? 1 : 2;
    if (side_number(&file->card.sides[0]) != first_track)
        inscription_swap_protection(&file->inscription);
    return true;
}

static void write_card(Buffer *out, const CardFile *file) {
    uint8_t bytes[FILE_BYTES] = MAGIC;
    bytes[AT_VERSION] = VERSION;
    for (int track = 0; track < 2; track++)
        bytes[AT_FLAGS + track] = file->inscription.is_write_protected[track] ? WRITE_PROTECTED : 0;
    for (int i = 0; i < file->card.count; i++) {
        int track = side_number(&file->card.sides[i]) - 1;
        bytes[AT_FLAGS + track] |= RECORDED;
        pack_side(&bytes[HEAD_BYTES + track * SIDE_BYTES], &file->card.sides[i]);
    }
    buffer_add(out, bytes, sizeof bytes);
}

const CardFormat HP67CARD_FORMAT = {.extension = ".hp67card",
                                    .name = "hp67emu",
                                    .recognise = recognise,
                                    .read = read_card,
                                    .write = write_card};

/* With no head, only the size and a checksum tell: that of the first side that is recorded. */
static bool recognise_raw(const CardInput *input) {
    if (input->bytes->length != RAW_BYTES)
        return false;
    Side side = unpack_side(input->bytes, 0);
    if (!side.words[0])
        side = unpack_side(input->bytes, SIDE_BYTES);
    return side.words[0] && side_is_sound(&side);
}

static bool read_raw(const CardInput *input, CardFile *file) {
    for (int i = 0; i < 2; i++) {
        Side side = unpack_side(input->bytes, i * SIDE_BYTES);
        if (side.words[0])
            file->card.sides[file->card.count++] = side;
    }
    return true;
}

const CardFormat HP67RAW_FORMAT = {
    .extension = ".hp67raw", .name = "hp67emu", .recognise = recognise_raw, .read = read_raw};
