"""The calculator in a real terminal, which tmux provides."""
import re
import shutil
import subprocess
import time

from support import ENV, OPAMP, InFolder

GAME = "LBL A 3 STO 0 LBL 1 RCL 0 PAUSE F? 3 GTO 2 GTO 1 LBL 2 STO + 0 RCL 0 -x- RTN\nLBL B 1 + GTO B\n"


class Terminal(InFolder):
    def tmux(self, *arguments):
        return subprocess.run(["tmux", "-u", "-f", "/dev/null", "-S", self.folder / "socket", *arguments], env=ENV,
                              cwd=self.folder, capture_output=True, encoding="utf-8", timeout=30).stdout

    def start(self, arguments="", environment="", ready="q leave"):
        """When it ends, the shell says how, and whether the terminal's settings are as they were."""
        command = (f'before=$(stty -g); trap : INT; {environment} sh -c \'echo $$ > pid; exec k67sim {arguments}\'; status=$?; '
                   f'[ "$before" = "$(stty -g)" ] && echo "restored $status"; sleep 600')
        self.tmux("new-session", "-d", "-x", "80", "-y", "24", "sh", "-c", command)
        self.addCleanup(self.stop)
        self.expect(ready)

    def stop(self):
        """Leaves in the ordinary way if it can, so that leaks and coverage are seen."""
        try:
            if "restored" not in self.screen():
                self.keys("Escape")
                time.sleep(0.1)
                self.keys("q", "y")
                self.expect("restored 0")
        finally:
            self.tmux("kill-server")

    def screen(self, *options):
        return self.tmux("capture-pane", "-p", *options)

    def expect(self, pattern):
        deadline = time.monotonic() + 30
        while not re.search(pattern, self.screen(), re.M):
            self.assertLess(time.monotonic(), deadline, f"no {pattern!r} in:\n{self.screen()}")
            time.sleep(0.02)

    def shows(self, display):
        self.expect(r"^ ?" + re.escape(display).replace(r"\ ", " +") + r"  .*RUN")

    def keys(self, *names):
        self.tmux("send-keys", *names)

    def type(self, text):
        self.tmux("send-keys", "-l", "--", text)

    def click(self, text, within=46):
        y, line = next((y, line) for y, line in enumerate(self.screen().splitlines(), 1) if text in line[:within])
        x = line.index(text) + 1
        if self.tmux("display-message", "-p", "#{mouse_sgr_flag}").strip() == "1":  # the protocol that it asked for
            self.type(f"\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m")
        else:
            self.type("".join(f"\x1b[M{button}{chr(32 + x)}{chr(32 + y)}" for button in " #"))

    def test_the_op_amp_example_saves_as_a_script_that_replays(self):
        self.start(OPAMP)
        self.expect(r"^VREF +VIL,VIH")
        self.type("hpp25fa.5\r.7fb1\r4fca")
        self.shows("15.0 00")
        self.type(" 9z")
        self.shows("-6.50 00")
        self.type(":10e3 ENTER 100e3 C R/S\r")
        self.shows("6.21 03")
        self.expect(r"rg +\*?6214\.28")
        self.type("kkeyed.keys\r")
        self.expect("wrote keyed.keys")
        script = (self.folder / "keyed.keys").read_text()
        self.assertRegex(script, r"(?s)^h ENG +=> 0.00 00\n.*\n.5 ENTER .7 f b +=> 500. -03\n.*\nR/S +=> -6.50 00\n10 EEX")
        self.output("k67sim", OPAMP, "--keys", "keyed.keys")

    def test_a_game_takes_keys_in_its_pauses_and_any_key_stops_a_run(self):
        self.start(self.write("game.k67", GAME))
        self.type("a")
        self.expect(r"3.00 +PAUSE")
        self.type("4")
        self.expect(r"7.00 +running")
        self.type("?")
        self.expect(r"7.00 +W/PRGM")
        self.type("b")
        self.expect(r"\d{5}.* running")
        self.type("y")
        self.expect(r"\d +W/PRGM")
        self.type("kgame.keys\r")
        self.expect("wrote")
        self.assertRegex((self.folder / "game.keys").read_text(), r"(?s)^.pause stop\n.*\n.interrupt \d+\nB +=> \d")
        self.output("k67sim", "game.k67", "--keys", "game.keys", "--max-steps", "0")

    def test_real_speed_runs_a_step_at_a_time(self):
        self.start(f"--real-speed {self.write('game.k67', GAME)}")
        self.type("b")
        self.expect(r"^ [2-9].00 +running")
        self.type("v")
        self.expect("full speed")

    def test_the_debugger(self):
        self.start(OPAMP)
        self.type(":bre\tvref_\t\r1\r2fb1\r4fc:watch r1\r:delete\r:break q\r1\r2c")
        self.expect(r"^held before step 115 'LBL 7 \(q\)' at opamp.k67:\d+")
        self.expect(r"\*115>LBL q")
        self.keys("Right", "Down")
        self.expect("held before step 117")
        self.keys("Up")
        self.expect("held before step 116")
        self.type(":where\r")
        self.expect("called from step 072")
        self.keys("Left", ":", "Up", "Up", "Down", "Enter")
        self.expect("next is step 073")
        self.type(":1 ENTER 1 f b A\r")
        self.expect(r"^Error: division by zero at opamp.k67:\d+")
        self.type(":SINN\r")
        self.expect("^error: no key or step is named 'SINN'; did you mean 'SIN'")

    def test_steps_are_completed(self):
        self.start()
        self.type(":30 ST\t")
        self.expect("STK  STO 0|STO . 0")
        self.type("O + (\t\x15x\x7f30 si\t")
        self.expect("SIN  SIGMA-")
        self.type("n\r")
        self.shows("0.50")

    def test_completion_never_ends_inside_a_character(self):
        for name in "prix-é.k67", "prix-è.k67":
            self.write(name, "LBL A\n")
        self.start()
        self.type(":load pri\té\t")
        self.expect("^:load prix-é.k67$")

    def check_clicks(self, terminal):
        self.start(environment=f"TERM={terminal}")
        for text, then in (" 9 ", r"^ 9\. "), ("ENTER", r"^ 9\.00"), (" g ", r"^ 9\.00 +g "), (" 9 ", r"^ 81\.00"), ("W/PRGM", r"\[W/PRGM\]"):
            self.click(text)
            self.expect(then)

    def test_keys_can_be_clicked(self):
        self.check_clicks("xterm")

    def test_keys_can_be_clicked_with_the_older_mouse_protocol(self):
        self.check_clicks("screen")

    def test_reloading_keeps_the_registers(self):
        source = self.write("a.k67", "LBL A RCL 1 2 * RTN\n")
        self.start(source)
        self.type("21s1a")
        self.shows("42.00")
        source.write_text("LBL A RCL 1 3 TIMEZ RTN\n")
        self.type("l")
        self.expect("a.k67:1:15: error")
        source.write_text("LBL A RCL 1 3 * RTN\n")
        self.type("la")
        self.shows("63.00")
        self.type("ka.keys\r")
        self.expect("wrote")
        self.assertIn("63.00", self.output("k67sim", source, "--keys", "a.keys"))

    def test_breakpoints_keep_to_their_steps_across_a_reload(self):
        source = self.write("a.k67", "LBL A SIN GSB half COS TAN RTN\nLBL half 2 / RTN\n")
        self.start(source)
        self.type(":break half\r:break 4\r:break 11\r")
        self.expect("breakpoint: step 011 'R/S")
        source.write_text("LBL A ABS INT FRAC SIN GSB half TAN RTN\nLBL half 2 / RTN\n")
        self.type("l:break\r")
        self.expect(r"^breakpoint: step 007 'TAN.*\nbreakpoint: step 009 'LBL 0 \(half\).*\nbreakpoint: step 013 'R/S")
        self.assertEqual(self.screen().count("breakpoint:"), 3)
        self.type("a")
        self.expect(r"^held before step 009 'LBL 0 \(half\)")
        self.type("ka.keys\r")
        self.expect("wrote")
        self.assertEqual((self.folder / "a.keys").read_text().split(), ".interrupt 6 A => 0.00".split())

    def test_leaving_with_an_unsaved_program_asks_first(self):
        self.start()
        self.type("\tfnag9ht")
        self.expect(r"^ 003 +35 22")
        self.type("q")
        self.expect("not saved")
        self.type("nwkeyed.k67\r")
        self.expect("wrote keyed.k67")
        self.assertEqual(self.output("k67asm", "--hex", "keyed.k67"), "FA020E\n")
        self.type(":load key\t")
        self.expect(":load keyed.k67")
        self.keys("C-c")
        self.expect("q leave")
        self.keys("C-c")
        self.expect("restored 0")

    def test_saving_asks_before_it_replaces_a_file(self):
        self.start(self.write("a.k67", "LBL A 2 * RTN\n"))
        for keys, name in ("k", "notes.keys"), ("w", "notes.k67"), (":save ", "other.c67"):
            notes = self.write(name, "mine\n")
            self.type(f"7{keys}{name}\r")
            self.expect(f"^Replace {name}\\? y/n")
            self.type("n")
            self.expect("q leave")
            self.assertEqual(notes.read_text(), "mine\n")
            self.type(f"{keys}{name}\ry")
            self.expect(f"^wrote {name}")
            self.assertNotEqual(notes.read_text(), "mine\n")
        for keys in "w", "k":
            self.type(f"{keys}./a.k67\r")
            self.expect("^./a.k67 is the program's own file")
            self.type("7")
            self.expect(r"\A(?!(.*\n)*.*own file)")
        self.type(":save a.k67\r")
        self.expect("it is an input")
        self.assertEqual((self.folder / "a.k67").read_text(), "LBL A 2 * RTN\n")

    def test_saving_says_when_the_modes_are_no_longer_the_programs(self):
        self.start(self.write("a.k67", ".mode FIX 4\nLBL A RTN\n"))
        self.type("wb.k67\r")
        self.expect("^wrote b.k67\n.*q leave")
        self.type("7wc.k67\r")
        self.expect("^wrote c.k67\n.*flags, FIX 4 DEG F3, in place of FIX 4 DEG$")

    def test_a_long_file_name_leaves_room_for_the_step(self):
        self.start(self.write("standard-resistor-values.k67", "LBL A 2 * RTN\n"))
        self.keys("Right")
        self.expect("-- step 002 -")

    def test_all_the_digits_of_a_word_are_shown(self):
        self.write("words.k67", ".data R0 = #0EAACAFFFFF009\n")
        self.start(f"{self.write('a.k67', 'LBL A RTN')} words.k67")
        self.type("r0")
        self.expect(r"X +\*raw:0eaacafffff009$")
        self.type("o")
        self.expect(r"^R0 +#0eaacafffff009 (.*\n)*.* X +\*#0eaacafffff009$")

    def check_numeric_keypad(self, terminal):
        self.start(environment=f"TERM={terminal}")
        self.assertEqual(self.tmux("display-message", "-p", "#{keypad_flag}").strip(), "0")
        self.type("".join("\x1bO" + letter for letter in "qrstuvwxnypM" "rj" "tk" "qm" "uo"))
        self.shows("4938272.16")  # (12345678.90 * 2 + 4 - 1) / 5
        self.type("\x1b[1;9C\x1bOz7")  # keys that mean nothing here
        self.shows("7.")
        self.expect(r"Y +\*4938272.16$")

    def test_the_numeric_keypad_in_application_mode(self):
        self.check_numeric_keypad("screen")

    def test_the_numeric_keypad_where_terminfo_names_its_keys(self):
        self.check_numeric_keypad("xterm")

    def test_an_edit_keeps_the_source_and_its_names(self):
        source = ".title Tally\n.caption A add\n.register total = 3\nLBL A\n  STO + total  ; Add it\n  RCL total RTN\n"
        self.start(self.write("a.k67", source))
        self.type("o\tnnng9")
        self.expect(r"a.k67 \(edited\).*\n(.*\n)* 003>  RCL total x\^2 RTN")
        self.type("o\t:CF 3\r")
        self.expect(r"^add(.*\n)*.*Tally")
        self.expect(r"total +0")
        self.type("wb.k67\r")
        self.expect("wrote b.k67")
        self.assertEqual((self.folder / "b.k67").read_text(), source.replace("RTN", "x^2 RTN"))

    def test_the_debugging_view(self):
        self.start(OPAMP)
        self.expect(r"step 000 -+\n.* 001 LBL a")
        self.type("o")
        self.expect(r"^ 001 LBL a +; Store VREF$")
        self.assertNotIn("ENTER", self.screen())
        self.keys("NPage")
        self.expect(r"^ 014 LBL A")
        self.click("RCL slope")
        self.expect(r"^\*016   RCL slope")
        self.click("LBL A")
        self.expect(r"^\*014 LBL A")
        self.click("LBL A")
        self.expect(r"^no breakpoint: step 014")
        self.keys("Home")
        self.expect(r"-\n +; Designs an op-amp")
        self.type("1\r3fb1\r2fca")
        self.expect(r"^\*016>  RCL slope")
        self.expect(r"slope +\*0\.5 ")
        place = [line.find("slope") for line in self.screen().splitlines()[:9]]
        self.keys("Down")
        self.expect(r"X +\*0\.5$")
        self.expect(r"slope +0\.5 ")
        self.assertEqual([line.find("slope") for line in self.screen().splitlines()[:9]], place)
        self.tmux("resize-window", "-x", "140", "-y", "30")
        self.expect(r"^-- opamp.*held(.*\n)*.* A  slope +0\.5")

    def test_the_source_view_follows_a_run_into_an_included_file(self):
        self.write("lib.k67", "; Doubling\nLBL twice\n  2 * RTN\n")
        self.start(self.write("a.k67", "LBL A GSB twice RTN\n" + "\n" * 30 + ".include lib.k67\n"))
        self.keys("o", "End")
        self.expect(r"^-- .*lib.k67 -+\n +; Doubling")
        self.click("2 * RTN")
        self.expect(r"^breakpoint: step 005 '2' at lib.k67:3")
        self.keys("Home", "4", "a")
        self.expect(r"^-- lib.k67:3, step 005(.*\n)*\*005>  2 \* RTN")

    def test_a_click_on_the_heading_is_not_on_the_hidden_row_above(self):
        self.start(self.write("a.k67", "SIN\n" * 59 + "COS\n"))
        self.keys("o", "End")
        self.expect(r"^ 060 COS")
        self.click("step 000")
        self.type(":break\r")
        self.expect("no breakpoints or watches")

    def test_a_listing_shows_its_steps(self):
        self.output("k67asm", self.write("a.k67", "LBL A 1/x RTN\n"), "-o", "a.c67")
        self.start("a.c67")
        self.type("o")
        self.expect(r"^ 002 1/x")
        self.click("1/x")
        self.type("3\r:STO 1 1/x STO 2 EEX 50 / STO 3\ra")
        self.expect(r"^\*002>1/x")
        self.expect(r"^R2 +0\.3333333333 .*\nR3 +3\.333333333e-51")
        self.type("o")
        self.expect(r"R3 +3\.3+…e-51")

    def test_the_prompt_has_cursor_keys(self):
        self.start()
        self.type(":junk 2 EXTER 3 + 9")
        self.keys("C-w", "Home", "DC", "DC", "DC", "DC", "Right", "Right", "Right", "Right", "Right", "BSpace", "N")
        self.expect(r"^: 2 ENTER 3 \+")
        self.keys("End", "Left", "Left", "C-k", "*", "Enter")
        self.shows("6.00")

    def test_names_are_completed_and_pressed(self):
        self.start(self.write("a.k67", ".register total = 3\nLBL A GSB keep RTN\nLBL keep STO + total RTN\n"))
        self.type(":4 GSB k\t5 STO + t\tRCL t\t")
        self.expect(r"^:4 GSB keep 5 STO \+ total RCL total")
        self.type("\r")
        self.shows("9.00")

    def test_a_data_card_is_read_after_the_program(self):
        self.write("data.k67", ".data R1 = 21\n")
        self.start(f"{self.write('a.k67', 'LBL A RCL 1 2 * RTN')} data.k67")
        self.type("aka.keys\r")
        self.expect("wrote")
        self.assertEqual((self.folder / "a.keys").read_text().split(), ".card data.k67 A => 42.00".split())

    def test_help_and_resizing(self):
        self.start(shutil.copy(OPAMP, self.folder))
        self.type("?")
        self.expect("Space R/S")
        self.type(" ")
        self.expect(r"\.watch REGISTER")
        self.type(" ")
        self.tmux("resize-window", "-x", "30", "-y", "5")
        self.type("7")
        self.expect(r"^ 7\.\nThe keys need")
        self.tmux("resize-window", "-x", "120", "-y", "40")
        self.expect(r"R1,RF→R2,RG +R2,RG→VOL,VOH")
        self.expect(r"\[Space\]")

    def test_colour_by_default(self):
        self.start(environment="NO_COLOR= TERM=xterm")
        self.assertIn("\x1b[31m", self.screen("-e"))

    def test_no_colour_and_no_utf8(self):
        self.start(OPAMP, "NO_COLOR=1 LC_ALL=C")
        self.expect("x<>y")
        self.assertTrue(self.screen().isascii())
        self.assertNotRegex(self.screen("-e"), r"\x1b\[[34][0-7]m")

    def test_a_signal_restores_the_terminal(self):
        self.start()
        subprocess.run(["sh", "-c", "kill $(cat pid)"], cwd=self.folder, check=True)
        self.expect("restored 143")
        self.assertNotIn("ENTER", self.screen())

    def test_a_terminal_that_cannot_do_it(self):
        self.start(environment="TERM=dumb", ready="restored 1")
        self.assertIn("check TERM", self.screen())
