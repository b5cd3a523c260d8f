/* Rows that are known by their looks. */
#include "asm/listing/row_kinds.h"

#include <string.h>
#include <strings.h>

HeadWord head_word(Word word) {
    static const char *const WORDS[] = {
        [HEAD_NUMBER] = "line|step|steps|no|no.",
        [HEAD_STEP] = ("instruction|instructions|mnemonic|key|keys|keystroke|keystrokes|entry|code|"
                       "codes|keycode|keycodes|opcode|hex|display"),
        [HEAD_REMARK] = "comment|comments|remark|remarks|description|note|notes|explanation",
        [HEAD_STACK] = "x|y|z|t|stack|lstx",
        [HEAD_OTHER] = "side|card|program|listing",
    };
    for (int kind = 0; kind < COUNT_OF(WORDS); kind++)
        if (WORDS[kind] && word_choice(word, WORDS[kind]) >= 0)
            return (HeadWord)kind;
    return HEAD_UNKNOWN;
}

int head_find(const Row *head, HeadWord sought) {
    for (int at = 0; at < head->count; at++)
        if (head_word(head->words[at]) == sought)
            return at;
    return -1;
}

bool head_has(const Row *head, HeadWord sought) {
    return head_find(head, sought) >= 0;
}

static bool is_table_head(const Row *row) {
    return row->count >= 2 && (word_is(row->words[0], "line") || word_is(row->words[0], "step")) &&
           head_word(row->words[1]) != HEAD_STACK && !head_has(row, HEAD_UNKNOWN);
}

/* "PROGRAM" or "Key entry", but not the steps "x" and "STACK". */
static bool has_only_head_words(const Row *row) {
    return !head_has(row, HEAD_UNKNOWN) && head_word(row->words[0]) != HEAD_STACK;
}

bool text_is_rule(Word line) {
    Word text = word_trim(line);
    return word_has_only(text, "-=_|:+`~ \t") &&
           strspn(text.text + strspn(text.text, "|:+ "), "-=_`~") >= 3;
}

static bool is_page_number(const Row *row) {
    return row->count >= 2 && row->count <= 4 && word_is(row->words[0], "page") &&
           word_has_only(row->words[1], DECIMAL_DIGITS);
}

/* How many words the name takes, if the row starts with "HP". */
static int model_words(const Row *row) {
    return row->words[0].length > 2 || row->count < 2 ? 1 : 2;
}

int row_model_number(const Row *row) {
    if (!row->count || strncasecmp(row->words[0].text, "HP", 2) != 0)
        return 0;
    Ascii last = word_in_ascii(row->words[model_words(row) - 1]);
    const char *digits = last.text + strspn(last.text, "HPhp-");
    return strspn(digits, DECIMAL_DIGITS) == 2 ? 10 * (digits[0] - '0') + digits[1] - '0' : 0;
}

Phrase row_heading_label(const Row *row) {
    Word words[3];
    int count = row->code_count;
    if (!count || count > COUNT_OF(words) || word_end(row->words[count - 1])[-1] != ':')
        return (Phrase){0};
    memcpy(words, row->words, (size_t)count * sizeof *words);
    words[count - 1].length--;
    Phrase label = phrase_read(words, count);
    return phrase_is(&label, OP_LBL) && label.words == count ? label : (Phrase){0};
}

/* With its star, it is one even if the label is mistyped. */
static bool is_label_heading(const Row *row) {
    return (strncmp(word_trim(row->text).text, "*LBL", 4) == 0 && row_ends_with_colon(row)) ||
           row_heading_label(row).words;
}

static RowKind kind_of(const Row *row) {
    if (text_is_rule(row->text))
        return ROW_DECORATION;
    if (!row->count)
        return ROW_COMMENT;
    if (is_table_head(row))
        return ROW_TABLE_HEAD;
    if (is_label_heading(row))
        return ROW_LABEL_HEADING;
    bool is_model = row_model_number(row) && model_words(row) == row->count;
    return is_model || has_only_head_words(row) || is_page_number(row) ? ROW_DECORATION : ROW_TEXT;
}

/* Under a head whose columns line up, a row that starts at or beyond this column of the terminal is
   a wrapped remark. It is where the remarks or the stack begin; 0 if they are not the last columns.
 */
static int wrapping_column(const Row *head) {
    int remark = head_find(head, HEAD_REMARK), stack = head_find(head, HEAD_STACK);
    int first = stack >= 0 && (remark < 0 || stack < remark) ? stack : remark;
    bool is_last = first >= 2 && head->gaps[first] == GAP_WIDE;
    for (int at = first; is_last && at < head->count; at++)
        is_last = head_word(head->words[at]) != HEAD_NUMBER;
    return is_last ? row_column(head, first) : 0;
}

void row_kinds_find(ListingReader *reader) {
    int wrapped_from = 0;
    for (Row *row = reader->rows.items; row < reader_rows_end(reader); row++) {
        row->kind = kind_of(row);
        if (row->kind == ROW_TABLE_HEAD)
            wrapped_from = wrapping_column(row);
        else if (row->count && wrapped_from && row_column(row, 0) >= wrapped_from &&
                 !is_page_number(row))
            row->kind = ROW_WRAPPED;
    }
}

static bool mentions(const Row *row, const char *text) {
    for (int i = 0; i < row->count; i++)
        if (strstr(word_in_ascii(row->words[i]).text, text))
            return true;
    return false;
}

/* The HP-65 takes two steps for a label, and the first has keycode 23. */
static bool is_hp65_label(const Row *row) {
    enum { MOST_WORDS_BEFORE = 2 }; /* a step number and a keycode */
    for (int i = 0; i < row->code_count && i <= MOST_WORDS_BEFORE; i++) {
        int keycode_at = i + 1 < row->count ? i + 1 : i - 1;
        if (word_is(row->words[i], "LBL") && keycode_at >= 0 &&
            word_is(row->words[keycode_at], "23"))
            return true;
    }
    return false;
}

static bool refuse_model(const ListingReader *reader, const Row *row, int model) {
    reader_error(reader, row, WHOLE_LINE,
                 "this listing is for the HP-%d, whose steps are not the HP-67's; if it is not, "
                 "give --model 67 or --model 97",
                 model);
    return false;
}

/* A remark that starts with another model's name is no model line once the steps have begun. */
bool row_kinds_find_model(ListingReader *reader) {
    enum { SHORTEST_SENTENCE = 8 }; /* in words; one that mentions LBL is no step */
    const Row *foreign = NULL;
    bool in_heading = true, names_ours = false;
    for (int i = 0; !reader->options.model && i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        if (is_hp65_label(row))
            return refuse_model(reader, row, 65);
        if (in_heading && row_model_number(row)) {
            bool for_67 = mentions(row, "67"), for_97 = mentions(row, "97");
            if (for_67 || for_97)
                names_ours = true;
            else if (!foreign)
                foreign = row;
            if (for_67 != for_97)
                reader->named_model = for_67 ? MODEL_67 : MODEL_97;
        }
        if (row->kind == ROW_TABLE_HEAD || (row->count < SHORTEST_SENTENCE && mentions(row, "LBL")))
            in_heading = false;
    }
    if (foreign && !names_ours)
        return refuse_model(reader, foreign, row_model_number(foreign));
    return true;
}
