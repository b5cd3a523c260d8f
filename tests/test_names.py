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
