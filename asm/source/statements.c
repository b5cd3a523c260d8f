/* From a file's statements to the unit's steps, with their comments. */
#include "asm/source/statements.h"

#include "asm/source/definitions.h"
#include "asm/source/formula_names.h"
#include "asm/source/formulas.h"
#include "asm/source/items.h"

/* A walk through one file. */
typedef struct {
    Assembler *assembler;
    SourceFile *file;
    int inclusions;    /* how many .include lines it has passed */
    int block;         /* the unit's formulas from this index on are the open block */
    bool block_failed; /* a line of the open block had an error */
    int last_line;     /* the last that held steps, a formula or a comment */
} FileWalk;

static int line_of(const FileWalk *walk, const Statement *statement) {
    Word start = statement->opening.text ? statement->opening : statement->comment;
    return place_in_text(&walk->file->text, start).line;
}

/* Whether the next line goes on with the comment of `above`: it has only a comment, well
   indented. */
static bool continues_comment(const FileWalk *walk, const Statement *above) {
    const Statement *below = above->next;
    if (!below || below->kind != STATEMENT_COMMENT || !above->comment.length)
        return false;
    Place place = place_in_text(&walk->file->text, below->comment);
    return place.line == line_of(walk, above) + 1 &&
           place_start(place).offset > CONTINUED_COMMENT_INDENT;
}

/* The comment beside `*statement`, which moves on to the last line that the comment takes. */
static Word take_comment(const FileWalk *walk, const Statement **statement) {
    if (!continues_comment(walk, *statement))
        return (*statement)->comment.length ? word_trim((*statement)->comment) : word_of("");
    Buffer comment = {0};
    for (;; *statement = (*statement)->next) {
        Word part = word_trim((*statement)->comment);
        buffer_printf(&comment, "%.*s ", part.length, part.text);
        if (!continues_comment(walk, *statement))
            break;
    }
    return word_trim(word_of(buffer_move(&comment, &walk->assembler->temporary)));
}

static void mark_included(Code *code, int first) {
    for (int n = first; n <= code->length; n++)
        code->steps[n].is_included = true;
}

/* Turns the open block, if there is one, into steps. Comment lines after its last formula are kept
   for the step that follows. */
static void end_block(FileWalk *walk) {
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

/* This and add_steps() give the last statement that they took, for a comment may go on below. */
static const Statement *add_formula(FileWalk *walk, const Statement *statement) {
    Draft *draft = &walk->assembler->draft;
    Arena *arena = &draft->unit->arena;
    Formula formula;
    bool is_sound = formula_names_resolve(walk->assembler, statement, &formula);
    Word comment = take_comment(walk, &statement);
    formula.comment = comment.length ? word_copy(arena, comment) : NULL;
    formula.remarks = draft->remarks.length ? buffer_move(&draft->remarks, arena) : NULL;
    if (is_sound)
        *ARRAY_ADD(arena, draft->unit->formulas) = formula;
    walk->block_failed = walk->block_failed || !is_sound;
    return statement;
}

static const Statement *add_steps(FileWalk *walk, const Statement *statement) {
    int first = walk->assembler->draft.count + 1;
    items_assemble(walk->assembler, statement->items);
    Word comment = take_comment(walk, &statement);
    draft_comment(&walk->assembler->draft, first, comment);
    return statement;
}

/* A file that comes again gives its steps again, unless its labels would then stand twice. */
static void include(FileWalk *walk, const Statement *statement) {
    Assembler *assembler = walk->assembler;
    SourceFile *file = walk->file->inclusions.items[walk->inclusions].file;
    walk->inclusions++;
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
static const Statement *add_statement(FileWalk *walk, const Statement *statement) {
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
    Unit *unit = assembler->draft.unit;
    int steps = assembler->draft.count, names = unit->names.count;
    FileWalk walk = {
        .assembler = assembler, .file = file, .block = unit->formulas.count, .last_line = -1};
    assembler->file = file;
    for (const Statement *statement = file->tree.first; statement; statement = statement->next)
        statement = add_statement(&walk, statement);
    end_block(&walk);
    if (file->including)
        mark_included(&unit->code, steps + 1);
    file->is_assembled = true;
    file->has_steps = assembler->draft.count > steps;
    file->has_named_labels = unit->names.count > names; /* all other names came earlier */
}
