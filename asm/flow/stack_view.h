/* What the stack holds after each step, as text: for the listing, and for an editor's hover.

   Each text is in the notation of formulas. X, Y, Z, T and LSTx are the stack at the last label
   above, a register's name is what it holds after the step, and a name such as x045 is what X held
   after step 045. See docs/explain.md. */
#ifndef K67_STACK_VIEW_H
#define K67_STACK_VIEW_H

#include "asm/code/unit.h"
#include "asm/isa/effects.h"

typedef struct StackView StackView;

/* Works out the whole program, which may be of any length. `unit` must outlive the view. */
StackView *stack_view_new(const Unit *unit);
void stack_view_free(StackView *view);

/* In the rest, `n` is from 1 to the code's length. */

/* Whether a later step reads what `level` holds after step `n`. X always counts. */
bool stack_view_matters(const StackView *view, int n, Level level);

/* What `level` holds after step `n`; for a GSB, after the call has returned. Parts are given by
   name to keep within `width` characters, but the step's own operation may run a little over. */
void stack_view_put(Buffer *out, const StackView *view, int n, Level level, int width);

/* One sentence that tells a reader of a listing what the names mean. */
extern const char STACK_VIEW_LEGEND[];

#endif
