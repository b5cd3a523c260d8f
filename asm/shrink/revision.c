/* The changes to a source's lines that make it say what a plan does, comments and all. */
#include "asm/shrink/revision.h"

#include "asm/shrink/placing.h"
#include "asm/shrink/source_lines.h"
#include "asm/source/step_words.h"

typedef struct {
    const Unit *unit;
    const Code *code;
    Arena *arena;
    SourceLines lines;
    Wordings wordings;
    Placement *placements;
    const Wording **comment_owners; /* for each line, the moved words that its comments go with */
    int last_absorbed; /* the last line whose comment has joined that of a line above */
    LineChange *changes;
} Reviser;

static bool keeps_steps(const Reviser *reviser, const SourceLine *line) {
    for (int n = line->first; n <= line->last; n++)
        if (reviser->placements[n].stays || reviser->placements[n].instead.count)
            return true;
    return false;
}

static void find_comment_owners(Reviser *reviser, WordingSpan span) {
    for (int i = 0; i < span.count; i++) {
        const Wording *wording = &span.first[i];
        int line = wording_line(reviser->code, wording);
        if (line && !reviser->comment_owners[line] &&
            !keeps_steps(reviser, &reviser->lines.of[line]))
            reviser->comment_owners[line] = wording;
    }
}

/* Whether `first` is still read as it was with `second` after it. ISZ is not, before (i). */
static bool can_share_line(const Reviser *reviser, Word first, Word second) {
    const char *alone = arena_printf(reviser->arena, "%.*s\n", first.length, first.text);
    const char *joined = arena_printf(reviser->arena, "%.*s %.*s\n", first.length, first.text,
                                      second.length, second.text);
    return step_words_take(reviser->unit, alone).text.length ==
           step_words_take(reviser->unit, joined).text.length;
}

static void move_lines(Reviser *reviser, Buffer *out, int first, int end) {
    for (int n = first; n < end; n++) {
        buffer_put_word(out, reviser->lines.of[n].text);
        buffer_char(out, '\n');
        reviser->changes[n].instead = "";
    }
}

static Word indent_for(const Reviser *reviser, const Wording *wording) {
    const SourceLine *line = &reviser->lines.of[wording_line(reviser->code, wording)];
    if (wording->origin != NO_STEP && wording->origin == line->first)
        return line->indent;
    return wording->op == OP_LBL ? reviser->lines.label_indent : reviser->lines.step_indent;
}

/* Puts the first of the span's lines, and gives how many of its wordings that took. */
static int put_own_line(Reviser *reviser, Buffer *out, WordingSpan span) {
    int line = wording_line(reviser->code, span.first), count = 0;
    bool owns_comments = reviser->comment_owners[line] == span.first;
    if (owns_comments)
        move_lines(reviser, out, source_lines_remarks_start(&reviser->lines, line), line);
    size_t start = out->length;
    buffer_put_word(out, indent_for(reviser, span.first));
    do {
        buffer_put(out, count ? " " : "");
        buffer_put_word(out, span.first[count++].text);
    } while (count < span.count && !span.first->comment && span.first[count].op != OP_LBL &&
             wording_line(reviser->code, span.first + count) == line &&
             can_share_line(reviser, span.first[count - 1].text, span.first[count].text));
    if (span.first->comment) {
        source_lines_go_to_comment(out, start, &reviser->lines);
        buffer_printf(out, "; %s", span.first->comment);
    }
    if (owns_comments)
        source_lines_put_tail(out, start, &reviser->lines.of[line]);
    buffer_end_line(out);
    if (owns_comments)
        move_lines(reviser, out, line + 1, source_lines_comment_end(&reviser->lines, line) + 1);
    return count;
}

/* A blank line opens a routine. The wordings before the span are those of the steps before it. */
static void put_own_lines(Reviser *reviser, Buffer *out, WordingSpan span) {
    while (span.count) {
        Op before = span.first == reviser->wordings.items ? OP_LBL : span.first[-1].op;
        if (span.first->op == OP_LBL && span.count > 1 && (before == OP_RTN || before == OP_GTO))
            buffer_char(out, '\n');
        int count = put_own_line(reviser, out, span);
        span = (WordingSpan){span.first + count, span.count - count};
    }
}

/* A line of the source as it is written anew. It may come to be several. */
typedef struct {
    Buffer text;
    size_t start;         /* where in `text` the last of them begins */
    const char *kept_end; /* of the source's words that it ends with, or NULL */
    Word last_words;      /* of its last step */
    Word indent;
    bool has_tail; /* the source's comment has been put */
} NewLine;

/* Does nothing if the line is still empty. */
static void start_next_line(const Reviser *reviser, NewLine *line) {
    if (line->text.length == line->start)
        return;
    buffer_char(&line->text, '\n');
    line->start = line->text.length;
    line->indent = reviser->lines.step_indent;
}

static void add_words(const Reviser *reviser, NewLine *line, Word words, bool are_in_place) {
    bool follows_on = are_in_place && line->kept_end &&
                      !word_trim(word_between(line->kept_end, words.text)).length;
    if (!follows_on && line->last_words.length && !can_share_line(reviser, line->last_words, words))
        start_next_line(reviser, line);
    if (line->text.length == line->start)
        buffer_put_word(&line->text, line->indent);
    else
        buffer_put_word(&line->text,
                        follows_on ? word_between(line->kept_end, words.text) : word_of(" "));
    buffer_put_word(&line->text, words);
    line->last_words = words;
    line->kept_end = are_in_place ? word_end(words) : NULL;
}

/* A comment belongs to its line's first step, so it stays there when the line is broken. It goes to
   the end if a .allow stands with it, or if comment lines below go on with it. */
static void keep_comment_at_start(const Reviser *reviser, NewLine *line, int number) {
    const SourceLine *old = &reviser->lines.of[number];
    bool stands_alone = word_trim(old->tail).length == source_line_comment(old).length &&
                        source_lines_comment_end(&reviser->lines, number) == number;
    if (line->has_tail || line->text.length == line->start || !stands_alone)
        return;
    source_lines_put_tail(&line->text, line->start, old);
    line->has_tail = true;
}

static void break_line(Reviser *reviser, NewLine *line, int number, WordingSpan span) {
    if (!span.count)
        return;
    keep_comment_at_start(reviser, line, number);
    start_next_line(reviser, line);
    put_own_lines(reviser, &line->text, span);
    line->start = line->text.length;
}

/* For a line whose steps all go. Its .allow goes too, for alone it would hold for the file. */
static void put_lone_comment(Buffer *out, const SourceLine *line) {
    Word comment = source_line_comment(line);
    if (!comment.length)
        return;
    bool would_be_prose = comment.length > 1 && comment.text[1] == ';';
    buffer_put_word(out, line->indent);
    buffer_put(out, would_be_prose ? "; " : "");
    buffer_put_word(out, comment);
    buffer_char(out, '\n');
}

static bool is_untouched(const Reviser *reviser, const SourceLine *line) {
    for (int n = line->first; n <= line->last; n++) {
        const Placement *placement = &reviser->placements[n];
        if (!placement->stays || (placement->before.count && n > line->first) ||
            (placement->after.count && n < line->last))
            return false;
    }
    return true;
}

/* Whether the new words that end the line above stand for all of line `number` too. */
static bool is_absorbed(const Reviser *reviser, int number) {
    const SourceLine *line = &reviser->lines.of[number];
    if (line->first == NO_STEP || keeps_steps(reviser, line))
        return false;
    bool runs_on =
        !step_is_exit(code_step(reviser->code, line->first - 1)) ||
        step_can_skip(code_step(reviser->code, code_before(reviser->code, line->first - 1)));
    return runs_on && code_step(reviser->code, line->first)->op != OP_LBL;
}

/* Words that stand for several lines get the comments of them all, for the first would mislead. */
static void absorb_comments(Reviser *reviser, NewLine *line, int number) {
    bool has_comment = !line->has_tail && source_line_comment(&reviser->lines.of[number]).length;
    for (int next = number + 1; is_absorbed(reviser, next); next++) {
        if (reviser->comment_owners[next])
            continue; /* it goes where its steps went */
        Word comment = source_line_comment(&reviser->lines.of[next]);
        if (comment.length && !has_comment)
            source_lines_go_to_comment(&line->text, line->start, &reviser->lines);
        buffer_put_word(&line->text, comment);
        has_comment |= comment.length;
        reviser->last_absorbed = next;
    }
}

static void rewrite_line(Reviser *reviser, int number) {
    const SourceLine *old = &reviser->lines.of[number];
    NewLine line = {.indent = old->indent};
    for (int n = old->first; n <= old->last; n++) {
        const Placement *placement = &reviser->placements[n];
        Word words = reviser->code->steps[n].place.mark;
        if (n > old->first)
            break_line(reviser, &line, number, placement->before);
        if (placement->stays && line.kept_end != word_end(words))
            add_words(reviser, &line, words, true);
        for (int i = 0; i < placement->instead.count; i++)
            add_words(reviser, &line, placement->instead.first[i].text, false);
        if (n < old->last)
            break_line(reviser, &line, number, placement->after);
    }
    if (line.text.length > line.start) {
        if (!line.has_tail)
            source_lines_put_tail(&line.text, line.start, old);
        if (!line.kept_end)
            absorb_comments(reviser, &line, number);
        buffer_end_line(&line.text);
    } else if (!line.has_tail && !reviser->comment_owners[number] &&
               number > reviser->last_absorbed) {
        put_lone_comment(&line.text, old);
    }
    reviser->changes[number].instead = buffer_move(&line.text, reviser->arena);
}

static void add_after(Reviser *reviser, int number, WordingSpan span) {
    if (!span.count)
        return;
    Buffer text = {0};
    buffer_put(&text, reviser->changes[number].after ? reviser->changes[number].after : "");
    put_own_lines(reviser, &text, span);
    reviser->changes[number].after = buffer_move(&text, reviser->arena);
}

Revision revision_of(const Plan *plan, Arena *arena) {
    const Unit *unit = plan->context->unit;
    Reviser reviser = {
        .unit = unit, .code = &unit->code, .arena = arena, .lines = source_lines_of(unit, arena)};
    size_t lines = 1 + (size_t)reviser.lines.count;
    reviser.comment_owners = arena_allocate(arena, lines * sizeof(const Wording *));
    reviser.changes = arena_allocate(arena, lines * sizeof(LineChange));
    reviser.wordings = wordings_of(plan, arena);
    reviser.placements = place_wordings(&unit->code, reviser.wordings, arena);
    for (int n = 1; n <= unit->code.length; n++) {
        find_comment_owners(&reviser, reviser.placements[n].before);
        find_comment_owners(&reviser, reviser.placements[n].after);
    }
    for (int n = 1; n <= reviser.lines.count; n++) {
        const SourceLine *line = &reviser.lines.of[n];
        if (line->first == NO_STEP)
            continue;
        add_after(&reviser, n - 1, reviser.placements[line->first].before);
        if (!is_untouched(&reviser, line))
            rewrite_line(&reviser, n);
        add_after(&reviser, source_lines_comment_end(&reviser.lines, n),
                  reviser.placements[line->last].after);
    }
    add_after(&reviser, reviser.lines.count, reviser.placements[unit->code.length + 1].before);
    return (Revision){unit, reviser.changes};
}
