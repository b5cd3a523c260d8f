/* A card's modes as words. */
#include "asm/code/modes_text.h"

#include "asm/isa/spelling.h"

void modes_put(Buffer *out, Modes modes) {
    buffer_printf(out, "%s %d %s", format_name(modes.format), modes.digits,
                  angle_name(modes.angle));
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        if (modes.flags[flag])
            buffer_printf(out, " %s", flag_name(flag));
}

/* A mode is written as the step that sets it; a lone digit stands for DSP, and F0 for SF 0. Gives
   the number of its words, or 0. */
static int read_mode(Modes *modes, const Word *words, int count) {
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        if (word_is(words[0], flag_name(flag))) {
            modes->flags[flag] = true;
            return 1;
        }
    }
    Spelled spelled = spell_step(words, count);
    const Step *step = &STEPS[spelled.code];
    if (!spelled.words || step->operand == INDIRECT)
        return 0;
    switch (step->op) {
    case OP_FORMAT: modes->format = (Format)step->operand; break;
    case OP_ANGLE: modes->angle = (Angle)step->operand; break;
    case OP_DIGIT:
    case OP_DSP: modes->digits = step->operand; break;
    case OP_SF:
    case OP_CF: modes->flags[step->operand] = step->op == OP_SF; break;
    default: return 0;
    }
    return spelled.words;
}

const Word *modes_read(Modes *modes, const Word *words, int count) {
    bool has_digits = false;
    for (int i = 0, used; i < count; i += used) {
        bool is_digit = word_has_only(words[i], DECIMAL_DIGITS);
        used = read_mode(modes, words + i, count - i);
        if (!used || (is_digit && has_digits))
            return &words[i];
        has_digits = has_digits || is_digit;
    }
    return NULL;
}
