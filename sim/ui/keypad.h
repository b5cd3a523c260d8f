/* The card's captions and the 35 keys. */
#ifndef K67_UI_KEYPAD_H
#define K67_UI_KEYPAD_H

#include "sim/session/session.h"
#include "sim/ui/screen.h"

void keypad_draw(Area keypad, const Session *session);

/* KEY67_NONE if there is none there. */
Key keypad_key_at(Area keypad, int x, int y);

#endif
