"""Articles and labels, measured and read back."""
import base64
import re
import struct
import zlib
from xml.etree import ElementTree

from article_support import MM, Page, WithArticles
from support import OPAMP, ROOT

AWKWARD = "<script>alert(1)</script> & |x| a*y*b αβ"


class Articles(WithArticles):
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

    def test_the_ruler_has_its_longest_ticks_at_its_numbers(self):
        sheet = self.make("a.svg", "label", OPAMP, "--sheet").read_text()
        lines = [[float(n) for n in line] for line in re.findall(r'd="M ([\d.]+) ([\d.]+) L ([\d.]+) ([\d.]+) ?"', sheet)]
        ruler = next(y for x, y, x2, y2 in lines if y == y2 and x2 - x > 100)
        ticks = [round(y - y2, 1) for x, y, x2, y2 in lines if x == x2 and y == ruler and y2 < y]
        self.assertEqual(len(ticks), 101)
        self.assertEqual([mm for mm, length in enumerate(ticks) if length == max(ticks)], list(range(0, 101, 10)))

    def test_a_name_that_fits_no_format_is_named(self):
        self.assertIn("cannot write a card as 'x.dat'", self.error("k67card", "write", OPAMP, "-o", "x.dat", status=2))
        self.assertIn("cannot write a label as 'x.dat'", self.error("k67card", "label", OPAMP, "-o", "x.dat", status=2))
        self.assertIn("give -o", self.error("k67card", "write", OPAMP, status=2))
        self.assertIn("not md", self.error("k67card", "label", OPAMP, "--format", "md", status=2))

    def test_a_long_title_uses_the_room_before_it_shrinks(self):
        def widths(text):
            boxes = self.boxes(self.make("a.pdf", "label", self.write("a.k67", text)))
            return boxes["Transmission"][2], boxes

        natural, _ = widths(".title Transmission\n.number EE-1\n")
        beside_number, boxes = widths(".title Transmission line impedance match\n.number EE-1\n")
        self.assertAlmostEqual(beside_number, natural, delta=0.05)
        self.assertLess(boxes["match"][0] + boxes["match"][2] / 2 + 1, boxes["EE-1"][0] - boxes["EE-1"][2] / 2)
        self.assertLess(widths(".title Transmission line impedance matching with stubs\n.number EE-1\n")[0], natural - 1)

    def test_a_mistyped_command_is_pointed_at(self):
        for typed, meant in ("lable", "label"), ("wirte", "write"):
            self.assertIn(f"'{typed}' is neither a command nor a file; did you mean '{meant}'?",
                          self.error("k67card", typed, OPAMP, "-o", "a.svg", status=2))
        self.assertIn("LBL A", self.output("k67card", self.write("lable", "LBL A RTN\n").name))

    def test_an_extension_that_promises_something_else_gets_a_warning(self):
        self.assertIn("warning", self.error("k67card", OPAMP, "-o", "a.docx", status=0))
        self.assertIn("warning", self.error("k67card", OPAMP, "--format", "md", "-o", "a.pdf", status=0))
        self.assertEqual(self.error("k67card", OPAMP, "--format", "md", "-o", "a.inc", status=0), "")

    def test_a_card_can_be_marked_as_the_hp97s(self):
        source = self.write("a.k67", "LBL A RTN\n")
        for options, model in ([], b"67"), (["--hp97"], b"97"):
            lines = bytes(byte ^ 0x55 for byte in self.make("a.hpp", "write", source, *options).read_bytes()).splitlines()
            self.assertIn(model, lines[:4])

    def test_the_stack_is_listed_in_every_format(self):
        source = self.write("a.k67", ".register wide = 1\n.register high = 2\nLBL A RCL wide RCL high * RTN\n")
        texts = [self.output("k67card", source, "--stack"),
                 self.output("k67card", source, "--stack", "--compact"),
                 self.output("k67card", source, "--stack", "--format", "md").replace("|", " ").replace("\\", ""),
                 Page(self.make("a.html", source, "--stack").read_text()).text,
                 self.pdf_text(self.make("a.pdf", source, "--stack"))]
        for text in texts:
            self.assertRegex(text, r"Instruction\s+X\s+Y\s")
            self.assertRegex(text, r"003\s+RCL 2( \(high\))?\s+high\s+wide\s+004\s+×\s+wide \* high")
        for format in "txt", "md":
            listing = self.output("k67card", OPAMP, "--stack", "--format", format)
            self.assertEqual(self.output("k67asm", "--hex", "-", input=listing), self.output("k67asm", "--hex", OPAMP))

    def test_fragments_share_no_ids_and_keep_their_links(self):
        ids = []
        for arguments in [OPAMP], [OPAMP, "--compact"], [ROOT / "programs/loggain.k67"]:
            tags = Page(self.make("a.html", *arguments, "--part", "listing").read_text()).tags
            own = [attributes["id"] for _, attributes in tags if "id" in attributes]
            self.assertLessEqual({attributes["href"][1:] for tag, attributes in tags if tag == "a"}, set(own))
            ids += own
        self.assertGreater(len(ids), 400)
        self.assertEqual(len(set(ids)), len(ids))

    def test_a_page_has_a_main_part_and_heads_with_a_scope(self):
        tags = Page(self.make("a.html", OPAMP, "--static").read_text()).tags
        self.assertEqual([tag for tag, _ in tags].count("main"), 1)
        self.assertEqual({attributes.get("scope") for tag, attributes in tags if tag == "th"}, {"col"})
        self.assertIn("only for HTML", self.error("k67card", OPAMP, "--part", "calculator", status=2))

    def test_an_article_whose_prose_looks_like_source_pastes_back(self):
        source = self.write("a.k67", ";; .mode sets the display.\n;;\n;; 1. SIN\n;; 2. COS\n"
                                     ".plot P\n.x 1 to 4 step 1\n.curve @ A\n.end\nLBL A LN RTN\n")
        for format in "txt", "md":
            self.assertEqual(self.output("k67asm", "--hex", "-", input=self.output("k67card", source, "--format", format)),
                             self.output("k67asm", "--hex", source))
