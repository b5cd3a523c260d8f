/* The keys of one line of a script: words.h writes them down, and keys.h gives them out. */
#ifndef K67_SCRIPT_LINE_KEYS_H
#define K67_SCRIPT_LINE_KEYS_H

#include "sim/script/line.h"
#include "sim/session/session.h"

/* What the meaning of a line's words depends on. A zeroed one has no names. */
typedef struct {
    const Unit *source;     /* whose names may be used */
    const Machine *machine; /* as the line begins; may be NULL */
    Key previous;           /* the key before the line's own */
} Keyboard;

/* A GTO or GSB of a named label. */
typedef struct {
    size_t at; /* its first key */
    const Step *step;
    int target; /* the step of the LBL */
} NamedJump;

/* A zeroed one is empty. */
typedef struct {
    Buffer pressed;      /* the keys given out so far, one to a byte */
    const char *problem; /* why script_keys_next() stopped short, or NULL */

    Buffer written; /* the keys as the words spell them */
    size_t next;
    ARRAY(NamedJump) jumps;
    int next_jump;
    Buffer detour; /* keys still to press on the way to a jump, last first */
    Arena arena;
} ScriptKeys;

#endif
