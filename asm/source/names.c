/* The names that a source gives to labels, registers, flags and constants. */
#include "asm/source/assembler.h"

#include <ctype.h>

enum { MOST_NAMES = 1000 };

static const char *const KIND_NAMES[] = {[NAME_LABEL] = "label",
                                         [NAME_REGISTER] = "register",
                                         [NAME_FLAG] = "flag",
                                         [NAME_CONSTANT] = "constant"};

bool name_is_well_formed(Word word) {
    for (int i = 0; i < word.length; i++)
        if (word.text[i] & 0x80 || (!isalnum((unsigned char)word.text[i]) && word.text[i] != '_'))
            return false;
    return word.length && !word_has_only(word, DECIMAL_DIGITS);
}

/* Whether the word already means something where the name would be used, as x does in STO x 3. */
static bool is_reserved(NameKind kind, Word word) {
    static const char *const USERS[] = {
        [NAME_LABEL] = "GTO", [NAME_REGISTER] = "STO", [NAME_FLAG] = "SF"};
    Op op;
    if (kind == NAME_CONSTANT)
        return phrase_read(&word, 1).words || spell_shift(word) || spell_mnemonic(&word, 1, &op);
    Word uses[] = {word_of(USERS[kind]), word, word_of(kind == NAME_LABEL ? "A" : "1")};
    return spell_step(uses, COUNT_OF(uses)).words > 1;
}

Name *name_define(Assembler *assembler, NameKind kind, Word word, Word description) {
    Unit *unit = assembler->draft.unit;
    const Name *earlier = unit->names.count < MOST_NAMES ? unit_find_name(unit, word, kind) : NULL;
    if (unit->names.count == MOST_NAMES) {
        assembler_error(assembler, word, "a source has at most %d names", MOST_NAMES);
    } else if (!name_is_well_formed(word)) {
        assembler_error(assembler, word,
                        "a name is letters, digits and underscores, and not only digits");
    } else if (is_reserved(kind, word)) {
        assembler_error(assembler, word, "'%.*s' cannot name a %s: it is part of a step's spelling",
                        WORD_ARG(word), KIND_NAMES[kind]);
    } else if (earlier) {
        assembler_error(assembler, word, "the %s '%s' is already defined, on line %d",
                        KIND_NAMES[kind], earlier->text, earlier->place.line);
    } else {
        Name *name = ARRAY_ADD(&unit->arena, unit->names);
        *name = (Name){.kind = kind,
                       .text = word_copy(&unit->arena, word),
                       .place = assembler_place(assembler, word),
                       .description = word_copy(&unit->arena, word_trim(description))};
        return name;
    }
    return NULL;
}

const Name *name_require(Assembler *assembler, NameKind kind, Word word) {
    const Unit *unit = assembler->draft.unit;
    const Name *name = unit_find_name(unit, word, kind);
    if (name)
        return name;
    Suggestion suggestion = suggestion_for(word);
    for (int i = 0; i < unit->names.count && !report_is_full(assembler->draft.report); i++)
        if (unit->names.items[i].kind == kind)
            suggestion_offer(&suggestion, unit->names.items[i].text);
    assembler_error(assembler, word, "no %s is named '%.*s'%s", KIND_NAMES[kind], WORD_ARG(word),
                    suggestion.phrase);
    return NULL;
}
