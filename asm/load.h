/* Getting a unit from files in any form: source, a listing, or a card's one or two sides. */
#ifndef K67_LOAD_H
#define K67_LOAD_H

#include "asm/base/files.h"
#include "asm/fit.h"
#include "asm/listing/listing.h"

typedef struct {
    ListingOptions listing;
    int side;           /* 1 or 2 to choose between unrelated sides in one file; else 0 */
    bool registers;     /* read a saved memory's registers in place of its program */
    UnitState accepted; /* a unit in a worse state than this is freed, and NULL is given */
    Misfit misfit;      /* how too many steps or labels are reported */
    bool salvages;      /* give a card with a bad or missing side, as faulty, after the errors */
} LoadOptions;

typedef struct {
    LoadOptions options;
    Files *files;
    Report *report;
    Place asker; /* the script line that names the files, if any */
} Loader;

typedef struct {
    const char *const *paths;
    int count;
} Paths;

/* The one whole program or data card in `paths`, or NULL after reporting. */
Unit *load_unit(const Loader *loader, Paths paths);

/* The first of several programs in `paths`, or NULL after reporting. Removes from `paths` the one
   or two that it used. */
Unit *load_next_unit(const Loader *loader, const char **paths, int *count);

/* Just what one file holds, as a card reader would take it: it may be one side of two, and a bad
   checksum is only a warning. */
Unit *load_as_found(const Loader *loader, const char *path);

/* Reads `bytes`, which it may change, as the content of `path`. Does not check a card's sides. */
Unit *load_bytes(const Loader *loader, const char *path, Buffer *bytes);

#endif
