/* The displays that are shown in passing, and what a script says of them. */
#include "sim/script/passing.h"

#include "sim/session/describe.h"

Passing passing_of(const Machine *machine) {
    ShownNumber showing = machine_showing(machine);
    return (Passing){.display = machine_display(machine),
                     .by = showing.by,
                     .cell = showing.cell,
                     .is_address = showing.is_address,
                     .description = word_of("")};
}

bool sequence_add(PassingSequence *sequence, Place place) {
    place.text.text = word_copy(&sequence->arena, place.text);
    ScriptLine line = script_line_split(place);
    if (!sequence->awaited.count)
        sequence->line = line;
    for (Word rest = line.passing; rest.length;) {
        Word display = script_take_passing(&rest);
        bool is_last = !rest.length && !line.expected.text;
        *ARRAY_ADD(&sequence->arena, sequence->awaited) =
            (Awaited){script_place(&line, display), is_last ? line.description : word_of("")};
    }
    sequence->line.expected = line.expected;
    sequence->line.description = line.expected.text ? line.description : word_of("");
    sequence->result_place = script_place(&line, line.expected);
    return sequence->awaited.count <= MOST_PASSING;
}

void sequence_see(PassingSequence *sequence, Passing *passing, Report *report) {
    if (passing->is_address || sequence->shown == sequence->awaited.count)
        return;
    const Awaited *awaited = &sequence->awaited.items[sequence->shown++];
    Word expected = awaited->place.mark;
    passing->description = awaited->description;
    passing->is_named = true;
    if (expected.length && !script_display_is(passing->display, expected))
        report_error(report, awaited->place, "expected '%.*s', but %s shows '%s'",
                     WORD_ARG(expected), STEPS[step_code(passing->by, 0)].name,
                     describe_display(passing->display).text);
}

void sequence_check_all_seen(const PassingSequence *sequence, Report *report) {
    int shown = sequence->shown;
    if (shown == sequence->awaited.count)
        return;
    Place place = sequence->awaited.items[shown].place;
    if (shown)
        report_error(report, place, "only %d number%s shown in passing, so this one never came",
                     shown, shown == 1 ? " was" : "s were");
    else
        report_error(report, place,
                     "no PAUSE, -x-, STK or REG showed a number; for the display that stays, "
                     "write =>");
}

int sequence_expectations(const PassingSequence *sequence) {
    int count = 0;
    for (int i = 0; i < sequence->awaited.count; i++)
        count += sequence->awaited.items[i].place.mark.length > 0;
    return count;
}

void sequence_clear(PassingSequence *sequence) {
    arena_free(&sequence->arena);
    *sequence = (PassingSequence){0};
}
