/* A typeset formula as MathML. */
#include "cardgen/writers/html_parts.h"

#include "cardgen/draw/escape.h"

typedef struct {
    const char *open, *close;
} Tags;

static const Tags TAGS[] = {
    [MATHS_NAME] = {"<mi>", "</mi>"},
    [MATHS_WORD] = {"<mi mathvariant=\"normal\">", "</mi>"},
    [MATHS_NUMBER] = {"<mn>", "</mn>"},
    [MATHS_OPERATOR] = {"<mo>", "</mo>"},
    [MATHS_SIGN] = {"<mo lspace=\"0\" rspace=\"0\">", "</mo>"},
    [MATHS_ROW] = {"<mrow>", "</mrow>"},
    [MATHS_BRACKETS] = {"<mrow><mo>(</mo>", "<mo>)</mo></mrow>"},
    [MATHS_BARS] = {"<mrow><mo>|</mo>", "<mo>|</mo></mrow>"},
    [MATHS_ROOT] = {"<msqrt>", "</msqrt>"},
    [MATHS_FRACTION] = {"<mfrac>", "</mfrac>"},
    [MATHS_POWER] = {"<msup>", "</msup>"},
    [MATHS_SUBSCRIPT] = {"<msub>", "</msub>"},
};

static void put_part(Buffer *out, const Maths *maths) {
    buffer_put(out, TAGS[maths->kind].open);
    if (maths->text)
        xml_escape(out, maths->text);
    for (int i = 0; i < maths->parts.count; i++)
        put_part(out, &maths->parts.items[i]);
    buffer_put(out, TAGS[maths->kind].close);
}

void mathml_put(Buffer *out, const Maths *maths) {
    buffer_put(out, "<math displaystyle=\"true\">");
    put_part(out, maths);
    buffer_put(out, "</math>");
}
