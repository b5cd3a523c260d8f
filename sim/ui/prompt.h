/* A line being typed: its cursor keys, and the lines typed before it. */
#ifndef K67_UI_PROMPT_H
#define K67_UI_PROMPT_H

#include "asm/base/buffer.h"

/* A zeroed one is empty. */
typedef struct {
    Buffer before, after; /* the cursor */
    Arena arena;
    ARRAY(const char *) earlier;
    int recalled; /* how many lines back */
} Prompt;

void prompt_clear(Prompt *prompt);
void prompt_free(Prompt *prompt);

/* Types a character, or does what an editing key asks. Any other key does nothing. */
void prompt_edit(Prompt *prompt, uint32_t character);

/* Puts in an earlier line, `change` further back than the present one. */
void prompt_recall(Prompt *prompt, int change);

/* The line, trimmed. It lasts as long as the prompt. */
const char *prompt_finish(Prompt *prompt, bool can_be_recalled);

/* Where the UTF-8 character begins that has a byte at `at`. */
size_t prompt_character_start(const char *text, size_t at);

#endif
