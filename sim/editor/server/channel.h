/* The protocol's messages, each a Content-Length header and then JSON. */
#ifndef K67_CHANNEL_H
#define K67_CHANNEL_H

#include "asm/base/buffer.h"

#include <jansson.h>
#include <stdio.h>

/* The codes of JSON-RPC and of the Language Server Protocol. */
typedef enum {
    FAILURE_NOT_JSON = -32700,
    FAILURE_BAD_REQUEST = -32600,
    FAILURE_NO_METHOD = -32601,
    FAILURE_BAD_PARAMETERS = -32602,
    FAILURE_NOT_INITIALISED = -32002,
    FAILURE_REFUSED = -32803,
} Failure;

/* Reads the next message's body. False at the end of the input, and then `*fault` says why if that
   is no clean end: after a bad header, no one can tell where the next message starts. */
bool channel_read(FILE *in, Buffer *body, const char **fault);

/* These take over the last value that they are given. `id` may be NULL. */
void channel_notify(FILE *out, const char *method, json_t *parameters);
void channel_answer(FILE *out, json_t *id, json_t *result);
void channel_fail(FILE *out, json_t *id, Failure failure, const char *message);

/* A JSON string of any bytes: what is not UTF-8 is replaced. */
json_t *channel_text(const char *text);

#endif
