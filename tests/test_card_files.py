"""Card files as other tools want them, and damaged cards."""
import gzip

from support import OPAMP, ROOT, InFolder


def unmasked(data):
    return bytes(byte ^ 0x55 for byte in data)


class Cards(InFolder):
    def test_the_layout_of_a_teenix_file(self):
        self.output("k67card", "write", self.write("a.k67", ".title Aire é→Ж of a very round circle\n.number SD1-99A\nLBL A"), "-o", "a.hpp")
        digits = [0] * 21 + [2, 2, 2, 0, 0, 1, 3] + [0] * 7 + [10, 15] + [0] * 215 + [12, 1, 3, 0, 0, 1, 3] * 2
        body = b"67\r\nSD1-99A.bmp\r\nSD1-99A_1 Aire e->? \r\n" + b"".join(b"%d\r\n" % digit for digit in digits)
        self.assertEqual(unmasked((self.folder / "a.hpp").read_bytes()), b"NeWe\r%d\r" % len(body) + body)

    def test_a_title_cut_short_goes_on_in_the_files_name(self):
        source = self.write("a.k67", ".title Great Circle Navigation\n.number NA1-01A\n")
        for name, title in ("NA1-01A_1_Great_Circle_Navigation.hpp", "Great Circle Navigation"), ("other.hpp", "Great Circ"):
            self.output("k67card", "write", source, "-o", name)
            self.assertIn(f"title {title}\n", self.output("k67asm", name, "-o", "-"))

    def test_other_tools_teenix_files(self):
        digits = "0" * 21 + "2220013" + "0" * 7 + "af" + "0" * 215 + "c130013" * 2
        teenix = lambda text: self.write("a.hpp", unmasked(text.encode()))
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

    def test_a_whole_side_is_read_although_the_other_is_bad(self):
        sound = self.output("k67asm", "-", input="LBL A").split("\n", 1)[1]
        bad = sound.replace("00000FA", "00000FB")
        for side, other, sides in ("1", "2", sound + bad), ("2", "1", bad + sound):
            self.write("a.c67", "k67 card 1\n" + sides)
            self.assertEqual(self.output("k67asm", "--hex", "--side", side, "a.c67"), "FA\n")
            self.assertIn("bad checksum", self.error("k67asm", "--hex", "--side", other, "a.c67"))

    def test_a_raw_card_may_be_recorded_on_either_side(self):
        side = self.copy(self.write("a.k67", "LBL A"), "a.hp67card")[12:131]
        for raw in side + bytes(119), bytes(119) + side:
            self.assertEqual(self.output("k67asm", "--hex", self.write("a.hp67raw", raw)), "FA\n")

    def test_x11_calc_items_may_have_space_before_their_commas(self):
        card = self.copy(self.write("a.k67", ".caption A Start\nLBL A"), "a.crd")
        self.assertEqual(self.copy(self.write("b.crd", card.replace(b",", b" , ")), "c.crd"), card)

    def test_the_other_side_is_found_by_name(self):
        self.output("k67card", "write", OPAMP, "-o", "a.hpp")
        for names in ("SD1-04A_1 Game of 1.hpp", "SD1-04A_2 Game of 1.hpp"), ("side2.hpp", "side1.hpp"):
            for name, side in zip(names, ("a_1.hpp", "a_2.hpp")):
                self.write(name, (self.folder / side).read_bytes())
            for name in names:
                self.assertEqual(self.output("k67asm", "--diff", name, OPAMP), "no differences\n")

    def copy(self, name, new_name):
        self.output("k67card", "write", name, "-o", new_name)
        return (self.folder / new_name).read_bytes()

    def test_a_copied_teenix_file_keeps_its_model(self):
        for_67 = unmasked(self.copy(self.write("a.k67", "LBL A"), "a.hpp"))
        for_97 = self.write("b.hpp", unmasked(for_67.replace(b"\r67\r\n", b"\r97\r\n")))
        self.assertNotEqual(unmasked(for_97.read_bytes()), for_67)
        self.assertEqual(self.copy(for_97, "c.hpp"), for_97.read_bytes())

    def test_a_teenix_title_is_ascii(self):
        for title, plain in ("Größe ½ Łódź ÿž", b"Grosse 1/2 Lodz yz"), ("e\u0301 θ≥3µ… 😀", b"e theta>=3u... ?"):
            lines = unmasked(self.copy(self.write("a.k67", f".title {title}\n"), "a.hpp")).splitlines()
            self.assertEqual(lines[4], plain)

    def test_x11_calc_legends_are_latin_1(self):
        captions = ["r→é", "it’s", "R_1", "R_{1}", "5 μΩ"]
        source = self.write("a.k67", "".join(f".caption {key} {text}\n" for key, text in zip("ABCDE", captions)))
        card = self.copy(source, "a.crd")
        self.assertTrue(card.startswith("'r->é','it`s','R1','R1','5 µohm',' ',".encode("latin-1")), card)
        self.assertEqual(self.copy("a.crd", "b.crd"), card)

    def test_a_long_x11_calc_legend(self):
        for length, is_noted in (15, False), (16, True), (40, True):
            done = self.run_tool("k67card", "write", self.write("a.k67", f".caption A {'é' * length}\n"), "-o", "a.crd")
            self.assertEqual("more than 15 characters" in done.stderr, is_noted)
            self.assertEqual((self.folder / "a.crd").read_bytes().split(b"'")[1], b"\xe9" * min(length, 35))

    def test_another_calculators_memory_is_refused(self):
        lines = (ROOT / "tests/cases/card/memory.dat").read_text().splitlines(keepends=True)
        lines[62] = "00," * 14 + "\n"
        for options in [], ["--registers"]:
            self.assertRegex(self.error("k67asm", *options, self.write("a.dat", "".join(lines))), r"a.dat:63: error: .*HP-34C")

    def test_write_protection_goes_with_a_copy(self):
        for program, flags in (OPAMP, [3, 1]), (OPAMP, [1, 3]), (self.write("a.k67", "LBL A"), [3, 2]):
            card = bytearray(self.copy(program, "a.hp67card"))
            card[9:11] = flags
            self.assertEqual(self.copy(self.write("b.hp67card", card), "c.hp67card"), card)
            if program == OPAMP:
                self.output("k67card", "write", "b.hp67card", "-o", "d.xml")
                protected = ['write-protect="1"' in (self.folder / f"d-{side}.xml").read_text() for side in (1, 2)]
                self.assertEqual(protected, [flag == 3 for flag in flags])
                self.assertEqual(self.copy("d-2.xml", "e.hp67card"), card)

    def test_write_protection_follows_a_program_from_side_2(self):
        card = self.copy(self.write("a.k67", "LBL A"), "a.hp67card")
        for first_flags in 0, 1:
            self.write("b.hp67card", card[:9] + bytes([first_flags, 3, 0]) + card[12:131] * 2)
            self.output("k67card", "write", "--side", "2", "b.hp67card", "-o", "c.hp67card")
            self.assertEqual((self.folder / "c.hp67card").read_bytes()[9:11], bytes([3, 0]))

    def test_gzip_with_several_members(self):
        members = b"".join(gzip.compress(part) for part in (b"LBL A\nR", b"", b"TN\n"))
        for padding in b"", bytes(100):
            self.assertEqual(self.output("k67asm", "--hex", self.write("a.gz", members + padding)), "FA0E\n")
        for damaged in members[:-3], members + b"more":
            self.assertIn("gzip data is damaged", self.error("k67asm", self.write("a.gz", damaged)))


class Salvage(InFolder):
    FIRST, SECOND = "LBL A\n" + "SIN\n" * 111, "LBL B\nCOS\nRTN\n"

    def setUp(self):
        super().setUp()
        self.output("k67card", "write", self.write("a.k67", self.FIRST + self.SECOND), "-o", "a.crd")

    def spoil(self, name):
        self.write(name, (self.folder / name).read_text()[:-9] + "1234567,\n")

    def assert_saves(self, names, steps, *marks):
        source = self.output("k67asm", "--source", *names.split(), status=1)
        self.assertTrue(source.startswith("; INCOMPLETE"), source)
        for mark in marks:
            self.assertRegex(source, mark)
        self.assertEqual(self.output("k67asm", "--bare", self.write("saved.k67", source)), steps)

    def test_a_missing_side(self):
        (self.folder / "a-2.crd").rename(self.folder / "b-2.crd")
        self.assert_saves("a-1.crd", self.FIRST, r"Side 2 \(steps 113 to 224\) is MISSING")
        self.assert_saves("b-2.crd", self.SECOND, r"Side 1 \(steps 001 to 112\) is MISSING")

    def test_a_bad_side(self):
        self.spoil("a-2.crd")
        for names in "a-1.crd", "a-2.crd", "a-2.crd a-1.crd":
            self.assert_saves(names, self.FIRST, "Side 2 .* BAD CHECKSUM", r"\n; COS +; 114\n")
        self.spoil("a-1.crd")
        self.assert_saves("a-1.crd", "R/S\n", "Side 1 .* BAD CHECKSUM", r"\n; SIN +; 112\n", r"\n; COS +; 114\n")

    def test_a_side_that_cannot_be_read(self):
        self.write("a-1.crd", (self.folder / "a-1.crd").read_text()[:100])
        for names in "a-2.crd", "a-1.crd a-2.crd", "a-2.crd a-1.crd":
            self.assert_saves(names, self.SECOND, "Side 1 .* MISSING")

    def test_a_data_card(self):
        self.output("k67card", "write", self.write("d.k67", ".data R1 = 5\n.data S2 = 7\n"), "-o", "d.crd")
        self.spoil("d-1.crd")
        source = self.output("k67asm", "--source", "d-1.crd", status=1)
        self.assertIn("\n.data S2 = 7.0", source)
        self.assertIn("\n; .data R1 = 5.0", source)

    def test_only_source_is_given_and_no_file_is_replaced(self):
        self.spoil("a-2.crd")
        self.assertEqual(self.output("k67asm", "--hex", "a-1.crd", status=1), "")
        self.assertIn("left as it was", self.error("k67asm", "--source", "a-1.crd", "-o", "a.k67"))
        self.assertEqual((self.folder / "a.k67").read_text(), self.FIRST + self.SECOND)
        self.error("k67asm", "--source", "a-1.crd", "-o", "b.k67")
        self.assertIn("INCOMPLETE", (self.folder / "b.k67").read_text())
