"""Text as people save it, and files at and beyond the limits."""
import gzip
import os
import subprocess
import unittest

from support import ENV, SANITIZED, InFolder

SOURCE = ".title Façade × 2\nLBL A ; Double it\n  -2.5 × x² STO I\n  RTN\n"
LISTING = "001  31 25 11  LBL A\n002  32 54  x²\n003  51  -\n004  35 22  RTN\n"
SCRIPT = "2.5 ENTER 4 × CHS => -10.00 ; Façade\nx² => 100.00\n"
SAVINGS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with a mark": lambda text: text.encode("utf-16"),
    "UTF-16BE": lambda text: text.encode("utf-16-be"),
    "UTF-16LE and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace("  ", "\t").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "minus signs": lambda text: text.replace("-", "−").encode(),
    "dashes": lambda text: text.replace("-", "–").encode("cp1252"),
    "small letters": lambda text: text.replace("LBL", "lbl").replace("STO", "sto").replace("ENTER", "enter").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "decimal commas": lambda text: text.replace("2.5", "2,5").replace(".00", ",00").encode(),
}
MEBIBYTE = 1 << 20


class SavedText(InFolder):
    def test_sources_listings_and_scripts(self):
        for how, save in SAVINGS.items():
            with self.subTest(how):
                self.assertIn("title Façade × 2\n", self.output("k67asm", self.write("a.k67", save(SOURCE)), "-o", "-"))
                self.assertEqual(self.output("k67asm", "--hex", "a.k67"), "FA121A151C39029F0E\n")
                self.assertEqual(self.output("k67asm", "--hex", self.write("a.txt", save(LISTING))), "FA02380E\n")
                self.assertIn("100.00", self.output("k67sim", "--keys", self.write("a.keys", save(SCRIPT))))

    def test_control_characters_never_reach_the_terminal(self):
        path = self.write("a\x1b[2J.k67", "LBL A ; \x1b[31m\u202e\x9b\nRTN\n")
        for text in self.output("k67card", path), self.output("k67asm", path), self.error("k67sim", path, "-e", "\x1b[0m"):
            self.assertNotRegex(text, "[\x1b\x9b\u202e]")
            self.assertIn("\ufffd", text)

    def test_the_letter_o_for_a_zero(self):
        for name, text in ("a.k67", "1O.O5"), ("a.txt", "001 LBL A\n002 1O.O5\n003 RTN"), ("b.txt", "LBL A\n1O.O5\nRTN"):
            self.assertIn("did you mean '10.05'", self.error("k67asm", self.write(name, text)))
        self.assertIn("did you mean '10'", self.error("k67sim", "-e", "1O"))
        self.assertIn("letter O", self.error("k67asm", self.write("a.txt", "LBL A\nSTO O\nRTN")))

    def test_a_caret_is_placed_by_width(self):
        lines = self.error("k67asm", self.write("a.k67", "\tx̄ 漢 SINN\n")).splitlines()
        self.assertIn("a.k67:1:14: error: no step is named 'SINN'", lines[3])
        self.assertEqual(lines[5], "      | " + " " * 13 + "^~~~")


class Limits(InFolder):
    def test_a_program_file_may_be_four_mebibytes_and_no_more(self):
        for name, remark in ("a.k67", "; x\n"), ("a.txt", "//x\n"):
            text = "LBL A 2\n" + remark * (MEBIBYTE - 2)
            self.assertEqual(self.output("k67asm", "--hex", self.write(name, text)), "FA12\n")
            self.assertIn("4 MiB", self.error("k67asm", self.write(name, text + "\n")))
        self.assertIn("4 MiB", self.error("k67asm", self.write("bomb.gz", gzip.compress(b" " * 50 * MEBIBYTE))))
        self.assertIn("4 MiB", self.error("k67asm", "/dev/zero"))

    def test_a_file_that_is_no_program_gets_one_short_error(self):
        for content in b"", b"\x7fELF\0\1" * 100, b"Dear friend, hello.\n" * 10000, gzip.compress(b"LBL A")[:-4]:
            self.assertEqual(self.error("k67asm", self.write("file", content)).count("\n"), 1)

    def test_a_flood_of_errors_is_cut_short(self):
        message = self.error("k67asm", self.write("a.k67", "oops " * 100000))
        self.assertRegex(message, r"\.\.\. and \d{4,} more\n\Z")
        self.assertLess(len(message), 200000)

    def test_a_script_line_may_be_64_kibibytes_and_no_more(self):
        line = "1 + " * (16 * 1024)
        self.assertIn(" 16384.00", self.output("k67sim", "--keys", "-", input=line + "\n"))
        self.assertIn("<stdin>:2: error: this line is longer than the limit of 64 KiB",
                      self.error("k67sim", "--keys", "-", input=f"1\n{line}1\n"))
        self.assertIn("not text", self.error("k67sim", "--keys", "-", input="1 +\n\0"))

    def peak_kibibytes(self, *arguments):
        """While it waits for one more line, after all the others."""
        with subprocess.Popen(["k67sim", *arguments, "--keys", "-"], cwd=self.folder, env=ENV, stdin=subprocess.PIPE,
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            process.stdin.write(b"\n" * MEBIBYTE)
            process.stdin.flush()
            with open(f"/proc/{process.pid}/status") as status:
                return next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))

    @unittest.skipIf(SANITIZED or not os.path.exists("/proc/self/status"), "needs an ordinary build on Linux")
    def test_long_scripts_and_endless_programs_take_constant_memory(self):
        self.write("long.keys", "1 + => 0\n" + "2 ENTER 3 * STO + 1\n" * 300000)
        self.write("endless.k67", "LBL A 1 + PAUSE GTO A\n")
        self.assertLess(self.peak_kibibytes("--keys", "long.keys"), 16 * 1024)
        self.assertLess(self.peak_kibibytes("endless.k67", "--json", "-e", "A"), 16 * 1024)
