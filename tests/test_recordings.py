"""The simulator against a sample of the firmware's recordings."""
import csv
import json
import re
import statistics

from support import ROOT, InFolder


class Recordings(InFolder):
    def test_functions(self):
        with open(ROOT / "tests/data/functions.tsv", encoding="utf-8") as file:
            rows = list(csv.DictReader(file, delimiter="\t"))
        lines = []
        for row in rows:
            setup = "" if row["setup"] == "-" else row["setup"].replace(";", " ")
            lines += [".reset", f"{setup} {row['x']} ENTER {row['y']} x<>y {row['step']}"]
        states = self.play(lines)[1::2]
        self.assertEqual(len(states), len(rows))
        for row, state in zip(rows, states):
            self.assertEqual((state["x"], state["y"], f"|{state['display']}|"),
                             (row["x_out"], row["y_out"], row["display"]), row)

    def check_transcripts(self, name):
        """Gives each recorded line with the state that the simulator reached after it."""
        for case in map(json.loads, (ROOT / "tests/data" / name).read_text().splitlines()):
            for file, text in case.get("files", {}).items():
                self.write(file, text)
            source = "".join(f".code {code:02X}\n" for code in bytes.fromhex(case["program"] or ""))
            programs = [] if case["program"] is None else [self.write("case.k67", source)]
            script = [f".write {n}.c67" if "written" in line else line["do"] for n, line in enumerate(case["lines"])]
            states = self.play(script, *programs)
            self.assertEqual(len(states), len(case["lines"]))
            want = {}
            for n, (line, state) in enumerate(zip(case["lines"], states)):
                registers = line.get("registers", {})
                if isinstance(registers, dict):
                    registers = [registers.get(str(n), old) for n, old in enumerate(want["registers"])]
                want.update({"shown": [], **line, "registers": registers})
                fields = want.keys() - {"do", "seconds", "written"}
                self.assertEqual({name: state[name] for name in fields}, {name: want[name] for name in fields},
                                 f"{case['name']}: {line['do']}")
                if "written" in line:
                    words = re.findall(r"\b[0-9A-F]{7}\b", (self.folder / f"{n}.c67").read_text())
                    self.assertEqual(words, line["written"].split(), case["name"])
                yield line, state

    def test_transcripts_and_their_times(self):
        errors = [abs(state["seconds"] / line["seconds"] - 1)
                  for line, state in self.check_transcripts("transcripts.jsonl") if state["steps"] >= 20]
        self.assertLess(statistics.median(errors), 0.05)

    def test_the_card_reader(self):
        self.assertGreater(sum("written" in line for line, _ in self.check_transcripts("reader.jsonl")), 10)
