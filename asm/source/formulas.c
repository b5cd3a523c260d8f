/* From a block of formula lines to symbolic steps. */
#include "asm/source/formulas.h"

#include "asm/formula/formula.h"

typedef struct {
    Assembler *assembler;
    Unit *unit;
    Block block;
    int first;                     /* the index of its first line in the unit's formulas */
    Word mentions[REGISTER_COUNT]; /* the first of each register, as RCL numbers them */
    const Name *names[REGISTER_COUNT];
} Lowering;

/* The register that a mention means: `number` is R1's for a name of S1 too. */
static int register_meant(const Lowering *lowering, int number, Word text) {
    const Name *name = unit_find_name(lowering->unit, text, NAME_REGISTER);
    return name ? name->number : number;
}

/* Until P<>S, only one of R1 and S1 is within reach, and a block has no P<>S. */
static bool note_name(Lowering *lowering, int number, Word text) {
    Word *first = &lowering->mentions[number];
    if (!first->length)
        *first = text;
    int meant = register_meant(lowering, number, text);
    int meant_first = register_meant(lowering, number, *first);
    if (meant != meant_first)
        return assembler_error(
            lowering->assembler, text,
            "one block cannot reach both '%.*s', which is %s, and '%.*s', which is %s",
            WORD_ARG(*first), register_name(meant_first), WORD_ARG(text), register_name(meant));
    if (!lowering->names[number])
        lowering->names[number] = unit_find_name(lowering->unit, text, NAME_REGISTER);
    return true;
}

static bool note_names_in(Lowering *lowering, const Expression *expression) {
    if (!expression)
        return true;
    if (expression->kind == EXPRESSION_REGISTER)
        return note_name(lowering, expression->number, expression->text);
    return note_names_in(lowering, expression->operands[0]) &&
           note_names_in(lowering, expression->operands[1]);
}

static bool note_names(Lowering *lowering) {
    for (int i = 0; i < lowering->block.count; i++) {
        const Formula *formula = &lowering->block.lines[i];
        bool has_target = formula->target != NO_REGISTER;
        if ((has_target && !note_name(lowering, formula->target, formula->target_name)) ||
            !note_names_in(lowering, formula->value))
            return false;
    }
    return true;
}

static bool item_ends_number(Item item) {
    if (item.kind != ITEM_STEP)
        return item.kind == ITEM_NAMED;
    Arena arena = {0};
    Words words = word_split(&arena, item.text);
    Phrase phrase = phrase_read(words.items, words.count);
    arena_free(&arena);
    return STEPS[phrase.step.code].entry == ENTRY_ENDS;
}

/* After the unit's last step comes R/S; what follows an included file is not known here. */
static bool next_step_ends_number(const Lowering *lowering) {
    const SourceFile *file = lowering->assembler->file;
    const char *end = word_end(lowering->block.lines[lowering->block.count - 1].place.mark);
    for (const Statement *next = file->tree.first; next; next = next->next) {
        bool has_steps = next->kind == STATEMENT_STEPS || next->kind == STATEMENT_FORMULA ||
                         next->kind == STATEMENT_INCLUDE;
        if (has_steps && next->opening.text >= end)
            return next->kind == STATEMENT_STEPS && item_ends_number(next->items.items[0]);
    }
    return !file->including;
}

/* The number may be one from before the block, if the block is a lone CHS. */
static bool leaves_number_open(const Block *block, const CompiledBlock *compiled) {
    Keying keying = block->before;
    for (int i = 0; i < compiled->steps.count; i++)
        keying = keying_after_step(keying, &STEPS[compiled->steps.items[i].code]);
    return keying.entry != NUMBER_IS_ENDED;
}

static CompiledBlock compile(Lowering *lowering, Arena *arena) {
    lowering->block.may_leave_number_open = true;
    CompiledBlock compiled = formula_compile(&lowering->block, arena);
    if (!leaves_number_open(&lowering->block, &compiled) || next_step_ends_number(lowering))
        return compiled;
    lowering->block.may_leave_number_open = false;
    return formula_compile(&lowering->block, arena);
}

static void report_too_deep(const Lowering *lowering, const CompiledBlock *compiled) {
    Place place = lowering->block.lines[compiled->failed_line].place;
    Report *report = lowering->assembler->draft.report;
    int needed = compiled->scratch_needed;
    if (lowering->block.scratch)
        report_error(report, place,
                     "this needs more room than the stack and the .scratch registers have; name "
                     "%d there that the block does not use, or store a part of it first",
                     needed);
    else
        report_error(report, place,
                     "this needs more room than the four levels of the stack; name %d spare "
                     "register%s with .scratch, or store a part of it first",
                     needed, plural(needed));
}

static void check_test_before(const Lowering *lowering, int steps) {
    const Code *code = &lowering->unit->code;
    if (steps == 1 || !code->length || !step_can_skip(code_step(code, code->length)))
        return;
    const char *test = code_step(code, code->length)->name;
    report_error(lowering->assembler->draft.report, lowering->block.lines[0].place,
                 "'%s' skips only one step, but this block takes %d; put the block under a label "
                 "of its own, ending in RTN, and write '%s GSB label'",
                 test, steps, test);
}

static void put_formula(Buffer *out, const Formula *formula) {
    buffer_separate(out, "; ");
    buffer_squeeze(out, formula->place.mark);
    if (formula->comment)
        buffer_printf(out, "; %s", formula->comment);
}

/* The lines' steps may be mixed. Each line is written beside the first step of its own or, if it
   has none, of the next line that has. */
static void add_comments(const Lowering *lowering, int first_step, Arena *arena) {
    Code *code = &lowering->unit->code;
    int *starts = arena_allocate(arena, (size_t)lowering->block.count * sizeof *starts);
    for (int n = code->length; n >= first_step; n--)
        starts[code->steps[n].formula - 1 - lowering->first] = n;
    for (int line = lowering->block.count - 1, later = code->length; line >= 0; line--)
        later = starts[line] = starts[line] ? starts[line] : later;
    for (int line = 0; line < lowering->block.count;) {
        int n = starts[line];
        Buffer comment = {0}, remarks = {0};
        buffer_put(&comment, code->steps[n].comment ? code->steps[n].comment : "");
        buffer_put(&remarks, code->steps[n].remarks ? code->steps[n].remarks : "");
        for (; line < lowering->block.count && starts[line] == n; line++) {
            const Formula *formula = &lowering->block.lines[line];
            put_formula(&comment, formula);
            buffer_put(&remarks, formula->remarks ? formula->remarks : "");
        }
        code->steps[n].comment = buffer_move(&comment, &lowering->unit->arena);
        if (remarks.length)
            code->steps[n].remarks = buffer_move(&remarks, &lowering->unit->arena);
        buffer_free(&remarks);
    }
}

static void add_step(const Lowering *lowering, FormulaStep made) {
    Draft *draft = &lowering->assembler->draft;
    const Step *step = &STEPS[made.code];
    const Name *name = op_takes_register(step->op) ? lowering->names[step->operand] : NULL;
    draft_end_number(draft);
    draft_step(draft, made.code, lowering->block.lines[made.line].place, name ? name->text : NULL);
    if (draft->count > MOST_STEPS)
        return;
    CodeStep *added = &lowering->unit->code.steps[draft->count];
    added->formula = lowering->first + made.line + 1;
    added->goes_on = made.goes_on;
}

static void lower(Lowering *lowering, Arena *arena) {
    CompiledBlock compiled = compile(lowering, arena);
    int first_step = lowering->unit->code.length + 1;
    if (!compiled.steps.count) {
        report_too_deep(lowering, &compiled);
        return;
    }
    check_test_before(lowering, compiled.steps.count);
    for (int i = 0; i < compiled.steps.count; i++)
        add_step(lowering, compiled.steps.items[i]);
    if (first_step <= lowering->unit->code.length)
        add_comments(lowering, first_step, arena);
}

void formulas_assemble(Assembler *assembler, int first) {
    Unit *unit = assembler->draft.unit;
    Lowering lowering = {.assembler = assembler,
                         .unit = unit,
                         .first = first,
                         .block = {.lines = unit->formulas.items + first,
                                   .count = unit->formulas.count - first,
                                   .scratch = assembler_scratch(assembler),
                                   .before = keying_after(&unit->code)}};
    RegisterSet spoils = formula_free_scratch(&lowering.block);
    for (int i = first; i < unit->formulas.count; i++) {
        unit->formulas.items[i].block = first;
        unit->formulas.items[i].spoils = spoils;
    }
    Arena arena = {0};
    if (note_names(&lowering))
        lower(&lowering, &arena);
    draft_end_number(&assembler->draft);
    arena_free(&arena);
}
