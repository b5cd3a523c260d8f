/* What an editor says of the name, step, formula or directive under the pointer. */
#include "sim/editor/lookup.h"

#include "asm/base/subscript.h"
#include "asm/flow/stack_view.h"
#include "asm/source/tree.h"
#include "asm/stack/notation.h"
#include "sim/editor/meaning.h"

enum { STACK_WIDTH = 72 };

static void put_name(Buffer *out, Arena *arena, const Unit *unit, const Name *name) {
    buffer_printf(out, "%s: %s\n", name->text, meaning_of_name(arena, unit, name));
    subscript_put_flat(out, word_of(meaning_description(unit, name)));
}

static void put_keys(Buffer *out, const Code *code, int first, int last) {
    Buffer keycodes = {0};
    buffer_put(out, "Keys:");
    for (int n = first; n <= last; n++) {
        const Step *step = code_step(code, n);
        for (int i = 0; i < step->keycodes.count; i++)
            buffer_printf(out, " %s", step_legend(step, i));
        buffer_separate(&keycodes, ", ");
        buffer_put(&keycodes, step_keycode_text(step).text);
    }
    buffer_printf(out, "%s\nKeycodes: %s\n",
                  code_step(code, first)->unused ? " (no keys give it)" : "",
                  buffer_text(&keycodes));
    buffer_free(&keycodes);
}

static void put_stack(Buffer *out, Analysis *analysis, int n) {
    if (!analysis->stack)
        analysis->stack = stack_view_new(analysis->unit);
    buffer_put(out, "The stack after it:\n");
    for (Level level = LEVEL_X; level < LEVEL_COUNT; level++) {
        if (level == LEVEL_LAST_X && !stack_view_matters(analysis->stack, n, level))
            continue;
        buffer_printf(out, "  %s = ", notation_level(level));
        stack_view_put(out, analysis->stack, n, level, STACK_WIDTH);
        buffer_char(out, '\n');
    }
}

/* A number of several keys is one word, so its steps are described together. */
static void put_step(Buffer *out, Analysis *analysis, int first) {
    const Code *code = &analysis->unit->code;
    int last = first, milliseconds = code_step(code, first)->milliseconds;
    while (last < code->length && code->steps[last + 1].goes_on) {
        last++;
        milliseconds += code_step(code, last)->milliseconds;
    }
    if (last > first) {
        buffer_printf(out, "Steps %03d to %03d: %.*s", first, last,
                      WORD_ARG(code->steps[first].place.mark));
    } else {
        buffer_printf(out, "Step %03d: ", first);
        code_put_step(out, code, first);
    }
    buffer_char(out, '\n');
    if (code->has_real_labels || !code_has_named_label(code, first))
        put_keys(out, code, first, last);
    buffer_printf(out, "Time: about %d ms on an HP-67%s\n", milliseconds,
                  step_is_jump(code_step(code, first)) ? ", and the search for the label" : "");
    put_stack(out, analysis, last);
}

static void put_formula(Buffer *out, const Code *code, int formula) {
    Buffer steps = {0};
    int count = 0;
    for (int n = 1; n <= code->length; n++) {
        if (code->steps[n].formula != formula)
            continue;
        count++;
        buffer_printf(&steps, "%03d  ", n);
        code_put_step(&steps, code, n);
        buffer_char(&steps, '\n');
    }
    buffer_printf(out, "This formula takes %d step%s%s\n%s", count, plural(count),
                  count ? ":" : " of its own.", buffer_text(&steps));
    buffer_free(&steps);
}

/* Each of these gives the place of what it described. The path is NULL if it found nothing. */

static Place describe_formula(Buffer *out, const Analysis *analysis, Position position) {
    const Unit *unit = analysis->unit;
    for (int i = 0; i < unit->formulas.count; i++) {
        if (lookup_is_on(analysis, unit->formulas.items[i].place, position)) {
            put_formula(out, &unit->code, i + 1);
            return unit->formulas.items[i].place;
        }
    }
    return (Place){0};
}

static Place describe_directive(Buffer *out, const Analysis *analysis, Position position) {
    Place place = lookup_line_place(analysis, position.line);
    Word rest = place.text;
    place.mark = word_take(&rest);
    const Directive *directive = directive_named(place.mark);
    if (!directive || !lookup_is_on(analysis, place, position))
        return (Place){0};
    buffer_printf(out, "%s %s: %s", directive->keyword, directive->operands, directive->meaning);
    return place;
}

static Place describe(Buffer *out, Analysis *analysis, Arena *arena, Position position) {
    const Unit *unit = analysis->unit;
    Mention mention = editor_mention_at(analysis, arena, position);
    int n = lookup_step(analysis, position);
    if (mention.name) {
        put_name(out, arena, unit, mention.name);
        return mention.place;
    }
    if (n && !unit->code.steps[n].formula) {
        put_step(out, analysis, n);
        return unit->code.steps[n].place;
    }
    Place formula = describe_formula(out, analysis, position);
    return formula.path ? formula : describe_directive(out, analysis, position);
}

Hover editor_hover(Analysis *analysis, Arena *arena, Position position) {
    Buffer text = {0};
    Hover hover = {.place =
                       analysis->unit ? describe(&text, analysis, arena, position) : (Place){0}};
    if (hover.place.path)
        hover.text = word_copy(arena, word_trim(word_of(buffer_text(&text))));
    buffer_free(&text);
    return hover;
}
