/* Telling source from a listing, where the file's name does not. */
#include "asm/source/source.h"

#include "asm/source/names.h"
#include "asm/source/parse.h"

#include <string.h>

/* A comment mark may follow a word with no space between. */
static Word before_comment(Word line) {
    return word_between(line.text, word_from(line, ';').text);
}

/* cell: ["|"] word */
static Word take_cell(Word *rest) {
    Word word = word_take(rest);
    return word_is(word, "|") ? word_take(rest) : word;
}

/* listing head: cell "Line", cell "Instruction". An article has one. It must not be taken for
   source, though its prose may start a line with any word, even a directive. */
static bool heads_listing(Word line) {
    Word first = take_cell(&line);
    Word second = take_cell(&line);
    return word_is(first, "Line") && word_is(second, "Instruction");
}

/* named label: "LBL" name, where the words do not spell a real label, as LBL f A does */
static bool starts_with_named_label(Word line) {
    Word words[3];
    for (int n = 0; n < COUNT_OF(words); n++)
        words[n] = word_take(&line);
    return word_is(words[0], "LBL") && name_is_well_formed(words[1]) &&
           !spell_step(words, words[2].length ? 3 : 2).words;
}

/* Only "= a + b" and its like count, for a listing's title could be "y = a + b", or "= Circle". */
static bool is_plainly_formula(const Statement *statement) {
    return statement->kind == STATEMENT_FORMULA && !statement->name.length &&
           statement->value->kind == EXPRESSION_OPERATION;
}

/* Whether every line is sound as source, and one has a formula or defines a named label. */
static bool only_source_explains(const Text *text) {
    Unit *nameless = unit_new("");
    Report errors = {0};
    Tree tree = parse_file(text, &nameless->arena, nameless, &errors);
    bool is_sound = !errors.errors, needs_source = false;
    for (const Statement *statement = tree.first; statement; statement = statement->next) {
        needs_source = needs_source || is_plainly_formula(statement);
        for (int i = 0; i < statement->items.count; i++) {
            Item item = statement->items.items[i];
            bool is_named = item.kind == ITEM_NAMED;
            is_sound = is_sound && item.kind != ITEM_UNKNOWN &&
                       !(is_named && name_objection(NAME_LABEL, item.name));
            needs_source = needs_source || (is_named && item.op == OP_LBL);
        }
    }
    report_clear(&errors);
    unit_free(nameless);
    return is_sound && needs_source;
}

/* first step's number: "001" anything | "01" */
static bool numbers_first_step(Word word) {
    return strncmp(word.text, "001", strlen("001")) == 0 || word_is(word, "01");
}

bool source_recognise(const Text *text) {
    bool has_directive = false, has_named_label = false, has_step_numbers = false;
    for (int i = 0; i < text->lines.count; i++) {
        Word line = before_comment(text->lines.items[i]);
        Word rest = line;
        Word first = word_take(&rest);
        if (heads_listing(line))
            return false;
        has_directive = has_directive || directive_named(first);
        has_named_label = has_named_label || starts_with_named_label(line);
        has_step_numbers = has_step_numbers || numbers_first_step(first);
    }
    if (has_directive)
        return true;
    bool has_listing_comments = strstr(text->all.text, "//");
    if (has_step_numbers || has_listing_comments)
        return false;
    return has_named_label || only_source_explains(text);
}
