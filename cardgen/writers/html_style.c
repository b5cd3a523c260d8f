/* The style of an HTML article. Every rule for a fragment is under the class k67, so that it can go
   into another page. */
#include "cardgen/writers/html_parts.h"

#include "cardgen/draw/colours.h"

/* clang-format off */
static const char TEXT[] =
    ".k67{max-width:46rem;margin:0 auto;padding:1rem;color:var(--ink);background:var(--paper);"
        "font:1.0625rem/1.55 Charter,Georgia,'DejaVu Serif',serif;overflow-wrap:break-word}\n"
    ".k67 h1,.k67 h2,.k67 h3,.k67 table,.k67 .facts,.k67 .byline,.k67 figcaption,.k67 kbd{"
        "font-family:system-ui,'DejaVu Sans',sans-serif}\n"
    ".k67 h1{font-size:2rem;line-height:1.15;margin:1.5rem 0 .3rem}\n"
    ".k67 h2{font-size:1.25rem;line-height:1.25;margin:2.2rem 0 .6rem;break-after:avoid}\n"
    ".k67 h3{font-size:1.05rem;line-height:1.25;margin:1.5rem 0 .4rem;break-after:avoid}\n"
    ".k67 .facts{margin:0;color:var(--faint);font-size:.95rem}\n"
    ".k67 .byline{margin:.2rem 0 0;font-size:.95rem}\n"
    ".k67 ul,.k67 ol{padding-left:1.6em}\n"
    ".k67 sub,.k67 sup{line-height:0;font-size:.72em}\n"
    ".k67 code,.k67 samp{font-family:ui-monospace,'DejaVu Sans Mono',Consolas,monospace}\n"
    ".k67 .quoted{font-size:.88em;padding:0 .2em;border-radius:.2em;background:var(--tint)}\n"
    ".k67 a{color:var(--link)}\n"
    ".k67 .formula{margin:.3rem 0 .3rem min(2rem,2vw);padding:.25rem 0;overflow:auto hidden}\n"
    ".k67 math{font-family:'Cambria Math','STIX Two Math','DejaVu Math TeX Gyre',math}\n"
    ".k67 figure{margin:1.5rem 0;text-align:center;break-inside:avoid}\n"
    ".k67 figure>img,.k67 figure>svg{max-width:100%;height:auto;background:#fff}\n"
    ".k67 figure>svg{width:36rem}\n"
    ".k67 .card>img{width:100%;background:none}\n"
    ".k67 figcaption{font-size:.875rem;color:var(--faint)}\n";

static const char TABLES[] =
    ".k67 .scroll{overflow-x:auto;margin:1rem 0}\n"
    ".k67 table{width:100%;border-collapse:collapse;font-size:.9rem;line-height:1.4}\n"
    ".k67 thead tr>*{text-align:left;border-top:0;border-bottom:2px solid var(--ink)}\n"
    ".k67 th,.k67 td{padding:.35rem .5rem;vertical-align:baseline}\n"
    ".k67 td{border-top:1px solid var(--rule)}\n"
    ".k67 tr{break-inside:avoid}\n"
    ".k67 .fit{white-space:nowrap;width:1%}\n"
    ".k67 .short{white-space:nowrap}\n"
    ".k67 tr .centre{text-align:center}\n"
    ".k67 tr .right{text-align:right}\n"
    ".k67 .note td{font-style:italic;background:var(--tint)}\n"
    ".k67 .listing td,.k67 .compact td{padding-top:.08rem;padding-bottom:.08rem;border:0}\n"
    ".k67 .listing .routine td{border-top:1px solid var(--rule);background:var(--tint)}\n"
    ".k67 .compact .fit{width:auto}\n"
    ".k67 tr:has(:target) td{background:var(--found)!important}\n"
    ".k67 [id]{scroll-margin:30vh}\n"
    ".k67 .name{color:var(--faint)}\n"
    ".k67 .divide{font:700 1.35em/0 'DejaVu Sans',system-ui,sans-serif;vertical-align:-.08em}\n"
    ".k67 kbd,.k67 samp{border-radius:.25em;font-weight:700;font-style:normal;"
        "-webkit-print-color-adjust:exact;print-color-adjust:exact}\n"
    ".k67 kbd{padding:.12em .5em;font-size:.8rem;line-height:1.9;white-space:nowrap;"
        "box-shadow:0 .14em 0 #0007}\n"
    ".k67 samp{display:inline-block;padding:.1em .45em;white-space:pre;"
        "text-shadow:0 0 .4em #f208}\n"
    ".k67 samp+.name{display:inline-block;width:0;margin-left:.1em}\n";

static const char PHONE_AND_PRINT[] =
    "@media screen and (max-width:34rem){\n"
    ".k67{font-size:1rem;padding:.5rem}\n"
    ".k67 h1{font-size:1.6rem}\n"
    ".k67 math{font-size:.875em}\n"
    ".k67 table{font-size:.82rem}\n"
    ".k67 th,.k67 td{padding-left:.25rem;padding-right:.25rem}\n"
    ".k67 .example tr{display:grid;grid-template-columns:1fr auto;"
        "border-top:1px solid var(--rule);padding:.25rem .3rem .25rem 0}\n"
    ".k67 .example td{border:0;padding:.1rem .25rem;width:auto}\n"
    ".k67 .example td:first-child{grid-column:1/3}\n"
    ".k67 .example thead{display:none}}\n"
    "@media print{\n"
    ".k67{max-width:none;padding:0;font-size:10.5pt}\n"
    ".k67 table{font-size:9pt}\n"
    ".k67 .scroll,.k67 .formula{overflow:visible}\n"
    ".k67 .halves{columns:2;column-rule:1px solid var(--rule)}\n"
    ".k67 .halves table{font-size:8pt}\n"
    ".k67 .compact{break-inside:avoid}\n"
    ".k67 a{color:inherit;text-decoration:none}}\n";

static const char DARK[] =
    "@media screen and (prefers-color-scheme:dark){\n"
    ":root{color-scheme:dark;background:#191918}\n"
    ".k67{--paper:#191918;--ink:#e9e7e0;--faint:#aeaca3;--rule:#45443f;--tint:#282724;"
        "--link:#8dbdf2;--found:#4a3d12}\n"
    ".k67 .card>img{filter:drop-shadow(0 0 1px #e9e7e0)}\n"
    ".k67 kbd.h{box-shadow:0 0 0 1px #77756e}\n"
    ".k67 figure>img,.k67 figure>svg{border-radius:.3rem}}\n";
/* clang-format on */

HtmlElement html_span_element(SpanKind kind) {
    static const HtmlElement ELEMENTS[] = {
        [SPAN_TEXT] = {NULL, NULL},         [SPAN_SUBSCRIPT] = {"sub", NULL},
        [SPAN_SUPERSCRIPT] = {"sup", NULL}, [SPAN_QUOTED] = {"code", "quoted"},
        [SPAN_CODE] = {"code", NULL},       [SPAN_NAME] = {"span", "name"},
        [SPAN_DISPLAY] = {"samp", NULL},    [SPAN_KEY] = {"kbd", NULL},
        [SPAN_KEY_F] = {"kbd", "f"},        [SPAN_KEY_G] = {"kbd", "g"},
        [SPAN_KEY_H] = {"kbd", "h"}};
    return ELEMENTS[kind];
}

void html_put_style(Buffer *out, bool is_fragment) {
    static const SpanKind BOXED[] = {SPAN_DISPLAY, SPAN_KEY, SPAN_KEY_F, SPAN_KEY_G, SPAN_KEY_H};
    buffer_printf(out,
                  "<style>\n.k67{--paper:#fff;--ink:#%06x;--faint:#%06x;--rule:#%06x;--tint:#%06x;"
                  "--link:#%06x;--found:#ffeeb8}\n%s%s%s%s",
                  COLOUR_INK, COLOUR_FAINT, COLOUR_RULE, COLOUR_TINT, COLOUR_LINK, TEXT, TABLES,
                  PHONE_AND_PRINT, is_fragment ? "" : DARK);
    for (int i = 0; i < COUNT_OF(BOXED); i++) {
        HtmlElement element = html_span_element(BOXED[i]);
        buffer_printf(out, ".k67 %s%s%s{color:#%06x;background:#%06x}\n", element.tag,
                      element.class ? "." : "", element.class ? element.class : "",
                      box_colours(BOXED[i]).text, box_colours(BOXED[i]).fill);
    }
    buffer_put(out, "</style>\n");
}
