"""Small listings with one quirk each: the steps that they give, and what is said about them."""
import re

from support import InFolder

SQUARE = "FA02910E"  # LBL A, x^2, STO 1, RTN
SIX_STEPS = "FA0291720A0E"  # LBL A, x^2, STO 1, RCL 2, SIN, RTN
FORM = "001 f LBL A 31 25 11\n    g x^2 32 54\n    STO 1 33 01\n    RCL 2 34 02\n    f SIN 31 62\n%s h RTN 35 22"


class Quirks(InFolder):
    def reads(self, listing, steps, *messages, options=()):
        """`steps` is None if the listing is refused. Each message is "LINE: KIND" and a part of its text."""
        with self.subTest(listing):
            done = self.run_tool("k67asm", "--hex", "-Wno-all", *options, self.write("a.txt", listing + "\n"),
                                 status=0 if steps else 1)
            self.assertEqual(done.stdout.strip(), steps or "")
            said = re.findall(r"a\.txt:(\d+):\d+(: .*)", done.stderr)
            self.assertEqual(len(said), len(messages), done.stderr)
            for (line, text), message in zip(said, messages):
                self.assertRegex(line + text, "^" + message)

    def test_titles_do_not_make_a_short_listing_a_spreadsheet(self):
        self.reads("Loan\nLBL A ; 31 25 11", "FA")
        self.reads("Loan\nHP-67\n001 LBL A\t31 25 11\n002 +\t61", "FA37")
        self.reads("Loan\nHP-67\n001 LBL A\n002 x^2 | 32 54", "FA02")

    def test_a_comment_does_not_hide_the_next_column(self):
        for mark in ";", "#", "//":
            self.reads(f"001 LBL A  {mark} go   004 RCL 2\n002 x^2  a {mark} b   005 SIN  {mark} c\n"
                       f"003 STO 1  {mark} keep   006 RTN", SIX_STEPS)
        self.reads("001 LBL A   004 RCL 2\n002 x^2   005 SIN\n003 STO 1  ;   006 RTN", SIX_STEPS[:-2],
                   "3: note: .*reads as the next step")
        self.reads("001 LBL A  ;   004 RCL 2\n002 x^2   005 SIN\n003 STO 1   006 RTN", None,
                   "1: note", "2: error: step 004 is missing$")

    def test_a_step_in_a_comment_stays_there(self):
        self.reads("001 LBL A  // was:  003 SIN\n002 x^2\n003 STO 1\n004 RTN", SQUARE)
        self.reads("001 LBL A\n002 RTN  // was:  003 SIN", "FA0E", "2: note: .*reads as the next step")

    def test_what_stands_beside_step_000(self):
        self.reads("000 5\n001 +\n002 RTN", "370E", "1: note: .*taken as a heading")
        self.reads("000 34 01\n001 02\n002 71", "1239", "1: note: .*taken as a heading")
        self.reads("000 RCL 1 001 SIN 002 RTN", "0A0E", "1: note: .*left out")
        for empty in "0", "R/S":
            self.reads(f"000 {empty}\n001 +\n002 RTN", "370E")

    def test_numbers_that_do_not_rise_by_one(self):
        self.reads("10 LBL A\n20 x^2", "1110FA121002", "1: note: .*taken as data")
        self.reads("41 RCL 1\n43 x^2", "141171141302", "1: note: .*taken as data")
        self.reads("10 STO 1\n20 STO 2", "111091121092")
        self.reads("2 SIN", "120A")

    def test_renumber_is_advised_only_where_it_loses_nothing(self):
        self.reads("001 LBL A\nx^2\n003 RTN", None, "2: warning", "3: error: step 002 is missing; .*--renumber")
        self.reads("001 LBL A\nx^2 STO 1\n004 RTN", None, "2: note", "3: error: steps 002 to 003 are missing$")

    def test_lines_out_of_order(self):
        self.reads("001 LBL A\n003 STO 1\n002 x^2\n004 RTN", SQUARE, "3: note: this stands below step 003")

    def test_a_mistyped_last_number(self):
        self.reads("01 LBL A\n02 x^2\n03 STO 1\nO4 RTN", SQUARE[:-2], "4: warning: .*may be step 004")

    def test_a_coding_form_numbers_only_some_rows(self):
        self.reads(FORM % "006", SIX_STEPS)
        self.reads(FORM % "005", SIX_STEPS, "6: warning: .*this is step 006")
        self.reads("LBL A  31 25 11    STO 1  33 01\nx^2  32 54\nSIN  31 62", None, "1: error: this is another step")

    def test_the_empty_rows_of_a_form_are_no_column_copied_apart(self):
        self.reads("001 LBL A\n002 x^2\n003 STO 1\n004 RTN\n005\n006\n007", SQUARE, "5: note: this number has no step")

    def test_a_numbered_line_that_needs_several_steps(self):
        self.reads("1. LBL A\n2. 3.14\n3. *\n4. 100\n5. /", None, "2: error: .*a step for each", "4: error: .*a step for each")
        self.reads("01 LBL A\n02 FIX 2\n03 RTN", None, "2: error: .*'FIX' and 'DSP 2'")

    def test_a_remark_that_is_a_step_only_without_its_spaces(self):
        self.reads("001 LBL A\n002 x^2 x = y\n003 STO 1\n004 RTN", SQUARE, "2: note: taken as a remark")

    def test_a_spaced_exponent(self):
        self.reads("LBL A RCL 1 SIN -1 RTN", "FA710A111C0E", "1: note: .*'ASIN' is meant")
        self.reads("LBL A\nRCL 1\ng SIN -1\nRTN", "FA712A0E", "3: note: taken as the one step 'ASIN'")
        self.reads("LBL A\nRCL 1\nf √ x\nRTN", "FA71030E", "3: note: taken as the one step 'SQRT'")
        self.reads("LBL A RCL 1 LN -1 * RTN", "FA7107111C390E")

    def test_keys_in_other_brackets(self):
        self.reads("(f) (LBL) (A)\nx^2\nSTO 1\nRTN", SQUARE)
        self.reads("{f}{LBL}{A}\n{x^2}\n{STO}{1}\n{RTN}", SQUARE)
        self.reads("LBL A\nx^2\n(SIN)\nSTO 1\nRTN", None, "3: error")

    def test_too_few_bullets_to_be_sure(self):
        self.reads("* RCL 1\n* RCL 2", "39713972", "1: note: .*not as a bullet")

    def test_advice_above_the_first_label(self):
        self.reads("To start, press\nRTN\n\nLBL A\nx^2", "0EFA02", "2: note: taken as the start")
        self.reads("Set up:\nFIX\nDSP 2\nRAD\nCF 0\nCF 1\n\nLBL A", "34624A6A6BFA", "2: note: taken as the start")

    def test_a_sheet_whose_first_column_is_remarks(self):
        self.reads("Comment,Key\nstart,LBL A\n# of cases,x^2\n,STO 1\n,RTN", SQUARE)
        self.reads("Step,Key\n1,LBL A\n# 2,SIN\n2,x^2\n3,STO 1\n4,RTN", SQUARE)

    def test_quoted_cells_parted_by_spaces(self):
        self.reads('"Step" "Key"\n"1" "LBL A"\n"2" "x^2"\n"3" "STO 1"\n"4" "RTN"', SQUARE)
        self.reads('001 LBL A  "go"\n002 x^2  "square"\n003 STO 1  "keep"\n004 RTN  "done"', SQUARE)

    def test_teenix_keycodes_of_no_step(self):
        self.reads("1. f LBL A // 31 25 11\n2. h 1/x // 35 99\n3. h RTN // 35 22", "FA010E", "2: warning: .*those of no step")

    def test_a_later_model_s_step_is_not_taken_for_a_typo(self):
        for step in "END", "RCL+ 1":
            self.reads(f"01 LBL A\n02 x^2\n03 {step}\n04 RTN", None, "3: error: (?!.*did you mean)")

    def test_a_step_alone_in_the_column_of_remarks(self):
        warning = "%d: warning: .*stands in the column of remarks"
        table = "Step  Key     Comment\n001   LBL A   go\n002   x^2     take the\n              %s\n003   RTN"
        for step in "STO 1", "1/x":
            self.reads(table % step, "FA020E", warning % 4)
        for remark in "mean", "2", "2; then stop", "// STO 1", "SIN of it":
            self.reads(table % remark, "FA020E")
        self.reads("Step  Key     Comment\n001   LBL A\n              2\n002   RTN", "FA0E", warning % 3)
        self.reads("Step  Key     Comment\n              LBL A\n001   x^2\n002   RTN", "020E", "2: note: .*stands in the column")
        self.reads("Step  Key     Comment\n              SIN\nLBL A\nRTN", "FA0E", warning % 2)
        self.reads("Step  Key     Comment\n001   LBL A   take the\n// Aside\n              mean\n002   RTN", "FA0E", warning % 4)
        self.reads("Step,Key,Comment\n1,LBL A,go\n2,x^2,\n3,STO 1,\n,,RTN", SQUARE[:-2], warning % 5)
        self.reads("Step,Key,Comment\n1,LBL A,go\n2,x^2,\n3,STO 1,\n,,// RTN", SQUARE[:-2])
        self.reads("Key,Comment\nLBL A,go\nx^2,\n,STO 1\nRTN,", "FA020E", warning % 4)

    def test_a_step_beside_another_in_the_column_of_remarks(self):
        for table in ("Step  Key    Comment\n001   LBL A  go\n002   x^2    %s\n003   RTN",
                      "Step,Key,Comment\n1,LBL A,go\n2,x^2,%s\n3,RTN,"):
            self.reads(table % "STO 1", "FA020E", "3: note: .*reads as a step")
            for remark in "// STO 1", "1/x", "as STO 1 needs":
                self.reads(table % remark, "FA020E")

    def test_a_heading_that_becomes_a_step_among_numbered_ones(self):
        self.reads("*LBL B:\n001 LBL A\n002 RTN", "FBFA0E", "1: note: taken as a step")

    def test_a_column_of_keys_is_no_part_of_the_comment_though_a_space_parts_them(self):
        listing = self.write("a.txt", "Line Instruction Keys Comments\n001 LBL A f LBL A Start\n002 x^2 g x^2 Square\n003 RTN h RTN\n")
        self.assertEqual([line.split("; ")[1] for line in self.output("k67asm", "--source", listing).splitlines() if ";" in line],
                         ["Start", "Square"])

    def test_a_bare_heading_where_a_label_was_meant(self):
        self.reads("A:\nx^2\nRTN", "020E", "1: note: .*write 'LBL A'")
        self.reads("Square\nfb: of x\n// fast\nx^2\nRTN", "020E", "2: note: .*write 'LBL b'")
        self.reads("001 LBL A\n002 RTN\nB:\n003 SIN\n004 RTN", "FA0E0A0E", "3: note: .*write 'LBL B'")
        self.reads("A:\n001 LBL A\n002 RTN\nB:\n003 LBL B\n004 RTN", "FA0EFB0E")
        self.reads("A: squares it\n001 DEG\n002 LBL A\n003 RTN", "49FA0E")
        self.reads("// A:\nx^2\nRTN", "020E")
        self.reads("001 RTN\nB:\n002 SIN", "0E0A", options=["--layout", "numbered"])

    def test_a_step_that_starts_like_the_title_is_no_running_title(self):
        listing = "ST\nStep  Key\n001 LBL A\n002 x^2\nSTO 1\nST   2\n003 RTN"
        self.reads(listing, SQUARE, options=["--renumber"])
        self.reads(listing, "FA020E", "5: warning: this has no number")

    def test_a_step_that_is_also_the_title_is_no_running_title(self):
        listing = "N!\nStep  Key\n001 LBL A\n002 x^2\nN!\n003 RTN"
        self.reads(listing, "FA02210E", options=["--renumber"])
        self.reads(listing, "FA020E", "5: warning: this has no number")

    def test_the_number_of_an_empty_row_is_no_digit(self):
        for options in [], ["--renumber"]:
            self.reads("Step,Key\n1,LBL A\n2,x^2\n3,RTN\n4,\n5,", "FA020E", "5: note: this number has no step",
                       options=options)
        self.reads("Step,Key\n1,LBL A\n2,x^2\n3,RTN\n,4", "FA020E14", "5: note: taken as a digit", options=["--renumber"])
        self.reads("Step,Key\n1,LBL A\n2,x^2\nSTO 1\n3,RTN", SQUARE, options=["--renumber"])

    def test_a_thousand_in_a_sheet_is_not_the_digit_1(self):
        self.reads('Step,Key\n1,LBL A\n2,"1,000"\n3,RTN', None, "3: error: cannot read step 002")
        self.reads("Step;Key\n1;LBL A\n2;1,00\n3;RTN", "FA110E")
