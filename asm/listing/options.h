/* What a user may tell the listing reader. */
#ifndef K67_LISTING_OPTIONS_H
#define K67_LISTING_OPTIONS_H

#include <stdbool.h>

/* After its first member, each of these is in the order of its option's choices, such as 67|97. */
typedef enum { MODEL_UNKNOWN, MODEL_67, MODEL_97 } Model;
typedef enum { LAYOUT_UNKNOWN, LAYOUT_NUMBERED, LAYOUT_PHRASES, LAYOUT_REMARKS } ListingLayout;
typedef enum { TRUST_NEITHER, TRUST_MNEMONICS, TRUST_KEYCODES } Trust;

/* The user's answers to what a listing leaves open. Zeroed, they leave it to the reader. */
typedef struct {
    Model model;
    ListingLayout layout;
    Trust trust;
    bool renumber; /* take the steps as they stand, whatever their numbers */
    int program;   /* which of several programs in the file to read, from 1; 0 if not told */
} ListingOptions;

#endif
