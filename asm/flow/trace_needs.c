/* Which values a later step needs, across jumps, calls and returns. */
#include "asm/flow/trace.h"

#include "asm/flow/levels.h"

typedef struct {
    Trace *trace;
    bool grew; /* this pass has found a new need, so there must be another */
} NeedFinder;

static void need(NeedFinder *finder, TracedValue *value, int step) {
    if (!value)
        return;
    finder->grew = finder->grew || !value->original->is_needed;
    value->original->is_needed = true;
    if (value->last_use < step)
        value->last_use = step;
}

static LevelSet needed_among(TracedValue *const levels[LEVEL_COUNT]) {
    LevelSet needed = 0;
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        needed |= levels[level]->is_needed << level;
    return needed;
}

/* Tells the section at step `n` what is read after it returns, and gives what it needs. */
static LevelSet enter(NeedFinder *finder, int n, LevelSet returned) {
    TraceSection *section = &finder->trace->sections.items[finder->trace->after[n].section];
    finder->grew = finder->grew || returned & ~section->returned;
    section->returned |= returned;
    return needed_among(section->initial);
}

static LevelSet enter_targets(NeedFinder *finder, const TraceLine *line, LevelSet returned) {
    const StepList *targets = &finder->trace->targets[line->step];
    LevelSet needed = 0;
    for (int i = 0; i < targets->count; i++)
        needed |= enter(finder, targets->steps[i], returned);
    return needed;
}

/* A push straight after R/S may or may not lift the stack, so it needs both the levels that it
   would lift and, in case lift is off, the one above them. That top level matters only after the
   user's own ENTER or CLx, so it is left out here. */
static LevelSet needed_past_stop(const Code *code, const TraceLine *line) {
    const LevelSet lower = 1 << LEVEL_X | 1 << LEVEL_Y | 1 << LEVEL_Z, last_x = 1 << LEVEL_LAST_X;
    LevelSet needed = needed_among(line->results);
    bool may_lift = code_step(code, line->step)->op == OP_RUN_STOP &&
                    step_pushes(code_step(code, code_after(code, line->step)));
    return may_lift ? needed & ((needed >> 1 & lower) | last_x) : needed;
}

static LevelSet needed_beyond(NeedFinder *finder, const TraceSection *section,
                              const TraceLine *line) {
    const LevelSet display = 1 << LEVEL_X;
    switch (line->kind) {
    case LINE_JUMP: return enter_targets(finder, line, section->returned);
    case LINE_CALL: return enter_targets(finder, line, needed_among(line->results));
    case LINE_RETURN: return display | section->returned;
    case LINE_STOP: return display | needed_past_stop(&finder->trace->unit->code, line);
    default:
        return enter(finder, code_after(&finder->trace->unit->code, line->step), section->returned);
    }
}

static void visit_value(NeedFinder *finder, TracedValue *value) {
    if (value_has_effect(value))
        need(finder, value, NO_STEP);
    if (!value->is_needed)
        return;
    need(finder, value->guard, value->step);
    for (int i = 0; i < MOST_PARTS; i++)
        need(finder, value->parts[i], value->step);
}

/* The stack that leaves a section is still there after the step that leaves. */
static void visit_line(NeedFinder *finder, const TraceSection *section, TraceLine *line) {
    if (line->kind == LINE_VALUE) {
        visit_value(finder, line->values[0]);
        return;
    }
    bool leaves = line_passes_stack(line) && line->kind != LINE_CALL && line->kind != LINE_STOP;
    line->shown |= line_passes_stack(line) ? needed_beyond(finder, section, line) : EVERY_LEVEL;
    need(finder, line->guard, line->step);
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
        if (line_shows(line, level))
            need(finder, line->values[level], leaves ? line->step + 1 : line->step);
}

/* A value that no step reads was put there for the user, who can roll the stack to see it. */
static bool is_left_for_user(const TraceLine *line, Level level) {
    const TracedValue *value = line->values[level];
    for (Level lower = LEVEL_X; lower < level; lower++)
        if (line->values[lower] == value)
            return false;
    if (value->is_read)
        return false;
    bool is_recall = value != value->original || value->kind == VALUE_INDEXED;
    bool is_worked_out = !is_recall && value->kind == VALUE_OPERATION;
    if (line->kind == LINE_RETURN || line->kind == LINE_STOP)
        return is_worked_out || is_recall || value->kind == VALUE_NUMBER;
    return is_worked_out && value->node.number == LEVEL_X && !value_can_fail(value);
}

void trace_find_needs(Trace *trace) {
    for (int i = 0; i < trace->lines.count; i++) {
        TraceLine *line = trace->lines.items[i];
        for (Level level = LEVEL_X; line_passes_stack(line) && level <= LEVEL_T; level++)
            line->shown |= is_left_for_user(line, level) << level;
    }
    for (NeedFinder finder = {trace, true}; finder.grew;) {
        finder.grew = false;
        for (int s = trace->sections.count - 1; s >= 0; s--) {
            const TraceSection *section = &trace->sections.items[s];
            for (int i = section->end_line - 1; i >= section->first_line; i--)
                visit_line(&finder, section, trace->lines.items[i]);
        }
    }
}
