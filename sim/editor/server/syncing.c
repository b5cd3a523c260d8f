/* Following the editor's text, and telling it the diagnostics. */
#include "sim/editor/server/syncing.h"

#include "asm/base/utf8.h"
#include "sim/editor/server/answers.h"

#include <string.h>

const char *syncing_uri(json_t *parameters) {
    return json_string_value(json_object_get(json_object_get(parameters, "textDocument"), "uri"));
}

static void publish_file(const Publisher *publisher, const Workspace *workspace, const char *uri,
                         json_t *diagnostics) {
    const OpenFile *file = workspace_find(workspace, uri);
    channel_notify(publisher->out, "textDocument/publishDiagnostics",
                   json_pack("{s:s, s:o*, s:o}", "uri", uri, "version",
                             file ? json_integer(file->version) : NULL, "diagnostics",
                             diagnostics ? json_incref(diagnostics) : json_array()));
}

static bool is_same_uri(const char *uri, const char *other) {
    return other && strcmp(uri, other) == 0;
}

/* Sends the diagnostics of the `edited` URI, which may be NULL, and of any other whose diagnostics
   have changed. */
static void publish(Publisher *publisher, Workspace *workspace, const char *edited) {
    EditorRequest request = {.workspace = workspace};
    json_t *now = answer_all_diagnostics(&request), *diagnostics;
    const char *uri;
    json_object_foreach(now, uri, diagnostics) {
        if (!is_same_uri(uri, edited) &&
            !json_equal(diagnostics, json_object_get(publisher->published, uri)))
            publish_file(publisher, workspace, uri, diagnostics);
    }
    json_object_foreach(publisher->published, uri, diagnostics) {
        if (!is_same_uri(uri, edited) && !json_object_get(now, uri))
            publish_file(publisher, workspace, uri, NULL);
    }
    if (edited)
        publish_file(publisher, workspace, edited, json_object_get(now, edited));
    json_decref(publisher->published);
    publisher->published = now;
    arena_free(&request.arena);
}

/* A point past the end of its line is that end. */
static size_t offset_of(const Buffer *text, EditorPoint point) {
    const char *start = buffer_text(text), *end = start + text->length, *next = start;
    for (int line = 0; line < point.line && next < end; next++)
        if (*next == '\n' || (*next == '\r' && next[1] != '\n'))
            line++;
    for (int column = 0; column < point.column && next < end && *next != '\r' && *next != '\n';)
        column += editor_columns_of(utf8_next(&next));
    return (size_t)(next - start);
}

/* With no range, the change is the whole text. */
static void apply_change(Buffer *text, json_t *change) {
    json_t *new_text = json_object_get(change, "text"), *range = json_object_get(change, "range");
    EditorPoint start, end;
    if (!json_is_string(new_text))
        return;
    bool is_part = request_read_point(json_object_get(range, "start"), &start) &&
                   request_read_point(json_object_get(range, "end"), &end);
    size_t from = is_part ? offset_of(text, start) : 0;
    size_t to = is_part ? offset_of(text, end) : text->length;
    if (to < from)
        to = from;
    Buffer changed = {0};
    buffer_add(&changed, text->data, from);
    buffer_add(&changed, json_string_value(new_text), json_string_length(new_text));
    buffer_add(&changed, buffer_text(text) + to, text->length - to);
    buffer_free(text);
    *text = changed;
}

void syncing_take(Publisher *publisher, Workspace *workspace, const char *method,
                  json_t *parameters) {
    json_t *document = json_object_get(parameters, "textDocument");
    json_t *changes = json_object_get(parameters, "contentChanges");
    const char *uri = syncing_uri(parameters);
    OpenFile *file = uri ? workspace_find(workspace, uri) : NULL;
    if (uri && strcmp(method, "textDocument/didOpen") == 0) {
        file = workspace_open(workspace, uri);
        apply_change(&file->text, document);
    } else if (file && strcmp(method, "textDocument/didChange") == 0) {
        for (size_t i = 0; i < json_array_size(changes); i++)
            apply_change(&file->text, json_array_get(changes, i));
    } else if (file && strcmp(method, "textDocument/didClose") == 0) {
        workspace_close(workspace, file);
        file = NULL;
    } else if (strcmp(method, "textDocument/didSave") == 0 ||
               strcmp(method, "workspace/didChangeWatchedFiles") == 0) {
        uri = NULL;
        file = NULL;
    } else {
        return;
    }
    if (file)
        file->version = json_integer_value(json_object_get(document, "version"));
    workspace_analyse(workspace, file);
    publish(publisher, workspace, uri);
}
