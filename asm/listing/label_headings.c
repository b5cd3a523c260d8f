/* Headings that name a label. */
#include "asm/listing/label_headings.h"

#include "asm/listing/row_kinds.h"

/* Whether an entry from `entry` on is the heading's label, before the same heading comes again. */
static bool label_follows(const ListingReader *reader, const Row *heading, const Entry *entry,
                          const Entry *end) {
    const Step *label = &STEPS[row_heading_label(heading).step.code];
    const Entry *next = entry;
    while (entry < end && (entry->named.is_number || entry_step(entry) != label))
        entry++;
    if (entry == end)
        return false;
    for (const Row *row = heading + 1; row < entry->row && row < reader_sample_end(reader); row++)
        if (row->kind == ROW_LABEL_HEADING && &STEPS[row_heading_label(row).step.code] == label)
            return false;
    if (entry != next)
        reader_note(reader, heading, WHOLE_LINE,
                    "taken as a heading and no step, for line %d has that label", entry->row->line);
    return true;
}

void label_headings_add(ListingReader *reader, Findings *findings) {
    const Entry *entry = findings->entries.items, *end = entry + findings->entries.count;
    Entries all = {0};
    for (const Row *row = reader->rows.items; row < reader_rows_end(reader); row++) {
        Phrase label = row->kind == ROW_LABEL_HEADING ? row_heading_label(row) : (Phrase){0};
        if (label.words && all.count <= MOST_STEPS && !label_follows(reader, row, entry, end)) {
            Entry *added = ARRAY_ADD(&reader->scratch, all);
            *added = entry_of_phrase(row, 0, label);
            added->remark.end = row->count;
            if (findings->columns.number && entry < end && entry->number.value == all.count)
                reader_note(reader, row, WHOLE_LINE,
                            "taken as a step, for no line below has that label; the steps after it "
                            "are one further on than their numbers say");
        }
        for (; entry < end && entry->row == row; entry++)
            *ARRAY_ADD(&reader->scratch, all) = *entry;
    }
    findings->entries = all;
}

/* The label that a row's first word names with no LBL, as in "A:" or "*fa:"; or no words. */
static Phrase bare_heading_label(const Row *row) {
    Word name = row->words[0];
    if (word_end(name)[-1] != ':' || row_has_number(row))
        return (Phrase){0};
    name = word_between(name.text[0] == '*' ? name.text + 1 : name.text, word_end(name) - 1);
    Word words[] = {word_of("LBL"), name};
    return name.length ? phrase_read(words, COUNT_OF(words)) : (Phrase){0};
}

/* The nearest row of text above `row`, if it is below `limit`, which may be NULL. */
static const Row *text_above(const ListingReader *reader, const Row *row, const Row *limit) {
    for (const Row *top = limit ? limit + 1 : reader->rows.items; row > top; row--)
        if (row[-1].kind == ROW_TEXT)
            return row - 1;
    return NULL;
}

void label_headings_check_bare(const ListingReader *reader, const Findings *findings) {
    if (reader->options.layout == LAYOUT_NUMBERED)
        return;
    const Entry *entries = findings->entries.items, *end = entries + findings->entries.count;
    bool is_used[STEP_CODES] = {false};
    for (const Entry *entry = entries; entry < end; entry++)
        is_used[entry_step(entry) - STEPS] = true;
    for (const Entry *entry = entries; entry < end; entry++) {
        const Row *heading = text_above(reader, entry->row, entry > entries ? entry[-1].row : NULL);
        if (!heading || entry_step(entry)->op == OP_LBL)
            continue;
        Phrase label = bare_heading_label(heading);
        if (phrase_is(&label, OP_LBL) && !is_used[label.step.code])
            reader_note(reader, heading, FIRST_WORD,
                        "taken as a heading and no step; write '%s' if that is meant, or else "
                        "start the line with //",
                        STEPS[label.step.code].name);
    }
}
