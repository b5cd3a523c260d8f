/* The table of directives, and those that only work the calculator's switches. */
#include "sim/script/directives.h"

#include "asm/base/suggest.h"

#include <inttypes.h>
#include <string.h>

bool call_count(const DirectiveCall *call, uint64_t *count) {
    int64_t value = 1;
    if (call->operands.count && (!word_to_number(call->operands.items[0], 10, &value) || !value))
        return call_error(call, call->operands.items[0], "expected a whole number above zero");
    *count = (uint64_t)value;
    return true;
}

const char *call_operand_text(DirectiveCall *call) {
    Word rest = call->line->action;
    word_take(&rest);
    return word_copy(&call->arena, word_trim(rest));
}

void call_instruct(const DirectiveCall *call, const char *format, ...) {
    if (!call->instruction)
        return;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(call->instruction, format, arguments);
    va_end(arguments);
}

static bool do_reset(DirectiveCall *call) {
    session_reset(call->session, NULL);
    call_instruct(call, "Switch off and on");
    return true;
}

static bool do_switch(DirectiveCall *call) {
    bool at_program = word_is(call->operands.items[0], "prgm");
    session_set_switch(call->session, at_program);
    call_instruct(call, "Switch to %s", at_program ? "W/PRGM" : "RUN");
    return true;
}

static bool do_pause(DirectiveCall *call) {
    bool stops = word_is(call->operands.items[0], "stop");
    call->session->stops_in_pause = stops;
    session_serve(call->session);
    call_instruct(call, "From here on, %s",
                  stops ? "key in during each pause" : "let each pause go by");
    return true;
}

static bool do_wait(DirectiveCall *call) {
    if (machine_is_showing(&call->session->machine))
        session_lapse(call->session);
    session_serve(call->session);
    call_instruct(call, "Wait for the pause to end");
    return true;
}

static bool do_interrupt(DirectiveCall *call) {
    uint64_t steps = 0;
    if (!word_is(call->operands.items[0], "0") && !call_count(call, &steps))
        return false;
    session_interrupt_after(call->session, steps);
    call_instruct(call, "Stop the run with any key, %" PRIu64 " step%s from now", steps,
                  plural((int64_t)steps));
    return true;
}

static void put_help(Buffer *out, const ScriptDirective *directive) {
    enum { FORM_WIDTH = 21 };
    buffer_printf(out, "  %s %-*s %s", directive->name, FORM_WIDTH - (int)strlen(directive->name),
                  directive->operands, directive->help);
}

static bool do_help(DirectiveCall *call) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++) {
        Buffer line = {0};
        put_help(&line, &SCRIPT_DIRECTIVES[i]);
        session_say(call->session, "%s", buffer_text(&line));
        buffer_free(&line);
    }
    return true;
}

const ScriptDirective SCRIPT_DIRECTIVES[] = {
    {".load", "FILE...", OPERAND_FILE, 1, 2, do_load, "switch off and on, and load a program"},
    {".reset", "", OPERAND_OTHER, 0, 0, do_reset, "switch off and on"},
    {".switch", "prgm|run", OPERAND_CHOICE, 1, 1, do_switch, "move the W/PRGM-RUN switch"},
    {".card", "FILE", OPERAND_FILE, 1, 1, do_card,
     "pass a program or data card through the reader"},
    {".write", "FILE", OPERAND_FILE, 1, 1, do_write,
     "pass a blank card, in W/PRGM mode or after W/DATA"},
    {".save", "FILE", OPERAND_FILE, 1, 1, do_save,
     "save the program in memory as source or a card"},
    {".pause", "stop|pass", OPERAND_CHOICE, 1, 1, do_pause,
     "stop inside each PAUSE, or let it lapse"},
    {".wait", "", OPERAND_OTHER, 0, 0, do_wait, "let the current pause lapse"},
    {".interrupt", "N", OPERAND_OTHER, 1, 1, do_interrupt,
     "stop the run as a key would, N steps from now"},
    {".break", "[WHERE]", OPERAND_LABEL, 0, 2, do_break,
     "set a breakpoint, as at LBL A; alone, list them"},
    {".watch", "REGISTER", OPERAND_CELL, 1, 1, do_watch, "hold when a step changes it"},
    {".delete", "[WHERE]", OPERAND_LABEL, 0, 2, do_delete,
     "remove a breakpoint; alone, all of them and the watches"},
    {".step", "[N]", OPERAND_OTHER, 0, 1, do_step, "run a step, going into a call"},
    {".next", "[N]", OPERAND_OTHER, 0, 1, do_next, "run a step, going over a call"},
    {".finish", "", OPERAND_OTHER, 0, 0, do_finish, "run until this routine returns"},
    {".continue", "", OPERAND_OTHER, 0, 0, do_continue, "run on"},
    {".back", "[N]", OPERAND_OTHER, 0, 1, do_back, "go back a step"},
    {".undo", "[N]", OPERAND_OTHER, 0, 1, do_undo, "undo a key, and all that it ran"},
    {".where", "", OPERAND_OTHER, 0, 0, do_where,
     "show the next step and the calls that led to it"},
    {".show", "[REGISTER]", OPERAND_CELL, 0, 1, do_show,
     "show a register or flag, or all that are in use"},
    {".set", "REGISTER VALUE", OPERAND_CELL, 2, 3, do_set,
     "set a register, a stack level or a flag"},
    {".help", "", OPERAND_OTHER, 0, 0, do_help, "show this list"},
};
const int SCRIPT_DIRECTIVE_COUNT = COUNT_OF(SCRIPT_DIRECTIVES);

const ScriptDirective *script_directive_named(Word name) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        if (word_is(name, SCRIPT_DIRECTIVES[i].name))
            return &SCRIPT_DIRECTIVES[i];
    return NULL;
}

const ScriptDirective *script_directive_typed(Word name) {
    if (word_is(name, "PAUSE"))
        return NULL;
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        if (word_is(name, SCRIPT_DIRECTIVES[i].name + 1))
            return &SCRIPT_DIRECTIVES[i];
    return script_directive_named(name);
}

void script_describe_directives(Buffer *out) {
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++) {
        put_help(out, &SCRIPT_DIRECTIVES[i]);
        buffer_char(out, '\n');
    }
}

static bool report_unknown(const ScriptLine *line, Word name, Report *report) {
    Suggestion suggestion = suggestion_for(name);
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        suggestion_offer(&suggestion, SCRIPT_DIRECTIVES[i].name);
    return report_error(report, script_place(line, name), "no directive is named '%.*s'%s",
                        WORD_ARG(name), suggestion.phrase);
}

static bool check_operands(const ScriptDirective *directive, const DirectiveCall *call,
                           Report *report) {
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

/* directive: NAME OPERAND... */
static bool run(Session *session, const ScriptLine *line, Report *report, Buffer *instruction) {
    Word rest = line->action, name = word_take(&rest);
    const ScriptDirective *directive = script_directive_named(name);
    if (!directive)
        return report_unknown(line, name, report);
    DirectiveCall call = {.session = session, .line = line, .instruction = instruction};
    while (rest.length)
        *ARRAY_ADD(&call.arena, call.operands) = script_take_operand(&rest);
    bool ok = check_operands(directive, &call, report) && (!session || directive->run(&call));
    arena_free(&call.arena);
    return ok;
}

bool script_run_directive(Session *session, const ScriptLine *line, Report *report) {
    return run(session, line, report, NULL);
}

bool script_run_and_word(Session *session, const ScriptLine *line, Buffer *instruction) {
    return run(session, line, session->loader.report, instruction);
}
