/* The display, what the calculator is doing, and the W/PRGM-RUN switch. */
#include "sim/ui/display_box.h"

#include <string.h>

enum { SEGMENT_COLUMNS = 3, BLINK_MICROSECONDS = 306000 };

/* Three rows of three for each character that the display can show. */
static const char *segments_of(char c, int row) {
    static const char CHARACTERS[] = "0123456789-.ErodC";
    static const char *const ROWS[SEGMENT_ROWS] = {
        " _     _  _     _  _  _  _  _        _           _    ",
        "| |  | _| _||_||_ |_   ||_||_| _    |_  _  _  _||     ",
        "|_|  ||_  _|  | _||_|  ||_| _|    . |_ |  |_||_||_    "};
    return ROWS[row] + SEGMENT_COLUMNS * strcspn(CHARACTERS, (char[]){c, '\0'});
}

static void draw_box_row(Area area, int row, Ink ink, Buffer *text) {
    buffer_repeat(text, ' ', area.width - screen_width(buffer_text(text)));
    screen_put(area.x, area.y + row, area.width, ink, buffer_text(text));
    buffer_free(text);
}

static void draw_segments(Area area, Display display, bool hides_point) {
    int spacing = area.width / DISPLAY_WIDTH - SEGMENT_COLUMNS;
    for (int row = 0; row < area.height && row < SEGMENT_ROWS; row++) {
        Buffer line = {0};
        for (const char *c = display.text; *c; c++) {
            char shown = (char)(hides_point && *c == '.' ? ' ' : *c);
            buffer_add(&line, segments_of(shown, row), SEGMENT_COLUMNS);
            buffer_repeat(&line, ' ', spacing);
        }
        draw_box_row(area, row, INK_DISPLAY, &line);
    }
}

Area display_box_switch_area(const ScreenLayout *layout) {
    enum { WIDTH = sizeof " W/PRGM  RUN " - 1 };
    Area status = layout->status;
    return (Area){status.x + status.width - WIDTH, status.y, WIDTH, status.height};
}

/* What the calculator is doing, and any prefix keys. */
static void put_state(Buffer *out, const Session *session) {
    const Machine *machine = &session->machine;
    if (session->held)
        buffer_put(out, " held");
    else if (machine->paused)
        buffer_put(out, " PAUSE");
    else if (machine->running)
        buffer_put(out, " running");
    for (int i = 0; i < machine->pending.count; i++)
        buffer_printf(out, " %s",
                      key_legend(i ? (Key)machine->pending.codes[i - 1] : KEY67_NONE,
                                 (Key)machine->pending.codes[i]));
}

void display_box_draw(const ScreenLayout *layout, const Session *session, int64_t now) {
    const Machine *machine = &session->machine;
    Display display = machine_display(machine);
    Area status = layout->status, lever = display_box_switch_area(layout);
    draw_segments(layout->segments, display,
                  machine->wait == WAIT_PRINT_X && now / BLINK_MICROSECONDS % 2);
    Buffer line = {0};
    buffer_repeat(&line, ' ', DISPLAY_WIDTH + 1);
    put_state(&line, session);
    draw_box_row(status, 0, INK_STATUS, &line);
    screen_put(status.x, status.y, DISPLAY_WIDTH, INK_DISPLAY, display.text);
    screen_put(lever.x, lever.y, lever.width, INK_STATUS,
               machine->switch_at_program ? "[W/PRGM] RUN " : " W/PRGM [RUN]");
}
