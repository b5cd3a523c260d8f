/* Rows that hold no step, among the steps and below them. */
#include "asm/listing/account.h"

#include "asm/listing/hidden_lines.h"
#include "asm/listing/numbering.h"
#include "asm/listing/row_kinds.h"

#include <string.h>

static bool is_unnumbered_step(const Row *row) {
    return row->kind == ROW_TEXT && !row->has_number_cell && row_is_one_step(row);
}

/* A page's number, or a line of a coding form that was left empty. */
static bool is_lone_number(const Findings *findings, const Row *row) {
    return findings->columns.number && row->count == 1 &&
           (row_number(row).digits > 1 || row->has_number_cell);
}

/* Whether the row starts with the number that a step after the last would have. */
static bool is_next_number(const Findings *findings, const Row *row) {
    return row_number(row).value == findings->last_number + 1 &&
           numbering_is_alike(row_number(row), findings_last_entry(findings));
}

/* The title again, at the top or foot of a page, perhaps with the page's number. */
static bool is_running_title(const ListingReader *reader, const Findings *findings,
                             const Row *row) {
    const char *title = reader->draft.unit->file.inscription.title;
    Word text = word_trim(row->text);
    if (!findings->head || !title || is_unnumbered_step(row))
        return false;
    int length = (int)strlen(title);
    return text.length >= length && strncmp(text.text, title, (size_t)length) == 0 &&
           (text.length == length || strchr(BLANKS, text.text[length]));
}

static void account_for_unnumbered_step(ListingReader *reader, const Findings *findings,
                                        const Row *row, const char *where) {
    Draft *draft = &reader->draft;
    Phrase step = row_mnemonic(row, 0);
    if (reader->options.renumber && !findings->columns.repeated) {
        if (is_next_number(findings, row))
            reader_note(reader, row, FIRST_WORD,
                        "taken as a digit, but it may be a number with no step beside it");
        draft_phrase(draft, &step, reader_place(reader, row, row_code(row)));
        draft_comment(draft, draft->count, row_remark(row, (Field){step.words, row->count}));
        return;
    }
    if (findings->is_excerpt && reader->options.layout != LAYOUT_NUMBERED)
        reader_error(reader, row, row_code(row),
                     "this step has no number, though others have; if theirs are data, give "
                     "--layout phrases");
    else if (reader->options.layout != LAYOUT_NUMBERED)
        reader_warning(reader, row, row_code(row),
                       "this has no number, so it is taken as a remark%s; give it a number if it "
                       "is a step, or else start it with //",
                       where);
    draft_remark(draft, row_as_remark(row));
}

/* Takes a row that is known by its looks. False if it is not. */
static bool account_by_kind(ListingReader *reader, const Findings *findings, const Row *row) {
    Word text = word_trim(row->text);
    bool may_hide_step = !findings->columns.number && row < reader_sample_end(reader) &&
                         !report_is_full(reader->draft.report);
    switch (row->kind) {
    case ROW_TEXT: return false;
    case ROW_COMMENT:
        if (!report_step_alone_in_remarks(reader, findings, row))
            check_comment_row(reader, findings, row);
        break;
    case ROW_WRAPPED: report_step_alone_in_remarks(reader, findings, row); break;
    case ROW_DECORATION:
        if (may_hide_step && row->count == 1 && head_word(text) != HEAD_UNKNOWN &&
            text_is_near_step_name(text))
            reader_note(reader, row, WHOLE_LINE,
                        "taken as a heading, but it may be a mistyped step");
        return true;
    case ROW_LABEL_HEADING:
        if (!row_heading_label(row).words)
            reader_note(reader, row, WHOLE_LINE, "taken as a heading, for it names no label");
        return true;
    case ROW_TABLE_HEAD:
    case ROW_REPORTED: return true;
    }
    draft_remark(&reader->draft, row_as_remark(row));
    return true;
}

/* Where steps have no numbers, nothing would show that this was one. */
static void report_no_step(const ListingReader *reader, const Row *row) {
    reader_error(reader, row, row_code(row),
                 "this line is no step; if it is a remark, start it with //");
}

/* In a table with a column of remarks, a long remark goes on in the rows below. */
static bool is_wrapped_remark(const Findings *findings, const Row *row, const Entry *above) {
    enum { AFTER_NUMBER_AND_STEP = 2 }; /* the index of a word in the head */
    const Row *head = findings->head;
    if (!head || head->count <= AFTER_NUMBER_AND_STEP ||
        (!head_has(head, HEAD_REMARK) && !head_has(head, HEAD_STACK)))
        return false;
    if (row_column(row, 0) + 1 >= row_column(head, AFTER_NUMBER_AND_STEP))
        return true;
    /* Text that lost its columns has only single spaces. */
    return row_follows_at_once(row) && !is_unnumbered_step(row) &&
           row_cell_goes_on(above->row, above->remark.first) && !row_mnemonic(row, 1).words;
}

/* It stands under the remark of the step above, or it heads a routine. */
static bool is_remark_by_place(const Row *row, const Entry *next) {
    const Row *below = next->row;
    bool is_indented = row_column(row, 0) > row_column(below, next->whole.end - 1);
    bool is_heading = entry_step(next)->op == OP_LBL || row_ends_with_colon(row);
    return is_indented || (is_heading && !row_has_number(row));
}

void account_for_stray(ListingReader *reader, const Findings *findings, const Row *row,
                       const Entry *next) {
    if (account_by_kind(reader, findings, row) || is_lone_number(findings, row) ||
        is_running_title(reader, findings, row))
        return;
    if (!findings->columns.number) {
        report_no_step(reader, row);
        return;
    }
    bool is_wrapped = next > findings->entries.items && is_wrapped_remark(findings, row, next - 1);
    if (!is_wrapped && is_unnumbered_step(row)) {
        account_for_unnumbered_step(reader, findings, row, "");
        return;
    }
    if (is_wrapped)
        report_step_alone_in_remarks(reader, findings, row);
    bool is_remark =
        is_wrapped || reader->options.layout == LAYOUT_NUMBERED || is_remark_by_place(row, next);
    if (!is_remark || reader->options.renumber)
        reader_note(
            reader, row, row_code(row),
            "this line gives no step, and is taken as a remark; start it with // to say so");
    draft_remark(&reader->draft, row_as_remark(row));
}

/* The heading that our own articles have after their listing. */
static bool starts_register_table(const Row *row) {
    return word_choice(row_as_remark(row), "registers|flags") >= 0;
}

/* "O5 RTN", as a scanner may read "05 RTN". */
static bool has_mistyped_number(const Findings *findings, const Row *row) {
    Word first = row->words[0];
    Entry entry;
    return first.length <= MOST_NUMBER_DIGITS && !row_has_number(row) && word_has_digit(first) &&
           row_follows_at_once(row) &&
           entry_read_after_number(&entry, row, 1, &findings->columns) && !entry.runs_on;
}

static void report_end_of_listing(const ListingReader *reader, const Findings *findings,
                                  const Row *row) {
    if (reader->options.layout == LAYOUT_NUMBERED)
        return;
    if (has_mistyped_number(findings, row))
        reader_warning(reader, row, row_code(row),
                       "the text from here on is taken as remarks, but this may be step %03d with "
                       "a mistyped number",
                       findings->last_number + 1);
    else
        reader_note(reader, row, row_code(row),
                    "the listing ends with step %03d; the text from here on is taken as remarks",
                    findings->last_number);
}

/* Text below the steps gets one note for it all. A row is still judged alone if only steps and
   comments are above it, for then it may be the last step. */
void account_for_ending(ListingReader *reader, const Findings *findings, const Row *first) {
    const Entry *last = findings_last_entry(findings);
    const Row *row = first, *end = reader_rows_end(reader);
    for (; row < end && reader->draft.count <= MOST_STEPS; row++) {
        if (findings->columns.number && starts_register_table(row))
            break;
        if (account_by_kind(reader, findings, row) || is_running_title(reader, findings, row))
            continue;
        if (is_lone_number(findings, row)) {
            if (is_next_number(findings, row))
                reader_note(reader, row, WHOLE_LINE, "this number has no step beside it");
        } else if (!findings->columns.number) {
            report_no_step(reader, row);
        } else if (is_wrapped_remark(findings, row, last)) {
            report_step_alone_in_remarks(reader, findings, row);
            draft_remark(&reader->draft, row_as_remark(row));
        } else if (is_unnumbered_step(row)) {
            account_for_unnumbered_step(reader, findings, row, " after the last step");
        } else {
            report_end_of_listing(reader, findings, row);
            break;
        }
    }
    for (; row < end; row++)
        if (row_may_be_remark(row))
            draft_remark(&reader->draft, row_as_remark(row));
}
