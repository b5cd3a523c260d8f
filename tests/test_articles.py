"""Articles and labels, measured and read back."""
import base64
import re
import struct
import zlib
from html.parser import HTMLParser
from xml.etree import ElementTree

from support import OPAMP, ROOT, InFolder

AWKWARD = "<script>alert(1)</script> & |x| a*y*b αβ"
MM = 72 / 25.4


class Page(HTMLParser):
    """The elements of a page, its text as a browser would copy it, and its listing's rows."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.text, self.rows, self.hidden = [], "", [], False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        self.hidden = tag in ("style", "title", "script")
        if tag == "tr":
            self.rows.append({"text": ""})
        if self.rows:
            self.rows[-1].update(attributes)

    def handle_endtag(self, tag):
        self.hidden = False
        self.handle_data("\t" if tag in ("td", "th") else "")

    def handle_data(self, data):
        self.text += "" if self.hidden else data
        if self.rows:
            self.rows[-1]["text"] += data


class Articles(InFolder):
    def make(self, name, *arguments):
        self.output("k67card", *arguments, "-o", name)
        return self.folder / name

    def pdf_text(self, path, mode="-layout"):
        return self.output("pdftotext", mode, path, "-").replace("\u00a0", " ")

    def test_a_card_with_spaces_in_its_name_is_named_whole(self):
        self.write("the other.k67", "LBL A RTN\n")
        source = self.write("a.k67", 'LBL A RTN\n.example\n.card "the other.k67"\n.switch "run"\n.end\n')
        self.assertRegex(self.output("k67card", source, "--part", "examples"),
                         r"Read the card the other +0.00\n +Switch to RUN")

    def test_the_pdf_holds_the_computed_results(self):
        pdf = self.make("a.pdf", OPAMP)
        pages = self.pdf_text(pdf).split("\f")[:-1]
        for row in r"Slope m +A +15\.0 +00", r"Offset b +R/S +-6\.50 +00", r"6\.2 +EEX +3 +D +1\.14 +00", r"500\. +-03":
            self.assertRegex("".join(pages), row)
        for number, page in enumerate(pages, 1):
            self.assertIn(f"Page {number} of {len(pages)}", page)
            self.assertEqual(bool(re.search(r"^ *\d{3}♦", page, re.M)), bool(re.search("Line +Instruction", page)))
        fonts = self.output("pdffonts", pdf).splitlines()[2:]
        self.assertEqual({tuple(font.split()[-5:-2]) for font in fonts}, {("yes", "yes", "yes")})
        self.assertIn("(A4)", self.output("pdfinfo", pdf))
        self.assertIn("(letter)", self.output("pdfinfo", self.make("a.pdf", OPAMP, "--paper", "letter")))

    def test_a_result_that_the_source_does_not_state_is_computed(self):
        source = self.write("a.k67", "LBL A PAUSE 2 * RTN\n.example\n21 A ; Double\n.switch prgm\n.switch run\n.set 1 5\n.reset\n.end\n")
        self.assertRegex(self.output("k67card", source), r"\n +21 A +21.00 \*\nDouble +42.00\n +Switch to W/PRGM +006 84\n")

    def test_a_wrong_result_writes_no_file(self):
        source = self.write("a.k67", "LBL A 2 * RTN\n.example\n21 A => 41.00\n.end\n")
        for name in "a.txt", "a.md", "a.html", "a.pdf":
            self.assertIn("a.k67:3:9: error: expected '41.00', but the display shows '42.00'",
                          self.error("k67card", source, "--part", "listing", "-o", name))
        self.assertEqual(self.names(), ["a.k67"])

    def test_each_link_leads_to_the_step_where_its_jump_lands(self):
        source = self.write("a.k67", "LBL 1 GTO 1 SIN LBL 1 GSB far GTO 1 GTO 9 GTO (i) LBL far RTN")
        for program, count in (source, 3), (OPAMP, 18):
            rows = {row["id"]: row for row in Page(self.make("a.html", program).read_text()).rows if "id" in row}
            links = {name[5:]: row["href"][6:] for name, row in rows.items() if "href" in row}
            self.assertEqual(len(links), count)
            for step, target in links.items():
                self.assertEqual(rows["step-" + target]["text"].split()[1:3], ["LBL", rows["step-" + step]["text"].split()[2]])
            if program == source:
                self.assertEqual(links, {"002": "004", "005": "009", "006": "001"})

    def test_the_html_needs_nothing_else(self):
        html = self.make("a.html", OPAMP, "--static").read_text()
        addresses = [value for _, attributes in Page(html).tags for name, value in attributes.items() if name in ("src", "href")]
        self.assertEqual([address for address in addresses if not address.startswith(("data:", "#"))], [])
        self.assertEqual(sum(address.startswith("data:image/svg") for address in addresses), 5)
        self.assertNotRegex(html, r"url\(|@import")

    def test_what_we_print_pastes_back(self):
        steps = self.output("k67asm", "--hex", OPAMP)
        for options in [], ["--keys", "--keycodes"], ["--hp97"], ["--compact"], ["--compact", "--keycodes"]:
            pdf = self.make("a.pdf", OPAMP, *options)
            for text in (self.output("k67card", OPAMP, *options), self.output("k67card", OPAMP, "--format", "md", *options),
                         Page(self.make("a.html", OPAMP, *options).read_text()).text, self.pdf_text(pdf), self.pdf_text(pdf, "-raw")):
                self.assertEqual(self.output("k67asm", "--hex", "-", input=text), steps, options)

    def test_an_authors_text_stays_text(self):
        source = self.write("a.k67", f".title {AWKWARD}\n.caption A <&>\n;; {AWKWARD}\n;;\n;; 7. No list\nLBL A ; {AWKWARD}\n")
        page = Page(self.make("a.html", source, "--static").read_text())
        self.assertEqual(page.text.count(AWKWARD), 3)
        self.assertNotIn("script", [tag for tag, _ in page.tags])
        self.assertEqual(self.output("k67card", source).count(AWKWARD), 3)
        self.assertEqual(" ".join(self.pdf_text(self.make("a.pdf", source), "-raw").split()).count(AWKWARD), 4)
        markdown = self.make("a.md", source).read_text()
        self.assertEqual(markdown.count(r"&lt;script&gt;alert(1)&lt;/script&gt; &amp; \|x\| a\*y\*b αβ"), 3)
        self.assertIn("\n7\\. No list\n", markdown)
        svg = ElementTree.parse(self.make("a.svg", "label", source)).getroot()
        self.assertEqual([svg[0].text, svg[1].text], [AWKWARD, f"{AWKWARD}. A: <&>"])

    def test_one_part_alone(self):
        self.assertEqual(self.output("k67card", OPAMP, "--part", "card", "--format", "md").splitlines()[2],
                         "| with f | V<sub>REF</sub> | V<sub>IL</sub>,V<sub>IH</sub> | V<sub>OL</sub>,V<sub>OH</sub> | | |")
        fragment = Page(self.make("a.html", OPAMP, "--part", "examples").read_text())
        self.assertEqual({"html", "h1", "img"} & {tag for tag, _ in fragment.tags}, set())
        self.assertIn("Slope m", fragment.text)
        self.assertIn("no such part", self.error("k67card", self.write("a.k67", "LBL A"), "--part", "prose"))

    def test_registers_and_flags_are_listed_by_name_or_by_use(self):
        source = self.write("a.k67", ".flag up = 1 ; Going up\nSTO 1 RCL 2 STO + 3 SF up F? 0")
        self.assertRegex(self.output("k67card", source, "--part", "registers"),
                         r"(?s)R1 +Stored\nR2 +Recalled\nR3 +Stored and recalled\n.*F0 +Tested\nF1 +up +Going up\n")
        self.assertRegex(self.output("k67card", ROOT / "tests/cases/source/data.k67"), r"R0 +3.141592654\nI +-0.0015\n")

    def test_figures(self):
        (self.folder / "out").mkdir()
        png = self.make("my+pic.png", "label", OPAMP)
        source = self.write("a.k67", ".figure my+pic.png A picture\n")
        self.assertIn("![Figure 1. A picture](../my%2Bpic.png)", self.make("out/a.md", source).read_text())
        self.assertIn(base64.b64encode(png.read_bytes()).decode(), self.make("a.html", source).read_text())
        self.assertIn("1422", self.output("pdfimages", "-list", self.make("a.pdf", source)))
        png.write_bytes(png.read_bytes()[:100])
        self.assertIn("a.k67:1:9: error", self.error("k67card", source))
        png.unlink()
        self.assertIn("No such file", self.error("k67card", source))

    def test_text_longer_than_a_page_loses_nothing(self):
        words = [f"w{n}" for n in range(3000)]
        source = self.write("a.k67", f";; {' '.join(words)}\nLBL A ; {' '.join(words)}\n")
        self.assertEqual(re.findall(r"w\d+", self.pdf_text(self.make("a.pdf", source), "-raw")), 2 * words)

    def test_a_label_is_the_size_of_a_card(self):
        svg = ElementTree.parse(self.make("a.svg", "label", OPAMP)).getroot()
        self.assertEqual((svg.get("width"), svg.get("height")), ("71.1mm", "11.4mm"))
        size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", self.output("pdfinfo", self.make("a.pdf", "label", OPAMP)))
        self.assertEqual([round(float(points) / MM, 2) for points in size.groups()], [71.1, 11.4])
        png = self.make("a.png", "label", OPAMP, "--style", "dark").read_bytes()
        *pixels, name, across, down, unit, check = struct.unpack(">II13x4sIIBI", png[16:54])
        self.assertEqual((name, unit, check), (b"pHYs", 1, zlib.crc32(png[37:50])))
        self.assertEqual((1000 * pixels[0] / across, 1000 * pixels[1] / down), (71.1, 11.4))

    def boxes(self, pdf):
        """The middle and the width of each word, in millimetres."""
        found = re.findall(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">([^<]+)', self.pdf_text(pdf, "-bbox"))
        return {word: ((float(x0) + float(x1)) / 2 / MM, (float(y0) + float(y1)) / 2 / MM, (float(x1) - float(x0)) / MM)
                for x0, y0, x1, y1, word in found}

    def test_captions_line_up_with_the_keys_and_shrink_to_fit(self):
        source = self.write("a.k67", "".join(f".caption {key} key{key}\n" for key in "ABCDabcde") + ".caption E a->rather->long\n")
        boxes = self.boxes(self.make("a.pdf", "label", source))
        for n, key in enumerate("abcdeABCD"):
            self.assertAlmostEqual(boxes["key" + key][0], 9.5 + 13 * (n % 5), delta=0.05)
            self.assertAlmostEqual(boxes["key" + key][1], 7.0 if n < 5 else 9.3, delta=0.2)
        self.assertAlmostEqual(boxes["a→rather→long"][2], 11.8, delta=0.1)
        long = self.write("long.k67", ".caption A far too long a caption for one key\n")
        self.assertIn("long.k67:1:10: warning: the caption of key A is too long", self.error("k67card", "label", long, "-o", "a.svg", status=0))

    def test_a_sheet_has_a_true_ruler_and_pairs_the_sides_of_cards(self):
        self.make("two.hpp", "write", OPAMP)
        sheet = self.make("a.pdf", "label", "two_2.hpp", ROOT / "programs/loggain.k67", "two_1.hpp")
        self.assertEqual(self.pdf_text(sheet).count("Op-amp"), 1)
        boxes = self.boxes(sheet)
        self.assertAlmostEqual(boxes["100"][0] - boxes["10"][0], 90, delta=0.01)
        self.assertRegex(self.output("pdfinfo", self.make("a.pdf", "label", *[OPAMP] * 30)), r"Pages: +2\n")
        self.assertIn("only a .pdf", self.error("k67card", "label", *[OPAMP] * 30, "-o", "a.svg"))
        self.assertEqual(ElementTree.parse(self.make("a.svg", "label", OPAMP, "--sheet")).getroot().get("width"), "210mm")
