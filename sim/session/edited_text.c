/* Making the edits of W/PRGM mode in the text of a source. */
#include "sim/session/edited_text.h"

#include <string.h>

typedef enum { ON_THE_LINE, BEFORE_THE_LINE, AFTER_THE_LINE } LineSide;

/* A step of the edited program, and where it goes in the text. */
typedef struct {
    int original;     /* the same step in the original; NO_STEP if it was keyed in */
    const char *line; /* the original's line that it stands on, or else beside */
    LineSide side;
    bool is_written;
    size_t start, end; /* of its words in the new text */
} EditedStep;

typedef struct {
    const Unit *original;
    Unit *unit;
    LabelSpelling labels;
    int original_length;
    const int *moved_to;                      /* `to` of StepMoves */
    EditedStep placements[PROGRAM_STEPS + 2]; /* by step, with an empty one at either end */
    Buffer text;
} TextRewrite;

static const CodeStep *original_step(const TextRewrite *rewrite, int n) {
    return &rewrite->original->code.steps[n];
}

/* A step that was keyed in place of another takes its place in the text. */
static void place_old_steps(TextRewrite *rewrite, const StepMoves *moves) {
    for (int n = 1; n <= rewrite->unit->code.length; n++) {
        int from = moves->from[n];
        rewrite->placements[n].line = original_step(rewrite, from)->place.text.text;
        rewrite->placements[n].original = moves->to[from] == n ? from : NO_STEP;
    }
}

static bool is_digit_or_point(const TextRewrite *rewrite, int n) {
    return word_has_only(word_of(program_step(&rewrite->unit->program, n)->name),
                         DECIMAL_DIGITS ".");
}

/* Whether steps `n` and `n` + 1 are written with no space between. */
static bool are_one_number(const TextRewrite *rewrite, int n) {
    return n >= 1 && n < rewrite->unit->code.length && is_digit_or_point(rewrite, n) &&
           is_digit_or_point(rewrite, n + 1);
}

static bool are_all_one_number(const TextRewrite *rewrite, int first, int last) {
    while (first < last && are_one_number(rewrite, first))
        first++;
    return first == last;
}

/* A new step joins a line if it comes between two of its steps, or lengthens a number there. Else
   it has a line of its own. */
static void place_new_steps(TextRewrite *rewrite) {
    int length = rewrite->unit->code.length;
    EditedStep *placements = rewrite->placements;
    for (int n = 1; n <= length; n++) {
        if (placements[n].line)
            continue;
        int next = n;
        while (next <= length && !placements[next].line)
            next++;
        const EditedStep *before = &placements[n - 1];
        if (are_all_one_number(rewrite, n, next))
            placements[n].line = placements[next].line;
        else if (n == 1 || before->side == BEFORE_THE_LINE)
            placements[n] = (EditedStep){.line = original_step(rewrite, 1)->place.text.text,
                                         .side = BEFORE_THE_LINE};
        else if (before->line == placements[next].line || are_one_number(rewrite, n - 1))
            placements[n] = (EditedStep){.line = before->line, .side = before->side};
        else
            placements[n] = (EditedStep){.line = before->line, .side = AFTER_THE_LINE};
    }
}

/* The name that the source has for the operand of step `n`, or NULL. */
static const char *operand_name(const TextRewrite *rewrite, int n) {
    const Unit *unit = rewrite->unit;
    const Step *step = program_step(&unit->program, n);
    if (step->operand == INDIRECT)
        return NULL;
    if (step_is_jump(step) && rewrite->labels == LABELS_NAMED)
        return unit_name_of(unit, NAME_LABEL, program_find_label(&unit->program, n, step->operand));
    if ((step->op == OP_RCL || op_is_store(step->op)) && step->operand != REGISTER_I)
        return unit_name_of(unit, NAME_REGISTER, step->operand);
    return NULL;
}

static void put_step(TextRewrite *rewrite, int n) {
    const char *real = program_step(&rewrite->unit->program, n)->name;
    const char *name = operand_name(rewrite, n), *operand = strrchr(real, ' ');
    EditedStep *placement = &rewrite->placements[n];
    placement->start = rewrite->text.length;
    if (name && operand)
        buffer_printf(&rewrite->text, "%.*s %s", (int)(operand - real), real, name);
    else
        buffer_put(&rewrite->text, real);
    placement->end = rewrite->text.length;
    placement->is_written = true;
}

static bool must_respell(const TextRewrite *rewrite, int original) {
    return rewrite->labels == LABELS_REAL && original_step(rewrite, original)->label != NO_NAME;
}

/* How many steps from `n` on are still one whole word of the original, such as a constant. */
static int steps_of_whole_word(const TextRewrite *rewrite, int n) {
    int first = rewrite->placements[n].original, count = 0;
    const char *word = original_step(rewrite, first)->place.mark.text;
    if (!first || must_respell(rewrite, first) || original_step(rewrite, first)->formula ||
        original_step(rewrite, first - 1)->place.mark.text == word)
        return 0;
    for (; first + count <= rewrite->original_length &&
           original_step(rewrite, first + count)->place.mark.text == word;
         count++)
        if (rewrite->moved_to[first + count] != n + count)
            return 0;
    return are_one_number(rewrite, n - 1) || are_one_number(rewrite, n + count - 1) ? 0 : count;
}

/* Whether step `n` belongs on that side of `line`, and is still to be written. */
static bool is_due_at(const TextRewrite *rewrite, int n, Word line, LineSide side) {
    const EditedStep *placement = &rewrite->placements[n];
    return placement->line == line.text && placement->side == side && !placement->is_written;
}

/* Step `n` has its original words, and those begin at `start` in the new text. */
static void note_original_words(TextRewrite *rewrite, int n, size_t start) {
    EditedStep *placement = &rewrite->placements[n];
    placement->start = start;
    placement->end = start + (size_t)original_step(rewrite, placement->original)->place.mark.length;
    placement->is_written = true;
}

static void copy_line(TextRewrite *rewrite, Word line) {
    for (int n = 1; n <= rewrite->unit->code.length; n++) {
        if (!is_due_at(rewrite, n, line, ON_THE_LINE))
            continue;
        size_t column = (size_t)(rewrite->unit->code.steps[n].place.mark.text - line.text);
        note_original_words(rewrite, n, rewrite->text.length + column);
    }
    buffer_put_word(&rewrite->text, line);
    buffer_char(&rewrite->text, '\n');
}

/* The comment stays in its column if it can. A line with nothing left is dropped. */
static void rewrite_line(TextRewrite *rewrite, Word line) {
    Buffer *text = &rewrite->text;
    Word comment = word_from(line, ';');
    size_t start = text->length, indent = strspn(line.text, BLANKS);
    buffer_add(text, line.text, indent);
    for (int n = 1; n <= rewrite->unit->code.length; n++) {
        if (!is_due_at(rewrite, n, line, ON_THE_LINE))
            continue;
        int count = steps_of_whole_word(rewrite, n);
        for (int i = 0; i < count; i++)
            note_original_words(rewrite, n + i, text->length);
        Word words = rewrite->unit->code.steps[n].place.mark;
        if (count)
            buffer_put_word(text, words);
        else
            put_step(rewrite, n);
        bool joins =
            !count && is_due_at(rewrite, n + 1, line, ON_THE_LINE) && are_one_number(rewrite, n);
        buffer_put(text, joins ? "" : " ");
    }
    if (comment.length) {
        buffer_repeat(text, ' ', (int)(comment.text - line.text) - (int)(text->length - start));
        buffer_put_word(text, comment);
    }
    if (text->length > start + indent)
        buffer_end_line(text);
    else
        buffer_truncate(text, start);
}

static bool line_has_changed(const TextRewrite *rewrite, Word line) {
    for (int n = 1; n <= rewrite->original_length; n++)
        if (original_step(rewrite, n)->place.text.text == line.text &&
            (!rewrite->moved_to[n] || must_respell(rewrite, n)))
            return true;
    for (int n = 1; n <= rewrite->unit->code.length; n++)
        if (is_due_at(rewrite, n, line, ON_THE_LINE) && !rewrite->placements[n].original)
            return true;
    return false;
}

/* Each step has a line, but the digits of a number share one. */
static void put_new_lines(TextRewrite *rewrite, Word line, LineSide side) {
    bool in_number = false;
    for (int n = 1; n <= rewrite->unit->code.length; n++) {
        if (!is_due_at(rewrite, n, line, side))
            continue;
        if (!in_number && program_step(&rewrite->unit->program, n)->op != OP_LBL)
            buffer_put(&rewrite->text, "  ");
        put_step(rewrite, n);
        in_number = is_due_at(rewrite, n + 1, line, side) && are_one_number(rewrite, n);
        buffer_put(&rewrite->text, in_number ? "" : "\n");
    }
}

/* Gives the new text its lines, and each step that was written in it its place. */
static Text finish_text(TextRewrite *rewrite, const char *path) {
    Unit *unit = rewrite->unit;
    Text text = {.path = path, .all = word_of(buffer_move(&rewrite->text, &unit->arena))};
    for (const char *line = text.all.text; *line; line = strchr(line, '\n') + 1)
        *ARRAY_ADD(&unit->arena, text.lines) = word_between(line, strchr(line, '\n'));
    for (int n = 1; n <= unit->code.length; n++) {
        EditedStep *placement = &rewrite->placements[n];
        if (placement->end == placement->start)
            continue;
        Place *place = &unit->code.steps[n].place;
        int line = place->line;
        *place = place_in_text(
            &text, word_between(text.all.text + placement->start, text.all.text + placement->end));
        place->line = line;
        placement->end = placement->start;
    }
    return text;
}

static Text edit_text(TextRewrite *rewrite, const Text *text) {
    for (int i = 0; i < text->lines.count; i++) {
        Word line = text->lines.items[i];
        put_new_lines(rewrite, line, BEFORE_THE_LINE);
        if (line_has_changed(rewrite, line))
            rewrite_line(rewrite, line);
        else
            copy_line(rewrite, line);
        put_new_lines(rewrite, line, AFTER_THE_LINE);
    }
    put_new_lines(rewrite, (Word){0}, BEFORE_THE_LINE); /* if the original has no steps */
    return finish_text(rewrite, text->path);
}

void edited_text_write(Unit *unit, const Unit *original, const StepMoves *moves,
                       LabelSpelling labels) {
    TextRewrite rewrite = {.original = original,
                           .unit = unit,
                           .labels = labels,
                           .original_length = program_length(&original->program),
                           .moved_to = moves->to};
    place_old_steps(&rewrite, moves);
    place_new_steps(&rewrite);
    unit->text = edit_text(&rewrite, &original->text);
    memset(&unit->included, 0, sizeof unit->included);
    for (int i = 0; i < original->included.count; i++) {
        Text text = edit_text(&rewrite, &original->included.items[i]);
        *ARRAY_ADD(&unit->arena, unit->included) = text;
    }
}
