/* Writing any unit as tidy source. */
#include "asm/source/source.h"

#include "asm/base/utf8.h"
#include "asm/code/data_text.h"
#include "asm/code/modes_text.h"

#include <stdio.h>
#include <string.h>

#define LONGEST_KEYWORD ".caption A"

enum { STEP_WIDTH = 16 };

static void put_directive(Buffer *out, const char *keyword, const char *text) {
    if (!text || !*text)
        return;
    utf8_put_padded(out, keyword, (int)strlen(LONGEST_KEYWORD " "));
    for (; *text; text++)
        buffer_printf(out, "%s%c", *text == ';' ? "\\" : "", *text);
    buffer_end_line(out);
}

static void put_heading(Buffer *out, const Unit *unit) {
    const Inscription *inscription = &unit->file.inscription;
    put_directive(out, ".title", inscription->title);
    put_directive(out, ".number", inscription->number);
    for (int i = 0; i < CAPTION_COUNT; i++) {
        char keyword[sizeof LONGEST_KEYWORD];
        snprintf(keyword, sizeof keyword, ".caption %c", label_name(LABEL_A + i));
        put_directive(out, keyword, inscription->captions[i]);
    }
    Buffer modes = {0};
    modes_put(&modes, unit->modes);
    put_directive(out, ".mode", buffer_text(&modes));
    buffer_free(&modes);
}

static void put_remarks(Buffer *out, const char *remarks, const char *indent) {
    for (const char *line = remarks; line && *line; line = strchr(line, '\n') + 1)
        buffer_printf(out, "%s; %.*s\n", indent, (int)strcspn(line, "\n"), line);
}

/* A blank line opens each routine: a label that the step before it cannot run on into. */
static bool opens_routine(const Code *code, int n) {
    Op before = code_step(code, n - 1)->op;
    return n == 1 || (code_step(code, n)->op == OP_LBL &&
                      (before == OP_RTN || before == OP_GTO || before == OP_RUN_STOP));
}

/* Joins the digits and point from step `first` on into one number in `text`, which must be zeroed.
   Gives how many steps that is; or 0 if the number would not read back as the same steps, or would
   hide a comment or a skip. */
static int join_digits(const Unit *unit, int first, char *text) {
    const Step *before = code_step(&unit->code, first - 1);
    int count = 0;
    for (int n = first; n <= unit->code.length && step_keeps_entry(code_step(&unit->code, n));
         n++) {
        const Step *step = code_step(&unit->code, n);
        if (!step_can_start_number(step))
            continue;
        if (step->op == OP_EEX || n != first + count || count == MOST_LITERAL_STEPS ||
            (count && (unit->code.steps[n].comment || unit->code.steps[n].remarks)))
            return 0;
        text[count++] = step->name[0];
    }
    Literal literal;
    bool reads_back = literal_read(word_of(text), &literal) && !literal.problem;
    return reads_back && !step_keeps_entry(before) && !step_can_skip(before) ? count : 0;
}

/* Gives the number of steps on the line. */
static int put_line(Buffer *out, const Unit *unit, int n) {
    const Step *step = code_step(&unit->code, n);
    char number[MOST_LITERAL_STEPS + 1] = "";
    int joined = join_digits(unit, n, number);
    const char *indent = step->op == OP_LBL ? "" : "  ";
    if (opens_routine(&unit->code, n))
        buffer_char(out, '\n');
    put_remarks(out, unit->code.steps[n].remarks, indent);
    buffer_put(out, indent);
    utf8_put_padded(out, joined ? number : step->name, STEP_WIDTH - utf8_width(indent));
    if (unit->code.steps[n].comment)
        buffer_printf(out, "; %s", unit->code.steps[n].comment);
    buffer_end_line(out);
    return joined ? joined : 1;
}

void source_write(Buffer *out, const Unit *unit) {
    if (unit->form == FORM_SOURCE) {
        buffer_put(out, unit->text.all.text);
        return;
    }
    put_heading(out, unit);
    for (int number = 0; unit->is_data && number < REGISTER_COUNT; number++) {
        if (unit->data.registers[number] || number == 0) {
            data_put_line(out, number, unit->data.registers[number]);
            buffer_char(out, '\n');
        }
    }
    for (int n = 1; n <= unit->code.length;)
        n += put_line(out, unit, n);
    put_remarks(out, unit->closing_remarks, "");
}
