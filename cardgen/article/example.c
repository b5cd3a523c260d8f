/* A worked example, played on the simulator as its table is made. */
#include "cardgen/article/article.h"

#include "sim/script/player.h"
#include "sim/session/describe.h"

#include <inttypes.h>
#include <string.h>

#define PASSING_MARK "*"

enum { DESCRIPTION, KEYSTROKES, DISPLAY }; /* the columns */
enum { MOST_UNNAMED = 40 /* passing displays that are printed for one line */ };

typedef struct {
    Document *document;
    Table *table;
    Report *report;
    ARRAY(Passing) passed; /* on this line */
    uint64_t left_out;     /* of those, beyond what is printed */
    Display last_passed;
    bool has_passing, was_error;
} ExampleTable;

static void on_passed(void *context, const Session *session, const Passing *passing) {
    ExampleTable *builder = context;
    (void)session;
    if (passing->is_address)
        return;
    builder->last_passed = passing->display;
    if (passing->is_named || builder->passed.count < MOST_UNNAMED)
        *ARRAY_ADD(&builder->document->arena, builder->passed) = *passing;
    else
        builder->left_out++;
}

static void add_note(ExampleTable *builder, Word text) {
    TableRow *row = table_add_row(builder->document, builder->table);
    row->is_note = true;
    spans_add_text(&builder->document->arena, &row->cells[DESCRIPTION], text);
}

static void add_display(ExampleTable *builder, Word description, Display display, bool is_passing) {
    Arena *arena = &builder->document->arena;
    TableRow *row = table_add_row(builder->document, builder->table);
    spans_add_text(arena, &row->cells[DESCRIPTION], description);
    spans_add(arena, &row->cells[DISPLAY], SPAN_DISPLAY, word_of(display.text));
    if (is_passing)
        spans_add(arena, &row->cells[DISPLAY], SPAN_NAME, word_of(" " PASSING_MARK));
    builder->has_passing |= is_passing;
}

/* STK and REG say which number they show. */
static Word description_of(const Passing *passing) {
    bool has_cell = !passing->description.length && passing->cell != NO_CELL;
    return has_cell ? word_of(cell_name(passing->cell)) : passing->description;
}

/* A row for each display that passed, and one for the last. If the line ends in a pause, the last
   display is also the last that passed, and gets one row, unless a key has since changed it. */
static void add_displays(ExampleTable *builder, Word description, const Machine *machine) {
    bool is_showing = machine_is_showing(machine);
    Display display = machine_display(machine);
    bool has_passed = is_showing && strcmp(display.text, builder->last_passed.text) == 0;
    if (has_passed && builder->left_out) {
        builder->left_out--;
    } else if (has_passed && builder->passed.count) {
        builder->passed.count--;
        if (!description.length)
            description = description_of(&builder->passed.items[builder->passed.count]);
    }
    for (int i = 0; i < builder->passed.count; i++) {
        const Passing *passing = &builder->passed.items[i];
        add_display(builder, description_of(passing), passing->display, true);
    }
    if (builder->left_out)
        add_note(builder, word_of(arena_printf(&builder->document->arena,
                                               "Not printed: %" PRIu64 " more in passing.",
                                               builder->left_out)));
    add_display(builder, description, display, is_showing);
}

static void check_for_error(ExampleTable *builder, const Played *played, const Machine *machine) {
    bool is_new = !builder->was_error || played->keys->length;
    if (machine->fault && is_new && !played->line->expected.text)
        report_warning(builder->report, script_place(played->line, played->line->action),
                       "this ends in Error (%s); write '=> Error' if that is meant",
                       fault_description(machine->fault));
    builder->was_error = machine->fault;
}

static void on_ended(void *context, const Session *session, const Played *played) {
    ExampleTable *builder = context;
    Arena *arena = &builder->document->arena;
    const ScriptLine *line = played->line;
    int first = builder->table->rows.count;
    if (played->keys->length || played->instruction || line->expected.text) {
        add_displays(builder, line->description, &session->machine);
        TextSpans *keystrokes = &builder->table->rows.items[first].cells[KEYSTROKES];
        if (played->instruction)
            spans_add_text(arena, keystrokes, word_of(played->instruction));
        spans_add_keys(arena, keystrokes, played->keys);
    } else if (line->description.length) {
        add_note(builder, line->description);
    }
    check_for_error(builder, played, &session->machine);
    builder->passed.count = 0;
    builder->left_out = 0;
}

void article_add_example(Document *document, const Part *example, int index, uint64_t max_steps,
                         Loader loader) {
    static const TableColumn COLUMNS[] = {
        {"Description", true}, {"Keystrokes", true}, {"Display", false}};
    document_add_text(
        document, BLOCK_HEADING,
        arena_printf(&document->arena, "Example%s%s", example->text[0] ? ": " : "", example->text));
    ExampleTable builder = {
        .document = document,
        .table = document_add_table(document, TABLE_EXAMPLE, COLUMNS, COUNT_OF(COLUMNS)),
        .report = loader.report};
    builder.table->example = index;
    Player player =
        player_new(session_new(document->unit, loader),
                   (View){.observer.context = &builder, .ended = on_ended, .passed = on_passed});
    player.session->max_steps = max_steps;
    player_play_example(&player, document->unit, example);
    player_free(&player);
    if (builder.has_passing)
        add_note(&builder, word_of(PASSING_MARK " Shown in passing, with no key to press."));
}
