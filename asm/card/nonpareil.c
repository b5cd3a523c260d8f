/* Nonpareil's card: one side, in XML. See docs/formats.md. */
#include "asm/card/nonpareil.h"

#include <string.h>

static bool recognise(const CardInput *input) {
    const char *start = word_trim(input->text->all).text;
    return start[0] == '<' && (strncmp(start, "<?xml", 5) == 0 || strstr(start, "<magcard"));
}

static void write_xml(Buffer *out, const CardFile *file) {
    const Side *side = &file->card.sides[0];
    buffer_printf(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
        "<!DOCTYPE magcard SYSTEM \"http://nonpareil.brouhaha.com/dtd/magcard-1.0.dtd\">\n"
        "<magcard version=\"1.0\" word-size=\"28\" word-count=\"34\" write-protect=\"%d\">",
        file->inscription.is_write_protected[side_number(side) - 1]);
    for (int i = 0; i < SIDE_WORDS; i++)
        buffer_printf(out, "<word>%x</word>", side->words[i]);
    buffer_put(out, "</magcard>\n");
}

const CardFormat NONPAREIL_FORMAT = {.extension = ".xml",
                                     .name = "Nonpareil",
                                     .side_mark = "-",
                                     .is_text = true,
                                     .recognise = recognise,
                                     .read = nonpareil_read,
                                     .write = write_xml};
