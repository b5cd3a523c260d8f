/* The keys that a line of a script presses, where it may use the names of a source.

       ScriptKeys keys = {0};
       if (script_keys_read(&keys, &line, keyboard_of(session, KEY67_NONE), report))
           for (Key key; (key = script_keys_next(&keys, &session->machine));)
               session_press(session, key);
       script_keys_free(&keys);

   Named labels may share a real one, and which of them a key reaches depends on where the program
   pointer is. So the keys are settled one at a time, as they are pressed. */
#ifndef K67_SCRIPT_KEYS_H
#define K67_SCRIPT_KEYS_H

#include "sim/script/line.h"
#include "sim/session/session.h"

/* What the meaning of a line's words depends on. A zeroed one has no names. */
typedef struct {
    const Unit *source;     /* whose names may be used */
    const Machine *machine; /* as the line begins; may be NULL */
    Key previous;           /* the key before the line's own */
} Keyboard;

Keyboard keyboard_of(const Session *session, Key previous);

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

/* Replaces the keys with the line's. After an error there are none. */
bool script_keys_read(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report);

bool script_keys_remain(const ScriptKeys *keys);

/* The key to press on `machine` now; KEY67_NONE when none is left. */
Key script_keys_next(ScriptKeys *keys, const Machine *machine);

void script_keys_clear(ScriptKeys *keys);
void script_keys_free(ScriptKeys *keys);

/* Appends keys that do what the line says wherever the pointer is, for prose to print. */
bool script_keys_for_prose(const ScriptLine *line, const Unit *source, Buffer *keys,
                           Report *report);

#endif
