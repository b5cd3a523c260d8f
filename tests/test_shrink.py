"""--shrink and --hints as commands. tests/unit/test_shrink.c holds the changes against the machine."""
import re

from support import OPAMP, ROOT, InFolder

LONG = ROOT / "tests/bench/long.k67"
REPEATED = "LBL A SIN COS TAN -x- LN SIN COS TAN -x- e^x SIN COS TAN -x- ABS RTN\n"


class Shrinking(InFolder):
    def shrunk(self, source, *options):
        return self.output("k67asm", "-Wno-all", "--shrink", *options, self.write("a.k67", source).name)

    def summary(self, source, *options):
        return self.error("k67asm", "-Wno-all", "--shrink", *options, self.write("a.k67", source).name, status=0)

    def hints(self, source, *options):
        return self.error("k67asm", "-Wno-all", "--hints", "--size", *options, self.write("a.k67", source).name, status=0)

    def shrunk_bytes(self, content):
        self.run_tool("k67asm", "--shrink", self.write("a.k67", content), "-o", "b.k67")
        return (self.folder / "b.k67").read_bytes()


class Source(Shrinking):
    def test_names_comments_and_spacing_stay(self):
        self.assertEqual(self.shrunk(
            ".register sum = 1\n;; Prose.\nLBL  A\n\tRCL sum   RCL sum *  sin   ; Squared\n\tRCL 2 RCL 3  \n  ; Remark\n  RDN RDN RDN ; Up\n  RTN"),
            ".register sum = 1\n;; Prose.\nLBL  A\n\tRCL sum x^2 sin            ; Squared\n\tRCL 2 RCL 3  \n  ; Remark\n  RUP ; Up\n  RTN")

    def test_the_comment_of_steps_that_go_stays_but_not_their_allowance(self):
        self.assertEqual(self.shrunk("LBL A\n  x<>y x<>y .allow unreachable ; Twice\n  CHS CHS ;; No prose\n  RDN RUP\n  RTN\n"),
                         "LBL A\n  ; Twice\n  ; ;; No prose\n  RTN\n")

    def test_a_new_routine_has_a_name_that_is_free_and_a_comment(self):
        self.assertEqual(self.shrunk(".register common1 = 1\n" + REPEATED + ";; The end.\n"),
                         ".register common1 = 1\nLBL A GSB common2 LN GSB common2 e^x GSB common2 ABS RTN\n\n"
                         "LBL common2     ; Steps that several places call\n  SIN COS TAN -x-\n  RTN\n;; The end.\n")

    def test_a_new_routine_takes_a_digit_and_not_a_key_when_the_digits_are_all_written(self):
        jumps = "".join(f"F? 0 GTO {n} SIN COS LBL {n} {n} STO {n}\n" for n in range(10)).replace("SIN COS", "SF 1 SF 2")
        shorter = self.shrunk("LBL B\n" + jumps + "RTN\n" + REPEATED)
        self.assertRegex(shorter, r"LBL \d +; Steps that")
        self.assertEqual(self.play(["f E"], self.write("b.k67", shorter))[0]["display"].strip("| "), "Error")

    def test_a_routine_that_moves_takes_its_comments(self):
        self.assertEqual(self.shrunk(
            "LBL A\n  SIN COS TAN\n  GSB show\n  LN e^x\n  GTO A\nLBL show\n  ; Twice\n  -x-      ; One\n           ; more\n  STK\n  RTN\n"),
            "LBL A\n  SIN COS TAN\n  ; Twice\n  -x-      ; One\n           ; more\n  STK\n  LN e^x\n  GTO A\n")

    def test_other_encodings_and_line_ends_stay(self):
        source = "LBL\u00a0A ; é\nRDN RDN RDN ; é {}\nSIN COS TAN -x- LN\nSIN COS TAN -x- e^x SIN COS TAN -x- ABS\nRTN"
        for encoding, mark, end, odd in [("utf-8", "\ufeff", "\r\n", "𝑥"), ("cp1252", "", "\r", "€"), ("utf-16-le", "\ufeff", "\r\n", "𝑥"),
                                         ("utf-16-be", "", "\n", "√"), ("utf-32-be", "\ufeff", "\n", "𝑥")]:
            plain = self.shrunk(source.format(odd))
            self.assertIn("LBL\u00a0A ; é\nRUP ; é", plain)
            self.assertEqual(self.shrunk_bytes((mark + source.format(odd).replace("\n", end)).encode(encoding)),
                             (mark + plain.replace("\n", end)).encode(encoding), encoding)

    def test_included_steps_are_left_whole(self):
        self.write("lib.k67", "LBL lib\n  RDN RDN RDN 1000\n  RTN\nLBL unused RTN\n")
        self.assertEqual(self.shrunk("LBL A GSB lib 1000 + -x- GTO A\n.include lib.k67\n"), "LBL A GSB lib EEX 3 + -x- GTO A\n.include lib.k67\n")
        self.assertIn("would save no steps", self.hints("LBL A GSB lib + GTO A\n.include lib.k67\n"))
        self.write("jump.k67", "GTO B\n")
        self.assertIn("would save no steps", self.hints("LBL A SIN\n.include jump.k67\nLBL B RTN\n"))
        shorter = self.shrunk(REPEATED.replace("RTN", "") + ".include lib.k67\n")
        self.assertIn(".include lib.k67\n\nLBL common1", shorter)

    def test_formulas_are_left_whole_and_apart(self):
        source = ".register a = 1\n.register b = 2\nLBL A\n  a = X * 1000\n  x<>y x<>y\n  b = a + 1\n  SIN RDN RDN RDN RTN\n"
        self.assertEqual(self.shrunk(source), source.replace("RDN RDN RDN", "RUP"))

    def test_the_hints_leave_formulas_alone_too(self):
        source = ".register a = 1\n.register b = 2\nLBL A\n  a = X * 7\n  x<>y x<>y\n  b = a + 1\n  SIN RTN\n"
        self.assertIn("would save no steps", self.hints(source))

    def test_a_program_that_is_out_of_labels_gets_no_more(self):
        labels = "".join(f"LBL {label} " for label in "0123456789ABCDEabcde")
        shorter = self.shrunk("1000 + F? 0 GTO far\n" + labels + REPEATED.replace("LBL A", "LBL far"))
        self.assertIn("EEX 3", shorter)
        self.assertNotIn("GSB", shorter)

    def test_labels_that_an_example_uses_stay(self):
        source = "LBL A GSB 1 LN GTO A\nLBL 1 SIN LBL here COS RTN\n.example Both\n  .break here\n  f GSB 1\n.end\n"
        self.assertEqual(self.shrunk(source), source)

    def test_a_label_stays_however_a_script_spells_it(self):
        for label, line in [("1", "GSB1"), ("1", "gsb 01"), ("1", ".break LBL 1"), ("sq", "GSB sq=> 9.00")]:
            source = f"LBL A GSB {label} LN GTO A\nLBL {label} x^2 RTN\n"
            for block in [f".example Square\n  {line}\n.end\n", f".plot Squares\n  .x 1 to 2 step 1\n  .curve @ GSB {label}\n.end\n"]:
                self.assertEqual(self.shrunk(source + block), source + block)
            self.assertNotIn("x^2 RTN", self.shrunk(source + f".example Square\n  A ; {line}\n.end\n"))

    def test_a_new_step_calls_a_register_by_its_name(self):
        rest = " RCL 2 RCL 3 RCL 4 RCL 5 SIN RTN\n"
        names = ".register total = 1\n.register best = S1\n"
        self.assertEqual(self.shrunk(names + "LBL A RCL total + STO total" + rest), names + "LBL A STO + total" + rest)
        self.assertEqual(self.shrunk(names + "LBL A P<>S RCL best + STO best" + rest), names + "LBL A P<>S STO + best" + rest)

    def test_new_words_get_the_comments_of_all_the_lines_that_they_stand_for(self):
        self.assertEqual(self.shrunk("LBL A    ; Key\n  RDN    ; One\n  RDN\n  RDN    ; Three\n  SIN RDN\n  RDN RDN ; Up\n  RTN\n"),
                         "LBL A    ; Key\n  RUP    ; One; Three\n  SIN RUP  ; Up\n  RTN\n")

    def test_a_comment_that_goes_to_a_new_routine_is_not_left_behind_too(self):
        shorter = self.shrunk("LBL A\n  SIN COS\n  TAN -x- ; Shown\n  LN\n  SIN COS TAN -x- e^x SIN COS TAN -x- ABS RTN\n")
        self.assertIn("TAN -x- ; Shown", shorter)
        self.assertEqual(shorter.count("Shown"), 1)

    def test_a_routine_that_moves_into_a_line_leaves_no_blank_line(self):
        self.assertEqual(self.shrunk("LBL A\nRDN GSB 1 LN\nSIN GTO 2\nRTN\nLBL 1 ABS FRAC RTN\nLBL 2 INT RTN\n"),
                         "LBL A\nRDN\nABS FRAC\nLN\nSIN\nINT RTN\n")

    def test_steps_do_not_take_over_the_comment_of_another_line(self):
        self.assertEqual(self.shrunk("LBL A\n  GSB 1 SIN\n  GTO B\nLBL 1\n  COS TAN\n  RTN ; Back\nLBL B RTN\n"),
                         "LBL A\n  COS TAN\n  ; Back\n  SIN\nLBL B RTN\n")

    def test_a_comment_goes_on_where_the_assembler_says_that_it_does(self):
        source = "LBL A\n  GSB 1\n  SIN RTN\nLBL 1\n  COS RTN ; one\n{}; two\n"
        self.assertEqual(self.shrunk(source.format(" " * 9), "--no-resume"), "LBL A\n  COS ; one\n         ; two\n  SIN RTN\n")
        self.assertEqual(self.shrunk(source.format(" " * 8), "--no-resume"), "LBL A\n  COS ; one\n  SIN RTN\n        ; two\n")

    def test_a_broken_line_keeps_its_comment_beside_its_first_step(self):
        source = "LBL A LN SIN COS TAN -x- RTN {0}; log\nLBL B ABS SIN COS TAN -x- RTN {0}; size\nLBL C RTN\n"
        self.assertRegex(self.shrunk(source.format(""), "--no-resume"), r"^LBL A LN.*; log\n(?s:.*)LBL B ABS.*; size\n")
        self.assertRegex(self.shrunk(source.format(".allow unreachable "), "--no-resume"), r"-x- RTN .allow unreachable ; ")

    def test_steps_that_would_be_read_as_one_get_a_line_each(self):
        self.assertEqual(self.shrunk("LBL A ISZ GSB 1 GTO A LBL 1 (i) RTN\n"), "LBL A ISZ\n  (i) GTO A\n")
        self.assertEqual(self.shrunk(".register x = 1\nLBL A STO x CHS CHS 3 RTN\n"), ".register x = 1\nLBL A STO x\n  3 RTN\n")

    def test_a_change_after_which_a_formula_compiles_to_other_steps_is_not_made(self):
        source = "LBL A CLx LBL unused DSP 3\nR1 = Y - R2\nSIN RDN RDN RDN RTN\n"
        self.assertEqual(self.shrunk(source), source.replace("RDN RDN RDN", "RUP"))
        length = re.search(r"saved 2 steps, from \d+ to (\d+)", self.summary(source))[1]
        self.assertIn(f": {length} steps", self.output("k67asm", "-Wno-all", self.write("b.k67", self.shrunk(source))))

    def test_a_change_that_is_not_made_is_not_promised(self):
        source = "LBL A CLx LBL unused DSP 3\nR1 = Y - R2\nSIN RDN RDN RDN RTN\n"
        self.assertIn("would save 2 steps", self.hints(source))
        source = source.replace("SIN", "SIN\n.include long.k67\n")
        self.write("long.k67", "COS " * 214)
        self.assertIn("saved 2 steps", self.summary(source))
        self.assertIn("would save 2 steps", self.error("k67asm", "a.k67"))

    def test_a_listing_or_a_card_gives_source(self):
        self.write("a.txt", "001 LBL A\n002 RDN\n003 RDN\n004 RDN\n005 RTN\n")
        self.run_tool("k67asm", "a.txt")
        self.write("b.txt", "001 LBL A\n002 RUP\n003 RTN\n")
        for name in ["a.txt", "a.c67"]:
            self.assertEqual(self.output("k67asm", "--shrink", name), self.output("k67asm", "--source", "b.txt"))
            self.assertIn("can be 'RUP'", self.error("k67asm", "--hints", "--hex", name, status=0))

    def test_the_input_is_never_overwritten(self):
        self.run_tool("k67asm", "--shrink", self.write("a.k67", REPEATED), "-o", "a.k67", status=1)
        self.assertEqual((self.folder / "a.k67").read_text(), REPEATED)


class Account(Shrinking):
    def test_the_error_the_hints_and_the_summary_agree(self):
        source = LONG.read_text()
        saved = int(re.search(r"saved (\d+) steps, from 260 to", self.summary(source))[1])
        self.assertIn(f"--shrink would save {saved} steps, which is enough", self.error("k67asm", LONG))
        hints = self.hints(source)
        self.assertIn(f"--shrink would save {saved} steps", hints)
        taken = re.findall(r"hint: .*(saves|adds) (\d+) steps?(?: \(the .*\))?(?:, once.*)?$", hints, re.M)
        self.assertEqual(sum(int(n) if verb == "saves" else -int(n) for verb, n in taken), saved)
        self.assertIn(f": {260 - saved} steps", self.output("k67asm", self.write("b.k67", self.shrunk(source))))

    def test_a_program_that_is_still_too_long(self):
        source = "LBL A RDN RDN RDN\n" + "".join(f"{1234567 + 1111 * n * n} STO + {n % 10}\n" for n in range(40))
        self.assertRegex(self.summary(source), r"; that is still \d+ steps too long\n$")
        self.assertIn("which is not enough", self.error("k67asm", "a.k67"))

    def test_the_examples_of_a_shortened_program_give_the_same_results(self):
        for path in OPAMP.parent.iterdir():
            if path.is_file():
                self.write(path.name, path.read_bytes())
        self.run_tool("k67asm", "--shrink", "--no-resume", OPAMP.name, "-o", "short.k67")
        keys = ["5 f A", ".01 ENTER 1 f B", "1 ENTER 4.5 f C", "A", "R/S", "B", "10000 ENTER 10000 C", "R/S"]
        for old, new in zip(self.play(keys, OPAMP.name), self.play(keys, "short.k67")):
            self.assertEqual([old[field] for field in ("display", "y", "registers")], [new[field] for field in ("display", "y", "registers")])

    def test_no_step_moves_under_a_jump_with_a_negative_i(self):
        for steps in ["9 CHS ST I", "9 CHS x<>I", "RCL 1 CHS ST I", "2 ENTER 9 - INT ST I", "CLx ST I DSZ SIN", "1 ST I GSB E",
                      "RCL 2 ST I", "CL REG 5 STO - 3 RCL 3 ST I", "P<>S RCL 4 ST I", "3 ST I -9 STO (i) RCL 3 ST I",
                      "-3 RCL 1 * 2 / ST I", "-9 ST I R/S", "-9e-1 ENTER 8 - ST I",
                      "-9 STO 3 3 ST I RCL (i) ST I"]:
            source = f"LBL A RDN RDN RDN 1000 {steps} GTO (i)\nLBL 1 RTN\n".replace("1000", "1000 +")
            source += "LBL B -5 STO 2 P<>S STO 4 P<>S RTN\n" * ("RCL 2" in steps or "RCL 4" in steps) + "LBL E -4 ST I RTN\n" * ("GSB E" in steps)
            self.assertEqual(self.shrunk(source), source, steps)
            place = f"a.k67:1:{source.index('GTO (i)') + 1}"
            self.assertIn(f"{place}: note: no step can move, because the program can make I negative", self.summary(source))
            self.assertNotIn("hint:", self.hints(source))

    def test_what_is_assumed_is_said(self):
        for steps in ["ST I", "-9 ST I 1 ST I", "-1 ABS ST I", "1e-2 1/x ST I", "-1 ST I CLx x<>I"]:
            source = f"LBL A RDN RDN RDN -x- {steps} GTO (i)\nLBL 1 MERGE PAUSE RTN\n"
            summary, place = self.summary(source), f"a.k67:1:{source.index('GTO (i)') + 1}"
            self.assertIn("can be 'RUP'", summary)
            self.assertIn(f"{place}: note: this assumes that at each jump through (i), I is not negative", summary)
            self.assertIn("a.k67:2:7: note: this assumes that the card which is merged holds data", summary)

    def test_no_step_goes_from_a_program_that_runs_round(self):
        for source in ["LBL A 1000 +\n" + "SIN\n" * 218, "LBL A 1000 +\n" + "SIN\n" * 216 + "x=0?\n"]:
            self.assertEqual(self.shrunk(source), source)
            self.assertIn("runs on from step 224 to step 001", self.summary(source))

    def test_a_program_that_comes_to_run_round_is_told(self):
        source = "LBL A 1000 +\n" + ".include rest.k67\n"
        self.write("rest.k67", "SIN\n" * 220)
        self.assertIn("note: the program now fills memory", self.summary(source))
        self.write("rest.k67", "SIN\n" * 219 + "RTN\n")
        self.assertNotIn("note:", self.summary(source))

    def test_a_hint_quotes_the_steps_that_are_shared(self):
        hints = self.hints(".const k = 125\n" + REPEATED.replace("COS", "k *"))
        self.assertIn("(the 7 shared steps are 'SIN k * TAN -x-')", hints)

    def test_hints_that_change_a_digit_or_assume_something_are_not_taken(self):
        source = "LBL A 2 y^x PI * 180 / x<>y + RTN\n"
        hints = self.hints(source)
        self.assertRegex(hints, r"'2 y\^x' can be 'x\^2'.*last digit.*never takes it")
        self.assertRegex(hints, r"'PI \* 180 /' can be 'D->R'.*last digit.*never takes it")
        self.assertRegex(hints, r"'x<>y' can go.*assumes that only X.*never takes it")
        self.assertEqual(self.shrunk(source), source)
        self.assertNotIn("hint:", self.hints("LBL A 12 y^x x=0? 2 y^x RTN\n"))
