/* Source for what can be saved of a card with a bad or missing side. */
#include "asm/salvage.h"

#include "asm/code/data_text.h"
#include "asm/source/source.h"

#include <assert.h>

typedef enum { SIDE_SOUND, SIDE_BAD, SIDE_MISSING, SIDE_NOT_NEEDED } SideCondition;

/* NULL if the card lacks it. */
static const Side *find_side(const Card *card, int number) {
    for (int i = 0; i < card->count; i++)
        if (side_number(&card->sides[i]) == number)
            return &card->sides[i];
    return NULL;
}

static SideCondition condition_of(const Card *card, int number) {
    const Side *side = find_side(card, number);
    if (side)
        return side_is_sound(side) ? SIDE_SOUND : SIDE_BAD;
    return side_is_whole_card(&card->sides[0]) ? SIDE_NOT_NEEDED : SIDE_MISSING;
}

bool salvage_is_needed(const Unit *unit) {
    const Card *card = &unit->file.card;
    if (unit->form != FORM_CARD)
        return false;
    for (int i = 0; i < card->count; i++)
        if (!side_is_sound(&card->sides[i]))
            return true;
    return condition_of(card, 1) == SIDE_MISSING || condition_of(card, 2) == SIDE_MISSING;
}

static void put_conditions(Buffer *out, const Card *card) {
    static const char *const STEPS_OF[] = {"steps 001 to 112", "steps 113 to 224"};
    static const char *const REGISTERS_OF[] = {"R0 to R9, A to E and I", "S0 to S9"};
    static const char *const CONDITIONS[] = {
        [SIDE_SOUND] = "is sound, and is the source below",
        [SIDE_BAD] = "has a BAD CHECKSUM, and is shown only in comments",
        [SIDE_MISSING] = "is MISSING"};
    const char *const *holdings = side_holds_data(&card->sides[0]) ? REGISTERS_OF : STEPS_OF;
    buffer_put(out, "; INCOMPLETE: this is only what could be saved of a damaged card.\n");
    for (int number = 1; number <= 2; number++) {
        SideCondition condition = condition_of(card, number);
        if (condition != SIDE_NOT_NEEDED)
            buffer_printf(out, "; Side %d (%s) %s.\n", number, holdings[number - 1],
                          CONDITIONS[condition]);
    }
    buffer_char(out, '\n');
}

/* Leaves out the 112 R/S steps that would stand for a lost side 1. */
static void put_sound_side(Buffer *out, const Unit *unit) {
    Unit saved = *unit;
    if (condition_of(&unit->file.card, 1) != SIDE_SOUND && saved.code.length > SIDE_STEPS) {
        saved.code.steps += SIDE_STEPS;
        saved.code.length -= SIDE_STEPS;
        saved.code.size -= SIDE_STEPS;
    }
    source_write(out, &saved);
}

static void put_doubtful_registers(Buffer *out, const Side *side) {
    for (int number = 0; number < REGISTER_COUNT; number++) {
        if (side_has_register(side, number) && side_register(side, number)) {
            buffer_put(out, "; ");
            data_put_line(out, number, side_register(side, number));
            buffer_char(out, '\n');
        }
    }
}

static void put_doubtful_steps(Buffer *out, const Side *side) {
    int length = SIDE_STEPS, before = (side_number(side) - 1) * SIDE_STEPS;
    while (length && !side_step(side, length))
        length--;
    for (int n = 1; n <= length; n++)
        buffer_printf(out, "; %-14s; %03d\n", STEPS[side_step(side, n)].name, before + n);
}

static void put_bad_side(Buffer *out, const Side *side) {
    buffer_printf(out, "\n; Side %d as it was read. Any line of it may be wrong.\n",
                  side_number(side));
    if (side_holds_data(side))
        put_doubtful_registers(out, side);
    else
        put_doubtful_steps(out, side);
}

void salvage_write(Buffer *out, const Unit *unit) {
    assert(salvage_is_needed(unit));
    const Card *card = &unit->file.card;
    put_conditions(out, card);
    put_sound_side(out, unit);
    for (int i = 0; i < card->count; i++)
        if (!side_is_sound(&card->sides[i]))
            put_bad_side(out, &card->sides[i]);
}
