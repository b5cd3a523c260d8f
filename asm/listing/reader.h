/* What the parts of the listing reader share. listing.c calls them in order. */
#ifndef K67_LISTING_READER_H
#define K67_LISTING_READER_H

#include "asm/listing/entries.h"

#include <assert.h>

typedef struct {
    Draft draft; /* the steps so far, with their unit and report */
    ListingOptions options;
    Arena scratch;
    Rows rows;
    Model named_model;      /* by a heading; it decides only where the keycodes do not */
    bool has_number_column; /* a spreadsheet says so, whatever the numbers are */
} ListingReader;

static inline Row *reader_rows_end(const ListingReader *reader) {
    return reader->rows.items + reader->rows.count;
}

/* A file's habits are judged by its first rows, which are more than any real listing has. */
static inline Row *reader_sample_end(const ListingReader *reader) {
    enum { SAMPLE_ROWS = 4000 };
    return reader->rows.count > SAMPLE_ROWS ? reader->rows.items + SAMPLE_ROWS
                                            : reader_rows_end(reader);
}

/* Whether the user has said that the listing has no step numbers. */
static inline bool reader_is_told_unnumbered(const ListingReader *reader) {
    return reader->options.layout == LAYOUT_PHRASES || reader->options.layout == LAYOUT_REMARKS;
}

Place reader_place(const ListingReader *reader, const Row *row, Field field);

/* These report on a field of a row, or on its whole line if the field is empty. A note is for a
   reading that is most likely right; it does not fail -Werror. */
__attribute__((format(printf, 5, 6))) void reader_report(const ListingReader *reader,
                                                         Severity severity, const Row *row,
                                                         Field field, const char *format, ...);
#define reader_note(reader, ...) reader_report(reader, SEVERITY_NOTE, __VA_ARGS__)
#define reader_warning(reader, ...) reader_report(reader, SEVERITY_WARNING, __VA_ARGS__)
#define reader_error(reader, ...) reader_report(reader, SEVERITY_ERROR, __VA_ARGS__)

/* The steps that a layout finds. Whatever they leave of the rows is for account.c to explain. */
typedef struct {
    Columns columns; /* none, if the layout is phrases */
    Entries entries;
    const Row *head;    /* the table's, or NULL */
    int score;          /* how well the columns fit */
    bool model_is_open; /* the other model fits as well, and gives other steps */
    bool is_excerpt;    /* its first step's number is above 1 */
    int last_number;    /* the highest step number */
} Findings;

/* There must be an entry. */
static inline const Entry *findings_last_entry(const Findings *findings) {
    assert(findings->entries.count > 0);
    return &findings->entries.items[findings->entries.count - 1];
}

static inline bool findings_are_phrases(const Findings *findings) {
    return !findings->columns.number && findings->columns.keycodes == KEYCODES_NONE;
}

#endif
