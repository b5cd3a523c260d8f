"""Names that could be taken for something else, in sources and at the keyboard."""
from support import InFolder


class Names(InFolder):
    def steps(self, text):
        return self.output("k67asm", "--bare", self.write("a.k67", text)).split("\n")[:-1]

    def errors(self, text):
        return [line for line in self.error("k67asm", self.write("a.k67", text)).splitlines() if "error:" in line]

    def test_a_register_named_like_a_shift_key_after_a_counter(self):
        self.assertEqual(self.steps(".register g = 3\nDSZ g SIN"), ["DSZ I", "ASIN"])
        self.assertEqual(self.steps(".register f = 3\nISZ f GSB 1 LBL 1"), ["ISZ I", "GSB 1", "LBL 1"])
        self.assertEqual(self.steps(".register g = I\nDSZ g LN DSZ g\nSIN"), ["DSZ I", "LN", "DSZ I", "SIN"])
        self.assertIn("or as 'DSZ' and then 'ASIN'", self.errors(".register g = I\nDSZ g SIN")[0])

    def test_a_formula_that_is_spaced_wrongly_is_one_error(self):
        for line in "area =pi*r", "LBL B area = r", "area == r", "area := r":
            [error] = self.errors(f".register area = 1\n.register r = 2\n{line}")
            self.assertIn("a formula has a line to itself", error)
        self.assertEqual(len(self.errors("x>=y SQRTT")), 2)

    def test_a_formula_in_another_languages_spelling_is_told_ours(self):
        for line, advice in (("A = r", "as RA"), ("= B + 1", "as RB"), ("= r1", "as R1"), ("= S1", "after P<>S"), ("= e^r", "exp("),
                             ("= r**2", "write ^"), ("= r!", "fact("), ("= max(r, 2)", "one operand"), ("= b", "no register or constant")):
            [error] = self.errors(f".register r = 2\n{line}")
            self.assertIn(advice, error)

    def test_a_formula_refuses_a_name_that_is_a_register_and_a_constant(self):
        self.assertIn("as the register, or as the constant", self.errors(".register k = 1\n.const k = 2\n= k")[0])

    def test_a_register_named_like_the_number_two_is_no_square(self):
        self.write("a.k67", ".register 2e0 = 1\nLBL A\n= X^2e0\nRTN\n")
        self.assertEqual(self.play(["3 STO 1 5 A"], "a.k67")[0]["display"].strip(), "125.00")

    def test_what_other_calculators_allow(self):
        self.assertIn("no recall arithmetic", self.errors("RCL + 3")[0])
        self.assertIn("shift keys", self.errors(".const g = 9.81")[0])

    def test_keys_reach_a_secondary_register_by_name_after_a_swap(self):
        self.write("a.k67", ".register paid = S1\n.register x = S2\nLBL A RTN\n")
        state = self.play(["7 P<>S STO paid 8 STO x P<>S", "11 STO I RCL (i)", "12 STO I RCL (i)"], "a.k67")
        self.assertEqual([s["display"].strip() for s in state[1:]], ["7.00", "8.00"])
        for keys in "RCL paid", "P<>S P<>S RCL paid", "STO x":
            self.assertIn("after P<>S on the same line", self.error("k67sim", "a.k67", "-e", keys))


class Slips(InFolder):
    """A newcomer's slip gets its advice, and a line that only looks like it does not."""

    def messages(self, text, *options, status=1):
        lines = self.error("k67asm", "--hex", *options, self.write("a.k67", text), status=status).splitlines()
        return [line for line in lines if line.startswith("a.k67:") or line.startswith(str(self.folder))]

    def check(self, advice, given, withheld):
        for text in given:
            with self.subTest(text):
                [error] = self.messages(text)
                self.assertIn(advice, error)
        for text in withheld:
            with self.subTest(text):
                self.assertNotIn(advice, "\n".join(self.messages(text)))

    def check_note(self, name, words, given, withheld):
        for text in given:
            with self.subTest(text):
                [note] = self.messages(text, "-Werror", status=0)
                self.assertRegex(note, f"note: .*{words}.*\\[-W{name}]")
                self.assertEqual(self.messages(text, f"-Wno-{name}", status=0), [])
                self.assertEqual(self.messages(f".allow {name}\n{text}", status=0), [])
        for text in withheld:
            with self.subTest(text):
                self.assertNotIn(name, "\n".join(self.messages(text, status=0)))

    def test_a_target_that_is_not_declared(self):
        self.check("declare it", ["area = pi*X^2", "sum += X"],
                   ["Y = 2", "pi = 3", "θ = X", "A = 1", ".const k = 2\nk = X", ".register area = 1\naera = X"])
        self.check("as in '.register area = 2'", [".register r = 1\narea = r^2", "area = X\nSTO + 1", "area = R1^2"], ["area = X\nDSP 1"])

    def test_a_comment_of_another_language(self):
        self.check("a comment starts with ;",
                   ["LBL A // the area", "LBL A # area = pi r^2", "#area", "//area", "10 // ten\n20", "R1 = X*2 // twice it",
                    "R1 = X # keep it", "// = twice", ".register r = 1 # the radius", ".mode FIX 2\n.flag up = 1 // going up"],
                   ["x # 0?", "x # y", "R1 = X // 2", "R1 = X//Y", "R1 = (X // Y)", "R1 = X / / Y", ".data R1 #0000000000000F"])

    def test_a_function_without_brackets(self):
        self.check("goes in brackets: sin(...)", ["R1 = sin X", "= 2 * sin 30"], [".register sin = 1\n= sin X", "= sin(X) Y"])

    def test_a_step_after_a_formula(self):
        self.check("a formula has a line to itself; start a new line before '",
                   ["R1 = X*2 RTN", "= X + 1 STO 2", "= sin(X) R/S", "= X - 1 x=0? RTN"],
                   ["= 2 X", "= 2 X^2", "= 2 pi", "= 2 sin(X)", ".register pause = 1\n= 2 pause"])

    def test_if(self):
        self.check("there is no 'if'; use a test such as x<0?", ["if X < 0", "LBL A IF X = 0 then RTN"], [".register if = 1\nif", "iff"])

    def test_last_x_in_a_formula(self):
        self.check("cannot read LSTx, so write that step on the line before, and use X", ["= LSTx", "R1 = 2 * lastx"],
                   [".register lastX = 1\n= lastx", "= last"])

    def test_a_directive_without_its_point(self):
        self.check("did you mean '.title'?", ["title Loan", "  TITLE A loan = 2"], ["LBL A title", ".register title = 1\ntitle"])

    def test_a_caption_with_its_shift_key(self):
        self.check("; for f B write b", [".caption f B rate", ".caption fB rate"], [])
        self.check("write", [], [".caption F rate", ".caption G A loan", ".caption f Balance"])

    def test_the_letter_o_as_an_operand(self):
        self.check("this is the letter O, not a zero", ["STO O", "STO + O", "GTO O", "SF O"], ["STO Q", ".flag O = 1\nSTO O", "O = X"])

    def test_a_missing_operand_is_described(self):
        self.check("takes a label: 0 to 9", ["GTO", "LBL", "GSB"], ["STO", "SF"])
        self.check("takes a flag: 0 to 3", ["SF", "F?"], ["GTO"])

    def test_a_name_in_other_letters(self):
        self.check("the letters A to Z and a to z", [".register größe = 1"], [".register X = 1"])

    def test_a_numbered_source_is_told_how_to_become_a_listing(self):
        for name, advice in ("a.k67", "end its name in .txt"), ("a.txt", "take out its directives"):
            self.assertIn(advice, self.error("k67asm", "--hex", self.write(name, ".title A\n001 LBL A\n002 RTN\n"), status=0))

    def test_a_key_s_label_that_is_written_twice(self):
        twice = "LBL A SIN RTN\nLBL A COS RTN"
        self.check_note("repeated-key", "step 001 is LBL A too", [twice],
                        ["LBL A SIN RTN\nLBL a COS RTN", "LBL A x=0? GTO A RTN\nLBL A COS RTN",
                         "LBL A RTN\nLBL B 10 STO I GTO (i)\nLBL A COS RTN"])
        self.assertEqual([line["display"].strip() for line in self.play(["0 A", "0 A"], self.write("a.k67", twice))], ["0.00", "1.00"])
        self.assertEqual(self.error("k67asm", "--hex", self.write("a.txt", "001 LBL A\n002 RTN\n003 LBL A\n004 RTN\n"), status=0), "")

    def test_marks_of_other_notations_in_a_formula(self):
        self.check("only ( and ) are brackets", ["R1 = [1 + X] * 2", "= 2 * {X}"], ["R1 = (X"])
        self.check("divide by 100", ["R1 = 5%"], ["R1 = 5!"])
        self.check("for a power, write ^", ["R1 = X³", "R1 = X**3"], [])

    def test_a_numbered_listing_as_source(self):
        self.check_note("step-numbers", "look like step numbers",
                        ["001 LBL A\n002 x^2\n003 PI\n004 *\n005 RTN", "01 SIN\n02 COS", "1. LBL A\n2. RTN"],
                        ["1 STO 1\n2 STO 2", "0 STO 0\n1 STO 1", "001 STO 1\n005 STO 2", "1 LBL A\nRTN", "LBL A\n01 STO 1\n02 STO 2", "= 01\nRTN"])

    def test_a_name_that_hides_a_level_of_the_stack(self):
        self.check_note("hidden-level", "'T' is the (register|constant) of that name, and not the stack's T",
                        [".register T = 1\n= Y*T", ".register T = 1\nR2 = sin(T)\nR3 = T", ".const T = 300\n= X/T"],
                        [".register T = 1\nT = X\nRCL T", ".register t = 1\n= t*T", ".flag T = 1\n= T", ".register T = 1\n= T .allow hidden-level"])

    def test_a_note_on_a_register_in_a_listing_is_not_compiled(self):
        for listing in "LBL A\nRCL 2\nRTN\n\nR1 = 5\nR2 = 3.2\n", "LBL A\nSTO 1 ; keep\n          R1 = X\nRTN\n":
            self.assertIn("error", self.error("k67asm", "--hex", self.write("a.txt", listing)))
