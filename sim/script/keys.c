/* Giving out a line's keys, so that each named jump reaches its own label. */
#include "sim/script/keys.h"

#include "sim/script/words.h"

Keyboard keyboard_of(const Session *session, Key previous) {
    return (Keyboard){session_source(session), &session->machine, previous};
}

void script_keys_clear(ScriptKeys *keys) {
    buffer_truncate(&keys->pressed, 0);
    buffer_truncate(&keys->written, 0);
    buffer_truncate(&keys->detour, 0);
    arena_free(&keys->arena);
    *keys =
        (ScriptKeys){.pressed = keys->pressed, .written = keys->written, .detour = keys->detour};
}

void script_keys_free(ScriptKeys *keys) {
    buffer_free(&keys->pressed);
    buffer_free(&keys->written);
    buffer_free(&keys->detour);
    script_keys_clear(keys);
}

bool script_keys_read(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report) {
    script_keys_clear(keys);
    if (words_to_keys(keys, line, keyboard, report))
        return true;
    script_keys_clear(keys);
    return false;
}

bool script_keys_remain(const ScriptKeys *keys) {
    return !keys->problem && (keys->detour.length || keys->next < keys->written.length);
}

/* The named jump whose keys come next, or NULL. */
static const NamedJump *take_due_jump(ScriptKeys *keys) {
    if (keys->detour.length || keys->next_jump == keys->jumps.count)
        return NULL;
    const NamedJump *jump = &keys->jumps.items[keys->next_jump];
    if (jump->at != keys->next)
        return NULL;
    keys->next_jump++;
    return jump;
}

/* GTO .nnn puts the pointer on the label, where a GSB finds it first, and a GTO is then done. */
static void plan_detour(ScriptKeys *keys, const NamedJump *jump) {
    for (int place = 1; place <= 100; place *= 10)
        buffer_char(&keys->detour, (char)key_of_keycode(jump->target / place % 10));
    buffer_char(&keys->detour, KEY67_POINT);
    buffer_char(&keys->detour, KEY67_GTO);
    if (jump->step->op == OP_GTO)
        keys->next += jump->step->keycodes.count;
}

static bool lands_from(const Program *program, int start, const NamedJump *jump) {
    return program_find_label(program, start, jump->step->operand) == jump->target;
}

/* Plans a detour if the jump's own keys would find another label, or says why none would do. */
static void aim(ScriptKeys *keys, const NamedJump *jump, const Machine *machine) {
    if (machine->program_mode)
        return;
    bool lands = lands_from(&machine->program, machine_start_step(machine), jump);
    if (machine->fault)
        keys->problem = "the Error would take this jump's first key; clear it first, as with CLx";
    else if (!lands && machine->pending.count)
        keys->problem = "this jump needs GTO .nnn, which cannot follow a prefix key";
    else if (!lands && machine->running && jump->step->op == OP_GSB)
        keys->problem = "no keys call this label before the run stops: another with the same "
                        "real label is nearer";
    else if (!lands)
        plan_detour(keys, jump);
}

static Key give_key(ScriptKeys *keys) {
    if (!script_keys_remain(keys))
        return KEY67_NONE;
    char key;
    if (keys->detour.length) {
        key = keys->detour.data[keys->detour.length - 1];
        buffer_truncate(&keys->detour, keys->detour.length - 1);
    } else {
        key = keys->written.data[keys->next++];
    }
    buffer_char(&keys->pressed, key);
    return (Key)key;
}

Key script_keys_next(ScriptKeys *keys, const Machine *machine) {
    const NamedJump *jump = take_due_jump(keys);
    if (jump)
        aim(keys, jump, machine);
    return give_key(keys);
}

bool script_keys_for_prose(const ScriptLine *line, const Unit *source, Buffer *out,
                           Report *report) {
    ScriptKeys keys = {0};
    bool is_read = script_keys_read(&keys, line, (Keyboard){.source = source}, report);
    while (script_keys_remain(&keys)) {
        const NamedJump *jump = take_due_jump(&keys);
        if (jump && !lands_from(&source->program, step_after(jump->target), jump))
            plan_detour(&keys, jump);
        buffer_char(out, (char)give_key(&keys));
    }
    script_keys_free(&keys);
    return is_read;
}
