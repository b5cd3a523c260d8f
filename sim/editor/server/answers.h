/* The answer to each kind of request. NULL is the protocol's null. */
#ifndef K67_ANSWERS_H
#define K67_ANSWERS_H

#include "sim/editor/server/request.h"

/* answers.c */
json_t *answer_hover(EditorRequest *request);
json_t *answer_completion(EditorRequest *request);
json_t *answer_outline(EditorRequest *request);
json_t *answer_inlay_hints(EditorRequest *request);

/* navigation.c */
json_t *answer_definition(EditorRequest *request);
json_t *answer_references(EditorRequest *request);
json_t *answer_prepare_rename(EditorRequest *request);
json_t *answer_rename(EditorRequest *request);

/* diagnostics.c */
json_t *answer_code_actions(EditorRequest *request);

/* Every open file's diagnostics, as an array for each URI that they are about. */
json_t *answer_all_diagnostics(EditorRequest *request);

#endif
