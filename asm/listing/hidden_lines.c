/* Whole lines of a listing that a slip has hidden in a remark or a comment. */
#include "asm/listing/hidden_lines.h"

#include "asm/listing/numbering.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMMENTED_STEP = 60 };

/* Whether the entry at word `at`, after the listing's last, was joined to the line before it. Any
   earlier one would be missed by its number. */
static bool is_next_entry(const Findings *findings, const Row *row, int at, const Entry *last) {
    Row unmarked = row_with_comment_as_code(row);
    Entry next;
    if (!entry_read(&next, &unmarked, at, &findings->columns))
        return false;
    if (!findings->columns.number)
        return entry_is_complete(&next, &findings->columns);
    int ahead = next.number.value - findings->last_number;
    return ahead > 0 && ahead <= 2 && numbering_is_alike(next.number, last);
}

/* A name with its keycodes, in cells of their own, is a second block of steps and no remark. */
static void report_next_entry(const Remark *remark, int at) {
    const Row *row = remark->row;
    const Columns *columns = &remark->findings->columns;
    Field field = {at, remark->field.end};
    if (!columns->number && columns->mnemonic && at < row->code_count && !row_cell_goes_on(row, at))
        reader_error(remark->reader, row, field,
                     "this is another step with its keycodes; give it a line of its own, or start "
                     "a remark with //");
    else
        reader_note(remark->reader, row, field,
                    "taken as a remark, but it reads as the next step; if it is one, give it a "
                    "line of its own");
}

bool report_joined_line(const Remark *remark) {
    const Findings *findings = remark->findings;
    const Columns *columns = &findings->columns;
    if (findings_are_phrases(findings))
        return false;
    /* Above the last step, only another column of the page can hold the next. */
    bool is_above_last = columns->number && remark->entry->number.value != findings->last_number;
    int reach = columns->number || columns->mnemonic ? FURTHEST_WORD : 1;
    for (int at = remark->field.first; at < remark->field.end && at < remark->field.first + reach;
         at++) {
        if (is_above_last && row_cell_goes_on(remark->row, at))
            continue;
        if (is_next_entry(findings, remark->row, at, remark->entry)) {
            report_next_entry(remark, at);
            return true;
        }
    }
    return false;
}

bool report_mistyped_number(const Remark *remark) {
    enum { MOST_PIECES = 2 }; /* that a slip breaks a number into */
    const Columns *columns = &remark->findings->columns;
    Row unmarked = row_with_comment_as_code(remark->row);
    Field field = remark->field;
    bool is_last = remark->entry->number.value == remark->findings->last_number;
    if (!columns->number || !(is_last || columns->repeated) ||
        !word_has_digit(unmarked.words[field.first]))
        return false;
    for (int at = field.first + 1; at <= field.first + MOST_PIECES && at < field.end; at++) {
        Entry next;
        if (entry_read_after_number(&next, &unmarked, at, columns) &&
            (!next.runs_on || next.whole.end == field.end)) {
            reader_note(remark->reader, remark->row, (Field){field.first, next.whole.end},
                        "taken as a remark, but it may be a step whose number is mistyped");
            return true;
        }
    }
    return false;
}

bool report_second_remark(const Remark *remark) {
    const Row *row = remark->row;
    for (int gap = remark->field.first + 1; gap < remark->field.end && gap < FURTHEST_WORD; gap++) {
        bool is_like_first = row->gaps[gap] == row->gaps[remark->field.first] &&
                             row_mark_before(row, gap) == remark->mark &&
                             isblank((unsigned char)*word_end(row->words[gap - 1])) &&
                             row->words[gap].text[-1] != '[';
        for (int at = gap - 1; is_like_first && at >= remark->field.first && at >= gap - 2; at--) {
            if (!row_count_steps(row, (Field){at, gap}).unknown) {
                reader_note(remark->reader, row, (Field){at, gap},
                            "taken as part of a remark, but it reads as a step with a remark of "
                            "its own; if it is one, give it a line of its own");
                return true;
            }
        }
    }
    return false;
}

void check_comment_row(const ListingReader *reader, const Findings *findings, const Row *row) {
    CommentMark mark = row_mark_before(row, 0);
    Word text = row_as_remark(row);
    if (!mark || (mark == COMMENT_SLASHES && !findings->columns.number) || !text.length ||
        text.length > LONGEST_COMMENTED_STEP || report_is_full(reader->draft.report))
        return;
    Arena arena = {0};
    Row inner =
        row_of_text(word_between(text.text + strspn(text.text, "[#;"), word_end(text)), &arena);
    const Entry *last = findings_last_entry(findings);
    bool is_step = findings_are_phrases(findings)
                       ? inner.count && !row_count_steps(&inner, row_cell_from(&inner, 0)).unknown
                       : inner.count && is_next_entry(findings, &inner, 0, last);
    if (is_step)
        reader_note(reader, row, WHOLE_LINE,
                    "taken as a comment, but it reads as a step; if it is one, take out the mark");
    arena_free(&arena);
}
