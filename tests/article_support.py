"""What the tests of articles share."""
import re
from html.parser import HTMLParser

from support import InFolder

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


class WithArticles(InFolder):
    def make(self, name, *arguments):
        self.output("k67card", *arguments, "-o", name)
        return self.folder / name

    def pdf_text(self, path, mode="-layout"):
        return self.output("pdftotext", mode, path, "-").replace("\u00a0", " ")

    def boxes(self, pdf):
        """The middle and the width of each word, in millimetres."""
        found = re.findall(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">([^<]+)', self.pdf_text(pdf, "-bbox"))
        return {word: ((float(x0) + float(x1)) / 2 / MM, (float(y0) + float(y1)) / 2 / MM, (float(x1) - float(x0)) / MM)
                for x0, y0, x1, y1, word in found}

    def body(self, source, *options):
        """The markup inside the article element."""
        html = self.output("k67card", self.write("a.k67", source), "--format", "html", "--static", *options)
        return html.split('<article class="k67">\n')[1].split("</article>")[0].strip()
