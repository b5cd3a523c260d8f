/* Keeping a session's source and breakpoints true to the program in memory. */
#include "sim/session/internal.h"

#include "sim/session/edited.h"

#include <string.h>

static bool is_program(const Unit *unit) {
    return unit && !unit->is_data;
}

static bool has_steps_of(const Unit *unit, const Program *program) {
    return is_program(unit) && program_equals(&unit->program, program);
}

static void find_source(Session *session) {
    const Program *program = &session->machine.program;
    const Unit *unit = session->origin->unit;
    unit_free(session->edited);
    session->edited = NULL;
    session->followed = *program;
    if (has_steps_of(unit, program)) {
        session->source = unit;
    } else if (has_steps_of(session->given, program)) {
        session->source = session->given;
    } else {
        session->edited = is_program(unit) ? unit_edited(unit, program, LABELS_NAMED) : NULL;
        session->source = session->edited;
    }
}

void source_begin(Session *session, const Unit *given) {
    session->given = given;
    session->origin = origin_new(NULL, (Paths){0});
    session->origin->unit = given;
    find_source(session);
}

void source_end(Session *session) {
    unit_free(session->edited);
    origin_release(session->origin);
}

const Unit *session_source(const Session *session) {
    return session->source;
}

bool session_has_unsaved_program(const Session *session) {
    const Program *program = &session->machine.program;
    return program_length(program) && (session->edited || !session->source) &&
           !program_equals(program, &session->saved);
}

void source_follow_edit(Session *session) {
    if (program_equals(&session->followed, &session->machine.program))
        return;
    debugger_follow_edit(&session->debugger, &session->followed, &session->machine.program);
    find_source(session);
}

static void change_origin(Session *session, Origin *origin) {
    Origin *old = session->origin;
    old->last_program = session->followed;
    memcpy(old->last_breakpoints, session->debugger.breakpoints, sizeof old->last_breakpoints);
    session->origin = origin;
    find_source(session);
    origin_release(old);
}

static bool is_same_file(const Unit *a, const Unit *b) {
    return a && b && strcmp(a->text.path, b->text.path) == 0;
}

void source_reload(Session *session, Origin *origin) {
    Program before = session->followed;
    change_origin(session, origin);
    debugger_follow_edit(&session->debugger, &before, &session->followed);
}

/* Breakpoints that were set in an empty memory are meant for whatever comes. */
void source_replace(Session *session, Origin *origin) {
    const Program *before = &session->followed;
    if (is_same_file(session->origin->unit, origin->unit) || !program_length(before) ||
        program_equals(before, &session->machine.program)) {
        source_reload(session, origin);
    } else {
        change_origin(session, origin);
        debugger_set_breakpoints(&session->debugger, NULL);
    }
}

/* After CL PRGM, which brings back the default keys, nothing of the old program applies. */
void source_follow_key(Session *session) {
    if (!session->machine.default_keys || !program_length(&session->followed)) {
        source_follow_edit(session);
        return;
    }
    source_replace(session, origin_new(NULL, (Paths){0}));
    history_note_change(session->history, &session->machine, (OutsideChange){0}, session->origin);
}

void source_follow_history(Session *session) {
    Origin *origin = history_origin(session->history);
    if (origin == session->origin) {
        source_follow_edit(session);
        return;
    }
    change_origin(session, origin_share(origin));
    debugger_set_breakpoints(&session->debugger, origin->last_breakpoints);
    debugger_follow_edit(&session->debugger, &origin->last_program, &session->followed);
}
