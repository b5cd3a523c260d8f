/* Whatever comes to the machine from outside: cards, new programs, and the power switch. */
#include "sim/session/internal.h"

#include <assert.h>

void slot_read(Machine *machine, const Unit *card) {
    for (int i = 0; i < card->file.card.count && machine_takes_card(machine); i++)
        machine_read_side(machine, &card->file.card.sides[i]);
}

static void tell_fed(const Session *session, const Unit *card) {
    if (session->observer.fed)
        session->observer.fed(session->observer.context, card);
}

static void feed(Session *session, const Unit *card) {
    slot_read(&session->machine, card);
    tell_fed(session, card);
}

static void log_change(Session *session, ChangeKind kind, Paths paths) {
    history_note_change(session->history, &session->machine, (OutsideChange){kind, paths},
                        session->origin);
    session->showings_seen = session->machine.showings;
    session->held = false;
}

static Paths paths_of(const Unit *unit) {
    return unit ? (Paths){&unit->text.path, 1} : (Paths){0};
}

void session_load(Session *session, Unit *unit, Paths paths) {
    session->machine = machine_power_on();
    if (session->observer.switched_on)
        session->observer.switched_on(session->observer.context);
    if (unit)
        feed(session, unit);
    source_replace(session, origin_new(unit, paths));
    log_change(session, unit ? CHANGE_LOAD : CHANGE_RESET, paths);
}

void session_reset(Session *session, Unit *unit) {
    session_load(session, unit, paths_of(unit));
}

void session_reload(Session *session, Unit *unit) {
    machine_replace_program(&session->machine, &unit->program, unit->modes);
    source_reload(session, origin_new(unit, session->origin->paths));
    log_change(session, CHANGE_RELOAD, session->origin->paths);
}

void session_read_data(Session *session, const Unit *data) {
    if (!data)
        return;
    assert(data->is_data);
    feed(session, data);
    log_change(session, CHANGE_READ, paths_of(data));
}

/* A program that is merged into another counts as an edit of that one. */
void slot_pass_card(Session *session, Unit *unit) {
    feed(session, unit);
    Origin *card = origin_new(unit, paths_of(unit));
    if (unit->is_data || (session->machine.pass.merging && session->source))
        source_follow_edit(session);
    else
        source_replace(session, origin_share(card));
    log_change(session, CHANGE_READ, card->paths);
    origin_release(card);
    if (session->machine.fault)
        say_fault(session, false);
}

void slot_pass_blank(Session *session, const char *path) {
    assert(machine_would_write(&session->machine));
    if (session->machine.wait != WAIT_DATA_CARD)
        session->saved = session->machine.program;
    machine_write_card(&session->machine);
    tell_fed(session, NULL);
    log_change(session, CHANGE_WRITE, (Paths){&path, 1});
}
