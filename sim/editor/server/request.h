/* One message from the editor, and our places in the protocol's terms. */
#ifndef K67_REQUEST_H
#define K67_REQUEST_H

#include "sim/editor/server/channel.h"
#include "sim/editor/server/workspace.h"

typedef struct {
    Workspace *workspace;
    json_t *parameters;
    Analysis *analysis;     /* of the file that it names */
    Position position, end; /* that it names, if any; both are the same unless it names a range */
    Arena arena;
    const char *refusal; /* set to fail the request */
} EditorRequest;

/* False if `point` is not a line and a character. */
bool request_read_point(json_t *point, EditorPoint *result);

/* These give the protocol's Position, Range, Range and TextEdit. */
json_t *request_point(Analysis *analysis, const char *path, Position position);
json_t *request_range(Analysis *analysis, const char *path, Position from, Position to);
json_t *request_place(Analysis *analysis, Place place);
json_t *request_edit(Analysis *analysis, Edit edit);

/* Adds `value`, which it takes over, to the array for `path`'s URI in `by_file`. */
void request_file_under(EditorRequest *request, json_t *by_file, const char *path, json_t *value);

/* Drops the values that an array has twice, as it does when two open files include the same one.
   Gives `by_file`. */
json_t *request_drop_repeats(json_t *by_file);

#endif
