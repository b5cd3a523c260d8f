/* A table on the pages of a PDF. A listing stands in several runs side by side, like a newspaper's
   columns, which are filled in order, page by page. Lengths are in millimetres. */
#include "cardgen/print/pdf_blocks.h"

#include <math.h>
#include <string.h>

#define RUN_GAP 4.0
#define HEAD_GAP 0.7 /* for its rule */

enum { FEWEST_CARRIED_OVER = 4 /* rows in each run, on a table's last page */ };

typedef struct {
    Arena *arena;
    Pages *pages;
    const Table *table;
    double size;  /* of the type */
    Size padding; /* on each side of a cell */
    int across;   /* how many runs */
    double width; /* of one run */
    double widths[MOST_COLUMNS];
    double *heights; /* of the rows */
} TablePlan;

typedef struct {
    Typeset cells[MOST_COLUMNS];
    double lefts[MOST_COLUMNS]; /* from the run's left edge */
    int count;
} TypesetRow;

static bool is_listing(const Table *table) {
    return table->kind == TABLE_LISTING || table->kind == TABLE_COMPACT;
}

/* The first ; or # or // in `text`, or else its end. */
static const char *find_remark_mark(const char *text) {
    const char *mark = text + strcspn(text, ";#"), *slashes = strstr(text, "//");
    return slashes && slashes < mark ? slashes : mark;
}

/* When a listing is pasted back, such a mark makes a remark of the rest of its line, which would
   hide the step in the next run. So the first word that has one is moved to the line below. */
static TextSpans with_remark_marks_lowered(Arena *arena, TextSpans spans) {
    TextSpans lowered = {0};
    spans_append(arena, &lowered, spans);
    for (int i = 0; i < lowered.count; i++) {
        const char *text = lowered.items[i].text, *word = find_remark_mark(text);
        if (!*word)
            continue;
        while (word > text && word[-1] != ' ')
            word--;
        lowered.items[i].text = arena_printf(arena, "%.*s\n%s", (int)(word - text), text, word);
        break;
    }
    return lowered;
}

static Typeset set_cell(const TablePlan *plan, int row, int column, double size) {
    TextStyle style = {row ? FACE_SANS : FACE_BOLD, size, COLOUR_INK};
    TextSpans spans = plan->table->rows.items[row].cells[column];
    if (plan->across > 1 && plan->table->wraps[column])
        spans = with_remark_marks_lowered(plan->arena, spans);
    return typeset_new(plan->pages->cairo, spans, style);
}

static void measure_columns(TablePlan *plan) {
    const double slack = 0.1; /* so that rounding errors do not wrap a cell */
    const Table *table = plan->table;
    for (int row = 0; row < table->rows.count; row++) {
        for (int column = 0; column < table->columns && !table->rows.items[row].is_note; column++) {
            Typeset cell = set_cell(plan, row, column, plan->size);
            double width = typeset_size(&cell).width + 2 * plan->padding.width + slack;
            plan->widths[column] = fmax(plan->widths[column], width);
            typeset_free(&cell);
        }
    }
}

/* The width of a run if no column, or no column that wraps, were wider than `cap`. */
static double width_if_capped(const TablePlan *plan, double cap, bool only_wrapping) {
    double total = 0;
    for (int column = 0; column < plan->table->columns; column++)
        total += only_wrapping && !plan->table->wraps[column] ? plan->widths[column]
                                                              : fmin(plan->widths[column], cap);
    return total;
}

static double run_width(const TablePlan *plan, int across) {
    return (plan->pages->width - (across - 1) * RUN_GAP) / across;
}

/* As many as fit. A short listing, or one with a comment as long as an essay, stays in one. */
static int count_runs(const TablePlan *plan) {
    enum { NARROWEST_COMMENT = 34, FEWEST_STEPS = 12, LONGEST_COMMENT = 1000 };
    const Table *table = plan->table;
    bool may_halve = table->kind == TABLE_LISTING && table->rows.count > FEWEST_STEPS &&
                     plan->widths[table->columns - 1] < LONGEST_COMMENT;
    int across = may_halve ? 2 : table->across;
    while (across > 1 && width_if_capped(plan, NARROWEST_COMMENT, true) > run_width(plan, across))
        across--;
    return across > 1 ? across : 1;
}

/* Narrows the widest columns until the table fits: those that wrap if that is enough, else any.
   Spare room goes to the columns that wrap, or to all if none does. */
static void fit_columns(TablePlan *plan) {
    enum { NARROWEST_WRAPPED = 18 };
    const Table *table = plan->table;
    double cap = plan->width;
    bool only_wrapping = width_if_capped(plan, NARROWEST_WRAPPED, true) <= plan->width;
    while (width_if_capped(plan, cap, only_wrapping) > plan->width)
        cap -= 0.25;
    double spare = plan->width - width_if_capped(plan, cap, only_wrapping);
    int wrapping = 0;
    for (int column = 0; column < table->columns; column++)
        wrapping += table->wraps[column];
    for (int column = 0; column < table->columns; column++) {
        if (table->wraps[column] || !only_wrapping)
            plan->widths[column] = fmin(plan->widths[column], cap);
        if (table->wraps[column] || !wrapping)
            plan->widths[column] += spare / (wrapping ? wrapping : table->columns);
    }
}

/* A listing's comment that is too long for one line is set a little smaller. */
static Typeset fit_cell(const TablePlan *plan, int row, int column, double width) {
    const double smaller = 0.88;
    Typeset cell = set_cell(plan, row, column, plan->size);
    if (is_listing(plan->table) && typeset_size(&cell).width > width) {
        typeset_free(&cell);
        cell = set_cell(plan, row, column, smaller * plan->size);
    }
    typeset_wrap(&cell, width);
    typeset_align(&cell, plan->table->alignments[column]);
    return cell;
}

static TypesetRow set_row(const TablePlan *plan, int row) {
    bool is_note = plan->table->rows.items[row].is_note;
    TypesetRow set = {.count = is_note ? 1 : plan->table->columns};
    double left = plan->padding.width;
    for (int column = 0; column < set.count; column++) {
        double width = is_note ? plan->width : plan->widths[column];
        set.cells[column] = fit_cell(plan, row, column, width - 2 * plan->padding.width);
        set.lefts[column] = left;
        left += width;
    }
    return set;
}

static void free_row(TypesetRow *set) {
    for (int column = 0; column < set->count; column++)
        typeset_free(&set->cells[column]);
}

static void measure_rows(TablePlan *plan) {
    for (int row = 0; row < plan->table->rows.count; row++) {
        TypesetRow set = set_row(plan, row);
        plan->heights[row] = pages_flow_height(set.cells, set.count) + 2 * plan->padding.height;
        free_row(&set);
    }
}

static void draw_rule(const TablePlan *plan, Point from, Colour colour, double thickness) {
    cairo_t *cairo = plan->pages->cairo;
    canvas_set_colour(cairo, colour);
    cairo_set_line_width(cairo, thickness);
    canvas_line(cairo, from.x, from.y, plan->width, 0);
}

static void draw_row(const TablePlan *plan, int index, double left) {
    Pages *pages = plan->pages;
    const TableRow *row = &plan->table->rows.items[index];
    TypesetRow set = set_row(plan, index);
    if (row->is_note || row->starts_group) {
        canvas_set_colour(pages->cairo, COLOUR_TINT);
        cairo_rectangle(pages->cairo, left, pages->y + 0.08, plan->width,
                        fmin(plan->heights[index], pages->bottom - pages->y));
        cairo_fill(pages->cairo);
    }
    for (int column = 0; column < set.count; column++)
        set.lefts[column] += left;
    pages->y += plan->padding.height;
    pages_flow(pages, set.cells, set.lefts, set.count);
    pages->y += plan->padding.height + (index == 0 ? HEAD_GAP : 0);
    if (index == 0)
        draw_rule(plan, (Point){left, pages->y - 0.2}, COLOUR_INK, 0.3);
    else if (!is_listing(plan->table))
        draw_rule(plan, (Point){left, pages->y}, COLOUR_RULE, 0.15);
    free_row(&set);
}

/* The rows on one page: from `first` on, `depth` of them in each run. */
typedef struct {
    int first, depth;
} PageRows;

static int rows_after(const TablePlan *plan, PageRows slice) {
    return plan->table->rows.count - slice.first - slice.depth * plan->across;
}

/* Rows that stand side by side are level, so that the page can be copied out line by line. */
static double line_height(const TablePlan *plan, PageRows slice, int line) {
    double height = 0;
    for (int run = 0; run < plan->across; run++) {
        int row = slice.first + run * slice.depth + line;
        if (row < plan->table->rows.count)
            height = fmax(height, plan->heights[row]);
    }
    return height;
}

static bool fits(const TablePlan *plan, PageRows slice, double room) {
    for (int line = 0; line < slice.depth && room > 0; line++)
        room -= line_height(plan, slice, line);
    return room > 0;
}

/* Whether no run ends with a note or a routine's LBL, and the next page gets either no rows or
   enough to be worth it. */
static bool breaks_well(const TablePlan *plan, PageRows slice) {
    for (int run = 1; run <= plan->across; run++) {
        int end = slice.first + run * slice.depth;
        const TableRow *last =
            end < plan->table->rows.count ? &plan->table->rows.items[end - 1] : NULL;
        if (last && (last->is_note || last->starts_group))
            return false;
    }
    return rows_after(plan, slice) <= 0 ||
           rows_after(plan, slice) >= FEWEST_CARRIED_OVER * plan->across;
}

/* As much as fits in `room`, or a little less if that breaks better; but at least one line. If all
   the rest fits, the runs are made as level as they can be, or a little deeper to break better. */
static PageRows slice_for(const TablePlan *plan, int first, double room) {
    enum { MOST_ADJUSTED = FEWEST_CARRIED_OVER + 2 };
    int all = (plan->table->rows.count - first + plan->across - 1) / plan->across;
    PageRows most = {first, (int)fmin(all, fmax(1, room / plan->size))};
    while (most.depth > 1 && !fits(plan, most, room))
        most.depth--;
    int direction = most.depth == all ? 1 : -1;
    for (int i = 0; i <= MOST_ADJUSTED; i++) {
        PageRows slice = {first, most.depth + direction * i};
        if (slice.depth > 0 && fits(plan, slice, room) && breaks_well(plan, slice))
            return slice;
    }
    return most;
}

/* Gives the first row that is left for the next page. */
static int fill_page(const TablePlan *plan, int first) {
    Pages *pages = plan->pages;
    double top = pages->y, bottom = top;
    int count = plan->table->rows.count, row = first;
    PageRows slice = slice_for(plan, first, pages->bottom - top - plan->heights[0] - HEAD_GAP);
    for (int run = 0; run < plan->across && (!run || row < count); run++) {
        double left = pages->left + run * (plan->width + RUN_GAP);
        pages->y = top;
        draw_row(plan, 0, left);
        for (int line = 0; line < slice.depth && row < count; line++, row++) {
            draw_row(plan, row, left);
            pages->y += line_height(plan, slice, line) - plan->heights[row];
        }
        if (run == 0) /* which is the longest */
            bottom = pages->y;
    }
    pages->y = bottom;
    return row;
}

double pdf_table_lead(const Table *table) {
    enum { MOST_KEPT_WHOLE = 2 * FEWEST_CARRIED_OVER + 1 };
    const double row_height = 6;
    return row_height *
           (table->rows.count > MOST_KEPT_WHOLE ? FEWEST_CARRIED_OVER + 1 : table->rows.count);
}

void pdf_add_table(Pages *pages, const Table *table) {
    Arena arena = {0};
    TablePlan plan = {.arena = &arena,
                      .pages = pages,
                      .table = table,
                      .size = is_listing(table) ? 2.7 : 3,
                      .padding = is_listing(table) ? (Size){1, 0.25 * pages->spacing}
                                                   : (Size){1.6, 1.1 * pages->spacing},
                      .heights =
                          arena_allocate(&arena, (size_t)table->rows.count * sizeof(double))};
    measure_columns(&plan);
    plan.across = count_runs(&plan);
    plan.width = run_width(&plan, plan.across);
    fit_columns(&plan);
    measure_rows(&plan);
    pages_need(pages, plan.heights[0] + HEAD_GAP + line_height(&plan, (PageRows){1, 1}, 0));
    int row = fill_page(&plan, 1);
    while (row < table->rows.count) {
        pages_turn(pages);
        row = fill_page(&plan, row);
    }
    arena_free(&arena);
}
