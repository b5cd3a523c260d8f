/* The language server: its life, and which function takes each message. */
#include "sim/editor/server/server.h"

#include "sim/editor/server/answers.h"
#include "sim/editor/server/syncing.h"

#include <string.h>

typedef enum { SERVER_NEW, SERVER_SERVING, SERVER_SHUT_DOWN } ServerState;

typedef struct {
    FILE *out;
    Workspace workspace;
    Publisher publisher;
    ServerState state;
    bool has_exited;
} Server;

/* What a request must name. */
typedef enum { NEEDS_FILE, NEEDS_POSITION, NEEDS_RANGE } RequestNeeds;

typedef struct {
    const char *name;
    RequestNeeds needs;
    json_t *(*answer)(EditorRequest *request);
} RequestMethod;

static const RequestMethod METHODS[] = {
    {"textDocument/hover", NEEDS_POSITION, answer_hover},
    {"textDocument/completion", NEEDS_POSITION, answer_completion},
    {"textDocument/definition", NEEDS_POSITION, answer_definition},
    {"textDocument/references", NEEDS_POSITION, answer_references},
    {"textDocument/prepareRename", NEEDS_POSITION, answer_prepare_rename},
    {"textDocument/rename", NEEDS_POSITION, answer_rename},
    {"textDocument/documentSymbol", NEEDS_FILE, answer_outline},
    {"textDocument/inlayHint", NEEDS_RANGE, answer_inlay_hints},
    {"textDocument/codeAction", NEEDS_RANGE, answer_code_actions},
};

static const char CAPABILITIES[] =
    "{\"positionEncoding\": \"utf-16\","
    " \"textDocumentSync\": {\"openClose\": true, \"change\": 1, \"save\": true},"
    " \"hoverProvider\": true,"
    " \"completionProvider\": {\"triggerCharacters\": [\".\"]},"
    " \"definitionProvider\": true,"
    " \"referencesProvider\": true,"
    " \"renameProvider\": {\"prepareProvider\": true},"
    " \"documentSymbolProvider\": true,"
    " \"inlayHintProvider\": true,"
    " \"codeActionProvider\": {\"codeActionKinds\": [\"quickfix\"]}}";

static bool read_points(const RequestMethod *method, json_t *parameters, EditorPoint *from,
                        EditorPoint *to) {
    json_t *range = json_object_get(parameters, "range");
    json_t *position = json_object_get(parameters, "position");
    if (method->needs == NEEDS_RANGE)
        return request_read_point(json_object_get(range, "start"), from) &&
               request_read_point(json_object_get(range, "end"), to);
    return method->needs == NEEDS_FILE ||
           (request_read_point(position, from) && request_read_point(position, to));
}

static void ask(Server *server, const RequestMethod *method, json_t *id, json_t *parameters) {
    EditorPoint from = {0}, to = {0};
    const char *uri = syncing_uri(parameters);
    if (!uri || !read_points(method, parameters, &from, &to)) {
        channel_fail(server->out, id, FAILURE_BAD_PARAMETERS,
                     "the request lacks its document, position or range");
        return;
    }
    const OpenFile *file = workspace_find(&server->workspace, uri);
    EditorRequest request = {.workspace = &server->workspace,
                             .parameters = parameters,
                             .analysis = file ? file->analysis : NULL};
    json_t *result = NULL;
    if (request.analysis) {
        request.position = editor_position(request.analysis, from);
        request.end = editor_position(request.analysis, to);
        result = method->answer(&request);
    }
    if (request.refusal)
        channel_fail(server->out, id, FAILURE_REFUSED, request.refusal);
    else
        channel_answer(server->out, id, result);
    arena_free(&request.arena);
}

static const RequestMethod *method_named(const char *name) {
    for (int i = 0; i < COUNT_OF(METHODS); i++)
        if (strcmp(METHODS[i].name, name) == 0)
            return &METHODS[i];
    return NULL;
}

static void take_request(Server *server, const char *method, json_t *id, json_t *parameters) {
    bool initialises = strcmp(method, "initialize") == 0;
    if (initialises && server->state == SERVER_NEW) {
        server->state = SERVER_SERVING;
        channel_answer(server->out, id,
                       json_pack("{s:o, s:{s:s, s:s}}", "capabilities",
                                 json_loads(CAPABILITIES, 0, NULL), "serverInfo", "name", "k67lsp",
                                 "version", K67_VERSION));
    } else if (server->state == SERVER_NEW) {
        channel_fail(server->out, id, FAILURE_NOT_INITIALISED, "initialize must come first");
    } else if (initialises) {
        channel_fail(server->out, id, FAILURE_BAD_REQUEST, "initialize comes only once");
    } else if (server->state == SERVER_SHUT_DOWN) {
        channel_fail(server->out, id, FAILURE_BAD_REQUEST, "only exit may follow shutdown");
    } else if (strcmp(method, "shutdown") == 0) {
        server->state = SERVER_SHUT_DOWN;
        channel_answer(server->out, id, NULL);
    } else if (method_named(method)) {
        ask(server, method_named(method), id, parameters);
    } else {
        channel_fail(server->out, id, FAILURE_NO_METHOD, "k67lsp has no such method");
    }
}

/* We ask the editor nothing, so an answer from it is passed over. A message with an id is a
   request, and one without is a notification. */
static void take_message(Server *server, json_t *message) {
    const char *method = json_string_value(json_object_get(message, "method"));
    json_t *id = json_object_get(message, "id"), *parameters = json_object_get(message, "params");
    bool has_sound_id = json_is_number(id) || json_is_string(id);
    if (!method && (json_object_get(message, "result") || json_object_get(message, "error")))
        return;
    if (!method || (id && !has_sound_id))
        channel_fail(server->out, has_sound_id ? id : NULL, FAILURE_BAD_REQUEST,
                     "a message needs a method, and any id must be a number or a string");
    else if (id)
        take_request(server, method, id, parameters);
    else if (strcmp(method, "exit") == 0)
        server->has_exited = true;
    else if (server->state == SERVER_SERVING)
        syncing_take(&server->publisher, &server->workspace, method, parameters);
}

const char *server_run(FILE *in, FILE *out, Files *disk) {
    Server server = {
        .out = out, .workspace = workspace_new(disk), .publisher = {out, json_object()}};
    Buffer body = {0};
    const char *fault = NULL;
    while (!server.has_exited && !ferror(out) && channel_read(in, &body, &fault)) {
        json_error_t error;
        json_t *message =
            json_loadb(buffer_text(&body), body.length, JSON_DECODE_ANY | JSON_ALLOW_NUL, &error);
        if (message)
            take_message(&server, message);
        else
            channel_fail(out, NULL, FAILURE_NOT_JSON, error.text);
        json_decref(message);
    }
    if (fault)
        channel_fail(out, NULL, FAILURE_BAD_REQUEST, fault);
    buffer_free(&body);
    json_decref(server.publisher.published);
    workspace_free(&server.workspace);
    if (!fault && server.state != SERVER_SHUT_DOWN)
        return "the editor left without a shutdown";
    return fault;
}
