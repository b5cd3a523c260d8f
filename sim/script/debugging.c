/* The debugger's directives. */
#include "sim/script/directives.h"

#include "asm/base/path.h"
#include "asm/flow/flow.h"
#include "asm/isa/spelling.h"
#include "sim/session/describe.h"

#include <inttypes.h>
#include <string.h>

/* In this file a `cell` may also be a flag: those are numbered on from the machine's own cells. */
enum { FIRST_FLAG = CELL_COUNT, NOT_FOUND = -1 };

static const char *real_name(int cell) {
    return cell < FIRST_FLAG ? cell_name(cell) : flag_name(cell - FIRST_FLAG);
}

/* cell: NAME | REGISTER | X | Y | Z | T | LSTx | FLAG

   The source's own names come first, so that a register may be called "t" or "y". */
static int find_cell(DirectiveCall *call, Word word) {
    const Unit *source = session_source(call->session);
    Suggestion suggestion = suggestion_for(word);
    for (int i = 0; source && i < source->names.count; i++) {
        const Name *name = &source->names.items[i];
        if (name->kind != NAME_REGISTER && name->kind != NAME_FLAG)
            continue;
        if (word_equals(word, word_of(name->text)))
            return name->number + (name->kind == NAME_FLAG ? FIRST_FLAG : 0);
        suggestion_offer(&suggestion, name->text);
    }
    for (int cell = 0; cell < FIRST_FLAG + FLAG_COUNT; cell++)
        if (word_is(word, real_name(cell)) || cell == spell_register(word))
            return cell;
    call_error(call, word, "no register or flag is named '%.*s'%s", WORD_ARG(word),
               suggestion.phrase);
    return NOT_FOUND;
}

static bool ends_with_parts(const char *path, const char *end) {
    size_t length = strlen(path), end_length = strlen(end);
    return length >= end_length && strcmp(path + length - end_length, end) == 0 &&
           (length == end_length || path[length - end_length - 1] == '/');
}

/* The source's own file or an included one. Folders count only where two files share a name. */
static const char *find_file(const Unit *source, const char *name) {
    const char *found = NULL;
    for (int i = 0; i <= source->included.count; i++) {
        const char *path = i ? source->included.items[i - 1].path : source->text.path;
        if (ends_with_parts(path, name))
            return path;
        if (!found && strcmp(path_base(path), path_base(name)) == 0)
            found = path;
    }
    return found;
}

/* The first step on that line of the file, or on the next line that has one. */
static int step_on_line(const Unit *source, const char *path, int64_t line) {
    int best = NO_STEP;
    for (int n = 1; n <= source->code.length; n++) {
        Place place = source->code.steps[n].place;
        if (place.line && place.line >= line && strcmp(place.path, path) == 0 &&
            (!best || place.line < source->code.steps[best].place.line))
            best = n;
    }
    return best;
}

/* A real label may be repeated. */
static void find_label(const Session *session, Word word, StepSet *steps) {
    const Unit *source = session_source(session);
    const Name *name = source ? unit_find_name(source, word, NAME_LABEL) : NULL;
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        const Step *step = program_step(&session->machine.program, n);
        steps->has[n] =
            name ? n == name->number : step->op == OP_LBL && step->operand == spell_label(word);
    }
}

/* file-and-line: [FILE]:NUMBER */
static bool read_file_and_line(Word word, Word *file, int64_t *line) {
    const char *digits = word_end(word);
    while (digits > word.text && digits[-1] != ':')
        digits--;
    if (digits == word.text)
        return false;
    *file = word_between(word.text, digits - 1);
    return word_to_number(word_between(digits, word_end(word)), 10, line);
}

static bool find_line_of_file(DirectiveCall *call, Word file, int64_t line, StepSet *steps) {
    const Unit *source = session_source(call->session);
    const char *path = NULL;
    if (source)
        path = file.length ? find_file(source, word_copy(&call->arena, file)) : source->text.path;
    if (!path)
        return call_error(call, file, "'%.*s' is no source file of this program", WORD_ARG(file));
    steps->has[step_on_line(source, path, line)] = true;
    return true;
}

/* where: ["line"] file-and-line | "line" NUMBER | ["step"] NUMBER | ["LBL"] LABEL-OR-NAME */
static bool find_steps(DirectiveCall *call, StepSet *steps) {
    const Unit *source = session_source(call->session);
    Word first = call->operands.items[0], last = call->operands.items[call->operands.count - 1];
    bool alone = call->operands.count == 1;
    Word file;
    int64_t number;
    if ((alone || word_is(first, "line")) && read_file_and_line(last, &file, &number)) {
        if (!find_line_of_file(call, file, number, steps))
            return false;
    } else if (source && word_is(first, "line") && word_to_number(last, 10, &number)) {
        steps->has[step_on_line(source, source->text.path, number)] = true;
    } else if ((alone || word_is(first, "step")) && word_to_number(last, 10, &number)) {
        steps->has[number <= PROGRAM_STEPS ? number : NO_STEP] = true;
    } else if (alone || word_is(first, "LBL")) {
        find_label(call->session, last, steps);
    }
    if (!step_set_is_empty(steps))
        return true;
    Word whole = word_between(first.text, word_end(last));
    return call_error(call, whole, "'%.*s' is no step, label or source line of this program",
                      WORD_ARG(whole));
}

static bool set_breakpoints(DirectiveCall *call, bool on) {
    StepSet steps = {{0}};
    if (!find_steps(call, &steps))
        return false;
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (steps.has[n])
            session_set_breakpoint(call->session, n, on);
    call_instruct(call, "In the simulator, %s breakpoint at %s", on ? "set a" : "remove the",
                  call_operand_text(call));
    return true;
}

static void say_cell(const Session *session, const char *prefix, int cell) {
    const Unit *source = session_source(session);
    Buffer text = {0};
    if (cell < FIRST_FLAG) {
        describe_cell(&text, source, cell);
        buffer_printf(&text, " = %s", describe_value(cell_value(&session->machine, cell)).text);
    } else {
        int flag = cell - FIRST_FLAG;
        describe_flag(&text, source, flag);
        buffer_put(&text, session->machine.modes.flags[flag] ? " is set" : " is clear");
    }
    session_say(session, "%s%s", prefix, buffer_text(&text));
    buffer_free(&text);
}

bool do_break(DirectiveCall *call) {
    const Session *session = call->session;
    if (call->operands.count)
        return set_breakpoints(call, true);
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (session->debugger.breakpoints[n])
            session_say_step(session, "breakpoint:", n);
    for (int cell = 0; cell < CELL_COUNT; cell++)
        if (session->debugger.watched[cell])
            say_cell(session, "watching ", cell);
    if (!session->debugger.marks)
        session_say(session, "no breakpoints or watches");
    return true;
}

bool do_watch(DirectiveCall *call) {
    int cell = find_cell(call, call->operands.items[0]);
    if (cell == NOT_FOUND)
        return false;
    if (cell >= FIRST_FLAG)
        return call_error(call, call->operands.items[0],
                          "only registers and the stack can be watched");
    debugger_set_watch(&call->session->debugger, cell, true);
    say_cell(call->session, "watching ", cell);
    call_instruct(call, "In the simulator, watch %s", call_operand_text(call));
    return true;
}

bool do_delete(DirectiveCall *call) {
    if (call->operands.count)
        return set_breakpoints(call, false);
    call->session->debugger = (Debugger){0};
    call_instruct(call, "In the simulator, remove every breakpoint");
    return true;
}

static void instruct_to_run(const DirectiveCall *call, Goal goal, uint64_t steps) {
    if (goal == GOAL_NONE)
        call_instruct(call, "In the simulator, run on");
    else if (goal == GOAL_OUT)
        call_instruct(call, "In the simulator, run until the routine returns");
    else
        call_instruct(call, "In the simulator, run %" PRIu64 " step%s%s", steps,
                      plural((int64_t)steps), goal == GOAL_OVER ? ", going over calls" : "");
}

static bool resume(DirectiveCall *call, Goal goal) {
    const char *obstacle = session_why_no_step(call->session);
    uint64_t steps = 1;
    if (obstacle)
        return call_error(call, call->line->action, "%s", obstacle);
    if (!call_count(call, &steps))
        return false;
    session_resume(call->session, goal, steps);
    instruct_to_run(call, goal, steps);
    return true;
}

bool do_step(DirectiveCall *call) {
    return resume(call, GOAL_STEPS);
}

bool do_next(DirectiveCall *call) {
    return resume(call, GOAL_OVER);
}

bool do_finish(DirectiveCall *call) {
    return resume(call, GOAL_OUT);
}

bool do_continue(DirectiveCall *call) {
    return resume(call, GOAL_NONE);
}

bool do_back(DirectiveCall *call) {
    uint64_t steps = 1;
    if (!call_count(call, &steps))
        return false;
    session_step_back(call->session, steps);
    call_instruct(call, "In the simulator, go back %" PRIu64 " step%s", steps,
                  plural((int64_t)steps));
    return true;
}

bool do_undo(DirectiveCall *call) {
    uint64_t keys = 1;
    if (!call_count(call, &keys))
        return false;
    session_undo(call->session, keys);
    call_instruct(call, "In the simulator, undo %" PRIu64 " key%s", keys, plural((int64_t)keys));
    return true;
}

bool do_where(DirectiveCall *call) {
    const Machine *machine = &call->session->machine;
    session_say_step(call->session, "next is", machine_start_step(machine));
    for (int i = 0; i < machine->call_count; i++)
        session_say_step(call->session, "called from", machine->calls[i]);
    return true;
}

static bool is_in_use(const Machine *machine, int cell) {
    if (cell >= FIRST_FLAG)
        return machine->modes.flags[cell - FIRST_FLAG];
    return cell >= CELL_X || !cell_is_zero(machine, cell);
}

bool do_show(DirectiveCall *call) {
    if (call->operands.count) {
        int cell = find_cell(call, call->operands.items[0]);
        if (cell != NOT_FOUND)
            say_cell(call->session, "", cell);
        return cell != NOT_FOUND;
    }
    for (int cell = 0; cell < FIRST_FLAG + FLAG_COUNT; cell++)
        if (is_in_use(&call->session->machine, cell))
            say_cell(call->session, "", cell);
    return true;
}

/* .set cell ["="] NUMBER */
bool do_set(DirectiveCall *call) {
    Word value = call->operands.items[call->operands.count - 1];
    int cell = find_cell(call, call->operands.items[0]);
    Literal literal;
    if (cell == NOT_FOUND)
        return false;
    if (call->operands.count == 3 && !word_is(call->operands.items[1], "="))
        return call_error(call, value, "expected one value");
    if (cell >= FIRST_FLAG && !word_is(value, "0") && !word_is(value, "1"))
        return call_error(call, value, "a flag takes 1 to set it, or 0 to clear it");
    if (!literal_read(value, &literal) || literal.problem)
        return call_error(call, value, "'%.*s' is no number that the calculator holds",
                          WORD_ARG(value));
    Event event = {
        .kind = EVENT_SET_CELL, .what = (uint8_t)cell, .amount = register_digits(literal.value)};
    if (cell >= FIRST_FLAG) {
        event.kind = EVENT_SET_FLAG;
        event.what = (uint8_t)(cell - FIRST_FLAG);
    }
    session_do(call->session, event);
    say_cell(call->session, "", cell);
    call_instruct(call, "Set %s", call_operand_text(call));
    return true;
}
