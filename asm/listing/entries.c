/* Reading one row of a table of steps. */
#include "asm/listing/entries.h"

#include "asm/listing/keycodes.h"

#include <string.h>

enum { FURTHEST_KEYCODES = 10 }; /* words after the mnemonic */

/* number: ["*"] DIGITS [SUFFIX] ["*" | "?"]
   A star marks a label's step. So does a question mark, which is what some copies make of a
   diamond. */
StepNumber step_number_read(Word word) {
    StepNumber number = {.value = NO_NUMBER};
    if (word.length > 1 && word.text[0] == '*')
        word = word_between(word.text + 1, word_end(word));
    if (word.length > 1 && strchr("*?", word_end(word)[-1]))
        word.length--;
    if (word.length > 1 && strchr(NUMBER_SUFFIXES, word_end(word)[-1])) {
        number.suffix = word_end(word)[-1];
        word.length--;
    }
    int64_t value;
    if (word.length <= MOST_NUMBER_DIGITS && word_to_number(word, 10, &value)) {
        number.value = (int)value;
        number.digits = word.length;
        number.padded = word.text[0] == '0' && word.length > 1;
    }
    return number;
}

bool word_has_digit(Word word) {
    return (int)strcspn(word.text, DECIMAL_DIGITS) < word.length;
}

StepNumber row_number(const Row *row) {
    return row->count ? step_number_read(row->words[0]) : (StepNumber){.value = NO_NUMBER};
}

bool row_has_number(const Row *row) {
    return row_number(row).value != NO_NUMBER;
}

Entry entry_of_phrase(const Row *row, int at, Phrase named) {
    Field field = {at, at + named.words};
    return (Entry){.row = row,
                   .number = {.value = NO_NUMBER},
                   .whole = field,
                   .mnemonic = field,
                   .remark = {field.end, field.end},
                   .named = named,
                   .keyed = NO_CODE,
                   .hex = NO_CODE};
}

bool entry_is_known(const Entry *entry) {
    return entry->named.words || entry->keyed != NO_CODE;
}

bool entry_has_code(const Entry *entry) {
    return entry->keyed != NO_CODE || entry->hex != NO_CODE;
}

const Step *entry_step(const Entry *entry) {
    return &STEPS[entry->named.words || entry->keyed == NO_CODE ? entry->named.step.code
                                                                : entry->keyed];
}

/* Keycodes that make no step are still taken as the field, so that they can be reported. */
static int read_keycodes(Entry *entry, int at, const Columns *columns) {
    const Row *row = entry->row;
    int end;
    entry->keyed = keycodes_read(row, at, columns->model, &end);
    bool goes_on = row_cell_goes_on(row, end) && keycodes_stand_at(row, end) &&
                   !(columns->repeated && entry->number.digits <= 2);
    if (entry->keyed == NO_CODE || goes_on) {
        entry->keyed = NO_CODE;
        while (keycodes_stand_at(row, end) && (end == at || row_cell_goes_on(row, end)))
            end++;
    }
    entry->keycodes = (Field){at, end};
    return end;
}

/* An unknown mnemonic is still taken as the field. */
static int read_mnemonic(Entry *entry, int at, const Columns *columns) {
    const Row *row = entry->row;
    Phrase exact = columns->stack ? row_phrase(row, at) : (Phrase){0};
    entry->named = exact.step.words ? exact : row_mnemonic(row, at);
    int end = at + entry->named.words;
    while (!entry->named.words && end < row->code_count && !keycodes_stand_at(row, end) &&
           (end == at || row_cell_goes_on(row, end)))
        end++;
    entry->mnemonic = (Field){at, end};
    return end;
}

/* Whether word `at` is the "(name)" that our articles put after an operand. The "(i)" of "ISZ (i)"
   is none, even if it is mistyped. */
static bool is_operand_name(const Row *row, int at) {
    enum { LONGEST_MISTYPED_I = 4 };
    if (!row_cell_goes_on(row, at))
        return false;
    Word word = row->words[at];
    bool may_be_indirect =
        at && word_choice(row->words[at - 1], "isz|dsz") >= 0 && word.length <= LONGEST_MISTYPED_I;
    return word.length > 2 && word.text[0] == '(' && word_end(word)[-1] == ')' && !may_be_indirect;
}

/* Passes over what says the step again: its operand's name, and its keys or another spelling. */
static int skip_repeats(const Entry *entry, int at, const Columns *columns) {
    const Row *row = entry->row;
    if (is_operand_name(row, at))
        at++;
    if (at >= row->count || !entry->named.words || keycodes_stand_at(row, at))
        return at;
    Row unmarked = row_with_comment_as_code(row);
    Phrase again = row_mnemonic(&unmarked, at);
    int after = at + again.words;
    bool is_whole_cell = !row_cell_goes_on(row, at) &&
                         (!row_cell_goes_on(row, after) || keycodes_stand_at(row, after));
    bool repeats = again.words && again.step.code == entry->named.step.code;
    return repeats && (is_whole_cell || columns->keys) ? at + again.words : at;
}

static int read_trailing_keycodes(Entry *entry, int at, const Columns *columns) {
    for (int i = at; i < at + FURTHEST_KEYCODES; i++)
        if (keycodes_stand_at(entry->row, i))
            return read_keycodes(entry, i, columns);
    return at;
}

/* RPN-97 puts the step where a jump lands in brackets. */
static int skip_jump_target(const Entry *entry, int at) {
    const Row *row = entry->row;
    bool is_target = step_is_jump(entry_step(entry)) && at < row->count &&
                     row->words[at].text > row->text.text && row->words[at].text[-1] == '[' &&
                     step_number_read(row->words[at]).value != NO_NUMBER;
    return is_target ? at + 1 : at;
}

/* Gives the index after the number, side and hex columns, or -1 if one is not there. */
static int read_leading_columns(Entry *entry, int at, const Columns *columns) {
    const Row *row = entry->row;
    if (at + columns->number + columns->side + columns->hex >= row->code_count)
        return -1;
    if (columns->number) {
        entry->number = step_number_read(row->words[at]);
        if (entry->number.value == NO_NUMBER)
            return -1;
        at++;
    }
    if (columns->side) {
        if (!word_is(row->words[at], entry->number.value > SIDE_STEPS ? "2" : "1"))
            return -1;
        at++;
    }
    if (columns->hex) {
        int64_t hex;
        if (row->words[at].length != 2 || !word_to_number(row->words[at], 16, &hex))
            return -1;
        entry->hex = (int)hex;
        at++;
    }
    return at;
}

/* entry: [number] [side] [hex] [keycodes] [mnemonic [repeats]] [remark] [keycodes] [target]
          [remark]

   `columns` says which of these the table has. */
bool entry_read(Entry *entry, const Row *row, int first, const Columns *columns) {
    *entry = entry_of_phrase(row, first, (Phrase){0});
    int at = read_leading_columns(entry, first, columns);
    if (at < 0)
        return false;
    if (columns->keycodes == KEYCODES_BEFORE)
        at = read_keycodes(entry, at, columns);
    if (columns->mnemonic)
        at = skip_repeats(entry, read_mnemonic(entry, at, columns), columns);
    Field between = {at, at};
    if (columns->keycodes == KEYCODES_AFTER) {
        at = read_trailing_keycodes(entry, at, columns);
        between.end = at > between.first ? entry->keycodes.first : at;
    }
    at = skip_jump_target(entry, at);
    entry->whole = (Field){first, at};
    bool ends_with_keycodes = at == row->count && between.first < between.end && entry->named.words;
    entry->remark = ends_with_keycodes ? between : (Field){at, row->count};
    entry->runs_on = row_cell_goes_on(row, at);
    return entry_is_known(entry);
}

bool entry_read_after_number(Entry *entry, const Row *row, int first, const Columns *columns) {
    Columns rest = *columns;
    rest.number = false;
    rest.side = false;
    return entry_read(entry, row, first, &rest);
}

/* A comment in one column ends where a wide gap separates it from a step of the next. Columns are
   numbered downwards, so the very next number is more likely a step that was commented out. */
static bool read_after_comment(Entry *next, const Entry *entry, int at, const Columns *columns) {
    const Row *row = entry->row;
    if (row->gaps[at] == GAP_MARK ||
        step_number_read(row->words[at]).value <= entry->number.value + 1)
        return false;
    Row rest = *row;
    rest.code_count = at + 1;
    while (rest.code_count < row->count && row->gaps[rest.code_count] != GAP_MARK)
        rest.code_count++;
    bool found = entry_read(next, &rest, at, columns);
    next->row = row;
    return found;
}

/* The next entry across the page starts a cell, or follows at once, and has a higher number,
   unless it is so plainly a step's number that it should be reported as out of order. */
static bool read_next_across(Entry *next, Entry *entry, const Columns *columns) {
    const Row *row = entry->row;
    for (int at = entry->whole.end; at < row->count; at++) {
        if (at > entry->whole.end && row_cell_goes_on(row, at))
            continue;
        StepNumber number = step_number_read(row->words[at]);
        bool is_plainly_one =
            at == entry->whole.end && number.value > 0 && (number.suffix || number.digits >= 3);
        if ((number.value > entry->number.value || is_plainly_one) &&
            number.suffix == entry->number.suffix && number.digits >= entry->number.digits &&
            (at < row->code_count ? entry_read(next, row, at, columns)
                                  : read_after_comment(next, entry, at, columns))) {
            entry->remark.end = at;
            entry->runs_on = entry->runs_on && at > entry->whole.end;
            return true;
        }
    }
    return false;
}

/* The entry across the page from step 000, which may have something beside it or not. */
static bool read_after_step_0(Entry *next, const Row *row, const Columns *columns) {
    Entry zero;
    if (entry_read(next, row, 1, columns) && next->number.value != 0)
        return true;
    return entry_read(&zero, row, 0, columns) && read_next_across(next, &zero, columns);
}

/* The calculator's step 000 is empty, so a row with that number is a step only if it is a label. */
void entries_read(Entries *entries, Arena *arena, const Row *row, const Columns *columns,
                  int most) {
    Entry entry;
    bool found = entry_read(&entry, row, 0, columns);
    if (row_number(row).value == 0 && columns->number &&
        !(found && entry_step(&entry)->op == OP_LBL))
        found = columns->repeated && read_after_step_0(&entry, row, columns);
    while (found && entries->count < most) {
        Entry *added = ARRAY_ADD(arena, *entries);
        *added = entry;
        found = columns->repeated && read_next_across(&entry, added, columns);
    }
}

/* Codes settle what a name leaves open: "->R" is two steps, and the g of "g SIN" may be a slip. */
static bool names_code(const Entry *entry, int code) {
    int spelled = entry->named.step.code;
    Field name = {entry->mnemonic.first + 1, entry->mnemonic.end};
    if (spelled == code || spelling_is_shared(spelled, code))
        return true;
    if (field_is_empty(name) || !spell_shift(entry->row->words[entry->mnemonic.first]))
        return false;
    Phrase unshifted = row_joined_name(entry->row, name);
    return unshifted.words && unshifted.step.code == code && !op_takes_label(STEPS[code].op);
}

bool entry_agrees(const Entry *entry, Model model) {
    const Phrase *named = &entry->named;
    if (entry->hex != NO_CODE && named->words && !names_code(entry, entry->hex))
        return false;
    if (entry->keyed == NO_CODE)
        return field_is_empty(entry->keycodes);
    if (entry->hex != NO_CODE)
        return keycodes_are_same(entry->hex, entry->keyed, model);
    return !named->words || names_code(entry, entry->keyed) ||
           keycodes_are_same(named->step.code, entry->keyed, model);
}

bool entry_is_complete(const Entry *entry, const Columns *columns) {
    return (!columns->mnemonic || entry->named.words) &&
           (columns->keycodes == KEYCODES_NONE || entry->keyed != NO_CODE) &&
           entry_agrees(entry, columns->model);
}
