"""k67lsp, through its protocol."""
import re
import unittest
from pathlib import Path

from lsp_client import Client, framed
from support import BIN, ENV, OPAMP, SANITIZED, InFolder

SOURCE = """.register total = 2 ; The running sum
.flag quiet = 0
.const dozen = 12
LBL A
  dozen GSB keep
  RCL total 25 * RTN
LBL keep ; Add X in
  STO + total
  F? quiet GTO 1
  total = total * 1
LBL 1 RTN
.example Twelve
  0 STO total A => 300.00
  dozen GSB keep
  .show total
.end
"""


def units(text):
    return len(text.encode("utf-16-le")) // 2


def lines_of(text):
    return re.findall(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]*$", text)


def point(text, marked):
    """Where the bar in `marked` stands in `text`."""
    before = text[: text.index(marked.replace("|", "")) + marked.index("|")]
    lines = re.split(r"\r\n|\r|\n", before)
    return {"line": len(lines) - 1, "character": units(lines[-1])}


def offset(text, at):
    lines = lines_of(text)
    return sum(map(len, lines[: at["line"]])) + len(lines[at["line"]].encode("utf-16-le")[: 2 * at["character"]].decode("utf-16-le"))


def under(text, span):
    return text[offset(text, span["start"]) : offset(text, span["end"])]


def edited(text, edits):
    for edit in sorted(edits, key=lambda edit: -offset(text, edit["range"]["start"])):
        text = text[: offset(text, edit["range"]["start"])] + edit["newText"] + text[offset(text, edit["range"]["end"]) :]
    return text


class WithServer(InFolder):
    def setUp(self):
        super().setUp()
        self.client = Client(BIN / "k67lsp", cwd=self.folder, env=ENV)
        self.uri = (self.folder / "a b é.k67").as_uri()
        self.assertTrue(self.client.ask("initialize", {"capabilities": {}})["result"]["capabilities"]["hoverProvider"])

    def tearDown(self):
        self.client.ask("shutdown")
        self.client.notify("exit")
        self.assertEqual(self.client.finish(), (0, "", ""))

    def open(self, text):
        self.text = text
        return self.client.open(self.uri, text)

    def ask(self, method, marked=None, **more):
        place = {"position": point(self.text, marked)} if marked else {}
        answer = self.client.ask("textDocument/" + method, {"textDocument": {"uri": self.uri}, **place, **more})
        return answer["error"]["message"] if "error" in answer else answer["result"]

    def everywhere(self, method):
        return self.ask(method, range={"start": {"line": 0, "character": 0}, "end": {"line": 9999, "character": 0}})

    def hover(self, marked):
        return self.ask("hover", marked)["contents"]["value"]


class Diagnostics(WithServer):
    def test_each_severity_has_its_range(self):
        self.assertEqual(self.open(SOURCE), [])
        found = self.open("LBL A 2 3 + GTO 7\n.example\nA => 5.00\n.end\n")
        self.assertEqual([(d["severity"], d.get("code"), under(self.text, d["range"])) for d in found],
                         [(2, "missing-label", "GTO 7"), (3, "joined-digits", "3"), (1, None, "5.00")])
        self.assertIn("the display shows 'Error'", found[2]["message"])

    def test_positions_are_in_utf16(self):
        for before in "×", "π ×", "\ufeff×", "\u00a0\u200b× \u00ad", "LBL A\r\n×", "LBL A\r×", "; 😀\r\n\t×":
            found = self.open(f"{before} 😀 SQRTT\r\n")
            self.assertEqual([under(self.text, d["range"]) for d in found], ["😀", "SQRTT"], ascii(before))
        self.open("\ufeff.register total = 2\r\nπ × ; 😀\r\n× π STO total")
        self.assertEqual(under(self.text, self.ask("hover", "STO to|tal")["range"]), "total")
        self.assertEqual(under(self.text, self.ask("definition", "STO to|tal")["range"]), "total")

    def test_a_change_may_have_a_range(self):
        self.open("; 😀\r\n× 😀 SIN\r\n")
        span = {"start": point(self.text, "|😀 SIN"), "end": point(self.text, "😀 |SIN")}
        self.assertEqual(self.client.change(self.uri, "COS ", range=span), [])

    def test_an_endless_example_is_cut_short(self):
        found = self.open("LBL A GTO A\n" + ".example\nA => 1.00\n.end\n" * 30)
        self.assertEqual([(d["severity"], "cut short" in d["message"]) for d in found], [(2, True)] * 30)

    def test_nothing_is_written(self):
        self.assertEqual(self.open("LBL A 7 RTN\n.example\n.save x.c67\n.reset\n.card x.c67\nA => 7.00\n.end\n"), [])
        self.assertEqual(self.names(), [])

    def test_an_included_file_is_read_unsaved(self):
        library = self.write("lib.k67", "\ufeffLBL twice SQRTT RTN\n").as_uri()
        self.open("LBL A GSB twice RTN\n.include lib.k67\n.example\n3 A => 6.00\n.end\n")
        self.assertEqual([d["range"]["start"] for d in self.client.diagnostics[library]], [{"line": 0, "character": 10}])
        self.assertEqual(self.client.open(library, ".allow all\nLBL twice 3 * RTN\n"), [])
        self.assertIn("shows '9.00'", self.client.diagnostics[self.uri][0]["message"])
        self.client.change(library, ".allow all\nLBL twice 2 * RTN\n")
        self.assertEqual(self.client.diagnostics[self.uri], [])
        self.assertEqual(self.ask("definition", "GSB tw|ice")["uri"], library)
        self.assertEqual(set(self.ask("rename", "GSB tw|ice", newName="double")["changes"]), {self.uri, library})
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": library}})
        self.assertIn("SQRTT", self.client.heard_of(library)[0]["message"])
        self.write("lib.k67", "LBL twice 2 * RTN\n")
        self.client.notify("workspace/didChangeWatchedFiles", {"changes": []})
        self.assertEqual(self.client.heard_of(library), [])

    def test_text_with_no_file_is_source_and_a_script_is_left_alone(self):
        self.assertIn("SQRTT", self.client.open("untitled:Untitled-1", "SQRTT\nSIN")[0]["message"])
        self.assertEqual(self.client.open("file:///try.keys", "2 => 2.00"), [])
        self.assertIn("NUL", self.open("SIN\0\0\0")[0]["message"])

    @unittest.skipIf(SANITIZED, "the sanitizer keeps freed memory")
    def test_memory_stays_flat(self):
        def resident():
            return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{self.client.process.pid}/status").read_text())[1])

        self.open(SOURCE)
        for edit in range(3000):
            self.client.change(self.uri, SOURCE + f"; {edit}\n" + "oops\n" * (edit % 2))
            self.hover("ST|O + total")
            if edit == 200:
                early = resident()
        self.assertLess(resident() - early, 100)


class Questions(WithServer):
    def test_hover(self):
        self.open(SOURCE)
        self.assertEqual(self.hover("RCL to|tal"), "total: register R2\nThe running sum")
        self.assertEqual(self.hover("GSB k|eep"), "keep: LBL 0 at step 010\nAdd X in")
        self.assertEqual(self.hover("F? q|uiet"), "quiet: flag F0")
        self.assertEqual(self.hover("  d|ozen GSB"), "dozen: the number 12")
        self.assertRegex(self.hover("25 |* RTN"), r"Step 008: \*\nKeys: ×\nKeycodes: 71\nTime: about 86 ms(?s:.*)X = total \* 25")
        self.assertIn("Steps 006 to 007: 25\nKeys: 2 5\nKeycodes: 02, 05", self.hover("2|5 *"))
        self.assertIn("Keys: f GSB 0\nKeycodes: 31 22 00", self.hover("G|SB keep"))
        self.assertRegex(self.hover("total |* 1"), r"This formula takes \d steps:\n014  ")
        self.assertIn("a name for a flag", self.hover(".fl|ag"))
        self.assertIsNone(self.ask("hover", "running| sum"))

    def test_a_file_with_errors_is_still_answered(self):
        self.open(SOURCE.replace("25 *", "oops GTO nowhere").replace("* 1", "* (1"))
        self.assertIn("R2", self.hover("RCL to|tal"))
        self.assertIn("Keycodes: 33 61 02", self.hover("ST|O + total"))
        self.assertEqual(len(self.ask("rename", "GSB k|eep", newName="add")["changes"][self.uri]), 3)

    def test_completion(self):
        def choices(line, after=""):
            self.open(SOURCE.replace("LBL 1 RTN", f"LBL 1 RTN\n{line}{after}"))
            items = self.ask("completion", f"LBL 1 RTN\n{line}|")
            return {item["label"]: under(self.text, item["textEdit"]["range"]) for item in items}

        self.assertEqual(choices("  STO + to"), {"total": "to", "(i)": "to"})
        self.assertEqual(choices("SF "), {"quiet": ""})
        self.assertLessEqual({"keep", "A", "a"}, choices("f GSB ").keys())
        self.assertLessEqual({"x<>y", "STO +", "FIX", "SCI", "dozen", "LBL"}, choices("2 x<").keys())
        self.assertEqual(choices("= 2*sq")["sqrt"], "sq")
        self.assertEqual(choices(".reg")[".register"], ".reg")
        self.assertIn("call-depth", choices("RTN .allow "))
        self.assertIn("ENG", choices(".mode "))
        self.assertIn(".card", choices(".example\n.c", "\n.end"))
        self.assertIn("keep", choices(".example\n.break ", "\n.end"))
        self.assertEqual(choices("RTN ; ST"), {})

    def test_definition_and_references(self):
        self.open(SOURCE)
        self.assertEqual(self.ask("definition", "GSB k|eep")["range"]["start"], point(SOURCE, "LBL |keep"))
        self.assertEqual(self.ask("definition", "GT|O 1")["range"]["start"], point(SOURCE, "|LBL 1"))
        self.assertIsNone(self.ask("definition", "R|TN"))
        found = self.ask("references", ".show to|tal", context={"includeDeclaration": False})
        self.assertEqual(sorted(place["range"]["start"]["line"] for place in found), [5, 7, 9, 9, 12, 14])

    def test_rename_keeps_the_card_and_the_examples(self):
        self.open(SOURCE)
        for old, new in ("total", "sum"), ("keep", "add"), ("quiet", "q"), ("dozen", "twelve"):
            self.assertEqual(under(SOURCE, self.ask("prepareRename", f" |{old}")), old)
            self.assertEqual(edited(SOURCE, self.ask("rename", f" |{old}", newName=new)["changes"][self.uri]), SOURCE.replace(old, new))

    def test_rename_refuses_what_would_spoil_the_program(self):
        self.open(".register total = 2\n.register other = 3\nLBL A STO total 3 RCL sum RTN\n")
        for new, cause in ("A", "cannot name"), ("other", "already"), ("x", "two ways"), ("sum", "change the meaning"), ("a b", "letters"):
            self.assertIn(cause, self.ask("rename", "STO |total", newName=new))
        self.assertIn("no name here", self.ask("rename", "R|TN", newName="x"))

    def test_rename_refuses_to_capture_words_that_give_no_steps(self):
        for rest in "3 RCL sum SQRTT\n", "\n;; Press [[RCL sum]].\n", "\n.plot\n.x 1 to 2\n.curve @ RCL sum\n.end\n":
            self.open(".register total = 2\nLBL A STO total " + rest)
            self.assertIn("change the meaning", self.ask("rename", "STO |total", newName="sum"))
        self.open(".register total = 2\nLBL A STO total RCL totl RTN\n")
        self.assertEqual(len(self.ask("rename", "STO |total", newName="totl")["changes"][self.uri]), 2)

    def test_rename_refuses_to_miss_a_use_that_an_error_hides(self):
        head = ".register total = 2\nLBL A STO total RTN\n"
        for rest, line in (("= 2*total + (1\n", 3), ("total =total+1\n", 3), ("RCL total .allow\n", 3), (".data total 5\n", 3),
                           (".example\nA\ntotal += 1\n", 5), ("oops\n" * 400 + "= (total\n", 403), ("SIN\n" * 2300 + "RCL total\n", 2303)):
            self.open(head + rest)
            self.assertIn(f"line {line} of a b é.k67 may use 'total'", self.ask("rename", "STO |total", newName="n"))
        self.write("lib.k67", "= total +\n")
        self.open(head + ".include lib.k67\n")
        self.assertIn("line 1 of lib.k67", self.ask("rename", "STO |total", newName="n"))
        self.open(head + ".title The total\nRCL total SQRTT\n= (subtotal ; total\n")
        self.assertEqual(len(self.ask("rename", "STO |total", newName="n")["changes"][self.uri]), 3)

    def test_rename_reaches_prose_and_leaves_a_plots_own_words(self):
        text = ".const @ = 2\n;; A step is [[@ A]], or [[1 A]] step.\n.plot\n.x 1 to 9 step 2\n.curve ? @ *\n.curve @?@ *\n.end\nLBL A RTN\n"
        self.open(text.replace("@", "step").replace("?", "@"))
        edits = self.ask("rename", "[[st|ep", newName="pace")["changes"][self.uri]
        self.assertEqual(edited(self.text, edits), text.replace("@", "pace").replace("?", "@"))

    def test_rename_reaches_all_of_an_included_file_that_is_not_open(self):
        text = ".register total = 1\n.const two = 2\n.data total = two\n.formula total\n;; [[RCL total]]\n.example\ntwo STO total\n.end\n"
        library = self.write("lib.k67", text).as_uri()
        self.open(".include lib.k67\nLBL A two STO total RTN\n")
        for old in "total", "two":
            self.assertEqual(edited(text, self.ask("rename", f" |{old}", newName="n")["changes"][library]), text.replace(old, "n"))
        self.client.open(library, text)
        self.assertEqual(edited(text, self.ask("rename", " |two", newName="n")["changes"][library]), text.replace("two", "n"))

    def test_rename_leaves_another_files_own_name_alone(self):
        self.client.open((self.folder / "other.k67").as_uri(), SOURCE)
        self.open(SOURCE)
        self.assertEqual(list(self.ask("rename", " |total", newName="n")["changes"]), [self.uri])

    def test_outline_and_inlay_hints(self):
        self.open(SOURCE.replace("  total = total * 1\n", "  CHS\n"))
        self.assertEqual([(s["name"], s["detail"], s["range"]["end"]["line"]) for s in self.ask("documentSymbol")],
                         [("LBL A", "9 steps", 5), ("LBL keep", "7 steps", 10), ("Twelve", "Example", 15)])
        self.assertEqual([(h["position"]["line"], h["label"]) for h in self.everywhere("inlayHint")],
                         [(3, "001"), (4, "002"), (5, "005"), (6, "010"), (7, "011"), (8, "012"), (9, "014"), (10, "015"), (10, "208 steps left")])

    def test_quick_fixes(self):
        def fixed(text):
            self.open(text)
            return [edited(text, action["edit"]["changes"][self.uri]) for action in self.everywhere("codeAction")]

        self.assertEqual(fixed("LBL A × SQRTT"), ["LBL A × SQRT"])
        self.assertIn("LBL A 2 ENTER 3 + RTN", fixed("LBL A 2 3 + RTN"))
        self.assertIn("LBL A RUP RTN\r\n", fixed("LBL A RDN RDN RDN RTN\r\n"))

    def test_every_point_of_the_op_amp_can_be_asked_about(self):
        self.assertEqual(self.open(OPAMP.read_text(encoding="utf-8")), [])
        told = 0
        for line in range(self.text.count("\n") + 2):
            for method in "hover", "completion", "definition":
                told += bool(self.ask(method, position={"line": line, "character": 3}))
        self.assertGreater(told, 200)


class BadMessages(InFolder):
    def start(self):
        return Client(BIN / "k67lsp", cwd=self.folder, env=ENV)

    def test_a_bad_message_gets_an_error_and_the_server_goes_on(self):
        client = self.start()
        self.assertEqual(client.ask("textDocument/hover")["error"]["code"], -32002)
        client.ask("initialize")
        for body, code in (b"{oops", -32700), (b'"\xff"', -32700), (b"[" * 100000, -32700), (b"[]", -32600), (b'{"id": [], "method": "x"}', -32600):
            client.write(framed(body))
            self.assertEqual(client.read()["error"]["code"], code)
        client.notify("textDocument/didOpen", {"textDocument": 3})
        client.write(framed(b'{"id": 1, "result": null}'))
        for method, code in ("initialize", -32600), ("nothing", -32601), ("textDocument/hover", -32602):
            self.assertEqual(client.ask(method)["error"]["code"], code)
        self.assertIsNone(client.ask("textDocument/documentSymbol", {"textDocument": {"uri": "file:///closed"}})["result"])
        self.assertIn("4 MiB", client.open("file:///huge.k67", ";" * 5_000_000)[0]["message"])
        client.notify("exit")
        self.assertEqual(client.finish(), (1, "", "k67lsp: the editor left without a shutdown\n"))

    def test_a_bad_header_is_a_clear_exit(self):
        for data, cause in [(b"Content-Length: 99999999999\r\n\r\n", "32 MiB"), (b"Content-Length: -1\r\n\r\n", "no Content-Length"),
                            (b"hello\r\n", "where a header should"), (b"x" * 9000, "8 KiB"), (b"Content-Le", "inside a header"),
                            (b"Content-Length: 9\r\n\r\n{}", "inside a message")]:
            client = self.start()
            client.write(data)
            status, out, errors = client.finish()
            self.assertEqual(status, 1)
            self.assertIn(cause, out)
            self.assertIn(cause, errors)

    def test_it_takes_no_file(self):
        self.assertIn("takes no file", self.error("k67lsp", "--stdio", "a.k67", status=2))
