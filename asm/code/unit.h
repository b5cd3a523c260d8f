/* A unit: one program or one set of data, with all that its file said about it. */
#ifndef K67_UNIT_H
#define K67_UNIT_H

#include "asm/card/format.h"
#include "asm/code/code.h"
#include "asm/isa/literal.h"

typedef enum { FORM_SOURCE, FORM_LISTING, FORM_CARD } Form;

/* From best to worst. Only a sound unit has a program and a card. */
typedef enum {
    UNIT_SOUND,
    UNIT_UNFIT, /* every step was read, but there are too many steps or labels for the calculator */
    UNIT_FAULTY, /* it has errors, and holds all that could be read */
} UnitState;

typedef enum { NAME_LABEL, NAME_REGISTER, NAME_FLAG, NAME_CONSTANT } NameKind;

typedef struct {
    NameKind kind;
    const char *text;
    Place place;
    const char *description;
    int number;        /* the register, the flag, or the step of the LBL */
    Literal literal;   /* of a constant */
    ARRAY(Place) uses; /* each mention but the definition, marked on the name alone */
    bool is_refused;   /* its definition was an error, so its uses are ignored */
} Name;

typedef enum { PART_PROSE, PART_FIGURE, PART_EXAMPLE, PART_PLOT, PART_FORMULA } PartKind;

/* A piece of the article, in the source's order. */
typedef struct {
    PartKind kind;
    Place place;
    const char *text; /* a caption, a title, or the name after .formula; prose is `place.mark` */
    const char *path; /* of a figure */
    int end_line;     /* of an example or a plot: the line of its .end */
} Part;

enum { NO_REGISTER = -1 };

/* A bit for each register. */
typedef uint32_t RegisterSet;

/* A formula line. */
typedef struct {
    Place place;                    /* marked from its first word to its last */
    int target;                     /* the register on the left, or NO_REGISTER */
    Word target_name;               /* as written there */
    const char *remarks, *comment;  /* as a step has them */
    Op store;                       /* OP_STO for "=", OP_STO_ADD for "+=", and so on */
    const struct Expression *value; /* see asm/stack/expression.h */
    int block;                      /* the index of its block's first line */
    RegisterSet spoils;             /* the .scratch registers that its block does not mention */
} Formula;

/* What a .allow turns off. */
typedef struct {
    const char *path;  /* NULL for the whole unit */
    int line;          /* 0 for the whole file */
    uint32_t warnings; /* a WarningSet */
} Allowance;

typedef struct {
    Arena arena; /* owns all that the unit points to */
    Form form;
    UnitState state;
    const char *file_name; /* printable, without its folder */
    Text text;             /* has only a path if the form is a card */
    Word raw;              /* the bytes that `text` was decoded from */
    ARRAY(Text) included;  /* each file that .include brought in, at any depth */

    CardFile file; /* what goes through the card reader */
    bool is_data;
    Data data;
    Program program; /* `code` as the calculator holds it */
    Modes modes;

    Code code; /* as written, which may end in R/S */
    const char *closing_remarks;
    Place caption_places[CAPTION_COUNT];
    ARRAY(Name) names;
    ARRAY(Formula) formulas;
    ARRAY(Part) parts;
    const char *author, *date; /* of the article; may be NULL */
    ARRAY(Allowance) allowances;
    const struct Statement *statements; /* the tree of its own file; see asm/source/tree.h */
} Unit;

Unit *unit_new(const char *path);
void unit_free(Unit *unit);

/* A unit that holds only what `card` records. */
Unit *unit_of_card(const char *path, Card card);

/* Sets the program or data, and the modes, from the card's sound sides. */
void unit_read_card(Unit *unit);

/* The title, or else the file's name. */
const char *unit_title(const Unit *unit);

/* Where step `n` was written, or just the file. */
Place unit_place(const Unit *unit, int n);

/* NULL if there is no such name. */
const Name *unit_find_name(const Unit *unit, Word text, NameKind kind);

/* Whether a register or a constant has this name. */
bool unit_names_value(const Unit *unit, Word text);

/* The first name of a register or flag, or NULL. */
const char *unit_name_of(const Unit *unit, NameKind kind, int number);

/* Replaces the symbolic steps with those of `unit->program`. */
void unit_list_program(Unit *unit);

/* The keys that have a caption. */
LabelSet unit_captioned_keys(const Unit *unit);

#endif
