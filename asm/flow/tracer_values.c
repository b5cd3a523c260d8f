/* Making the values and lines of a trace. */
#include "asm/flow/tracer.h"

#include "asm/stack/notation.h"

#include <stdio.h>
#include <string.h>

/* In characters. */
enum { MOST_VALUE_WIDTH = 68, MOST_COMPARED_WIDTH = 44, OPERATOR_WIDTH = 4, NUMBER_WIDTH = 3 };

enum { LETTERS = 26 };

const Moment *tracer_moment(Tracer *tracer) {
    if (!tracer->copy_of_now) {
        Moment *copy = arena_allocate(&tracer->trace->arena, sizeof *copy);
        *copy = tracer->now;
        tracer->copy_of_now = copy;
    }
    return tracer->copy_of_now;
}

TraceLine *tracer_add_line(Tracer *tracer, LineKind kind) {
    Trace *trace = tracer->trace;
    TraceLine *line = arena_allocate(&trace->arena, sizeof *line);
    line->kind = kind;
    line->step = tracer->step;
    line->guard = tracer->guard;
    line->moment = tracer_moment(tracer);
    *ARRAY_ADD(&trace->arena, trace->lines) = line; /* NOLINT(bugprone-sizeof-expression) */
    return line;
}

static int own_width(const TracedValue *value) {
    if (value->kind != VALUE_OPERATION)
        return value->node.text.length ? value->node.text.length : NUMBER_WIDTH;
    const char *function = notation_function(&value->node);
    return function ? (int)(strlen(function) + strlen("()")) : OPERATOR_WIDTH;
}

/* A register can be read whether or not the guard holds, and may be recalled again after it. */
TracedValue *tracer_add_value(Tracer *tracer, TracedValue value) {
    TracedValue *added = arena_allocate(&tracer->trace->arena, sizeof *added);
    *added = value;
    added->original = added;
    added->step = tracer->step;
    added->birth = tracer_moment(tracer);
    added->guard = value.kind == VALUE_RECALLED ? NULL : tracer->guard;
    for (int i = 0; value.kind != VALUE_CHOICE && i < MOST_PARTS && value.parts[i]; i++)
        value_use_as_part(value.parts[i], added->birth);
    int room = value.kind == VALUE_COMPARISON ? MOST_COMPARED_WIDTH : MOST_VALUE_WIDTH;
    added->width = own_width(added) + values_fit(added->parts, MOST_PARTS, added->birth, room);
    if (value.kind != VALUE_NUMBER && value.kind != VALUE_INITIAL) {
        TraceLine *line = tracer_add_line(tracer, LINE_VALUE);
        line->values[0] = added;
        line->guard = added->guard;
    }
    return added;
}

TracedValue *tracer_add_leaf(Tracer *tracer, ValueKind kind, Setting setting, const char *text) {
    Expression node = {.kind = EXPRESSION_NAME, .text = word_of(text)};
    return tracer_add_value(tracer, (TracedValue){.node = node, .kind = kind, .setting = setting});
}

TracedValue *tracer_add_number(Tracer *tracer, RegisterValue number) {
    Expression node = {.kind = EXPRESSION_NUMBER, .value = number};
    return tracer_add_value(tracer, (TracedValue){.node = node, .kind = VALUE_NUMBER});
}

TracedValue *tracer_add_operation(Tracer *tracer, Expression node) {
    TracedValue value = {.node = node, .kind = VALUE_OPERATION, .setting = setting_of(node.op)};
    for (int i = 0; i < MOST_OPERANDS; i++)
        value.parts[i] = value_of(node.operands[i]);
    return tracer_add_value(tracer, value);
}

static TracedValue *add_compound(Tracer *tracer, ValueKind kind, TracedValue *a, TracedValue *b,
                                 TracedValue *c) {
    return tracer_add_value(
        tracer, (TracedValue){.node = {.kind = EXPRESSION_NAME}, .kind = kind, .parts = {a, b, c}});
}

TracedValue *tracer_not(Tracer *tracer, TracedValue *condition) {
    return add_compound(tracer, VALUE_NOT, condition, NULL, NULL);
}

TracedValue *tracer_implies(Tracer *tracer, TracedValue *guard, TracedValue *condition) {
    return add_compound(tracer, VALUE_OR, tracer_not(tracer, guard), condition, NULL);
}

/* What the value is, given whether the condition holds. */
static TracedValue *given(TracedValue *value, const TracedValue *condition, bool holds) {
    bool hangs_on_it = value->kind == VALUE_CHOICE && value->parts[CHOICE_CONDITION] == condition;
    if (!hangs_on_it)
        return value;
    return value->parts[holds ? CHOICE_IF_SO : CHOICE_IF_NOT];
}

TracedValue *tracer_choose(Tracer *tracer, TracedValue *condition, TracedValue *if_so,
                           TracedValue *if_not) {
    if (if_so->original == if_not->original)
        return if_so;
    if (condition->kind == VALUE_NOT)
        return tracer_choose(tracer, condition->parts[0], if_not, if_so);
    if_so = given(if_so, condition, true);
    if_not = given(if_not, condition, false);
    if (if_so->original == if_not->original)
        return if_so;
    return add_compound(tracer, VALUE_CHOICE, condition, if_so, if_not);
}

static const char *const LEVEL_PREFIXES[LEVEL_COUNT] = {"x", "y", "z", "t", "lstx"};

/* x045, then x045a to x045z, then x045aa... */
static void give_name(TracedValue *value, const char *prefix, int serial) {
    int length = snprintf(value->name, sizeof value->name, "%s%03d", prefix, value->step);
    for (; serial && length < VALUE_NAME_SIZE - 1; serial = (serial - 1) / LETTERS)
        value->name[length++] = (char)('a' + (serial - 1) % LETTERS);
}

/* The last one is the whole condition, and gets the plainest name. */
static void name_conditions(const Trace *trace, int first_line) {
    int serial = 0;
    for (int i = trace->lines.count - 1; i >= first_line; i--) {
        const TraceLine *line = trace->lines.items[i];
        if (line->kind == LINE_VALUE && value_is_condition(line->values[0]))
            give_name(line->values[0], "c", serial++);
    }
}

void tracer_name_values(Tracer *tracer, int first_line) {
    const Trace *trace = tracer->trace;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        TracedValue *value = tracer_level(tracer, level)->original;
        if (value->step == tracer->step && !value->name[0] && value->kind != VALUE_NUMBER) {
            give_name(value, LEVEL_PREFIXES[level], 0);
            value->is_inner = level == LEVEL_LAST_X;
        }
    }
    name_conditions(trace, first_line);
    int others = 0;
    for (int i = first_line; i < trace->lines.count; i++) {
        TracedValue *value = trace->lines.items[i]->values[0];
        if (trace->lines.items[i]->kind != LINE_VALUE || value->name[0])
            continue;
        value->is_inner = true;
        if (value->kind == VALUE_GIVEN)
            give_name(value, LEVEL_PREFIXES[value->node.number], 1);
        else
            give_name(value, "v", others++);
    }
}
