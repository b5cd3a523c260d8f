"""Usage: bench.py K67SIM. Prints the simulator's speed, for docs/accuracy.md."""
import json
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
PRESSES = 200  # of key A in one process, so that start-up does not count in steps a second


def seconds(command: list[str], runs: int) -> float:
    """The median time from start to exit."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def measure(simulator: str, program: Path) -> str:
    command = [simulator, str(program), "--json", "-e"]
    counted = subprocess.run(["valgrind", "--tool=callgrind", "--callgrind-out-file=/dev/null", *command, "A"],
                             capture_output=True, text=True, check=True)
    result = json.loads(counted.stdout)
    instructions = int(re.findall(r"refs:\s+([\d,]+)", counted.stderr)[0].replace(",", ""))
    each = seconds([*command, "A " * PRESSES], runs=5) / PRESSES
    return (f"{program.stem:15}{result['steps']:8,}{instructions:14,}{instructions / result['steps']:8.0f}"
            f"{result['steps'] / each / 1e6:16.1f}{result['seconds'] / each:22,.0f}")


def main(simulator: str) -> None:
    print(f"{'Program':15}{'Steps':>8}{'Instructions':>14}{'A step':>8}{'Million steps/s':>16}{'Times a real HP-67':>22}")
    for program in sorted(HERE.glob("*.k67")):
        print(measure(simulator, program))
    example = seconds([simulator, str(HERE.parent.parent / "programs/opamp.k67"), "--test"], runs=101)
    print(f"\nThe op-amp examples, from source, start to exit: {example * 1000:.1f} ms")


main(sys.argv[1])
