/* What the tracer knows of the registers. */
#include "asm/flow/tracer.h"

#include <assert.h>

enum { BANKED_REGISTERS = (1 << REGISTER_A) - 1 };

void tracer_change(Tracer *tracer, Setting setting) {
    tracer->now.changes[setting]++;
    tracer->copy_of_now = NULL;
}

void tracer_forget(Tracer *tracer, RegisterSet registers) {
    for (int number = 0; number < REGISTER_COUNT; number++)
        if (registers >> number & 1)
            tracer->now.registers[number] = (Holder){0};
    if (registers >> REGISTER_I & 1)
        tracer->index_counts_up = false;
    tracer->written |= registers;
    tracer_change(tracer, SETTING_REGISTERS);
}

/* Such as "R(I)", with the source's name for I. Where the banks may stand either way, a register is
   told by its number, as through (i). */
static const char *register_text(Tracer *tracer, int number) {
    const Unit *unit = tracer->trace->unit;
    Arena *arena = &tracer->trace->arena;
    if (number == INDIRECT)
        return arena_printf(arena, "R(%s)", trace_register_name(unit, REGISTER_I, NULL));
    if (number < REGISTER_A && tracer->banks == BANKS_EITHER)
        return arena_printf(arena, "R(%d)", number);
    int meant = tracer->banks == BANKS_SWAPPED ? register_counterpart(number) : number;
    return trace_register_name(unit, meant, tracer->code->steps[tracer->running].name);
}

static TracedValue *copy_of(Tracer *tracer, const TracedValue *original, int number) {
    TracedValue *copy = arena_allocate(&tracer->trace->arena, sizeof *copy);
    *copy = *original;
    copy->is_read = false;
    copy->last_use = NO_STEP;
    copy->recalled_from = number;
    return copy;
}

TracedValue *tracer_recall(Tracer *tracer, int number) {
    const char *name = register_text(tracer, number);
    if (number == INDIRECT) {
        tracer->removable_swap = NULL;
        return tracer_add_leaf(tracer, VALUE_INDEXED, SETTING_REGISTERS, name);
    }
    Holder *holder = &tracer->now.registers[number];
    if (!holder->value)
        holder->value = tracer_add_leaf(tracer, VALUE_RECALLED, SETTING_NONE, name);
    if (holder->name != name)
        tracer->copy_of_now = NULL;
    holder->name = name;
    return copy_of(tracer, holder->value, number);
}

static const char *sign_of(Op store) {
    switch (store) {
    case OP_STO_ADD: return "+=";
    case OP_STO_SUBTRACT: return "-=";
    case OP_STO_MULTIPLY: return "*=";
    case OP_STO_DIVIDE: return "/=";
    default: return "=";
    }
}

/* A stored value goes by its register's name from now on, but a number is clearer as it is. */
void tracer_store(Tracer *tracer, int number, Op store, TracedValue *value) {
    assert(op_is_store(store));
    const char *name = register_text(tracer, number);
    TraceLine *line = tracer_add_line(tracer, LINE_STORE);
    line->text = arena_printf(&tracer->trace->arena, "%s %s", name, sign_of(store));
    line->values[0] = value;
    if (number == INDIRECT) {
        tracer_forget(tracer, EVERY_REGISTER);
        tracer->removable_swap = NULL;
        return;
    }
    tracer_forget(tracer, 1U << number);
    if (store != OP_STO)
        return;
    if (value->kind != VALUE_NUMBER)
        tracer->now.registers[number] = (Holder){value->original, name};
    else if (number == REGISTER_I)
        tracer->index_counts_up = !value->node.value.negative;
}

static void exchange_holders(Tracer *tracer) {
    Holder *holders = tracer->now.registers;
    for (int number = 0; number < REGISTER_S0; number++) {
        Holder primary = holders[number];
        holders[number] = holders[register_counterpart(number)];
        holders[register_counterpart(number)] = primary;
    }
    tracer->written |= BANKED_REGISTERS;
    tracer_change(tracer, SETTING_REGISTERS);
}

/* Two swaps with only named registers between them need no lines: the names say it all. */
void tracer_swap_banks(Tracer *tracer) {
    TraceLine *earlier = tracer->removable_swap;
    tracer->removable_swap = NULL;
    if (earlier && earlier->guard == tracer->guard && tracer->banks != BANKS_EITHER) {
        earlier->kind = LINE_NOTHING;
    } else {
        tracer->removable_swap = tracer_add_line(tracer, LINE_ACTION);
        tracer->removable_swap->text = code_step(tracer->code, tracer->running)->name;
    }
    if (tracer->banks == BANKS_EITHER)
        tracer_forget(tracer, BANKED_REGISTERS);
    else
        exchange_holders(tracer);
    tracer->banks = banks_swapped(tracer->banks);
}
