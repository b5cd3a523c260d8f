/* The editor's questions, which sim/editor answers. analysis.js has the form of each answer. */
#include "cardgen/article/article.h"
#include "cardgen/calculator/calculator.h"
#include "cardgen/workbench/wasm/listing.h"
#include "cardgen/workbench/wasm/request.h"
#include "sim/editor/editor.h"
#include "sim/session/session.h"

#include <string.h>

/* For one key of an example's tape, so that an endless one does not hold up the calculator. */
enum { MOST_TAPE_STEPS = 1000000 };

static Analysis *analyse_source(void) {
    return analysis_new(request_loader().files, request_paths().paths[0]);
}

static bool has_card(const Analysis *analysis) {
    return analysis->unit && analysis->unit->state == UNIT_SOUND;
}

static bool is_in_source(const Analysis *analysis, const char *path) {
    return !path || strcmp(path, analysis->path) == 0;
}

/* Line 0 stands for no line. */
static void put_point(Buffer *out, const char *name, Analysis *analysis, Position position) {
    json_open_array(out, name);
    EditorPoint point = editor_point(analysis, analysis->path, position);
    json_put_number(out, NULL, position.line ? point.line + 1 : 0);
    json_put_number(out, NULL, point.column);
    json_close_array(out);
}

static Position position_at(Analysis *analysis, int line, int column) {
    return editor_position(analysis, (EditorPoint){line - 1, column});
}

/* Only the source can be edited, so a cure that reaches into another file is not offered. */
static bool edits_only_source(const Analysis *analysis, const Diagnostic *diagnostic) {
    for (int i = 0; i < diagnostic->edits.count; i++)
        if (!is_in_source(analysis, diagnostic->edits.items[i].path))
            return false;
    return true;
}

static void put_edits(Buffer *out, Analysis *analysis, const Diagnostic *diagnostic) {
    int count = edits_only_source(analysis, diagnostic) ? diagnostic->edits.count : 0;
    json_open_array(out, "edits");
    for (int i = 0; i < count; i++) {
        const Edit *edit = &diagnostic->edits.items[i];
        json_open_object(out, NULL);
        put_point(out, "from", analysis, edit->from);
        put_point(out, "to", analysis, edit->to);
        json_put_text(out, "text", edit->text);
        json_close_object(out);
    }
    json_close_array(out);
}

static void put_problem(Buffer *out, Analysis *analysis, const Diagnostic *diagnostic) {
    Place place = diagnostic->place;
    bool is_here = is_in_source(analysis, place.path);
    Buffer elsewhere = {0};
    if (!is_here)
        buffer_printf(&elsewhere, place.line ? "%s:%d: " : "%s: ", place.path, place.line);
    json_open_object(out, NULL);
    json_put_text(out, "severity", severity_name(diagnostic->severity));
    json_put_text(out, "message", diagnostic->message);
    json_put_text(out, "name", diagnostic->name);
    json_put_text(out, "elsewhere", buffer_text(&elsewhere));
    put_point(out, "from", analysis, is_here ? place_start(place) : (Position){0});
    put_point(out, "to", analysis, is_here ? place_end(place) : (Position){0});
    put_edits(out, analysis, diagnostic);
    json_close_object(out);
}

static void put_problems(Buffer *out, Analysis *analysis) {
    json_open_array(out, "problems");
    for (int i = 0; i < analysis->report.diagnostics.count; i++)
        put_problem(out, analysis, &analysis->report.diagnostics.items[i]);
    json_close_array(out);
}

static void put_tokens(Buffer *out, Analysis *analysis) {
    static const char *const KINDS[] = {
        [HIGHLIGHT_COMMENT] = "comment",     [HIGHLIGHT_PROSE] = "prose",
        [HIGHLIGHT_DIRECTIVE] = "directive", [HIGHLIGHT_TEXT] = "text",
        [HIGHLIGHT_STEP] = "step",           [HIGHLIGHT_FLOW] = "flow",
        [HIGHLIGHT_NUMBER] = "number",       [HIGHLIGHT_NAME] = "name"};
    Highlights highlights = editor_highlights(analysis, &analysis->arena);
    json_open_array(out, "tokens");
    for (int i = 0; i < highlights.count; i++) {
        json_open_array(out, NULL);
        put_point(out, NULL, analysis, place_start(highlights.items[i].place));
        put_point(out, NULL, analysis, place_end(highlights.items[i].place));
        json_put_text(out, NULL, KINDS[highlights.items[i].kind]);
        json_close_array(out);
    }
    json_close_array(out);
}

EXPORT const char *analyse(void) {
    Analysis *analysis = analyse_source();
    Buffer *answer = answer_begin();
    put_problems(answer, analysis);
    put_tokens(answer, analysis);
    put_listing(answer, analysis);
    return answer_end();
}

EXPORT const char *try_examples(void) {
    static const char *const OUTCOMES[] = {
        [EXAMPLE_PASSED] = "passes", [EXAMPLE_FAILED] = "fails", [EXAMPLE_CUT_SHORT] = "runs on"};
    Analysis *analysis = analyse_source();
    ExampleResults results = analysis_play_examples(analysis);
    Buffer *answer = answer_begin();
    json_open_array(answer, "examples");
    for (int i = 0; i < results.count; i++) {
        json_open_object(answer, NULL);
        json_put_text(answer, "title", results.items[i].example->text);
        json_put_number(answer, "line", results.items[i].example->place.line);
        json_put_text(answer, "outcome", OUTCOMES[results.items[i].outcome]);
        json_close_object(answer);
    }
    json_close_array(answer);
    put_problems(answer, analysis);
    if (has_card(analysis))
        calculator_put_kit(answer, "kit", analysis->unit, MOST_TAPE_STEPS, request_loader());
    return answer_end();
}

/* Makes the article, for the slips in its prose, plots, figures and formulas. */
EXPORT const char *proofread(void) {
    Analysis *analysis = analyse_source();
    Document document = {.unit = analysis->unit, .path = "-"};
    Loader loader = {.files = analysis->files, .report = &analysis->report};
    if (has_card(analysis))
        article_build(&document, &(ArticleOptions){.max_steps = DEFAULT_MAX_STEPS}, loader);
    put_problems(answer_begin(), analysis);
    return answer_end();
}

EXPORT const char *complete(int line, int column) {
    Analysis *analysis = analyse_source();
    Completions completions =
        editor_complete(analysis, &analysis->arena, position_at(analysis, line, column));
    Buffer *answer = answer_begin();
    put_point(answer, "from", analysis, completions.from);
    json_open_array(answer, "choices");
    for (int i = 0; i < completions.choices.count; i++) {
        json_open_object(answer, NULL);
        json_put_text(answer, "text", completions.choices.items[i].text);
        json_put_text(answer, "detail", completions.choices.items[i].detail);
        json_close_object(answer);
    }
    json_close_array(answer);
    return answer_end();
}

EXPORT const char *hover(int line, int column) {
    Analysis *analysis = analyse_source();
    Hover found = editor_hover(analysis, &analysis->arena, position_at(analysis, line, column));
    json_put_text(answer_begin(), "text", found.text);
    return answer_end();
}
