/* Definitions, references and renaming. A name in an included file is also used by the other open
   files that include it. */
#include "sim/editor/server/answers.h"

#include <string.h>

static const char *uri_of(EditorRequest *request, Place place) {
    return workspace_uri(request->workspace, &request->arena, place.path);
}

json_t *answer_definition(EditorRequest *request) {
    Place place = editor_definition(request->analysis, &request->arena, request->position);
    if (!place.path)
        return NULL;
    return json_pack("{s:s, s:o}", "uri", uri_of(request, place), "range",
                     request_place(request->analysis, place));
}

static const Name *name_asked_about(EditorRequest *request) {
    return editor_mention_at(request->analysis, &request->arena, request->position).name;
}

/* The same definition, as the analysis of `file` has it; or NULL. */
static const Name *name_in(EditorRequest *request, const OpenFile *file, const Name *name) {
    const Unit *unit = name && file->analysis ? file->analysis->unit : NULL;
    const Name *same = unit ? unit_find_name(unit, word_of(name->text), name->kind) : NULL;
    if (!same || strcmp(uri_of(request, same->place), uri_of(request, name->place)) != 0)
        return NULL;
    return same;
}

/* An array for each URI: of edits, or with no `new_name` of ranges. */
static json_t *gather_mentions(EditorRequest *request, const Name *name, bool with_definition,
                               const char *new_name) {
    json_t *by_file = json_object();
    for (const OpenFile *file = request->workspace->first; file; file = file->next) {
        const Name *same = name_in(request, file, name);
        Places places = same ? editor_mentions(file->analysis, &request->arena, same) : (Places){0};
        for (int i = with_definition ? 0 : 1; i < places.count; i++) { /* the definition is first */
            Place place = places.items[i];
            json_t *value = new_name ? request_edit(file->analysis, edit_replacing(place, new_name))
                                     : request_place(file->analysis, place);
            request_file_under(request, by_file, place.path, value);
        }
    }
    return request_drop_repeats(by_file);
}

json_t *answer_references(EditorRequest *request) {
    json_t *context = json_object_get(request->parameters, "context"), *ranges;
    bool with_definition = !json_is_false(json_object_get(context, "includeDeclaration"));
    json_t *by_file = gather_mentions(request, name_asked_about(request), with_definition, NULL);
    json_t *locations = json_array();
    const char *uri;
    json_object_foreach(by_file, uri, ranges) {
        for (size_t i = 0; i < json_array_size(ranges); i++)
            json_array_append_new(
                locations, json_pack("{s:s, s:O}", "uri", uri, "range", json_array_get(ranges, i)));
    }
    json_decref(by_file);
    return locations;
}

json_t *answer_prepare_rename(EditorRequest *request) {
    Mention mention = editor_mention_at(request->analysis, &request->arena, request->position);
    return mention.name ? request_place(request->analysis, mention.place) : NULL;
}

/* Every open file that has the name must agree. */
static const char *rename_objection(EditorRequest *request, const Name *name,
                                    const char *new_name) {
    if (!name)
        return "there is no name here to rename";
    if (!new_name)
        return "no new name is given";
    const char *objection = NULL;
    for (const OpenFile *file = request->workspace->first; file && !objection; file = file->next) {
        const Name *same = name_in(request, file, name);
        if (same)
            objection = editor_rename_objection(file->analysis, &request->arena, same, new_name);
    }
    return objection;
}

json_t *answer_rename(EditorRequest *request) {
    const char *new_name = json_string_value(json_object_get(request->parameters, "newName"));
    const Name *name = name_asked_about(request);
    request->refusal = rename_objection(request, name, new_name);
    if (request->refusal)
        return NULL;
    return json_pack("{s:o}", "changes", gather_mentions(request, name, true, new_name));
}
