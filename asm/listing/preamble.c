/* The rows above the first step: title, modes and remarks; or perhaps a mistyped first step. */
#include "asm/listing/account.h"

#include "asm/code/modes_text.h"
#include "asm/listing/hidden_lines.h"
#include "asm/listing/keycodes.h"
#include "asm/listing/row_kinds.h"

#include <ctype.h>
#include <string.h>

/* modes: MODES_HEADING mode... */
static bool read_modes(ListingReader *reader, const Row *row) {
    Modes modes = POWER_ON_MODES;
    if (row->count < 2 || !word_is(row->words[0], MODES_HEADING) ||
        modes_read(&modes, row->words + 1, row->count - 1))
        return false;
    reader->draft.unit->modes = modes;
    return true;
}

static bool is_prose(const Row *row) {
    return row_may_be_remark(row) && row_number(row).value != 0;
}

/* The first line that is no comment; or, under a model line, the last comment. */
static const Row *find_title(const ListingReader *reader, const Row *first_step) {
    const Row *last_comment = NULL;
    bool has_model = false;
    for (const Row *row = reader->rows.items; row < first_step; row++) {
        has_model = has_model || row_model_number(row);
        if (!is_prose(row) || !row_as_remark(row).length)
            continue;
        bool is_markdown_title = strncmp(row->text.text, "# ", 2) == 0;
        if (is_markdown_title || (row->count && !word_is(row->words[0], MODES_HEADING)))
            return row;
        last_comment = row->count ? last_comment : row;
    }
    return has_model ? last_comment : NULL;
}

/* "Mean", as a title has it, and not "MEAN". */
static bool is_capitalised(Word word) {
    return word.length > 3 && isupper((unsigned char)word.text[0]) &&
           word_has_only((Word){word.text + 1, word.length - 1}, SMALL_LETTERS);
}

static bool is_very_like_step(const Row *row) {
    for (int at = 1; at < row->code_count; at++)
        if (word_is(row->words[at], "LBL") && row_phrase(row, at).words)
            return true;
    return row_phrase(row, 0).words || text_is_near_step_name(row_text_of(row, row_code(row))) ||
           (row->code_count <= 2 && text_is_near_step_name(row->words[0]));
}

static bool has_keycodes(const Row *row) {
    for (int at = 0; at < row->count; at++)
        if (keycodes_stand_at(row, at))
            return true;
    return false;
}

/* One mistyped step leaves at most two words unread: "LBK A". */
static bool is_mostly_steps(const Row *row) {
    StepCount count = row_count_steps(row, row_code(row));
    if (is_capitalised(row->words[0]) || count.unknown > 2)
        return false;
    return count.phrases >= 2 || (count.named && count.unknown == 1);
}

static bool is_somewhat_like_step(const Findings *findings, const Row *row) {
    Word first_two = row_text_of(row, (Field){0, row->code_count > 1 ? 2 : 1});
    return (findings->columns.keycodes != KEYCODES_NONE && has_keycodes(row)) ||
           is_mostly_steps(row) || spell_shift(row->words[0]) ||
           text_is_near_any_spelling(first_two) ||
           text_is_near_any_spelling(row_text_of(row, row_cell_from(row, 0))) ||
           text_is_near_any_spelling(word_trim(row->text));
}

/* A heading could be a mistyped first step, the more so if the program starts with no label. */
static void check_unnumbered_heading(const ListingReader *reader, const Findings *findings,
                                     const Row *row) {
    bool starts_with_label = entry_step(findings->entries.items)->op == OP_LBL;
    bool is_very_like = is_very_like_step(row) && findings_are_phrases(findings);
    if (is_very_like && reader->options.layout == LAYOUT_UNKNOWN)
        reader_report(
            reader, starts_with_label ? SEVERITY_WARNING : SEVERITY_ERROR, row, row_code(row),
            "this could be a heading or a mistyped step%s; if it is a heading, start it with //",
            starts_with_label ? ", and is taken as a heading" : "");
    else if (is_very_like || is_somewhat_like_step(findings, row))
        reader_note(reader, row, row_code(row),
                    "taken as a heading, but it may be a mistyped step; start it with // to say "
                    "that it is not");
}

/* What listings print beside step 000, which is empty. */
static bool stands_for_no_step(const Step *step) {
    return step->op == OP_RUN_STOP || (step->op == OP_DIGIT && step->operand == 0);
}

/* The numbers show that no numbered step is lost, but there may be one before them. */
static void check_numbered_heading(const ListingReader *reader, const Findings *findings,
                                   const Row *row) {
    bool is_step_0 = row_number(row).value == 0;
    int at = is_step_0 ? 1 : 0;
    Phrase named = row_mnemonic(row, at);
    Entry entry;
    if (!is_step_0 || !entry_read(&entry, row, 0, &findings->columns)) {
        entry = entry_of_phrase(row, at, named);
        entry.runs_on = row_cell_goes_on(row, entry.whole.end);
    }
    bool is_step = entry_is_known(&entry) && !entry.runs_on;
    if (is_step && !(is_step_0 && stands_for_no_step(entry_step(&entry))) &&
        !is_capitalised(row->words[0]))
        reader_note(reader, row, row_code(row),
                    "this stands above the first numbered step, and is taken as a heading");
}

static void check_row(const ListingReader *reader, const Findings *findings, const Row *row,
                      const Row *first) {
    enum { MOST_CHECKED = 1000 };
    if ((findings->head && row < findings->head) || first - row > MOST_CHECKED)
        return;
    if ((row->kind == ROW_COMMENT || row->kind == ROW_WRAPPED) &&
        report_step_alone_in_remarks(reader, findings, row))
        return;
    if (row->kind == ROW_COMMENT && row == first - 1 && !findings->columns.number)
        check_comment_row(reader, findings, row);
    else if (row->kind == ROW_LABEL_HEADING && !row_heading_label(row).words)
        reader_note(reader, row, WHOLE_LINE, "taken as a heading, for it names no label");
    else if (findings->is_excerpt && findings->head && row_is_all_steps(row))
        reader_error(reader, row, row_code(row), "this step has no number");
    else if (row->kind == ROW_TEXT &&
             (!findings->columns.number || (findings->is_excerpt && row == first - 1)))
        check_unnumbered_heading(reader, findings, row);
    else if (row->kind == ROW_TEXT && row == first - 1)
        check_numbered_heading(reader, findings, row);
}

/* Whether the steps from `first` up to `label` look like a year, or advice on what to key in. */
static bool may_be_advice(const ListingReader *reader, const Entry *first, const Entry *label) {
    enum { MOST_ROWS = 4 }; /* longer advice must be both introduced and set apart */
    const Row *row = first->row, *last = label[-1].row;
    bool has_row_above = row > reader->rows.items;
    bool follows_text = has_row_above && row[-1].kind == ROW_TEXT;
    bool is_introduced = follows_text && row_ends_with_colon(row - 1);
    bool is_set_apart = last[1].line > last->line + 1 || last[1].kind == ROW_DECORATION;
    bool ends_routine = phrase_is(&label[-1].named, OP_RTN) || phrase_is(&label[-1].named, OP_GTO);
    if (label->row - row > MOST_ROWS)
        return is_introduced && is_set_apart && !ends_routine;
    bool is_lone_number =
        label == first + 1 &&
        (first->named.is_number || (phrase_is(&first->named, OP_DIGIT) && has_row_above));
    bool ends_paragraph = follows_text && row_follows_at_once(row) && is_set_apart && last == row;
    return is_introduced || is_lone_number || (is_set_apart && !ends_routine) || ends_paragraph ||
           is_capitalised(row->words[0]);
}

/* Steps above the first label may be advice, or a title such as "Mean". */
static void check_first_steps(const ListingReader *reader, const Findings *findings) {
    const Entry *first = findings->entries.items, *label = first;
    const Entry *end = first + findings->entries.count;
    while (label < end && !phrase_is(&label->named, OP_LBL))
        label++;
    if (label == first || label == end || label->whole.first)
        return;
    const Row *row = first->row;
    if (is_capitalised(row->words[0]) && label->row == row + 1)
        reader_error(reader, row, WHOLE_LINE,
                     "this could be a title or a step; start a title with //, or give --layout "
                     "phrases to take it as a step");
    else if (may_be_advice(reader, first, label))
        reader_note(reader, row, row_code(row),
                    "taken as the start of the program, though it stands above the first label; "
                    "if it is not, start it with //");
}

void account_for_preamble(ListingReader *reader, const Findings *findings, const Row *first) {
    Unit *unit = reader->draft.unit;
    const Row *title = find_title(reader, first);
    for (const Row *row = reader->rows.items; row < first; row++) {
        if (row != title && read_modes(reader, row))
            continue;
        if (!report_is_full(reader->draft.report))
            check_row(reader, findings, row, first);
        if (row == title)
            inscription_set_heading(&unit->file.inscription, &unit->arena, row_as_remark(row));
        else if (is_prose(row))
            draft_remark(&reader->draft, row_as_remark(row));
    }
    if (reader->options.layout == LAYOUT_UNKNOWN && findings_are_phrases(findings))
        check_first_steps(reader, findings);
}
