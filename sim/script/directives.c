/* The table of directives, and those that only work the calculator's switches. */
#include "sim/script/directives.h"

#include "asm/base/suggest.h"

#include <string.h>

static bool do_reset(Call *call) {
    session_reset(call->session, NULL);
    return true;
}

static bool do_switch(Call *call) {
    session_set_switch(call->session, word_is(call->operands.items[0], "prgm"));
    return true;
}

static bool do_pause(Call *call) {
    call->session->stops_in_pause = word_is(call->operands.items[0], "stop");
    session_serve(call->session);
    return true;
}

static bool do_wait(Call *call) {
    if (machine_is_showing(&call->session->machine))
        session_lapse(call->session);
    session_serve(call->session);
    return true;
}

bool call_count(Call *call, uint64_t *count) {
    int64_t value = 1;
    if (call->operands.count && (!word_to_number(call->operands.items[0], 10, &value) || !value))
        return call_error(call, call->operands.items[0], "expected a whole number above zero");
    *count = (uint64_t)value;
    return true;
}

static bool do_interrupt(Call *call) {
    uint64_t steps = 0;
    if (!word_is(call->operands.items[0], "0") && !call_count(call, &steps))
        return false;
    session_interrupt_after(call->session, steps);
    return true;
}

static bool do_help(Call *call) {
    Buffer help = {0};
    script_describe_directives(&help);
    for (const char *line = buffer_text(&help); *line; line = strchr(line, '\n') + 1)
        session_say(call->session, "%.*s", (int)strcspn(line, "\n"), line);
    buffer_free(&help);
    return true;
}

const ScriptDirective SCRIPT_DIRECTIVES[] = {
    {".load", "FILE...", OPERAND_FILE, 1, 2, do_load, "switch off and on, and load a program",
     "Switch off and on, and read the card @"},
    {".reset", "", OPERAND_OTHER, 0, 0, do_reset, "switch off and on", "Switch off and on"},
    {".switch", "prgm|run", OPERAND_CHOICE, 1, 1, do_switch, "move the W/PRGM-RUN switch",
     "Switch to W/PRGM|Switch to RUN"},
    {".card", "FILE", OPERAND_FILE, 1, 1, do_card, "pass a program or data card through the reader",
     "Read the card @"},
    {".write", "FILE", OPERAND_FILE, 1, 1, do_write,
     "pass a blank card, in W/PRGM mode or after W/DATA", "Pass a blank card"},
    {".save", "FILE", OPERAND_FILE, 1, 1, do_save, "save the program in memory as source or a card",
     NULL},
    {".pause", "stop|pass", OPERAND_CHOICE, 1, 1, do_pause,
     "stop inside each PAUSE, or let it lapse",
     "From here on, key in during each pause|From here on, let each pause go by"},
    {".wait", "", OPERAND_OTHER, 0, 0, do_wait, "let the current pause lapse",
     "Wait for the pause to end"},
    {".interrupt", "N", OPERAND_OTHER, 1, 1, do_interrupt,
     "stop the run as a key would, N steps from now",
     "Stop the run with any key, # step$ from now"},
    {".break", "[WHERE]", OPERAND_LABEL, 0, 2, do_break,
     "hold at 057, LBL 1, a name, or line 41; or list", "|In the simulator, set a breakpoint at @"},
    {".watch", "REGISTER", OPERAND_CELL, 1, 1, do_watch, "hold when a step changes it",
     "In the simulator, watch @"},
    {".delete", "[WHERE]", OPERAND_LABEL, 0, 2, do_delete,
     "remove a breakpoint; or all, and every watch",
     "In the simulator, remove every breakpoint|In the simulator, remove the breakpoint at @"},
    {".step", "[N]", OPERAND_OTHER, 0, 1, do_step, "run a step, going into a call",
     "In the simulator, run # step$"},
    {".next", "[N]", OPERAND_OTHER, 0, 1, do_next, "run a step, going over a call",
     "In the simulator, run # step$, going over calls"},
    {".finish", "", OPERAND_OTHER, 0, 0, do_finish, "run until this routine returns",
     "In the simulator, run until the routine returns"},
    {".continue", "", OPERAND_OTHER, 0, 0, do_continue, "run on", "In the simulator, run on"},
    {".back", "[N]", OPERAND_OTHER, 0, 1, do_back, "go back a step",
     "In the simulator, go back # step$"},
    {".undo", "[N]", OPERAND_OTHER, 0, 1, do_undo, "undo a key, and all that it ran",
     "In the simulator, undo # key$"},
    {".where", "", OPERAND_OTHER, 0, 0, do_where, "show the next step and the calls that led to it",
     NULL},
    {".show", "[REGISTER]", OPERAND_CELL, 0, 1, do_show,
     "show a register or flag, or all that are in use", NULL},
    {".set", "REGISTER VALUE", OPERAND_CELL, 2, 3, do_set,
     "set a register, a stack level or a flag", "Set @"},
    {".help", "", OPERAND_OTHER, 0, 0, do_help, "show this list", NULL},
};
const int SCRIPT_DIRECTIVE_COUNT = COUNT_OF(SCRIPT_DIRECTIVES);

const ScriptDirective *script_directive_named(Word name) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        if (word_is(name, SCRIPT_DIRECTIVES[i].name))
            return &SCRIPT_DIRECTIVES[i];
    return NULL;
}

const ScriptDirective *script_directive_typed(Word name) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT && !word_is(name, "PAUSE"); i++)
        if (word_is(name, SCRIPT_DIRECTIVES[i].name + 1))
            return &SCRIPT_DIRECTIVES[i];
    return script_directive_named(name);
}

void script_describe_directives(Buffer *out) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++) {
        const ScriptDirective *directive = &SCRIPT_DIRECTIVES[i];
        buffer_printf(out, "  %s %-*s %s\n", directive->name, 21 - (int)strlen(directive->name),
                      directive->operands, directive->help);
    }
}

static bool report_unknown(const ScriptLine *line, Word name, Report *report) {
    Suggestion suggestion = suggestion_for(name);
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        suggestion_offer(&suggestion, SCRIPT_DIRECTIVES[i].name);
    return report_error(report, script_place(line, name), "no directive is named '%.*s'%s",
                        WORD_ARG(name), suggestion.phrase);
}

static Word choose_wording(const ScriptDirective *directive, const Call *call) {
    Word wordings = word_of(directive->wording), wording = word_take_to_bar(&wordings);
    int later = directive->kind == OPERAND_CHOICE
                    ? word_choice(call->operands.items[0], directive->operands)
                    : call->operands.count > 0;
    for (; later && wordings.length; later--)
        wording = word_take_to_bar(&wordings);
    return wording;
}

static void put_instruction(Buffer *out, const ScriptDirective *directive, const Call *call) {
    Word wording = choose_wording(directive, call), operands = call->line->action;
    word_take(&operands);
    Word count = call->operands.count ? call->operands.items[0] : word_of("1");
    for (int i = 0; i < wording.length; i++) {
        Word subject = call->card ? word_of(call->card) : word_trim(operands);
        switch (wording.text[i]) {
        case '@': buffer_add(out, subject.text, (size_t)subject.length); break;
        case '#': buffer_add(out, count.text, (size_t)count.length); break;
        case '$': buffer_put(out, word_is(count, "1") ? "" : "s"); break;
        default: buffer_char(out, wording.text[i]);
        }
    }
}

static bool check_operands(const ScriptDirective *directive, const Call *call, Report *report) {
    const Words *operands = &call->operands;
    bool has_choice = operands->count && word_choice(operands->items[0], directive->operands) >= 0;
    if (operands->count >= directive->least && operands->count <= directive->most &&
        (directive->kind != OPERAND_CHOICE || has_choice))
        return true;
    return report_error(
        report, script_place(call->line, call->line->action), "expected '%s%s%s'%s",
        directive->name, directive->most ? " " : "", directive->operands,
        directive->kind == OPERAND_FILE ? "; put a name with spaces in double quotes" : "");
}

static bool run(Session *session, const ScriptLine *line, Report *report, Buffer *instruction) {
    Word rest = line->action, name = word_take(&rest);
    const ScriptDirective *directive = script_directive_named(name);
    if (!directive)
        return report_unknown(line, name, report);
    Call call = {.session = session, .line = line};
    while (rest.length)
        *ARRAY_ADD(&call.arena, call.operands) = script_take_operand(&rest);
    bool ok = check_operands(directive, &call, report) && (!session || directive->run(&call));
    if (ok && instruction && directive->wording)
        put_instruction(instruction, directive, &call);
    arena_free(&call.arena);
    return ok;
}

bool script_run_directive(Session *session, const ScriptLine *line, Report *report) {
    return run(session, line, report, NULL);
}

bool script_run_and_word(Session *session, const ScriptLine *line, Buffer *instruction) {
    return run(session, line, session->loader.report, instruction);
}
