/* The directives that read and write files. Names are relative to the script. */
#include "sim/script/directives.h"

#include "asm/base/path.h"
#include "sim/script/saving.h"

/* In a script "-" is a file's name, and not standard input or output. */
static const char *path_of(DirectiveCall *call, int index) {
    const char *path =
        path_beside(&call->arena, call->line->place.path, call->operands.items[index]);
    return path_is_standard(path) ? "./-" : path;
}

static Loader loader_for(const DirectiveCall *call) {
    Loader loader = call->session->loader;
    loader.asker = script_place(call->line, call->operands.items[0]);
    return loader;
}

/* A card with no title is known by its file. */
static const char *card_title(DirectiveCall *call, const Unit *unit) {
    const char *title = unit->file.inscription.title;
    return word_copy(&call->arena, title ? word_of(title) : path_stem(unit->file_name));
}

bool do_load(DirectiveCall *call) {
    const char *paths[] = {path_of(call, 0), path_of(call, call->operands.count - 1)};
    Loader loader = loader_for(call);
    Unit *unit = load_unit(&loader, (Paths){paths, call->operands.count});
    if (!unit)
        return false;
    call_instruct(call, "Switch off and on, and read the card %s", card_title(call, unit));
    session_load(call->session, unit, (Paths){paths, call->operands.count});
    return true;
}

bool do_card(DirectiveCall *call) {
    session_release(call->session);
    if (machine_would_write(&call->session->machine))
        return call_error(call, call->line->action,
                          "the calculator would write on this card now; give it a blank one with "
                          ".write, or read this one in RUN mode");
    Loader loader = loader_for(call);
    Unit *unit = load_as_found(&loader, path_of(call, 0));
    if (!unit)
        return false;
    call_instruct(call, "Read the card %s", card_title(call, unit));
    if (call->session->machine.fault) {
        report_warning(loader.report, script_place(call->line, call->line->action),
                       "the card was not read: first press a key to clear the Error");
        unit_free(unit);
    } else {
        session_insert_card(call->session, unit);
    }
    return true;
}

/* The file is written from a copy first, so that a failure leaves the calculator as it was. */
bool do_write(DirectiveCall *call) {
    Session *session = call->session;
    if (!machine_would_write(&session->machine) || session->machine.fault)
        return call_error(call, call->line->action,
                          "the calculator is not writing; first give '.switch prgm' to write the "
                          "program, or W/DATA to write the registers");
    Machine copy = session->machine;
    if (!save_session_card(session, machine_write_card(&copy), path_of(call, 0)))
        return false;
    session_write_card_at(session, path_of(call, 0));
    call_instruct(call, "Pass a blank card");
    return true;
}

bool do_save(DirectiveCall *call) {
    return save_session_program(call->session, path_of(call, 0));
}
