/* Saying why the grammar refused a line. */
#include "asm/source/syntax_errors.h"

#include "asm/source/slips.h"

#include <ctype.h>
#include <string.h>

#define complain(parser, mark, ...)                                                                \
    report_error((parser)->report, place_in_text((parser)->text, mark), __VA_ARGS__)

const char *syntax_test_advice(Arena *arena, Word line) {
    enum { TEST_WORDS = 3 }; /* x = 0? */
    Buffer joined = {0};
    for (int i = 0; i < TEST_WORDS; i++) {
        Word word = word_take(&line);
        buffer_put_word(&joined, word);
    }
    Word whole = word_of(buffer_move(&joined, arena));
    Spelled spelled = whole.length ? spell_step(&whole, 1) : (Spelled){0};
    if (!spelled.words || !step_can_skip(&STEPS[spelled.code]))
        return "";
    return arena_printf(arena, "; the test is written %s, with no spaces",
                        STEPS[spelled.code].name);
}

/* The last bracket that is still open before tokens[end], or NULL. */
static const FormulaToken *open_bracket(const Parser *parser, int end) {
    int closed = 0;
    for (int i = end - 1; i >= 0; i--) {
        TokenRole role = parser->tokens[i].role;
        if (role == ROLE_OPEN && !closed)
            return &parser->tokens[i];
        if (role == ROLE_CLOSE)
            closed++;
        else if (role == ROLE_OPEN)
            closed--;
    }
    return NULL;
}

static bool ends_operand(TokenRole role) {
    return role == ROLE_OPERAND || role == ROLE_CLOSE || role == ROLE_SQUARED;
}

static bool begins_operand(TokenRole role) {
    return role == ROLE_OPERAND || role == ROLE_OPEN || role == ROLE_ROOT;
}

static bool has_store_before(const Parser *parser, int end) {
    for (int i = 0; i < end; i++)
        if (parser->tokens[i].role == ROLE_STORE)
            return true;
    return false;
}

/* Whether `word` starts a step that nobody would mean as an operand, as they might X^2 or PI. */
static bool is_plainly_step(Word word) {
    Spelled spelled = spell_step(&word, 1);
    return word_choice(word, "RTN|R/S|PAUSE|ENTER|LBL|GTO|GSB|STO|RCL|DSP|SF|CF|F?") >= 0 ||
           (spelled.words && step_can_skip(&STEPS[spelled.code]));
}

/* An operand starts at `token`, straight after the one that ends at `before`. */
static void explain_two_operands(const Parser *parser, Word before, Word token) {
    Word word = {token.text, (int)strcspn(token.text, BLANKS ";\n")};
    if (is_plainly_step(word) && !unit_names_value(parser->names, word))
        complain(parser, word, "a formula has a line to itself; start a new line before '%.*s'",
                 WORD_ARG(word));
    else if (function_named(before) && !unit_names_value(parser->names, before))
        complain(parser, before, BRACKETS_ADVICE, WORD_ARG(before));
    else
        complain(parser, token, "an operator is missing before '%.*s'", WORD_ARG(token));
}

/* `token` is the formula's last so far, or else what ends it: a .allow, a comment or a newline. */
static void explain_formula(const Parser *parser, Word token) {
    int count = parser->line.token_count;
    bool is_in_formula = parser->tokens[count - 1].text.text == token.text;
    int at = is_in_formula ? count - 1 : count;
    TokenRole role = is_in_formula ? parser->tokens[at].role : ROLE_NONE;
    const FormulaToken *bracket = open_bracket(parser, at);
    if (!has_store_before(parser, at))
        complain(parser, token, "a formula starts with one register's name, or with its =");
    else if (word_is(token, "!"))
        complain(parser, token, "for a factorial, write fact(...)");
    else if (word_is(token, "%"))
        complain(parser, token, "for a percentage, divide by 100");
    else if (word_choice(token, "[|]|{|}") >= 0)
        complain(parser, token, "in a formula, only ( and ) are brackets");
    else if (word_is(token, "³") || (word_is(token, "*") && token.text[-1] == '*'))
        complain(parser, token, "for a power, write ^");
    else if (word_is(token, ",") && bracket)
        complain(parser, token, "a function has only one operand");
    else if (role == ROLE_STRAY)
        complain(parser, token, "'%.*s' means nothing in a formula%s", WORD_ARG(token),
                 syntax_test_advice(parser->arena, place_in_text(parser->text, token).text));
    else if (role == ROLE_STORE)
        complain(parser, token, "a formula has only one =");
    else if (!ends_operand(parser->tokens[at - 1].role))
        complain(parser, token, "expected a number, a name or '(' after '%.*s'",
                 WORD_ARG(parser->tokens[at - 1].text));
    else if (begins_operand(role))
        explain_two_operands(parser, parser->tokens[at - 1].text, token);
    else if (role == ROLE_CLOSE)
        complain(parser, token, "this ')' closes no bracket");
    else if (role == ROLE_NONE && bracket)
        complain(parser, bracket->text, "this '(' is never closed");
    else
        complain(parser, token, "put brackets round what '%.*s' applies to", WORD_ARG(token));
}

/* The name is still defined, so that its uses bring no further errors. */
static void keep_broken_definition(Parser *parser, Word token) {
    StatementKind kind = directive_kind(parser->line.directive);
    Word rest = place_in_text(parser->text, token).text;
    Word keyword = word_take(&rest);
    Word name = word_take(&rest);
    name.length = (int)strcspn(name.text, BLANKS "=;\n");
    if (!name.length || !statement_kind_defines_name(kind))
        return;
    parser->line.statement =
        (Statement){.kind = kind, .is_broken = true, .opening = keyword, .name = name};
    parser_keep(parser, (Word){0}, (Word){0});
}

/* In a formula, the grammar takes the first / of a // and refuses the second. There the mark is
   more likely meant as an operator if it is inside brackets, has no blank before it, or has a
   number after it. */
static bool is_at_foreign_comment(const Parser *parser, Word token) {
    Place place = place_in_text(parser->text, token);
    if (parser->line.directive || !has_store_before(parser, parser->line.token_count - 1))
        return slip_is_foreign_comment(place);
    if (word_is(token, "/") && token.text[-1] == '/')
        place.mark.text--;
    Word rest = word_trim(word_between(word_end(token), word_end(place.text)));
    bool is_operator = open_bracket(parser, parser->line.token_count) ||
                       !strchr(BLANKS, place.mark.text[-1]) || isdigit((unsigned char)rest.text[0]);
    return !is_operator && slip_is_foreign_comment(place);
}

void syntax_error(Parser *parser, Word token) {
    const Directive *directive = parser->line.directive;
    if (directive && !parser->reads_equation)
        keep_broken_definition(parser, token);
    if (!parser->report)
        return;
    if (token.text[0] == '\n')
        token.length = 0;
    if (parser->line.token_count > MOST_FORMULA_TOKENS)
        complain(parser, token, "this formula is too long: it may have %d names, numbers and signs",
                 MOST_FORMULA_TOKENS);
    else if (token.length && is_at_foreign_comment(parser, token))
        complain(parser, token, COMMENT_ADVICE);
    else if (parser->line.token_count && (!directive || word_is(token, directive->keyword)))
        explain_formula(parser, token);
    else if (directive)
        complain(parser, token, "expected '%s %s'", directive->keyword, directive->operands);
    else
        complain(parser, token, "expected the end of the line");
}

void syntax_unknown_directive(const Parser *parser, Word keyword) {
    if (!parser->report)
        return;
    if (word_is(keyword, ".end")) {
        complain(parser, keyword, ".end with no .example before it");
        return;
    }
    Suggestion suggestion = suggestion_for(keyword);
    for (int i = 0; i < DIRECTIVE_COUNT; i++)
        suggestion_offer(&suggestion, DIRECTIVES[i].keyword);
    suggestion_offer(&suggestion, ".code");
    complain(parser, keyword, "no directive is named '%.*s'%s", WORD_ARG(keyword),
             suggestion.phrase);
    suggestion_mend(&suggestion, place_in_text(parser->text, keyword), parser->report);
}

void syntax_unended_block(const Parser *parser) {
    const Statement *block = parser->tree.last;
    if (parser->report)
        complain(parser, block->opening, "this %s has no .end", DIRECTIVES[block->kind].keyword);
}

/* Only a note, for the steps are the same with the .end as without, unless some lie between. */
void syntax_nested_block(const Parser *parser, Word keyword) {
    if (!parser->report)
        return;
    const Statement *block = parser->tree.last;
    Place place = place_in_text(parser->text, keyword);
    report_note(parser->report, place,
                "the %s on line %d has no .end, so all the lines from there to here are part of it",
                DIRECTIVES[block->kind].keyword, place_in_text(parser->text, block->opening).line);
    Position start = {place.line, 0};
    report_offer_edit(parser->report, (Edit){place.path, start, start, ".end\n"});
}
