/* Writing down the keys for steps and numbers. */
#include "sim/script/presser.h"

Presser presser_new(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report) {
    Presser presser = {.keys = keys,
                       .line = line,
                       .keyboard = keyboard,
                       .report = report,
                       .last = keyboard.previous};
    if (keyboard.machine) {
        presser.pending = keyboard.machine->pending;
        presser.entry = keyboard.machine->entry;
    }
    return presser;
}

int presser_refuse(const Presser *presser, Word mark, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_add_named(presser->report, SEVERITY_ERROR, NULL, script_place(presser->line, mark),
                     format, arguments);
    va_end(arguments);
    return WORDS_REFUSED;
}

void press_key(Presser *presser, Key key) {
    buffer_char(&presser->keys->written, (char)key);
    presser->last = key;
}

void press_shift(Presser *presser, Key key) {
    if (key_shift(key) < 0 || presser->last != key)
        press_key(presser, key);
}

void press_step(Presser *presser, int code) {
    const Keycodes *keycodes = &STEPS[code].keycodes;
    press_shift(presser, key_of_keycode(keycodes->codes[0]));
    for (int i = 1; i < keycodes->count; i++)
        press_key(presser, key_of_keycode(keycodes->codes[i]));
}

/* A shift key that ended the line before may have been spent on clearing an Error. */
Key presser_shift(const Presser *presser) {
    bool is_spent =
        !presser->keys->written.length && presser->keyboard.machine && !presser->pending.count;
    return key_shift(presser->last) >= 0 && !is_spent ? presser->last : KEY67_NONE;
}

/* Whatever makes no step, such as A or SST, is taken to end the number. */
static void follow_key(Presser *presser, Key key) {
    Keycodes keycodes = keycodes_with(presser->pending, key);
    int code = step_keyed_by(keycodes);
    bool goes_on = code == NO_CODE && step_begun_by(keycodes);
    presser->pending = goes_on ? keycodes : (Keycodes){0};
    if (code != NO_CODE && STEPS[code].op == OP_SWAP_BANKS)
        presser->is_swapped = !presser->is_swapped;
    if (code != NO_CODE)
        entry_take(&presser->entry, &STEPS[code]);
    else if (!goes_on)
        presser->entry.active = false;
}

static void follow_keys(Presser *presser) {
    const Buffer *written = &presser->keys->written;
    while (presser->followed < written->length)
        follow_key(presser, (Key)written->data[presser->followed++]);
}

NumberEntry presser_entry(Presser *presser) {
    follow_keys(presser);
    return presser->entry;
}

bool presser_has_prefix(Presser *presser) {
    follow_keys(presser);
    return presser->pending.count > 0;
}

bool presser_has_swapped(Presser *presser) {
    follow_keys(presser);
    return presser->is_swapped;
}

void press_literal(Presser *presser, Literal literal) {
    NumberEntry entry = literal.value.negative ? presser_entry(presser) : (NumberEntry){0};
    if (entry.active && entry.has_exponent && !literal_goes_on(&literal, &entry))
        literal_sign_first(&literal);
    for (int i = 0; i < literal.count; i++)
        press_step(presser, literal.codes[i]);
}
