/* Making changes to a program until none is left.

   The change that saves most can stand in the way of others. So while there is work to spare, each
   of the best few is followed greedily to its end, and the one that ends shortest is made (the
   pilot method: Duin and Voss, 1999). */
#include "asm/shrink/shorten.h"

#include <stdlib.h>

enum {
    MOST_RIVALS = 8,           /* changes that are followed to their end, for each that is made */
    MOST_PREPARATIONS = 40,    /* the same, among changes that only make way for others */
    MOST_REFUSALS = 60,        /* of changes that add a label, before no more of them are tried */
    SPARE_WORK = 12 * 1000000, /* until this much is done, changes are followed to their end */
    MOST_WORK = 60 * 1000000,
};

/* Goes through the changes that can be made to a version, the most promising first. */
typedef struct {
    const Version *version;
    int next, refusals;
    const PlanChange *change; /* the one last given */
} OfferCursor;

/* In a program that is far too long, labels soon run out, and each refusal is slow. */
static int most_refusals(const Version *version) {
    return version->plan.length > 2 * PROGRAM_STEPS ? 1 : MOST_REFUSALS;
}

static Version *next_version(OfferCursor *cursor, VersionFamily *family) {
    const Offers *offers = &cursor->version->offers;
    while (cursor->next < offers->changes.count && family->work < MOST_WORK) {
        cursor->change = &offers->changes.items[cursor->next++];
        if (cursor->change->adds_label && cursor->refusals >= most_refusals(cursor->version))
            continue;
        Version *next = version_after(cursor->version, cursor->change, family);
        if (next)
            return next;
        cursor->refusals += cursor->change->adds_label;
    }
    return NULL;
}

/* The length that taking the first change each time leads to, or as far as spare work goes. */
static int greedy_length(Version *start, VersionFamily *family) {
    Version *version = start;
    int length = start->plan.length;
    while (version && family->work < SPARE_WORK) {
        length = version->plan.length;
        version_list_offers(version, family);
        Version *next = next_version(&(OfferCursor){.version = version}, family);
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
    const PlanChange *change;
    int final_length; /* 0 until it is known */
} Candidate;

/* Frees the version of the worse one. */
static void keep_better(Candidate *best, Candidate rival) {
    bool is_better = rival.final_length < best->final_length;
    version_free(is_better ? best->version : rival.version);
    if (is_better)
        *best = rival;
}

static Version *next_accepted(OfferCursor *cursor, VersionFamily *family, PlanFilter filter) {
    enum { WORK_OF_FILTERING = MOST_WORK / 400 };
    for (;;) {
        Version *next = next_version(cursor, family);
        if (!next || !filter.accepts)
            return next;
        family->work += WORK_OF_FILTERING;
        if (filter.accepts(&next->plan, filter.data))
            return next;
        version_free(next);
    }
}

/* `final_length` is where the first change leads, if that is known. */
static Candidate choose(const Version *version, VersionFamily *family, PlanFilter filter,
                        int final_length) {
    OfferCursor cursor = {.version = version};
    Candidate best = {.version = next_accepted(&cursor, family, filter),
                      .final_length = final_length};
    best.change = cursor.change;
    for (int i = 1; best.version && i < MOST_RIVALS && family->work < SPARE_WORK; i++) {
        Version *rival = next_accepted(&cursor, family, filter);
        if (!rival)
            break;
        if (!best.final_length)
            best.final_length = greedy_length(best.version, family);
        bool is_independent = best.change->is_local && cursor.change->is_local;
        int length = is_independent ? best.final_length : greedy_length(rival, family);
        keep_better(&best, (Candidate){rival, cursor.change, length});
    }
    return best;
}

/* For when no change saves anything by itself. The changes after it will make up for it. */
static Candidate choose_preparation(Version *version, VersionFamily *family) {
    Candidate best = {.final_length = version->plan.length};
    OfferCursor cursor = {.version = version};
    version_list_preparations(version, family);
    for (int i = 0; i < MOST_PREPARATIONS && family->work < SPARE_WORK; i++) {
        Version *rival = next_version(&cursor, family);
        if (!rival)
            break;
        keep_better(&best, (Candidate){rival, cursor.change, greedy_length(rival, family)});
    }
    return best;
}

Saving saving_of(const PlanChange *change, const Version *before, const Version *after,
                 Arena *arena) {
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

static void record(Shortening *shortening, Candidate choice) {
    Saving saving =
        saving_of(choice.change, shortening->version, choice.version, &shortening->arena);
    *ARRAY_ADD(&shortening->arena, shortening->savings) = saving;
    shortening->saved += saving.saving;
}

Shortening *shorten(const Unit *unit, Assumptions assumptions, PlanFilter filter) {
    Shortening *shortening = allocate(sizeof *shortening);
    VersionFamily *family = &shortening->family;
    shortening->version = version_first(family, unit, assumptions);
    shortening->caveats = caveats_of(&shortening->version->facts);
    for (int final_length = 0; !shortening->caveats.forbid_changes;) {
        version_list_offers(shortening->version, family);
        Candidate choice = choose(shortening->version, family, filter, final_length);
        if (!choice.version && !filter.accepts)
            choice = choose_preparation(shortening->version, family);
        if (!choice.version)
            break;
        record(shortening, choice);
        version_free(shortening->version);
        shortening->version = choice.version;
        final_length = choice.final_length;
    }
    caveats_add_for_result(&shortening->caveats, &shortening->version->facts);
    shortening->gave_up = family->work >= MOST_WORK;
    return shortening;
}

void shortening_free(Shortening *shortening) {
    version_free(shortening->version);
    version_family_free(&shortening->family);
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
        buffer_put(out, "; the search reached its limit, and a second run may save more");
}
