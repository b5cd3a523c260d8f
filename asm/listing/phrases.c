/* Listings with neither numbers nor keycodes. */
#include "asm/listing/phrases.h"

#include <string.h>

enum { MOST_HEADINGS = 1000 }; /* lines above the first step, apart from comments */

/* How far a row reads as steps. Positions are those of words. */
typedef struct {
    int stop;       /* the first that is no step, or the end of the code */
    int gap;        /* the first after a step and a wide gap, or 0 */
    int head_steps; /* phrases before `gap` or `stop` */
    bool is_echo;   /* all after the gap is the same step again */
} RowReading;

/* What follows a gap may be a remark such as "x = y", so it is read strictly. */
static RowReading read_row(const Row *row) {
    RowReading reading = {0};
    int last_code = NO_CODE;
    for (int phrases = 0; reading.stop < row->code_count; phrases++) {
        if (phrases > MOST_STEPS) { /* far too long, whatever follows */
            reading.stop = row->code_count;
            break;
        }
        if (reading.stop && !reading.gap && row->gaps[reading.stop] != GAP_SPACE)
            reading.gap = reading.stop;
        Phrase phrase =
            reading.gap ? row_phrase(row, reading.stop) : row_phrase_loosely(row, reading.stop);
        if (reading.gap && reading.gap == reading.stop)
            reading.is_echo = phrase.step.words && phrase.step.code == last_code &&
                              reading.gap + phrase.words == row->code_count &&
                              !word_equals(row->words[reading.gap], row->words[0]);
        if (!phrase.words)
            break;
        last_code = phrase.is_number ? NO_CODE : phrase.step.code;
        reading.head_steps += !reading.gap;
        reading.stop += phrase.words;
    }
    return reading;
}

/* The habits of the whole listing, as counts of its rows. */
typedef struct {
    int steps, strays; /* rows that start with a step, and that do not */
    int prose;         /* rows where what follows a gap is clearly no steps */
    int doubtful;      /* rows where it reads as steps */
    int crowded;       /* rows with several steps before any gap */
    int plain_numbers; /* rows that start with a number that has no leading zero */
} PhraseHabits;

/* One bad word among steps is more likely a slip than a remark. */
static bool is_slip(const Row *row, RowReading reading) {
    int after = row_strict_steps_end(row, (Field){reading.stop + 1, row->code_count});
    return after >= row->code_count && text_is_near_step_name(row->words[reading.stop]);
}

static PhraseHabits count_habits(const Row *row, const Row *end) {
    enum { ENOUGH = 1000 };
    PhraseHabits habits = {0};
    for (; row < end && habits.steps + habits.strays < ENOUGH; row++) {
        if (row->kind != ROW_TEXT)
            continue;
        RowReading reading = read_row(row);
        bool all_steps = reading.stop == row->code_count;
        habits.steps += reading.stop > 0;
        habits.strays += reading.stop == 0;
        habits.crowded += reading.head_steps > 1;
        habits.plain_numbers +=
            word_has_only(row->words[0], DECIMAL_DIGITS) && !spells_padded_digit(row->words[0]);
        if (reading.gap && (all_steps ? reading.is_echo : !is_slip(row, reading)))
            habits.prose++;
        else if (reading.gap)
            habits.doubtful++;
    }
    return habits;
}

/* It allows one crowded row, or one in six. */
static bool has_one_step_a_row(const PhraseHabits *habits) {
    return habits->crowded <= 1 ? habits->steps >= 3 : 6 * habits->crowded <= habits->steps;
}

static void report_steps_or_remark(const ListingReader *reader, const Row *row, Field field,
                                   const PhraseHabits *habits) {
    Severity severity = SEVERITY_WARNING;
    const char *outcome = habits->prose ? ", and is taken as a remark" : ", and is taken as steps";
    if (habits->prose && habits->prose <= habits->doubtful) {
        severity = SEVERITY_ERROR;
        outcome = "";
    }
    reader_report(reader, severity, row, field,
                  "this could be steps or a remark%s; give --layout phrases or --layout remarks",
                  outcome);
}

/* Where the row's steps end, when a gap may start a remark. */
static int end_of_steps(const ListingReader *reader, Row *row, const PhraseHabits *habits) {
    ListingLayout told = reader->options.layout;
    RowReading reading = read_row(row);
    bool all_steps = reading.stop == row->code_count;
    if (told == LAYOUT_REMARKS && !reading.gap && !all_steps && reading.stop)
        return row_phrase_loosely(row, 0).words;
    if (!reading.gap || told == LAYOUT_PHRASES)
        return row->code_count;
    if (told == LAYOUT_REMARKS || reading.is_echo)
        return reading.gap;
    bool as_remark = habits->prose > 0;
    bool is_clear =
        as_remark ? !all_steps && !is_slip(row, reading) : habits->crowded || !all_steps;
    if (!is_clear) {
        report_steps_or_remark(reader, row, (Field){reading.gap, row->code_count}, habits);
        row->kind = ROW_REPORTED;
    }
    return as_remark ? reading.gap : row->code_count;
}

typedef struct {
    ListingReader *reader;
    PhraseHabits habits;
    Entries entries;
} PhraseCollector;

/* "03" is the digit 3, unless it goes on with a number where numbers are written plainly. */
static Phrase read_phrase(const PhraseCollector *collector, const Row *row, int at) {
    const Entries *entries = &collector->entries;
    Phrase phrase = row_phrase_loosely(row, at);
    if (!phrase.is_number || !spells_padded_digit(row->words[at]))
        return phrase;
    const Entry *last = entries->count ? &entries->items[entries->count - 1] : NULL;
    bool goes_on = last && (last->named.is_number || step_can_start_number(entry_step(last)));
    bool follows_padded = last && spells_padded_digit(last->row->words[last->whole.first]);
    bool is_mixed = collector->habits.plain_numbers || (at && !follows_padded);
    if (is_mixed && goes_on)
        return phrase;
    if (collector->habits.plain_numbers)
        reader_note(collector->reader, row, (Field){at, at + 1}, "taken as the one digit %c",
                    row->words[at].text[1]);
    return phrase_of_padded_digit(row->words[at]);
}

static void note_spaced_name(const ListingReader *reader, const Row *row, Field field,
                             Phrase name) {
    reader_note(reader, row, field, "taken as several steps; if '%s' is meant, take out the space",
                STEPS[name.step.code].name);
}

/* "SIN -1" among other steps. The row's steps stop at word `end`; if it is all of them,
   check_crowded_row() reports it instead. */
static void check_spaced_exponent(const ListingReader *reader, const Entry *entry, int end) {
    const Row *row = entry->row;
    Field both = {entry->whole.first, entry->whole.end + 1};
    if (both.end > end || (!both.first && both.end == end) ||
        !row_cell_goes_on(row, entry->whole.end) || reader->options.layout == LAYOUT_PHRASES ||
        strcmp(word_in_ascii(row->words[entry->whole.end]).text, "-1") != 0)
        return;
    Phrase name = row_joined_name(row, both);
    if (phrase_is(&name, OP_ASIN) || phrase_is(&name, OP_ACOS) || phrase_is(&name, OP_ATAN))
        note_spaced_name(reader, row, both, name);
}

/* Words that are all steps may also be one name with stray spaces, as "SIN -1" and "1 / x" are.
   Gives that name if it is the likelier reading: when three or more steps happen to spell it, or
   when it starts with a shift key or "√" and the other lines have one step each. */
static Phrase check_crowded_row(const PhraseCollector *collector, const Row *row, Field steps) {
    const ListingReader *reader = collector->reader;
    StepCount count = row_count_steps(row, steps);
    if (count.phrases < 2 || count.unknown || row->kind == ROW_REPORTED ||
        reader->options.layout == LAYOUT_PHRASES)
        return (Phrase){0};
    Phrase name = steps.end == row_cell_end(row, 0) ? row_joined_name(row, steps) : (Phrase){0};
    bool stands_out = has_one_step_a_row(&collector->habits);
    bool is_one_key = spell_shift(row->words[0]) || word_equals(row->words[0], word_of("√"));
    if (name.words && (count.phrases > 2 || (stands_out && is_one_key))) {
        reader_note(reader, row, steps, "taken as the one step '%s'", STEPS[name.step.code].name);
        return name;
    }
    if (name.words && (stands_out || !row_phrase(row, 0).is_number))
        note_spaced_name(reader, row, steps, name);
    else if (stands_out)
        reader_note(reader, row, steps,
                    "taken as several steps, though the other lines have one each");
    return (Phrase){0};
}

/* Gives the index at which a remark begins. */
static int collect_row(PhraseCollector *collector, Row *row) {
    ListingReader *reader = collector->reader;
    int end = end_of_steps(reader, row, &collector->habits);
    Phrase phrase = check_crowded_row(collector, row, (Field){0, end});
    Entry *entry = NULL;
    for (int at = 0; at < end && collector->entries.count <= MOST_STEPS; at += phrase.words) {
        if (at || !phrase.words)
            phrase = read_phrase(collector, row, at);
        entry = ARRAY_ADD(&reader->scratch, collector->entries);
        *entry = entry_of_phrase(row, at, phrase);
        if (!phrase.words) {
            entry->whole.end = end;
            return row->code_count;
        }
        check_spaced_exponent(reader, entry, end);
    }
    if (entry)
        entry->remark = (Field){entry->whole.end, row->count};
    return end;
}

/* A remark's second line stands under its first. */
static void collect_rows(PhraseCollector *collector, Row *row, const Row *end) {
    for (int remark_column = 0; row < end && collector->entries.count <= MOST_STEPS; row++) {
        if (row->kind != ROW_TEXT)
            continue;
        if (remark_column && row->words[0].text - row->text.text >= remark_column &&
            !row_is_all_steps(row)) {
            row->kind = ROW_WRAPPED;
            continue;
        }
        int remark = collect_row(collector, row);
        remark_column =
            remark < row->code_count ? (int)(row->words[remark].text - row->text.text) : 0;
    }
}

static bool precedes_label(const Row *row, const Row *end) {
    for (row++; row < end; row++)
        if (row->kind == ROW_TEXT || row->kind == ROW_LABEL_HEADING)
            return row->kind == ROW_LABEL_HEADING || row_has_label_at(row, 0);
    return false;
}

/* A title such as "Arc sin" is no step with a stray space if the first label follows it. */
static bool starts_program(const Row *row, const Row *end) {
    Op op;
    if (row->kind != ROW_TEXT)
        return false;
    if (row_has_label_at(row, 0) ||
        (row->count == 2 && spell_mnemonic(row->words, row->count, &op) && op == OP_LBL))
        return true;
    if (row_phrase(row, 0).words != row_phrase_loosely(row, 0).words && precedes_label(row, end))
        return false;
    RowReading reading = read_row(row);
    return reading.stop == row->code_count || reading.gap;
}

Findings phrases_find(ListingReader *reader) {
    Row *first = reader->rows.items, *end = reader_rows_end(reader);
    for (int headings = 0; first < end && !starts_program(first, end); first++) {
        headings += first->count > 0;
        if (headings == MOST_HEADINGS)
            return (Findings){0};
    }
    PhraseCollector collector = {reader, count_habits(first, end), {0}};
    if (collector.habits.strays <= 2 * collector.habits.steps + 2)
        collect_rows(&collector, first, end);
    return (Findings){.entries = collector.entries};
}
