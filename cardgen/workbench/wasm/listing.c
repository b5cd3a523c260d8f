/* The program as the workbench lists it beside the editor. */
#include "cardgen/workbench/wasm/listing.h"

#include "asm/flow/stack_view.h"
#include "cardgen/calculator/json.h"

enum { FORMULA_WIDTH = 28 };

/* X, and then each level above it that a later step will use. A Level counts up from X. */
static void put_stack(Buffer *text, const StackView *view, int n) {
    static const char *const LEADS[] = {
        [LEVEL_X] = "", [LEVEL_Y] = "\nY: ", [LEVEL_Z] = "\nZ: ", [LEVEL_T] = "\nT: "};
    for (int level = LEVEL_X; level < COUNT_OF(LEADS); level++) {
        if (!stack_view_matters(view, n, (Level)level))
            continue;
        buffer_put(text, LEADS[level]);
        stack_view_put(text, view, n, (Level)level, FORMULA_WIDTH);
    }
}

static void put_step(Buffer *out, const Code *code, const StackView *view, int n) {
    const CodeStep *step = &code->steps[n];
    Buffer text = {0}, stack = {0};
    code_put_step(&text, code, n);
    if (view)
        put_stack(&stack, view, n);
    json_open_object(out, NULL);
    json_put_text(out, "text", buffer_text(&text));
    json_put_text(out, "stack", buffer_text(&stack));
    json_put_bool(out, "isLabel", code_step(code, n)->op == OP_LBL);
    json_put_number(out, "line", step->is_included ? 0 : step->place.line);
    json_close_object(out);
}

/* Where a step could not be read, the stack after it would be wrong, so none is given. */
void put_listing(Buffer *out, const Analysis *analysis) {
    const Unit *unit = analysis->unit ? analysis->unit : unit_new(analysis->path);
    const StackView *view = unit->state == UNIT_FAULTY ? NULL : stack_view_new(unit);
    json_open_array(out, "steps");
    for (int n = 1; n <= unit->code.length; n++)
        put_step(out, &unit->code, view, n);
    json_close_array(out);
    json_put_text(out, "stackLegend", STACK_VIEW_LEGEND);
    json_put_number(out, "stepsLeft", editor_steps_left(analysis));
    json_put_bool(out, "isData", unit->is_data);
    json_open_object(out, "registerNames");
    for (int n = 0; n < REGISTER_COUNT; n++)
        json_put_text(out, register_name(n), unit_name_of(unit, NAME_REGISTER, n));
    json_close_object(out);
}
