/* What the parts of the listing reader share. */
#include "asm/listing/reader.h"

Place reader_place(const ListingReader *reader, const Row *row, Field field) {
    return row_place(row, reader->draft.unit->text.path, field);
}

void reader_report(const ListingReader *reader, Severity severity, const Row *row, Field field,
                   const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_add_named(reader->draft.report, severity, NULL, reader_place(reader, row, field), format,
                     arguments);
    va_end(arguments);
}
