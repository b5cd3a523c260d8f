"""Formulas as a user meets them. tests/unit/test_formulas.c holds their steps against the machine."""
from support import ROOT, InFolder

FIVE_DEEP = "((R1 + R2) * (R3 + R4) + (R5 + R6) * (R7 + R8)) / ((R1 - R2) * (R3 - R4) - (R5 - R6) * (R7 - R8))"


class Formulas(InFolder):
    def steps(self, text):
        return self.output("k67asm", "--hex", self.write("a.k67", f"LBL A\n{text}\n")).strip()

    def refusal(self, text):
        return self.error("k67asm", "--hex", self.write("a.k67", f"LBL A\n{text}\n"))

    def test_the_steps_are_those_of_a_careful_author(self):
        for formula, keys in [("= sqrt(X^2 + Y^2)", "x^2 x<>y x^2 + SQRT"), ("R1 += X", "STO + 1"),
                              ("= X * 0.07", "7 %"), ("= 0.2 * X", "5 /"), ("= X - int(X)", "FRAC"),
                              ("= cos(-X)", "COS"), ("= -(X - Y)", "-"), ("= X + 1000", "EEX 3 +"),
                              ("= 3.141592654", "PI"), ("R0 = R1 - R2", "RCL 1 RCL 2 - STO 0")]:
            self.assertEqual(self.steps(f"{formula}\nRTN"), self.steps(f"{keys} RTN"), formula)

    def test_a_number_is_ended_only_where_it_must_be(self):
        self.write("five.k67", "= 5\n")
        for text, keys in [("x<0?\n= 0\nRTN", "x<0? 0 RTN"), ("= 5", "5"), ("= 5\n3 +", "5 ENTER 3 +"),
                           ("= 5\nGTO on\nLBL on", "5 GTO on LBL on"), ("2\n= X + 3", "2 ENTER 3 +"),
                           ("5\n= -X\nRTN", "5 CHS RTN"), ("5\n= -X\n3 +", "5 CHS ENTER 3 +"),
                           (".include five.k67\n3 +", "5 ENTER 3 +"), ("= 5\n.include five.k67", "5 ENTER 5 ENTER")]:
            self.assertEqual(self.steps(text), self.steps(keys), text)

    def test_a_test_cannot_skip_a_longer_block(self):
        for test in ["x=y?", "DSZ", "F? 1"]:
            self.assertIn(f"a.k67:3:1: error: '{test}' skips only one step", self.refusal(f"{test}\nR1 = X + 1"))

    def test_too_deep_a_line_asks_for_scratch_registers(self):
        self.assertRegex(self.refusal(f"R9 = 1\nR0 = {FIVE_DEEP}"), r"a.k67:3:1: .* 1 spare register with \.scratch")
        self.assertIn("name 1 there that the block does not use", self.refusal(f".scratch 1\n= {FIVE_DEEP}"))

    def test_a_line_too_large_to_search_is_still_right(self):
        formula = "abs(" * 50 + f"-X - {FIVE_DEEP}" + ")" * 50 + " + Y" * 60
        source = self.write("a.k67", f".scratch C D E\nLBL A\nRA += {formula}\nRTN\n")
        state = self.play(["3 STO 1 STO A 1 STO 2 STO 3 STO 5 STO 7 2 ENTER 3 A"], source)[0]
        self.assertEqual((float(state["x"]), float(state["registers"][20])), (128, 131))  # 3 + 5 / 1 + 60 * 2

    def test_secondary_names_work_where_they_are_swapped_in(self):
        names = ".register far = S1\n.register near = 1\n"
        self.assertEqual(self.steps(names + "P<>S\nfar += X\nP<>S"), self.steps("P<>S STO + 1 P<>S"))
        self.assertIn("'far' is S1", self.refusal(names + "far += X"))
        self.assertIn("cannot reach both", self.refusal(names + "near = far"))
        self.assertIn("cannot reach both", self.refusal(names + "P<>S\nfar = R1 + 1\nP<>S"))

    def test_a_scratch_register_never_spoils_its_secondary(self):
        self.assertIn("are swapped here, so it would spoil S9", self.refusal(f".scratch 9\nP<>S\n= {FIVE_DEEP}"))
        self.assertIn("may be swapped here", self.refusal(f".scratch 9\nF? 0 P<>S\n= {FIVE_DEEP}"))
        self.assertEqual(self.steps(f".scratch E\n.allow all\nP<>S\n= {FIVE_DEEP}")[4:],
                         self.steps(f".scratch E\n= {FIVE_DEEP}")[2:])
        self.assertEqual(self.steps(".scratch 9\n.register far = S9\nP<>S\nfar = X"), self.steps("P<>S STO 9"))

    def test_every_line_and_comment_is_in_the_listing(self):
        source = self.write("a.k67", "LBL A\n; Above\n= 7 ; idle\nR1 += 1 ; one\nR2 += X\nRTN\n")
        listing = " ".join(self.output("k67card", source).split())
        for text in ["Above", "= 7; idle", "R1 += 1; one", "R2 += X"]:
            self.assertIn(text, listing)

    def test_a_card_keeps_its_steps(self):
        """Users' cards hold what the search finds, so it must find the same on every system and in every release."""
        self.assertEqual(self.output("k67asm", "--hex", ROOT / "tests/bench/formulas.k67").strip(),
                         "FA711C94710214703972393803C438701239841E950EFB7294950273023770E4733971E57339C430A547848575"
                         "0EFC94760B953930E5760A1CE4393875C430950EFD1239720B700B39737138121E0A0239727038121E0A023703"
                         "2A39940EFE9530941177E4377506E411388474E54347A5750EEA707071377237121E9438743971743839747238"
                         "3903950EEB9470E4133971C412393047E439373972C4379530E473C4750EEC7038711E02121E1C087112483903"
                         "391E0EED02C211C043C14739C30EEE089D431C0838437D371E0E")
