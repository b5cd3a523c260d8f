"""Usage: time_estimate.py K67SIM TRANSCRIPTS.jsonl. Prints the error of the time estimate, for docs/accuracy.md."""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path


def errors_in(simulator: str, transcript: dict, source: Path) -> list[tuple[int, float]]:
    """The steps of each run, and how far its estimate is off, in percent."""
    source.write_text("".join(f".code {code:02X}\n" for code in bytes.fromhex(transcript["program"] or "00")))
    script = "".join(line["do"] + "\n" for line in transcript["lines"])
    played = subprocess.run([simulator, source, "--json", "--keys", "-"], input=script, capture_output=True, text=True, check=True)
    states = map(json.loads, played.stdout.splitlines())
    return [(state["steps"], 100 * abs(state["seconds"] / line["seconds"] - 1))
            for line, state in zip(transcript["lines"], states) if "seconds" in line]


def main(simulator: str, transcripts: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        runs = [run for line in transcripts.read_text().splitlines()
                for run in errors_in(simulator, json.loads(line), Path(folder) / "program.k67")]
    for least in 0, 20, 100:
        errors = sorted(error for steps, error in runs if steps >= least)
        print(f"{least:3} steps or more: {len(errors):5,} runs, median {statistics.median(errors):.1f}%, "
              f"95th percentile {errors[int(0.95 * len(errors))]:.0f}%, worst {errors[-1]:.0f}%")


main(sys.argv[1], Path(sys.argv[2]))
