/* The names that a source gives to labels, registers, flags and constants. */
#include "asm/source/names.h"

#include <string.h>

enum { MOST_NAMES = 1000 };

const char *name_kind_text(NameKind kind) {
    static const char *const TEXTS[] = {[NAME_LABEL] = "label",
                                        [NAME_REGISTER] = "register",
                                        [NAME_FLAG] = "flag",
                                        [NAME_CONSTANT] = "constant"};
    return TEXTS[kind];
}

bool name_is_well_formed(Word word) {
    return word_has_only(word, NAME_CHARACTERS) && !word_has_only(word, DECIMAL_DIGITS);
}

/* Whether GTO would take the word as a real label, or as the f of GTO f A. */
static bool spells_real_label(Word word) {
    Word words[] = {word_of("GTO"), word, word_of("A")};
    return spell_step(words, COUNT_OF(words)).words > 1;
}

const char *name_objection(NameKind kind, Word word) {
    Op op;
    if (!name_is_well_formed(word))
        return "a name is the letters A to Z and a to z, digits and underscores, and not only "
               "digits";
    if (kind == NAME_REGISTER && word.length == 1 && strchr("ABCDEIX", word.text[0]))
        return "the calculator has a register of that name";
    if (kind == NAME_LABEL && spells_real_label(word))
        return "it is part of a step's spelling";
    if (kind == NAME_CONSTANT && spell_shift(word))
        return "f, g and h are the shift keys";
    if (kind == NAME_CONSTANT && (phrase_read(&word, 1).words || spell_mnemonic(&word, 1, &op)))
        return "it is a number, or part of a step's spelling";
    return NULL;
}

static void report_twice(Assembler *assembler, const Name *earlier, Word word) {
    bool is_here = strcmp(earlier->place.path, assembler->file->text.path) == 0;
    assembler_error(assembler, word, "the %s '%s' is already defined, on line %d%s%s",
                    name_kind_text(earlier->kind), earlier->text, earlier->place.line,
                    is_here ? "" : " of ", is_here ? "" : earlier->place.path);
}

Name *name_define(Assembler *assembler, NameKind kind, Word word, Word description) {
    Unit *unit = assembler->draft.unit;
    if (unit->names.count == MOST_NAMES) {
        assembler_error(assembler, word, "a source has at most %d names", MOST_NAMES);
        return NULL;
    }
    const Name *earlier = unit_find_name(unit, word, kind);
    if (earlier) {
        report_twice(assembler, earlier, word);
        return NULL;
    }
    const char *objection = name_objection(kind, word);
    if (objection)
        assembler_error(assembler, word, "'%.*s' cannot name a %s: %s", WORD_ARG(word),
                        name_kind_text(kind), objection);
    Name *name = ARRAY_ADD(&unit->arena, unit->names);
    *name = (Name){.kind = kind,
                   .text = word_copy(&unit->arena, word),
                   .place = assembler_place(assembler, word),
                   .description =
                       description.length ? word_copy(&unit->arena, word_trim(description)) : "",
                   .is_refused = objection};
    return name;
}

void name_report_missing(Assembler *assembler, NameKind kind, Place place, const char *advice) {
    const Unit *unit = assembler->draft.unit;
    Report *report = assembler->draft.report;
    Suggestion suggestion = suggestion_for(place.mark);
    for (int i = 0; i < unit->names.count && !report_is_full(report); i++) {
        const Name *name = &unit->names.items[i];
        if (word_equals(name->place.mark, place.mark)) {
            report_error(report, place, "'%s' is a %s, but a %s is needed here", name->text,
                         name_kind_text(name->kind), name_kind_text(kind));
            return;
        }
        if (name->kind == kind)
            suggestion_offer(&suggestion, name->text);
    }
    report_error(report, place, "no %s is named '%.*s'%s", name_kind_text(kind),
                 WORD_ARG(place.mark), suggestion.best ? suggestion.phrase : advice);
    suggestion_mend(&suggestion, place, report);
}

/* A file that is included twice has its steps read twice, so a use may be recorded already. To keep
   a huge file quick, it does not look before the first step, nor at more uses than there can be
   steps. */
static bool has_use(const Assembler *assembler, const Name *name, Place place) {
    if (!assembler->draft.count)
        return false;
    for (int i = 0; i < name->uses.count && i < MOST_STEPS; i++)
        if (name->uses.items[i].mark.text == place.mark.text)
            return true;
    return false;
}

const Name *name_use(Assembler *assembler, NameKind kind, Place place) {
    Unit *unit = assembler->draft.unit;
    const Name *found = unit_find_name(unit, place.mark, kind);
    if (!found) {
        name_report_missing(assembler, kind, place, spelling_advice_on_operand(place.mark));
        return NULL;
    }
    Name *name = &unit->names.items[found - unit->names.items];
    if (!has_use(assembler, name, place))
        *ARRAY_ADD(&unit->arena, name->uses) = place;
    return name->is_refused ? NULL : name;
}

int name_or_register(Assembler *assembler, Word word) {
    bool is_declared = unit_find_name(assembler->draft.unit, word, NAME_REGISTER);
    if (!is_declared && spell_register(word) >= 0)
        return spell_register(word);
    if (!is_declared && !name_is_well_formed(word)) {
        assembler_error(assembler, word, REAL_REGISTERS);
        return NO_REGISTER;
    }
    const Name *name = name_use(assembler, NAME_REGISTER, assembler_place(assembler, word));
    return name ? name->number : NO_REGISTER;
}
