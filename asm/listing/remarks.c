/* The text beside a step: a remark by the rule of the listing's layout, or perhaps a lost step. */
#include "asm/listing/account.h"

#include "asm/listing/hidden_lines.h"
#include "asm/listing/keycodes.h"
#include "asm/listing/row_kinds.h"

#include <ctype.h>

/* Whether no space stands on either side of what separates the remark from its step. */
static bool is_glued(const Remark *remark) {
    const Word *first = &remark->row->words[remark->field.first];
    char after = *word_end(first[-1]);
    return !isblank((unsigned char)after) && !isblank((unsigned char)first->text[-1]);
}

/* A stray mark may cut keycodes short: "31 25 1|1" is not LBL 1. */
static void check_split_keycodes(const Remark *remark) {
    const Entry *entry = remark->entry;
    bool is_cut =
        field_is_empty(entry->keycodes) || remark->row->words[entry->keycodes.end - 1].length == 1;
    if (remark->findings->columns.keycodes != KEYCODES_NONE && is_cut && is_glued(remark))
        reader_note(remark->reader, remark->row, remark->field,
                    "taken as a remark on '%s', but it may be the rest of its keycodes",
                    entry_step(entry)->name);
}

/* "x  <> y" or "1//x": the remark may be the rest of the step's name. */
static bool report_split_name(const Remark *remark) {
    const Row *row = remark->row;
    const Entry *entry = remark->entry;
    Field both = {entry->mnemonic.first, row_cell_end(row, remark->field.first)};
    if (entry->mnemonic.end != remark->field.first ||
        (remark->mark == COMMENT_SLASHES && !is_glued(remark)))
        return false;
    Word text = row_text_of(row, both);
    Phrase joined = row_joined_name(row, both);
    bool is_other = joined.words && joined.step.code != entry->named.step.code;
    bool is_not_equal = remark->mark == COMMENT_HASH && phrase_is(&entry->named, OP_MULTIPLY) &&
                        word_choice(row->words[remark->field.first], "0|y") >= 0;
    Word to_first_word = word_between(text.text, word_end(row->words[remark->field.first]));
    bool is_near = is_glued(remark) ? text_is_near_any_spelling(to_first_word)
                                    : entry->runs_on && text_is_near_any_spelling(text);
    if (!is_other && !is_not_equal && !is_near)
        return false;
    reader_note(remark->reader, row, both,
                "taken as '%.*s' and a remark, but it may be one mistyped step",
                WORD_ARG(reader_place(remark->reader, row, entry->mnemonic).mark));
    return true;
}

/* With no codes to check it by, "STO 1 2" or "FIX 4" could be more than a step and a remark. The
   text is read strictly, for "x = y" is more likely a remark than a step with stray spaces. */
static bool report_run_on(const Remark *remark) {
    const Row *row = remark->row;
    Field cell = row_cell_from(row, remark->field.first);
    StepCount count = row_count_steps(row, cell);
    const Step *step = entry_step(remark->entry);
    Word next = row->words[cell.first];
    bool is_format = step->op == OP_FORMAT;
    if (is_format && field_length(cell) == 1 && next.length == 1 &&
        isdigit((unsigned char)next.text[0]))
        reader_error(remark->reader, row, cell,
                     "on the HP-67 this is two steps, '%s' and 'DSP %c'; give each its own number",
                     step->name, next.text[0]);
    else if (row_strict_steps_end(row, cell) >= cell.end &&
             (count.named || row_phrase(row, cell.first).words >= field_length(cell)))
        reader_error(remark->reader, row, cell,
                     "this could be another step or a remark; give each step its own number, or "
                     "start a remark with //");
    else if (!isalpha((unsigned char)row->words[cell.first].text[0]))
        reader_warning(remark->reader, row, remark->field,
                       "taken as a remark on '%s'; --layout numbered confirms that",
                       entry_step(remark->entry)->name);
    else
        return false;
    return true;
}

static bool report_steps(const Remark *remark) {
    StepCount count = row_count_steps(remark->row, remark->field);
    bool is_echo = count.phrases == 1 && count.first_code == remark->entry->named.step.code;
    bool has_one_slip = count.unknown == 1 && count.named >= 2;
    if ((count.unknown && !has_one_slip) || is_echo)
        return false;
    reader_note(remark->reader, remark->row, remark->field,
                "taken as a %s, but it reads as %s; give each step %s, or start a remark with //",
                remark->mark ? "comment" : "remark", count.phrases > 1 ? "steps" : "a step",
                remark->findings->columns.number ? "its own number" : "a line of its own");
    return true;
}

/* The step whose keycodes are all that `field` holds, or NO_CODE. */
static int keyed_by_field(const Row *row, Field field, Model model) {
    int end;
    int code = keycodes_read(row, field.first, model, &end);
    return end == field.end ? code : NO_CODE;
}

/* Keycodes end up as remarks when too few of them agree with their steps to count as a column. */
static bool report_other_keycodes(const Remark *remark) {
    const Entry *entry = remark->entry, *first = remark->findings->entries.items;
    int on_67 = keyed_by_field(remark->row, remark->field, MODEL_67);
    int on_97 = keyed_by_field(remark->row, remark->field, MODEL_97);
    bool is_column = field_length(remark->field) > 1 ||
                     (entry > first && keycodes_stand_at(entry[-1].row, entry[-1].remark.first));
    if (!is_column || (on_67 == NO_CODE && on_97 == NO_CODE))
        return false;
    if (on_67 != entry->named.step.code && on_97 != entry->named.step.code)
        reader_note(remark->reader, remark->row, remark->field,
                    "taken as a remark on '%s', but these are the keycodes of '%s'",
                    entry_step(entry)->name, STEPS[on_67 == NO_CODE ? on_97 : on_67].name);
    return true;
}

/* Whether the table's head says that this is a remark. In a crowded table it may follow the step,
   or the step's "(name)", after a single space. */
static bool is_in_column_of_remarks(const Remark *remark, int run_on_count) {
    enum { HABIT = 4 };
    const Row *head = remark->findings->head;
    const Entry *entry = remark->entry;
    if (!head || (remark->mark && is_glued(remark)))
        return false;
    bool is_set_apart =
        !entry->runs_on || entry->whole.end > entry->mnemonic.end || run_on_count >= HABIT;
    return head_has(head, HEAD_STACK) || (head_has(head, HEAD_REMARK) && is_set_apart);
}

static bool is_one_step(const Row *row, Field field) {
    StepCount count = row_count_steps(row, field);
    return count.phrases == 1 && !count.unknown && count.first_code != NO_CODE;
}

/* "STO 1" or "R/S", but not "x^2" or "sin", which a remark may well say of a result. */
static bool is_in_capitals(Word text) {
    int capitals = 0;
    for (int i = 0; i < text.length; i++)
        capitals += isupper((unsigned char)text.text[i]) != 0;
    return capitals >= 2;
}

/* Beside a step, under a head that says "Comment": all of the remark is another step. */
static void check_column_of_remarks(const Remark *remark) {
    const Row *row = remark->row;
    Field field = remark->field;
    bool is_marked =
        remark->mark == COMMENT_SLASHES && !row_word_starts_sheet_cell(row, field.first);
    if (!is_marked && !entry_has_code(remark->entry) &&
        !head_has(remark->findings->head, HEAD_STACK) && is_one_step(row, field) &&
        is_in_capitals(row_text_of(row, field)))
        report_steps(remark);
}

/* A remark gets one report at most. Keycodes vouch for their step, a table's head for most of its
   column of remarks, and // for whatever follows it. */
static void check_remark(const Remark *remark, int run_on_count) {
    const Entry *entry = remark->entry;
    if (report_joined_line(remark))
        return;
    if (is_in_column_of_remarks(remark, run_on_count)) {
        check_column_of_remarks(remark);
        return;
    }
    if (report_mistyped_number(remark))
        return;
    check_split_keycodes(remark);
    if (entry_has_code(entry))
        return;
    if ((entry->runs_on && report_run_on(remark)) || report_split_name(remark))
        return;
    if (report_other_keycodes(remark) || (remark->mark != COMMENT_SLASHES && report_steps(remark)))
        return;
    if (findings_are_phrases(remark->findings))
        report_second_remark(remark);
    else if (entry->runs_on && run_on_count == 1)
        reader_note(remark->reader, remark->row, remark->field,
                    "taken as a remark on '%s', though only a space parts them",
                    entry_step(entry)->name);
}

/* Columns that show the stack are no part of the comment. They are known by where they stand. */
static Field without_stack_columns(const Row *head, const Row *row, Field field) {
    int stack = head_find(head, HEAD_STACK), remark = head_find(head, HEAD_REMARK);
    if (stack < 0 || head->gaps[stack] != GAP_WIDE)
        return field;
    if (remark > stack) {
        while (field.first < field.end &&
               (row_cell_goes_on(row, field.first) ||
                row_column(row, field.first) + 1 < row_column(head, remark)))
            field.first++;
        return field;
    }
    int end = field.first;
    while (remark >= 0 && end < field.end && row_column(row, end) + 1 < row_column(head, stack))
        end++;
    return (Field){field.first, end};
}

/* A word such as "mean" or "2" may be the last of a remark that the row above began. */
static bool may_end_remark_above(const ListingReader *reader, const Row *row) {
    if (row == reader->rows.items || !row[-1].count)
        return false;
    return row_column(row - 1, row[-1].count - 1) >= row_column(row, 0) &&
           word_has_only(row_text_of(row, row_code(row)), SMALL_LETTERS DECIMAL_DIGITS);
}

/* The words of a spreadsheet's row that has only remarks, without the mark that we gave it. */
static Row sheet_remarks_as_row(const Row *row, Arena *arena) {
    return row_of_text(
        word_between(row->text.text + row->origins.items[0].offset, word_end(row->text)), arena);
}

bool report_step_alone_in_remarks(const ListingReader *reader, const Findings *findings,
                                  const Row *row) {
    if (reader->options.layout == LAYOUT_NUMBERED || report_is_full(reader->draft.report))
        return false;
    bool is_step = false;
    if (row->count) {
        Field remark = findings->head ? without_stack_columns(findings->head, row, row_code(row))
                                      : row_code(row);
        is_step = field_length(remark) == row->code_count && is_one_step(row, remark) &&
                  !may_end_remark_above(reader, row);
    } else if (row->origins.count && row->origins.items[0].offset) {
        Arena arena = {0};
        Row cells = sheet_remarks_as_row(row, &arena);
        is_step = is_one_step(&cells, row_code(&cells));
        arena_free(&arena);
    }
    bool may_be_heading = findings->columns.number && row < findings->entries.items[0].row;
    if (is_step)
        reader_report(reader, may_be_heading ? SEVERITY_NOTE : SEVERITY_WARNING, row, WHOLE_LINE,
                      "this reads as a step, but it stands in the column of remarks and is taken "
                      "as a remark; move it if it is a step, or else start it with //");
    return is_step;
}

Word account_for_remark(const ListingReader *reader, const Findings *findings, const Entry *entry,
                        int run_on_count) {
    const Row *row = entry->row;
    Field field = entry->remark;
    bool is_settled = reader->options.layout == LAYOUT_NUMBERED || row->kind == ROW_REPORTED;
    if (!field_is_empty(field) && !is_settled && !report_is_full(reader->draft.report)) {
        Remark remark = {reader, findings, entry, row, field, row_mark_before(row, field.first)};
        if (remark.mark || reader->options.layout != LAYOUT_REMARKS)
            check_remark(&remark, run_on_count);
    }
    if (findings->head && row->count < FURTHEST_WORD)
        field = without_stack_columns(findings->head, row, field);
    return field.first ? row_remark(row, field) : word_of("");
}
