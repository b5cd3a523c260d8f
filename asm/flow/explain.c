/* A program as formulas. */
#include "asm/flow/explain.h"

#include "asm/flow/step_kinds.h"
#include "asm/flow/trace.h"
#include "asm/flow/value_text.h"
#include "asm/stack/notation.h"

#include <string.h>

enum { WIDEST_MARGIN = 24 };

static void put_label(Buffer *out, const Trace *trace, int n) {
    const Code *code = &trace->unit->code;
    int operand = code_step(code, n)->operand;
    if (code_has_named_label(code, n))
        buffer_put(out, code->steps[n].name);
    else if (operand == INDIRECT)
        buffer_printf(out, "(%s)", trace_register_name(trace->unit, REGISTER_I, NULL));
    else
        buffer_char(out, label_name(operand));
}

/* A level that still holds what it held at the label goes without saying. */
static LevelSet changed_levels(const TraceSection *section, const TraceLine *line) {
    LevelSet changed = 0;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (line_shows(line, level) && line->values[level]->original != section->initial[level])
            changed |= 1 << level;
    return changed;
}

static void put_stack(Buffer *out, const TraceSection *section, const TraceLine *line,
                      Level first) {
    LevelSet changed = changed_levels(section, line);
    const char *lead = " with ";
    for (Level level = first; level < LEVEL_COUNT; level++) {
        if (!(changed >> level & 1))
            continue;
        buffer_printf(out, "%s%s = ", lead, notation_level(level));
        value_put(out, line->values[level], line->moment);
        lead = ", ";
    }
}

static void put_results(Buffer *out, const TraceLine *line) {
    const char *lead = " -> ";
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        if (line->results[level] && line->results[level]->is_needed) {
            buffer_printf(out, "%s%s", lead, line->results[level]->name);
            lead = ", ";
        }
    }
}

static bool is_repeated(const Code *code, int label) {
    return !code_has_named_label(code, label) &&
           code_find_real_label(code, code_after(code, label), code_step(code, label)->operand) !=
               label;
}

static void put_indexes(Buffer *out, IndexRange indexes) {
    if (indexes.is_known)
        buffer_printf(out, "  ; for I = %d", indexes.least);
    else
        buffer_put(out, "  ; a negative I goes back by steps, and is not followed");
    if (indexes.least < indexes.most)
        buffer_printf(out, " to %d", indexes.most);
}

static void put_jump(Buffer *out, const Trace *trace, const TraceSection *section,
                     const TraceLine *line) {
    const Code *code = &trace->unit->code;
    const StepList *targets = &trace->targets[line->step];
    buffer_put(out, line->kind == LINE_CALL ? "call " : "goto ");
    put_label(out, trace, line->step);
    put_stack(out, section, line, LEVEL_X);
    put_results(out, line);
    if (step_is_indirect_jump(code_step(code, line->step)))
        put_indexes(out, trace->indexes);
    else if (!targets->count)
        buffer_put(out, "  ; there is no such label, so this shows Error");
    else if (is_repeated(code, targets->steps[0]))
        buffer_printf(out, "  ; at %03d", targets->steps[0]);
    if (trace->too_deep.has[line->step])
        buffer_put(out, "  ; as a fourth nested call, this loses the first one's return");
}

static void put_fall(Buffer *out, const Trace *trace, const TraceSection *section,
                     const TraceLine *line) {
    buffer_put(out, line->step == trace->unit->code.size ? "go round to the top" : "go on");
    put_stack(out, section, line, LEVEL_X);
    if (line->text)
        buffer_printf(out, "  ; %s", line->text);
}

/* Whether the line is a RTN that can stop the program where no heading follows for R/S. */
static bool stops_within_section(const Trace *trace, const TraceLine *line) {
    const Code *code = &trace->unit->code;
    return line->kind == LINE_RETURN && line->guard && trace->outermost.has[line->step] &&
           line->step < code->length && code_step(code, line->step + 1)->op != OP_LBL;
}

static const char *halt_verb(Op op) {
    switch (op) {
    case OP_RTN: return "return ";
    case OP_PAUSE: return "pause showing ";
    default: return "stop showing ";
    }
}

static void put_halt(Buffer *out, const Trace *trace, const TraceSection *section,
                     const TraceLine *line) {
    buffer_put(out, halt_verb(code_step(&trace->unit->code, line->step)->op));
    value_put(out, line->values[LEVEL_X], line->moment);
    put_stack(out, section, line, LEVEL_Y);
    put_results(out, line);
    if (stops_within_section(trace, line))
        buffer_put(out, "  ; R/S from here is not followed");
}

/* A value that nothing uses has a line only because making it has an effect. */
static void put_definition(Buffer *out, const TracedValue *value) {
    if (value->is_named)
        buffer_printf(out, "%s = ", value->name);
    else
        buffer_put(out, value->kind == VALUE_TAKEN_FLAG ? "clear " : "check ");
    value_put_definition(out, value);
}

static void put_statement(Buffer *out, const TraceLine *line) {
    buffer_put(out, line->text);
    for (int i = 0; i < LEVEL_COUNT && line->values[i]; i++) {
        buffer_put(out, i ? ", " : " ");
        value_put(out, line->values[i], line->moment);
    }
}

static bool goes_without_saying(const Trace *trace, const TraceSection *section,
                                const TraceLine *line) {
    if (line->kind == LINE_FALL)
        return line->step < trace->unit->code.size && !changed_levels(section, line);
    return line->kind == LINE_NOTHING;
}

static void put_line(Buffer *out, const Trace *trace, const TraceSection *section,
                     const TraceLine *line) {
    if (line->guard) {
        buffer_put(out, "if ");
        value_put(out, line->guard, line->moment);
        buffer_put(out, ": ");
    }
    switch (line->kind) {
    case LINE_VALUE: put_definition(out, line->values[0]); break;
    case LINE_JUMP:
    case LINE_CALL: put_jump(out, trace, section, line); break;
    case LINE_FALL: put_fall(out, trace, section, line); break;
    case LINE_RETURN:
    case LINE_STOP: put_halt(out, trace, section, line); break;
    default: put_statement(out, line); break;
    }
    buffer_char(out, '\n');
}

/* R/S starts at the top of memory, and goes on after a RTN. Only GTO .nnn or a negative I leads to
   a step that follows a GTO. */
static const char *heading_of(Trace *trace, int n) {
    const Code *code = &trace->unit->code;
    Buffer heading = {0};
    buffer_printf(&heading, "%03d ", n);
    if (code_step(code, n)->op == OP_LBL) {
        buffer_put(&heading, "LBL ");
        put_label(&heading, trace, n);
    } else if (code_step(code, n - 1)->op != OP_GTO) {
        buffer_put(&heading, "on R/S");
    }
    buffer_put(&heading, "  ");
    return buffer_move(&heading, &trace->arena);
}

static int margin_of(Trace *trace) {
    int margin = 0;
    for (int s = 0; s < trace->sections.count; s++) {
        int width = (int)strlen(heading_of(trace, trace->sections.items[s].first_step));
        if (width > margin && width <= WIDEST_MARGIN)
            margin = width;
    }
    return margin ? margin : WIDEST_MARGIN;
}

/* The heading stands in the margin of the first line, if it fits there. */
static void put_section(Buffer *out, Trace *trace, const TraceSection *section, int margin) {
    const char *heading = heading_of(trace, section->first_step);
    int column = (int)strlen(heading);
    buffer_put(out, heading);
    for (int i = section->first_line; i < section->end_line; i++) {
        if (goes_without_saying(trace, section, trace->lines.items[i]))
            continue;
        if (column > margin) {
            buffer_end_line(out);
            column = 0;
        }
        buffer_repeat(out, ' ', margin - column);
        put_line(out, trace, section, trace->lines.items[i]);
        column = 0;
    }
    if (column)
        buffer_end_line(out);
}

void explain_write(Buffer *out, const Unit *unit) {
    Trace trace = trace_of(unit);
    trace_choose_names(&trace);
    if (!trace.sections.count)
        buffer_put(out, "; There are no steps.\n");
    int margin = margin_of(&trace);
    for (int s = 0; s < trace.sections.count; s++) {
        const TraceSection *section = &trace.sections.items[s];
        if (s && flow_is_key_entry(&unit->code, section->first_step))
            buffer_char(out, '\n');
        put_section(out, &trace, section, margin);
    }
    arena_free(&trace.arena);
}
