/* Where each part of the screen stands, in either view. */
#ifndef K67_UI_LAYOUT_H
#define K67_UI_LAYOUT_H

#include "sim/ui/screen.h"

enum { LEAST_WIDTH = 80, LEAST_HEIGHT = 24 };
enum { SEGMENT_ROWS = 3 }; /* of the large display */

typedef enum { VIEW_CALCULATOR, VIEW_DEBUGGER } ViewKind;

/* A part that the view lacks has no height. Messages and the prompt have the two last rows. */
typedef struct {
    Area window;
    Area segments; /* the large display */
    Area status;   /* the display as text, what the calculator is doing, and the switch */
    Area keypad;   /* with the card's captions */
    Area stack;    /* if the registers do not have it */
    Area modes;
    Area registers; /* filled a column at a time */
    int register_columns;
    Area source; /* its first row is a heading */
} ScreenLayout;

/* In a window that is too small, every part is missing. */
ScreenLayout layout_of(Area window, ViewKind view);

#endif
