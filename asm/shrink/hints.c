/* Ways to save steps, as diagnostics. */
#include "asm/shrink/hints.h"

#include "asm/shrink/read_back.h"
#include "asm/shrink/revision.h"

#include <string.h>

enum { MOST_TRIED = 300, MOST_TRIED_QUICKLY = 60 };

typedef struct {
    const Unit *unit;
    Report *report;
    bool is_quick;
    Arena arena;
    bool *is_taken; /* for each step: some hint changes it already */
} Hinter;

/* `after` is the version that the change alone makes, or NULL. */
static void give(const Hinter *hinter, Saving saving, const char *condition, const Version *after) {
    report_add(hinter->report, SEVERITY_HINT, unit_place(hinter->unit, saving.step), "%s%s%s",
               saving.text, saving.quotation, condition);
    if (!after || hinter->unit->form != FORM_SOURCE)
        return;
    Arena arena = {0};
    Revision revision = revision_of(&after->plan, &arena);
    revision_offer(&revision, hinter->report);
    arena_free(&arena);
}

/* The end of the steps that a splice replaces; or, if none, of the one that it stands before. */
static int splice_end(const Splice *splice) {
    return splice->first + (splice->removed ? splice->removed : 1);
}

static bool overlaps(const Hinter *hinter, const PlanChange *change) {
    for (int i = 0; i < change->splices.count; i++) {
        const Splice *splice = &change->splices.items[i];
        if (memchr(hinter->is_taken + splice->first, true, (size_t)splice->removed))
            return true;
    }
    return false;
}

static void take(Hinter *hinter, const PlanChange *change) {
    for (int i = 0; i < change->splices.count; i++) {
        const Splice *splice = &change->splices.items[i];
        memset(hinter->is_taken + splice->first, true,
               (size_t)(splice_end(splice) - splice->first));
    }
}

/* Hints at the offered changes, the best first, but for those that overlap. */
static void give_each_alone(Hinter *hinter, const Version *version, VersionFamily *family,
                            const char *condition) {
    int tries = hinter->is_quick ? MOST_TRIED_QUICKLY : MOST_TRIED;
    for (int i = 0; i < version->offers.changes.count && tries; i++) {
        const PlanChange *change = &version->offers.changes.items[i];
        if (overlaps(hinter, change))
            continue;
        tries--;
        Version *after = version_after(version, change, family);
        if (after) {
            give(hinter, saving_of(change, version, after, &hinter->arena), condition, after);
            take(hinter, change);
        }
        version_free(after);
    }
}

/* The version that a change of --shrink's makes by itself; NULL if it needs those before it. */
static Version *made_alone(Hinter *hinter, const Version *first, VersionFamily *family,
                           Saving saving) {
    for (int i = 0; i < first->offers.changes.count; i++) {
        const PlanChange *change = &first->offers.changes.items[i];
        if (change_near(change, &first->plan) != saving.step)
            continue;
        Version *after = version_after(first, change, family);
        Saving alone = after ? saving_of(change, first, after, &hinter->arena) : (Saving){0};
        if (after && strcmp(alone.text, saving.text) == 0)
            return after;
        version_free(after);
    }
    return NULL;
}

/* The steps that --shrink takes out get no further hints. */
static void take_changed_steps(Hinter *hinter, const Plan *shortest) {
    int length = hinter->unit->code.length;
    memset(hinter->is_taken, true, (size_t)length + 1);
    for (int n = 1; n <= shortest->length; n++)
        hinter->is_taken[shortest->steps[n].origin] = false;
}

static void give_those_of_shrink(Hinter *hinter, const Version *first, VersionFamily *family,
                                 const Shortening *shortening) {
    for (int i = 0; i < shortening->savings.count; i++) {
        Saving saving = shortening->savings.items[i];
        Version *after = made_alone(hinter, first, family, saving);
        give(hinter, saving, after || saving.saving <= 0 ? "" : ", once other hints are taken",
             after);
        version_free(after);
    }
    take_changed_steps(hinter, &shortening->version->plan);
}

static Version *open_first(const Hinter *hinter, VersionFamily *family, Assumptions assumptions) {
    Version *first = version_first(family, hinter->unit, assumptions);
    family->search.is_quick = hinter->is_quick;
    version_list_offers(first, family);
    return first;
}

static void give_assuming(Hinter *hinter, Assumptions assumptions, const char *condition) {
    VersionFamily family;
    Version *first = open_first(hinter, &family, assumptions);
    give_each_alone(hinter, first, &family, condition);
    version_free(first);
    version_family_free(&family);
}

/* The hints that --shrink does not take. A change that needs no assumption is not given as if it
   did, even where --shrink has passed it over for a better one. */
static void give_untaken(Hinter *hinter, Version *first, VersionFamily *family) {
    Assumptions assumed = family->context.assumptions;
    for (int i = 0; i < first->offers.changes.count; i++)
        if (first->offers.changes.items[i].is_local)
            take(hinter, &first->offers.changes.items[i]);
    if (!assumed.no_resume && !hinter->is_quick)
        give_assuming(hinter, (Assumptions){.no_resume = true},
                      ", but assumes that nobody presses R/S to go on into a label, so --shrink "
                      "takes it only with --no-resume");
    if (!hinter->is_quick)
        give_assuming(hinter, (Assumptions){.no_resume = assumed.no_resume, .only_x = true},
                      ", but assumes that only X is wanted when the program stops, so --shrink "
                      "never takes it");
    memset(hinter->is_taken, false, (size_t)hinter->unit->code.length + 1);
    first->offers = (Offers){.arena = &first->arena, .least_saving = 1};
    offer_inexact_runs(&first->offers, &first->facts);
    give_each_alone(hinter, first, family,
                    ", but can change the last digit, T and LSTx, so --shrink never takes it");
}

static void give_total(const Hinter *hinter, const Shortening *shortening) {
    for (int i = 0; i < shortening->caveats.count; i++) {
        const Caveat *caveat = &shortening->caveats.of[i];
        report_note(hinter->report, unit_place(hinter->unit, caveat->step), "%s", caveat->text);
    }
    Buffer total = {0};
    shortening_put_total(&total, shortening, "--shrink would save");
    report_note(hinter->report, place_of_file(hinter->unit->text.path), "%s", buffer_text(&total));
    buffer_free(&total);
}

static const char *as_condition(const Caveats *caveats, Arena *arena) {
    Buffer text = {0};
    for (int i = 0; i < caveats->count; i++)
        buffer_printf(&text, "; %s", caveats->of[i].text);
    return buffer_move(&text, arena);
}

void hints_give(const Unit *unit, ShrinkOptions options, Files *files, Report *report) {
    if (unit->is_data || unit->state == UNIT_FAULTY)
        return;
    Hinter hinter = {.unit = unit, .report = report, .is_quick = options.is_quick};
    hinter.is_taken = arena_allocate(&hinter.arena, (size_t)unit->code.length + 2);
    Assumptions assumptions = {.no_resume = options.no_resume};
    VersionFamily family;
    Version *first = open_first(&hinter, &family, assumptions);
    Caveats caveats = caveats_of(&first->facts);
    Shortening *shortening = options.is_quick ? NULL : shorten_checked(unit, assumptions, files);
    if (shortening)
        give_those_of_shrink(&hinter, first, &family, shortening);
    else if (!caveats.forbid_changes)
        give_each_alone(&hinter, first, &family, as_condition(&caveats, &hinter.arena));
    if (!caveats.forbid_changes)
        give_untaken(&hinter, first, &family);

    if (shortening) {
        give_total(&hinter, shortening);
        shortening_free(shortening);
    }
    version_free(first);
    version_family_free(&family);
    arena_free(&hinter.arena);
}
