/* From a file's statements to the unit's steps, with their comments. */
#include "asm/source/statements.h"

#include "asm/source/definitions.h"
#include "asm/source/formulas.h"
#include "asm/source/items.h"
#include "asm/source/operands.h"

/* A walk through one file. */
typedef struct {
    Assembler *assembler;
    SourceFile *file;
    int inclusions; /* passed so far */
    int block;      /* the first formula of the block that is open, if there are any from it on */
    bool block_failed;
    int last_line; /* that held steps, a formula or a comment */
} Walk;

static int line_of(const Walk *walk, const Statement *statement) {
    return place_in_text(&walk->file->text,
                         statement->opening.text ? statement->opening : statement->comment)
        .line;
}

/* Whether a comment line stands directly under a comment, and well to the right. */
static bool continues_comment(const Walk *walk, const Statement *above) {
    enum { LEAST_INDENT = 9 };
    const Statement *below = above->next;
    if (!below || below->kind != STATEMENT_COMMENT || !above->comment.length)
        return false;
    Place place = place_in_text(&walk->file->text, below->comment);
    return place.line == line_of(walk, above) + 1 && place_start(place).offset > LEAST_INDENT;
}

/* The comment beside `*statement`, which moves on to the last line that the comment takes. */
static Word take_comment(const Walk *walk, const Statement **statement) {
    if (!continues_comment(walk, *statement))
        return (*statement)->comment.length ? word_trim((*statement)->comment) : word_of("");
    Buffer comment = {0};
    for (bool goes_on = true; goes_on;) {
        Word part = word_trim((*statement)->comment);
        buffer_printf(&comment, "%.*s ", part.length, part.text);
        goes_on = continues_comment(walk, *statement);
        *statement = goes_on ? (*statement)->next : *statement;
    }
    return word_trim(word_of(buffer_move(&comment, &walk->assembler->scratch)));
}

static void mark_included(const Walk *walk, int first) {
    Code *code = &walk->assembler->draft.unit->code;
    for (int n = first; walk->file->including && n <= code->length; n++)
        code->steps[n].is_included = true;
}

/* Comment lines after the block's last formula are kept for the step that follows. */
static void end_block(Walk *walk) {
    Draft *draft = &walk->assembler->draft;
    if (walk->block_failed) {
        draft_end_number(draft);
    } else if (walk->block < draft->unit->formulas.count && draft->count <= MOST_STEPS) {
        Buffer remarks = draft->remarks;
        draft->remarks = (Buffer){0};
        formulas_assemble(walk->assembler, walk->block);
        buffer_free(&draft->remarks);
        draft->remarks = remarks;
    }
    walk->block = draft->unit->formulas.count;
    walk->block_failed = false;
}

static const Statement *add_formula(Walk *walk, const Statement *statement) {
    Draft *draft = &walk->assembler->draft;
    Arena *arena = &draft->unit->arena;
    Formula formula;
    bool is_sound = operands_resolve(walk->assembler, statement, &formula);
    Word comment = take_comment(walk, &statement);
    formula.comment = comment.length ? word_copy(arena, comment) : NULL;
    formula.remarks = draft->remarks.length ? buffer_move(&draft->remarks, arena) : NULL;
    if (is_sound)
        *ARRAY_ADD(arena, draft->unit->formulas) = formula;
    walk->block_failed = walk->block_failed || !is_sound;
    return statement;
}

static const Statement *add_steps(Walk *walk, const Statement *statement) {
    int first = walk->assembler->draft.count + 1;
    items_assemble(walk->assembler, statement->items);
    draft_comment(&walk->assembler->draft, first, take_comment(walk, &statement));
    return statement;
}

/* A file that comes again gives its steps again, unless its labels would then stand twice. */
static void include(Walk *walk, const Statement *statement) {
    Assembler *assembler = walk->assembler;
    SourceFile *file = walk->file->inclusions.items[walk->inclusions++].file;
    if (!file || assembler->draft.count > MOST_STEPS || (file->is_assembled && !file->has_steps))
        return;
    if (file->is_assembled && file->has_named_labels) {
        report_note(assembler->draft.report, assembler_place(assembler, statement->text),
                    "%s is included already, so its routines are not repeated here",
                    file->text.path);
        return;
    }
    if (file->is_assembled &&
        !definitions_count_included(assembler, (size_t)file->text.all.length, statement->text))
        return;
    statements_assemble(assembler, file);
    assembler->file = walk->file;
    walk->block = assembler->draft.unit->formulas.count;
    buffer_truncate(&assembler->draft.remarks, 0);
}

/* Comment lines belong to the next step only if nothing parts them from it. Gives the last
   statement that it took. */
static const Statement *add_statement(Walk *walk, const Statement *statement) {
    Draft *draft = &walk->assembler->draft;
    StatementKind kind = statement->kind;
    if (kind != STATEMENT_FORMULA && kind != STATEMENT_COMMENT && kind != STATEMENT_PROSE)
        end_block(walk);
    if (kind == STATEMENT_INCLUDE)
        include(walk, statement);
    if (kind != STATEMENT_STEPS && kind != STATEMENT_FORMULA && kind != STATEMENT_COMMENT)
        return statement;
    int line = line_of(walk, statement);
    if (line != walk->last_line + 1)
        buffer_truncate(&draft->remarks, 0);
    walk->last_line = line;
    if (kind == STATEMENT_COMMENT) {
        draft_remark(draft, statement->comment);
        return statement;
    }
    return kind == STATEMENT_STEPS ? add_steps(walk, statement) : add_formula(walk, statement);
}

void statements_assemble(Assembler *assembler, SourceFile *file) {
    const Unit *unit = assembler->draft.unit;
    int steps = assembler->draft.count, names = unit->names.count;
    Walk walk = {
        .assembler = assembler, .file = file, .block = unit->formulas.count, .last_line = -1};
    assembler->file = file;
    for (const Statement *statement = file->tree.first; statement; statement = statement->next)
        statement = add_statement(&walk, statement);
    end_block(&walk);
    mark_included(&walk, steps + 1);
    file->is_assembled = true;
    file->has_steps = assembler->draft.count > steps;
    file->has_named_labels = unit->names.count > names;
}
