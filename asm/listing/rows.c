/* A listing cut into rows of words. */
#include "asm/listing/rows.h"

#include "asm/base/utf8.h"
#include "asm/code/draft.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 6 }; /* no step's name has more words */

int prefix_among(const char *at, const char *const *prefixes) {
    for (; *prefixes; prefixes++)
        if (*at == **prefixes && strncmp(at, *prefixes, strlen(*prefixes)) == 0)
            return (int)strlen(*prefixes);
    return 0;
}

/* Whether the # at `at` is the "not equal" of "x # 0" or "x # y", and starts no comment. */
static bool is_not_equal_sign(Word line, const char *at) {
    Word before = word_between(line.text, at), rest = word_between(at + 1, word_end(line));
    bool follows_x = before.length >= 2 && at[-1] == ' ' && tolower((unsigned char)at[-2]) == 'x';
    if (!follows_x || (before.length > 2 && isalnum((unsigned char)at[-3])))
        return false;
    const char *next = rest.text + (rest.length && rest.text[0] == ' ');
    if (next == word_end(line) || !strchr("0yY", *next) || isalnum((unsigned char)next[1]))
        return false;
    rest = word_between(next + 1, word_end(line));
    if (rest.length < 2 || rest.text[0] != ' ' || !isalpha((unsigned char)rest.text[1]))
        return true;
    Word words[3];
    int count = 0;
    for (Word word = word_take(&rest); word.length && count < COUNT_OF(words);
         word = word_take(&rest))
        words[count++] = word;
    return phrase_read(words, count).words > 0;
}

/* The length of the separator at `at`, or 0. The diamond that marks a label counts as a space. */
static int separator_at(const char *at, Gap *gap) {
    static const char *const SPACES[] = {"][", "] [", " ", "♦", "◆", "◊", "`", NULL};
    static const char *const WIDE_GAPS[] = {"  ", "\t", "[", "]", NULL};
    static const char *const BARS[] = {"|", "│", NULL};
    static const char *const MARKS[] = {"//", ";", NULL};
    static const char *const *const BY_GAP[] = {
        [GAP_SPACE] = SPACES, [GAP_WIDE] = WIDE_GAPS, [GAP_BAR] = BARS, [GAP_MARK] = MARKS};
    if (isalnum((unsigned char)*at))
        return 0;
    int longest = 0;
    for (Gap kind = GAP_SPACE; kind <= GAP_MARK; kind++) {
        int length = prefix_among(at, BY_GAP[kind]);
        if (length > longest) {
            longest = length;
            *gap = kind;
        }
    }
    return longest;
}

/* A step's number may touch what follows it: "001*LBLA", "001:LBL". */
static const char *end_of_word(const char *start, const char *end) {
    const char *c = start + strspn(start, DECIMAL_DIGITS);
    if (c > start && c < end && (*c == ':' || strncmp(c, "*L", 2) == 0))
        return c + (*c == ':');
    Gap gap;
    while (c < end && !separator_at(c, &gap))
        c++;
    return c;
}

/* Gives the number of words, and stores them unless `words` is NULL. */
static int scan_words(Word line, Word *words, Gap *gaps) {
    int count = 0;
    Gap widest = GAP_WIDE;
    for (const char *c = line.text; c < word_end(line);) {
        Gap gap = GAP_MARK;
        int length = *c == '#' ? !is_not_equal_sign(line, c) : separator_at(c, &gap);
        if (length && gap == GAP_MARK && !count)
            break;
        if (length) {
            widest = gap > widest ? gap : widest;
            c += length;
            continue;
        }
        Word word = word_between(c, end_of_word(c, word_end(line)));
        if (words) {
            words[count] = word;
            gaps[count] = widest;
        }
        count++;
        widest = GAP_SPACE;
        c = word_end(word);
    }
    return count;
}

void row_split(Row *row, Arena *arena) {
    row->count = scan_words(row->text, NULL, NULL);
    row->code_count = 0;
    if (!row->count)
        return;
    Word *words = arena_allocate(arena, (size_t)row->count * (sizeof(Word) + sizeof(Gap)));
    Gap *gaps = (Gap *)(words + row->count);
    scan_words(row->text, words, gaps);
    row->words = words;
    row->gaps = gaps;
    while (row->code_count < row->count && gaps[row->code_count] != GAP_MARK)
        row->code_count++;
}

Row row_of_text(Word text, Arena *arena) {
    Row row = {.text = text, .written = text};
    row_split(&row, arena);
    return row;
}

Row row_with_comment_as_code(const Row *row) {
    Row copy = *row;
    copy.code_count = copy.count;
    return copy;
}

Word row_text_of(const Row *row, Field field) {
    assert(field.first < field.end && field.end <= row->count);
    return word_between(row->words[field.first].text, word_end(row->words[field.end - 1]));
}

/* The cells that gave `mark`, as they are written. */
static Word cells_behind(const Row *row, Word mark) {
    const char *start = word_end(row->written), *end = row->written.text;
    for (int i = 0; i < row->origins.count; i++) {
        const CellOrigin *cell = &row->origins.items[i];
        const char *next =
            i + 1 < row->origins.count ? row->text.text + cell[1].offset : word_end(row->text);
        if (row->text.text + cell->offset >= word_end(mark) || next <= mark.text)
            continue;
        start = cell->written.text < start ? cell->written.text : start;
        end = word_end(cell->written) > end ? word_end(cell->written) : end;
    }
    return start < end ? word_between(start, end) : word_trim(row->written);
}

Place row_place(const Row *row, const char *path, Field field) {
    Place place = {path, row->line, row->written, word_trim(row->written)};
    if (field.first >= field.end)
        return place;
    place.mark = row_text_of(row, field);
    if (row->origins.count)
        place.mark = cells_behind(row, place.mark);
    return place;
}

int row_run_end(const Row *row, int at, Gap widest) {
    int end = at + 1;
    while (end < row->count && end <= at + LONGEST_NAME && row->gaps[end] <= widest)
        end++;
    return end;
}

int row_cell_end(const Row *row, int at) {
    return row_run_end(row, at, GAP_SPACE);
}

Field row_cell_from(const Row *row, int at) {
    return (Field){at, row_cell_end(row, at)};
}

bool row_cell_goes_on(const Row *row, int at) {
    return at < row->count && row->gaps[at] == GAP_SPACE;
}

bool row_word_starts_sheet_cell(const Row *row, int at) {
    for (int i = 0; i < row->origins.count; i++)
        if (row->text.text + row->origins.items[i].offset == row->words[at].text)
            return true;
    return false;
}

bool row_ends_with_colon(const Row *row) {
    return word_end(word_trim(row->text))[-1] == ':';
}

bool row_follows_at_once(const Row *row) {
    return row->line == row[-1].line + 1;
}

int row_column(const Row *row, int at) {
    return utf8_column_of(row->text.text, row->words[at].text);
}

CommentMark row_mark_before(const Row *row, int at) {
    const char *c = at ? word_end(row->words[at - 1]) : row->text.text;
    const char *end = at < row->count ? row->words[at].text : word_end(row->text);
    for (; c < end; c++) {
        switch (*c) {
        case '/': return COMMENT_SLASHES;
        case ';': return COMMENT_SEMICOLON;
        case '#': return COMMENT_HASH;
        default: break;
        }
    }
    return COMMENT_NONE;
}

Word row_remark(const Row *row, Field field) {
    static const char *const LEADERS[] = {" ",  "\t", "|",  "│",  "]", "`",
                                          "//", ";",  "# ", "##", NULL};
    const char *start = field.first ? word_end(row->words[field.first - 1]) : row->text.text;
    const char *stop = field.end < row->count ? row->words[field.end].text : word_end(row->text);
    while (start < stop && prefix_among(start, LEADERS))
        start += prefix_among(start, LEADERS);
    Word remark = word_trim(word_between(start < stop ? start : stop, stop));
    bool ends_in_bar = remark.length > 1 && word_end(remark)[-1] == '|';
    if (ends_in_bar && strchr(BLANKS, word_end(remark)[-2]))
        remark.length--;
    return word_trim(remark);
}

Word row_as_remark(const Row *row) {
    return row_remark(row, (Field){0, row->count});
}
