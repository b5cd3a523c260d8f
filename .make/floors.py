"""Usage: floors.py COVERAGE.csv. Prints each folder's line coverage from gcovr's table, and holds it to its floor."""
import csv
import sys
from collections import Counter
from pathlib import Path

STRICT = ("asm", "sim/number", "sim/machine", "sim/editor")


def floor_of(folder: str) -> int:
    return 95 if folder.startswith(STRICT) else 85


def main(table: Path) -> int:
    lines: Counter[str] = Counter()
    covered: Counter[str] = Counter()
    for row in csv.DictReader(table.read_text().splitlines()):
        folder = str(Path(row["filename"]).parent)
        lines[folder] += int(row["line_total"])
        covered[folder] += int(row["line_covered"])
    percent = {folder: 100 * covered[folder] / lines[folder] for folder in sorted(lines)}
    short = [folder for folder in percent if percent[folder] < floor_of(folder)]
    for folder in percent:
        print(f"{folder:20}{percent[folder]:6.1f}%" + (f", below its floor of {floor_of(folder)}%" if folder in short else ""))
    print(f"{'In all':20}{100 * covered.total() / lines.total():6.1f}%")
    return 1 if short else 0


sys.exit(main(Path(sys.argv[1])))
