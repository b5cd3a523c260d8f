/* The things that k67asm makes. Each reports what is wrong, and then writes nothing. */
#ifndef K67_PRODUCTS_H
#define K67_PRODUCTS_H

#include "asm/flow/warnings.h"
#include "asm/load.h"
#include "asm/shrink/hints.h"

typedef enum {
    PRODUCT_CARD,
    PRODUCT_HEX,
    PRODUCT_SOURCE,
    PRODUCT_BARE,
    PRODUCT_XREF,
    PRODUCT_SIZE,
    PRODUCT_EXPLAIN,
    PRODUCT_SHRINK,
    PRODUCT_DIFF,  /* of two programs */
    PRODUCT_STEPS, /* the table of all steps, which needs no program */
} Product;

typedef struct {
    Product product;
    const char *output; /* if NULL, a card is named after its input, and the rest are printed */
    bool hints, warnings_are_errors;
    WarningSet silenced;
    ShrinkOptions shrink;
} ProductRequest;

/* May reorder `paths`. */
void product_make(const ProductRequest *request, Loader loader, const char **paths, int count);

#endif
