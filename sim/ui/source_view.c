/* The program's source, or else its steps. */
#include "sim/ui/source_view.h"

#include "asm/base/subscript.h"
#include "sim/session/describe.h"

#include <string.h>

enum { NO_ROW = -1, ROOMY_WIDTH = 60, GUTTER = sizeof "*057>" - 1 };
enum { RULE_MARGINS = sizeof "--  " - 1 };

/* What there is to show, and which row each step is on. */
typedef struct {
    const Session *session;
    const Unit *source; /* may be NULL */
    bool has_text;
    int row_count;
    int row_of[PROGRAM_STEPS + 1];
    Arena arena;
} SourceRows;

static const Text *file_numbered(const Unit *source, int index) {
    return index ? &source->included.items[index - 1] : &source->text;
}

/* The addresses are compared as numbers, because `mark` may be in another file's text. */
static bool is_in_text(Word mark, const Text *text) {
    return (uintptr_t)mark.text - (uintptr_t)text->all.text < (uintptr_t)text->all.length;
}

/* An included file begins with a row for its name. */
static void find_rows_in_text(SourceRows *content) {
    const Unit *source = content->source;
    for (int i = 0; i <= source->included.count; i++) {
        const Text *text = file_numbered(source, i);
        if (i > 0)
            content->row_count++;
        for (int n = 1; n <= source->code.length; n++) {
            Word mark = source->code.steps[n].place.mark;
            if (is_in_text(mark, text))
                content->row_of[n] = content->row_count + place_in_text(text, mark).line - 1;
        }
        content->row_count += text->lines.count;
    }
}

static SourceRows rows_of_source(const Session *session) {
    SourceRows content = {.session = session, .source = session_source(session)};
    content.has_text =
        content.source && content.source->form == FORM_SOURCE && content.source->code.length;
    for (int n = 0; n <= PROGRAM_STEPS; n++)
        content.row_of[n] = content.has_text ? NO_ROW : n - 1;
    if (content.has_text)
        find_rows_in_text(&content);
    else
        content.row_count = PROGRAM_STEPS;
    return content;
}

static StepRange steps_on(const SourceRows *content, int row) {
    StepRange steps = {NO_STEP, NO_STEP};
    for (int n = 1; n <= PROGRAM_STEPS; n++) {
        if (content->row_of[n] != row)
            continue;
        if (!steps.first)
            steps.first = n;
        steps.last = n;
    }
    return steps;
}

/* The first step stands for step 000, and the last for the empty memory after it. */
static int current_row(const SourceRows *content) {
    int n = machine_start_step(&content->session->machine);
    while (n > 1 && content->row_of[n] == NO_ROW)
        n--;
    return content->row_of[n];
}

/* The text moves only when the current step comes near an edge, and then it goes near the top. */
static void place_view(SourceView *view, const SourceRows *content, int rows) {
    int pointer = content->session->machine.pointer, row = current_row(content);
    bool is_new = view->source != content->source || view->height != rows;
    bool is_in_sight = row >= view->top && row < view->top + rows - rows / 4;
    if ((is_new || view->pointer != pointer) && !(is_in_sight && view->height))
        view->top = row - (pointer ? rows / 4 : 0);
    if (view->top > content->row_count - rows)
        view->top = content->row_count - rows;
    *view = (SourceView){view->top < 0 ? 0 : view->top, content->source, pointer, rows};
}

static void draw_rule(SourceRows *content, Area area, const char *title) {
    Buffer rule = {0};
    buffer_printf(&rule, "-- %s ", title);
    buffer_repeat(&rule, '-', area.width - screen_width(buffer_text(&rule)));
    screen_put(area.x, area.y, area.width, INK_FAINT, buffer_move(&rule, &content->arena));
}

/* Where there is no room for both, the step's number matters more than the file's name. */
static void draw_heading(SourceRows *content, Area area) {
    const Machine *machine = &content->session->machine;
    const Unit *source = content->source;
    int n = machine->pointer;
    Buffer title = {0};
    if (source && source->code.steps[n].place.line)
        describe_line(&title, source->code.steps[n].place);
    else
        buffer_put(&title, source ? source->file_name : "memory");
    const char *edited = content->session->edited ? " (edited)" : "";
    buffer_printf(&title, "%s, step %03d", edited, n);
    if (screen_width(buffer_text(&title)) + RULE_MARGINS > area.width) {
        buffer_truncate(&title, 0);
        buffer_printf(&title, "step %03d%s", n, edited);
    }
    if (n && area.width >= ROOMY_WIDTH)
        buffer_printf(&title, " '%s'", program_step(&machine->program, n)->name);
    draw_rule(content, area, buffer_move(&title, &content->arena));
}

/* Gives the rest of the row. */
static Area draw_gutter(SourceRows *content, Area area, int row) {
    const Session *session = content->session;
    StepRange steps = steps_on(content, row);
    bool is_current = content->row_of[session->machine.pointer] == row;
    for (int n = steps.first; n && n <= steps.last; n++)
        if (session->debugger.breakpoints[n])
            screen_put(area.x, area.y, 1, INK_BREAKPOINT, "*");
    if (steps.first)
        screen_put(area.x + 1, area.y, GUTTER - 1, is_current ? INK_STRONG : INK_FAINT,
                   arena_printf(&content->arena, "%03d%s", steps.first, is_current ? ">" : ""));
    return (Area){area.x + GUTTER, area.y, area.width - GUTTER, 1};
}

/* It moves left in a narrow area, or if it does not fit in its own column. */
static void draw_comment(SourceRows *content, Area area, int code_width, int column, Word comment) {
    enum { LEAST_COLUMN = 14 };
    const char *text = subscript_flatten(&content->arena, word_copy(&content->arena, comment));
    int latest = area.width < ROOMY_WIDTH ? LEAST_COLUMN : area.width - screen_width(text);
    if (column > LEAST_COLUMN && column > latest)
        column = latest;
    if (code_width && column <= code_width)
        column = code_width + 1;
    if (column < 0)
        column = 0;
    screen_put(area.x + column, area.y, area.width - column, INK_FAINT, text);
}

static int width_of(SourceRows *content, const char *start, const char *end) {
    return screen_width(word_copy(&content->arena, word_between(start, end)));
}

/* The current step stands out. If it is beyond the right edge, the line starts with it. */
static void draw_line(SourceRows *content, Area area, int row, Word line) {
    int pointer = content->session->machine.pointer;
    Word mark = content->source->code.steps[pointer].place.mark;
    bool is_current = content->row_of[pointer] == row;
    if (is_current && width_of(content, line.text, word_end(mark)) >= area.width)
        line = word_between(mark.text, word_end(line));
    Word comment = word_from(line, ';');
    const char *end = comment.text;
    while (end > line.text && strchr(BLANKS, end[-1]))
        end--;
    int used = screen_put(area.x, area.y, area.width, INK_PLAIN,
                          word_copy(&content->arena, word_between(line.text, end)));
    if (comment.length)
        draw_comment(content, area, used, width_of(content, line.text, comment.text), comment);
    if (is_current) {
        int before = width_of(content, line.text, mark.text);
        screen_put(area.x + before, area.y, area.width - before, INK_MARKED,
                   word_copy(&content->arena, mark));
    }
}

static void draw_text_row(SourceRows *content, Area area, int row) {
    const Text *text = &content->source->text;
    int line = row; /* in `text`, from 0; its name is at -1 */
    for (int i = 1; line >= text->lines.count; i++) {
        line -= text->lines.count + 1;
        text = file_numbered(content->source, i);
    }
    if (line < 0)
        draw_rule(content, area, text->path);
    else
        draw_line(content, draw_gutter(content, area, row), row, text->lines.items[line]);
}

static void draw_step_row(SourceRows *content, Area area, int row) {
    enum { COMMENT_COLUMN = 11 };
    const Machine *machine = &content->session->machine;
    int n = row + 1;
    const char *comment = content->source ? content->source->code.steps[n].comment : NULL;
    area = draw_gutter(content, area, row);
    int used =
        screen_put(area.x, area.y, area.width, n == machine->pointer ? INK_MARKED : INK_PLAIN,
                   program_step(&machine->program, n)->name);
    if (comment)
        draw_comment(content, area, used, COMMENT_COLUMN, word_of(comment));
}

void source_view_draw(SourceView *view, const Session *session, Area area) {
    SourceRows content = rows_of_source(session);
    int rows = area.height - 1;
    place_view(view, &content, rows);
    draw_heading(&content, area);
    for (int i = 0; i < rows && view->top + i < content.row_count; i++) {
        Area row = {area.x, area.y + 1 + i, area.width, 1};
        if (content.has_text)
            draw_text_row(&content, row, view->top + i);
        else
            draw_step_row(&content, row, view->top + i);
    }
    arena_free(&content.arena);
}

void source_view_scroll(SourceView *view, int rows) {
    view->top += rows;
}

void source_view_find_pointer(SourceView *view) {
    view->height = 0;
}

StepRange source_view_steps_at(const SourceView *view, const Session *session, Area area, int y) {
    if (y <= area.y)
        return (StepRange){NO_STEP, NO_STEP};
    SourceRows content = rows_of_source(session);
    return steps_on(&content, view->top + y - area.y - 1);
}
