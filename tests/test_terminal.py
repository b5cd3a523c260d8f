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

    def click(self, text):
        y, line = next((y, line) for y, line in enumerate(self.screen().splitlines(), 1) if text in line[:46])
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
        self.expect("rg=6214.28")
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
        self.expect(r"^held before 115 LBL 7 \(q\) at opamp.k67:\d+")
        self.expect(r"\*115>LBL q")
        self.keys("Right", "Down")
        self.expect("held before 117")
        self.keys("Up")
        self.expect("held before 116")
        self.type(":where\r")
        self.expect("called from 072")
        self.keys("Left", ":", "Up", "Up", "Down", "Enter")
        self.expect("next is 073")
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
        self.expect("breakpoint: 011 R/S")
        source.write_text("LBL A ABS INT FRAC SIN GSB half TAN RTN\nLBL half 2 / RTN\n")
        self.type("l:break\r")
        self.expect(r"^breakpoint: 007 TAN.*\nbreakpoint: 009 LBL 0 \(half\).*\nbreakpoint: 013 R/S")
        self.assertEqual(self.screen().count("breakpoint:"), 3)
        self.type("a")
        self.expect(r"^held before 009 LBL 0 \(half\)")
        self.type("ka.keys\r")
        self.expect("wrote")
        self.assertIn("held before 009", self.output("k67sim", source, "--keys", "a.keys"))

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
        self.start(environment="NO_COLOR=")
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
