/* A listing cut into rows of words. */
#include "asm/listing/rows.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_CELL = 6 }; /* in words; no step's name has more */

static int prefix_among(const char *at, const char *const *prefixes) {
    for (; *prefixes; prefixes++)
        if (*at == **prefixes && strncmp(at, *prefixes, strlen(*prefixes)) == 0)
            return (int)strlen(*prefixes);
    return 0;
}

/* Undoes what Markdown and HTML do to a table's text. */
static Word unescape(Arena *arena, Word line) {
    static const char *const ENTITIES[] = {"&lt;", "&gt;", "&amp;", NULL};
    bool in_table = memchr(line.text, '|', (size_t)line.length);
    Buffer plain = {0};
    for (const char *c = line.text; c < word_end(line); c++) {
        int entity = prefix_among(c, ENTITIES);
        if (entity) {
            buffer_put(&plain, c[1] == 'l' ? "<" : c[1] == 'g' ? ">" : "&");
            c += entity - 1;
        } else {
            c += in_table && *c == '\\' && ispunct((unsigned char)c[1]);
            buffer_char(&plain, *c);
        }
    }
    if (plain.length != (size_t)line.length)
        line = word_of(buffer_move(&plain, arena));
    buffer_free(&plain);
    return line;
}

/* The length of the separator at `at`, or 0. A label's diamond parts words as a space does. */
static int separator_at(const char *at, bool starts_word, Gap *gap) {
    static const char *const SPACES[] = {" ", "♦", "◆", "◊", "`", NULL};
    static const char *const BARS[] = {"|", "│", "[", "]", NULL};
    static const char *const MARKS[] = {"//", ";", NULL};
    if (isalnum((unsigned char)*at))
        return 0;
    int length = *at == '#' && starts_word ? 1 : prefix_among(at, MARKS);
    *gap = GAP_MARK;
    if (length)
        return length;
    length = prefix_among(at, BARS);
    *gap = length ? GAP_BAR : *at == '\t' || (at[0] == ' ' && at[1] == ' ') ? GAP_WIDE : GAP_SPACE;
    return length ? length : *at == '\t' ? 1 : prefix_among(at, SPACES);
}

/* A step's number may touch what follows it: "001*LBLA", "001:LBL". */
static const char *end_of_word(const char *start, const char *end) {
    const char *c = start + strspn(start, DECIMAL_DIGITS);
    if (c > start && (*c == ':' || strncmp(c, "*L", 2) == 0))
        return c + (*c == ':');
    Gap gap;
    while (c < end && !separator_at(c, false, &gap))
        c++;
    return c;
}

/* Gives the number of words, and stores them unless `words` is NULL. */
static int scan_words(Word line, Word *words, Gap *gaps) {
    int count = 0;
    Gap widest = GAP_WIDE, gap = GAP_SPACE;
    for (const char *c = line.text; c < word_end(line);) {
        int length = separator_at(c, true, &gap);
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

Rows rows_split(Unit *unit, Arena *scratch) {
    const Words *lines = &unit->text.lines;
    Rows rows = {0};
    size_t total = 0;
    for (int i = 0; i < lines->count; i++) {
        if (!word_trim(lines->items[i]).length)
            continue;
        Row *row = ARRAY_ADD(scratch, rows);
        *row = (Row){.text = unescape(&unit->arena, lines->items[i]), .line = i + 1};
        total += (size_t)scan_words(row->text, NULL, NULL);
    }
    Word *words = arena_allocate(scratch, total * sizeof *words);
    Gap *gaps = arena_allocate(scratch, total * sizeof *gaps);
    for (int i = 0; i < rows.count; i++) {
        Row *row = &rows.items[i];
        row->words = words;
        row->gaps = gaps;
        row->count = scan_words(row->text, words, gaps);
        while (row->code_count < row->count && gaps[row->code_count] != GAP_MARK)
            row->code_count++;
        words += row->count;
        gaps += row->count;
    }
    return rows;
}

Place row_place(const Row *row, const char *path, int first, int end) {
    Place line = {path, row->line, row->text, word_trim(row->text)};
    return first < end ? place_on_words(line, row->words + first, end - first) : line;
}

/* Looks no further than a step's name could reach. */
static int run_end(const Row *row, int at, Gap widest) {
    int end = at + 1;
    while (end < row->count && end <= at + LONGEST_CELL && row->gaps[end] <= widest)
        end++;
    return end;
}

int row_cell_end(const Row *row, int at) {
    return run_end(row, at, GAP_SPACE);
}

Phrase row_phrase(const Row *row, int at) {
    if (at >= row->code_count)
        return (Phrase){0};
    int cell_end = row_cell_end(row, at), far_end = run_end(row, at, GAP_WIDE);
    Phrase near = phrase_read(row->words + at, cell_end - at);
    if (far_end == cell_end)
        return near;
    Phrase far = phrase_read(row->words + at, far_end - at);
    int end = at + far.words;
    return !near.words || end == row->count || row->gaps[end] != GAP_SPACE ? far : near;
}

Phrase row_mnemonic(const Row *row, int at) {
    Phrase phrase = row_phrase(row, at);
    if (phrase.is_number)
        phrase = (Phrase){0};
    if (at >= row->code_count)
        return phrase;
    int cell = row_cell_end(row, at) - at;
    Spelled loose = cell > phrase.words ? spell_step_loosely(row->words + at, cell) : (Spelled){0};
    return loose.words ? (Phrase){.words = loose.words, .step = loose} : phrase;
}

Word row_comment(const Row *row, int first, int end) {
    static const char *const LEADERS[] = {" ",  "\t", "|",  "│",  "]", "`",
                                          "//", ";",  "# ", "##", NULL};
    const char *start = first ? word_end(row->words[first - 1]) : row->text.text;
    const char *stop = end < row->count ? row->words[end].text : word_end(row->text);
    for (int length; start < stop && (length = prefix_among(start, LEADERS));)
        start += length;
    Word comment = word_trim(word_between(start < stop ? start : stop, stop));
    bool ends_in_bar = comment.length > 1 && word_end(comment)[-1] == '|';
    if (ends_in_bar && strchr(BLANKS, word_end(comment)[-2]))
        comment.length--;
    return word_trim(comment);
}
