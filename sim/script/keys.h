/* The keys that a line of a script presses, where it may use the names of a source.

       ScriptKeys keys = {0};
       if (script_keys_read(&keys, &line, keyboard_of(session, KEY67_NONE), report))
           while (script_keys_remain(&keys)) {
               Key key = script_keys_next(&keys, &session->machine);
               if (key)
                   session_press(session, key);
           }
       script_keys_free(&keys);

   Named labels may share a real one, and which of them a key reaches depends on where the program
   pointer is. So the keys are settled one at a time, as they are pressed. */
#ifndef K67_SCRIPT_KEYS_H
#define K67_SCRIPT_KEYS_H

#include "sim/script/line_keys.h"

/* For a line that is about to be played on `session`, straight after the key `previous`. */
Keyboard keyboard_of(const Session *session, Key previous);

/* Replaces the keys with the line's. After an error there are none. */
bool script_keys_read(ScriptKeys *keys, const ScriptLine *line, Keyboard keyboard, Report *report);

bool script_keys_remain(const ScriptKeys *keys);

/* The key to press on `machine` now. KEY67_NONE if none is left, or if there is a `problem`. */
Key script_keys_next(ScriptKeys *keys, const Machine *machine);

void script_keys_clear(ScriptKeys *keys);
void script_keys_free(ScriptKeys *keys);

/* Appends keys that do what the line says wherever the pointer is, for prose to print. With no
   `source` the line can use no names. */
bool script_keys_for_prose(const ScriptLine *line, const Unit *source, Buffer *out, Report *report);

#endif
