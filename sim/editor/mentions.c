/* Where names are written. The assembler records their uses in the code; those in examples, plots
   and prose are found here, in included files too. */
#include "sim/editor/lookup.h"

#include "asm/source/parse.h"
#include "asm/source/step_words.h"
#include "sim/script/directives.h"

#include <string.h>

typedef ARRAY(Mention) Mentions;

/* The name that `word` is after a script's directive, as in .break divide; or NULL. */
static const Name *directive_operand(const Unit *unit, Word keyword, Word word) {
    const ScriptDirective *directive = script_directive_named(keyword);
    if (directive && directive->kind == OPERAND_LABEL)
        return unit_find_name(unit, word, NAME_LABEL);
    if (!directive || directive->kind != OPERAND_CELL)
        return NULL;
    const Name *name = unit_find_name(unit, word, NAME_REGISTER);
    return name ? name : unit_find_name(unit, word, NAME_FLAG);
}

/* key: mnemonic NAME | constant's NAME. Gives the name that word `at` is, or NULL. A constant named
   like a letter key is that key. */
static const Name *keyed_name(const Unit *unit, Words words, int at) {
    Word word = words.items[at];
    for (int count = 1; count <= MOST_MNEMONIC_WORDS && count <= at; count++) {
        Op op;
        if (spell_mnemonic(words.items + at - count, count, &op) != count || op == OP_DSP)
            continue;
        const Name *name = unit_find_name(unit, word, name_kind_after(op));
        if (name)
            return name;
    }
    return spell_label(word) < 0 ? unit_find_name(unit, word, NAME_CONSTANT) : NULL;
}

/* The search of one file for the names that the assembler does not look up. */
typedef struct {
    const Unit *unit;
    const Text *text;
    Arena *arena;
    Mentions found;
} MentionSearch;

static void add(MentionSearch *search, const Name *name, Word word) {
    if (name)
        *ARRAY_ADD(search->arena, search->found) =
            (Mention){name, place_in_text(search->text, word)};
}

/* A curve's @ parts words as a space does. */
static Words split_keys(Arena *arena, Word text) {
    Words words = {0};
    for (Word word = word_take(&text); word.length; word = word_take(&text)) {
        const char *at = memchr(word.text, '@', (size_t)word.length);
        if (at) {
            const char *end = at == word.text ? at + 1 : at;
            text = word_between(end, word_end(text));
            word = word_between(word.text, end);
        }
        *ARRAY_ADD(arena, words) = word;
    }
    return words;
}

/* line: keys | ".curve" keys | directive operands. A plot's .x and .y have no names, but words of
   their own, such as "step". */
static void search_script_line(MentionSearch *search, Word text) {
    Arena arena = {0};
    ScriptLine line = script_line_split((Place){.text = text});
    Words words = split_keys(&arena, line.action);
    bool is_keys = !line.is_directive || (words.count && word_is(words.items[0], ".curve"));
    for (int i = 0; i < words.count; i++) {
        const Name *name = is_keys
                               ? keyed_name(search->unit, words, i)
                               : directive_operand(search->unit, words.items[0], words.items[i]);
        add(search, name, words.items[i]);
    }
    arena_free(&arena);
}

static void search_block(MentionSearch *search, const Statement *block) {
    const Text *text = search->text;
    int end = statement_end_line(block, text);
    for (int line = place_in_text(text, block->opening).line + 1; line < end; line++)
        search_script_line(search, text->lines.items[line - 1]);
}

/* prose: {text | "[[" keys "]]"} */
static void search_prose(MentionSearch *search, Word prose) {
    const char *keys = NULL;
    for (const char *at = prose.text; at + 1 < word_end(prose); at++) {
        if (at[0] == '[' && at[1] == '[') {
            keys = at + 2;
        } else if (keys && at[0] == ']' && at[1] == ']') {
            search_script_line(search, word_between(keys, at));
            keys = NULL;
        }
    }
}

/* The assembler passes over an included file's .data and .formula. */
static void search_statement(MentionSearch *search, const Statement *statement) {
    const Unit *unit = search->unit;
    StatementKind kind = statement->kind;
    bool is_included = search->text != &unit->text;
    if (statement_is_block(statement))
        search_block(search, statement);
    if (kind == STATEMENT_PROSE)
        search_prose(search, statement->opening);
    if (is_included && (kind == STATEMENT_DATA || kind == STATEMENT_PRINTED_FORMULA))
        add(search, unit_find_name(unit, statement->name, NAME_REGISTER), statement->name);
    if (is_included && kind == STATEMENT_DATA)
        add(search, unit_find_name(unit, statement->text, NAME_CONSTANT), statement->text);
}

static Mentions search_file(const Unit *unit, const Text *text, Arena *arena) {
    MentionSearch search = {.unit = unit, .text = text, .arena = arena};
    const Statement *statement =
        text == &unit->text ? unit->statements : parse_file(text, arena, unit, NULL).first;
    for (; statement; statement = statement->next)
        search_statement(&search, statement);
    return search.found;
}

Mention editor_mention_at(const Analysis *analysis, Arena *arena, Position position) {
    const Unit *unit = analysis->unit;
    for (int i = 0; unit && i < unit->names.count; i++) {
        const Name *name = &unit->names.items[i];
        if (lookup_is_on(analysis, name->place, position))
            return (Mention){name, name->place};
        for (int use = 0; use < name->uses.count; use++)
            if (lookup_is_on(analysis, name->uses.items[use], position))
                return (Mention){name, name->uses.items[use]};
    }
    Mentions others = unit ? search_file(unit, &unit->text, arena) : (Mentions){0};
    for (int i = 0; i < others.count; i++)
        if (lookup_is_on(analysis, others.items[i].place, position))
            return others.items[i];
    return (Mention){0};
}

static void add_places(Places *places, Arena *arena, Mentions mentions, const Name *name) {
    for (int i = 0; i < mentions.count; i++)
        if (mentions.items[i].name == name)
            *ARRAY_ADD(arena, *places) = mentions.items[i].place;
}

Places editor_mentions(const Analysis *analysis, Arena *arena, const Name *name) {
    const Unit *unit = analysis->unit;
    Places places = {0};
    *ARRAY_ADD(arena, places) = name->place;
    for (int i = 0; i < name->uses.count; i++)
        *ARRAY_ADD(arena, places) = name->uses.items[i];
    add_places(&places, arena, search_file(unit, &unit->text, arena), name);
    for (int i = 0; i < unit->included.count; i++)
        add_places(&places, arena, search_file(unit, &unit->included.items[i], arena), name);
    return places;
}

Place editor_definition(const Analysis *analysis, Arena *arena, Position position) {
    Mention mention = editor_mention_at(analysis, arena, position);
    if (mention.name)
        return mention.name->place;
    int n = lookup_step(analysis, position);
    if (!n || !step_is_jump(code_step(&analysis->unit->code, n)))
        return (Place){0};
    return analysis->unit->code.steps[code_target(&analysis->unit->code, n)].place;
}
