/* Listings with neither numbers nor keycodes: one or more steps a line, perhaps with remarks that
   only a gap parts from them. */
#include "asm/listing/reader.h"

#define REMARK_ADVICE "; if it is a remark, put // before it or give --layout remarks"

enum { MOST_HEADINGS = 1000 }; /* lines above the first step, apart from comments */

/* How far a row reads as steps. Positions are those of words. */
typedef struct {
    int stop;       /* the first that is no step, or the end of the code */
    int gap;        /* the first after a step and a wide gap, or 0 */
    int head_steps; /* phrases before `gap` or `stop` */
    bool is_echo;   /* all after the gap is the same step again */
} Reading;

static Reading read_row(const Row *row) {
    Reading reading = {0};
    int last_code = NO_CODE;
    while (reading.stop < row->code_count) {
        Phrase phrase = row_phrase(row, reading.stop);
        if (reading.stop && !reading.gap && row->gaps[reading.stop] != GAP_SPACE) {
            reading.gap = reading.stop;
            reading.is_echo = phrase.step.words && phrase.step.code == last_code &&
                              reading.gap + phrase.words == row->code_count &&
                              !word_equals(row->words[reading.gap], row->words[0]);
        }
        if (!phrase.words)
            break;
        last_code = phrase.is_number ? NO_CODE : phrase.step.code;
        reading.head_steps += !reading.gap;
        reading.stop += phrase.words;
    }
    return reading;
}

bool row_is_phrases(const Row *row) {
    return row->code_count && read_row(row).stop == row->code_count;
}

static bool resembles_step(Word text) {
    Suggestion suggestion = suggestion_for(text);
    spelling_suggest(&suggestion);
    return suggestion.phrase[0] && suggestion.distance <= 1;
}

typedef struct {
    int steps, strays; /* rows that start with a step, and that do not */
    int prose;         /* rows where what follows a gap is clearly no steps */
    int doubtful;      /* rows where it reads as steps */
    int crowded;       /* rows with several steps before any gap */
} Census;

/* One bad word among steps is more likely a slip than a remark. */
static bool is_slip(const Row *row, Reading reading) {
    int after = reading.stop + 1;
    while (row_phrase(row, after).words)
        after += row_phrase(row, after).words;
    return after >= row->code_count && resembles_step(row->words[reading.stop]);
}

static Census take_census(const Row *row, const Row *end) {
    enum { ENOUGH = 1000 };
    Census census = {0};
    for (; row < end && census.steps + census.strays < ENOUGH; row++) {
        if (!row->count || row_is_furniture(row))
            continue;
        Reading reading = read_row(row);
        bool all_steps = reading.stop == row->code_count;
        census.steps += reading.stop > 0;
        census.strays += reading.stop == 0;
        census.crowded += reading.head_steps > 1;
        if (reading.gap && (all_steps ? reading.is_echo : !is_slip(row, reading)))
            census.prose++;
        else if (reading.gap)
            census.doubtful++;
    }
    return census;
}

/* Where the row's steps end, when a gap may start a remark. */
static int end_of_steps(Reader *reader, const Row *row, const Census *census) {
    Layout told = reader->options.layout;
    Reading reading = read_row(row);
    bool all_steps = reading.stop == row->code_count;
    if (told == LAYOUT_REMARKS && !reading.gap && !all_steps && reading.stop)
        return row_phrase(row, 0).words;
    if (!reading.gap || told == LAYOUT_PHRASES)
        return row->code_count;
    if (told == LAYOUT_REMARKS || reading.is_echo)
        return reading.gap;
    bool as_remark = census->prose > 0;
    bool is_plain =
        as_remark ? !all_steps && !is_slip(row, reading) : census->crowded || !all_steps;
    bool is_likely = !as_remark || census->prose > census->doubtful;
    if (!is_plain)
        report_add(reader->draft.report, is_likely ? SEVERITY_WARNING : SEVERITY_ERROR,
                   reader_place(reader, row, (Field){reading.gap, row->code_count}),
                   "this could be steps or a remark%s; give --layout phrases or --layout remarks",
                   !is_likely  ? ""
                   : as_remark ? ", and is taken as a remark"
                               : ", and is taken as steps");
    return as_remark ? reading.gap : row->code_count;
}

static void add_row(Reader *reader, const Row *row, int end) {
    Draft *draft = &reader->draft;
    int first = draft->count + 1;
    for (int at = 0; at < end;) {
        Phrase phrase = row_phrase(row, at);
        if (!phrase.words) {
            draft_unknown(draft, reader_place(reader, row, (Field){0}), row->words + at, end - at,
                          REMARK_ADVICE);
            return;
        }
        draft_phrase(draft, &phrase, reader_place(reader, row, (Field){at, at + phrase.words}));
        at += phrase.words;
    }
    draft_comment(draft, first, row_comment(row, end, row->count));
}

static bool starts_with_label(const Row *row) {
    Phrase phrase = row_phrase(row, 0);
    return phrase.step.words && STEPS[phrase.step.code].op == OP_LBL;
}

static bool starts_program(const Row *row) {
    Op op;
    if (!row->count || row_is_furniture(row))
        return false;
    Reading reading = read_row(row);
    return reading.stop == row->code_count || reading.gap ||
           (spell_mnemonic(row->words, row->count, &op) && op == OP_LBL && row->count == 2) ||
           starts_with_label(row);
}

/* A heading could be a mistyped first step, the more so if the program starts with no label. */
static void check_heading(Reader *reader, const Row *row, const Row *first_step) {
    if (!row->count || row_is_furniture(row) || reader->options.layout != LAYOUT_UNKNOWN)
        return;
    Place place = reader_place(reader, row, (Field){0, row->code_count});
    bool has_label = false;
    for (int at = 1; at < row->code_count && !has_label; at++)
        has_label = word_is(row->words[at], "LBL") && row_phrase(row, at).words;
    if (!has_label && !row_phrase(row, 0).words && !resembles_step(place.mark) &&
        !(row->code_count <= 2 && resembles_step(row->words[0])))
        return;
    bool is_likely = starts_with_label(first_step);
    report_add(reader->draft.report, is_likely ? SEVERITY_WARNING : SEVERITY_ERROR, place,
               "this could be a heading or a mistyped step%s; start a heading with //, or give "
               "--layout phrases or --layout remarks",
               is_likely ? ", and is taken as a heading" : "");
}

/* A title such as "Mean" reads as a step. */
static void check_first_step(Reader *reader, const Row *row, const Row *end) {
    const char *text = row->words[0].text;
    bool is_capitalised =
        row->words[0].length > 3 && text[0] >= 'A' && text[0] <= 'Z' &&
        word_has_only((Word){text + 1, row->words[0].length - 1}, "abcdefghijklmnopqrstuvwxyz");
    if (is_capitalised && !starts_with_label(row) && row + 1 < end && starts_with_label(row + 1) &&
        reader->options.layout == LAYOUT_UNKNOWN)
        report_error(reader->draft.report, reader_place(reader, row, (Field){0}),
                     "this could be a title or a step; start a title with //, or give --layout "
                     "phrases to take it as a step");
}

/* A remark's second line stands under its first. */
static bool continues_remark(const Row *row, int remark_column) {
    return remark_column > 0 && row->words[0].text - row->text.text >= remark_column;
}

static void add_rows(Reader *reader, const Row *row, const Row *end, const Census *census) {
    for (int remark_column = 0; row < end; row++) {
        if (row_is_furniture(row))
            continue;
        if (!row->count || (continues_remark(row, remark_column) && !row_is_phrases(row))) {
            draft_remark(&reader->draft, row_comment(row, 0, row->count));
            continue;
        }
        int steps_end = end_of_steps(reader, row, census);
        add_row(reader, row, steps_end);
        remark_column =
            steps_end < row->code_count ? (int)(row->words[steps_end].text - row->text.text) : 0;
    }
}

void phrases_read(Reader *reader) {
    const Row *rows = reader->rows.items, *first = rows;
    const Row *end = rows ? rows + reader->rows.count : NULL;
    for (int headings = 0; first != end && !starts_program(first);)
        first = (headings += first->count > 0) < MOST_HEADINGS ? first + 1 : end;
    Census census = first == end ? (Census){0} : take_census(first, end);
    if (first == end || census.strays > 2 * census.steps + 2) {
        report_error(
            reader->draft.report, place_of_file(reader->draft.unit->text.path),
            "this is no HP-67 program: it is not source, a listing or a card that we know");
        return;
    }
    for (const Row *row = rows; row < first && !report_is_full(reader->draft.report); row++)
        check_heading(reader, row, first);
    check_first_step(reader, first, end);
    headings_read(reader, first);
    add_rows(reader, first, end, &census);
}
