/* The stack, the registers and the modes. */
#include "sim/ui/registers.h"

#include "asm/base/integers.h"
#include "sim/session/describe.h"

#include <inttypes.h>
#include <string.h>

enum { PRIMARIES = 16, SECONDARIES = 10, LEAST_NAME_WIDTH = 2, USUAL_NAME_WIDTH = 6 };

static const int STACK[] = {CELL_T, CELL_Z, CELL_Y, CELL_X, CELL_LAST_X};

typedef struct {
    const Machine *machine, *earlier;
    const Unit *source;
    Arena arena;
} RegisterPanel;

/* R0 to R9, A to E and I; then S0 to S9, a gap, and the stack. */
static int cell_in_place(int place) {
    if (place < PRIMARIES)
        return place < REGISTER_S0 ? place : place + SECONDARIES;
    if (place < REGISTER_COUNT)
        return place - PRIMARIES + REGISTER_S0;
    int level = place - REGISTER_COUNT - 1;
    return level >= 0 && level < COUNT_OF(STACK) ? STACK[level] : NO_CELL;
}

/* Drops decimals from the end, but never a digit that gives the number's size. */
static const char *shortened(Arena *arena, const char *number, int width) {
    const char *point = strchr(number, '.'), *exponent = number + strcspn(number, "e");
    int excess = (int)strlen(number) - width;
    if (excess <= 0 || !point || exponent - point < 3)
        return number;
    int decimals = (int)(exponent - point) - 1 - excess - 1;
    int kept = (int)(point - number) + 1 + (decimals > 0 ? decimals : 0);
    return arena_printf(arena, "%.*s%s%s", kept, number, screen_ellipsis(), exponent);
}

/* A word's digits are spelt as in source where that lets more of them be seen. */
static const char *value_text(Arena *arena, CellValue value, int width) {
    const char *whole = arena_copy(arena, describe_value(value).text);
    if (value.raw && screen_width(whole) > width)
        return arena_printf(arena, "#%0*" PRIx64, REGISTER_DIGITS, value.raw);
    return shortened(arena, whole, width);
}

/* A narrow place has room for a register's name, but not for its number as well. */
static const char *name_of(RegisterPanel *panel, int cell, int room) {
    const char *name = panel->source ? unit_name_of(panel->source, NAME_REGISTER, cell) : NULL;
    if (!name)
        return cell_name(cell);
    return room > USUAL_NAME_WIDTH + 2
               ? arena_printf(&panel->arena, "%-2s %s", cell_name(cell), name)
               : name;
}

static Ink ink_of_value(const Machine *machine, int cell, bool changed) {
    if (changed)
        return INK_CHANGED;
    if (cell == CELL_X)
        return INK_STRONG;
    return cell_is_zero(machine, cell) ? INK_FAINT : INK_PLAIN;
}

/* Values start in one column, unless a long name or a long value needs the other's room. */
static void draw_cell(RegisterPanel *panel, Area place, int cell, int name_width) {
    bool changed = cell_differs(panel->machine, panel->earlier, cell);
    const char *name = name_of(panel, cell, name_width);
    int wanted = screen_width(name);
    const char *value = value_text(&panel->arena, cell_value(panel->machine, cell),
                                   place.width - lesser_of(wanted, name_width) - 1);
    int given =
        lesser_of(wanted > name_width ? wanted : name_width, place.width - screen_width(value) - 1);
    if (given < LEAST_NAME_WIDTH)
        given = LEAST_NAME_WIDTH;
    screen_put(place.x, place.y, given, INK_G, name);
    screen_put(place.x + given, place.y, 1, INK_CHANGED, changed ? "*" : "");
    screen_put(place.x + given + 1, place.y, place.width - given - 1,
               ink_of_value(panel->machine, cell, changed), value);
}

static void draw_registers(RegisterPanel *panel, Area area, int columns) {
    enum { LONGEST_PLAIN_VALUE = 12 };
    int pitch = (area.width + 1) / columns, name_width = pitch - 2 - LONGEST_PLAIN_VALUE;
    if (name_width < USUAL_NAME_WIDTH)
        name_width = USUAL_NAME_WIDTH;
    for (int place = 0; place < columns * area.height; place++) {
        Area at = {area.x + place / area.height * pitch, area.y + place % area.height, pitch - 1,
                   1};
        if (cell_in_place(place) != NO_CELL)
            draw_cell(panel, at, cell_in_place(place), name_width);
    }
}

/* Gives the columns that it took. A flag that is set shows its name. */
static int draw_modes(RegisterPanel *panel, Area area) {
    const Modes *modes = &panel->machine->modes;
    int used = screen_put(area.x, area.y, area.width, INK_PLAIN,
                          arena_printf(&panel->arena, "%s %d %s", format_name(modes->format),
                                       modes->digits, angle_name(modes->angle)));
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        bool is_set = modes->flags[flag], changed = is_set != panel->earlier->modes.flags[flag];
        Ink unchanged_ink = is_set ? INK_PLAIN : INK_FAINT;
        used++;
        used += screen_put(area.x + used, area.y, area.width - used,
                           changed ? INK_CHANGED : unchanged_ink, is_set ? flag_name(flag) : "--");
    }
    return used;
}

static void draw_returns(RegisterPanel *panel, Area area, const char *heading) {
    const Machine *machine = panel->machine;
    Buffer line = {0};
    buffer_put(&line, heading);
    for (int i = 0; i < machine->call_count; i++)
        buffer_printf(&line, " %03d", step_after(machine->calls[i]));
    buffer_put(&line, machine->call_count ? "" : " -");
    screen_put(area.x, area.y, area.width, INK_PLAIN, buffer_move(&line, &panel->arena));
}

void registers_draw(const ScreenLayout *layout, const Session *session, const Machine *earlier) {
    RegisterPanel panel = {&session->machine, earlier, session_source(session), {0}};
    Area stack = layout->stack, modes = layout->modes;
    for (int i = 0; i < stack.height && i < COUNT_OF(STACK); i++)
        draw_cell(&panel, (Area){stack.x, stack.y + i, stack.width, 1}, STACK[i], USUAL_NAME_WIDTH);
    int used = draw_modes(&panel, modes) + 2;
    if (modes.height > 1)
        draw_returns(&panel, (Area){modes.x, modes.y + 1, modes.width, 1}, "returns");
    else
        draw_returns(&panel, (Area){modes.x + used, modes.y, modes.width - used, 1}, "RTN");
    draw_registers(&panel, layout->registers, layout->register_columns);
    arena_free(&panel.arena);
}
