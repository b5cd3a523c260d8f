/* A program's examples as tapes of what happened to the machine. */
#include "cardgen/calculator/tape.h"

#include "asm/base/memory_files.h"
#include "cardgen/calculator/json.h"
#include "cardgen/draw/sticker.h"
#include "cardgen/draw/svg.h"
#include "sim/script/player.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    Buffer *out;
    Arena arena;
    ARRAY(const char *) cards; /* each as JSON, and no two alike */
    uint64_t steps, lapses;    /* since the last action on the tape */
    Word said;                 /* the description that the page is showing */
} TapeRecorder;

static void put_sides(Buffer *out, const Card *card) {
    json_open_array(out, "sides");
    for (int side = 0; side < card->count; side++) {
        json_open_array(out, NULL);
        for (int i = 0; i < SIDE_WORDS; i++)
            json_put_number(out, NULL, card->sides[side].words[i]);
        json_close_array(out);
    }
    json_close_array(out);
}

static char *card_as_json(Arena *arena, const Unit *unit) {
    Buffer json = {0}, sticker = {0};
    Drawing drawing = sticker_drawing(arena, unit, CARD_DARK);
    svg_put_drawing(&sticker, &drawing, sticker_describe(arena, unit));
    json_open_object(&json, NULL);
    json_put_text(&json, "title", text_plain(arena, unit_title(unit)));
    json_put_text(&json, "sticker", buffer_move(&sticker, arena));
    json_put_bool(&json, "isData", unit->is_data);
    json_put_text(&json, "program", program_hex(&unit->program).text);
    json_open_array(&json, "captions");
    for (int i = 0; i < CAPTION_COUNT; i++)
        json_put_text(&json, NULL, caption_plain(arena, unit->file.inscription.captions[i]));
    json_close_array(&json);
    put_sides(&json, &unit->file.card);
    json_close_object(&json);
    return buffer_move(&json, arena);
}

/* Adds the card if it is new. */
static int card_index(TapeRecorder *recorder, const Unit *unit) {
    Arena arena = {0};
    const char *json = card_as_json(&arena, unit);
    int index = 0;
    while (index < recorder->cards.count && strcmp(recorder->cards.items[index], json) != 0)
        index++;
    if (index == recorder->cards.count)
        *ARRAY_ADD(&recorder->arena, recorder->cards) = arena_copy(&recorder->arena, json);
    arena_free(&arena);
    return index;
}

/* A lapse is the end of a display that shows for a while, as in PAUSE. The machine decides in what
   order steps and lapses come, so a run needs only their counts. */
static void end_run(TapeRecorder *recorder) {
    if (!recorder->steps && !recorder->lapses)
        return;
    json_open_array(recorder->out, NULL);
    json_put_text(recorder->out, NULL, "run");
    json_put_number(recorder->out, NULL, (int64_t)recorder->steps);
    json_put_number(recorder->out, NULL, (int64_t)recorder->lapses);
    json_close_array(recorder->out);
    recorder->steps = 0;
    recorder->lapses = 0;
}

static void open_action(TapeRecorder *recorder, const char *verb) {
    end_run(recorder);
    json_open_array(recorder->out, NULL);
    json_put_text(recorder->out, NULL, verb);
}

static void put_action(TapeRecorder *recorder, const char *verb, int64_t operand) {
    open_action(recorder, verb);
    json_put_number(recorder->out, NULL, operand);
    json_close_array(recorder->out);
}

/* The amount is text, for it may have more bits than a JavaScript number. */
static void put_event(TapeRecorder *recorder, Event event) {
    open_action(recorder, "event");
    json_put_number(recorder->out, NULL, event.kind);
    json_put_number(recorder->out, NULL, event.what);
    json_put_text(recorder->out, NULL, arena_printf(&recorder->arena, "%" PRIu64, event.amount));
    json_close_array(recorder->out);
}

static void on_applied(void *context, Event event) {
    TapeRecorder *recorder = context;
    switch (event.kind) {
    case EVENT_RUN: recorder->steps += event.steps; break;
    case EVENT_LAPSE: recorder->lapses += event.amount; break;
    case EVENT_KEY: put_action(recorder, "key", event.what); break;
    default: put_event(recorder, event);
    }
}

static void on_fed(void *context, const Unit *card) {
    if (card)
        put_action(context, "card", card_index(context, card));
    else
        put_action(context, "blank", 0);
}

static void on_switched_on(void *context) {
    put_action(context, "reset", 0);
}

/* Going back is no event, so the tape tells the page to go back in its own history. */
static void on_rewound(void *context, RewindUnit unit, uint64_t count) {
    put_action(context, unit == REWIND_STEPS ? "back" : "undo", (int64_t)count);
}

static void put_description(TapeRecorder *recorder, const char *name, Word description) {
    Arena *arena = &recorder->arena;
    json_put_text(recorder->out, name, text_plain(arena, word_copy(arena, description)));
}

static void on_begun(void *context, const ScriptLine *line) {
    TapeRecorder *recorder = context;
    recorder->said = line->description;
    json_open_object(recorder->out, NULL);
    put_description(recorder, "description", line->description);
    json_open_array(recorder->out, "actions");
}

static void say(TapeRecorder *recorder, Word description) {
    if (word_equals(description, recorder->said))
        return;
    recorder->said = description;
    open_action(recorder, "say");
    put_description(recorder, NULL, description);
    json_close_array(recorder->out);
}

/* The line's description is of its last display, and must not stand beside one that passes. */
static void on_passed(void *context, const Session *session, const Passing *passing) {
    (void)session;
    say(context, passing->description);
}

static void on_ended(void *context, const Session *session, const Played *played) {
    TapeRecorder *recorder = context;
    const ScriptLine *line = played->line;
    if (line->description.length || !machine_is_showing(&session->machine))
        say(recorder, line->description);
    end_run(recorder);
    json_close_array(recorder->out);
    json_close_object(recorder->out);
}

static void put_example(TapeRecorder *recorder, const Unit *unit, const Part *example,
                        uint64_t max_steps, Loader loader) {
    Report unheard = {0};
    loader.report = &unheard;
    Observer observer = {.context = recorder,
                         .applied = on_applied,
                         .fed = on_fed,
                         .switched_on = on_switched_on,
                         .rewound = on_rewound};
    Player player = player_new(
        session_new(unit, loader),
        (View){.observer = observer, .begun = on_begun, .passed = on_passed, .ended = on_ended});
    player.session->max_steps = max_steps;

    json_open_object(recorder->out, NULL);
    json_put_text(recorder->out, "title", text_plain(&recorder->arena, example->text));
    json_open_array(recorder->out, "lines");
    player_play_example(&player, unit, example);
    json_close_array(recorder->out);
    json_close_object(recorder->out);

    player_free(&player);
    report_clear(&unheard);
}

void tapes_put(Buffer *out, const Unit *unit, uint64_t max_steps, Loader loader) {
    TapeRecorder recorder = {.out = out};
    MemoryFiles cards = memory_files_new(loader.files); /* that one example writes for the next */
    loader.files = &cards.files;
    card_index(&recorder, unit);
    json_open_array(out, "examples");
    for (int i = 0; i < unit->parts.count; i++)
        if (unit->parts.items[i].kind == PART_EXAMPLE)
            put_example(&recorder, unit, &unit->parts.items[i], max_steps, loader);
    json_close_array(out);
    json_open_array(out, "cards");
    for (int i = 0; i < recorder.cards.count; i++)
        json_put_value(out, NULL, recorder.cards.items[i]);
    json_close_array(out);
    memory_files_free(&cards);
    arena_free(&recorder.arena);
}
