/* The lines of a listing that are not steps: model, title, modes and table heads. */
#include "asm/listing/reader.h"

#include "asm/base/ascii.h"
#include "asm/code/modes_text.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* The number in a leading "HP-67", "HP67" or "HP 41C", or 0. `*words` is how many it takes. */
static int leading_model(const Row *row, int *words) {
    Ascii first = word_in_ascii(row->count ? row->words[0] : word_of(""));
    if (strncasecmp(first.text, "HP", 2) != 0)
        return 0;
    *words = first.text[2] || row->count < 2 ? 1 : 2;
    Ascii last = word_in_ascii(row->words[*words - 1]);
    const char *digits = last.text + strspn(last.text, "HPhp-");
    return strspn(digits, DECIMAL_DIGITS) == 2 ? 10 * (digits[0] - '0') + digits[1] - '0' : 0;
}

static bool mentions(const Row *row, const char *text) {
    for (int i = 0; i < row->count; i++)
        if (strstr(word_in_ascii(row->words[i]).text, text))
            return true;
    return false;
}

/* The HP-65 takes two steps for a label, and the first has keycode 23. */
static bool is_hp65_label(const Row *row) {
    const Word *words = row->words;
    for (int i = 0; i < row->code_count && i < 3; i++)
        if (word_is(words[i], "LBL") && ((i + 1 < row->count && word_is(words[i + 1], "23")) ||
                                         (i && i + 1 == row->count && word_is(words[i - 1], "23"))))
            return true;
    return false;
}

static bool refuse_model(const Reader *reader, const Row *row, int model) {
    return report_error(reader->draft.report, reader_place(reader, row, (Field){0}),
                        "this listing is for the HP-%d, whose steps are not the HP-67's; if it is "
                        "not, give --model 67 or --model 97",
                        model);
}

/* A remark that starts with another model's name is no model line once the steps have begun. */
bool headings_find_model(Reader *reader) {
    const Row *foreign = NULL;
    bool in_heading = true, names_ours = false;
    int words;
    for (int i = 0; !reader->options.model && i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        if (is_hp65_label(row))
            return refuse_model(reader, row, 65);
        if (in_heading && leading_model(row, &words)) {
            bool for_67 = mentions(row, "67"), for_97 = mentions(row, "97");
            names_ours = names_ours || for_67 || for_97;
            foreign = foreign || for_67 || for_97 ? foreign : row;
            if (for_67 != for_97)
                reader->named_model = for_67 ? MODEL_67 : MODEL_97;
        }
        in_heading =
            in_heading && (!row_is_table_head(row) && !(row->count < 8 && mentions(row, "LBL")));
    }
    return !foreign || names_ours || refuse_model(reader, foreign, leading_model(foreign, &words));
}

static bool is_head_word(Word word) {
    static const char *const WORDS[] = {
        "line",         "step",     "steps",   "no",         "no.",       "instruction",
        "instructions", "mnemonic", "key",     "keys",       "keystroke", "keystrokes",
        "entry",        "code",     "codes",   "keycode",    "keycodes",  "opcode",
        "hex",          "side",     "card",    "comment",    "comments",  "remarks",
        "display",      "program",  "listing", "description"};
    for (int i = 0; i < COUNT_OF(WORDS); i++)
        if (word_is(word, WORDS[i]))
            return true;
    return false;
}

static bool has_only_head_words(const Row *row) {
    for (int i = 0; i < row->count; i++)
        if (!is_head_word(row->words[i]))
            return false;
    return row->count > 0;
}

bool row_is_table_head(const Row *row) {
    return row->count >= 2 && has_only_head_words(row) &&
           (word_is(row->words[0], "line") || word_is(row->words[0], "step"));
}

static bool is_rule(const Row *row) {
    Word text = word_trim(row->text);
    return word_has_only(text, "-=_|:+`~ \t") &&
           strspn(text.text + strspn(text.text, "|:+ "), "-=_`~") >= 3;
}

bool row_is_furniture(const Row *row) {
    int words = 0;
    Word text = word_trim(row->text);
    bool is_label_heading = strncmp(text.text, "*LBL", 4) == 0 && word_end(text)[-1] == ':';
    bool is_page = row->count >= 2 && row->count <= 4 && word_is(row->words[0], "page") &&
                   word_has_only(row->words[1], DECIMAL_DIGITS);
    return has_only_head_words(row) || is_rule(row) || is_label_heading || is_page ||
           (leading_model(row, &words) && words == row->count);
}

static bool read_modes(Reader *reader, const Row *row) {
    Modes modes = POWER_ON_MODES;
    if (row->count < 2 || !word_is(row->words[0], MODES_HEADING) ||
        modes_read(&modes, row->words + 1, row->count - 1))
        return false;
    reader->draft.unit->modes = modes;
    return true;
}

/* The first line that is no comment; or, under a model line, the last comment. */
static const Row *find_title(const Reader *reader, const Row *first_step) {
    const Row *last_comment = NULL;
    bool has_model = false;
    for (const Row *row = reader->rows.items; row < first_step; row++) {
        int words;
        has_model = has_model || leading_model(row, &words);
        if (row_is_furniture(row) || !row_comment(row, 0, row->count).length)
            continue;
        bool is_markdown_title = strncmp(row->text.text, "# ", 2) == 0;
        if (is_markdown_title || (row->count && !word_is(row->words[0], MODES_HEADING) &&
                                  step_number_read(row->words[0]).value != 0))
            return row;
        last_comment = row->count ? last_comment : row;
    }
    return has_model ? last_comment : NULL;
}

void headings_read(Reader *reader, const Row *first_step) {
    Unit *unit = reader->draft.unit;
    const Row *title = find_title(reader, first_step);
    for (const Row *row = reader->rows.items; row < first_step; row++) {
        Word text = row_comment(row, 0, row->count);
        bool is_step_zero = row->count && step_number_read(row->words[0]).value == 0;
        if (row == title)
            card_label_set_heading(&unit->file.label, &unit->arena, text);
        else if (!row_is_furniture(row) && !is_step_zero && !read_modes(reader, row))
            draft_remark(&reader->draft, text);
    }
}
