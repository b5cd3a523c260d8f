"""The kit that k67card gives a page's calculator. tests/browser uses the calculator itself."""
import base64
import json
import re
import unittest

from support import BIN, OPAMP, InFolder

KEY_CODES = {"A": 11, "4": 62, "2": 73}


@unittest.skipUnless((BIN / "obj/assets.o").exists(), "there is no WebAssembly compiler")
class Kit(InFolder):
    def page(self, source):
        return self.output("k67card", source, "--part", "calculator", "--format", "html")

    def kit(self, source):
        return json.loads(re.search(r'"application/json">(.*?)</script>', self.page(source))[1])

    def tape(self, program, *lines):
        kit = self.kit(self.write("a.k67", "\n".join([program, ".example", *lines, ".end"])))
        return kit["cards"], [line["actions"] for line in kit["examples"][0]["lines"]]

    def test_each_face_presses_its_own_key_in_a_script(self):
        keys = self.kit(OPAMP)["keys"]
        _, tape = self.tape("LBL A", *(line for key in keys for line in (".reset", key["face"])))
        self.assertEqual([actions[0] for actions in tape[1::2]], [["key", key["code"]] for key in keys])
        self.assertEqual(len(keys), 35)

    def test_a_run_is_one_action_however_often_it_pauses(self):
        _, tape = self.tape("LBL A ST I LBL 1 PAUSE DSZ GTO 1 RTN", "24 A")
        self.assertEqual(tape[0][:3], [["key", KEY_CODES[face]] for face in "24A"])
        (verb, _, lapses), = tape[0][3:]
        self.assertEqual((verb, lapses), ("run", 24))

    def test_each_description_is_said_only_while_its_own_number_shows(self):
        _, tape = self.tape("LBL A 1 PAUSE 2 PAUSE 3 PAUSE 4 RTN", "A ~> 1.00 ; One", "~> 2.00 ; Two", "=> 4.00 ; Four")
        lapses, said = 0, {}
        for verb, *operands in tape[0]:
            lapses += operands[1] if verb == "run" else 0
            if verb == "say":
                said[lapses] = operands[0]
        self.assertEqual(said, {0: "One", 1: "Two", 2: "", 3: "Four"})
        self.assertEqual([action[0] for action in tape[0]], ["key"] + ["run", "say"] * 4)

    def test_each_card_is_carried_once(self):
        other = self.write("other.k67", ".title Other\nLBL A 4 RTN")
        cards, tape = self.tape("LBL A", ".card other.k67", ".load other.k67", "f ENTER", ".write d.c67", "A", ".back 2")
        self.assertEqual([card["title"] for card in cards[1:]], ["Other"])
        self.assertEqual(cards[1]["program"], self.output("k67asm", "--hex", other).strip())
        self.assertEqual([tape[n] for n in (0, 1, 3, 5)],
                         [[["card", 1]], [["reset", 0], ["card", 1]], [["blank", 0]], [["back", 2]]])

    def test_the_page_goes_back_only_as_far_as_the_example_did(self):
        _, tape = self.tape("LBL A", "1 2", ".UNDO 5", ".back")
        self.assertEqual(tape[1:], [[["undo", 2]], []])

    def test_a_card_that_one_example_writes_is_there_for_the_next(self):
        source = self.write("a.k67", "LBL A\n.example\nf W/DATA\n.write d.c67\n.end\n.example\n.card d.c67\n4\n.end\n")
        self.assertEqual([line["actions"] for line in self.kit(source)["examples"][1]["lines"]],
                         [[["card", 1]], [["key", KEY_CODES["4"]]]])

    def test_each_download_is_the_card(self):
        downloads = self.kit(OPAMP)["downloads"]
        self.assertLessEqual({".c67", ".hpp", ".crd", ".hp67card", ".xml"}, {each["extension"] for each in downloads})
        for download in downloads:
            paths = [self.write(file["name"], base64.b64decode(file["base64"])) for file in download["files"]]
            self.assertEqual(self.output("k67asm", "--hex", *paths), self.output("k67asm", "--hex", OPAMP))

    def test_an_authors_text_cannot_end_the_script(self):
        title = '</script><!-- "\\'
        source = self.write("a.k67", f".title {title}\nLBL A")
        self.assertEqual(self.kit(source)["cards"][0]["title"], title)
        self.assertEqual(self.page(source).count("</script>"), 2)
        self.assertNotIn("<!--", self.page(source))
