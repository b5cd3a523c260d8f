/* The display, what the calculator is doing, and the W/PRGM-RUN switch: one dark box. */
#ifndef K67_UI_DISPLAY_BOX_H
#define K67_UI_DISPLAY_BOX_H

#include "sim/session/session.h"
#include "sim/ui/layout.h"

/* `now` is in microseconds, and makes the point blink in -x-. */
void display_box_draw(const ScreenLayout *layout, const Session *session, int64_t now);

Area display_box_switch_area(const ScreenLayout *layout);

#endif
