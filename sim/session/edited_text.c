/* Making the edits of W/PRGM mode in the text of a source. */
#include "sim/session/edited_text.h"

#include <string.h>

typedef enum { ON_THE_LINE, BEFORE_THE_LINE, AFTER_THE_LINE } SeatSide;

/* A step of the edited program, and where it goes in the text. */
typedef struct {
    int original;     /* the same step in the original; NO_STEP if it was keyed in */
    const char *line; /* the original's line that it stands on, or else beside */
    SeatSide side;
    bool is_written;
    size_t start, end; /* of its words in the new text */
} Seat;

typedef struct {
    const Unit *original;
    Unit *unit;
    LabelSpelling labels;
    int original_length;
    const int *moved_to;
    Seat seats[PROGRAM_STEPS + 2];
    Buffer text;
} Editor;

static const CodeStep *original_step(const Editor *editor, int n) {
    return &editor->original->code.steps[n];
}

/* A step that was keyed in place of another takes its seat. */
static void seat_old_steps(Editor *editor, const StepMoves *moves) {
    for (int n = 1; n <= editor->unit->code.length; n++) {
        int from = moves->from[n];
        editor->seats[n].line = original_step(editor, from)->place.text.text;
        editor->seats[n].original = moves->to[from] == n ? from : NO_STEP;
    }
}

static bool is_digit_or_point(const Editor *editor, int n) {
    return word_has_only(word_of(program_step(&editor->unit->program, n)->name),
                         DECIMAL_DIGITS ".");
}

/* Whether steps `n` and `n` + 1 are written with no space between. */
static bool are_one_number(const Editor *editor, int n) {
    return n >= 1 && n < editor->unit->code.length && is_digit_or_point(editor, n) &&
           is_digit_or_point(editor, n + 1);
}

static bool are_digits(const Editor *editor, int first, int last) {
    while (first < last && are_one_number(editor, first))
        first++;
    return first == last;
}

/* A new step joins a line if it comes between two of its steps, or lengthens a number there. Else
   it has a line of its own. */
static void seat_new_steps(Editor *editor) {
    int length = editor->unit->code.length;
    Seat *seats = editor->seats;
    for (int n = 1; n <= length; n++) {
        if (seats[n].line)
            continue;
        int next = n;
        while (next <= length && !seats[next].line)
            next++;
        const Seat *before = &seats[n - 1];
        if (are_digits(editor, n, next))
            seats[n].line = seats[next].line;
        else if (n == 1 || before->side == BEFORE_THE_LINE)
            seats[n] =
                (Seat){.line = original_step(editor, 1)->place.text.text, .side = BEFORE_THE_LINE};
        else if (before->line == seats[next].line || are_one_number(editor, n - 1))
            seats[n] = (Seat){.line = before->line, .side = before->side};
        else
            seats[n] = (Seat){.line = before->line, .side = AFTER_THE_LINE};
    }
}

/* The name that the source has for the operand of step `n`, or NULL. */
static const char *operand_name(const Editor *editor, int n) {
    const Unit *unit = editor->unit;
    const Step *step = program_step(&unit->program, n);
    if (step->operand == INDIRECT)
        return NULL;
    switch (step->op) {
    case OP_GTO:
    case OP_GSB:
        n = program_find_label(&unit->program, n, step->operand);
        return editor->labels == LABELS_NAMED ? unit_name_of(unit, NAME_LABEL, n) : NULL;
    case OP_RCL:
    case OP_STO:
    case OP_STO_ADD:
    case OP_STO_SUBTRACT:
    case OP_STO_MULTIPLY:
    case OP_STO_DIVIDE:
        return step->operand < REGISTER_I ? unit_name_of(unit, NAME_REGISTER, step->operand) : NULL;
    default: return NULL;
    }
}

static void put_step(Editor *editor, int n) {
    const char *real = program_step(&editor->unit->program, n)->name;
    const char *name = operand_name(editor, n), *operand = strrchr(real, ' ');
    Seat *seat = &editor->seats[n];
    seat->start = editor->text.length;
    if (name && operand)
        buffer_printf(&editor->text, "%.*s %s", (int)(operand - real), real, name);
    else
        buffer_put(&editor->text, real);
    seat->end = editor->text.length;
    seat->is_written = true;
}

static bool must_respell(const Editor *editor, int original) {
    return editor->labels == LABELS_REAL && original_step(editor, original)->label != NO_NAME;
}

/* How many steps from `n` on are still one whole word of the original, such as a constant. */
static int steps_of_whole_word(const Editor *editor, int n) {
    int first = editor->seats[n].original, count = 0;
    const char *word = original_step(editor, first)->place.mark.text;
    if (!first || must_respell(editor, first) || original_step(editor, first)->formula ||
        original_step(editor, first - 1)->place.mark.text == word)
        return 0;
    for (; first + count <= editor->original_length &&
           original_step(editor, first + count)->place.mark.text == word;
         count++)
        if (editor->moved_to[first + count] != n + count)
            return 0;
    return are_one_number(editor, n - 1) || are_one_number(editor, n + count - 1) ? 0 : count;
}

static bool sits(const Editor *editor, int n, Word line, SeatSide side) {
    const Seat *seat = &editor->seats[n];
    return seat->line == line.text && seat->side == side && !seat->is_written;
}

/* Step `n` has its original words, and those begin at `start` in the new text. */
static void note_original_words(Editor *editor, int n, size_t start) {
    Seat *seat = &editor->seats[n];
    seat->start = start;
    seat->end = start + (size_t)original_step(editor, seat->original)->place.mark.length;
    seat->is_written = true;
}

static void copy_line(Editor *editor, Word line) {
    for (int n = 1; n <= editor->unit->code.length; n++)
        if (sits(editor, n, line, ON_THE_LINE))
            note_original_words(
                editor, n,
                editor->text.length +
                    (size_t)(editor->unit->code.steps[n].place.mark.text - line.text));
    buffer_add(&editor->text, line.text, (size_t)line.length);
    buffer_char(&editor->text, '\n');
}

/* The comment stays in its column if it can. A line with nothing left is dropped. */
static void rewrite_line(Editor *editor, Word line) {
    Buffer *text = &editor->text;
    const char *comment = memchr(line.text, ';', (size_t)line.length);
    size_t start = text->length, indent = strspn(line.text, BLANKS);
    buffer_add(text, line.text, indent);
    for (int n = 1; n <= editor->unit->code.length; n++) {
        if (!sits(editor, n, line, ON_THE_LINE))
            continue;
        int count = steps_of_whole_word(editor, n);
        for (int i = 0; i < count; i++)
            note_original_words(editor, n + i, text->length);
        Word words = editor->unit->code.steps[n].place.mark;
        if (count)
            buffer_add(text, words.text, (size_t)words.length);
        else
            put_step(editor, n);
        bool joins = !count && sits(editor, n + 1, line, ON_THE_LINE) && are_one_number(editor, n);
        buffer_put(text, joins ? "" : " ");
    }
    if (comment) {
        buffer_repeat(text, ' ', (int)(comment - line.text) - (int)(text->length - start));
        buffer_add(text, comment, (size_t)(word_end(line) - comment));
    }
    if (text->length > start + indent)
        buffer_end_line(text);
    else
        buffer_truncate(text, start);
}

static bool is_touched(const Editor *editor, Word line) {
    for (int n = 1; n <= editor->original_length; n++)
        if (original_step(editor, n)->place.text.text == line.text &&
            (!editor->moved_to[n] || must_respell(editor, n)))
            return true;
    for (int n = 1; n <= editor->unit->code.length; n++)
        if (sits(editor, n, line, ON_THE_LINE) && !editor->seats[n].original)
            return true;
    return false;
}

/* Each step has a line, but the digits of a number share one. */
static void put_new_lines(Editor *editor, Word line, SeatSide side) {
    bool in_number = false;
    for (int n = 1; n <= editor->unit->code.length; n++) {
        if (!sits(editor, n, line, side))
            continue;
        if (!in_number && program_step(&editor->unit->program, n)->op != OP_LBL)
            buffer_put(&editor->text, "  ");
        put_step(editor, n);
        in_number = sits(editor, n + 1, line, side) && are_one_number(editor, n);
        buffer_put(&editor->text, in_number ? "" : "\n");
    }
}

/* Gives the new text its lines, and each step that was written in it its place. */
static Text finish_text(Editor *editor, const char *path) {
    Unit *unit = editor->unit;
    Text text = {.path = path, .all = word_of(buffer_move(&editor->text, &unit->arena))};
    for (const char *line = text.all.text; *line; line = strchr(line, '\n') + 1)
        *ARRAY_ADD(&unit->arena, text.lines) = word_between(line, strchr(line, '\n'));
    for (int n = 1; n <= unit->code.length; n++) {
        Seat *seat = &editor->seats[n];
        if (seat->end == seat->start)
            continue;
        Place *place = &unit->code.steps[n].place;
        int line = place->line;
        *place = place_in_text(
            &text, word_between(text.all.text + seat->start, text.all.text + seat->end));
        place->line = line;
        seat->end = seat->start;
    }
    return text;
}

static Text edit_text(Editor *editor, const Text *text) {
    for (int i = 0; i < text->lines.count; i++) {
        Word line = text->lines.items[i];
        put_new_lines(editor, line, BEFORE_THE_LINE);
        if (is_touched(editor, line))
            rewrite_line(editor, line);
        else
            copy_line(editor, line);
        put_new_lines(editor, line, AFTER_THE_LINE);
    }
    put_new_lines(editor, (Word){0}, BEFORE_THE_LINE); /* if the original has no steps */
    return finish_text(editor, text->path);
}

void edited_text_write(Unit *unit, const Unit *original, const StepMoves *moves,
                       LabelSpelling labels) {
    Editor editor = {.original = original,
                     .unit = unit,
                     .labels = labels,
                     .original_length = program_length(&original->program),
                     .moved_to = moves->to};
    seat_old_steps(&editor, moves);
    seat_new_steps(&editor);
    unit->text = edit_text(&editor, &original->text);
    memset(&unit->included, 0, sizeof unit->included);
    for (int i = 0; i < original->included.count; i++) {
        Text text = edit_text(&editor, &original->included.items[i]);
        *ARRAY_ADD(&unit->arena, unit->included) = text;
    }
}
