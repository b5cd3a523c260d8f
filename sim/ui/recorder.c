/* What was keyed in the terminal, as a key script. */
#include "sim/ui/recorder.h"

#include "asm/base/utf8.h"
#include "sim/session/describe.h"

#include <inttypes.h>

enum { KEYS_WIDTH = 28 };

static Record *add(Recorder *recorder, const Session *session, RecordKind kind, const char *text) {
    Record *record = ARRAY_ADD(&recorder->arena, recorder->records);
    *record = (Record){.kind = kind,
                       .text = text,
                       .steps = session->steps_run,
                       .ends_line = true,
                       .needs_pauses = kind != RECORD_WAIT && session->machine.paused};
    return record;
}

static Record *last(const Recorder *recorder) {
    return recorder->records.count ? &recorder->records.items[recorder->records.count - 1] : NULL;
}

/* A key that finishes a shifted step goes by that step's name: "h ENG", not "h DSP". */
static const char *word_for(const Machine *machine, Key key) {
    Keycodes pending = machine->pending;
    if (pending.count != 1 || key_shift((Key)pending.codes[0]) < 0)
        return key_info(key)->face;
    if (key_is_letter(key))
        return key_legend((Key)pending.codes[0], key);
    int code = step_keyed_by(keycodes_with(pending, key));
    return code == NO_CODE ? key_info(key)->face : STEPS[code].name;
}

void recorder_key(Recorder *recorder, const Session *session, Key key) {
    const Machine *machine = &session->machine;
    if (!session_is_running(session) && !machine_is_printing(machine)) {
        add(recorder, session, RECORD_KEY, word_for(machine, key))->ends_line = key != KEY67_ENTER;
    } else if (last(recorder) && machine->running) {
        uint64_t steps = session->steps_run - last(recorder)->steps;
        Record *record = add(recorder, session, RECORD_INTERRUPT, NULL);
        record->steps = steps;
        record->needs_pauses = true;
    }
}

void recorder_wait(Recorder *recorder, const Session *session) {
    if (!machine_is_printing(&session->machine))
        add(recorder, session, RECORD_WAIT, ".wait");
}

void recorder_directive(Recorder *recorder, const Session *session, const char *text) {
    add(recorder, session, RECORD_DIRECTIVE, arena_copy(&recorder->arena, text));
}

void recorder_look(Recorder *recorder, const Session *session) {
    const Machine *machine = &session->machine;
    Record *record = last(recorder);
    if (!record)
        return;
    record->display = machine_display(machine);
    if (record->kind == RECORD_KEY && record->steps == session->steps_run && !machine->running &&
        (machine->pending.count || machine->entry.active))
        record->ends_line = false;
}

bool recorder_undo(Recorder *recorder) {
    int count = recorder->records.count;
    while (count && recorder->records.items[count - 1].kind == RECORD_WAIT)
        count--;
    if (!count || recorder->records.items[count - 1].kind == RECORD_DIRECTIVE)
        return false;
    recorder->records.count = count - 1;
    return true;
}

void recorder_drop(Recorder *recorder) {
    recorder->records.count--;
}

void recorder_restart(Recorder *recorder, const Session *session) {
    arena_free(&recorder->arena);
    *recorder = (Recorder){0};
    Arena *arena = &recorder->arena;
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        Number value = number_limit(machine_cell(&session->machine, cell));
        const char *name = cell_name(cell);
        if (value.mantissa)
            add(recorder, session, RECORD_DIRECTIVE,
                arena_printf(arena, ".set %s %s", name, describe_number(value).text));
        if (session->debugger.watched[cell])
            add(recorder, session, RECORD_DIRECTIVE, arena_printf(arena, ".watch %s", name));
    }
    for (int n = 1; n <= PROGRAM_STEPS; n++)
        if (session->debugger.breakpoints[n])
            add(recorder, session, RECORD_DIRECTIVE, arena_printf(arena, ".break %03d", n));
}

static bool is_digit_or_point(const Record *record) {
    return word_has_only(word_of(record->text), DECIMAL_DIGITS ".");
}

/* Writes the line that starts at `record`, and gives the record after it. */
static const Record *put_line(Buffer *out, const Record *record, const Record *end,
                              bool with_pauses) {
    Buffer keys = {0};
    const Record *first = record;
    do {
        bool joins = record != first && is_digit_or_point(record - 1) && is_digit_or_point(record);
        buffer_separate(&keys, joins ? "" : " ");
        buffer_put(&keys, record->text);
    } while (++record < end && !record[-1].ends_line && record->kind == RECORD_KEY);
    while (record < end && record->kind == RECORD_WAIT && !with_pauses)
        record++;
    if (record < end && record->kind == RECORD_INTERRUPT)
        buffer_printf(out, ".interrupt %" PRIu64 "\n", record->steps);
    while (record < end && record->kind == RECORD_INTERRUPT)
        record++;
    utf8_put_padded(out, buffer_text(&keys), KEYS_WIDTH);
    if (first->kind != RECORD_DIRECTIVE)
        buffer_printf(out, " => %s", describe_display(record[-1].display).text);
    buffer_end_line(out);
    buffer_free(&keys);
    return record;
}

void recorder_write(Buffer *out, const Recorder *recorder, const Session *session) {
    const Record *first = recorder->records.items;
    bool with_pauses = session->machine.paused;
    for (int i = 0; i < recorder->records.count; i++)
        with_pauses = with_pauses || first[i].needs_pauses;
    buffer_put(out, with_pauses ? ".pause stop\n" : "");
    for (const Record *record = first; record && record < first + recorder->records.count;)
        record = put_line(out, record, first + recorder->records.count, with_pauses);
}
