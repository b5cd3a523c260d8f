/* A table on the pages of a PDF. Lengths are in millimetres. */
#include "cardgen/print/pages.h"

#include <math.h>

#define CELL_PADDING 1.6

typedef struct {
    Pages *pages;
    const Grid *table;
    double size;    /* of the type */
    double padding; /* above and below each row */
    double widths[MOST_COLUMNS], lefts[MOST_COLUMNS];
} Layout;

typedef struct {
    Typeset cells[MOST_COLUMNS];
    int count;
    double height;
} SetRow;

static Typeset set_cell(const Layout *layout, int row, int column) {
    TextStyle style = {row ? FACE_SANS : FACE_BOLD, layout->size, COLOUR_INK};
    return typeset_new(layout->pages->cairo, layout->table->rows.items[row].cells[column], style);
}

static void measure(Layout *layout) {
    for (int row = 0; row < layout->table->rows.count; row++) {
        for (int column = 0;
             column < layout->table->columns && !layout->table->rows.items[row].is_note; column++) {
            Typeset cell = set_cell(layout, row, column);
            layout->widths[column] =
                fmax(layout->widths[column], typeset_size(&cell).width + 2 * CELL_PADDING + 0.1);
            typeset_free(&cell);
        }
    }
}

static double width_if_capped(const Layout *layout, double cap, bool only_wrapping) {
    double total = 0;
    for (int column = 0; column < layout->table->columns; column++)
        total += only_wrapping && !layout->table->wraps[column] ? layout->widths[column]
                                                                : fmin(layout->widths[column], cap);
    return total;
}

/* Narrows the widest columns until the table fits: those that wrap if that is enough, else any.
   Spare room goes to the columns that wrap, or to all if none does. */
static void fit_columns(Layout *layout) {
    enum { NARROWEST_WRAPPED = 22 };
    const Grid *table = layout->table;
    double room = layout->pages->width, cap = room, left = layout->pages->left + CELL_PADDING;
    bool only_wrapping = width_if_capped(layout, NARROWEST_WRAPPED, true) <= room;
    while (width_if_capped(layout, cap, only_wrapping) > room)
        cap -= 0.25;
    double spare = room - width_if_capped(layout, cap, only_wrapping);
    int wrapping = 0;
    for (int column = 0; column < table->columns; column++)
        wrapping += table->wraps[column];
    for (int column = 0; column < table->columns; column++) {
        if (table->wraps[column] || !only_wrapping)
            layout->widths[column] = fmin(layout->widths[column], cap);
        if (table->wraps[column] || !wrapping)
            layout->widths[column] += spare / (wrapping ? wrapping : table->columns);
        layout->lefts[column] = left;
        left += layout->widths[column];
    }
}

static SetRow set_row(const Layout *layout, int row) {
    bool is_note = layout->table->rows.items[row].is_note;
    SetRow set = {.count = is_note ? 1 : layout->table->columns};
    for (int column = 0; column < set.count; column++) {
        set.cells[column] = set_cell(layout, row, column);
        typeset_wrap(&set.cells[column],
                     (is_note ? layout->pages->width : layout->widths[column]) - 2 * CELL_PADDING);
    }
    set.height = pages_flow_height(set.cells, set.count) + 2 * layout->padding;
    return set;
}

static void draw_rule(const Pages *pages, Colour colour, double thickness) {
    canvas_set_colour(pages->cairo, colour);
    cairo_set_line_width(pages->cairo, thickness);
    canvas_line(pages->cairo, pages->left, pages->y, pages->width, 0);
}

/* Frees `set`. */
static void draw_row(const Layout *layout, SetRow *set, const TableRow *row) {
    Pages *pages = layout->pages;
    bool is_head = row == layout->table->rows.items;
    bool is_ruled = layout->table->kind == TABLE_PLAIN || layout->table->kind == TABLE_EXAMPLE;
    if (row->is_note || row->starts_group) {
        canvas_set_colour(pages->cairo, COLOUR_TINT);
        cairo_rectangle(pages->cairo, pages->left, pages->y + 0.08, pages->width,
                        fmin(set->height, pages->bottom - pages->y));
        cairo_fill(pages->cairo);
    }
    pages->y += layout->padding;
    pages_flow(pages, set->cells, layout->lefts, set->count);
    pages->y += layout->padding + (is_head ? 0.5 : 0);
    if (is_head || is_ruled)
        draw_rule(pages, is_head ? COLOUR_INK : COLOUR_RULE, is_head ? 0.3 : 0.15);
    pages->y += is_head ? 0.2 : 0;
    for (int column = 0; column < set->count; column++)
        typeset_free(&set->cells[column]);
}

static void draw_head(const Layout *layout) {
    SetRow head = set_row(layout, 0);
    draw_row(layout, &head, &layout->table->rows.items[0]);
}

/* A head, a note or a routine's label is never the last thing on a page. */
void pages_add_table(Pages *pages, const Grid *table) {
    enum { HEAD_AND_ROWS = 22, NEXT_ROW = 6 };
    bool is_dense = table->kind == TABLE_LISTING || table->kind == TABLE_COMPACT;
    Layout layout = {.pages = pages,
                     .table = table,
                     .size = is_dense ? 2.8 : 3,
                     .padding = is_dense ? 0.3 : 1.2};
    measure(&layout);
    fit_columns(&layout);
    pages_need(pages, HEAD_AND_ROWS);
    draw_head(&layout);
    for (int i = 1; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        SetRow set = set_row(&layout, i);
        if (pages_need(pages, set.height + (row->is_note || row->starts_group ? NEXT_ROW : 0)))
            draw_head(&layout);
        draw_row(&layout, &set, row);
    }
}
