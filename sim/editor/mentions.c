/* Where names are written. The assembler records their uses in the code; those in the examples are
   found here. */
#include "sim/editor/lookup.h"

#include "asm/source/step_words.h"
#include "sim/script/directives.h"

typedef ARRAY(Mention) Mentions;

static const Name *directive_operand(const Unit *unit, Word keyword, Word word) {
    const ScriptDirective *directive = script_directive_named(keyword);
    if (directive && directive->kind == OPERAND_LABEL)
        return unit_find_name(unit, word, NAME_LABEL);
    if (!directive || directive->kind != OPERAND_CELL)
        return NULL;
    const Name *name = unit_find_name(unit, word, NAME_REGISTER);
    return name ? name : unit_find_name(unit, word, NAME_FLAG);
}

/* Outside an operand's place, a letter key wins over a constant. */
static const Name *keyed_name(const Unit *unit, Words words, int at) {
    Op op;
    for (int count = 1; count <= 2 && count <= at; count++)
        if (spell_mnemonic(words.items + at - count, count, &op) == count && op != OP_DSP &&
            unit_find_name(unit, words.items[at], name_kind_after(op)))
            return unit_find_name(unit, words.items[at], name_kind_after(op));
    return spell_label(words.items[at]) < 0 ? unit_find_name(unit, words.items[at], NAME_CONSTANT)
                                            : NULL;
}

static Mentions mentions_in_script_line(const Analysis *analysis, Arena *arena, int number) {
    ScriptLine line = script_line_split(lookup_line_place(analysis, number));
    Words words = word_split(arena, line.action);
    bool is_keys = !line.is_directive || !script_directive_named(words.items[0]);
    Mentions mentions = {0};
    for (int i = 0; i < words.count; i++) {
        const Name *name = is_keys
                               ? keyed_name(analysis->unit, words, i)
                               : directive_operand(analysis->unit, words.items[0], words.items[i]);
        if (name)
            *ARRAY_ADD(arena, mentions) = (Mention){name, script_place(&line, words.items[i])};
    }
    return mentions;
}

Mention editor_mention_at(const Analysis *analysis, Arena *arena, Position position) {
    for (int i = 0; analysis->unit && i < analysis->unit->names.count; i++) {
        const Name *name = &analysis->unit->names.items[i];
        if (lookup_is_on(analysis, name->place, position))
            return (Mention){name, name->place};
        for (int use = 0; use < name->uses.count; use++)
            if (lookup_is_on(analysis, name->uses.items[use], position))
                return (Mention){name, name->uses.items[use]};
    }
    Mentions keyed = lookup_block(analysis, position.line)
                         ? mentions_in_script_line(analysis, arena, position.line)
                         : (Mentions){0};
    for (int i = 0; i < keyed.count; i++)
        if (lookup_is_on(analysis, keyed.items[i].place, position))
            return keyed.items[i];
    return (Mention){0};
}

Places editor_mentions(const Analysis *analysis, Arena *arena, const Name *name) {
    Places places = {0};
    *ARRAY_ADD(arena, places) = name->place;
    for (int i = 0; i < name->uses.count; i++)
        *ARRAY_ADD(arena, places) = name->uses.items[i];
    for (int i = 0; i < analysis->unit->parts.count; i++) {
        const Part *part = &analysis->unit->parts.items[i];
        for (int line = part->place.line + 1; line < part->end_line; line++) {
            Mentions keyed = mentions_in_script_line(analysis, arena, line);
            for (int k = 0; k < keyed.count; k++)
                if (keyed.items[k].name == name)
                    *ARRAY_ADD(arena, places) = keyed.items[k].place;
        }
    }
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
