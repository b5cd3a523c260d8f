"""What an article computes: the tables of its examples, and its plots."""
import math
import re

from article_support import WithArticles
from support import ROOT


class Computed(WithArticles):
    def rows(self, source, part, *options):
        """The cells of the Markdown table, below its head."""
        markdown = self.output("k67card", self.write("a.k67", source), "--part", part, "--format", "md", *options)
        lines = [re.sub(r"</?kbd>|[`\\]", "", line) for line in markdown.splitlines() if line.startswith("|")]
        return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[2:]]


class Examples(Computed):
    def example(self, code, *lines):
        return self.rows(f"{code}\n.example\n" + "\n".join(lines) + "\n.end\n", "examples")

    def test_a_description_belongs_to_the_last_display(self):
        rows = self.example("LBL A 1 PAUSE 42 RTN", "A => 42.00 ; The answer", "A ~> 1.00 ; First", "=> 42.00 ; Last")
        self.assertEqual(rows[:4], [["", "A", "1.00 *"], ["The answer", "", "42.00"], ["First", "A", "1.00 *"], ["Last", "", "42.00"]])
        self.assertIn("in passing", rows[4][0])

    def test_the_stack_and_registers_are_named(self):
        self.assertEqual([(row[0], row[2]) for row in self.example("LBL A STK RTN", "1 ENTER 2 ENTER 3 ENTER 4 A")[:4]],
                         [("T", "1.00 *"), ("Z", "2.00 *"), ("Y", "3.00 *"), ("X", "4.00 *")])
        self.assertIn(["R2", "", "7.00 *"], self.example("LBL A REG RTN", "7 STO 2 A"))

    def test_a_pause_that_is_waited_in_is_printed_once(self):
        rows = self.example("LBL A 1 PAUSE 2 RTN", ".pause stop", "A ; One", ".wait ; Two")
        self.assertEqual([(row[0], row[2]) for row in rows[-3:-1]], [("One", "1.00 *"), ("Two", "2.00")])

    def test_a_key_in_a_pause_does_not_take_the_description_of_what_was_shown(self):
        rows = self.example("LBL A 1 PAUSE 2 RTN", ".pause stop", "A 5 ~> 1.00 ; One")
        self.assertEqual(rows[1:3], [["One", "A 5", "1.00 *"], ["", "", "5. *"]])

    def test_a_long_run_of_passing_numbers_is_cut_short(self):
        rows = self.example("LBL A 50 ST I LBL 1 RC I PAUSE DSZ GTO 1 RTN", "A ; End")
        self.assertEqual([rows[39][2], rows[40][0], rows[41][0]], ["11.00 *", "*Not printed: 10 more in passing.*", "End"])

    def test_each_directive_that_changes_the_state_is_described(self):
        self.write("other.k67", ".title The second card\nLBL A RTN\n")
        rows = self.example("LBL A 1 + GTO A", "5 SIN", ".undo", ".interrupt 3", "A", ".show", ".card other.k67")
        self.assertEqual(len(rows), 5)
        for row, words in zip(rows, ["5", "undo", "Stop", "A", "The second card"]):
            self.assertIn(words, row[1])

    def test_an_error_that_is_not_expected_gets_a_warning(self):
        source = self.write("a.k67", "LBL A 1/x RTN\n.example\n0 A => Error\nCLx 0 A\n; A note\n.end\n")
        self.assertEqual(re.findall(r"a.k67:(\d+).*warning: this ends in Error \(division by zero\)",
                                    self.error("k67card", source, status=0)), ["4"])

    def test_cards_that_an_example_writes_stay_in_memory(self):
        notes = self.write("notes.k67", "; Not to be lost\n")
        rows = self.rows("LBL A 7 RTN\n.example\n.save notes.k67\n5 STO 1 f W/DATA\n.write data.c67\n.end\n"
                         ".example\n.reset\n.card notes.k67\n.card data.c67\nA RCL 1 +\n.end\n", "examples")
        self.assertEqual(rows[-1][2], "12.00")
        self.assertEqual((self.names(), notes.read_text()), (["a.k67", "notes.k67"], "; Not to be lost\n"))


def plot(*lines, code="LBL A RTN"):
    return ".plot A plot\n" + "\n".join(lines) + f"\n.end\n{code}\n"


class Plots(Computed):
    def stretches(self, source):
        """The points of each line of the first curve's colour, without the legend's sample."""
        paths = re.findall(r'<path d="M([^"]+)" fill="(?:none" stroke=")?#1a5a9c', self.body(source))
        return [[tuple(map(float, point.split(","))) for point in path.split()] for path in paths]

    def test_the_table_has_what_the_calculator_shows(self):
        source = plot(".x -1 to 1 step 0.5 ; In (V)", ".y ; Out", ".curve @ 1/x ; One", "SCI", ".curve 3 ENTER @ * ; Two")
        self.assertEqual(self.rows(source, "prose"), [
            ["-1", "-1.00", "-3.00 00"], ["-0.5", "-2.00", "-1.50 00"], ["0", "Error", "0.00 00"],
            ["0.5", "2.00", "1.50 00"], ["1", "1.00", "3.00 00"]])
        self.assertRegex(self.output("k67card", "a.k67"), r"Figure 1. A plot\n\nIn \(V\) +One: Out +Two: Out\n")

    def test_all_ten_digits_of_a_point_are_keyed_in(self):
        for axis in ".x -1 to 1 points 7", ".x -0.1 to 0.1 points 7", ".x 1e-6 to 1e12 log points 55":
            for point, shown in self.rows(plot("SCI DSP 9", axis, ".curve @ ENTER"), "prose"):
                self.assertEqual(float(point), float(shown[:-3] + "e" + shown[-3:].strip()))

    def test_each_point_starts_from_the_same_state(self):
        source = plot("10 STO 1", ".x 0.1 to 0.3 step 0.1", ".curve @ GSB add", code="LBL add STO + 1 PAUSE RCL 1 RTN")
        self.assertEqual(self.rows(source, "prose"), [["0.1", "10.10"], ["0.2", "10.20"], ["0.3", "10.30"]])

    def test_the_drawing_is_to_scale_and_has_a_gap_at_an_error(self):
        left, right = self.stretches(plot("DSP 9", ".x -2 to 2 points 9", ".curve @ 1/x"))
        values = [x / 2 for x in range(-4, 5) if x]
        (x0, y0), (x1, y1) = left[0], right[-1]
        self.assertLess(y1, y0)
        for value, (x, y) in zip(values, left + right, strict=True):
            self.assertAlmostEqual(x, x0 + (value + 2) / 4 * (x1 - x0), delta=0.2)
            self.assertAlmostEqual(y, y0 + (1 / value + 0.5) * (y1 - y0), delta=0.5)
        zero = float(re.search(r'y="([\d.]+)"[^>]*"end"><tspan>0<', self.body((self.folder / "a.k67").read_text()))[1])
        self.assertAlmostEqual(zero, (y0 + y1) / 2, delta=15)

    def test_a_power_is_straight_on_logarithmic_axes(self):
        (line,) = self.stretches(plot(".x 1e-12 to 1e12 log points 5", ".y log", "SCI", ".curve @ x^2"))
        for before, here, after in zip(line, line[1:], line[2:]):
            self.assertAlmostEqual(math.dist(before, here), math.dist(here, after), delta=0.3)

    def test_flat_lone_and_missing_points_are_drawn(self):
        self.assertEqual(len({y for _, y in self.stretches(plot(".x 1 to 2", ".curve @ CLx"))[0]}), 1)
        self.assertEqual([len(dot) for dot in self.stretches(plot(".x 0 to 2 step 0.5", ".curve @ h N!"))], [4, 4, 4])
        self.assertEqual(self.stretches(plot(".x -2 to -1", ".y log", ".curve @")), [])
        self.assertIn("every point", self.error("k67card", self.write("a.k67", plot(".x -2 to -1", ".curve @ LN")), status=0))

    def test_the_log_gain_article_plots_both_fits_as_vectors(self):
        source = ROOT / "programs/loggain.k67"
        rows = re.findall(r"^([\d.]+) +(-?\d\.\d{4}) +(-?\d\.\d{4})$", self.output("k67card", source), re.M)
        self.assertGreater(len(rows), 25)
        b = math.sqrt(10)
        a = 15 * b / (b - 1)
        for x, three_point, _ in [map(float, row) for row in rows]:
            self.assertAlmostEqual(three_point, 100 * ((a + b * x) / (a - x) / 10 ** (x / 15) - 1), delta=0.0001)
        self.assertAlmostEqual(max(abs(float(row[2])) for row in rows), 3.2248, delta=0.01)
        pdf = self.make("a.pdf", source)
        self.assertRegex(self.pdf_text(pdf), "Three-point fit +Best fit")
        self.assertEqual(len(self.output("pdfimages", "-list", pdf).splitlines()), 2)

    def test_slips(self):
        slips = {
            (".x 0 to 1 step 0.0001",): "10001 points, and the limit is 1001",
            (".x 0 1",): "expected 'to'", (".x nought to 1",): "expected a number", (".x 0 to 1e100",): "cannot hold",
            (".x 0 to 1 by 2",): "write .x FROM to TO", (".x 1 to 0",): "from a lower number",
            (".x 0 to 1 log",): "starts above zero", (".x 0 to 1 step 0",): "at least two", (".x 0 to 1 points 2.5",): "whole number",
            (".x 1 to 1.000000001",): "too close", (".x 0 to 1", ".x 0 to 2"): "only one .x", (".y Volts",): "write .y",
            (".y ; Volts", ".y ; Amps"): "only one .y",
            (".curve @ A",): "give the range first", (".x 0 to 1", ".curve A"): "put @",
            (".x 0 to 1", ".curve 2 @ *"): "join the number before it", (".x 0 to 1", ".curve @ 2 *"): "put ENTER after @",
            (".x 0 to 1", ".curve @ SQUIRT"): "SQUIRT", (".x 0 to 1", ".curve @ A => 1.00"): "cannot expect",
            (".x 0 to 1", ".curve @ B"): "at 0 the program was still running", (".x 0 to 1", ".curve @ f W/DATA"): "no result",
            (".x 0 to 1", "0 1/x", ".curve @ A"): "leave Error", ("2 A => 3.00",): "expected '3.00'",
            (".x 0 to 1", *[".curve @ A"] * 7): "at most 6 curves",
        }
        for lines, message in slips.items():
            source = self.write("a.k67", plot(*lines, code="LBL A RTN LBL B GTO B"))
            self.assertRegex(self.error("k67card", source, "--part", "listing", "--max-steps", "99", "-o", "a.txt"),
                             rf"a.k67:{len(lines) + 1}:\d+: error: .*{re.escape(message)}")
        errors = re.findall("error: .*", self.error("k67card", self.write("a.k67", plot(".x 0 to 1")), "--part", "prose"))
        self.assertEqual(errors, ["error: this plot has no curve; add a line such as '.curve @ A'"])
        self.assertEqual(self.names(), ["a.k67"])
