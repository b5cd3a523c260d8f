/* Choosing the values that get a line and a name of their own in the explanation.

   The rest are written out where they are used. Going backwards, every use of a value is known by
   the time that its own line is reached. */
#include "asm/flow/trace.h"

enum {
    MOST_STACK_WIDTH = 64, /* characters, for all the levels that one line shows */
    MOST_REPEATS = 4,      /* of a brief value, before it gets a name */
    DEEPEST_LOOK = 6,      /* levels of operands that are searched for a stale part */
};

typedef enum { USE_AS_PART, USE_AS_STORED, USE_AS_GUARD } UseRole;

typedef struct Use {
    const Moment *moment;
    UseRole role;
    struct Use *next;
} Use;

/* A mention by a register's name is no use of the value's own text. */
static void add_use(Trace *trace, TracedValue *value, const Moment *moment, UseRole role) {
    if (!value || value_holder(value, moment))
        return;
    Use *use = arena_allocate(&trace->arena, sizeof *use);
    *use = (Use){moment, role, value->original->uses};
    value->original->uses = use;
}

/* Whether the value, written out at that moment, would mention nothing that has changed. */
static bool can_be_written_out(const TracedValue *value, const Moment *moment, int depth) {
    if (depth == DEEPEST_LOOK || value->original->is_long || value_holder(value, moment))
        return true;
    bool can = !value_is_stale(value, moment);
    for (int i = 0; can && value->kind != VALUE_CHOICE && i < MOST_PARTS && value->parts[i]; i++)
        can = can_be_written_out(value->parts[i], moment, depth + 1);
    return can;
}

/* How often the value may be written out before it needs a name. */
static int most_uses(const TracedValue *value) {
    if (!value->parts[0])
        return value->kind == VALUE_TAKEN_FLAG ? 1 : INT32_MAX;
    bool is_brief =
        value->kind == VALUE_OPERATION && value->node.op == OP_ABS && !value->parts[0]->parts[0];
    return is_brief || value->kind == VALUE_COMPARISON || value->kind == VALUE_NOT ? MOST_REPEATS
                                                                                   : 1;
}

/* Whether the value can be written out at that use. A test of F2 or F3 clears it, so it must be
   written just where it is made. Where a register is about to change, one name for the whole value
   is better than one for what the register held. */
static bool suits(const TracedValue *value, const Use *use) {
    if (value->kind == VALUE_TAKEN_FLAG)
        return use->role == USE_AS_GUARD;
    if (value->kind == VALUE_CHOICE && use->role != USE_AS_STORED)
        return false;
    if (value->is_long || value_is_stale(value, use->moment))
        return false;
    return can_be_written_out(value, use->moment, 0) || !can_be_written_out(value, value->birth, 0);
}

/* A condition that guards two lines needs a name. The second line cannot write it in terms of
   what the first stores, for that store may not run. */
static bool needs_name(const TracedValue *value) {
    int count = 0, guarded = 0;
    for (const Use *use = value->uses; use; use = use->next) {
        count++;
        guarded += use->role == USE_AS_GUARD;
        if (count > most_uses(value) || guarded > 1 || !suits(value, use))
            return true;
    }
    return false;
}

static void use_parts(Trace *trace, const TracedValue *value, const Moment *moment) {
    for (int i = 0; i < MOST_PARTS; i++)
        add_use(trace, value->parts[i], moment, USE_AS_PART);
}

static void place_value(Trace *trace, TraceLine *line) {
    TracedValue *value = line->values[0];
    value->is_named = value->kind == VALUE_GIVEN || needs_name(value);
    bool is_only_for_effect = value_has_effect(value) && !value->uses;
    if (value->kind != VALUE_GIVEN && (value->is_named || is_only_for_effect)) {
        add_use(trace, line->guard, line->moment, USE_AS_GUARD);
        use_parts(trace, value, line->moment);
        return;
    }
    line->kind = LINE_NOTHING;
    for (const Use *use = value->uses; use; use = use->next)
        use_parts(trace, value, use->moment);
}

static void place_statement(Trace *trace, const TraceLine *line) {
    TracedValue *shown[LEVEL_COUNT];
    add_use(trace, line->guard, line->moment, USE_AS_GUARD);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        shown[level] = line_shows(line, level) ? line->values[level] : NULL;
        add_use(trace, shown[level], line->moment,
                line->kind == LINE_STORE ? USE_AS_STORED : USE_AS_PART);
    }
    if (shown[LEVEL_Y] || shown[LEVEL_Z] || shown[LEVEL_T])
        values_fit(shown, LEVEL_COUNT, line->moment, MOST_STACK_WIDTH);
}

void trace_choose_names(Trace *trace) {
    for (int i = trace->lines.count - 1; i >= 0; i--) {
        TraceLine *line = trace->lines.items[i];
        if (line->kind == LINE_VALUE)
            place_value(trace, line);
        else if (line->kind != LINE_NOTHING)
            place_statement(trace, line);
    }
}
