/* Finding steps, and what is nearly a step, among the words of a row. */
#ifndef K67_LISTING_ROW_STEPS_H
#define K67_LISTING_ROW_STEPS_H

#include "asm/code/draft.h"
#include "asm/listing/rows.h"

/* The phrase at word `at`, as source would have it. It reaches over a wide gap only where that
   makes better sense. */
Phrase row_phrase(const Row *row, int at);

/* As row_phrase(), but it also takes a name with stray spaces, such as "x <> y", if its words are
   not all steps themselves. */
Phrase row_phrase_loosely(const Row *row, int at);

/* The one step of a column of mnemonics. Its cell may have stray spaces, and "03" is a digit. */
Phrase row_mnemonic(const Row *row, int at);

/* The step that the whole field names when its words are run together; or no words. */
Phrase row_joined_name(const Row *row, Field field);

/* The digit that a word such as "03" stands for. */
Phrase phrase_of_padded_digit(Word word);

bool phrase_is(const Phrase *phrase, Op op);

/* The first word from `at` on that row_phrase_loosely() cannot read, or the end of the code. */
int row_steps_end(const Row *row, int at);

/* The same by row_phrase(), stopping once it has passed the end of the field. */
int row_strict_steps_end(const Row *row, Field field);

/* Whether all the row's words before any comment are steps, and there are some. */
bool row_is_all_steps(const Row *row);

/* Whether the row's first cell is one step and no more. */
bool row_is_one_step(const Row *row);

bool row_has_label_at(const Row *row, int at);

/* How a field reads, across any gaps and comment marks. */
typedef struct {
    int phrases;
    int named;      /* those of them that prose seldom has: not "2", "x" or "+" */
    int unknown;    /* words that begin no phrase */
    int first_code; /* of the step that starts the field, or NO_CODE */
} StepCount;

StepCount row_count_steps(const Row *row, Field field);

/* Whether `text` is within one typing slip of the name that our source gives a step. */
bool text_is_near_step_name(Word text);

/* The same for any spelling, whatever spaces, shift key or marks there are around it. */
bool text_is_near_any_spelling(Word text);

#endif
