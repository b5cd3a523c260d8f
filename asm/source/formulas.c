/* From a block of formula lines to symbolic steps. */
#include "asm/source/formulas.h"

#include "asm/formula/formula.h"

/* One block on its way to being steps. */
typedef struct {
    Assembler *assembler;
    Unit *unit;
    FormulaBlock block;
    int first; /* the index of its first line in the unit's formulas */

    /* By the number that RCL takes, which is the same for R1 and S1. */
    Word mentions[REGISTER_COUNT];     /* the first */
    const Name *names[REGISTER_COUNT]; /* the first that is a declared name, or NULL */
} BlockAssembly;

/* The register that a mention means. For a name of S1 it is S1, though `number` is R1. */
static int register_meant(const BlockAssembly *assembly, int number, Word text) {
    const Name *name = unit_find_name(assembly->unit, text, NAME_REGISTER);
    return name ? name->number : number;
}

/* False after reporting that the block needs both R1 and S1, say. It has no P<>S to reach both. */
static bool note_name(BlockAssembly *assembly, int number, Word text) {
    Word *first = &assembly->mentions[number];
    if (!first->length)
        *first = text;
    int meant = register_meant(assembly, number, text);
    int meant_first = register_meant(assembly, number, *first);
    if (meant != meant_first)
        return assembler_error(
            assembly->assembler, text,
            "one block cannot reach both '%.*s', which is %s, and '%.*s', which is %s",
            WORD_ARG(*first), register_name(meant_first), WORD_ARG(text), register_name(meant));
    if (!assembly->names[number])
        assembly->names[number] = unit_find_name(assembly->unit, text, NAME_REGISTER);
    return true;
}

static bool note_names_in(BlockAssembly *assembly, const Expression *expression) {
    if (!expression)
        return true;
    if (expression->kind == EXPRESSION_REGISTER)
        return note_name(assembly, expression->number, expression->text);
    return note_names_in(assembly, expression->operands[0]) &&
           note_names_in(assembly, expression->operands[1]);
}

static bool note_names(BlockAssembly *assembly) {
    for (int i = 0; i < assembly->block.count; i++) {
        const Formula *formula = &assembly->block.lines[i];
        bool has_target = formula->target != NO_REGISTER;
        if ((has_target && !note_name(assembly, formula->target, formula->target_name)) ||
            !note_names_in(assembly, formula->value))
            return false;
    }
    return true;
}

static bool item_ends_number(Item item) {
    if (item.kind != ITEM_STEP)
        return item.kind == ITEM_NAMED;
    return STEPS[item_phrase(item).step.code].entry == ENTRY_ENDS;
}

/* After the unit's last step comes R/S; what follows an included file is not known here. */
static bool next_step_ends_number(const BlockAssembly *assembly) {
    const SourceFile *file = assembly->assembler->file;
    const char *end = word_end(assembly->block.lines[assembly->block.count - 1].place.mark);
    for (const Statement *next = file->tree.first; next; next = next->next) {
        bool has_steps = next->kind == STATEMENT_STEPS || next->kind == STATEMENT_FORMULA ||
                         next->kind == STATEMENT_INCLUDE;
        if (has_steps && next->opening.text >= end)
            return next->kind == STATEMENT_STEPS && item_ends_number(next->items.items[0]);
    }
    return !file->including;
}

/* The number may be one from before the block, if the block is a lone CHS. */
static bool leaves_number_open(const FormulaBlock *block, const CompiledBlock *compiled) {
    KnownKeying keying = block->before;
    for (int i = 0; i < compiled->steps.count; i++)
        keying = keying_after_step(keying, &STEPS[compiled->steps.items[i].code]);
    return keying.entry != NUMBER_IS_ENDED;
}

/* Ending a last number costs a step, so that is asked for only if what follows could run on
   into it. */
static CompiledBlock compile(BlockAssembly *assembly, Arena *arena) {
    assembly->block.may_leave_number_open = true;
    CompiledBlock compiled = formula_compile(&assembly->block, arena);
    if (!leaves_number_open(&assembly->block, &compiled) || next_step_ends_number(assembly))
        return compiled;
    assembly->block.may_leave_number_open = false;
    return formula_compile(&assembly->block, arena);
}

static void report_too_deep(const BlockAssembly *assembly, const CompiledBlock *compiled) {
    Place place = assembly->block.lines[compiled->failed_line].place;
    Report *report = assembly->assembler->draft.report;
    int needed = compiled->scratch_needed;
    if (assembly->block.scratch)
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

static void check_test_before(const BlockAssembly *assembly, int steps) {
    const Code *code = &assembly->unit->code;
    if (steps == 1 || !code->length || !step_can_skip(code_step(code, code->length)))
        return;
    const char *test = code_step(code, code->length)->name;
    report_error(assembly->assembler->draft.report, assembly->block.lines[0].place,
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

/* For each line, the step that it is written beside. The lines' steps may be mixed, so that is the
   first of its own; or, if it has none, that of the next line. */
static const int *find_starts(const BlockAssembly *assembly, int first_step, Arena *arena) {
    const Code *code = &assembly->unit->code;
    int count = assembly->block.count;
    int *starts = arena_allocate(arena, (size_t)count * sizeof *starts);
    for (int n = code->length; n >= first_step; n--)
        starts[code->steps[n].formula - 1 - assembly->first] = n;
    for (int line = count - 1; line >= 0; line--)
        if (starts[line] == NO_STEP)
            starts[line] = line == count - 1 ? code->length : starts[line + 1];
    return starts;
}

/* Puts each line's text and comments on its step, for the listing. */
static void add_comments(const BlockAssembly *assembly, int first_step, Arena *arena) {
    Code *code = &assembly->unit->code;
    const int *starts = find_starts(assembly, first_step, arena);
    for (int line = 0; line < assembly->block.count;) {
        int n = starts[line];
        Buffer comment = {0}, remarks = {0};
        buffer_put(&comment, code->steps[n].comment ? code->steps[n].comment : "");
        buffer_put(&remarks, code->steps[n].remarks ? code->steps[n].remarks : "");
        for (; line < assembly->block.count && starts[line] == n; line++) {
            const Formula *formula = &assembly->block.lines[line];
            put_formula(&comment, formula);
            buffer_put(&remarks, formula->remarks ? formula->remarks : "");
        }
        code->steps[n].comment = buffer_move(&comment, &assembly->unit->arena);
        if (remarks.length)
            code->steps[n].remarks = buffer_move(&remarks, &assembly->unit->arena);
        buffer_free(&remarks);
    }
}

static void add_step(const BlockAssembly *assembly, FormulaStep made) {
    Draft *draft = &assembly->assembler->draft;
    const Step *step = &STEPS[made.code];
    const Name *name = op_takes_register(step->op) ? assembly->names[step->operand] : NULL;
    draft_end_number(draft);
    draft_step(draft, made.code, assembly->block.lines[made.line].place, name ? name->text : NULL);
    if (draft->count > MOST_STEPS)
        return;
    CodeStep *added = &assembly->unit->code.steps[draft->count];
    added->formula = assembly->first + made.line + 1;
    added->goes_on = made.goes_on;
}

static void assemble_block(BlockAssembly *assembly, Arena *arena) {
    CompiledBlock compiled = compile(assembly, arena);
    int first_step = assembly->unit->code.length + 1;
    if (!compiled.steps.count) {
        report_too_deep(assembly, &compiled);
        return;
    }
    check_test_before(assembly, compiled.steps.count);
    for (int i = 0; i < compiled.steps.count; i++)
        add_step(assembly, compiled.steps.items[i]);
    if (first_step <= assembly->unit->code.length)
        add_comments(assembly, first_step, arena);
}

void formulas_assemble(Assembler *assembler, int first) {
    Unit *unit = assembler->draft.unit;
    BlockAssembly assembly = {.assembler = assembler,
                              .unit = unit,
                              .first = first,
                              .block = {.lines = unit->formulas.items + first,
                                        .count = unit->formulas.count - first,
                                        .scratch = assembler_scratch(assembler),
                                        .before = keying_after(&unit->code)}};
    RegisterSet spoils = formula_free_scratch(&assembly.block);
    for (int i = first; i < unit->formulas.count; i++) {
        unit->formulas.items[i].block = first;
        unit->formulas.items[i].spoils = spoils;
    }
    Arena arena = {0};
    if (note_names(&assembly))
        assemble_block(&assembly, &arena);
    draft_end_number(&assembler->draft);
    arena_free(&arena);
}
