/* The calculator in a page. See docs/browser.md.

   The page carries the machine as WebAssembly (wasm/), the scripts that draw and drive it (the .js
   files here), and a kit: JSON with all that they need to know of one program. kit.js has its form.
 */
#ifndef K67_CALCULATOR_H
#define K67_CALCULATOR_H

#include "asm/load.h"

/* Markup that shows nothing until its script runs, to be the last child of the article. NULL if
   there was no WebAssembly compiler. It plays the examples, but reports nothing and writes no file.
 */
char *calculator_html(Arena *arena, const Unit *unit, uint64_t max_steps, Loader loader);

/* The kit alone, as the member `name` of a JSON object; or by itself, if that is NULL. */
void calculator_put_kit(Buffer *out, const char *name, const Unit *unit, uint64_t max_steps,
                        Loader loader);

#endif
