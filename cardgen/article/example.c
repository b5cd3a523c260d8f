/* A worked example, played on the simulator as its table is made. */
#include "cardgen/article/article.h"

#include "asm/base/path.h"
#include "sim/script/player.h"

enum { DESCRIPTION, KEYSTROKES, DISPLAY, MOST_SHOWN = 40 };

typedef struct {
    Document *document;
    Grid *table;
    Display shown[MOST_SHOWN]; /* on this line, before it ended */
    int shown_count;
} Builder;

static void on_shown(void *context, const Session *session) {
    Builder *builder = context;
    if (builder->shown_count < MOST_SHOWN)
        builder->shown[builder->shown_count] = machine_display(&session->machine);
    builder->shown_count += builder->shown_count <= MOST_SHOWN;
}

/* What the reader does for a directive; NULL if it is only for the simulator. */
static const char *instruction_for(Arena *arena, Word action) {
    Word rest = action, name = word_take(&rest);
    Word file = path_stem(word_copy(arena, script_take_operand(&rest)));
    if (word_is(name, ".card") || word_is(name, ".load"))
        return arena_printf(arena, "Read the card %.*s", file.length, file.text);
    if (word_is(name, ".switch"))
        return word_is(file, "run") ? "Switch to RUN" : "Switch to W/PRGM";
    if (word_is(name, ".set"))
        return arena_printf(arena, "Set%.*s", action.length - name.length, word_end(name));
    return word_is(name, ".write")   ? "Pass a blank card"
           : word_is(name, ".reset") ? "Switch off and on"
           : word_is(name, ".wait")  ? "Wait"
                                     : NULL;
}

static void put_display(Builder *builder, TableRow *row, const char *note, Display display) {
    Arena *arena = &builder->document->arena;
    if (!row->cells[DESCRIPTION].count)
        spans_add_text(arena, &row->cells[DESCRIPTION], word_of(note));
    spans_add(arena, &row->cells[DISPLAY], SPAN_DISPLAY, word_of(display.text));
}

/* The first display goes in `row`, and each later one in a row of its own. */
static void add_displays(Builder *builder, TableRow *row, const Machine *machine) {
    int shown = builder->shown_count - machine_is_showing(machine);
    for (int i = 0; i < shown && i < MOST_SHOWN; i++) {
        put_display(builder, row, "then", builder->shown[i]);
        row = table_add_row(builder->document, builder->table);
    }
    const char *note = shown > MOST_SHOWN ? "and so on, until" : shown > 0 ? "and at last" : "";
    put_display(builder, row, note, machine_display(machine));
}

static void on_ended(void *context, const Session *session, const Played *played) {
    Builder *builder = context;
    Arena *arena = &builder->document->arena;
    const ScriptLine *line = played->line;
    const char *instruction = line->is_directive ? instruction_for(arena, line->action) : NULL;
    bool acts = played->keys->length || instruction || line->expected.text;
    if (acts || line->description.length) {
        TableRow *row = table_add_row(builder->document, builder->table);
        row->is_note = !acts;
        spans_add_text(arena, &row->cells[DESCRIPTION], line->description);
        spans_add_text(arena, &row->cells[KEYSTROKES], word_of(instruction ? instruction : ""));
        spans_add_keys(arena, &row->cells[KEYSTROKES], played->keys);
        if (acts)
            add_displays(builder, row, &session->machine);
    }
    builder->shown_count = 0;
}

void article_add_example(Document *document, const Part *example, uint64_t max_steps,
                         Loader loader) {
    static const char *const HEADS[] = {"Description~", "Keystrokes~", "Display"};
    document_add_text(
        document, BLOCK_HEADING,
        arena_printf(&document->arena, "Example%s%s", example->text[0] ? ": " : "", example->text));
    Builder builder = {.document = document,
                       .table =
                           document_add_table(document, TABLE_EXAMPLE, HEADS, COUNT_OF(HEADS))};
    for (const Part *part = document->unit->parts.items; part < example; part++)
        builder.table->example += part->kind == PART_EXAMPLE;
    Player player =
        player_new(session_new(document->unit, loader),
                   (View){.observer = {.context = &builder, .shown = on_shown}, .ended = on_ended});
    player.session->max_steps = max_steps;
    player_play_example(&player, document->unit, example);
    player_free(&player);
}
