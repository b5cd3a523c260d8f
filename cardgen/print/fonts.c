/* The fonts of one canvas. */
#include "cardgen/print/fonts.h"

#include "asm/base/utf8.h"

#include <string.h>

enum { MOST_REPORTED = 8 };

typedef struct {
    PangoContext *context;
    uint32_t lacking[MOST_REPORTED];
    int lacking_count;
    bool has_no_fonts; /* even a plain letter or digit was lacking */
} Fonts;

/* Under which each cairo_t keeps its Fonts. */
static const cairo_user_data_key_t KEY;

static void free_fonts(void *fonts) {
    g_object_unref(((Fonts *)fonts)->context);
    g_free(fonts);
}

/* They are made at the first call. Hinting is off, for it would fit the letters to a grid of whole
   millimetres. */
static Fonts *fonts_of(cairo_t *cairo) {
    Fonts *fonts = cairo_get_user_data(cairo, &KEY);
    if (fonts)
        return fonts;
    fonts = g_new0(Fonts, 1);
    fonts->context = pango_cairo_create_context(cairo);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(fonts->context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(fonts->context, FALSE);
    cairo_set_user_data(cairo, &KEY, fonts, free_fonts);
    return fonts;
}

PangoContext *fonts_context(cairo_t *cairo) {
    return fonts_of(cairo)->context;
}

static void note_lacking(Fonts *fonts, uint32_t point) {
    fonts->has_no_fonts |= point < 0x80 && g_ascii_isalnum(point);
    for (int i = 0; i < fonts->lacking_count; i++)
        if (fonts->lacking[i] == point)
            return;
    if (fonts->lacking_count < MOST_REPORTED)
        fonts->lacking[fonts->lacking_count++] = point;
}

void fonts_check(cairo_t *cairo, PangoLayout *layout) {
    for (GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        for (GSList *run = ((PangoLayoutLine *)line->data)->runs; run; run = run->next) {
            const PangoGlyphString *glyphs = ((PangoGlyphItem *)run->data)->glyphs;
            for (int i = 0; i < glyphs->num_glyphs; i++) {
                PangoGlyph glyph = glyphs->glyphs[i].glyph;
                if (glyph & PANGO_GLYPH_UNKNOWN_FLAG)
                    note_lacking(fonts_of(cairo), glyph & ~PANGO_GLYPH_UNKNOWN_FLAG);
            }
        }
    }
}

bool fonts_lack_any(cairo_t *cairo) {
    return fonts_of(cairo)->lacking_count > 0;
}

static Place first_place_of(const Unit *unit, const char *character) {
    int length = (int)strlen(character);
    for (int line = 0; unit && line < unit->text.lines.count; line++) {
        Word text = unit->text.lines.items[line];
        for (int i = 0; i + length <= text.length; i++)
            if (memcmp(text.text + i, character, (size_t)length) == 0)
                return (Place){unit->text.path, line + 1, text, {text.text + i, length}};
    }
    return unit ? unit_place(unit, 0) : (Place){0};
}

void fonts_report(cairo_t *cairo, const Unit *unit, Report *report) {
    const Fonts *fonts = fonts_of(cairo);
    if (fonts->has_no_fonts) {
        report_error(
            report, (Place){0},
            "this machine has no fonts to draw with; install the DejaVu fonts, which Debian "
            "calls fonts-dejavu-core");
        return;
    }
    for (int i = 0; i < fonts->lacking_count; i++) {
        Buffer character = {0};
        utf8_put(&character, fonts->lacking[i]);
        report_warning(report, first_place_of(unit, buffer_text(&character)),
                       "no font on this machine has '%s' (U+%04X), so it is drawn as a box",
                       buffer_text(&character), fonts->lacking[i]);
        buffer_free(&character);
    }
}
