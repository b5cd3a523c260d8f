/* One point of a plot's curve, worked out on the calculator. */
#include "cardgen/article/plot.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Session *session;
    const ScriptLine *line;
    Report *report;
    PointText point, keyed; /* as messages print it, and as it is keyed in */
    Machine machine;
    Key last_key;
    bool follows_point; /* the point is the last thing that was keyed */
} PointTrial;

/* False if the run passes the limit. */
static bool run_until_idle(Machine *machine, uint64_t max_steps) {
    uint64_t start = machine->steps, limit = max_steps ? max_steps : UINT64_MAX;
    while (machine_can_run(machine) || machine_is_showing(machine)) {
        if (machine_is_showing(machine))
            machine_lapse(machine);
        else if (machine->steps - start < limit)
            machine_run(machine, limit - (machine->steps - start));
        else
            return false;
    }
    return true;
}

/* Leading zeros count among the ten digits that the calculator takes. So 0.3333333333 is keyed in
   with none before its point, and 0.03333333333 with EEX. */
static PointText keyed_text(double x) {
    PointText keyed = plot_point_text(x);
    char *number = keyed.text + (x < 0);
    if (number[0] != '0' || number[1] != '.')
        return keyed;
    if (strlen(number + strlen("0.")) > NUMBER_DIGITS)
        snprintf(keyed.text, sizeof keyed.text, "%.*e", NUMBER_DIGITS - 1, x);
    else
        memmove(number, number + 1, strlen(number));
    return keyed;
}

static bool would_alter_point(const PointTrial *trial, Key key) {
    return key_digit(key) >= 0 || key == KEY67_POINT || key == KEY67_EEX ||
           (key == KEY67_CHS && strchr(trial->keyed.text, 'e'));
}

static bool press_key(PointTrial *trial, Key key, Place place) {
    if (trial->follows_point && would_alter_point(trial, key))
        return report_error(trial->report, place,
                            "this would be keyed into the point's own digits; put ENTER after @");
    trial->follows_point = false;
    trial->last_key = key;
    machine_press(&trial->machine, key);
    if (run_until_idle(&trial->machine, trial->session->max_steps))
        return true;
    return report_error(trial->report, place,
                        "at %s the program was still running after %" PRIu64
                        " steps; --max-steps sets the limit",
                        trial->point.text, trial->session->max_steps);
}

/* Stops at Error, which the next key would only clear. */
static bool press(PointTrial *trial, const ScriptLine *words, Place place) {
    Keyboard keyboard = {session_source(trial->session), &trial->machine, trial->last_key};
    ScriptKeys keys = {0};
    bool ok = script_keys_read(&keys, words, keyboard, trial->report);
    while (ok && !trial->machine.fault) {
        Key key = script_keys_next(&keys, &trial->machine);
        if (key == KEY67_NONE)
            break;
        ok = press_key(trial, key, place);
    }
    if (ok && keys.problem)
        ok = report_error(trial->report, place, "%s", keys.problem);
    script_keys_free(&keys);
    return ok;
}

static bool press_written(PointTrial *trial, Word text) {
    ScriptLine words = {.place = trial->line->place, .action = word_trim(text)};
    return press(trial, &words, script_place(&words, words.action));
}

static bool press_point(PointTrial *trial, Word at_sign) {
    Place place = script_place(trial->line, at_sign);
    if (!trial->machine.fault && (trial->machine.entry.active || trial->follows_point))
        return report_error(trial->report, place,
                            "the point would join the number before it; put ENTER between them");
    ScriptLine number = {.place = place, .action = word_of(trial->keyed.text)};
    number.place.text = number.action;
    number.place.mark = number.action;
    bool ok = press(trial, &number, place);
    trial->follows_point = true;
    return ok;
}

/* display: SIGN DIGITS [EXPONENT], each in its own positions */
static double value_of(Display display) {
    char text[2 * DISPLAY_WIDTH];
    Word digits = word_trim((Word){display.text + 1, DISPLAY_EXPONENT_AT - 1});
    Word exponent = word_trim(word_of(display.text + DISPLAY_EXPONENT_AT));
    snprintf(text, sizeof text, "%c%.*se%.*s", display.text[0], digits.length, digits.text,
             exponent.length, exponent.text);
    return strtod(text, NULL);
}

static const char *find_at_sign(Word text) {
    return memchr(text.text, '@', (size_t)text.length);
}

static bool press_line(PointTrial *trial) {
    Word rest = trial->line->action;
    word_take(&rest);
    if (!find_at_sign(rest))
        return report_error(trial->report, script_place(trial->line, trial->line->action),
                            "put @ where each point is keyed in, as in '.curve @ A'");
    for (const char *at = find_at_sign(rest); at; at = find_at_sign(rest)) {
        if (!press_written(trial, word_between(rest.text, at)) ||
            !press_point(trial, (Word){at, 1}))
            return false;
        rest = word_between(at + 1, word_end(rest));
    }
    return press_written(trial, rest);
}

bool plot_compute_point(const Session *session, const ScriptLine *line, double x, Display *shown,
                        double *value) {
    PointTrial trial = {.session = session,
                        .line = line,
                        .report = session->loader.report,
                        .point = plot_point_text(x),
                        .keyed = keyed_text(x),
                        .machine = session->machine};
    const Machine *machine = &trial.machine;
    if (!press_line(&trial))
        return false;
    if (!machine->fault && (machine->program_mode || machine->wait != WAIT_NONE))
        return report_error(trial.report, script_place(line, line->action),
                            "at %s these keys leave no result in the display", trial.point.text);
    *shown = machine_display(machine);
    *value = machine->fault ? NAN : value_of(*shown);
    return true;
}
