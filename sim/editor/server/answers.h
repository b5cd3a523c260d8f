/* The answer to each kind of request. NULL is the protocol's null. */
#ifndef K67_ANSWERS_H
#define K67_ANSWERS_H

#include "sim/editor/server/request.h"

/* answers.c */
json_t *answer_hover(Request *request);
json_t *answer_completion(Request *request);
json_t *answer_outline(Request *request);
json_t *answer_inlay_hints(Request *request);

/* navigation.c */
json_t *answer_definition(Request *request);
json_t *answer_references(Request *request);
json_t *answer_prepare_rename(Request *request);
json_t *answer_rename(Request *request);

/* diagnostics.c */
json_t *answer_code_actions(Request *request);

/* Every open file's diagnostics, as an array for each URI that they are about. */
json_t *answer_all_diagnostics(Request *request);

#endif
