/* Hover, completion, the outline and inlay hints. */
#include "sim/editor/server/answers.h"

#include <stdlib.h>

/* The protocol's numbers. */
enum { SYMBOL_FUNCTION = 12, SYMBOL_EVENT = 24 };
static const int COMPLETION_KINDS[] = {[COMPLETION_STEP] = 24,
                                       [COMPLETION_DIRECTIVE] = 14,
                                       [COMPLETION_NAME] = 6,
                                       [COMPLETION_FUNCTION] = 3,
                                       [COMPLETION_WORD] = 12};

/* Plain text, so that no comment of the author's is taken for markup. */
json_t *answer_hover(EditorRequest *request) {
    Hover hover = editor_hover(request->analysis, &request->arena, request->position);
    if (!hover.text)
        return NULL;
    return json_pack("{s:{s:s, s:o}, s:o}", "contents", "kind", "plaintext", "value",
                     channel_text(hover.text), "range",
                     request_place(request->analysis, hover.place));
}

json_t *answer_completion(EditorRequest *request) {
    Analysis *analysis = request->analysis;
    Completions found = editor_complete(analysis, &request->arena, request->position);
    json_t *items = json_array(),
           *range = request_range(analysis, analysis->path, found.from, request->position);
    for (int i = 0; i < found.choices.count; i++) {
        Completion choice = found.choices.items[i];
        json_array_append_new(items, json_pack("{s:s, s:i, s:o, s:{s:O, s:s}}", "label",
                                               choice.text, "kind", COMPLETION_KINDS[choice.kind],
                                               "detail", channel_text(choice.detail), "textEdit",
                                               "range", range, "newText", choice.text));
    }
    json_decref(range);
    return items;
}

json_t *answer_outline(EditorRequest *request) {
    Analysis *analysis = request->analysis;
    Outline outline = editor_outline(analysis, &request->arena);
    json_t *symbols = json_array();
    for (int i = 0; i < outline.count; i++) {
        OutlineEntry entry = outline.items[i];
        json_array_append_new(
            symbols,
            json_pack("{s:o, s:s, s:i, s:o, s:o}", "name", channel_text(entry.name), "detail",
                      entry.detail, "kind", entry.is_routine ? SYMBOL_FUNCTION : SYMBOL_EVENT,
                      "range",
                      request_range(analysis, analysis->path, place_start(entry.place), entry.end),
                      "selectionRange", request_place(analysis, entry.place)));
    }
    return symbols;
}

static void add_hint(json_t *hints, Analysis *analysis, Position at, const char *label) {
    json_array_append_new(
        hints, json_pack("{s:o, s:s, s:b}", "position", request_point(analysis, analysis->path, at),
                         "label", label, at.offset ? "paddingLeft" : "paddingRight", true));
}

/* The steps left stand after the last line of steps. */
json_t *answer_inlay_hints(EditorRequest *request) {
    Analysis *analysis = request->analysis;
    Margin margin = editor_margin(analysis, &request->arena);
    int left = editor_steps_left(analysis);
    json_t *hints = json_array();
    for (int i = 0; i < margin.count; i++) {
        int line = margin.items[i].line;
        if (line < request->position.line || line > request->end.line)
            continue;
        add_hint(hints, analysis, (Position){line, 0},
                 arena_printf(&request->arena, "%03d", margin.items[i].first_step));
        if (i == margin.count - 1)
            add_hint(hints, analysis,
                     (Position){line, analysis->unit->text.lines.items[line - 1].length},
                     arena_printf(&request->arena, "%d step%s %s", abs(left), plural(abs(left)),
                                  left < 0 ? "too many" : "left"));
    }
    return hints;
}
