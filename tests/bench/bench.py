"""Usage: bench.py K67SIM [OTHER]. Prints the simulator's speed, for docs/accuracy.md, beside that of another build."""
import json
import re
import resource
import statistics
import subprocess
import sys
from pathlib import Path

from timing import command_milliseconds

HERE = Path(__file__).resolve().parent
PRESSES = 100  # of key A in one process, so that start-up does not count in steps a second
ROUNDS = 9  # the builds take turns, so that both meet the same load


def processor_seconds(command: list[str]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


def pressing(simulator: str, program: Path, times: int) -> list[str]:
    return [simulator, str(program), "--json", "-e", "A " * times]


def row(name: str, simulator: str, program: Path, seconds: float) -> str:
    counted = subprocess.run(["valgrind", "--tool=callgrind", "--callgrind-out-file=/dev/null",
                              *pressing(simulator, program, 1)], capture_output=True, text=True, check=True)
    result = json.loads(counted.stdout)
    instructions = int(re.findall(r"refs:\s+([\d,]+)", counted.stderr)[0].replace(",", ""))
    return (f"{name:18}{result['steps']:8,}{instructions:14,}{instructions / result['steps']:8.0f}"
            f"{result['steps'] / seconds / 1e6:16.1f}{result['seconds'] / seconds:22,.0f}")


def measure(simulators: list[str], program: Path) -> None:
    rounds = [[processor_seconds(pressing(simulator, program, PRESSES)) for simulator in simulators]
              for _ in range(ROUNDS)]
    seconds = [statistics.median(times) / PRESSES for times in zip(*rounds)]
    for name, simulator, each in zip([program.stem, "  the other build"], simulators, seconds):
        print(row(name, simulator, program, each))
    if len(simulators) == 2:
        print(f"  this build is {seconds[1] / seconds[0]:.2f} times as fast")


def main(simulators: list[str]) -> None:
    if len(simulators) not in (1, 2):
        sys.exit(__doc__)
    print(f"{'Program':18}{'Steps':>8}{'Instructions':>14}{'A step':>8}{'Million steps/s':>16}{'Times a real HP-67':>22}")
    for name in "arithmetic", "transcendental":
        measure(simulators, HERE / f"{name}.k67")
    examples = [simulators[0], str(HERE.parent.parent / "programs/opamp.k67"), "--test"]
    print(f"\nThe op-amp examples, from source, start to exit: {command_milliseconds(examples, 101):.1f} ms")


main(sys.argv[1:])
