"""The debugger across files and programs, and a data card on the command line."""
from support import InFolder

MAIN = ".register x = 1\n.register T = 2\nLBL A STO x\n  GSB twice RTN\n.include parts/lib.k67\n"
LIBRARY = "; Doubling\nLBL twice\n  2 *\n  RTN\nLBL E RTN\n"


class Debugger(InFolder):
    def setUp(self):
        super().setUp()
        (self.folder / "parts").mkdir()
        self.write("parts/lib.k67", LIBRARY)
        self.write("main.k67", MAIN)
        self.write("other.k67", "LBL A 1 + 2 + RTN\n")
        self.write("data.k67", ".data R1 = 21\n")

    def play(self, *lines, files="main.k67"):
        """Both streams of k67sim, and its exit status if that is not 0."""
        return self.replay(f"$ k67sim {files} " + " ".join(f"-e '{line}'" for line in lines) + "\n").split("\n", 1)[1]

    def test_a_breakpoint_names_a_line_of_any_file(self):
        for where in "lib.k67:3", "parts/lib.k67:3", "./parts/lib.k67:3":
            self.assertIn("held before step 006 '2' at lib.k67:3", self.play(f".break {where}", "A"))
        for where in "main.k67:3", "line 2":
            self.assertIn("breakpoint: step 001 'LBL A' at main.k67:3", self.play(f".break {where}"))
        self.assertIn("'nosuch.k67' is no source file of this program", self.play(".break nosuch.k67:1"))
        self.assertIn("is no step, label or source line", self.play(".break line 5"))

    def test_the_trace_coverage_and_errors_name_an_included_file(self):
        output = self.play("A", files="main.k67 --trace --coverage")
        self.assertRegex(output, r"002 STO 1 \(x\) +line 3 ")
        self.assertRegex(output, r"007 \* +lib.k67:3 ")
        self.assertIn("never ran: step 009 'LBL E' at lib.k67:5", output)
        self.write("parts/lib.k67", "LBL twice\n1/x RTN\n")
        self.assertIn("division by zero at lib.k67:2", self.play("A"))

    def test_a_watch_sees_a_single_step_and_holds_no_later_run(self):
        output = self.play(".watch x", "7 SST SST", "R/S => 14.00")
        self.assertIn("R1 (x) went from 0 to 7 by step 002 'STO 1 (x)' at main.k67:3", output)
        self.assertNotRegex(output, "held|exit")

    def test_a_name_comes_before_the_stack_only_in_its_own_case(self):
        output = self.play(".set x 5", ".set X 6", ".set T 7", ".set t 8", ".show")
        self.assertRegex(output, r"R1 \(x\) = 5\s+R2 \(T\) = 7\s+X = 6\s+Y = 0\s+Z = 0\s+T = 8")

    def test_breakpoints_belong_to_their_program(self):
        for directive in ".load other.k67", ".card other.k67", ".reset":
            self.assertIn("no breakpoints", self.play(".break 3", directive, ".break"))
        for directive in ".load main.k67", ".card data.k67":
            self.assertIn("held before step 003", self.play(".break 3", directive, "A"))
        self.assertIn("held before step 003", self.play(".break 3", ".load main.k67", "A", files=""))

    def test_going_back_across_a_load_finds_the_names_and_breakpoints(self):
        for back in ".undo", ".back":
            output = self.play(".load main.k67", "4 A", ".break twice", ".load other.k67", back, ".show x", "A", files="")
            self.assertIn("R1 (x) = 4", output)
            self.assertIn("held before step 005 'LBL 0 (twice)' at lib.k67:2", output)

    def test_a_word_is_shown_and_watched_whole_and_arithmetic_on_it_warns_once(self):
        self.write("word.k67", ".data R0 = #0EAACAFFFFF009\n")
        self.write("add.k67", "LBL A RCL 0 STO 1\n1 +\nRCL 0 * RTN\n")
        output = self.play(".watch R1", "A", ".delete", "R/S", ".show", files="add.k67 word.k67")
        self.assertIn("R1 went from 0 to raw:0eaacafffff009 by step 003", output)
        self.assertIn("R0 = raw:0eaacafffff009", output)
        self.assertIn("add.k67:2:3: warning: raw:0eaacafffff009 is no ordinary number, so '+' at step 005", output)
        self.assertEqual(output.count("warning"), 1)
        self.assertIn("so 'SIN' used the nearest", self.play("RCL 0 SIN", files="word.k67"))

    def test_a_data_card_is_read_after_the_program(self):
        self.write("long.k67", "LBL A RCL 1" + " ABS" * 120 + " 2 * RTN\n")
        self.output("k67asm", "long.k67", "-o", "long.hpp")
        sides = sorted(path.name for path in self.folder.glob("long*.hpp"))
        for files in ["long.k67", "data.k67"], ["data.k67", "long.k67"], [sides[0], "data.k67"], [*sides, "data.k67"]:
            self.assertIn("42.00", self.output("k67sim", *files, "-e", "A"))
        self.assertIn("give one program at a time", self.play("A", files="main.k67 other.k67"))
        self.assertIn("cannot read", self.play("A", files="main.k67 nosuch.k67"))
