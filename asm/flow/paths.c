/* Walking the ways through a program. */
#include "asm/flow/paths.h"

#include "asm/flow/indexes.h"
#include "asm/flow/step_kinds.h"
#include "asm/stack/symbolic.h"

#include <string.h>

enum { MOST_VISITS = 3, WORK_PER_STEP = 40, CONTEXTS = 1 << 14 };

#define HASH_MULTIPLIER 2654435761U /* Knuth's, from the golden ratio */

typedef struct {
    int step;
    int calls[RETURN_DEPTH]; /* the newest first; NO_STEP where there is none */
    bool lift;
    NumberEntry entry;
    void *state;
} WalkedPath;

typedef struct {
    PathCheck *check;
    Arena arena;
    const StepList *targets;
    bool follows_index;
    ARRAY(WalkedPath) waiting;
    int work_left;
    StepSet visited;
    uint8_t visits[CONTEXTS]; /* by a hash of the step and the pending calls */
} PathWalk;

static void forget(const PathWalk *walk, WalkedPath *path) {
    memset(path->state, 0, walk->check->state_size);
    if (walk->check->begin)
        walk->check->begin(path->state);
}

static WalkedPath fresh_path(PathWalk *walk, int step) {
    WalkedPath path = {.step = step, .lift = true};
    path.state = arena_allocate(&walk->arena, walk->check->state_size);
    forget(walk, &path);
    return path;
}

static void branch(PathWalk *walk, WalkedPath path, int step) {
    size_t size = walk->check->state_size;
    path.step = step;
    path.state = memcpy(arena_allocate(&walk->arena, size), path.state, size);
    *ARRAY_ADD(&walk->arena, walk->waiting) = path;
    walk->work_left--;
}

static bool may_visit(PathWalk *walk, const WalkedPath *path) {
    uint32_t hash = 0;
    for (int i = 0; i < RETURN_DEPTH; i++)
        hash = (hash + (uint32_t)path->calls[i]) * HASH_MULTIPLIER >> 7;
    uint8_t *visits = &walk->visits[(hash + (uint32_t)path->step) % CONTEXTS];
    if (*visits == MOST_VISITS || walk->work_left <= 0)
        return false;
    ++*visits;
    walk->work_left--;
    walk->visited.has[path->step] = true;
    return true;
}

static void take_step(const PathWalk *walk, WalkedPath *path) {
    const Step *step = code_step(paths_code(walk->check), path->step);
    StackMove move = symbolic_move(step, path->lift, &path->entry);
    if (step->op == OP_RUN_STOP || (step->op == OP_RTN && !path->calls[0]))
        move.reads = 1 << LEVEL_X;
    walk->check->take_step(walk->check, path->state, path->step, &move);
    path->lift = lift_after(step, path->lift);
    entry_take(&path->entry, step);
}

/* Gives whether the path goes on at the next step. A jump through (i) is not followed if I is
   unknown, for most of the labels that it could select are never meant. */
static bool jump(PathWalk *walk, WalkedPath *path, const Step *step) {
    if (step->operand == INDIRECT && !walk->follows_index) {
        forget(walk, path);
        return step->op == OP_GSB;
    }
    if (step->op == OP_GSB) {
        memmove(path->calls + 1, path->calls, sizeof path->calls - sizeof *path->calls);
        path->calls[0] = path->step;
    }
    const StepList *targets = &walk->targets[path->step];
    for (int i = 0; i < targets->count; i++)
        branch(walk, *path, targets->steps[i]);
    return false;
}

static bool return_to_caller(WalkedPath *path) {
    path->step = path->calls[0];
    memmove(path->calls, path->calls + 1, sizeof path->calls - sizeof *path->calls);
    path->calls[RETURN_DEPTH - 1] = NO_STEP;
    return path->step != NO_STEP;
}

static void follow(PathWalk *walk, WalkedPath path) {
    const Code *code = paths_code(walk->check);
    for (; may_visit(walk, &path); path.step = code_after(code, path.step)) {
        const Step *step = code_step(code, path.step);
        take_step(walk, &path);
        if (step_can_skip(step))
            branch(walk, path, code_after(code, code_after(code, path.step)));
        if (step_awaits_keys(step))
            forget(walk, &path);
        if (path.step > code->length)
            return;
        if (step_is_jump(step) && !jump(walk, &path, step))
            return;
        if (step->op == OP_RTN && !return_to_caller(&path))
            return;
    }
}

static void walk_from(PathWalk *walk, int step) {
    follow(walk, fresh_path(walk, step));
    for (int i = 0; i < walk->waiting.count; i++)
        follow(walk, walk->waiting.items[i]);
    walk->waiting.count = 0;
}

void paths_walk(PathCheck *check) {
    const Code *code = paths_code(check);
    IndexRange indexes = indexes_of_program(code);
    PathWalk walk = {.check = check, .follows_index = indexes.is_known};
    walk.work_left = WORK_PER_STEP * code->size;
    walk.targets = indexes_targets(code, indexes, &walk.arena);
    for (int n = 1; n <= code->length; n++)
        if (flow_is_key_entry(code, n))
            walk_from(&walk, n);
    for (int n = 1; n <= code->length; n++)
        if (!walk.visited.has[n])
            walk_from(&walk, n);
    arena_free(&walk.arena);
}

bool paths_is_first_note(PathCheck *check, int n) {
    bool is_first = !check->noted.has[n];
    check->noted.has[n] = true;
    return is_first;
}
