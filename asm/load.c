/* Getting a unit from files in any form. */
#include "asm/load.h"

#include "asm/base/gzip.h"
#include "asm/base/path.h"
#include "asm/source/source.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool are_two_halves(const Side *a, const Side *b) {
    return !side_is_whole_card(a) && !side_is_whole_card(b) && side_number(a) != side_number(b) &&
           side_holds_data(a) == side_holds_data(b);
}

/* The header of a bad side cannot be trusted, but a sound side may say that it needs no other. */
static bool are_unrelated(const Side *a, const Side *b) {
    if (side_is_sound(a) && side_is_sound(b))
        return !are_two_halves(a, b);
    return (side_is_sound(a) && side_is_whole_card(a)) ||
           (side_is_sound(b) && side_is_whole_card(b));
}

/* Keeps only one side of a card whose two sides hold unrelated things. */
static void choose_side(const Loader *loader, Unit *unit) {
    Card *card = &unit->file.card;
    if (card->count < 2 || !are_unrelated(&card->sides[0], &card->sides[1]))
        return;
    if (!loader->options.side)
        report_warning(loader->report, place_of_file(unit->text.path),
                       "its two sides do not belong together, so only side 1 is read; --side 2 "
                       "reads the other");
    bool takes_second = loader->options.side == 2;
    if (takes_second && side_number(&card->sides[0]) == side_number(&card->sides[1]))
        inscription_swap_protection(&unit->file.inscription);
    *card = (Card){{card->sides[takes_second]}, 1};
}

static void read_content(const Loader *loader, Unit *unit, const Buffer *bytes) {
    const char *path = unit->text.path;
    unit->raw =
        (Word){arena_slice(&unit->arena, buffer_text(bytes), bytes->length), (int)bytes->length};
    bool is_text = text_decode(&unit->text, &unit->arena, path, bytes);
    bool named_as_source = path_has_extension(path, ".k67");
    CardInput input = {.path = path,
                       .bytes = bytes,
                       .text = is_text ? &unit->text : NULL,
                       .want_registers = loader->options.registers,
                       .arena = &unit->arena,
                       .report = loader->report};
    const CardFormat *format = named_as_source ? NULL : card_format_of(&input);
    if (format) {
        if (format->read(&input, &unit->file))
            choose_side(loader, unit);
        unit_read_card(unit);
        return;
    }
    if (!is_text)
        report_error(loader->report, (Place){.path = path, .line = unit->text.lines.count + 1},
                     "this is no HP-67 program: it is no card that we know, and a NUL byte here "
                     "makes it no text");
    else if (!named_as_source && !word_trim(unit->text.all).length)
        report_error(loader->report, place_of_file(path),
                     "this is no HP-67 program: the file is empty");
    else if (named_as_source || source_recognise(&unit->text))
        source_assemble(unit, loader->files, loader->report);
    else
        listing_read(unit, loader->options.listing, loader->report);
}

/* Gives the unit if `ok`, and otherwise frees it and gives NULL. */
static Unit *unless_failed(Unit *unit, bool ok) {
    if (ok)
        return unit;
    unit_free(unit);
    return NULL;
}

/* The same, but a damaged card is kept, as faulty, if the options ask to salvage one. */
static Unit *unless_damaged(const Loader *loader, Unit *unit, bool is_whole) {
    if (is_whole || !unit || !loader->options.salvages || unit->form != FORM_CARD)
        return unless_failed(unit, is_whole);
    unit->state = UNIT_FAULTY;
    return unit;
}

Unit *load_bytes(const Loader *loader, const char *path, Buffer *bytes) {
    int errors = loader->report->errors;
    Unit *unit = unit_new(path);
    if (gzip_unpack(bytes, path, loader->report))
        read_content(loader, unit, bytes);
    UnitState accepted = loader->options.accepted;
    if (loader->report->errors > errors)
        unit->state = UNIT_FAULTY;
    else if (unit->form != FORM_CARD)
        fit_unit(unit, loader->options.misfit, loader->files, loader->report);
    return unless_failed(unit, unit->state <= accepted);
}

/* Reports each bad checksum. False if that was an error. */
static bool check_sides(const Unit *unit, Severity severity, Report *report) {
    bool sound = true;
    for (int i = 0; i < unit->file.card.count; i++) {
        const Side *side = &unit->file.card.sides[i];
        if (side_is_sound(side))
            continue;
        sound = false;
        report_add(report, severity, place_of_file(unit->text.path),
                   "side %d has a bad checksum: it records %07X, but its words add up to %07X",
                   side_number(side), side->words[SIDE_CHECKSUM_WORD], side_checksum(side));
    }
    return sound || severity != SEVERITY_ERROR;
}

static Unit *load_file(const Loader *loader, const char *path, Severity bad_checksum) {
    Buffer bytes = {0};
    Unit *unit = NULL;
    if (files_read(loader->files, path, &bytes, loader->asker, loader->report))
        unit = load_bytes(loader, path_for_messages(path), &bytes);
    buffer_free(&bytes);
    return unless_damaged(loader, unit, unit && check_sides(unit, bad_checksum, loader->report));
}

Unit *load_as_found(const Loader *loader, const char *path) {
    return load_file(loader, path, SEVERITY_WARNING);
}

static bool is_half(const Unit *unit) {
    return unit->file.card.count == 1 && !side_is_whole_card(&unit->file.card.sides[0]);
}

/* Adds the side in `other` if it is the one that `unit` lacks. Side 1's inscription is preferred.
 */
static bool join(Unit *unit, const Unit *other, bool in_side_order) {
    Card *card = &unit->file.card;
    if (!is_half(unit) || !is_half(other) ||
        !are_two_halves(&card->sides[0], &other->file.card.sides[0]))
        return false;
    bool other_is_first = side_number(&card->sides[0]) == 2;
    int at = in_side_order && other_is_first ? 0 : 1;
    card->sides[1] = card->sides[0];
    card->sides[at] = other->file.card.sides[0];
    card->count = 2;
    if (other->state == UNIT_FAULTY)
        unit->state = UNIT_FAULTY;
    inscription_merge(&unit->file.inscription, &other->file.inscription, other_is_first,
                      &unit->arena);
    unit_read_card(unit);
    return true;
}

static bool join_file(const Loader *loader, Unit *unit, const char *path, bool in_side_order) {
    Unit *other = load_file(loader, path, SEVERITY_ERROR);
    bool joined = other && join(unit, other, in_side_order);
    unit_free(other);
    return joined;
}

/* A 1 or 2 that stands apart in a name or ends its stem: "SD1-04A_1 Title.hpp", "dice2.crd". */
static bool may_be_side_number(const char *base, const char *at) {
    bool after_word = at - base >= 4 && strncasecmp(at - 4, "side", 4) == 0;
    bool stands_apart = at == base || !isalnum((unsigned char)at[-1]) || after_word;
    return (*at == '1' || *at == '2') && !isalnum((unsigned char)at[1]) &&
           (stands_apart || (at[1] == '.' && !isdigit((unsigned char)at[-1])));
}

/* The unit's path with its side number changed, or NULL if it has none. Of several digits that may
   be that number, the last one after a '_' is taken, or else the last of all: an earlier one may
   number another program. */
static char *name_of_other_side(Unit *unit) {
    char *path = arena_copy(&unit->arena, unit->text.path);
    char *base = path + (path_base(path) - path), *digit = NULL;
    bool digit_is_marked = false;
    for (char *c = base; *c; c++) {
        bool is_marked = c > base && c[-1] == '_';
        if (may_be_side_number(base, c) && (is_marked || !digit_is_marked)) {
            digit = c;
            digit_is_marked = is_marked;
        }
    }
    if (!digit)
        return NULL;
    *digit = *digit == '1' ? '2' : '1';
    return path;
}

static bool find_other_side(const Loader *loader, Unit *unit) {
    int number = side_number(&unit->file.card.sides[0]);
    const char *path = name_of_other_side(unit), *why = "; name both files";
    if (path && files_have(loader->files, path)) {
        if (join_file(loader, unit, path, true))
            return true;
        why = arena_printf(&unit->arena, ": %s does not hold it", path);
    } else if (path) {
        why = arena_printf(&unit->arena, ": there is no %s; name both files", path);
    }
    return report_error(loader->report, place_of_file(unit->text.path),
                        "this is side %d of a two-sided card, and side %d is missing%s", number,
                        3 - number, why);
}

static bool join_named_file(const Loader *loader, Unit *unit, const char *path) {
    Unit *other = load_file(loader, path, SEVERITY_ERROR);
    bool joined = other && join(unit, other, false);
    if (other && !joined)
        report_error(loader->report, place_of_file(other->text.path),
                     "this and %s are not the two sides of one card; give one program at a time",
                     unit->text.path);
    unit_free(other);
    return joined;
}

Unit *load_unit(const Loader *loader, Paths paths) {
    assert(paths.count > 0);
    Unit *unit = load_file(loader, paths.paths[0], SEVERITY_ERROR);
    if (!unit && loader->options.salvages && paths.count == 2)
        return unless_damaged(loader, load_file(loader, paths.paths[1], SEVERITY_ERROR), false);
    bool is_whole = unit;
    for (int i = 1; is_whole && i < paths.count; i++)
        is_whole = join_named_file(loader, unit, paths.paths[i]);
    if (is_whole && is_half(unit))
        is_whole = find_other_side(loader, unit);
    return unless_damaged(loader, unit, is_whole);
}

static void remove_path(const char **paths, int *count, int index) {
    --*count;
    memmove(paths + index, paths + index + 1, (size_t)(*count - index) * sizeof *paths);
}

/* Among many programs, a side's partner is the file named like it, or else the next one. */
Unit *load_next_unit(const Loader *loader, const char **paths, int *count) {
    assert(*count > 0);
    Unit *unit = load_file(loader, paths[0], SEVERITY_ERROR);
    remove_path(paths, count, 0);
    if (!unit || !is_half(unit))
        return unit;
    const char *named = name_of_other_side(unit);
    bool is_beside = named && files_have(loader->files, named);
    for (int i = 0; i < *count; i++) {
        bool may_be_partner = is_beside ? strcmp(paths[i], named) == 0 : i == 0;
        if (may_be_partner && join_file(loader, unit, paths[i], false)) {
            remove_path(paths, count, i);
            return unit;
        }
    }
    return unless_failed(unit, find_other_side(loader, unit));
}
