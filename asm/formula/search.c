/* A beam search. Of all the states that n steps reach, it keeps a fixed number with the best
   estimates, and tries every move from those. The first n that reaches the goal is the answer. */
#include "asm/formula/search.h"

#include "asm/formula/moves.h"

#include <stdlib.h>
#include <string.h>

enum {
    NO_PATH = -1,
    ROUNDS_AHEAD = MOST_LITERAL_STEPS + 1, /* the longest move is a constant */
};

enum {
    SCORE_MARGIN = 18,     /* a path that scores this much worse than the best is dropped */
    SLACK = 2 * STEP_COST, /* the most by which an estimate is taken to be too high */
};

/* A move, and the path that it goes on from. */
typedef struct {
    SearchMove move;
    int before;  /* its index among the kept paths */
    int clutter; /* of the whole path */
    int score;   /* the lower, the better */
} BeamPath;

typedef struct {
    BeamPath *items;
    int count, capacity;
} BeamPaths;

/* The paths of one length. */
typedef struct {
    BeamPaths paths;
    int best_score;
} Round;

typedef struct {
    const Stage *stage;
    Estimator estimator;
    SearchLimits limits;
    Round rounds[ROUNDS_AHEAD]; /* a ring, by length */
    BeamPaths kept;             /* those of every length that stayed in the beam */
    uint64_t *seen;             /* hashes of the kept states; 0 where a slot is free */
    uint32_t seen_mask;
    MoveList moves;
} BeamSearch;

static void paths_add(BeamPaths *paths, const BeamPath *path) {
    if (paths->count == paths->capacity) {
        paths->capacity = 2 * paths->capacity + 64;
        paths->items = reallocate(paths->items, (size_t)paths->capacity * sizeof *path);
    }
    paths->items[paths->count++] = *path;
}

/* FNV-1a, a byte at a time so that every system gets the same. It is never 0. */
static uint64_t hash_of(const SearchState *state) {
    const uint8_t *bytes = (const uint8_t *)state;
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < sizeof *state; i++)
        hash = (hash ^ bytes[i]) * UINT64_C(1099511628211);
    return hash | 1;
}

/* False if it was seen before. */
static bool note_seen(BeamSearch *search, const SearchState *state) {
    uint64_t hash = hash_of(state);
    uint32_t slot = (uint32_t)(hash >> 32) & search->seen_mask;
    while (search->seen[slot] && search->seen[slot] != hash)
        slot = (slot + 1) & search->seen_mask;
    bool is_new = !search->seen[slot];
    search->seen[slot] = hash;
    return is_new;
}

/* States that differ only in values of no more use become one. */
static void forget_dead_values(const BeamSearch *search, SearchState *state) {
    const Need *needs = search->estimator.needs;
    for (int level = 0; level < LEVEL_COUNT; level++)
        if (!need_is_live(&needs[value_node(state->levels[level])]))
            state->levels[level] = NO_VALUE;
    for (int i = 0; i < search->stage->cell_count; i++)
        if (!need_is_live(&needs[value_node(state->cells[i])]) &&
            state->cells[i] != search->stage->cells[i].goal)
            state->cells[i] = NO_VALUE;
}

/* Scores a path of `length` steps, and adds it to its round unless it is far behind. One that
   reaches the goal beats all that do not. */
static void offer(BeamSearch *search, BeamPath *path, int length) {
    Round *round = &search->rounds[length % ROUNDS_AHEAD];
    if (stage_is_done(search->stage, &path->move.after)) {
        path->score = path->clutter - HOPELESS;
    } else {
        int cost = estimate(&search->estimator, &path->move.after);
        if (cost > (search->limits.most_steps - length) * STEP_COST + SLACK)
            return;
        path->score = cost + path->clutter / 2;
        forget_dead_values(search, &path->move.after);
    }
    if (!round->paths.count || path->score < round->best_score)
        round->best_score = path->score;
    if (path->score <= round->best_score + SCORE_MARGIN)
        paths_add(&round->paths, path);
}

static void try_moves(BeamSearch *search, int index, int length) {
    const BeamPath *from = &search->kept.items[index];
    estimate(&search->estimator, &from->move.after); /* for the needs that it finds */
    moves_list(&search->moves, &from->move.after, search->estimator.needs,
               search->limits.may_borrow);
    for (int i = 0; i < search->moves.count; i++) {
        const SearchMove *move = &search->moves.items[i];
        BeamPath path = {.move = *move, .before = index, .clutter = from->clutter + move->clutter};
        offer(search, &path, length + move->length);
    }
}

/* Keeps the best new paths of the round, and of equal ones the earliest. It sorts them into a list
   for each excess over the best score: `first` has the heads of the lists, and `next` the links. */
static void keep_best(BeamSearch *search, Round *round) {
    int first[SCORE_MARGIN + 1];
    int *next = allocate((size_t)(round->paths.count + 1) * sizeof *next);
    for (int excess = 0; excess <= SCORE_MARGIN; excess++)
        first[excess] = NO_PATH;
    for (int i = round->paths.count - 1; i >= 0; i--) {
        int excess = round->paths.items[i].score - round->best_score;
        if (excess <= SCORE_MARGIN) {
            next[i] = first[excess];
            first[excess] = i;
        }
    }
    int most = search->kept.count + search->limits.width;
    for (int excess = 0; excess <= SCORE_MARGIN; excess++)
        for (int i = first[excess]; i != NO_PATH && search->kept.count < most; i = next[i])
            if (note_seen(search, &round->paths.items[i].move.after))
                paths_add(&search->kept, &round->paths.items[i]);
    round->paths.count = 0;
    free(next);
}

/* Gives the index of a path that reaches the goal, or NO_PATH. The empty path is number 0. */
static int find_path(BeamSearch *search) {
    paths_add(&search->kept, &(BeamPath){.move.after = search->stage->start, .before = NO_PATH});
    try_moves(search, 0, 0);
    for (int length = 1; length <= search->limits.most_steps; length++) {
        int first = search->kept.count;
        keep_best(search, &search->rounds[length % ROUNDS_AHEAD]);
        for (int i = first; i < search->kept.count; i++) {
            if (stage_is_done(search->stage, &search->kept.items[i].move.after))
                return i;
            try_moves(search, i, length);
        }
    }
    return NO_PATH;
}

/* A move that works for no line of its own goes with the line of the move after it. */
static void write_path(const BeamSearch *search, int index, int line, FormulaSteps *steps,
                       Arena *arena) {
    const BeamPath *path = &search->kept.items[index];
    if (path->before == NO_PATH)
        return;
    const SearchMove *move = &path->move;
    if (move->line != NO_LINE)
        line = move->line;
    write_path(search, path->before, line, steps, arena);
    const NodeFacts *facts = &search->stage->facts[value_node(move->constant)];
    const uint8_t *codes =
        move->constant ? facts->steps[value_is_negated(move->constant)].codes : &move->code;
    for (int i = 0; i < move->length; i++)
        *ARRAY_ADD(arena, *steps) = (FormulaStep){codes[i], i > 0, line};
}

static void search_free(BeamSearch *search) {
    for (int i = 0; i < ROUNDS_AHEAD; i++)
        free(search->rounds[i].paths.items);
    free(search->kept.items);
    free(search->seen);
    free(search);
}

StageSteps search_steps(const Stage *stage, SearchLimits limits, Arena *arena) {
    BeamSearch *search = allocate(sizeof *search);
    search->stage = stage;
    search->limits = limits;
    estimator_init(&search->estimator, stage);
    moves_init(&search->moves, stage);
    while (search->seen_mask < (uint32_t)(2 * limits.most_steps * limits.width))
        search->seen_mask = 2 * search->seen_mask + 1;
    search->seen = allocate((search->seen_mask + 1) * sizeof *search->seen);
    StageSteps found = {0};
    int index = find_path(search);
    if (index != NO_PATH) {
        write_path(search, index, stage->end_line - 1, &found.steps, arena);
        found.end = search->kept.items[index].move.after;
    }
    search_free(search);
    return found;
}
