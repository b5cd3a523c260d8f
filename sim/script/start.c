/* What k67sim's command line names. */
#include "sim/script/start.h"

#include "asm/base/path.h"

/* Standard input cannot be read twice, so it is not tried. */
static bool are_one_card(const Loader *loader, const char *const *paths) {
    if (path_is_standard(paths[0]) || path_is_standard(paths[1]))
        return false;
    Report ignored = {0};
    Loader quiet = *loader;
    quiet.report = &ignored;
    Unit *unit = load_unit(&quiet, (Paths){paths, 2});
    bool joined = unit != NULL;
    unit_free(unit);
    report_clear(&ignored);
    return joined;
}

/* Loads the card that `rest` begins with, and takes its files off `rest`. */
static Unit *load_first(const Loader *loader, Paths *rest, Paths *used) {
    int count = rest->count > 1 ? 2 : 1, left = count;
    const char *pair[] = {rest->paths[0], rest->paths[count - 1]};
    Unit *unit = NULL;
    if (count == 1 || are_one_card(loader, pair)) {
        unit = load_unit(loader, (Paths){pair, count});
        left = 0;
    } else {
        unit = load_next_unit(loader, pair, &left);
    }
    *used = (Paths){rest->paths, count - left};
    *rest = (Paths){rest->paths + used->count, rest->count - used->count};
    return unit;
}

StartingCards start_load(const Loader *loader, Paths paths) {
    StartingCards start = {0};
    if (paths.count)
        start.unit = load_first(loader, &paths, &start.paths);
    Unit *other = start.unit && paths.count ? load_unit(loader, paths) : NULL;
    if (!other)
        return start;
    if (other->is_data == start.unit->is_data) {
        report_error(loader->report, place_of_file(other->text.path),
                     "this and %s are not the two sides of one card; give one program at a time, "
                     "and at most one data card",
                     start.unit->text.path);
        unit_free(other);
        return start;
    }
    return other->is_data ? (StartingCards){start.unit, other, start.paths}
                          : (StartingCards){other, start.unit, paths};
}

void start_free(StartingCards *start) {
    unit_free(start->unit);
    unit_free(start->data);
}
