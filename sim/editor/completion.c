/* What may be written at the cursor. It goes by the line's words, for the line is seldom whole. */
#include "sim/editor/lookup.h"

#include "asm/base/integers.h"
#include "asm/base/subscript.h"
#include "asm/flow/warnings.h"
#include "asm/source/names.h"
#include "asm/source/step_words.h"
#include "sim/editor/meaning.h"
#include "sim/script/directives.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const Unit *unit;
    Arena *arena;
    Completions found;
} CompletionOffers;

static void offer(CompletionOffers *offers, CompletionKind kind, const char *text,
                  const char *detail) {
    *ARRAY_ADD(offers->arena, offers->found.choices) = (Completion){kind, text, detail};
}

static void offer_words(CompletionOffers *offers, const char *words, const char *detail) {
    for (Word rest = word_of(words); rest.length;)
        offer(offers, COMPLETION_WORD, word_copy(offers->arena, word_take(&rest)), detail);
}

static void offer_names(CompletionOffers *offers, NameKind kind) {
    for (int i = 0; i < offers->unit->names.count; i++) {
        const Name *name = &offers->unit->names.items[i];
        if (name->kind != kind || name->is_refused)
            continue;
        Buffer detail = {0};
        const char *description = meaning_description(offers->unit, name);
        buffer_printf(&detail, "%s%s", meaning_of_name(offers->arena, offers->unit, name),
                      *description ? ": " : "");
        subscript_put_flat(&detail, (Word){description, (int)strcspn(description, "\n")});
        offer(offers, COMPLETION_NAME, name->text, buffer_move(&detail, offers->arena));
    }
}

/* A step with an operand is offered once, without it. */
static void offer_steps(CompletionOffers *offers) {
    bool is_offered[OP_NOTHING + 1] = {0};
    for (const Step *step = STEPS; step < STEPS + STEP_CODES; step++) {
        if (step->unused || step->op == OP_DIGIT || step->op == OP_POINT || is_offered[step->op])
            continue;
        is_offered[step->op] = op_takes_operand(step->op);
        const char *space = is_offered[step->op] ? strrchr(step->name, ' ') : NULL;
        if (space)
            offer(offers, COMPLETION_STEP,
                  word_copy(offers->arena, word_between(step->name, space)), "");
        else
            offer(offers, COMPLETION_STEP, step->name, step->printed);
    }
    offer_names(offers, NAME_CONSTANT);
}

static void offer_operands(CompletionOffers *offers, Op op) {
    if (op != OP_DSP && op != OP_LBL)
        offer_names(offers, name_kind_after(op));
    for (const Step *step = STEPS; step < STEPS + STEP_CODES; step++) {
        const char *space = step->op == op && !step->unused ? strrchr(step->name, ' ') : NULL;
        if (space && !isdigit((unsigned char)space[1]))
            offer(offers, COMPLETION_WORD, space + 1, step->name);
    }
    if (op_is_isz_or_dsz(op)) /* which is a whole step too */
        offer_steps(offers);
}

static void offer_formula_words(CompletionOffers *offers) {
    offer_names(offers, NAME_REGISTER);
    offer_names(offers, NAME_CONSTANT);
    offer_words(offers, "X Y Z T", "the stack, as the block began");
    offer_words(offers, "pi", "");
    for (int i = 0; i < FUNCTION_COUNT; i++)
        offer(offers, COMPLETION_FUNCTION, FUNCTIONS[i].name,
              STEPS[step_code(FUNCTIONS[i].op, 0)].printed);
}

static void offer_directives(CompletionOffers *offers, bool in_example) {
    for (int i = 0; !in_example && i < DIRECTIVE_COUNT; i++)
        offer(offers, COMPLETION_DIRECTIVE, DIRECTIVES[i].keyword, DIRECTIVES[i].meaning);
    for (int i = 0; in_example && i < SCRIPT_DIRECTIVE_COUNT; i++)
        offer(offers, COMPLETION_DIRECTIVE, SCRIPT_DIRECTIVES[i].name, SCRIPT_DIRECTIVES[i].help);
    if (in_example)
        offer(offers, COMPLETION_DIRECTIVE, ".end", "end the example");
}

static void offer_after_directive(CompletionOffers *offers, Word keyword) {
    const ScriptDirective *of_script = script_directive_named(keyword);
    for (int i = 0; word_is(keyword, ".allow") && warning_name_at(i); i++)
        offer(offers, COMPLETION_WORD, warning_name_at(i), "");
    if (word_is(keyword, ".mode"))
        offer_words(offers, "FIX SCI ENG DEG RAD GRD F0 F1 F2 F3", "");
    if (word_choice(keyword, ".scratch|.data|.formula") >= 0 ||
        (of_script && of_script->kind == OPERAND_CELL))
        offer_names(offers, NAME_REGISTER);
    if (of_script && of_script->kind == OPERAND_LABEL)
        offer_names(offers, NAME_LABEL);
}

/* The mnemonic that ends `words`, if one does. */
static bool ends_in_mnemonic(Words words, Op *op) {
    for (int count = lesser_of(words.count, MOST_MNEMONIC_WORDS); count > 0; count--)
        if (spell_mnemonic(words.items + words.count - count, count, op) == count)
            return true;
    return false;
}

/* The keyword whose operands follow `words`: a .allow anywhere, or any that comes first.
   Else empty. */
static Word last_directive(Words words) {
    for (int i = words.count - 1; i >= 0; i--)
        if (word_is(words.items[i], ".allow") || (i == 0 && word_starts_keyword(words.items[i])))
            return words.items[i];
    return (Word){0};
}

/* formula: [word] sign anything, where the sign ends in "=" */
static bool is_formula(Words words) {
    for (int i = 0; i < words.count && i < 2; i++)
        if (word_end(words.items[i])[-1] == '=')
            return true;
    return false;
}

/* These give where the word or the name that ends `before` begins. */

static const char *start_of_word(Word before) {
    const char *start = word_end(before);
    while (start > before.text && !strchr(BLANKS, start[-1]))
        start--;
    return start;
}

static const char *start_of_name(Word before) {
    const char *start = word_end(before);
    while (start > before.text && strchr(NAME_CHARACTERS, start[-1]))
        start--;
    return start;
}

Completions editor_complete(const Analysis *analysis, Arena *arena, Position position) {
    CompletionOffers offers = {analysis->unit, arena, {.from = position}};
    Word line = lookup_line(analysis, position.line);
    Word before = {line.text, position.offset};
    if (!analysis->unit || before.length > line.length ||
        memchr(before.text, ';', (size_t)before.length))
        return offers.found;
    const char *start = start_of_word(before);
    Words words = word_split(arena, word_between(before.text, start));
    bool in_example = lookup_block(analysis, position.line);
    Op op;
    if (!words.count && start < word_end(before) && *start == '.') {
        offer_directives(&offers, in_example);
    } else if (last_directive(words).length) {
        offer_after_directive(&offers, last_directive(words));
    } else if (!in_example && is_formula(words)) {
        start = start_of_name(before);
        offer_formula_words(&offers);
    } else if (ends_in_mnemonic(words, &op)) {
        offer_operands(&offers, op);
    } else {
        offer_steps(&offers);
        if (!words.count && !in_example)
            offer_names(&offers, NAME_REGISTER);
    }
    offers.found.from.offset = (int)(start - before.text);
    return offers.found;
}
