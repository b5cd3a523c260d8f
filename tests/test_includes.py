"""Sources that include others, and programs that are too long."""
from support import InFolder

LIBRARY = """.title Library
.caption A Own
.mode SCI 4
.allow unused-label
.register total = 3
;; The library's prose.
.example Alone
  2 GSB double => 4.0000 00
.end
LBL double
  2 * STO total RTN
LBL spare RTN
"""


class Includes(InFolder):
    def setUp(self):
        super().setUp()
        (self.folder / "lib").mkdir()
        self.write("lib/double.k67", LIBRARY)

    def bare(self, name):
        return self.output("k67asm", "--bare", name).split("\n")[:-1]

    def test_only_names_and_steps_come_in(self):
        self.write("main.k67", "LBL A GSB double RCL total RTN\n.include lib/double.k67\n")
        done = self.run_tool("k67asm", "-Werror", "main.k67")
        self.assertEqual(done.stdout, "main.c67: 11 steps, 213 free, 1 side\n")
        state = self.play(["4 A"], "main.k67")[0]
        self.assertEqual((state["display"].strip(), state["format"]), ("8.00", "FIX"))
        article = self.output("k67card", "main.k67")
        for own in "Library", "Own", "prose", "Alone":
            self.assertNotIn(own, article)
        self.assertIn("1 example passed", self.output("k67sim", "--test", "lib/double.k67"))

    def test_a_path_is_relative_to_the_including_file(self):
        self.write("lib/all of it.k67", ".include double.k67\n")
        self.write("main.k67", '.include "lib/all of it.k67" ; quoted\n')
        self.assertEqual(self.bare("main.k67"), self.bare("lib/double.k67"))

    def test_a_path_may_have_a_semicolon(self):
        self.write("a;b.k67", "SIN\n")
        self.write("main.k67", ".include a\\;b.k67 ; escaped\n")
        self.assertEqual(self.bare("main.k67"), ["SIN"])

    def test_errors_warnings_and_sizes_name_the_right_file(self):
        self.write("lib/bad.k67", "\nLBL b RCL nothing\n.register total = 1\n")
        self.write("main.k67", ".include lib/double.k67\n.include lib/bad.k67\nSQRTT\n")
        errors = self.error("k67asm", "main.k67")
        for place in "lib/bad.k67:2:11: error", "main.k67:3:1: error", "already defined, on line 5 of lib/double.k67":
            self.assertIn(place, errors)
        self.write("main.k67", "LBL own RTN\n.include lib/double.k67\n")
        done = self.run_tool("k67asm", "--size", "main.k67")
        self.assertRegex(done.stdout, r"5  003-007  LBL 1 \(double\) +lib/double.k67:10")
        self.assertEqual([line[:23] for line in done.stderr.splitlines() if "warning" in line], ["main.k67:1:1: warning: "])

    def test_a_file_that_comes_twice(self):
        self.write("names.k67", ".register n = 2\n")
        self.write("piece.k67", ".include names.k67\nRCL n\n")
        self.write("main.k67", ".include piece.k67\n.include ./piece.k67\n.include names.k67\n")
        self.assertEqual(self.bare("main.k67"), ["RCL 2", "RCL 2"])
        self.write("main.k67", ".include lib/double.k67\n.include lib/../lib/double.k67\n")
        self.assertEqual(self.bare("main.k67"), self.bare("lib/double.k67"))
        self.assertIn("main.k67:2:10: note: lib/double.k67 is included already", self.run_tool("k67asm", "main.k67").stderr)

    def test_a_loop_is_shown(self):
        self.write("a.k67", ".include b.k67\n")
        self.write("b.k67", ".include a.k67\n")
        self.assertIn("b.k67:1:10: error: the includes go round in a loop: a.k67 includes b.k67, which includes a.k67",
                      self.error("k67asm", "a.k67"))

    def test_sixteen_levels_and_no_more(self):
        for level in range(17):
            self.write(f"{level}.k67", f".include {level + 1}.k67\n.include {level + 1}.k67\n")
        self.write("17.k67", ".const k = 1\n")
        self.assertEqual(self.bare("1.k67"), ["R/S"])
        self.assertIn("16.k67:1:10: error: includes may go at most 16 levels deep", self.error("k67asm", "0.k67"))
        self.write("17.k67", "+\n")
        self.assertIn("far too long", self.error("k67asm", "1.k67"))

    def test_a_register_or_flag_that_two_files_name_gets_a_note(self):
        self.write("main.k67", ".include lib/double.k67\n.flag up = 3\n.register mine = 3\n.register a = 4\n.register b = 4\n")
        notes = [line for line in self.run_tool("k67asm", "main.k67").stderr.splitlines() if "note" in line]
        self.assertEqual(notes, ["main.k67:3:11: note: 'mine' is R3, and so is 'total' on line 5 of lib/double.k67"])

    def test_scratch_registers_reach_included_files_but_not_including_ones(self):
        deep = "LBL A\n= (X + Y) / (Z + T) * ((X - T) / (Y - Z)) + (X * Z - Y * T) / (X * T + Y * Z)\nRTN\n"
        self.write("spare.k67", ".scratch A B C D E\n")
        self.write("deep.k67", deep)
        self.write("main.k67", ".scratch A B C D E\n.include deep.k67\n")
        self.assertRegex(" ".join(self.bare("main.k67")), "STO [A-E]")
        self.write("main.k67", ".include spare.k67\n" + deep)
        self.assertIn("with .scratch", self.error("k67asm", "main.k67"))

    def test_there_is_a_limit_to_the_text(self):
        for name in "a", "b":
            self.write(f"{name}.k67", "SIN ;" + " " * (3 << 20))
            self.write("main.k67", f".include a.k67\n.include {name}.k67\n")
            self.assertIn("main.k67:2:10: error: includes may bring in at most 4 MiB", self.error("k67asm", "main.k67"))

    def test_what_cannot_be_included(self):
        self.write("binary.k67", b"LBL A\0\0\0")
        for name, cause in ("gone.k67", "there is no such file"), ("lib", "there is no such file"), ("binary.k67", "it is not text"):
            self.write("main.k67", f".include {name}\n")
            self.assertIn(f"main.k67:1:10: error: cannot include {name}: {cause}", self.error("k67asm", "main.k67"))

    def test_an_included_file_is_never_overwritten(self):
        self.write("main.k67", ".include lib/double.k67\n")
        self.assertIn("it is an input", self.error("k67asm", "--source", "main.k67", "-o", "lib/double.k67"))
        self.assertEqual((self.folder / "lib/double.k67").read_text(), LIBRARY)


class TooLong(InFolder):
    def setUp(self):
        super().setUp()
        routines = "".join(f"LBL r{n} GSB r{n + 1} {'SIN ' * 47}RTN\n" for n in range(40))
        self.write("long.k67", f"LBL A GTO r0\n{routines}LBL r40 STO 7 GTO 9\n")

    def test_reports_reach_the_last_step(self):
        self.assertIn("2005 steps used, 1781 too many", self.output("k67asm", "--size", "long.k67"))
        done = self.run_tool("k67asm", "--xref", "long.k67")
        self.assertIn("written at 2004", done.stdout)
        self.assertIn("step 2005: there is no LBL 9", done.stderr)

    def test_lines_past_the_limit_are_never_dropped_in_silence(self):
        self.write("long.k67", "= X\n" * 2241 + "= 7\n")
        self.assertIn("long.k67:2242:1: error: the program is far too long", self.error("k67asm", "long.k67"))

    def test_no_card_is_written(self):
        errors = self.error("k67asm", "long.k67")
        self.assertIn("1781 steps too long", errors)
        self.assertIn("-Wmissing-label", errors)
        self.assertEqual(self.names(), ["long.k67"])
