/* Fuzz targets for what the simulator reads. */
#include "tests/fuzz/sim_targets.h"

#include "asm/base/utf8.h"
#include "sim/script/player.h"
#include "tests/fuzz/harness.h"

#include <string.h>

enum { MOST_STEPS_RUN = 100 }; /* after one key */

static const char SCRIPT_PROGRAM[] = ".register sum = 1\n.flag on = 0\n.const k = 2e3\n"
                                     "LBL A GSB loop RTN\n"
                                     "LBL loop STO + sum PAUSE DSZ GTO loop RTN\n"
                                     "LBL B REG W/DATA GTO (i)\n"
                                     "LBL C MERGE -x- GTO C\n";

static void on_ended(void *context, const Session *session, const Played *played) {
    (void)context;
    (void)played;
    require(strlen(machine_display(&session->machine).text) == DISPLAY_WIDTH);
}

static void on_said(void *context, const char *line) {
    (void)context;
    require(utf8_is_valid(line, strlen(line)));
}

/* Play goes on after an error, to reach more. */
static void play_line(Player *player, Place place) {
    player->stopped = false;
    player->session->over_limit = false;
    player_play_line(player, place);
}

void fuzz_script(Buffer *bytes) {
    Buffer source = {0};
    Report report = {0};
    buffer_put(&source, SCRIPT_PROGRAM);
    MemoryFiles files = split_off_files(bytes);
    Unit *unit = load_fuzzed("fuzz.k67", &source, &files.files, (LoadOptions){0});
    Player player =
        player_new(session_new(unit, (Loader){.files = &files.files, .report = &report}),
                   (View){.observer.said = on_said, .ended = on_ended});
    Profile profile = {.unit = unit};
    player.session->max_steps = MOST_STEPS_RUN;
    player.session->profile = bytes->length % 2 ? &profile : NULL;
    LineReader reader = lines_from_memory(buffer_text(bytes), bytes->length);
    while (lines_read(&reader) == LINE_READ)
        play_line(&player, (Place){.path = "fuzz",
                                   .line = reader.number,
                                   .text = word_of(buffer_text(&reader.line))});
    player_finish(&player);
    require_printable(&report);
    lines_close(&reader);
    player_free(&player);
    memory_files_free(&files);
    unit_free(unit);
}

static void check_machine(const Machine *machine) {
    require(machine->pointer >= 0 && machine->pointer <= PROGRAM_STEPS);
    require(machine->call_count >= 0 && machine->call_count <= RETURN_DEPTH);
    require(strlen(machine_display(machine).text) == DISPLAY_WIDTH);
    for (int cell = 0; cell < CELL_COUNT; cell++) {
        Number value = machine_cell(machine, cell);
        require(!value.mantissa || (value.mantissa >= E9 && value.mantissa < E10));
        require(cell > CELL_X || number_equals(value, number_limit(value)));
    }
}

/* A side made from whatever bytes come next. One in eight has a bad checksum. */
static void pass_card(Machine *machine, const char *next, size_t left) {
    Side side = {{0}};
    memcpy(side.words, next, left < sizeof side.words ? left : sizeof side.words);
    for (int i = 0; i < SIDE_WORDS; i++)
        side.words[i] &= WORD_MASK;
    side.words[SIDE_WORDS - 1] = side_checksum(&side) ^ (left % 8 == 0);
    if (machine_would_write(machine))
        machine_write_side(machine);
    else
        machine_read_side(machine, &side);
}

void fuzz_keys(Buffer *bytes) {
    enum { MOVE_SWITCH = KEY_COUNT, LAPSE, PASS_CARD, ACTION_COUNT };
    Machine machine = machine_power_on();
    for (size_t i = 0; i < bytes->length; i++) {
        int action = (uint8_t)bytes->data[i] % ACTION_COUNT;
        if (action < KEY_COUNT)
            machine_press(&machine, KEYBOARD[action].key);
        else if (action == MOVE_SWITCH)
            machine_set_switch(&machine, !machine.switch_at_program);
        else if (action == LAPSE)
            machine_lapse(&machine);
        else if (machine_takes_card(&machine))
            pass_card(&machine, bytes->data + i + 1, bytes->length - i - 1);
        machine_run(&machine, MOST_STEPS_RUN);
        check_machine(&machine);
    }
}
