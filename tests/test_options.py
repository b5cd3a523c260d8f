"""The command line: abbreviations, the order of words, and mistakes."""
from support import OPAMP, InFolder

# The long options of release 1. This list never changes.
SHARED = "help version model layout trust renumber side registers"
RELEASED = {
    "k67asm": f"hex source bare xref diff steps output hints {SHARED}",
    "k67sim": f"keys test json time trace profile coverage max-steps real-speed {SHARED}",
    "k67card": f"output format part keys keycodes hp97 compact paper style sheet max-steps {SHARED}",
}
TAKE_A_VALUE = {
    "k67asm": "output model layout trust side",
    "k67sim": "keys max-steps model layout trust side",
    "k67card": "output format part paper style max-steps model layout trust side",
}


class Options(InFolder):
    def complaint(self, *command):
        return self.error(*command, status=2).splitlines()[0].split(": ", 1)[1]

    def test_every_released_abbreviation_keeps_its_meaning(self):
        """A value that is lacking, or unwanted, makes the command name the option that it took."""
        for tool, names in RELEASED.items():
            names = names.split()
            for prefix in sorted({name[:end] for name in names for end in range(1, len(name) + 1)}):
                meanings = [name for name in names if name.startswith(prefix)]
                with self.subTest(tool=tool, prefix=prefix):
                    if len(meanings) > 1:
                        said = self.complaint(tool, f"--{prefix}")
                        self.assertIn("is ambiguous", said)
                        self.assertLessEqual({f"--{name}" for name in meanings}, set(said.replace(",", "").split()))
                    elif meanings[0] in TAKE_A_VALUE[tool].split():
                        self.assertEqual(self.complaint(tool, f"--{prefix}"), f"--{meanings[0]} needs a value")
                    else:
                        self.assertEqual(self.complaint(tool, f"--{prefix}=1"), f"--{meanings[0]} takes no value")

    def test_a_new_option_has_the_abbreviations_that_were_free(self):
        self.assertEqual(self.complaint("k67asm", "--siz=1"), "--size takes no value")
        self.assertEqual(self.complaint("k67asm", "--sh=1"), "--shrink takes no value")

    def test_mistakes(self):
        self.assertEqual(self.complaint("k67card", "--key"), "--key is ambiguous: it could be --keys or --keycodes")
        self.assertEqual(self.complaint("k67asm", "--ouput=x"), "there is no option --ouput; did you mean 'output'?")
        self.assertEqual(self.complaint("k67asm", "--=x"), "there is no option --")
        self.assertEqual(self.complaint("k67sim", "--program", "0"), "--program takes 1 to 999, not '0'")
        self.assertEqual(self.complaint("k67asm", "-q"), "there is no option -q")
        self.assertEqual(self.complaint("k67asm", "-shrink"), "there is no option -s; did you mean '--shrink'?")
        self.assertEqual(self.complaint("k67asm", OPAMP, "-o"), "-o needs a value")

    def test_every_way_to_give_a_value(self):
        for words in ["-o", "a.c67"], ["-ob.c67"], ["--output", "c.c67"], ["--out=d.c67"], ["-o", "-e.c67"]:
            self.output("k67asm", *words, OPAMP)
        self.assertEqual(self.names(), ["-e.c67", "a.c67", "b.c67", "c.c67", "d.c67"])

    def test_two_dashes_end_the_options(self):
        self.write("--hex", "LBL A\nRTN\n")
        self.assertEqual(self.output("k67asm", "--bare", "--", "--hex"), "LBL A\nRTN\n")

    def test_options_may_follow_operands_in_any_environment(self):
        self.write("a.k67", "LBL A\nRTN\n")
        self.output("env", "POSIXLY_CORRECT=1", "k67card", "a.k67", "-o", "b.md")
        self.assertEqual(self.names(), ["a.k67", "b.md"])
