/* The author's prose, line by line: paragraphs, headings, lists, formulas and tables. */
#include "cardgen/article/prose.h"

#include "cardgen/article/formula.h"
#include "cardgen/article/marks.h"

#include <string.h>

/* Prose lines that follow each other in the source. */
typedef struct {
    Prose *prose;
    const Part *line, *end;
    DocumentBlock *open; /* that the line may go on with; may be NULL */
    MarkReader marks;
} ProseRun;

static bool is_open(const ProseRun *run, BlockKind kind) {
    return run->open && run->open->kind == kind;
}

static Word first_word(Word text) {
    return word_take(&text);
}

/* The 2 of "2. Text" or "2) Text"; else 0. */
static int typed_number(Word text) {
    enum { MOST_DIGITS = 4 };
    Word mark = first_word(text), digits = {mark.text, mark.length - 1};
    int64_t number;
    bool is_marked = digits.length > 0 && digits.length <= MOST_DIGITS &&
                     strchr(".)", *word_end(digits)) && word_trim(text).length > mark.length;
    if (!is_marked || !word_to_number(digits, 10, &number))
        return 0;
    return (int)number;
}

/* Whether the next numbered line of this paragraph is the second of a list. */
static bool second_item_follows(const ProseRun *run) {
    for (const Part *line = run->line + 1; line < run->end && word_trim(line->place.mark).length;
         line++)
        if (typed_number(line->place.mark))
            return typed_number(line->place.mark) <= 2;
    return false;
}

/* A list counts from 1, so "1982. A good year" is no item. Nor is a sentence that was wrapped
   before its closing number. Items may all be typed as "1.". Gives 0 for no item. */
static int item_number(const ProseRun *run) {
    const Prose *prose = run->prose;
    int typed = typed_number(run->line->place.mark);
    if (is_open(run, BLOCK_PARAGRAPH))
        return typed == 1 && second_item_follows(run) ? 1 : 0;
    if (typed == 1 && prose->typed_number == 1 && is_open(run, BLOCK_ITEM) && run->open->number)
        return prose->number + 1;
    return typed == 1 || typed == prose->number + 1 ? typed : 0;
}

/* A sentence may begin with |x|. So a table's first row needs a space after its first bar, or else
   a rule below it. */
static bool is_table_line(const ProseRun *run) {
    Word text = run->line->place.mark;
    bool heads_rule = run->line + 1 < run->end && prose_is_table_rule(run->line[1].place.mark);
    return prose_is_between_bars(text) &&
           (text.text[1] == ' ' || heads_rule || is_open(run, BLOCK_TABLE));
}

/* line: row | INDENT formula | "#"... " " heading | "- " item | NUMBER ("." | ")") " " item | text
 */
static BlockKind kind_of_line(const ProseRun *run) {
    enum { FORMULA_INDENT = 4, DEEPEST_HEADING = 4 };
    Word text = run->line->place.mark, mark = first_word(text);
    bool has_mark = mark.text == text.text && text.length > mark.length && *word_end(mark) == ' ';
    bool is_bare_run = mark.length > 1 && word_trim(text).length == mark.length;
    if (is_table_line(run))
        return BLOCK_TABLE;
    if (mark.text - text.text >= FORMULA_INDENT || text.text[0] == '\t')
        return BLOCK_FORMULA;
    if (has_mark && word_has_only(mark, "#") && mark.length <= DEEPEST_HEADING && !is_bare_run)
        return mark.length > 1 && run->prose->has_heading ? BLOCK_SUBHEADING : BLOCK_HEADING;
    return (has_mark && word_is(mark, "-")) || item_number(run) ? BLOCK_ITEM : BLOCK_PARAGRAPH;
}

/* Gives the line's text, without the mark that opened the block. */
static Word open_block(ProseRun *run, BlockKind kind) {
    Prose *prose = run->prose;
    Word text = run->line->place.mark;
    int number = kind == BLOCK_ITEM ? item_number(run) : 0;
    bool is_heading = kind == BLOCK_HEADING || kind == BLOCK_SUBHEADING;
    if (number || is_heading) {
        prose->number = number;
        prose->typed_number = typed_number(text);
    }
    prose->has_heading |= is_heading && first_word(text).length == 1;
    run->open = document_add(prose->document, kind);
    run->open->number = number;
    run->marks = (MarkReader){
        .document = prose->document, .report = prose->report, .keys_only = kind == BLOCK_FORMULA};
    if (kind == BLOCK_FORMULA)
        run->open->maths = article_read_formula(&prose->document->arena, word_trim(text));
    if (is_heading || kind == BLOCK_ITEM)
        word_take(&text);
    return text;
}

/* Notes the bullets that Markdown has and we do not: "* ", and an indented "- ". */
static void note_other_bullet(const ProseRun *run) {
    Place place = run->line->place;
    place.mark = first_word(place.mark);
    if (word_is(place.mark, "*") || (word_is(place.mark, "-") && is_open(run, BLOCK_ITEM)))
        report_note(run->prose->report, place,
                    "this stays as text: an item starts with '- ', and is not indented");
}

static void add_line(ProseRun *run) {
    Document *document = run->prose->document;
    Place place = run->line->place;
    BlockKind kind = kind_of_line(run);
    if (kind == BLOCK_PARAGRAPH)
        note_other_bullet(run);
    if (kind == BLOCK_PARAGRAPH && (is_open(run, BLOCK_PARAGRAPH) || is_open(run, BLOCK_ITEM)))
        spans_add_text(&document->arena, &run->open->text, word_of(" "));
    else if (kind != BLOCK_TABLE || !is_open(run, BLOCK_TABLE))
        place.mark = open_block(run, kind);
    place.mark = word_trim(place.mark);
    if (kind == BLOCK_TABLE)
        prose_add_table_line(document, &run->open->table, place, run->prose->report);
    else
        marks_read(&run->marks, &run->open->text, place);
}

int prose_add(Prose *prose, int first) {
    const Unit *unit = prose->document->unit;
    const Part *start = &unit->parts.items[first];
    ProseRun run = {.prose = prose, .line = start, .end = start + 1};
    while (run.end < unit->parts.items + unit->parts.count && run.end->kind == PART_PROSE &&
           run.end->place.line == run.end[-1].place.line + 1)
        run.end++;
    for (; run.line < run.end; run.line++) {
        if (word_trim(run.line->place.mark).length)
            add_line(&run);
        else
            run.open = NULL;
    }
    return (int)(run.end - start);
}
