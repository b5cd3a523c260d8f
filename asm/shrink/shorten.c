/* Making changes to a program until none is left.

   The change that saves most can stand in the way of others. So while there is work to spare, each
   of the best few is followed greedily to its end, and the one that ends shortest is made (the
   pilot method: Duin and Voss, 1999). */
#include "asm/shrink/shorten.h"

#include <stdlib.h>

enum {
    MOST_RIVALS = 8,           /* changes that are followed to their end, for each that is made */
    MOST_VENTURES = 40,        /* the same, among changes that only make way for others */
    MOST_REFUSALS = 60,        /* of changes that add a label, before no more of them are tried */
    SPARE_WORK = 12 * 1000000, /* until this much is done, changes are followed to their end */
    MOST_WORK = 60 * 1000000,
};

/* Goes through the changes that can be made to a version, the most promising first. */
typedef struct {
    const Version *version;
    int next, refusals;
    const Change *change; /* the one last given */
} Cursor;

/* In a program that is far too long, labels soon run out, and each refusal is slow. */
static int most_refusals(const Version *version) {
    return version->plan.length > 2 * PROGRAM_STEPS ? 1 : MOST_REFUSALS;
}

static Version *next_version(Cursor *cursor, Workshop *workshop) {
    const Offers *offers = &cursor->version->offers;
    while (cursor->next < offers->changes.count && workshop->work < MOST_WORK) {
        cursor->change = &offers->changes.items[cursor->next++];
        if (cursor->change->adds_label && cursor->refusals >= most_refusals(cursor->version))
            continue;
        Version *next = version_after(cursor->version, cursor->change, workshop);
        if (next)
            return next;
        cursor->refusals += cursor->change->adds_label;
    }
    return NULL;
}

/* The length that taking the first change each time leads to, or as far as spare work goes. */
static int greedy_length(Version *start, Workshop *workshop) {
    Version *version = start;
    int length = start->plan.length;
    while (version && workshop->work < SPARE_WORK) {
        length = version->plan.length;
        version_list_offers(version, workshop);
        Version *next = next_version(&(Cursor){.version = version}, workshop);
        if (version != start)
            version_free(version);
        version = next;
    }
    if (version != start)
        version_free(version);
    return length;
}

typedef struct {
    Version *version;
    const Change *change;
    int final_length; /* 0 until it is known */
} Choice;

/* Frees the version of the worse one. */
static void keep_better(Choice *best, Choice rival) {
    bool is_better = rival.final_length < best->final_length;
    version_free(is_better ? best->version : rival.version);
    if (is_better)
        *best = rival;
}

static Version *next_accepted(Cursor *cursor, Workshop *workshop, Judge judge) {
    enum { WORK_OF_JUDGING = MOST_WORK / 400 };
    for (;;) {
        Version *next = next_version(cursor, workshop);
        if (!next || !judge.accepts)
            return next;
        workshop->work += WORK_OF_JUDGING;
        if (judge.accepts(&next->plan, judge.context))
            return next;
        version_free(next);
    }
}

/* `final_length` is where the first change leads, if that is known. */
static Choice choose(const Version *version, Workshop *workshop, Judge judge, int final_length) {
    Cursor cursor = {.version = version};
    Choice best = {.version = next_accepted(&cursor, workshop, judge),
                   .final_length = final_length};
    best.change = cursor.change;
    for (int i = 1; best.version && i < MOST_RIVALS && workshop->work < SPARE_WORK; i++) {
        Version *rival = next_accepted(&cursor, workshop, judge);
        if (!rival)
            break;
        if (!best.final_length)
            best.final_length = greedy_length(best.version, workshop);
        bool is_independent = best.change->is_local && cursor.change->is_local;
        int length = is_independent ? best.final_length : greedy_length(rival, workshop);
        keep_better(&best, (Choice){rival, cursor.change, length});
    }
    return best;
}

/* For when no change saves anything by itself. The changes after it will make up for it. */
static Choice choose_venture(Version *version, Workshop *workshop) {
    Choice best = {.final_length = version->plan.length};
    Cursor cursor = {.version = version};
    version_list_ventures(version, workshop);
    for (int i = 0; i < MOST_VENTURES && workshop->work < SPARE_WORK; i++) {
        Version *rival = next_version(&cursor, workshop);
        if (!rival)
            break;
        keep_better(&best, (Choice){rival, cursor.change, greedy_length(rival, workshop)});
    }
    return best;
}

Saving saving_of(const Change *change, const Version *before, const Version *after, Arena *arena) {
    Buffer text = {0}, quotation = {0};
    int saving = before->plan.length - after->plan.length;
    change_describe(&text, change, &before->plan);
    if (saving > 0)
        buffer_printf(&text, "; saves %d step%s", saving, plural(saving));
    else
        buffer_printf(&text, "; makes way for other changes, and adds %d step%s", -saving,
                      plural(-saving));
    change_quote_shared_steps(&quotation, change, &before->plan);
    return (Saving){change_near(change, &before->plan), saving, buffer_move(&text, arena),
                    buffer_move(&quotation, arena)};
}

static void record(Shortening *shortening, Choice choice) {
    Saving saving =
        saving_of(choice.change, shortening->version, choice.version, &shortening->arena);
    *ARRAY_ADD(&shortening->arena, shortening->savings) = saving;
    shortening->saved += saving.saving;
}

Shortening *shorten(const Unit *unit, Assumptions assumptions, Judge judge) {
    Shortening *shortening = allocate(sizeof *shortening);
    Workshop *workshop = &shortening->workshop;
    shortening->version = version_first(workshop, unit, assumptions);
    shortening->caveats = caveats_of(&shortening->version->facts);
    for (int final_length = 0; !shortening->caveats.forbid_changes;) {
        version_list_offers(shortening->version, workshop);
        Choice choice = choose(shortening->version, workshop, judge, final_length);
        if (!choice.version && !judge.accepts)
            choice = choose_venture(shortening->version, workshop);
        if (!choice.version)
            break;
        record(shortening, choice);
        version_free(shortening->version);
        shortening->version = choice.version;
        final_length = choice.final_length;
    }
    caveats_add_for_result(&shortening->caveats, &shortening->version->facts);
    shortening->gave_up = workshop->work >= MOST_WORK;
    return shortening;
}

void shortening_free(Shortening *shortening) {
    version_free(shortening->version);
    workshop_free(&shortening->workshop);
    arena_free(&shortening->arena);
    free(shortening);
}

void shortening_put_total(Buffer *out, const Shortening *shortening, const char *verb) {
    int saved = shortening->saved, length = shortening->version->plan.length;
    int excess = length - PROGRAM_STEPS;
    if (saved)
        buffer_printf(out, "%s %d step%s, from %d to %d", verb, saved, plural(saved),
                      length + saved, length);
    else
        buffer_printf(out, "%s no steps, of %d", verb, length);
    if (excess > 0)
        buffer_printf(out, "; that is still %d step%s too long", excess, plural(excess));
    if (shortening->gave_up)
        buffer_put(out, "; the search ran out of time, and a second run may save more");
}
