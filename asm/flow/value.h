/* The values that a trace finds on the stack, and the moments at which it speaks of them. */
#ifndef K67_VALUE_H
#define K67_VALUE_H

#include "asm/stack/expression.h"

/* What an expression can depend on besides its operands. Once that changes, the same words would
   mean another number. */
typedef enum {
    SETTING_NONE,
    SETTING_ANGLE,
    SETTING_DISPLAY,
    SETTING_FLAGS,
    SETTING_REGISTERS,
    SETTING_LIFT, /* as the user left it at the last stop */
    SETTING_COUNT,
} Setting;

typedef enum {
    VALUE_NUMBER,
    VALUE_OPERATION,
    VALUE_INITIAL,  /* X, Y, Z, T or LSTx as the section began */
    VALUE_GIVEN,    /* left by a call, or by the user at a stop */
    VALUE_RECALLED, /* what a register held */
    VALUE_INDEXED,  /* the same, through (i) */
    VALUE_CHOICE,   /* between two values, by a condition: see CHOICE_CONDITION */

    /* The rest are conditions, which value_is_condition() leans on. */
    VALUE_COMPARISON, /* of two parts, by the test `node.op` */
    VALUE_STATE,      /* a flag or stack lift */
    VALUE_TAKEN_FLAG, /* F2 or F3, which the test clears */
    VALUE_NOT,
    VALUE_OR,
} ValueKind;

enum { MOST_PARTS = 3, VALUE_NAME_SIZE = 16 };

/* The `parts` of a VALUE_CHOICE. */
enum { CHOICE_CONDITION, CHOICE_IF_SO, CHOICE_IF_NOT };

typedef struct TracedValue TracedValue;

/* What a register holds, and what the register is called. */
typedef struct {
    TracedValue *value; /* NULL if nothing is known */
    const char *name;
} Holder;

/* All that decides what an expression's words mean, at one point in a section. */
typedef struct {
    Holder registers[REGISTER_COUNT]; /* by the numbers that steps would give now */
    int changes[SETTING_COUNT];       /* how often each has changed */
} Moment;

struct TracedValue {
    Expression node; /* first, so that value_of() can find the rest */
    ValueKind kind;
    TracedValue *parts[MOST_PARTS];
    Setting setting;

    /* Itself; but each recall of a known value makes a copy that points here. A copy has its own
       `node`, `last_use`, `is_read` and `recalled_from`, and all else is the original's. */
    TracedValue *original;
    int recalled_from; /* the register whose name suits it best */

    int step;                   /* that made it, or the GSB that was looked through */
    const Moment *birth;        /* when it was made */
    TracedValue *guard;         /* it is made only if this holds; or NULL */
    char name[VALUE_NAME_SIZE]; /* such as x045 */
    bool is_inner;              /* it is not among X to T after that step */

    int width;    /* of its text, roughly */
    bool is_part; /* of a larger value */
    bool is_long; /* too long to write out within a larger value */
    bool is_read; /* by a step */

    bool is_needed; /* by a line, or by a value that is needed */
    int last_use;   /* the last step that needs it */

    struct Use *uses; /* where the explanation mentions it */
    bool is_named;    /* the explanation gives it a line, and from then on calls it `name` */
};

/* `node` must be that of a value. */
static inline TracedValue *value_of(const Expression *node) {
    return (TracedValue *)node;
}

static inline bool value_is_condition(const TracedValue *value) {
    return value->kind >= VALUE_COMPARISON;
}

/* The name of a register that holds the value at that moment, or NULL. */
const char *value_holder(const TracedValue *value, const Moment *moment);

/* Whether its own words, apart from those of its parts, no longer mean it. */
bool value_is_stale(const TracedValue *value, const Moment *moment);

/* Whether making it can show Error. */
bool value_can_fail(const TracedValue *value);

/* Whether it must be made even if nothing uses it: it can show Error, or it clears a flag. */
bool value_has_effect(const TracedValue *value);

/* The setting that an operation depends on. */
Setting setting_of(Op op);

/* Notes that a larger value is made from this one. A second time, that marks it as long. */
void value_use_as_part(TracedValue *value, const Moment *moment);

/* Marks the widest of the values as long until they fit in `room` together, and gives their width.
   Any of them may be NULL. */
int values_fit(TracedValue *const *values, int count, const Moment *moment, int room);

#endif
