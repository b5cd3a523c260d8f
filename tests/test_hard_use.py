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
            ("k67card a.k67 a.pdf", "put -o before it"), ("k67card label a.k67 b.k67 a.svg", "put -o before it"),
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
        """Root can write to any folder, so it gives up that power first."""
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        humbly = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] if os.geteuid() == 0 else []
        self.assertEqual(self.error(*humbly, "k67asm", OPAMP, "-o", "opamp.c67"),
                         "opamp.c67: error: cannot write: Permission denied\n")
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


class Backups(InFolder):
    def replace(self, earlier, *command):
        """Gives what each backup of a.k67 holds once the command has replaced it."""
        self.write("a.k67", earlier)
        said = self.run_tool(*command, "-o", "a.k67").stderr
        copies = sorted(self.folder.glob("a.k67.~*~"))
        self.assertEqual("is kept in a.k67.~" in said, bool(copies))
        self.assertEqual((self.folder / "a.k67").read_text() != earlier, bool(copies) or not earlier)
        self.assertEqual((self.folder / "a.k67").read_text(), self.output(*command))
        return [copy.read_text() for copy in copies]

    def setUp(self):
        super().setUp()
        self.write("b.txt", "LBL A\nSIN ; The sine\nRTN\n")
        self.output("k67asm", "b.txt")

    def test_every_command_keeps_the_source_that_it_replaces(self):
        self.write("c.k67", ";; Prose\nLBL A RTN\n")
        commands = ["k67asm --source b.c67", "k67asm --shrink b.txt", "k67asm --shrink c.k67", "k67asm --explain b.c67",
                    "k67asm --hex c.k67", "k67card c.k67 --format txt"]
        sources = [f"LBL A {n} RTN\n" for n in range(len(commands))]
        for count, command in enumerate(commands, 1):
            self.assertEqual(self.replace(sources[count - 1], *command.split()), sources[:count])

    def test_an_empty_file_needs_no_copy(self):
        self.assertEqual(self.replace("", "k67asm", "--source", "b.c67"), [])

    def test_a_script_that_saves_keeps_it_too(self):
        self.write("a.k67", ";; Prose\n")
        self.assertIn("it is an input", self.error("k67sim", "a.k67", "-e", ".load b.c67", "-e", ".save a.k67"))
        for _ in "first", "again":
            self.output("k67sim", "b.c67", "-e", ".save a.k67")
            self.assertEqual([copy.read_text() for copy in self.folder.glob("*~")], [";; Prose\n"])

    def test_a_private_source_has_a_private_copy(self):
        self.write("a.k67", "").chmod(0o600)
        self.replace(";; Prose\n", "k67asm", "--source", "b.c67")
        self.assertEqual((self.folder / "a.k67.~1~").stat().st_mode & 0o777, 0o600)

    def test_doing_the_same_again_leaves_no_copies(self):
        self.write("c.k67", ";; Prose\nLBL name SIN GTO name\n")
        for program in "b.c67", "b.txt", "c.k67":
            self.assertEqual(self.replace(self.output("k67asm", "--source", program), "k67asm", "--source", program), [])

    def test_nothing_is_replaced_if_no_copy_can_be_made(self):
        source = self.write("x" * 251 + ".k67", ";; Prose\n")
        self.assertIn("cannot write: File name too long", self.error("k67asm", "--source", "b.c67", "-o", source))
        self.assertEqual(source.read_text(), ";; Prose\n")

    def test_the_latest_copy_has_the_highest_number(self):
        self.write("a.k67.~9~", "older")
        self.write("ba.k67.~20~", "another file's")
        self.assertEqual(self.replace(";; Prose\n", "k67asm", "--source", "b.c67"), [";; Prose\n", "older"])
        self.assertTrue((self.folder / "a.k67.~10~").exists())

    def test_a_source_is_kept_though_a_link_names_it(self):
        self.write("a.k67", ";; Prose\n")
        (self.folder / "link.txt").symlink_to("a.k67")
        self.run_tool("k67asm", "--source", "b.c67", "-o", "link.txt")
        self.assertEqual((self.folder / "a.k67.~1~").read_text(), ";; Prose\n")

    def test_a_source_that_only_starts_like_the_new_one_is_kept(self):
        source = self.output("k67asm", "--source", "b.c67") + "; More\n"
        self.assertEqual(self.replace(source, "k67asm", "--source", "b.c67"), [source])

    def test_a_script_keeps_no_copies_of_its_own_work(self):
        self.output("k67sim", "b.c67", "-e", ".save a.k67", "-e", "DSP 4", "-e", ".save a.k67")
        self.assertEqual(list(self.folder.glob("*~")), [])


class Destinations(InFolder):
    def setUp(self):
        super().setUp()
        self.write("a.k67", "LBL A\nRTN\n")

    def test_a_descriptor_is_appended_to(self):
        card = self.output("k67asm", "a.k67", "-o", "-")
        os.symlink("/dev/fd/3", self.folder / "three")
        for redirection in ["/dev/stdout >>", "/dev/fd/1 >>", "/dev/stderr 2>>", "/dev/fd/3 3>>", "three 3>>"]:
            log = self.write("log", "earlier\n")
            self.output("sh", "-c", f"k67asm a.k67 -o {redirection} log")
            self.assertEqual(log.read_text(), "earlier\n" + card, redirection)

    def test_links_stay_links(self):
        (self.folder / "d").mkdir()
        os.symlink("d/link", self.folder / "first.c67")
        os.symlink("new.c67", self.folder / "d/link")
        for _ in "dangling", "whole":
            self.output("k67asm", "a.k67", "-o", "first.c67")
            self.assertEqual(os.readlink(self.folder / "first.c67"), "d/link")
            self.assertEqual(self.output("k67asm", "--hex", "d/new.c67"), "FA0E\n")

    def test_a_link_that_leads_nowhere_is_kept(self):
        for name, target in ("loop.c67", "loop.c67"), ("far.c67", "nowhere/a.c67"):
            os.symlink(target, self.folder / name)
            self.assertIn(f"{name}: error: cannot write", self.error("k67asm", "a.k67", "-o", name))
            self.assertEqual(os.readlink(self.folder / name), target)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_a_replaced_file_keeps_its_owner(self):
        card = self.write("a.c67", "earlier")
        os.chown(card, 1234, 5678)
        card.chmod(0o640)
        self.output("k67asm", "a.k67")
        status = card.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777), (1234, 5678, 0o640))
        self.assertEqual(self.output("k67asm", "--hex", card), "FA0E\n")

    def test_an_extension_that_promises_something_else(self):
        for command, advice in [
            ("-o b.pdf", "'k67card PROGRAM -o NAME.pdf'"), ("-o b.PNG", "'k67card label PROGRAM -o NAME.PNG'"),
            ("-o b.dat", "'k67card write' gives .c67"), ("-o b.txt.gz", "is a .c67 card"),
            ("--hex -o b.hpp", "'k67card write PROGRAM -o NAME.hpp'"), ("--xref -o b.k67", "'k67asm --source PROGRAM"),
            ("--source -o b.docx", "source is .k67"), ("--steps -o b.txt.gz", "as .gz"), ("-Werror -o b.html", "web page"),
        ]:
            name = command.split()[-1]
            said = self.run_tool("k67asm", "a.k67", *command.split()).stderr
            self.assertTrue(said.startswith(f"{name}: warning: "), said)
            self.assertIn(advice, said)
            (self.folder / name).unlink()

    def test_an_extension_that_fits_or_promises_nothing(self):
        for command in ["-o b", "-o .b", "-o b-1.2", "-o b.gz", "-o b.C67", "-o b.xml.gz", "-o /dev/null",
                        "--hex -o b.hex", "--source -o b.txt", "--source -o b.k67", "--bare -o b.lst"]:
            self.assertEqual(self.run_tool("k67asm", "a.k67", *command.split()).stderr, "", command)
