"""Bad usage, and writes that fail: a clear message, the right status, and nothing lost."""
import os
import resource
import signal
import subprocess
import unittest

from support import ENV, OPAMP, TOOLS, InFolder


class Usage(InFolder):
    def test_help_and_version(self):
        for tool in TOOLS:
            self.assertRegex(self.output(tool, "--version"), rf"^{tool} \d+\.\d+\.\d+\n$")
            self.assertRegex(self.output(tool, "-h"), rf"(?s)^Usage: {tool} .*Examples:\n  {tool} ")

    def test_bad_usage_is_status_2(self):
        for command, cause in [
            ("k67asm", "name a program"), ("k67asm --hexx a", "did you mean 'hex'"), ("k67asm -q", "no option -q"),
            ("k67asm a -o", "needs a value"), ("k67asm --hex=1", "takes no value"), ("k67asm --hex --xref a", "not both"),
            ("k67asm -Wno-unreachible a", "'unreachable'"), ("k67asm a -o b.k67", ".c67"), ("k67asm --diff a", "two programs"),
            ("k67asm --model 41 a", "67|97"), ("k67sim --test", "need a program"), ("k67sim - --keys -", "not both"),
            ("k67sim --max-steps many", "whole number"), ("k67card", "name a program"), ("k67card a -o b.svg", ".pdf"),
            ("k67card label a", ".svg"), ("k67card write a", ".hpp"), ("k67card a --hp97 --keys", "--hp97"),
        ]:
            self.assertIn(cause, self.error(*command.split(), status=2), command)


class Failures(InFolder):
    def test_a_folder_given_as_a_file(self):
        (self.folder / "d.c67").mkdir()
        for command in [[tool, "d.c67"] for tool in TOOLS] + [["k67sim", "--keys", "d.c67"]]:
            self.assertEqual(self.error(*command), "d.c67: error: cannot read: it is a folder, not a file\n")
        self.assertIn("d.c67: error: cannot write: Is a directory", self.error("k67asm", OPAMP, "-o", "d.c67"))
        self.assertIn("No such file or directory", self.error("k67asm", OPAMP, "-o", "nowhere/a.c67"))

    def test_an_output_that_names_an_input(self):
        self.output("k67asm", OPAMP)
        self.output("k67card", "write", OPAMP, "-o", "two.hpp")
        self.write("a.txt", "LBL A\nRTN\n")
        os.symlink("a.txt", self.folder / "link.md")
        before = {name: (self.folder / name).read_bytes() for name in self.names()}
        for command in ["k67asm opamp.c67", "k67card a.txt -o ./a.txt", "k67card a.txt -o link.md",
                        "k67asm --source a.txt -o a.txt", "k67card label a.txt -o a.txt",
                        "k67card write two_2.hpp -o two.hpp"]:
            self.assertIn("it is an input", self.error(*command.split()), command)
        self.assertEqual({name: (self.folder / name).read_bytes() for name in self.names()}, before)

    def test_a_script_may_write_again_the_card_that_it_wrote(self):
        lines = ["1 STO 0 W/DATA", ".write d.c67", ".card d.c67", "2 STO 0 W/DATA", ".write d.c67", ".reset", ".card d.c67"]
        self.assertEqual(self.play(lines)[-1]["registers"][0], "2.000000000e+00")

    def test_a_full_disk_leaves_the_earlier_file_whole(self):
        """A limit on the size of files stands in for a disk with no more room."""
        earlier = self.write("a.html", "earlier")
        limit = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000))
        self.assertIn("a.html: error: cannot write", self.error("k67card", OPAMP, "-o", "a.html", preexec_fn=limit))
        self.assertEqual((self.names(), earlier.read_text()), (["a.html"], "earlier"))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_device(self):
        for command in "k67asm --hex", "k67sim --test", "k67card", "k67card -o /dev/full":
            self.assertIn("No space left on device", self.error("sh", "-c", f"{command} '{OPAMP}' > /dev/full"))

    def test_a_read_only_folder(self):
        """Root can write to any ordinary folder, but not to this one."""
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        target = "/proc/opamp.c67" if os.geteuid() == 0 else "opamp.c67"
        self.assertRegex(self.error("k67asm", OPAMP, "-o", target), f"^{target}: error: cannot write: .+\n$")
        self.assertEqual(self.names(), [])

    def test_both_sides_are_written_or_neither(self):
        first = self.write("a_1.hpp", "earlier")
        (self.folder / "a_2.hpp").mkdir()
        self.assertIn("a_2.hpp: error", self.error("k67card", "write", OPAMP, "-o", "a.hpp"))
        self.assertEqual((self.names(), first.read_text()), (["a_1.hpp", "a_2.hpp"], "earlier"))
        (self.folder / "a_2.hpp").rmdir()
        first.chmod(0o600)
        self.assertEqual(self.output("k67card", "write", OPAMP, "-o", "a.hpp"), "a_1.hpp\na_2.hpp\n")
        self.assertEqual((self.names(), first.stat().st_mode & 0o777), (["a_1.hpp", "a_2.hpp"], 0o600))

    def start_endless(self):
        program = self.write("a.k67", "LBL A PAUSE GTO A\n")
        process = subprocess.Popen(["k67sim", program, "--max-steps", "0", "-e", "A"], env=ENV, text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.kill)
        self.assertIn("Keys", process.stdout.readline())
        return process

    def test_a_closed_pipe(self):
        with self.start_endless() as process:
            process.stdout.close()
            self.assertEqual(process.wait(60), 1)
            self.assertEqual(process.stderr.read(), "error: cannot write to standard output: Broken pipe\n")

    def test_an_interrupt(self):
        with self.start_endless() as process:
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.communicate(timeout=60)[1], "\ninterrupted\n")
            self.assertEqual(process.returncode, -signal.SIGINT)


class Cards(InFolder):
    def test_the_layout_of_a_teenix_file(self):
        self.output("k67card", "write", self.write("a.k67", ".title Aire é→Ж of a very round circle\n.number SD1-99A\nLBL A"), "-o", "a.hpp")
        digits = [0] * 21 + [2, 2, 2, 0, 0, 1, 3] + [0] * 7 + [10, 15] + [0] * 215 + [12, 1, 3, 0, 0, 1, 3] * 2
        body = b"67\r\nSD1-99A.bmp\r\nSD1-99A_1 Aire \xe9->? \r\n" + b"".join(b"%d\r\n" % digit for digit in digits)
        self.assertEqual(bytes(byte ^ 0x55 for byte in (self.folder / "a.hpp").read_bytes()), b"NeWe\r%d\r" % len(body) + body)

    def test_a_title_cut_short_goes_on_in_the_files_name(self):
        source = self.write("a.k67", ".title Great Circle Navigation\n.number NA1-01A\n")
        for name, title in ("NA1-01A_1_Great_Circle_Navigation.hpp", "Great Circle Navigation"), ("other.hpp", "Great Circ"):
            self.output("k67card", "write", source, "-o", name)
            self.assertIn(f"title {title}\n", self.output("k67asm", name, "-o", "-"))

    def test_other_tools_teenix_files(self):
        digits = "0" * 21 + "2220013" + "0" * 7 + "af" + "0" * 215 + "c130013" * 2
        teenix = lambda text: self.write("a.hpp", bytes(byte ^ 0x55 for byte in text.encode()))
        done = self.run_tool("k67asm", "--hex", teenix(f"NeWe\n1\n97\na.bmp\nA\n{digits}\n"))
        self.assertEqual(done.stdout, "FA\n")
        self.assertIn("278 bytes follow", done.stderr)
        for text, cause in [(f"65\na\nA\n{digits}", "another model"), (f"67\na\nA\n{digits[:-1]}4", "side 1 has a bad checksum"),
                            ("67\na\nA\n0 16", "0 to 15"), ("67", "cut short")]:
            self.assertIn(cause, self.error("k67asm", teenix(f"NeWe\n1\n{text}\n")))

    def test_unrelated_sides_of_one_card(self):
        sides = [self.output("k67asm", "-", input=text).split("\n", 1)[1] for text in ("LBL A", "LBL B")]
        self.write("a.c67", "k67 card 1\n" + "".join(sides))
        done = self.run_tool("k67asm", "--hex", "a.c67")
        self.assertEqual(done.stdout, "FA\n")
        self.assertIn("--side 2", done.stderr)
        self.assertEqual(self.output("k67asm", "--hex", "--side", "2", "a.c67"), "FB\n")

    def test_the_other_side_is_found_by_name(self):
        self.output("k67card", "write", OPAMP, "-o", "a.hpp")
        for names in ("SD1-04A_1 Game of 1.hpp", "SD1-04A_2 Game of 1.hpp"), ("side2.hpp", "side1.hpp"):
            for name, side in zip(names, ("a_1.hpp", "a_2.hpp")):
                self.write(name, (self.folder / side).read_bytes())
            for name in names:
                self.assertEqual(self.output("k67asm", "--diff", name, OPAMP), "no differences\n")
