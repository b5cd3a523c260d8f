/* The machine's steps, cells and times in words. */
#include "sim/session/describe.h"

#include "asm/base/path.h"
#include "asm/base/utf8.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

void describe_line(Buffer *out, Place place) {
    utf8_put_printable(out, path_base(place.path));
    buffer_printf(out, ":%d", place.line);
}

static void put_source_line(Buffer *out, const Unit *source, int n) {
    if (!source || !source->code.steps[n].place.line)
        return;
    buffer_put(out, " at ");
    describe_line(out, source->code.steps[n].place);
}

void describe_step_name(Buffer *out, const Unit *source, const Program *program, int n) {
    if (source)
        code_put_step(out, &source->code, n);
    else
        buffer_put(out, program_step(program, n)->name);
}

void describe_step(Buffer *out, const Unit *source, const Program *program, int n) {
    buffer_printf(out, "%03d '", n);
    describe_step_name(out, source, program, n);
    buffer_char(out, '\'');
    put_source_line(out, source, n);
}

void describe_fault(Buffer *out, const Unit *source, const Machine *machine) {
    buffer_put(out, fault_description(machine->fault));
    put_source_line(out, source, machine->pointer);
    buffer_printf(out, " (step %03d, %s)", machine->pointer,
                  program_step(&machine->program, machine->pointer)->name);
}

const char *cell_name(int cell) {
    static const char *const STACK[] = {"X", "Y", "Z", "T", "LSTx"}; /* from CELL_X on */
    assert(cell >= 0 && cell < CELL_COUNT);
    return cell < CELL_X ? register_name(cell) : STACK[cell - CELL_X];
}

static void put_own_name(Buffer *out, const Unit *source, NameKind kind, int number) {
    const char *name = source ? unit_name_of(source, kind, number) : NULL;
    if (name)
        buffer_printf(out, " (%s)", name);
}

void describe_cell(Buffer *out, const Unit *source, int cell) {
    buffer_put(out, cell_name(cell));
    put_own_name(out, source, NAME_REGISTER, cell);
}

void describe_flag(Buffer *out, const Unit *source, int flag) {
    buffer_put(out, flag_name(flag));
    put_own_name(out, source, NAME_FLAG, flag);
}

/* Frees `text`. */
static ShortText short_text(Buffer *text) {
    ShortText result;
    snprintf(result.text, sizeof result.text, "%s", buffer_text(text));
    buffer_free(text);
    return result;
}

ShortText describe_number(Number x) {
    bool is_plain = x.exponent >= -4 && x.exponent < NUMBER_DIGITS;
    int places = NUMBER_DIGITS - 1 - (is_plain ? x.exponent : 0);
    for (; places && x.mantissa % 10 == 0; places--)
        x.mantissa /= 10;
    Buffer text = {0};
    buffer_printf(&text, "%s%" PRIu64, x.negative ? "-" : "", x.mantissa / POWERS_OF_TEN[places]);
    if (places)
        buffer_printf(&text, ".%0*" PRIu64, places, x.mantissa % POWERS_OF_TEN[places]);
    if (!is_plain)
        buffer_printf(&text, "e%d", x.exponent);
    return short_text(&text);
}

ShortText describe_value(CellValue value) {
    if (!value.raw)
        return describe_number(value.number);
    Buffer text = {0};
    buffer_put(&text, raw_text(value.raw).text);
    return short_text(&text);
}

ShortText describe_time(uint64_t microseconds) {
    ShortText result;
    uint64_t hundredths = (microseconds + 5000) / 10000, minutes = (hundredths + 3000) / 6000;
    if (minutes < 10)
        snprintf(result.text, sizeof result.text, "%u.%02u s", (unsigned)(hundredths / 100),
                 (unsigned)(hundredths % 100));
    else
        snprintf(result.text, sizeof result.text, "%" PRIu64 " min", minutes);
    return result;
}

ShortText describe_display(Display display) {
    Buffer text = {0};
    buffer_squeeze(&text, word_of(display.text));
    return short_text(&text);
}
