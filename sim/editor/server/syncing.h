/* Following the editor's text, and telling it the diagnostics after each change. */
#ifndef K67_SYNCING_H
#define K67_SYNCING_H

#include "sim/editor/server/request.h"

typedef struct {
    FILE *out;
    json_t *published; /* what was last sent: an array for each URI that has any */
} Publisher;

/* The URI of the document that a message names, or NULL. */
const char *syncing_uri(json_t *parameters);

/* Takes a notification. One that is unknown or malformed is passed over, as the protocol asks. */
void syncing_take(Publisher *publisher, Workspace *workspace, const char *method,
                  json_t *parameters);

#endif
