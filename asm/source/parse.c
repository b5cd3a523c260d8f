/* Running the grammar over a file or an equation. */
#include "asm/source/parse.h"

#include "asm/source/equation.h"
#include "asm/source/parser_actions.h"

Tree parse_file(const Text *text, Arena *arena, const Unit *names, Report *report) {
    Parser parser = {.text = text, .arena = arena, .report = report, .names = names};
    grammar_run(&parser);
    return parser.tree;
}

Equation source_read_equation(Arena *arena, Word text) {
    Text line = {.all = word_of(arena_printf(arena, "%.*s\n", text.length, text.text))};
    Parser parser = {.text = &line, .arena = arena, .reads_equation = true};
    if (!grammar_run(&parser) || parser.has_unknown_function)
        return (Equation){0};
    return (Equation){parser.sides.items, parser.sides.count};
}
