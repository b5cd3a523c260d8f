/* The texts on a card's label. "Label" in the code always means a program's LBL. */
#ifndef K67_INSCRIPTION_H
#define K67_INSCRIPTION_H

#include "asm/base/word.h"
#include "asm/isa/steps.h"

enum { CAPTION_COUNT = 2 * LETTER_KEYS };

/* Any text may be NULL. */
typedef struct {
    const char *title;
    const char *number;                  /* such as SD-14A */
    const char *captions[CAPTION_COUNT]; /* of A to E, then a to e */

    /* Only one format has each of these. They are kept so that it is written back as it was. */
    const char *crd_colours;
    const char *hpp_picture, *hpp_titles[2];
    bool is_for_hp97;

    bool is_write_protected[2]; /* the corner of side 1, or of side 2, is clipped */
} Inscription;

/* Sets the title, taking a leading "SD1-14A" or "SD1-14A_1" as the card's number. */
void inscription_set_heading(Inscription *inscription, Arena *arena, Word heading);

/* Copies in the texts of `other`: all of them if it `wins`, else those that `inscription` lacks. */
void inscription_merge(Inscription *inscription, const Inscription *other, bool wins, Arena *arena);

/* Makes a .hpp of this card what Teenio wants: for the HP-97, and with no picture. */
void inscription_set_hp97(Inscription *inscription);

/* Exchanges the write protection of the two sides, for when a side changes its place. */
void inscription_swap_protection(Inscription *inscription);

/* `name` less any ending of `mark` and a side's number, such as "_1". */
Word without_side_number(Word name, char mark);

/* The index in `captions` of the key that `word` names, or -1. */
int caption_index(Word word);

#endif
