"""The simulator against a sample of the firmware's recordings."""
import csv
import json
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

    def test_transcripts_and_their_times(self):
        errors = []
        for case in map(json.loads, (ROOT / "tests/data/transcripts.jsonl").read_text().splitlines()):
            source = "".join(f".code {code:02X}\n" for code in bytes.fromhex(case["program"] or ""))
            programs = [] if case["program"] is None else [self.write("case.k67", source)]
            states = self.play([line["do"] for line in case["lines"]], *programs)
            self.assertEqual(len(states), len(case["lines"]))
            want = {}
            for line, state in zip(case["lines"], states):
                registers = line.get("registers", {})
                if isinstance(registers, dict):
                    registers = [registers.get(str(n), old) for n, old in enumerate(want["registers"])]
                want.update({"shown": [], **line, "registers": registers})
                fields = want.keys() - {"do", "seconds"}
                self.assertEqual({name: state[name] for name in fields}, {name: want[name] for name in fields},
                                 f"{case['name']}: {line['do']}")
                if state["steps"] >= 20:
                    errors.append(abs(state["seconds"] / line["seconds"] - 1))
        self.assertLess(statistics.median(errors), 0.05)
