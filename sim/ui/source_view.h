/* The program's source, with its included files after it; or else its steps. */
#ifndef K67_UI_SOURCE_VIEW_H
#define K67_UI_SOURCE_VIEW_H

#include "sim/session/session.h"
#include "sim/ui/screen.h"

/* A zeroed one opens on the steps. */
typedef struct {
    int top; /* the first row that is shown, from 0 */

    /* When any of these changes, the view goes back to the current step. */
    const Unit *source;
    int pointer, height;
} SourceView;

/* The steps on one row, which has none if `first` is NO_STEP. */
typedef struct {
    int first, last;
} StepRange;

/* The area's first row is a heading. */
void source_view_draw(SourceView *view, const Session *session, Area area);

/* It stops at either end. */
void source_view_scroll(SourceView *view, int rows);
void source_view_find_pointer(SourceView *view);

/* What was last drawn on the screen's row `y`. */
StepRange source_view_steps_at(const SourceView *view, const Session *session, Area area, int y);

#endif
