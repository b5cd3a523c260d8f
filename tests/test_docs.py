"""The docs' examples, played in order. In a page, a block with a file's name after its language is that
file; a console block is a transcript, in which a line of three dots stands for any lines."""
import re
import shutil

from support import ROOT, TOOLS, InFolder

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(.*)\n((?s:.*?))^```$", re.M)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(InFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "programs", self.folder / "programs")

    def check_name_is_shown(self, name, text):
        """A Markdown viewer hides the name on a block, so the prose must give any that a command uses."""
        if re.search(rf"^\$ .*{re.escape(name)}", text, re.M):
            self.assertTrue(name + "`" in BLOCK.sub("", text), name)

    def check_page(self, page):
        text = page.read_text(encoding="utf-8")
        for link in re.findall(r"\]\(([^)#]+)", BLOCK.sub("", text)):
            self.assertTrue((page.parent / link).exists(), link)
        for link, heading in re.findall(r"\]\(([^)#]*)#([^)]+)\)", BLOCK.sub("", text)):
            self.assertIn(heading, anchors_of(page.parent / link if link else page))
        targets = re.findall(r"^(\S+)", self.output("make", "-s", "-C", ROOT, "help"), re.M)
        for words in re.findall(r"(?:^|`)make ([a-z ]+)", text, re.M):
            self.assertLessEqual(set(words.split()), {*targets, "help"})
        for language, name, body in BLOCK.findall(text):
            if name:
                self.check_name_is_shown(name, text)
                self.write(name, body)
            elif language == "console":
                real = self.replay(body)
                pattern = "".join("(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in body.splitlines())
                self.assertTrue(re.fullmatch(pattern, real), f"{page.name} has:\n{body}\nbut it gives:\n{real}")

    def test_the_examples_in_the_help(self):
        shutil.copytree(ROOT / "programs", self.folder, dirs_exist_ok=True)
        for tool in TOOLS:
            for example in self.output(tool, "--help").split("Examples:\n")[1].splitlines():
                self.run_tool("sh", "-c", example)


for path in PAGES:
    setattr(Docs, f"test_{path.stem}", lambda self, path=path: self.check_page(path))
