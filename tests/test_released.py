"""What users wrote and stored with a released k67 still means the same. Each .c67 in released/ was
written from the source beside it, and must never be made again: formulas.c67 and includes.c67 by
version 1.1.0, and the others by 1.0.0."""
from support import ROOT, InFolder

RELEASED = ROOT / "tests/released"


class Released(InFolder):
    def test_each_source_gives_the_same_card_byte_for_byte(self):
        cards = sorted(RELEASED.glob("*.c67"))
        self.assertGreaterEqual(len(cards), 7)
        for card in cards:
            self.run_tool("k67asm", "-Werror", card.with_suffix(".k67"))
            self.assertEqual((self.folder / card.name).read_bytes(), card.read_bytes())

    def test_each_card_opens_whole(self):
        for card in RELEASED.glob("*.c67"):
            self.run_tool("k67card", "write", card, "-o", "again.c67")
            self.assertEqual((self.folder / "again.c67").read_bytes(), card.read_bytes())

    def test_the_script_and_the_examples_still_pass(self):
        self.run_tool("k67sim", "--keys", RELEASED / "everything.keys")
        for source in "loggain.k67", "includes.k67":
            self.assertIn(" 0 failed", self.output("k67sim", "--test", RELEASED / source))
