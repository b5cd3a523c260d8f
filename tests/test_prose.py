"""An article's prose and formulas, in HTML and as Markdown that cmark-gfm has rendered."""
import html
import random
import re
from xml.etree import ElementTree

from article_support import WithArticles

MARKED = {
    "**bold** and *italic*": "<strong>bold</strong> and <em>italic</em>",
    "(*a*), **b *c* d**; *e **f** g*": "(<em>a</em>), <strong>b <em>c</em> d</strong>; <em>e <strong>f</strong> g</em>",
    "***a** b*, ***c* d**": "<em><strong>a</strong> b</em>, <strong><em>c</em> d</strong>",
    "**a *b***, *c **d***": "<strong>a <em>b</em></strong>, <em>c <strong>d</strong></em>",
    "*a **b* c**": "<em>a **b</em> c**",
    "[a *b](c.html) d*": '<a href="c.html">a *b</a> d*',
    "*V_{REF}* and x^{2}": "<em>V<sub>REF</sub></em> and x<sup>2</sup>",
    "“*quoted*”—**so**": "“<em>quoted</em>”—<strong>so</strong>",
    "**over\n;; lines**": "<strong>over lines</strong>",
    "`a *b* [[c]] <d>` and ``x`y``": "<code>a *b* [[c]] &lt;d&gt;</code> and <code>x`y</code>",
    "``a`b```<i>``": "<code>a`b```&lt;i&gt;</code>",
    "[a *b*](https://example.org/x_(y)?a=1&b=2)": '<a href="https://example.org/x_(y)?a=1&amp;b=2">a <em>b</em></a>',
    "*see [a](notes.html)*": '<em>see <a href="notes.html">a</a></em>',
    "[a](../b) [c](#step-001) [d](mailto:me@example.org)":
        '<a href="../b">a</a> <a href="#step-001">c</a> <a href="mailto:me@example.org">d</a>',
    "(http://example.org/~a_b_*c*?x=1&y#z).":
        '(<a href="http://example.org/~a_b_*c*?x=1&amp;y#z">http://example.org/~a_b_*c*?x=1&amp;y#z</a>).',
    "[é](café.html?a&copy;)": '<a href="caf%C3%A9.html?a&amp;copy;">é</a>',
}
UNMARKED = ["a*b*c", "α*β*γ", "2 * 3 * 4", "(a+b)*c*(d)", "2**3**4", "*.k67 and *.keys", "*LBL A then *LBL B", "(*) or (*)",
            "*LBL A gives x*-1", "*LBL B gives x*.5", "****", """the "*" or '*' key""", "“*” or [*] or ‘*’", "$5 or $6", "snake_case_name _x_", r"a\b \*c\* \\", "`old' and `quotes'", "don`t, can`t", "x[i](t)",
            "[a+b](1/2)", "[a](b c.html)", "[](a.html)", "x^2 ^{} ^{open", "[[open", "|x| < |y|", "#hash", "-1 is less",
            "1982. A good year", "1982.", "3) and so on", "+ plus", "<b>&amp;</b>", "~a~ ~~b~~", "ftp://example.org/a_b",
            "www.example.org/a_b", "http:// alone", "[a](javascript:alert(1))", "[a](data:text/html,x)", "[a](//example.org/a.b)",
            "[a](www.example.org)", "[a](JavaScript:a.b)", r"[a](\\example.org\a.b)"]


def prose(*lines):
    return "".join(f";; {line}\n" for line in lines)


class Prose(WithArticles):
    def both_ways(self, source):
        """As our HTML and as our Markdown's, without attributes of style."""
        ours = self.body(source, "--part", "prose")
        markdown = self.output("k67card", "a.k67", "--part", "prose", "--format", "md")
        rendered = self.output("cmark-gfm", "--unsafe", "-e", "table", "-e", "autolink", "-e", "strikethrough", input=markdown)
        return [re.sub(r'\n|</?div[^>]*>|<!-- -->| (class|scope|align)="[^"]*"', "", page) for page in (ours, rendered)]

    def check_paragraphs(self, typed, wanted):
        for page in self.both_ways(";;\n".join(prose(text) for text in typed)):
            self.assertEqual(re.findall("<p>(.*?)</p>", page), list(wanted))

    def test_marks(self):
        self.check_paragraphs(MARKED.keys(), MARKED.values())

    def test_what_is_no_mark_stays_as_typed(self):
        self.check_paragraphs(UNMARKED, [html.escape(text).replace("&#x27;", "'") for text in UNMARKED])

    def test_markdown_says_what_html_says_of_random_prose(self):
        words = ["a", "b*c", "*d*", "**e**", "*f g*", "***h***", "`i|*`", "[j](k.html)", "http://l.org/m_n", "x_{1}", "y^{2}", "*",
                 "**", "[", "]", "(", ")", "1.", "-", "#", "!", "<", "&", "\\", "_", "**V_{a}**,", "(*o*)", "`"]
        chance = random.Random(1)
        ours, rendered = self.both_ways(";;\n".join(prose(" ".join(chance.choices(words, k=6))) for _ in range(300)))
        self.assertEqual(*[page.replace("<em><strong>h</strong></em>", "<strong><em>h</em></strong>").split("<p>")
                           for page in (ours, rendered)])

    def test_a_link_that_is_not_allowed_gets_a_note(self):
        self.assertIn("a.k67:1:8: note: this stays as text",
                      self.error("k67card", self.write("a.k67", prose("[a](ftp://example.org)")), status=0))

    def test_what_was_likely_meant_as_a_mark_gets_a_note(self):
        source = self.write("a.k67", prose("- a", "  - b", "* c", "", "[d](www.example.org)", "  - e", "", "| f |", "| g | h |"))
        self.assertEqual(re.findall(r"a.k67:(\d+):\d+: note", self.error("k67card", source, status=0)), ["2", "3", "5", "9"])

    def test_a_bar_in_code_does_not_end_its_cell(self):
        for page in self.both_ways(prose("| a | b |", "| `|x|` | ``c`|`d`` |", "| `e' | `f' |")):
            self.assertEqual(re.findall("<td>(.*?)</td>", page), ["<code>|x|</code>", "<code>c`|`d</code>", "`e'", "`f'"])

    def test_lists_and_headings(self):
        cases = {
            ("Do:", "1. a", "   b", "2) c", "", "3. d"): "<p>Do:</p><ol><li>a b</li><li>c</li><li>d</li></ol>",
            ("1. a", "1. b", "1. c"): "<ol><li>a</li><li>b</li><li>c</li></ol>",
            ("1. a", "2. b", "1. c", "- d"): "<ol><li>a</li><li>b</li></ol><ol><li>c</li></ol><ul><li>d</li></ul>",
            ("1. a", "", "b", "", "2. c"): '<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>',
            ("The gain is", "1. That is all, since", "1982. Really."): "<p>The gain is 1. That is all, since 1982. Really.</p>",
            ("a", "## ", "b"): "<p>a ## b</p>",
            ("- 1982. a",): "<ul><li>1982. a</li></ul>",
            ("## a", "# b", "## c #"): "<h2>a</h2><h2>b</h2><h3>c #</h3>",
        }
        for lines, wanted in cases.items():
            self.assertEqual(self.both_ways(prose(*lines)), [wanted] * 2)

    def test_tables(self):
        wanted = "<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>-</td><td>-</td></tr></tbody></table>"
        for head in ["| a | b |"], ["| a | b |", "|---|---|"], ["| a | b |", "| -- | -- |"], ["|a|b|", "|-|-|"], ["| a | b |", "| :-: | ---: |"]:
            self.assertEqual(self.both_ways(prose(*head, "| - | - |")), [wanted] * 2)
        self.assertIn('<td class="centre">-</td><td class="right">-</td>', self.body((self.folder / "a.k67").read_text()))
        self.assertIn("at most 12 columns", self.error("k67card", self.write("a.k67", prose("| a " * 13 + "|"))))

    def test_plain_text(self):
        source = self.write("a.k67", prose("# A", "## B", "1. **c** [d](e.html) http://f.org x^{2} e^{n+1}", "", "| g | h |", "|--:|:-:|", "| 100 | 200 |"))
        self.assertEqual(self.output("k67card", source, "--part", "prose"),
                         "A\n---\n\nB\n~~~\n\n1. c d (e.html) http://f.org x^2 e^(n+1)\n\n  g   h\n---  ---\n100  200\n")

    def test_plain_text_marks_a_subscript_or_superscript_that_could_be_misread(self):
        plain = {"V_{REF} R_{f} x_{1} ω_{c}": "VREF Rf x1 ωc", "i_{eff}": "i_eff", "B_{k+1}": "B_(k+1)", "10_{2}": "10_2",
                 "(a+b)_{n}": "(a+b)_n", "R_{1}C_{1}": "R1C1", "x_{1}2": "x_(1)2", "x^{2}y": "x^(2)y",
                 "R_{1}^{2}": "R1^2", "x_{i}^{2}": "x_i^2", "x^{n}_{1}": "x^n_1", "x^{n}α": "x^(n)α", "x^{2}ω": "x^(2)ω",
                 "x^{2}×3": "x^2×3", "x_{1}.5": "x_(1).5", "x^{2}.": "x^2."}
        source = self.write("a.k67", ";;\n".join(prose(text) for text in plain))
        self.assertEqual(self.output("k67card", source, "--part", "prose").strip().split("\n\n"), list(plain.values()))

    def test_the_author_and_date_are_in_every_format(self):
        source = self.write("a.k67", ".author A. N. <Author>\n.date 3 March 1977\nLBL A\n")
        pdf = self.make("a.pdf", source)
        for text in self.output("k67card", source), self.pdf_text(pdf), html.unescape(self.body(source.read_text())):
            self.assertIn("A. N. <Author> · 3 March 1977", text)
        self.assertRegex(self.output("pdfinfo", pdf), r"Author: +A\. N\. <Author>")


def as_python(mathml):
    """What a reader would take the MathML to mean, from its layout and its brackets alone."""
    forms = {"mfrac": "(({})/({}))", "msup": "({}**({}))", "msqrt": "sqrt({})", "msub": "{}_{}"}

    def read(node):
        parts = [read(child) for child in node]
        if parts[:1] == ["|"]:
            return f"abs({parts[1]})"
        return node.text or (forms[node.tag].format(*parts) if node.tag in forms else "".join(parts))
    return read(ElementTree.fromstring(mathml)).replace("−", "-").replace("·", "*")


class Formulas(WithArticles):
    def typeset(self, source):
        return [as_python(found) for found in re.findall("<math.*?</math>", self.body(source))]

    def test_a_typeset_formula_has_the_value_of_the_typed_one(self):
        chance = random.Random(2)

        def expression(depth):
            form = chance.choice(["{} + {}", "{} - {}", "{}*{}", "{}/{}", "({})", "(-{})", "({})^2", "a^({}/9)", "sqrt(abs({}))", "sin({})"])
            return form.format(expression(depth - 1), expression(depth - 1)) if depth else chance.choice(["a", "b", "1.5"])

        typed = [expression(3) for _ in range(150)]
        names = {"a": 1.2345, "b": 0.789}
        exec("from math import sin, sqrt", names)
        for text, shown in zip(typed, self.typeset(prose(*(f"    {text}" for text in typed))), strict=True):
            try:
                wanted = eval(text.replace("^", "**"), names)
            except ZeroDivisionError:
                continue
            self.assertAlmostEqual(eval(shown, names), wanted, 6, text)

    def test_any_other_line_stays_as_typed(self):
        for text in "where a *b* c", "R/S", "W/PRGM", "E = 1/2mv^2", "x^2y", "e^-2t", "√2x", "a = (b", "a" + " + a" * 300:
            self.assertEqual(self.body(prose("    " + text), "--part", "prose"), f'<p class="formula">{text}</p>')
        self.assertNotIn("<math", self.body(prose("    1/V_{a}V_{b}"), "--part", "prose"))

    def test_a_product_with_no_sign_keeps_its_brackets(self):
        shown = {"(ωRC)^2": "((ωRC)**(2))", "(2x)²": "((2x)**(2))", "fact(2n)": "(2n)!", "2x^2": "(2x**(2))",
                 "V_{a} ^ 2": "(V_a**(2))", "4ac/(2a)": "((4ac)/(2a))", "2e3^2": "((2e3)**(2))", "e^{-2t}": "(e**(-2t))",
                 "2V_{a}": "2V_a", "1/(V_{a}V_{b})": "((1)/(V_aV_b))"}
        self.assertEqual(self.typeset(prose(*(f"    {text}" for text in shown))), list(shown.values()))

    def test_names_that_differ_in_case_have_their_own_formulas(self):
        source = ".register r = 1\n.register R = 2\n.formula r\n.formula r3\nLBL A\nr = 1\nR = 2\nR3 = 3\nRTN\n"
        self.assertEqual(self.typeset(source), ["r=1", "R3=3"])

    def test_the_pdf_builds_fractions_roots_and_powers(self):
        boxes = self.boxes(self.make("a.pdf", self.write("a.k67", prose("    left = top / under + base^high + √inner + abs(fact(nn))"))))
        self.assertAlmostEqual(boxes["top"][0], boxes["under"][0], delta=0.1)
        self.assertLess(boxes["top"][1] + 1.5, boxes["left"][1])
        self.assertLess(boxes["left"][1] + 1.5, boxes["under"][1])
        self.assertLess(boxes["high"][1] + 1, boxes["base"][1])

    def test_a_formula_of_the_program_is_printed(self):
        source = ".register area = 1\n.register r = 2\n.formula area\nLBL A\narea = pi * r^2\narea /= r - 1\nRTN\n"
        self.assertEqual(self.typeset(source), ["area=π*(r**(2))", "area=((area)/(r-1))"])
        self.assertIn("    area = pi * r^2\n    area = area / (r - 1)\n", self.output("k67card", "a.k67"))
        self.assertIn("a.k67:3:10: error: no formula of the program gives 'aera'; did you mean 'area'?",
                      self.error("k67card", self.write("a.k67", source.replace(".formula area", ".formula aera"))))
