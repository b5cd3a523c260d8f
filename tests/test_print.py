"""The printed page, and the pictures and fonts that go on it."""
import base64
import gzip
import html
import re
from xml.etree import ElementTree

from article_support import Page, WithArticles
from support import OPAMP, ROOT

SVG = "{http://www.w3.org/2000/svg}"
RED = '<rect x="-999" y="-999" width="9999" height="9999" fill="red"/>'


class Pages(WithArticles):
    def pages(self, *arguments, mode="-layout"):
        return self.pdf_text(self.make("a.pdf", *arguments), mode).split("\f")[:-1]

    def test_steps_go_in_order_page_by_page(self):
        source = self.write("a.k67", ";; Words\n;;\n" * 14 + "SIN\n" * 224)
        for options in [], ["--compact"], ["--compact", "--keycodes"], ["--compact", "--keys"]:
            pages = [sorted(map(int, re.findall(r"(\d{3}) +SIN", page))) for page in self.pages(source, *options)]
            self.assertGreater(sum(map(bool, pages)), 1)
            self.assertEqual(sum(pages, []), list(range(1, 225)))

    def test_the_op_amp_article_is_short_with_a_running_title_and_an_outline(self):
        for paper in "a4", "letter":
            pages = self.pages(OPAMP, "--paper", paper)
            self.assertLessEqual(len(pages), 6)
            self.assertEqual({page.strip().splitlines()[0] for page in pages}, {"Op-amp gain and offset"})
            self.assertRegex("".join(pages), r"001♦ +LBL a .* \d{3}")
        outline = self.output("pdftohtml", "-xml", "-i", "-stdout", "a.pdf")
        entries = re.findall(r'<item page="(\d)">([^<]+)', outline)
        self.assertEqual(len(entries), 7)
        for page, heading in entries:
            self.assertIn(html.unescape(heading), pages[int(page) - 1])

    def test_no_last_page_holds_only_leftover_rows(self):
        for steps in range(96, 140, 6):
            last = self.pages(self.write("a.k67", "SIN\n" * steps))[-1]
            self.assertGreaterEqual(last.count("SIN"), 8, steps)

    def test_two_columns_paste_back_whatever_the_comments_hold(self):
        comments = ["one; two", "#3 of them", "see http://example.org/a", "V_{a}; b", "a comment that is far too long for one line of its column"]
        source = self.write("a.k67", "".join(f"SIN ; {comment}\nCOS\nTAN\n" for comment in comments * 2))
        (page,) = self.pages(source, "--part", "listing")
        self.assertRegex(page, r"001 +SIN .*016 +SIN")
        self.assertEqual(self.output("k67asm", "--hex", "-", input=page), self.output("k67asm", "--hex", source))

    def test_the_divide_sign_is_larger_than_plus(self):
        boxes = self.boxes(self.make("a.pdf", self.write("a.k67", "+\n/\n")))
        self.assertGreater(boxes["÷"][2], 1.5 * boxes["+"][2])

    def test_a_fraction_is_as_wide_as_one_of_its_halves_and_as_tall_as_both(self):
        source = self.write("a.k67", ";;     q = wwwwww/mmmmmm + k\n;;     r = uuu/vvv\n")
        boxes = self.boxes(self.make("a.pdf", source, "--part", "prose"))
        self.assertLess(boxes["k"][0] - boxes["mmmmmm"][0], 1.6 * boxes["mmmmmm"][2])
        self.assertGreater(boxes["uuu"][1] - boxes["mmmmmm"][1], boxes["mmmmmm"][1] - boxes["k"][1])

    def test_a_paragraph_set_in_pieces_has_all_its_words_in_full_even_lines(self):
        words = [f"é{number:04}" for number in range(3000)]
        lines = [" ".join(words[first:first + 7]) for first in range(0, len(words), 7)]
        pdf = self.make("a.pdf", self.write("a.k67", "".join(f";; {line}\n" for line in lines)), "--part", "prose")
        self.assertEqual(re.findall(r"é\d+", self.pdf_text(pdf)), words)
        self.assertEqual(len({line.count("é") for line in re.findall("é.*", self.pdf_text(pdf))[:-1]}), 1)
        boxes = self.boxes(pdf)
        drops = [boxes[after][1] - boxes[before][1] for before, after in zip(words, words[1:])]
        drops = [drop for drop in drops if drop > 0.1]
        self.assertAlmostEqual(min(drops), max(drops), delta=0.05)

    def test_links_can_be_followed(self):
        source = self.write("a.k67", ";; [One](https://example.org/it's) and http://example.org/é\n")
        self.assertEqual(re.findall(r"http\S+", self.output("pdfinfo", "-url", self.make("a.pdf", source))),
                         ["https://example.org/it's", "http://example.org/%C3%A9"])
        self.assertRegex(self.output("pdftohtml", "-xml", "-stdout", "a.pdf"), r"<a href=\"https[^>]*>One")

    def test_the_same_date_gives_the_same_file(self):
        def made(epoch, status=0):
            return self.run_tool("env", f"SOURCE_DATE_EPOCH={epoch}", "k67card", ROOT / "programs/loggain.k67", "-o", "a.pdf", status=status)

        made(86400)
        first = (self.folder / "a.pdf").read_bytes()
        made(86400)
        self.assertEqual((self.folder / "a.pdf").read_bytes(), first)
        self.assertIn("1970-01-02T00:00:00", self.output("pdfinfo", "-isodates", "a.pdf"))
        self.assertIn("SOURCE_DATE_EPOCH must be", made("today", 1).stderr)

    def test_a_character_that_no_font_has_gets_a_message(self):
        source = self.write("a.k67", "LBL A\n.title a \U0010FFF0\n")
        for arguments in ["-o", "a.pdf"], ["-o", "a.png", "label"]:
            self.assertEqual(self.error("k67card", *arguments, source, status=0).count("a.k67:2:10: warning: no font"), 1)
        self.write("a.svg", '<svg width="90" height="20"><text y="15">\U0010FFF0</text></svg>')
        self.assertIn("no font", self.error("k67card", self.write("a.k67", ".figure a.svg A\n"), "-o", "a.pdf", status=0))

    def test_a_machine_with_no_fonts_gets_a_message(self):
        self.write("fonts.conf", f"<fontconfig><cachedir>{self.folder}</cachedir></fontconfig>")
        command = ["env", f"FONTCONFIG_FILE={self.folder}/fonts.conf", "k67card", OPAMP, "--static", "-o"]
        self.assertRegex(self.error(*command, "a.pdf"), r"\A[^\n]*error: this machine has no fonts[^\n]*\n\Z")
        self.assertNotIn("a.pdf", self.names())
        self.assertIn("the reader's fonts", self.error(*command, "a.html", status=0))
        label = next(attributes for tag, attributes in Page((self.folder / "a.html").read_text()).tags if tag == "img")
        self.assertIn("Op-amp gain and offset", "".join(ElementTree.fromstring(base64.b64decode(label["src"].split(",")[1])).itertext()))


class Pictures(WithArticles):
    def figure(self, name, content):
        self.write(name, content)
        return self.write("a.k67", f".figure {name} A picture\n")

    def image(self, source):
        attributes = next(attributes for tag, attributes in Page(self.body(source.read_text(), "--part", "prose")).tags if tag == "img")
        return attributes, base64.b64decode(attributes["src"].split(",")[1])

    def red_size(self, source):
        """Of all that is red on the page, in millimetres."""
        self.output("pdftoppm", "-r", "25.4", "-singlefile", self.make("a.pdf", source, "--part", "prose"), "page")
        _, size, _, pixels = (self.folder / "page.ppm").read_bytes().split(b"\n", 3)
        width = int(size.split()[0])
        red = [divmod(i // 3, width) for i in range(0, len(pixels), 3) if pixels[i] > 200 > 128 > pixels[i + 1]]
        return len({x for _, x in red}), len({y for y, _ in red})

    def test_an_svg_has_its_own_size_and_stays_in_its_box(self):
        for size in 'width="50mm" viewBox="0 0 10 4"', "height='2cm' viewBox='0,0,10,4'", 'width="50mm" height="20mm"':
            source = self.figure("a.svg", f'<svg xmlns="{SVG[1:-1]}" {size} overflow="visible">{RED}</svg>')
            for got, wanted in zip(self.red_size(source), (50, 20)):
                self.assertAlmostEqual(got, wanted, delta=1.5)
            self.assertEqual(self.image(source)[0]["width"], "189")

    def test_the_view_box_fills_a_size_that_it_gave(self):
        source = self.figure("a.svg", '<svg width="50mm" viewBox="0 0 10 4"><rect width="5" height="4" fill="red"/></svg>')
        for got, wanted in zip(self.red_size(source), (25, 20)):
            self.assertAlmostEqual(got, wanted, delta=1.5)

    def test_an_svg_is_mended_for_a_browser(self):
        plain = '<!-- <b> --><svg width="90" height="20"><text id="t" y="15">µé</text><use xlink:href="#t"/></svg>'
        declared = '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE svg>\n' + plain
        for name, content in [("a.svg", plain.encode()), ("a.svgz", gzip.compress(plain.encode())),
                              ("a.svg", plain.encode("latin-1")), ("a.svg", declared.encode("latin-1"))]:
            source = self.figure(name, content)
            root = ElementTree.fromstring(self.image(source)[1].decode())
            self.assertEqual((root.tag, root[0].text), (SVG + "svg", "µé"))
            self.assertIn("µé", self.pdf_text(self.make("a.pdf", source)))

    def test_an_svg_that_links_to_another_file_gets_a_warning(self):
        def messages(inside):
            return self.error("k67card", self.figure("a.svg", f'<svg width="9" height="9">{inside}</svg>'), status=0)

        for inside in '<image href="b.png"/>', "<use xlink:href='b.png'/>", '<rect style="fill:url(\'b.png\')"/>':
            self.assertRegex(messages(inside), "a.k67:1:9: warning: .*a.svg links to 'b.png'")
        self.assertEqual(messages('<a href="b.html"><use href="#a" fill="url(#b)"/></a><!-- <image href="c.png"/> -->'), "")

    def test_a_png_has_the_size_that_its_resolution_gives(self):
        png = self.make("label.png", "label", OPAMP).read_bytes()
        source = self.figure("a.png", png)
        self.assertEqual(self.image(source)[0]["width"], str(round(71.1 / 25.4 * 96)))
        self.assertRegex(self.output("pdfimages", "-list", self.make("a.pdf", source)), r" 508 +508 ")
        self.assertEqual(self.image(self.figure("a.png", png[:33] + png[54:]))[0]["width"], "1422")

    def test_what_is_no_picture_is_refused(self):
        for content in "", "<html/>", "<svg/>", '<svg width="9" height="9"><g></svg>', '<svg width="1e999" height="9', b"\x89PNG":
            self.assertIn("a.k67:1:9: error", self.error("k67card", self.figure("a.svg", content)))
