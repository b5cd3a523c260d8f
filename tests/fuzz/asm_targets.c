/* Fuzz targets for what the assembler reads. */
#include "tests/fuzz/asm_targets.h"

#include "asm/base/gzip.h"
#include "asm/base/utf8.h"
#include "asm/flow/explain.h"
#include "asm/flow/size.h"
#include "asm/flow/warnings.h"
#include "asm/flow/xref.h"
#include "asm/salvage.h"
#include "asm/shrink/hints.h"
#include "asm/source/source.h"
#include "tests/fuzz/harness.h"

#include <stdio.h>
#include <string.h>

/* In steps. With the sanitizers, a full search of a longer program would look like a hang. */
enum { LONGEST_FULLY_HINTED = 30, LONGEST_SHRUNK = 80 };

/* A stream gives the lines that memory does, and they are UTF-8. */
static void check_lines(const Buffer *bytes) {
    FILE *file = tmpfile();
    require(file);
    fwrite(buffer_text(bytes), 1, bytes->length, file);
    rewind(file);
    LineReader stream = lines_from_stream(fileno(file), bytes->length);
    LineReader memory = lines_from_memory(buffer_text(bytes), bytes->length);
    for (LineStatus status = LINE_READ; status == LINE_READ;) {
        status = lines_read(&memory);
        require(lines_read(&stream) == status);
        require(strcmp(buffer_text(&stream.line), buffer_text(&memory.line)) == 0);
        require(utf8_is_valid(buffer_text(&memory.line), memory.line.length));
    }
    lines_close(&memory);
    lines_close(&stream);
    fclose(file);
}

/* The text is also repeated, until a stream needs more than one read for it. */
void fuzz_text(Buffer *bytes) {
    enum { LONGER_THAN_A_READ = 17000 };
    Report report = {0};
    if (gzip_unpack(bytes, "fuzz", &report) && bytes->length < LONGER_THAN_A_READ) {
        check_lines(bytes);
        Buffer repeated = {0};
        while (bytes->length && repeated.length < LONGER_THAN_A_READ)
            buffer_add(&repeated, bytes->data, bytes->length);
        check_lines(&repeated);
        buffer_free(&repeated);
    }
    require_printable(&report);
}

static void check_round_trip(const Unit *unit, Files *files) {
    Buffer text = {0};
    source_write(&text, unit);
    require(utf8_is_valid(buffer_text(&text), text.length));
    Unit *again = load_fuzzed("fuzz.k67", &text, files, (LoadOptions){0});
    require(again && program_equals(&again->program, &unit->program) &&
            memcmp(&again->data, &unit->data, sizeof unit->data) == 0);
    unit_free(again);
}

/* The unit's source must assemble to the same steps, and every analysis must cope with it. */
static void load_and_exercise(const char *path, Buffer *bytes, Files *files, LoadOptions options) {
    Unit *unit = load_fuzzed(path, bytes, files, options);
    if (!unit)
        return;
    if (unit->state == UNIT_SOUND)
        check_round_trip(unit, files);
    Buffer text = {0};
    Report report = {0};
    warnings_check(unit, 0, SEVERITY_WARNING, &report);
    if (unit->state == UNIT_SOUND)
        hints_give(unit, (ShrinkOptions){.is_quick = unit->code.length > LONGEST_FULLY_HINTED},
                   files, &report);
    require_printable(&report);
    xref_write(&text, unit);
    size_write(&text, &unit->code);
    explain_write(&text, unit);
    listing_write_bare(&text, unit);
    buffer_free(&text);
    unit_free(unit);
}

void fuzz_source(Buffer *bytes) {
    MemoryFiles files = split_off_files(bytes);
    load_and_exercise("fuzz.k67", bytes, &files.files, (LoadOptions){0});
    memory_files_free(&files);
}

/* What --shrink prints must assemble, and to no more steps. */
void fuzz_shrink(Buffer *bytes) {
    ShrinkOptions options = {.no_resume = bytes->length % 2};
    MemoryFiles files = split_off_files(bytes);
    Unit *unit = load_fuzzed("fuzz.k67", bytes, &files.files, (LoadOptions){0});
    if (unit && !unit->is_data && unit->code.length <= LONGEST_SHRUNK) {
        Buffer text = {0}, summary = {0};
        shrink_source(&text, &summary, unit, options, &files.files);
        Unit *shorter = load_fuzzed("fuzz.k67", &text, &files.files, (LoadOptions){0});
        require(shorter && shorter->code.length <= unit->code.length);
        unit_free(shorter);
        buffer_free(&summary);
    }
    unit_free(unit);
    memory_files_free(&files);
}

/* One of `count` choices, which `*number` makes and then loses. */
static int take_choice(size_t *number, int count) {
    int choice = (int)(*number % (size_t)count);
    *number /= (size_t)count;
    return choice;
}

void fuzz_listing(Buffer *bytes) {
    size_t choices = bytes->length;
    ListingOptions options = {0};
    if (take_choice(&choices, 2)) {
        options.model = (Model)take_choice(&choices, MODEL_97 + 1);
        options.layout = (ListingLayout)take_choice(&choices, LAYOUT_REMARKS + 1);
        options.trust = (Trust)take_choice(&choices, TRUST_KEYCODES + 1);
        options.renumber = take_choice(&choices, 2);
        options.program = take_choice(&choices, 3);
    }
    MemoryFiles none = memory_files_new(NULL);
    load_and_exercise("fuzz", bytes, &none.files, (LoadOptions){.listing = options});
}

static const CardFormat *format_of(const Buffer *bytes) {
    Arena arena = {0};
    Report report = {0};
    Text text = {0};
    bool is_text = text_decode(&text, &arena, "fuzz", bytes);
    CardInput input = {.path = "fuzz",
                       .bytes = bytes,
                       .text = is_text ? &text : NULL,
                       .arena = &arena,
                       .report = &report};
    const CardFormat *format = card_format_of(&input);
    arena_free(&arena);
    return format;
}

/* As --source reads a card: its sides are checked, and what is sound of it is saved. */
static void check_salvage(Files *files, const char *path, LoadOptions options) {
    Report report = {0};
    options.salvages = true;
    Loader loader = {.options = options, .files = files, .report = &report};
    Unit *unit = load_unit(&loader, (Paths){&path, 1});
    if (unit && salvage_is_needed(unit)) {
        Buffer text = {0};
        salvage_write(&text, unit);
        require(utf8_is_valid(buffer_text(&text), text.length));
        buffer_free(&text);
    }
    require_printable(&report);
    unit_free(unit);
}

/* Few changes keep a checksum right, so the card is also exercised without that check. */
void fuzz_card(Buffer *bytes, const CardFormat *format) {
    static const LoadOptions OPTIONS[] = {{.side = 0}, {.side = 2, .registers = true}};
    if (format_of(bytes) != format)
        return;
    MemoryFiles files = memory_files_new(NULL);
    memory_files_put(&files, "fuzz", bytes->data, bytes->length);
    for (int i = 0; i < COUNT_OF(OPTIONS); i++) {
        check_salvage(&files.files, "fuzz", OPTIONS[i]);
        Buffer copy = {0};
        buffer_add(&copy, bytes->data, bytes->length);
        load_and_exercise("fuzz", &copy, &files.files, OPTIONS[i]);
    }
    memory_files_free(&files);
}
