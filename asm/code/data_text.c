/* A register of a data card, as source. */
#include "asm/code/data_text.h"

#include <inttypes.h>

void data_put_line(Buffer *out, int number, RegisterDigits digits) {
    RegisterValue value = register_value(digits);
    buffer_printf(out, ".data %-2s = ", register_name(number));
    if (!register_is_ordinary(digits))
        buffer_printf(out, "#%014" PRIX64, digits);
    else if (!digits)
        buffer_put(out, "0");
    else
        buffer_printf(out, "%s%" PRIu64 ".%09" PRIu64 "e%d", value.negative ? "-" : "",
                      value.mantissa / LEAST_MANTISSA, value.mantissa % LEAST_MANTISSA,
                      value.exponent);
}
