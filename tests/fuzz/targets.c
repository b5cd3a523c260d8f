/* The fuzz targets: each reader, with all that is done to what it reads; and the machine. */
#include "tests/fuzz/targets.h"

#include "asm/base/memory_files.h"
#include "asm/base/utf8.h"
#include "asm/flow/explain.h"
#include "asm/flow/size.h"
#include "asm/flow/warnings.h"
#include "asm/flow/xref.h"
#include "asm/shrink/hints.h"
#include "asm/source/source.h"
#include "sim/script/player.h"
#include "tests/fuzz/article_targets.h"
#include "tests/fuzz/editor_targets.h"

#include <stdlib.h>
#include <string.h>

#define SCRIPT_PROGRAM                                                                             \
    ".register sum = 1\n.flag on = 0\n.const k = 2e3\nLBL A GSB loop RTN LBL loop STO + sum "      \
    "PAUSE DSZ GTO loop "                                                                          \
    "RTN LBL B REG W/DATA GTO (i) LBL C MERGE -x- GTO C"

static void require(bool condition) {
    if (!condition)
        abort();
}

/* Whatever was read, messages about it are text that is safe to print. */
static void check_report(Report *report) {
    Buffer headlines = {0};
    for (int i = 0; i < report->diagnostics.count; i++)
        diagnostic_put_headline(&headlines, &report->diagnostics.items[i]);
    for (const char *c = buffer_text(&headlines); *c;)
        require(!utf8_is_control(utf8_next(&c)));
    buffer_free(&headlines);
    report_clear(report);
}

static Unit *load(const char *path, Buffer *bytes, ListingOptions options) {
    Report report = {0};
    MemoryFiles none = memory_files_new(NULL);
    Unit *unit = load_bytes(&(Loader){.options = {.listing = options, .misfit = MISFIT_WARNING},
                                      .files = &none.files,
                                      .report = &report},
                            path, bytes);
    require(unit || report.errors || report.warnings);
    check_report(&report);
    buffer_free(bytes);
    return unit;
}

/* Its source must assemble to the same steps, and every analysis must cope with it. */
static void exercise(Unit *unit) {
    if (!unit)
        return;
    Buffer text = {0};
    Report report = {0};
    source_write(&text, unit);
    require(utf8_is_valid(buffer_text(&text), text.length));
    Unit *again = load("again.k67", &text, (ListingOptions){0});
    require(again && program_equals(&again->program, &unit->program) &&
            memcmp(&again->data, &unit->data, sizeof unit->data) == 0);
    warnings_check(unit, 0, SEVERITY_WARNING, &report);
    hints_give(unit, (ShrinkOptions){.is_quick = unit->code.length > 30}, &report);
    check_report(&report);
    xref_write(&text, unit);
    size_write(&text, &unit->code);
    explain_write(&text, unit);
    buffer_free(&text);
    unit_free(again);
    unit_free(unit);
}

static void fuzz_source(Buffer *bytes) {
    exercise(load("fuzz.k67", bytes, (ListingOptions){0}));
}

/* The length chooses the options, so that any listing is a seed. */
static void fuzz_listing(Buffer *bytes) {
    size_t choice = bytes->length;
    ListingOptions options = {(Model)(choice / 2 % 3), (ListingLayout)(choice / 6 % 4),
                              (Trust)(choice / 24 % 3), choice / 72 % 2, (int)(choice / 144 % 3)};
    exercise(load("fuzz", bytes, choice % 2 ? options : (ListingOptions){0}));
}

static void fuzz_card(Buffer *bytes, const CardFormat *format) {
    Unit *unit = unit_new("fuzz");
    Report report = {0};
    bool is_text = text_decode(&unit->text, &unit->arena, "fuzz", bytes);
    CardInput input = {"fuzz", bytes, is_text ? &unit->text : NULL, false, &unit->arena, &report};
    const CardFormat *found = card_format_of(&input);
    unit_free(unit);
    if (!found ? bytes->length && bytes->data[0] == '\x1F'
               : found == format || found == &HP67RAW_FORMAT)
        exercise(load("fuzz", bytes, (ListingOptions){0}));
}

static void on_ended(void *context, const Session *session, const Played *played) {
    (void)context, (void)played;
    require(strlen(machine_display(&session->machine).text) == DISPLAY_WIDTH);
}

static void on_said(void *context, const char *line) {
    (void)context;
    require(utf8_is_valid(line, strlen(line)));
}

/* Play goes on after an error, to reach more. */
static void play_line(Player *player, Place place) {
    player->stopped = player->session->over_limit = false;
    player_play_line(player, place);
}

static void fuzz_script(Buffer *bytes) {
    Buffer source = {0};
    Report report = {0};
    buffer_put(&source, SCRIPT_PROGRAM);
    Unit *unit = load("fuzz.k67", &source, (ListingOptions){0});
    MemoryFiles files = memory_files_new(NULL);
    Player player =
        player_new(session_new(unit, (Loader){.files = &files.files, .report = &report}),
                   (View){.observer.said = on_said, .ended = on_ended});
    Profile profile = {.unit = unit};
    player.session->max_steps = 100;
    player.session->profile = bytes->length % 2 ? &profile : NULL;
    LineReader reader = lines_from_memory(buffer_text(bytes), bytes->length);
    while (lines_read(&reader) == LINE_READ)
        play_line(&player, (Place){.path = "fuzz",
                                   .line = reader.number,
                                   .text = word_of(buffer_text(&reader.line))});
    player_finish(&player);
    check_report(&report);
    lines_close(&reader);
    player_free(&player);
    memory_files_free(&files);
    unit_free(unit);
}

static void check_machine(const Machine *machine) {
    require(machine->pointer >= 0 && machine->pointer <= PROGRAM_STEPS);
    require(machine->call_count >= 0 && machine->call_count <= RETURN_DEPTH);
    require(strlen(machine_display(machine).text) == DISPLAY_WIDTH);
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        Number value = machine_cell(machine, cell);
        require(!value.mantissa || (value.mantissa >= E9 && value.mantissa < E10));
        require(cell > CELL_X || number_equals(value, number_limit(value)));
    }
}

/* A side made from whatever bytes come next. */
static void pass_card(Machine *machine, const char *next, size_t left) {
    Side side = {{0}};
    memcpy(side.words, next, left < sizeof side.words ? left : sizeof side.words);
    for (int i = 0; i < SIDE_WORDS; i++)
        side.words[i] &= WORD_MASK;
    side.words[SIDE_WORDS - 1] = side_checksum(&side) ^ (left % 8 == 0);
    if (machine_would_write(machine))
        machine_write_side(machine);
    else
        machine_read_side(machine, &side);
}

/* Each byte is a key, the switch, a lapse or a card. */
static void fuzz_keys(Buffer *bytes) {
    Machine machine = machine_power_on();
    for (size_t i = 0; i < bytes->length; i++) {
        int action = (uint8_t)bytes->data[i] % (KEY_COUNT + 3);
        if (action < KEY_COUNT)
            machine_press(&machine, KEYBOARD[action].key);
        else if (action == KEY_COUNT)
            machine_set_switch(&machine, !machine.switch_at_program);
        else if (action == KEY_COUNT + 1)
            machine_lapse(&machine);
        else if (machine_takes_card(&machine))
            pass_card(&machine, bytes->data + i + 1, bytes->length - i - 1);
        machine_run(&machine, 100);
        check_machine(&machine);
    }
}

static const struct {
    const char *name;
    void (*run)(Buffer *bytes);
    const CardFormat *format; /* if there is no function */
} TARGETS[] = {
    {"source", fuzz_source, NULL},        {"listing", fuzz_listing, NULL},
    {"script", fuzz_script, NULL},        {"keys", fuzz_keys, NULL},
    {"editor", fuzz_editor, NULL},        {"server", fuzz_server, NULL},
    {"article", fuzz_article, NULL},      {"picture", fuzz_picture, NULL},
    {"c67", NULL, &C67_FORMAT},           {"hpp", NULL, &HPP_FORMAT},
    {"crd", NULL, &CRD_FORMAT},           {"dat", NULL, &DAT_FORMAT},
    {"hp67card", NULL, &HP67CARD_FORMAT}, {"xml", NULL, &NONPAREIL_FORMAT},
};

bool fuzz_run(const char *target, const uint8_t *data, size_t size) {
    for (int i = 0; i < COUNT_OF(TARGETS); i++) {
        if (strcmp(TARGETS[i].name, target) != 0)
            continue;
        Buffer bytes = {0};
        buffer_add(&bytes, data, size);
        if (TARGETS[i].run)
            TARGETS[i].run(&bytes);
        else
            fuzz_card(&bytes, TARGETS[i].format);
        buffer_free(&bytes);
        return true;
    }
    return false;
}
