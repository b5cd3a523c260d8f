/* Our places in the protocol's terms. */
#include "sim/editor/server/request.h"

#include <limits.h>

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

void request_file_under(Request *request, json_t *by_file, const char *path, json_t *value) {
    const char *uri = workspace_uri(request->workspace, &request->arena, path);
    if (!json_object_get(by_file, uri))
        json_object_set_new(by_file, uri, json_array());
    json_t *values = json_object_get(by_file, uri);
    bool is_there = false;
    for (size_t i = 0; !is_there && i < json_array_size(values); i++)
        is_there = json_equal(json_array_get(values, i), value);
    if (!is_there)
        json_array_append(values, value);
    json_decref(value);
}

json_t *request_edit(Analysis *analysis, Edit edit) {
    return json_pack("{s:o, s:o}", "range", request_range(analysis, edit.path, edit.from, edit.to),
                     "newText", channel_text(edit.text));
}
