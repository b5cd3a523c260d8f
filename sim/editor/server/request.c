/* Our places in the protocol's terms. */
#include "sim/editor/server/request.h"

#include <limits.h>
#include <stdlib.h>

bool request_read_point(json_t *point, EditorPoint *result) {
    json_int_t line, column;
    if (json_unpack(point, "{s:I, s:I}", "line", &line, "character", &column) || line < 0 ||
        column < 0)
        return false;
    *result = (EditorPoint){line < INT_MAX ? (int)line : INT_MAX,
                            column < INT_MAX ? (int)column : INT_MAX};
    return true;
}

json_t *request_point(Analysis *analysis, const char *path, Position position) {
    EditorPoint point = editor_point(analysis, path, position);
    return json_pack("{s:i, s:i}", "line", point.line, "character", point.column);
}

json_t *request_range(Analysis *analysis, const char *path, Position from, Position to) {
    return json_pack("{s:o, s:o}", "start", request_point(analysis, path, from), "end",
                     request_point(analysis, path, to));
}

json_t *request_place(Analysis *analysis, Place place) {
    return request_range(analysis, place.path, place_start(place), place_end(place));
}

void request_file_under(EditorRequest *request, json_t *by_file, const char *path, json_t *value) {
    const char *uri = workspace_uri(request->workspace, &request->arena, path);
    if (!json_object_get(by_file, uri))
        json_object_set_new(by_file, uri, json_array());
    json_array_append_new(json_object_get(by_file, uri), value);
}

static json_t *without_repeats(json_t *values) {
    json_t *kept = json_array(), *seen = json_object();
    for (size_t i = 0; i < json_array_size(values); i++) {
        char *text = json_dumps(json_array_get(values, i), JSON_COMPACT);
        if (text && !json_object_get(seen, text)) {
            json_object_set_new(seen, text, json_null());
            json_array_append(kept, json_array_get(values, i));
        }
        free(text);
    }
    json_decref(seen);
    return kept;
}

json_t *request_drop_repeats(json_t *by_file) {
    for (void *at = json_object_iter(by_file); at; at = json_object_iter_next(by_file, at))
        json_object_iter_set_new(by_file, at, without_repeats(json_object_iter_value(at)));
    return by_file;
}

json_t *request_edit(Analysis *analysis, Edit edit) {
    return json_pack("{s:o, s:o}", "range", request_range(analysis, edit.path, edit.from, edit.to),
                     "newText", channel_text(edit.text));
}
