/* Diagnostics, and the quick fixes that come with them. */
#include "sim/editor/server/answers.h"

#include <string.h>

/* The protocol's numbers. */
static const int SEVERITIES[] = {
    [SEVERITY_ERROR] = 1, [SEVERITY_WARNING] = 2, [SEVERITY_NOTE] = 3, [SEVERITY_HINT] = 4};

static Place place_of(const Analysis *analysis, const Diagnostic *diagnostic) {
    return diagnostic->place.path ? diagnostic->place : place_of_file(analysis->path);
}

static json_t *diagnostic_json(Analysis *analysis, const Diagnostic *diagnostic) {
    return json_pack("{s:o, s:i, s:s, s:s*, s:o}", "range",
                     request_place(analysis, place_of(analysis, diagnostic)), "severity",
                     SEVERITIES[diagnostic->severity], "source", "k67", "code", diagnostic->name,
                     "message", channel_text(diagnostic->message));
}

/* Hints are found only when quick fixes are asked for, and are not published. */
json_t *answer_all_diagnostics(EditorRequest *request) {
    json_t *by_file = json_object();
    for (const OpenFile *file = request->workspace->first; file; file = file->next) {
        for (int i = 0; file->analysis && i < file->analysis->report.diagnostics.count; i++) {
            const Diagnostic *diagnostic = &file->analysis->report.diagnostics.items[i];
            if (diagnostic->severity != SEVERITY_HINT)
                request_file_under(request, by_file, place_of(file->analysis, diagnostic).path,
                                   diagnostic_json(file->analysis, diagnostic));
        }
    }
    return request_drop_repeats(by_file);
}

static const char *title_of(Arena *arena, const Diagnostic *diagnostic) {
    Word text = word_trim(word_of(diagnostic->edits.items[0].text));
    if (diagnostic->severity == SEVERITY_HINT || diagnostic->edits.count > 1)
        return diagnostic->message;
    Edit edit = diagnostic->edits.items[0];
    bool inserts = edit.from.line == edit.to.line && edit.from.offset == edit.to.offset;
    return arena_printf(arena, "%s '%.*s'", inserts ? "Insert" : "Change to", WORD_ARG(text));
}

static json_t *quick_fix(EditorRequest *request, const Diagnostic *diagnostic) {
    json_t *changes = json_object();
    for (int i = 0; i < diagnostic->edits.count; i++) {
        Edit edit = diagnostic->edits.items[i];
        request_file_under(request, changes, edit.path, request_edit(request->analysis, edit));
    }
    return json_pack("{s:o, s:s, s:[o], s:{s:o}}", "title",
                     channel_text(title_of(&request->arena, diagnostic)), "kind", "quickfix",
                     "diagnostics", diagnostic_json(request->analysis, diagnostic), "edit",
                     "changes", changes);
}

/* Any on the lines of the range are offered, wherever the cursor is on them. */
json_t *answer_code_actions(EditorRequest *request) {
    Analysis *analysis = request->analysis;
    json_t *actions = json_array();
    analysis_add_hints(analysis);
    for (int i = 0; i < analysis->report.diagnostics.count; i++) {
        const Diagnostic *diagnostic = &analysis->report.diagnostics.items[i];
        Place place = place_of(analysis, diagnostic);
        if (diagnostic->edits.count && strcmp(place.path, analysis->path) == 0 &&
            request->position.line <= place.line && place.line <= request->end.line)
            json_array_append_new(actions, quick_fix(request, diagnostic));
    }
    return actions;
}
