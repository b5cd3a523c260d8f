/* The cross-reference. */
#include "asm/flow/xref.h"

#include "asm/base/utf8.h"
#include "asm/flow/size.h"
#include "asm/flow/usage.h"

#include <string.h>

enum {
    NAME_WIDTH = 24,
    REAL_WIDTH = 4, /* the part of that for "R1", "(i)" or "F0" */
};

static bool lands_on(const Unit *unit, int jump, int label) {
    StepList targets = flow_targets(&unit->code, jump);
    for (int i = 0; i < targets.count; i++)
        if (targets.steps[i] == label)
            return true;
    return false;
}

static void put_label(Buffer *out, const Unit *unit, int label) {
    Buffer name = {0}, sources = {0}, indirect = {0};
    buffer_printf(&name, "%03d ", label);
    code_put_step(&name, &unit->code, label);
    if (flow_is_key_entry(&unit->code, label))
        buffer_printf(&sources, "key %c", label_name(code_step(&unit->code, label)->operand));
    for (int n = 1; n <= unit->code.size; n++) {
        const Step *step = code_step(&unit->code, n);
        if (!lands_on(unit, n, label))
            continue;
        if (step->operand == INDIRECT) {
            buffer_printf(&indirect, " %03d", n);
        } else {
            buffer_separate(&sources, ", ");
            buffer_printf(&sources, "%03d %s", n, step->name);
        }
    }
    if (indirect.length) {
        buffer_separate(&sources, "; ");
        buffer_printf(&sources, "(i) at%s", buffer_text(&indirect));
    }
    buffer_put(out, "  ");
    utf8_put_padded(out, buffer_text(&name), NAME_WIDTH);
    buffer_printf(out, " from %s\n", sources.length ? buffer_text(&sources) : "nowhere");
    buffer_free(&name);
    buffer_free(&sources);
    buffer_free(&indirect);
}

static void put_labels(Buffer *out, const Unit *unit) {
    for (int n = 1; n <= unit->code.size; n++)
        if (code_step(&unit->code, n)->op == OP_LBL)
            put_label(out, unit, n);
    for (int n = 1; n <= unit->code.size; n++) {
        const Step *step = code_step(&unit->code, n);
        if (flow_misses_label(&unit->code, n))
            buffer_printf(out, "  --- LBL %c%-*s from %03d %s\n", label_name(step->operand),
                          NAME_WIDTH - (int)strlen("--- LBL A"), " is missing", n, step->name);
    }
}

static void put_steps(Buffer *out, const char *verb, const StepSet *steps) {
    buffer_printf(out, " %s", verb);
    size_t start = out->length;
    for (int n = 1; n <= MOST_STEPS; n++)
        if (steps->has[n])
            buffer_printf(out, " %03d", n);
    buffer_put(out, out->length == start ? " nowhere\n" : "\n");
}

static void put_usage(Buffer *out, const char *real, const char *name, const Usage *usage) {
    if (!usage->is_used && !name)
        return;
    buffer_printf(out, "  %-*s%-*s", REAL_WIDTH, real, NAME_WIDTH - REAL_WIDTH, name ? name : "");
    put_steps(out, "read at   ", &usage->readers);
    buffer_repeat(out, ' ', NAME_WIDTH + 2);
    put_steps(out, "written at", &usage->writers);
}

void xref_write(Buffer *out, const Unit *unit) {
    buffer_put(out, "Labels\n");
    put_labels(out, unit);
    buffer_put(out, "\nRegisters\n");
    for (int number = 0; number <= INDIRECT; number++) {
        Usage usage = usage_of_register(unit, number);
        put_usage(out, number == INDIRECT ? "(i)" : register_name(number),
                  unit_name_of(unit, NAME_REGISTER, number), &usage);
    }
    buffer_put(out, "\nFlags\n");
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        Usage usage = usage_of_flag(unit, flag);
        put_usage(out, flag_name(flag), unit_name_of(unit, NAME_FLAG, flag), &usage);
    }
    buffer_char(out, '\n');
    size_put_total(out, &unit->code);
}
