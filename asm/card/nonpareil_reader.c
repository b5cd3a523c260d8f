/* Reading Nonpareil's card. Expat fetches nothing, and we refuse every entity. */
#include "asm/card/nonpareil.h"

#include <expat.h>
#include <string.h>

typedef struct {
    XML_Parser parser;
    Side *side;
    bool is_write_protected;
    int depth;           /* elements that are open */
    int words;           /* read so far */
    Buffer digits;       /* of the word being read */
    const char *problem; /* why we stopped the parser, or NULL */
} XmlReader;

static void refuse(XmlReader *reader, const char *problem) {
    if (!reader->problem)
        reader->problem = problem;
    XML_StopParser(reader->parser, XML_FALSE);
}

static bool has_attribute(const XML_Char **attributes, const char *name, const char *value) {
    for (; attributes[0]; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return strcmp(attributes[1], value) == 0;
    return false;
}

static void on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    XmlReader *reader = context;
    bool is_root = reader->depth == 0;
    if (reader->depth > 1 || strcmp(name, is_root ? "magcard" : "word") != 0)
        refuse(reader, "a Nonpareil card is one <magcard> of <word> elements");
    else if (is_root && !(has_attribute(attributes, "word-size", "28") &&
                          has_attribute(attributes, "word-count", "34")))
        refuse(reader, "an HP-67 card has word-size=\"28\" and word-count=\"34\"");
    if (is_root)
        reader->is_write_protected = has_attribute(attributes, "write-protect", "1");
    reader->depth++;
    buffer_truncate(&reader->digits, 0);
}

static void on_text(void *context, const XML_Char *text, int length) {
    buffer_add(&((XmlReader *)context)->digits, text, (size_t)length);
}

static void on_end(void *context, const XML_Char *name) {
    (void)name;
    XmlReader *reader = context;
    int64_t value;
    reader->depth--;
    if (reader->depth == 0) {
        if (reader->words < SIDE_WORDS)
            refuse(reader, "the card has fewer than 34 words");
    } else if (reader->words == SIDE_WORDS) {
        refuse(reader, "the card has more than 34 words");
    } else if (word_to_number(word_trim(word_of(buffer_text(&reader->digits))), 16, &value) &&
               value <= WORD_MASK) {
        reader->side->words[reader->words++] = (uint32_t)value;
    } else {
        refuse(reader, "a word is up to 7 hex digits");
    }
}

static void on_entity(void *context, const XML_Char *name, int is_parameter) {
    (void)name;
    (void)is_parameter;
    refuse(context, "a card may not declare or use XML entities");
}

/* Entities are declared in a document type's internal subset, so none is allowed. */
static void on_doctype(void *context, const XML_Char *name, const XML_Char *system_id,
                       const XML_Char *public_id, int has_internal_subset) {
    (void)system_id;
    (void)public_id;
    if (has_internal_subset)
        on_entity(context, name, 0);
}

bool nonpareil_read(const CardInput *input, CardFile *file) {
    XML_Parser parser = XML_ParserCreate("UTF-8");
    XmlReader reader = {.parser = parser, .side = &file->card.sides[file->card.count++]};
    XML_SetUserData(parser, &reader);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    XML_SetSkippedEntityHandler(parser, on_entity);
    Word xml = word_trim(input->text->all);
    bool ok = XML_Parse(parser, xml.text, xml.length, XML_TRUE) == XML_STATUS_OK;
    if (!ok) {
        int line = place_in_text(input->text, xml).line + (int)XML_GetCurrentLineNumber(parser) - 1;
        report_error(input->report, (Place){.path = input->path, .line = line}, "%s%s",
                     reader.problem ? "" : "bad XML: ",
                     reader.problem ? reader.problem : XML_ErrorString(XML_GetErrorCode(parser)));
    }
    file->inscription.is_write_protected[side_number(reader.side) - 1] = reader.is_write_protected;
    XML_ParserFree(parser);
    buffer_free(&reader.digits);
    return ok;
}
