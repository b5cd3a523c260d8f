"""The manual pages, and completion as it goes when Tab is pressed in a real bash and a real zsh."""
import os
import pty
import re
import select
import subprocess

from support import BIN, ENV, ROOT, TOOLS, InFolder

COMPLETION = ROOT / "docs/completion"

# What is typed before Tab, and the line after it.
LINES = {
    "k67sim --cov": "k67sim --coverage",
    "k67lsp --s": "k67lsp --stdio",
    "k67card --paper l": "k67card --paper letter",
    "k67card --paper=l": "k67card --paper=letter",
    "k67card a.k67 --part=pr": "k67card a.k67 --part=prose",
    "k67asm --layout ph": "k67asm --layout phrases",
    "k67asm --output=wo": "k67asm --output=worst.k67",
    "k67card -o w": "k67card -o worst.k67",
    "k67asm --hex wo": "k67asm --hex worst.k67",
    "k67asm -Wno-unr": "k67asm -Wno-unreachable",
    "k67asm -W er": "k67asm -W error",
    "k67card la": "k67card label",
    "k67card wr": "k67card write",
    "k67card wo": "k67card worst.k67",
    "k67card label w": "k67card label worst.k67",
    "k67sim w": "k67sim worst.k67",
}


class Completion(InFolder):
    def check(self, shell, setup):
        """After Tab, the line is made into an echo of itself."""
        self.write("worst.k67", "")
        ours, theirs = pty.openpty()
        process = subprocess.Popen(shell, stdin=theirs, stdout=theirs, stderr=theirs, cwd=self.folder, start_new_session=True,
                                   env={**ENV, "TERM": "dumb", "HOME": str(self.folder), "INPUTRC": os.devnull})
        self.addCleanup(lambda: (process.kill(), process.wait(), os.close(ours), os.close(theirs)))

        def answer(keys):
            os.write(ours, keys.encode())
            seen = ""
            while not (found := re.search(r"<2>(.*)\r\n(?s:.*)ready> ", seen)):
                self.assertTrue(select.select([ours], [], [], 30)[0], seen)
                seen += os.read(ours, 4096).decode(errors="replace")
            return found[1].strip()

        answer(f"PS1='ready> '; {setup}; echo \"<$((1+1))>\"\n")
        self.assertEqual({typed: answer(f'{typed}\t\x01echo "<$((1+1))>" \n') for typed in LINES}, LINES)

    def test_bash(self):
        self.check(["bash", "--norc", "-i"], f"source '{COMPLETION}/k67.bash'")

    def test_zsh(self):
        self.check(["zsh", "-f", "-i"], f"bindkey -e; fpath=('{COMPLETION}' $fpath); autoload compinit; compinit -u -D")


class ManualPages(InFolder):
    def lines_of_page(self, *arguments):
        page = subprocess.check_output(["sh", ".make/manual.sh", *arguments], cwd=ROOT, env=ENV, encoding="utf-8")
        text = self.output("groff", "-k", "-t", "-man", "-Tascii", "-P-cbou", input=page)
        return [line.strip() for line in text.splitlines()]

    def test_each_example_has_its_own_line(self):
        for tool in TOOLS:
            lines = self.lines_of_page("command", BIN / tool, "a summary")
            for example in self.output(tool, "--help").split("Examples:\n")[1].splitlines():
                self.assertIn(example.strip(), lines)

    def test_the_server_and_the_language_have_pages(self):
        self.assertIn("k67lsp - a summary", self.lines_of_page("command", BIN / "k67lsp", "a summary"))
        self.assertLessEqual({"k67 - the source language of k67asm", "DIRECTIVES"}, set(self.lines_of_page("language", "1")))

    def test_no_link_leads_to_a_heading(self):
        text = " ".join(self.lines_of_page("language", "1"))
        self.assertIn("<formulas.md>", text)
        self.assertNotIn("<#", text)
