/* The instruction set: what each of the 256 step codes does and is called. Freestanding. */
#ifndef K67_STEPS_H
#define K67_STEPS_H

#include "asm/isa/keys.h"
#include "asm/isa/modes.h"
#include "asm/isa/register_value.h"

/* The functions at the end of this file, such as op_takes_label(), lean on this order. */
typedef enum {
    OP_DIGIT, /* key in the operand */
    OP_POINT,
    OP_EEX,
    OP_CHS,   /* change the sign of the entry, its exponent, or X */
    OP_SPACE, /* nothing: an HP-97 feeds its paper */
    OP_MERGE, /* the next card adds to memory and does not replace it */

    OP_PRINT_X, /* show X, blinking; a number in entry is shown as typed, and then ended */

    OP_ENTER,
    OP_CLX,
    OP_SWAP,      /* X <-> Y */
    OP_ROLL_DOWN, /* X Y Z T = Y Z T X */
    OP_ROLL_UP,   /* X Y Z T = T X Y Z */
    OP_LAST_X,
    OP_PI,

    /* X = Y op X, and the stack drops. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_ADD_HMS,

    /* X = f(X), or f(Y, X) with Y kept. */
    OP_RECIPROCAL,
    OP_SQUARE,
    OP_SQRT,
    OP_PERCENT,
    OP_PERCENT_CHANGE,
    OP_FACTORIAL,
    OP_ABS,
    OP_INT,
    OP_FRAC,
    OP_RND, /* round as the display does */
    OP_LN,
    OP_EXP,
    OP_LOG,
    OP_EXP10,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_TO_RADIANS,
    OP_TO_DEGREES,
    OP_TO_HMS,
    OP_TO_HOURS,

    /* These overwrite both X and Y. */
    OP_TO_POLAR,
    OP_TO_RECTANGULAR,
    OP_MEAN,
    OP_SDEV,
    OP_RCL_SIGMA,

    OP_SIGMA_PLUS, /* add X and Y to the sums in S4 to S9 */
    OP_SIGMA_MINUS,

    /* The operand is a register. */
    OP_RCL,
    OP_STO,
    OP_STO_ADD,
    OP_STO_SUBTRACT,
    OP_STO_MULTIPLY,
    OP_STO_DIVIDE,
    OP_ISZ, /* add 1, and skip a step if that leaves less than 1 in magnitude */
    OP_DSZ, /* the same, but subtract 1 */

    /* Skip a step unless the condition holds. */
    OP_IF_NE_Y,
    OP_IF_EQ_Y,
    OP_IF_GT_Y,
    OP_IF_LE_Y,
    OP_IF_NE_0,
    OP_IF_EQ_0,
    OP_IF_GT_0,
    OP_IF_LT_0,
    OP_IF_FLAG, /* the test clears F2 and F3 */

    OP_SF,
    OP_CF,
    OP_SWAP_I,          /* X <-> I */
    OP_SWAP_BANKS,      /* R0 to R9 <-> S0 to S9 */
    OP_CLEAR_REGISTERS, /* all but S0 to S9 */
    OP_FORMAT,          /* the operand is a Format */
    OP_ANGLE,           /* the operand is an Angle */
    OP_DSP,

    /* The operand is a Label. */
    OP_LBL,
    OP_GTO,
    OP_GSB,

    OP_RTN,
    OP_RUN_STOP,
    OP_PAUSE,           /* show X, with the keyboard live */
    OP_PRINT_STACK,     /* show T, Z, Y and X */
    OP_PRINT_REGISTERS, /* show each primary register */
    OP_WRITE_DATA,      /* wait for a card to take the registers */
    OP_NOTHING,
} Op;

/* A register or a label has the number that selects it through (i). */
enum {
    REGISTER_S0 = 10,
    REGISTER_A = 20,
    REGISTER_I = 25,
    REGISTER_COUNT = 26,
    INDIRECT = 26, /* the operand (i) */
};
enum { SUM_X = REGISTER_S0 + 4, SUM_XX, SUM_Y, SUM_YY, SUM_XY, SUM_N }; /* of statistics */
enum { LABEL_A = 10, LABEL_SMALL_A = 15, LABEL_COUNT = 20, LETTER_KEYS = 5 };

/* 0 to 9, then A to E, then a to e. */
typedef int Label;

/* A bit for each Label. */
typedef uint32_t LabelSet;

/* What a step does to the stack. stack_move() in effects.h spells each out. */
typedef enum {
    EFFECT_NONE,
    EFFECT_READS_X,
    EFFECT_READS_XY,
    EFFECT_READS_ALL,
    EFFECT_KEY,    /* pushes if it begins a number, and otherwise changes X */
    EFFECT_PUSH,   /* a new X, which lifts the stack if lift is on */
    EFFECT_LAST_X, /* the same, with LSTx */
    EFFECT_NEGATE,
    EFFECT_ENTER,
    EFFECT_CLEAR,
    EFFECT_SWAP,
    EFFECT_ROLL_DOWN,
    EFFECT_ROLL_UP,
    EFFECT_EXCHANGE, /* X with a register */

    /* These save X in LSTx. */
    EFFECT_UNARY,
    EFFECT_BINARY,   /* X from X and Y, and the stack drops */
    EFFECT_KEEPS_Y,  /* X from X and Y, and nothing drops */
    EFFECT_PAIR,     /* X and Y from X and Y */
    EFFECT_NEW_PAIR, /* X and Y from registers, with no push */
} StackEffect;

/* Whether the next new number pushes the stack, after this step of a run. */
typedef enum { LIFT_ON, LIFT_OFF, LIFT_KEPT } LiftEffect;

/* What a step does to a number that is being keyed in. Those before ENTRY_SHOWN leave it open. */
typedef enum {
    ENTRY_KEYS,  /* continues it, or begins one */
    ENTRY_SIGNS, /* changes the sign of it, or of its exponent */
    ENTRY_KEPT,
    ENTRY_SHOWN, /* shows it as it was keyed, and then ends it */
    ENTRY_ENDS,
} EntryEffect;

enum { STEP_CODES = 256, MOST_KEYS = 3, NO_CODE = -1 };

typedef struct {
    uint8_t count;
    uint8_t codes[MOST_KEYS];
} Keycodes;

typedef struct {
    _Alignas(64) Op op; /* a row whose size is a power of two is quicker to find */
    uint8_t operand;
    bool unused;           /* no keys give this code */
    uint16_t milliseconds; /* in a run on a real HP-67, apart from any label search */
    Keycodes keycodes;     /* as W/PRGM mode shows them; also the keys to press */
    StackEffect stack;
    LiftEffect lift;
    EntryEffect entry;
    const char *name;    /* in ASCII, as source has it */
    const char *printed; /* with real symbols */
    const char *hp97_name, *hp97_keycodes;
    const char *spellings; /* further names, separated by bars */
} Step;

extern const Step STEPS[STEP_CODES];

/* What keys A to E do until there is a program. */
extern const Op DEFAULT_FUNCTIONS[LETTER_KEYS];

/* The code of the step with this meaning, or NO_CODE. */
int step_code(Op op, int operand);

/* Adds `key` to `pending`, which must be empty or the beginning of a step. */
Keycodes keycodes_with(Keycodes pending, Key key);

/* The code of the step that these keys complete, or NO_CODE. */
int step_keyed_by(Keycodes keycodes);

/* Whether more keys could complete a step. */
bool step_begun_by(Keycodes keycodes);

typedef struct {
    char text[12];
} KeycodeText;

/* "31 25 11" */
KeycodeText step_keycode_text(const Step *step);

/* The legend of the step's nth key: "g", "LBL f", "a". */
const char *step_legend(const Step *step, int n);

const char *register_name(int number); /* "R0", "S9", "A", "I" */
const char *flag_name(int flag);       /* "F0" */
char label_name(Label label);

static inline bool register_is_secondary(int number) {
    return number >= REGISTER_S0 && number < REGISTER_A;
}

/* The register that P<>S exchanges this one with; itself for A to I. */
static inline int register_counterpart(int number) {
    return number < REGISTER_A ? (number + REGISTER_S0) % REGISTER_A : number;
}

/* The operand by which a step reaches it, which for a secondary register is after P<>S. */
static inline int register_operand(int number) {
    return register_is_secondary(number) ? register_counterpart(number) : number;
}

static inline bool step_is_jump(const Step *step) {
    return step->op == OP_GTO || step->op == OP_GSB;
}

/* GTO (i) or GSB (i). */
static inline bool step_is_indirect_jump(const Step *step) {
    return step_is_jump(step) && step->operand == INDIRECT;
}

static inline bool step_can_skip(const Step *step) {
    return step->op >= OP_ISZ && step->op <= OP_IF_FLAG;
}

static inline bool step_can_start_number(const Step *step) {
    return step->entry == ENTRY_KEYS;
}

static inline bool step_keeps_entry(const Step *step) {
    return step->entry < ENTRY_SHOWN;
}

static inline bool op_takes_register(Op op) {
    return op >= OP_RCL && op <= OP_DSZ;
}

static inline bool op_is_isz_or_dsz(Op op) {
    return op == OP_ISZ || op == OP_DSZ;
}

static inline bool op_takes_flag(Op op) {
    return op >= OP_IF_FLAG && op <= OP_CF;
}

static inline bool op_takes_label(Op op) {
    return op >= OP_LBL && op <= OP_GSB;
}

static inline bool op_takes_operand(Op op) {
    return op_takes_register(op) || op_takes_flag(op) || op_takes_label(op) || op == OP_DSP;
}

/* STO, with or without arithmetic. */
static inline bool op_is_store(Op op) {
    return op >= OP_STO && op <= OP_STO_DIVIDE;
}

/* OP_ADD for OP_STO_ADD, and so on. */
static inline Op arithmetic_of_store(Op store) {
    return (Op)(OP_ADD + (store - OP_STO_ADD));
}

/* OP_STO_ADD for OP_ADD, and so on; OP_NOTHING if STO has no such arithmetic. */
static inline Op store_of_arithmetic(Op op) {
    return op >= OP_ADD && op <= OP_DIVIDE ? (Op)(OP_STO_ADD + (op - OP_ADD)) : OP_NOTHING;
}

#endif
