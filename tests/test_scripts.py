"""Key scripts: comments, names, numbers shown in passing, and what an example may write."""
from support import InFolder

NAMES = """
.register total = 1
.register sum = 2
.register times = I
.register far = S1
.register wide = A
.register f = 3
.register sin = 4
.flag quiet = 1
.const k = 2.5e3
.const below = -2.5e3
.const n = 3
.const last = 5
LBL A 1 PAUSE 2 -x- 42 RTN
LBL B STK RTN
LBL C REG RTN
LBL keep 7 RTN
"""


class Words(InFolder):
    def last(self, *lines):
        return self.play(lines, self.write("a.k67", NAMES))[-1]

    def shows(self, *lines):
        return self.last(*lines)["display"].strip()

    def refusal(self, *lines):
        return self.error("k67sim", self.write("a.k67", NAMES), "--keys", "-", input="\n".join(lines))

    def test_a_hash_inside_a_step_starts_no_comment(self):
        for test in ["x#y?", "X#Y", "x#0?", "x#0", "g x#y?"]:
            for ending in [" => 999", "=>999", " => 999 # why", " => 999;why"]:
                self.assertIn("expected '999', but the display shows '3.00'", self.refusal(f"2 ENTER 3 {test}{ending}"))

    def test_any_other_hash_starts_one(self):
        for comment in ["x#times", "x # y", "x #y?", "x#", "*#y?", "x#years => 1"]:
            self.assertEqual(self.shows(f"2 ENTER 3 {comment}"), "6.00")
        self.assertIn("note: this # starts a comment", self.run_tool("k67sim", "-e", "x # y? => 999").stderr)

    def test_an_exponent_may_be_keyed_apart(self):
        for lines in [["15e-99"], ["15 EEX -99"], ["15 EEX", "-99"]]:
            self.assertEqual(self.last(*lines)["x"], "1.500000000e-98")
        self.assertEqual(self.last("15 h EEX -99")["x"], "-9.900000000e+01")

    def test_a_shift_key_may_decide_the_step(self):
        for lines, shown in [([".5 g SIN"], "30.00"), ([".5 g", "SIN"], "30.00"), (["30 f SIN"], "0.50"),
                             (["180 g ->R"], "3.14"), (["5 STO 01 CLx RCL 1"], "5.00"), (["g ISZ RCL 0"], "1.00"),
                             (["0 1/x g", "30 SIN"], "0.50"), (["30 ENTER 0 1/x g", "RDN SIN"], "0.50")]:
            self.assertEqual(self.shows(*lines), shown, lines)

    def test_names_give_what_the_real_keys_do(self):
        for named, real in [("5 STO total 2 STO + total STO* total STO x total", "5 STO 1 2 STO + 1 STO * 1 STO * 1"),
                            ("5 STO sum CLx RCL sum", "5 STO 2 CLx RCL 2"), ("3 STO times DSZ times", "3 ST I DSZ"),
                            ("SF quiet h F? quiet", "SF 1 F? 1"), ("GSB keep", "GTO .015 R/S"),
                            ("f GTO keep", "GSB keep"), ("f GSB keep", "GSB keep"), ("GTO keep", "GTO .015"),
                            ("ISZ f 4", "ISZ SIN"), ("30 DSZ sin", "30 DSZ SIN"), ("2 STO f", "2 STO 3"),
                            ("k", "2.5e3"), ("k CHS", "-2.5e3"), ("below CHS", "2.5e3"), ("n CHS", "3 CHS"),
                            ("2 EEX n CHS", "2e-3"), ("n EEX 3", "3e3"), ("2 ENTER + last x", "2 ENTER + LSTx")]:
            a, b = self.last(named), self.last(real)
            for field in ["x", "y", "registers", "flags", "step"]:
                self.assertEqual(a[field], b[field], named)

    def test_signs_after_a_constant_do_what_they_do_in_source(self):
        for words in ["k CHS CHS", "k CHS CHS CHS", "below CHS CHS", "n CHS CHS", "n CHS EEX 3"]:
            source = self.write("b.k67", f"{NAMES}LBL D {words} RTN\n")
            self.assertEqual(self.last(words)["x"], self.play(["D"], source)[-1]["x"], words)

    def test_slips_with_names_are_explained(self):
        for line, message in [("RCL totl", "no register is named 'totl'; did you mean 'total'?"),
                              ("STO + totl", "no register is named 'totl'"), ("GSB kep", "did you mean 'keep'?"),
                              ("SF total", "no flag is named 'total'"), ("total", "put RCL or STO before it"),
                              ("RCL far", "'far' is S1"), ("STO + wide", "only on R0 to R9"), ("ISZ total", "only on I"),
                              ("2 k", "would join the number"), ("k 2", "would join the constant"),
                              ("n CHS 2", "would join the constant"), ("k EEX 3", "would join the constant"),
                              ("STO n", "cannot follow a prefix key"), ("0 1/x GSB keep", "clear it first")]:
            self.assertIn(message, self.refusal(line))

    def test_names_are_not_judged_after_a_card_that_was_not_read(self):
        self.assertNotIn("other", self.refusal("nonsense", ".load b.k67", "RCL other"))

    def test_passing_numbers_are_checked(self):
        for lines in [["A ~> 1.00 ~> 2. => 42.00"], ["A ~> 1.00 ; one", "", "# two", "~> 2.", "=> 42.00"], ["A ~> ~> 2."],
                      ["1 ENTER 2 ENTER 3 ENTER 4 B ~> 1.00 ~> 2.00 ~> 3.00 ~> 4.00"], ["8 STO 1 C ~> 0.00 ~> 8.00"]]:
            self.assertEqual(len(self.play(lines, self.write("a.k67", NAMES))), 1)
        for lines, message in [(["A ~> 1.00", "~> 3."], ":2:4: error: expected '3.', but -x- shows '2.'"),
                               (["A ~> 1.00", "=> 41.00"], ":2:4: error: expected '41.00'"),
                               (["A ~> 9", "B"], "expected '9', but PAUSE shows '1.00'"),
                               (["A ~> ~> ~> 42.00"], "only 2 numbers were shown"), (["1 ~> 1."], "write =>"),
                               (["A", "~> 1.00"], "on the line of the keys"), (["A" + " ~>" * 1001], "at most 1000")]:
            self.assertIn(message, self.refusal(*lines))


class Slips(InFolder):
    def told(self, *lines, program="a.k67", status=0):
        self.write("a.k67", ".const c = 3\nLBL A LBL B LBL b LBL C LBL next RTN\n")
        return self.error("k67sim", program, "--keys", "-", input="\n".join(lines), status=status)

    def test_numbers_side_by_side_get_a_note_and_still_run_together(self):
        for line, word in [("10 5 +", "5"), ("2 ENTER 1 2.5", "2.5"), ("STO 1 1e3 -2", "-2"), ("FIX 10 5", "5"),
                           ("5 -3", "-3"), ("-5 3", "3")]:
            self.assertIn(f"note: '{word}' runs on into the number before it; put ENTER", self.told(line))
        self.assertEqual(self.play(["10 5"])[0]["display"].strip(), "105.")

    def test_keystrokes_and_operands_are_not_numbers_side_by_side(self):
        for lines in [["1 2 . 5"], ["12 . 5"], ["1 . 25"], ["1 EEX 12"], ["STO 1 25"], ["STO + 1 25"], ["DSP 2 10"],
                      ["f 4 25"], ["STO", "1 25"], ["GTO .001 25"], ["GTO . 0 0 1 25"], ["GTO .0", "01 25"],
                      ["0 1/x", "1 25"], ["10", "5"], ["10 1/x"], ["2 10^x"]]:
            self.assertEqual(self.told(*lines), "", lines)

    def test_places_after_fix_get_a_note_unless_the_digit_is_used(self):
        for line, advice in [("FIX 4", "FIX DSP 4"), ("2 f sci 3", "SCI DSP 3"), ("ENG 2 12.5 A", "ENG DSP 2")]:
            told = self.told(line)
            self.assertIn(f"places write '{advice}'", told)
            self.assertEqual(told.count("note:"), 1)
        self.assertIn("for 1 place write", self.told("FIX 1"))
        for lines in [["FIX DSP 4"], ["FIX 4 A"], ["FIX 4 ENTER"], ["FIX 4 2"], ["FIX 42"], ["FIX", "4"], ["RAD 4"]]:
            self.assertEqual(self.told(*lines), "", lines)

    def test_an_article_notes_an_examples_slip_but_not_each_point_of_a_plot(self):
        source = self.write("b.k67", "LBL A RTN\n.example\n10 5 A\n.end\n"
                                     ".plot Points\n.x 1 to 5 step 1\n.curve 10 5 ENTER @ A\n.end\n")
        self.assertEqual(self.error("k67card", source, "-o", "b.html", status=0).count("runs on"), 1)

    def test_a_small_letter_for_the_key(self):
        self.assertIn("note: there is no LBL a (f A); for the A key write A", self.told("2 a"))
        for lines in [["b"], ["c"], ["d"], ["f a"], ["GTO a"], ["f", "a"], [".switch prgm", "a"]]:
            self.assertNotIn("there is no LBL", self.told(*lines), lines)

    def test_a_directive_without_its_point(self):
        self.assertIn("no key or step is named 'break'; did you mean '.break'?", self.told("break D", status=1))
        for line in ["2 break", "next"]:
            self.assertNotIn("did you mean '.", self.told(line, status=1))

    def test_a_flag_takes_one_or_zero(self):
        for value in ["on", "2"]:
            self.assertIn("a flag takes 1 to set it, or 0 to clear it", self.told(f".set F2 {value}", status=1))
        self.assertIn("'on' is no number", self.told(".set R2 on", status=1))

    def test_a_card_keeps_no_names(self):
        self.output("k67asm", self.write("b.k67", "LBL A RTN\n"))
        for line, missing in [("RCL PV", "register is named 'PV'"), ("GSB keep", "label is named 'keep'")]:
            self.assertIn(f"no {missing}; a card keeps no names", self.told(line, program="b.c67", status=1))
        for line, program in [("RCL PV", "b.k67"), ("RCL PV", "a.k67"), ("RCL 1 PV", "b.c67"), ("GSB SIN", "b.c67")]:
            self.assertNotIn("keeps no names", self.told(line, program=program, status=1))

    def test_keys_given_as_a_file(self):
        self.write("b.k67", "LBL A RTN\n")
        for words in [["b.k67", "-e", "5", "A"], ["b.k67", "5 A"], ["2 ENTER 3 +"]]:
            self.assertIn("keys go in quotes after -e", self.error("k67sim", *words))
        self.write("B", "LBL B RTN\n")
        for words in [["mean"], ["b.k67", "data.k67"], ["b.k67", "B"], ["my loan.k67"]]:
            self.assertNotIn("keys go", self.error("k67sim", *words))

    def test_a_profile_with_nothing_to_play(self):
        self.output("k67asm", self.write("b.k67", "LBL A RTN\n"))
        for words, ending in [(["b.k67", "--profile"], "; give keys with -e, or add an .example"),
                              (["b.c67", "--coverage"], "; give keys with -e"), (["b.k67", "--test"], "to test")]:
            done = self.run_tool("k67sim", *words, status=1)
            self.assertEqual(done.stdout, "")
            self.assertTrue(done.stderr.endswith(ending + "\n"), done.stderr)


class Examples(InFolder):
    def test_an_example_replaces_only_a_card(self):
        source = self.write("a.k67", "LBL A 1 RTN\n.example\n.save new.c67\n.save new.k67\n.card new.c67\n.end\n")
        self.output("k67asm", self.write("b.k67", "LBL B"), "-o", "new.c67")
        for _ in range(2):
            self.output("k67sim", source, "--test")
        self.assertIn("LBL A", self.output("k67asm", "new.c67", "--source"))
        for name in ["notes.txt", "notes.c67", "b.k67"]:
            notes = self.write(name, "LBL B\n")
            self.write("a.k67", f"LBL A\n.example\n.save {name}\n.end\n")
            self.assertIn("may replace only a card file", self.error("k67sim", source, "--test"))
            self.assertEqual(notes.read_text(), "LBL B\n")

    def test_a_missing_end_is_named(self):
        source = self.write("a.k67", "LBL A\n.example One\nA\n.example Two\nA\n.end\n")
        self.assertIn("a.k67:4:1: error: the example on line 2 needs a .end", self.error("k67sim", source, "--test"))
