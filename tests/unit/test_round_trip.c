/* Random programs go through every format and layout that we write, and come back the same. */
#include "tests/unit/support.h"

#include "asm/base/gzip.h"
#include "asm/source/source.h"
#include "cardgen/article/article.h"
#include "cardgen/writers/writers.h"

enum { ROUNDS = 40 };

static Modes random_modes(uint64_t *seed) {
    Modes modes = {(Angle)random_below(seed, ANGLE_COUNT),
                   (Format)random_below(seed, FORMAT_COUNT),
                   (uint8_t)random_below(seed, 10),
                   {0}};
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        modes.flags[flag] = random_below(seed, 2);
    return modes;
}

/* Many of the steps are parts of numbers, and the comments look like steps. */
static Unit *random_program(uint64_t *seed, int round) {
    static const int LENGTHS[] = {0, 1, 2, 3, SIDE_STEPS, SIDE_STEPS + 1, PROGRAM_STEPS};
    static const char *const COMMENTS[] = {
        "2", "x", "(i) is 3", "31 25 11", "100 ENTER", "|x| < 1 & *y*", "a; b // c", "I"};
    int length = round < COUNT_OF(LENGTHS) ? LENGTHS[round] : random_below(seed, PROGRAM_STEPS);
    Program program = {{0}};
    for (int n = 1; n <= length; n++)
        program.codes[n] = (uint8_t)(random_below(seed, 3) ? random_below(seed, STEP_CODES)
                                                           : 0x10 + random_below(seed, 14));
    Unit *unit = unit_of_card("random", card_of_program(&program, random_modes(seed)));
    unit->file.inscription =
        (Inscription){.title = "2 + 2; <Σ>", .captions = {"r→area", [9] = "#1"}};
    for (int n = 1; n <= length; n++)
        if (random_below(seed, 8) == 0)
            unit->code.steps[n].comment = COMMENTS[random_below(seed, COUNT_OF(COMMENTS))];
    return unit;
}

static Unit *random_data(uint64_t *seed, int round) {
    Data data = {{0}};
    for (int n = 0; n < REGISTER_COUNT; n++) {
        RegisterValue value = {E9 + (uint64_t)random_below(seed, 1 << 30),
                               random_below(seed, 199) - 99, random_below(seed, 2)};
        if (round % 2 || !register_is_secondary(n))
            data.registers[n] = random_below(seed, 9) ? register_digits(value)
                                                      : (uint64_t)random_below(seed, 1 << 30);
    }
    return unit_of_card("random", card_of_data(&data, random_modes(seed)));
}

/* Reads `bytes` back, and frees them. */
static void check_card(Buffer *bytes, const Card *expected, const char *title) {
    Unit *unit = loaded("file", bytes);
    assert_memory_equal(&unit->file.card, expected, sizeof *expected);
    if (title)
        assert_string_equal(unit->file.inscription.title, title);
    unit_free(unit);
    buffer_free(bytes);
}

static void check_format(const Unit *unit, const char *name, bool gzipped) {
    const CardFormat *format = card_format_for_writing(name);
    for (int i = 0; i < (format->side_mark ? unit->file.card.count : 1); i++) {
        CardFile file = unit->file;
        Buffer bytes = {0};
        if (format->side_mark)
            file.card = (Card){{file.card.sides[i]}, 1};
        format->write(&bytes, &file);
        if (gzipped)
            gzip_pack(&bytes);
        check_card(&bytes, &file.card, format == &C67_FORMAT ? file.inscription.title : NULL);
    }
}

TEST(card_files_and_source_give_the_same_card) {
    static const char *const NAMES[] = {"a.c67", "a.hpp", "a.crd", "a.hp67card", "a.xml"};
    uint64_t seed = 1;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        Unit *unit = round < ROUNDS ? random_program(&seed, round) : random_data(&seed, round);
        for (int i = 0; i < COUNT_OF(NAMES); i++)
            check_format(unit, NAMES[i], round % 3 == 0);
        Buffer source = {0};
        source_write(&source, unit);
        check_card(&source, &unit->file.card, unit->file.inscription.title);
        unit_free(unit);
    }
}

static void check_article(const Unit *unit, const ArticleOptions *options, Writer *writer) {
    Report report = {0};
    Document document = {.unit = unit, .path = "-"};
    Buffer text = {0};
    article_build(&document, options, (Loader){.report = &report});
    writer(&text, &document, &report);
    check_card(&text, &unit->file.card,
               options->section == SECTION_ALL ? unit->file.inscription.title : NULL);
    arena_free(&document.arena);
}

TEST(printed_listings_give_the_same_card) {
    static const ArticleOptions LAYOUTS[] = {{0},
                                             {.keys = true},
                                             {.keycodes = true},
                                             {.keys = true, .keycodes = true},
                                             {.hp97 = true, .keycodes = true},
                                             {.stack = true},
                                             {.stack = true, .keys = true, .keycodes = true}};
    uint64_t seed = 2;
    for (int round = 0; round < ROUNDS; round++) {
        Unit *unit = random_program(&seed, round);
        for (int i = 0; i < 2 * COUNT_OF(LAYOUTS); i++) {
            ArticleOptions options = LAYOUTS[i / 2];
            options.compact = i % 2 && !options.stack;
            options.section = random_below(&seed, 2) ? SECTION_ALL : SECTION_LISTING;
            check_article(unit, &options, random_below(&seed, 2) ? write_text : write_markdown);
        }
        unit_free(unit);
    }
}

TEST(the_bare_list_gives_the_same_steps) {
    uint64_t seed = 3;
    for (int round = 0; round < ROUNDS; round++) {
        Unit *unit = random_program(&seed, round);
        Card expected = card_of_program(&unit->program, POWER_ON_MODES);
        Buffer text = {0};
        listing_write_bare(&text, unit);
        check_card(&text, &expected, NULL);
        unit_free(unit);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(card_files_and_source_give_the_same_card),
        cmocka_unit_test(printed_listings_give_the_same_card),
        cmocka_unit_test(the_bare_list_gives_the_same_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
