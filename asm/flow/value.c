/* The values that a trace finds on the stack. */
#include "asm/flow/value.h"

#include <string.h>

enum { MADE_NAME_WIDTH = 4 }; /* of a name such as x045 */

static bool holds(const Holder *holder, const TracedValue *value) {
    return holder->value == value->original;
}

const char *value_holder(const TracedValue *value, const Moment *moment) {
    if (holds(&moment->registers[value->recalled_from], value))
        return moment->registers[value->recalled_from].name;
    for (int number = 0; number < REGISTER_COUNT; number++)
        if (holds(&moment->registers[number], value))
            return moment->registers[number].name;
    return NULL;
}

bool value_is_stale(const TracedValue *value, const Moment *moment) {
    if (value->kind == VALUE_RECALLED)
        return !value_holder(value, moment);
    return value->birth->changes[value->setting] != moment->changes[value->setting];
}

bool value_can_fail(const TracedValue *value) {
    if (value->kind != VALUE_OPERATION)
        return value->kind == VALUE_INDEXED;
    switch (value->node.op) {
    case OP_DIVIDE:
    case OP_RECIPROCAL:
    case OP_PERCENT_CHANGE:
    case OP_POWER:
    case OP_SQRT:
    case OP_LN:
    case OP_LOG:
    case OP_ASIN:
    case OP_ACOS:
    case OP_FACTORIAL:
    case OP_MEAN:
    case OP_SDEV: return true;
    default: return false;
    }
}

bool value_has_effect(const TracedValue *value) {
    return value_can_fail(value) || value->kind == VALUE_TAKEN_FLAG;
}

Setting setting_of(Op op) {
    switch (op) {
    case OP_SIN:
    case OP_COS:
    case OP_TAN:
    case OP_ASIN:
    case OP_ACOS:
    case OP_ATAN:
    case OP_TO_POLAR:
    case OP_TO_RECTANGULAR: return SETTING_ANGLE;
    case OP_RND: return SETTING_DISPLAY;
    case OP_MEAN:
    case OP_SDEV: return SETTING_REGISTERS;
    default: return SETTING_NONE;
    }
}

static bool is_written_out(const TracedValue *value, const Moment *moment) {
    return value->parts[0] && !value->original->is_long && value->kind != VALUE_CHOICE &&
           !value_holder(value, moment);
}

static int width_at(const TracedValue *value, const Moment *moment) {
    const char *holder = value_holder(value, moment);
    if (holder)
        return (int)strlen(holder);
    return !value->parts[0] || is_written_out(value, moment) ? value->width : MADE_NAME_WIDTH;
}

void value_use_as_part(TracedValue *value, const Moment *moment) {
    if (value_is_condition(value) || !is_written_out(value, moment))
        return;
    value->original->is_long = value->original->is_part;
    value->original->is_part = true;
}

int values_fit(TracedValue *const *values, int count, const Moment *moment, int room) {
    for (;;) {
        int width = 0;
        TracedValue *widest = NULL;
        for (int i = 0; i < count; i++) {
            if (!values[i])
                continue;
            width += width_at(values[i], moment);
            if (is_written_out(values[i], moment) && values[i]->kind != VALUE_COMPARISON &&
                (!widest || values[i]->width > widest->width))
                widest = values[i];
        }
        if (width <= room || !widest)
            return width;
        widest->original->is_long = true;
    }
}
