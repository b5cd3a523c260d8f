/* A unit: one program or one set of data, with all that its file said about it. */
#ifndef K67_UNIT_H
#define K67_UNIT_H

#include "asm/card/format.h"
#include "asm/isa/literal.h"

typedef enum { FORM_SOURCE, FORM_LISTING, FORM_CARD } Form;

/* Any text may be NULL. */
typedef struct {
    Place place;
    const char *name;    /* the label, register, flag or constant that the source named */
    const char *remarks; /* comment lines above the step, each ended by a newline */
    const char *comment; /* beside it */
} StepNote;

typedef enum { NAME_LABEL, NAME_REGISTER, NAME_FLAG, NAME_CONSTANT } NameKind;

typedef struct {
    NameKind kind;
    const char *text;
    Place place;
    const char *description;
    int number;      /* the register, the flag, or the step of the LBL */
    Literal literal; /* of a constant */
} Name;

typedef enum { PART_PROSE, PART_FIGURE, PART_EXAMPLE } PartKind;

/* A piece of the article, in the source's order. */
typedef struct {
    PartKind kind;
    Place place;
    const char *text; /* a figure's caption or an example's title; prose is `place.mark` */
    const char *path; /* of a figure */
    int end_line;     /* of an example: the line of its .end */
} Part;

typedef struct {
    Arena arena; /* owns all that the unit points to */
    Form form;
    const char *file_name; /* printable, without its folder */
    Text text;             /* has only a path if the form is a card */

    CardFile file; /* what goes through the card reader */
    bool is_data;
    Data data;
    Program program;
    Modes modes;

    int length; /* steps written, which may end in R/S */
    StepNote notes[PROGRAM_STEPS + 1];
    const char *closing_remarks;
    Place caption_places[CAPTION_COUNT];
    ARRAY(Name) names;
    ARRAY(Part) parts;
    uint32_t allowed_warnings; /* a bit for each Warning that .allow names */
} Unit;

Unit *unit_new(const char *path);
void unit_free(Unit *unit);

/* A unit with no more than a card has. */
Unit *unit_of_card(const char *path, Card card);

/* Sets the program or data, and the modes, from the card's sound sides. */
void unit_read_card(Unit *unit);

/* The title, or else the file's name. */
const char *unit_title(const Unit *unit);

/* Where step `n` was written, or just the file. */
Place unit_place(const Unit *unit, int n);

const Name *unit_find_name(const Unit *unit, Word text, NameKind kind);

/* The first name of a register or flag, or NULL. */
const char *unit_name_of(const Unit *unit, NameKind kind, int number);

/* Whether step `n` is a LBL, GTO or GSB whose real label the assembler chose. */
bool unit_has_named_label(const Unit *unit, int n);

/* "GSB 3 (divide)" */
void unit_put_step(Buffer *out, const Unit *unit, int n);

#endif
