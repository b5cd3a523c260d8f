/* What a name stands for, in a few words. */
#include "sim/editor/meaning.h"

#include "asm/stack/notation.h"

const char *meaning_of_name(Arena *arena, const Unit *unit, const Name *name) {
    Buffer text = {0};
    if (name->is_refused) {
        buffer_put(&text, "its definition has an error");
    } else if (name->kind == NAME_REGISTER) {
        buffer_printf(&text, "register %s", register_name(name->number));
    } else if (name->kind == NAME_FLAG) {
        buffer_printf(&text, "flag %s", flag_name(name->number));
    } else if (name->kind == NAME_LABEL) {
        const char *real =
            unit->code.has_real_labels ? code_step(&unit->code, name->number)->name : "a label";
        buffer_printf(&text, "%s at step %03d", real, name->number);
    } else {
        buffer_put(&text, "the number ");
        notation_put_number(&text, name->literal.value);
    }
    return buffer_move(&text, arena);
}

const char *meaning_description(const Unit *unit, const Name *name) {
    if (name->kind != NAME_LABEL)
        return name->description;
    const CodeStep *label = &unit->code.steps[name->number];
    if (label->comment)
        return label->comment;
    return label->remarks ? label->remarks : "";
}
