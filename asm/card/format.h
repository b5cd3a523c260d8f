/* Card files: what each format provides, and the list of them. */
#ifndef K67_FORMAT_H
#define K67_FORMAT_H

#include "asm/base/files.h"
#include "asm/card/inscription.h"
#include "asm/card/side.h"

typedef struct {
    Card card;
    Inscription inscription;
} CardFile;

typedef struct {
    const char *path;
    const Buffer *bytes;
    const Text *text;    /* NULL if the bytes are not text */
    bool want_registers; /* of a saved memory, in place of its program */
    Arena *arena;
    Report *report;
} CardInput;

typedef struct {
    const char *extension;
    const char *name;      /* of the tool whose file it is */
    const char *side_mark; /* the "_" of NAME_1.hpp if a file holds only one side; else NULL */
    bool is_text;
    bool (*recognise)(const CardInput *input);

    /* `file` starts zeroed. False after reporting. A bad checksum is for the caller to find. */
    bool (*read)(const CardInput *input, CardFile *file);

    /* Writes every side of `file`, which has only one if the format has a side mark. */
    void (*write)(Buffer *out, const CardFile *file);

    /* Reports anything in a written file that the tool may refuse. May be NULL. */
    void (*advise)(const CardFile *file, const char *path, Report *report);
} CardFormat;

extern const CardFormat C67_FORMAT, HPP_FORMAT, CRD_FORMAT, DAT_FORMAT, HP67CARD_FORMAT,
    HP67RAW_FORMAT, NONPAREIL_FORMAT;

/* All of them. One that we only read has no `write`. */
extern const CardFormat *const CARD_FORMATS[];
extern const int CARD_FORMAT_COUNT;

/* By content. NULL if the input is no card. */
const CardFormat *card_format_of(const CardInput *input);

/* By extension, before any ".gz". NULL if we write no such format. */
const CardFormat *card_format_for_writing(const char *path);

#define WRITABLE_CARD_EXTENSIONS ".c67, .hpp, .crd, .hp67card or .xml"

typedef struct {
    const char *paths[2];
    int count;
} WrittenFiles;

/* Writes both sides or neither, in `format`, gzipped if `path` ends in .gz. */
bool card_write(Files *files, const CardFile *file, const CardFormat *format, const char *path,
                Arena *arena, WrittenFiles *written, Report *report);

/* For the readers of text formats: one word of a side, in hex. */
bool card_read_word(const CardInput *input, Word digits, uint32_t *word);

#endif
