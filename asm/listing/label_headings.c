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
        }
        for (; entry < end && entry->row == row; entry++)
            *ARRAY_ADD(&reader->scratch, all) = *entry;
    }
    findings->entries = all;
}
