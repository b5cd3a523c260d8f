/* The screen beside and below the keypad: stack, registers, source, messages, prompt and help. */
#include "sim/ui/app.h"

#include "asm/base/subscript.h"
#include "asm/base/utf8.h"
#include "sim/session/describe.h"

#include <string.h>

enum { LEAST_WIDTH = 80, LEAST_HEIGHT = 24, BOTTOM_ROWS = 2, LEAST_SOURCE_ROWS = 7 };

/* The part of the screen that is still to be filled, from its top. */
typedef struct {
    Area free;
    const Session *session;
    const Unit *source;
    Arena arena;
} Panel;

static void add_row(Panel *panel, Ink ink, const char *text) {
    screen_put(panel->free.x, panel->free.y++, panel->free.width, ink, text);
    panel->free.height--;
}

static void add_stack(Panel *panel) {
    static const int ORDER[] = {CELL_T, CELL_Z, CELL_Y, CELL_X, CELL_LAST_X};
    for (int i = 0; i < COUNT_OF(ORDER); i++)
        add_row(
            panel, ORDER[i] == CELL_X ? INK_STRONG : INK_PLAIN,
            arena_printf(&panel->arena, "%-5s%s", cell_name(ORDER[i]),
                         describe_number(machine_cell(&panel->session->machine, ORDER[i])).text));
}

static void add_modes(Panel *panel) {
    const Machine *machine = &panel->session->machine;
    Buffer line = {0};
    buffer_printf(&line, "%s %d %s  flags", format_name(machine->modes.format),
                  machine->modes.digits, angle_name(machine->modes.angle));
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        buffer_printf(&line, " %s", machine->modes.flags[flag] ? flag_name(flag) : "-");
    add_row(panel, INK_PLAIN, buffer_move(&line, &panel->arena));
    buffer_printf(&line, "step %03d   returns", machine->pointer);
    for (int i = 0; i < machine->call_count; i++)
        buffer_printf(&line, " %03d", step_after(machine->calls[i]));
    buffer_put(&line, machine->call_count ? "" : " -");
    add_row(panel, INK_PLAIN, buffer_move(&line, &panel->arena));
}

/* The registers that have a name or a value, as many to a row as fit. */
static void add_registers(Panel *panel) {
    int x = 0, rows_left = panel->free.height - LEAST_SOURCE_ROWS - 1, hidden = 0;
    for (int number = 0; number < REGISTER_COUNT; number++) {
        const char *name =
            panel->source ? unit_name_of(panel->source, NAME_REGISTER, number) : NULL;
        Number value = panel->session->machine.registers[number];
        const char *item = arena_printf(&panel->arena, "%s=%s", name ? name : register_name(number),
                                        describe_number(value).text);
        if (!name && !value.mantissa)
            continue;
        if (x && x + screen_width(item) > panel->free.width && rows_left > 0) {
            add_row(panel, INK_PLAIN, "");
            rows_left--;
            x = 0;
        }
        if (rows_left > 0)
            x += screen_put(panel->free.x + x, panel->free.y, panel->free.width - x, INK_G, item) +
                 2;
        hidden += rows_left <= 0;
    }
    if (x || hidden)
        add_row(panel, INK_FAINT,
                hidden ? arena_printf(&panel->arena, "and %d more: type :show", hidden) : "");
}

/* `first` to `last` are the steps that the row shows; none if `first` is 0. */
static void add_code_row(Panel *panel, int first, int last, const char *text) {
    const Session *session = panel->session;
    int pointer = session->machine.pointer;
    bool is_current = first && pointer >= first && pointer <= last, breaks = false;
    for (int n = first; n && n <= last; n++)
        breaks = breaks || session->debugger.breakpoints[n];
    const char *number = first ? arena_printf(&panel->arena, "%03d", first) : "   ";
    add_row(panel,
            is_current ? INK_STRONG
            : first    ? INK_PLAIN
                       : INK_FAINT,
            arena_printf(&panel->arena, "%c%s%c%s", breaks ? '*' : ' ', number,
                         is_current ? '>' : ' ', text));
}

/* The first of `rows` rows out of `count` that put `current` near the middle. */
static int first_shown(int current, int count, int rows) {
    int first = current - rows / 2;
    first = first + rows > count + 1 ? count + 1 - rows : first;
    return first < 1 ? 1 : first;
}

static void add_steps(Panel *panel) {
    const Machine *machine = &panel->session->machine;
    for (int n = first_shown(machine->pointer, PROGRAM_STEPS, panel->free.height);
         panel->free.height > 0 && n <= PROGRAM_STEPS; n++) {
        const char *comment = panel->source ? panel->source->code.steps[n].comment : NULL;
        add_code_row(panel, n, n,
                     arena_printf(&panel->arena, "%-11s%s",
                                  program_step(&machine->program, n)->name,
                                  comment ? comment : ""));
    }
}

/* Comments move left, to be seen in a narrow panel. */
static char *tighten(Panel *panel, Word line) {
    enum { COMMENT_COLUMN = 14 };
    const char *mark = memchr(line.text, ';', (size_t)line.length);
    while (mark && mark - line.text > COMMENT_COLUMN && mark[-1] == ' ' && mark[-2] == ' ')
        mark--;
    Word code = mark ? word_between(line.text, mark) : line;
    Word comment = word_trim(word_between(word_end(code), word_end(line)));
    return arena_printf(&panel->arena, "%.*s%s", code.length, code.text,
                        subscript_flatten(&panel->arena, word_copy(&panel->arena, comment)));
}

/* The current step stands out within its line. */
static void add_source_line(Panel *panel, int line, Place current) {
    enum { MARGIN = 5 };
    const Unit *source = panel->source;
    Word text = source->text.lines.items[line - 1];
    int first = NO_STEP, last = NO_STEP, x = panel->free.x + MARGIN, y = panel->free.y;
    for (int n = 1; n <= source->code.length; n++)
        if (source->code.steps[n].place.line == line) {
            first = first ? first : n;
            last = n;
        }
    if (current.line != line) {
        add_code_row(panel, first, last, tighten(panel, text));
        return;
    }
    int room = panel->free.width - MARGIN;
    if (word_end(current.mark) - text.text >= room)
        text = word_between(current.mark.text, word_end(text));
    add_code_row(panel, first, last, tighten(panel, text));
    int before = screen_width(word_copy(&panel->arena, word_between(text.text, current.mark.text)));
    screen_put(x + before, y, room - before, INK_MARKED, word_copy(&panel->arena, current.mark));
}

static void add_code(Panel *panel) {
    const Unit *source = panel->source;
    int pointer = panel->session->machine.pointer;
    Place current = source ? source->code.steps[pointer].place : (Place){0};
    Buffer rule = {0};
    buffer_printf(&rule, "-- %s", source ? source->file_name : "memory");
    if (current.line)
        buffer_printf(&rule, ":%d", current.line);
    buffer_char(&rule, ' ');
    buffer_repeat(&rule, '-', panel->free.width - screen_width(buffer_text(&rule)));
    add_row(panel, INK_FAINT, buffer_move(&rule, &panel->arena));
    if (!source || source->form != FORM_SOURCE || !source->code.length) {
        add_steps(panel);
        return;
    }
    int near = source->code
                   .steps[pointer < 1                     ? 1
                          : pointer < source->code.length ? pointer
                                                          : source->code.length]
                   .place.line;
    int count = source->text.lines.count;
    for (int line = first_shown(near, count, panel->free.height);
         panel->free.height > 0 && line <= count; line++)
        add_source_line(panel, line, current);
}

static void draw_panels(const App *app) {
    int left = keypad_width(app->window) + 2;
    Panel panel = {{left, 0, app->window.width - left, app->window.height - BOTTOM_ROWS},
                   app->session,
                   session_source(app->session),
                   {0}};
    add_stack(&panel);
    add_modes(&panel);
    add_registers(&panel);
    add_code(&panel);
    arena_free(&panel.arena);
}

/* Cuts `text` into rows of the window's width. */
static Words rows_of(Arena *arena, const char *text, int width) {
    Words rows = {0};
    while (*text) {
        Word line = {text, (int)strcspn(text, "\n")};
        Word row = {text,
                    utf8_prefix(word_copy(arena, (Word){text, line.length < 8 * width ? line.length
                                                                                      : 8 * width}),
                                width)
                        .length};
        *ARRAY_ADD(arena, rows) = row;
        text += row.length + (row.length == line.length || !row.length);
    }
    return rows;
}

static void draw_row(Arena *arena, int y, int width, Word text, Ink ink) {
    screen_put(0, y, width, INK_PLAIN, arena_printf(arena, "%*s", width, ""));
    screen_put(0, y, width, ink, word_copy(arena, text));
}

/* Messages grow upwards over the keys, until the next key. */
static void draw_messages(const App *app, Arena *arena) {
    Area window = app->window;
    Words rows = rows_of(arena, buffer_text(&app->messages), window.width);
    int count = rows.count < window.height - 1 ? rows.count : window.height - 1;
    for (int i = 0; i < count; i++)
        draw_row(arena, window.height - 1 - count + i, window.width, rows.items[i], INK_STRONG);
}

/* Gives the cursor's column, or -1. A long line shows its end. */
static int draw_bottom_line(const App *app, Arena *arena) {
    const Unit *source = session_source(app->session);
    int y = app->window.height - 1, width = app->window.width - 1;
    if (!app->prompt.question) {
        screen_put(0, y, width, INK_FAINT,
                   arena_printf(arena, "? help  : command  q leave  v %s speed  %s",
                                app->real_speed ? "real" : "full",
                                source ? subscript_flatten(arena, unit_title(source)) : ""));
        return -1;
    }
    const char *line =
        arena_printf(arena, "%s%s", app->prompt.question, buffer_text(&app->prompt.text));
    for (int excess = screen_width(line) - width; excess > 0 && *line;)
        excess -= utf8_point_width(utf8_next(&line));
    return screen_put(0, y, width, INK_PLAIN, line);
}

/* False once past the last page. */
static bool draw_help(const App *app, Arena *arena) {
    Buffer help = {0};
    help_write(&help);
    Words rows = rows_of(arena, buffer_move(&help, arena), app->window.width);
    int y = 0, line = app->help_line - 1;
    for (; y < app->window.height - 1 && rows.items && line < rows.count; y++)
        draw_row(arena, y, app->window.width, rows.items[line++], INK_PLAIN);
    if (y)
        screen_put(0, app->window.height - 1, app->window.width - 1, INK_MARKED,
                   line < rows.count ? " any key for more, q to go back " : " any key to go back ");
    return y;
}

/* A window that is too small still shows the display, and the keys still work. */
static void draw_small(const App *app) {
    screen_put(0, 0, app->window.width, INK_DISPLAY, machine_display(&app->session->machine).text);
    screen_put(0, 1, app->window.width, INK_FAINT, "The keys need a window of 80 by 24.");
}

void app_draw(App *app) {
    Arena arena = {0};
    int cursor = -1;
    app->window = screen_begin();
    if (app->help_line && !draw_help(app, &arena))
        app->help_line = 0;
    if (!app->help_line) {
        if (app->window.width < LEAST_WIDTH || app->window.height < LEAST_HEIGHT) {
            draw_small(app);
        } else {
            keypad_draw(app);
            draw_panels(app);
        }
        draw_messages(app, &arena);
        cursor = draw_bottom_line(app, &arena);
    }
    screen_show(cursor, app->window.height - 1);
    arena_free(&arena);
}
