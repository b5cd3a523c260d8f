/* Writing JSON for a page's scripts. Each function first adds a comma if one is due, and then the
   member's `name`, which is NULL for an item of an array. The text is safe in a <script>. */
#ifndef K67_CALCULATOR_JSON_H
#define K67_CALCULATOR_JSON_H

#include "asm/base/buffer.h"

void json_open_object(Buffer *out, const char *name);
void json_close_object(Buffer *out);
void json_open_array(Buffer *out, const char *name);
void json_close_array(Buffer *out);

/* `text` is UTF-8. NULL gives "". */
void json_put_text(Buffer *out, const char *name, const char *text);
void json_put_word(Buffer *out, const char *name, Word text);
void json_put_number(Buffer *out, const char *name, int64_t value);
void json_put_bool(Buffer *out, const char *name, bool value);

/* `json` is a finished value. */
void json_put_value(Buffer *out, const char *name, const char *json);

#endif
