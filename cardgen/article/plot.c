/* A .plot block: its axes, its curves, and the script lines that prepare the calculator for them.
 */
#include "cardgen/article/plot.h"

#include "cardgen/article/article.h"
#include "sim/script/player.h"

#include <math.h>

typedef struct {
    Document *document;
    Report *report;
    Player player;
    Plot *plot;
    bool has_y_line;
    Table table; /* a row for each point, and a column for each curve */
} Plotter;

static bool may_add_curve(const Plotter *plotter, const ScriptLine *line) {
    Place place = script_place(line, line->action);
    const Machine *machine = &plotter->player.session->machine;
    if (!plotter->plot->points.count)
        return report_error(plotter->report, place,
                            "give the range first, as in '.x 0 to 10 step 0.5'");
    if (plotter->plot->curves.count == MOST_CURVES)
        return report_error(plotter->report, place, "a plot has at most %d curves", MOST_CURVES);
    if (machine->fault || machine->running)
        return report_error(plotter->report, place, "the keys before this curve leave %s",
                            machine->fault ? "Error in the display" : "the program running");
    return true;
}

static void begin_table(Plotter *plotter) {
    Arena *arena = &plotter->document->arena;
    const Plot *plot = plotter->plot;
    plotter->table.columns = 1;
    table_add_row(plotter->document, &plotter->table);
    for (int i = 0; i < plot->points.count; i++)
        spans_add(arena, table_add_row(plotter->document, &plotter->table)->cells, SPAN_CODE,
                  word_of(plot_point_text(plot->points.items[i]).text));
}

/* curve: ".curve" KEYS, with "@" at least once among them */
static bool add_curve(Plotter *plotter, const ScriptLine *line) {
    Arena *arena = &plotter->document->arena;
    Plot *plot = plotter->plot;
    if (!may_add_curve(plotter, line))
        return false;
    if (!plot->curves.count)
        begin_table(plotter);
    Curve *curve = ARRAY_ADD(arena, plot->curves);
    curve->name = spans_of_text(arena, word_copy(arena, line->description));
    curve->values = arena_allocate(arena, (size_t)plot->points.count * sizeof(double));
    plotter->table.columns++;
    int column = plot->curves.count; /* the points have the first */
    int gaps = 0;
    for (int i = 0; i < plot->points.count; i++) {
        Display shown;
        if (!plot_compute_point(plotter->player.session, line, plot->points.items[i], &shown,
                                &curve->values[i]))
            return false;
        spans_add(arena, &plotter->table.rows.items[1 + i].cells[column], SPAN_DISPLAY,
                  word_of(shown.text));
        gaps += isnan(curve->values[i]) != 0;
    }
    if (gaps == plot->points.count)
        report_warning(plotter->report, script_place(line, line->action),
                       "every point of this curve gives Error");
    return true;
}

/* All the curves share one upright axis, so a second title would mislabel the earlier ones. */
static bool take_y_line(Plotter *plotter, const ScriptLine *line) {
    if (plotter->has_y_line)
        return report_error(plotter->report, script_place(line, line->action),
                            "a plot has only one .y line");
    plotter->has_y_line = true;
    return plot_read_y(&plotter->document->arena, plotter->plot, line, plotter->report);
}

/* line: x | y | curve | any line of a key script
   False after an error. */
static bool take_line(Plotter *plotter, Place place) {
    ScriptLine line = script_line_split(place);
    Word rest = line.action, directive = word_take(&rest);
    bool is_script = word_choice(directive, ".x|.y|.curve") < 0;
    if (place.text.length > SCRIPT_LINE_LIMIT)
        player_refuse_line(&plotter->player, place, LINE_TOO_LONG_CAUSE);
    else if (is_script)
        player_play_line(&plotter->player, place);
    else
        player_finish(&plotter->player);
    if (is_script || plotter->player.stopped)
        return !plotter->player.stopped;
    if (line.expected.text || line.passing.length)
        return report_error(plotter->report, script_place(&line, line.action),
                            "this line cannot expect a display; check one on a line of its own");
    if (word_is(directive, ".x"))
        return plot_read_x(&plotter->document->arena, plotter->plot, &line, plotter->report);
    if (word_is(directive, ".y"))
        return take_y_line(plotter, &line);
    return add_curve(plotter, &line);
}

/* A curve with no name takes a number, unless it is the only one. */
static void name_curves(Arena *arena, Plot *plot) {
    for (int i = 0; i < plot->curves.count && plot->curves.count > 1; i++)
        if (!plot->curves.items[i].name.count)
            plot->curves.items[i].name =
                spans_of_text(arena, arena_printf(arena, "Curve %d", i + 1));
}

/* Each curve's head has the title of the y axis too, for that says what its numbers are. */
static void name_columns(Arena *arena, const Plot *plot, TextSpans *heads) {
    heads[0] = plot->x.title.count ? plot->x.title : spans_of_text(arena, "x");
    for (int i = 0; i < plot->curves.count; i++) {
        TextSpans name = plot->curves.items[i].name, *head = &heads[1 + i];
        spans_append(arena, head, name);
        if (name.count && plot->y.title.count)
            spans_add(arena, head, SPAN_TEXT, word_of(": "));
        spans_append(arena, head, plot->y.title);
        if (!head->count)
            *head = spans_of_text(arena, "y");
    }
}

void article_add_plot(Document *document, const Part *part, const char *caption, uint64_t max_steps,
                      Loader loader) {
    const Unit *unit = document->unit;
    Plot *plot = arena_allocate(&document->arena, sizeof *plot);
    Plotter plotter = {.document = document,
                       .report = loader.report,
                       .player = player_new(session_new(unit, loader), (View){.ended = NULL}),
                       .plot = plot};
    plotter.player.session->max_steps = max_steps;
    bool ok = true;
    for (int line = part->place.line + 1; ok && line < part->end_line; line++)
        ok = take_line(&plotter, (Place){.path = unit->text.path,
                                         .line = line,
                                         .text = unit->text.lines.items[line - 1]});
    player_finish(&plotter.player);
    player_free(&plotter.player);
    if (ok && !plot->curves.count)
        ok = report_error(loader.report, part->place,
                          "this plot has no curve; add a line such as '.curve @ A'");
    if (!ok)
        return;
    name_curves(&document->arena, plot);
    name_columns(&document->arena, plot, plotter.table.rows.items[0].cells);
    DocumentBlock *block = document_add_text(document, BLOCK_PLOT, caption);
    block->plot = plot;
    block->table = plotter.table;
}
