/* A unit: one program or one set of data, with all that its file said about it. */
#include "asm/code/unit.h"

#include "asm/base/path.h"
#include "asm/base/utf8.h"

#include <stdlib.h>

Unit *unit_new(const char *path) {
    Unit *unit = allocate(sizeof *unit);
    unit->text.path = arena_copy(&unit->arena, path);
    Buffer name = {0};
    utf8_put_printable(&name, path_base(path));
    unit->file_name = buffer_move(&name, &unit->arena);
    unit->code = code_new(&unit->arena);
    unit->modes = POWER_ON_MODES;
    return unit;
}

void unit_free(Unit *unit) {
    if (unit)
        arena_free(&unit->arena);
    free(unit);
}

Unit *unit_of_card(const char *path, Card card) {
    Unit *unit = unit_new(path);
    unit->file.card = card;
    unit_read_card(unit);
    return unit;
}

static void read_side(Unit *unit, const Side *side) {
    unit->is_data = side_holds_data(side);
    unit->modes = side_modes(side);
    for (int n = 0; unit->is_data && n < REGISTER_COUNT; n++)
        if (side_has_register(side, n))
            unit->data.registers[n] = side_register(side, n);
    for (int n = 1; !unit->is_data && n <= SIDE_STEPS; n++)
        unit->program.codes[(side_number(side) - 1) * SIDE_STEPS + n] = side_step(side, n);
}

void unit_read_card(Unit *unit) {
    unit->form = FORM_CARD;
    unit->text = (Text){.path = unit->text.path};
    unit->raw = (Word){0};
    for (int i = 0; i < unit->file.card.count; i++)
        if (side_is_sound(&unit->file.card.sides[i]))
            read_side(unit, &unit->file.card.sides[i]);
    unit_list_program(unit);
}

const char *unit_title(const Unit *unit) {
    return unit->file.inscription.title ? unit->file.inscription.title : unit->file_name;
}

Place unit_place(const Unit *unit, int n) {
    return unit->code.steps[n].place.path ? unit->code.steps[n].place
                                          : place_of_file(unit->text.path);
}

const Name *unit_find_name(const Unit *unit, Word text, NameKind kind) {
    for (int i = 0; i < unit->names.count; i++) {
        const Name *name = &unit->names.items[i];
        if (name->kind == kind && word_equals(name->place.mark, text))
            return name;
    }
    return NULL;
}

bool unit_names_value(const Unit *unit, Word text) {
    return unit_find_name(unit, text, NAME_REGISTER) || unit_find_name(unit, text, NAME_CONSTANT);
}

const char *unit_name_of(const Unit *unit, NameKind kind, int number) {
    for (int i = 0; i < unit->names.count; i++)
        if (unit->names.items[i].kind == kind && unit->names.items[i].number == number)
            return unit->names.items[i].text;
    return NULL;
}

void unit_list_program(Unit *unit) {
    unit->code = code_new(&unit->arena);
    for (int n = 1, length = program_length(&unit->program); n <= length; n++)
        code_append(&unit->code, &unit->arena)->code = unit->program.codes[n];
}

LabelSet unit_captioned_keys(const Unit *unit) {
    LabelSet keys = 0;
    for (int i = 0; i < CAPTION_COUNT; i++)
        if (unit->file.inscription.captions[i])
            keys |= 1U << (LABEL_A + i);
    return keys;
}
